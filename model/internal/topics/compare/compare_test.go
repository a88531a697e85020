package compare_test

import (
	"testing"

	tt "soilarch/model/internal/topictest"
)

func TestNotesExplainWhatNeedsIt(t *testing.T) {
	tt.CheckNotes(t, map[string]string{
		"compare delta=11": "δ > φ/3",
	})
}

func TestTheWorkingCanBeCheckedByHand(t *testing.T) {
	tt.CheckWorkings(t,
		"compare delta=0",
		"compare phi=50",
	)
}
