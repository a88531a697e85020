package model_test

import (
	"testing"

	tt "soilarch/model/internal/topictest"

	"pgregory.net/rapid"
)

func TestTheWorkingCanBeCheckedByHand(t *testing.T) {
	for range 4 {
		rapid.Check(t, func(t *rapid.T) { tt.CheckWorking(t, anyScenario(t, false)) })
	}
}
