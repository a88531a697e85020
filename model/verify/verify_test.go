package verify

import (
	"math"
	"testing"
)

func TestEveryPrintedNumberAgreesOrIsExplained(t *testing.T) {
	ids := map[string]bool{}
	for _, c := range Checks() {
		if c.Verdict() == Differs || ids[c.ID] {
			t.Errorf("%s: printed %s, ours %g, slip %g, duplicate ID %v", c.ID, c.Printed, c.Ours, c.Slip, ids[c.ID])
		}
		ids[c.ID] = true
		if c.Erratum == t2 && !c.HasSlip {
			t.Errorf("%s does not reproduce the slip", c.ID)
		}
	}
}

func TestAnErratumDoesNotExcuseAnotherDifference(t *testing.T) {
	for name, c := range map[string]Check{
		"last digit":  {Printed: "1.27", Ours: 1.276},
		"failure":     {Printed: "1", Ours: math.NaN()},
		"ours wrong":  {Printed: "1.27", Ours: 1.9, Erratum: t2, corrected: "1.78"},
		"slip misses": {Printed: "1.27", Ours: 1.78, Erratum: t2, corrected: "1.78", HasSlip: true, Slip: 1.3},
	} {
		if c.Verdict() != Differs {
			t.Errorf("%s: %s", name, c.Verdict())
		}
	}
}
