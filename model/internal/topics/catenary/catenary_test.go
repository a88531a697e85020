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
