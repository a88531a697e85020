package catenary_test

import (
	"testing"

	tt "soilarch/model/internal/topictest"
)

func TestNotesExplainWhatNeedsIt(t *testing.T) {
	tt.CheckNotes(t, map[string]string{
		"catenary phi=45":  "undefined",
		"catenary delta=1": "Erratum C3",
	})
}

func TestTheWorkingCanBeCheckedByHand(t *testing.T) {
	tt.CheckWorkings(t,
		"catenary delta=0",
		"catenary phi=50 q=10 xi=-1",
	)
}

func TestItSaysWhenItIsBelowRankinesBound(t *testing.T) {
	tt.CheckNotes(t, map[string]string{"catenary": "K_w cannot be right: it is below Rankine's 3", "catenary phi=30": "69 % below the exact 5.67"})
}
