package elastic_test

import (
	"testing"

	tt "soilarch/model/internal/topictest"
)

func TestNotesExplainWhatNeedsIt(t *testing.T) {
	tt.CheckNotes(t, map[string]string{
		"elastic nu=0.1": "would have failed",
	})
}

func TestTheWorkingCanBeCheckedByHand(t *testing.T) {
	tt.CheckWorkings(t,
		"elastic submerged=yes",
		"elastic strain=0.001",
	)
}
