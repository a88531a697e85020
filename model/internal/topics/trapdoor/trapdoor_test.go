package trapdoor_test

import (
	"testing"

	tt "soilarch/model/internal/topictest"
)

func TestNotesExplainWhatNeedsIt(t *testing.T) {
	tt.CheckNotes(t, map[string]string{
		"trapdoor shape=circle":    "plane strain",
		"trapdoor phi=49 delta=39": "Table 1 prints K_ave 1.27 and θ 55.08°; Eq. 10 gives 1.78 and 47.75°",
	})
}

func TestTheWorkingCanBeCheckedByHand(t *testing.T) {
	tt.CheckWorkings(t,
		"trapdoor k_method=handy shape=circle",
		"trapdoor k_method=krynine shape=square delta=0",
	)
}
