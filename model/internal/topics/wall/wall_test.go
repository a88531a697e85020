package wall_test

import (
	"testing"

	tt "soilarch/model/internal/topictest"
)

func TestTheWorkingCanBeCheckedByHand(t *testing.T) {
	tt.CheckWorkings(t,
		"wall delta=0",
		"wall delta=20 q=10 z=5",
	)
}
