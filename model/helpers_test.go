package model_test

import (
	"flag"
	"os"
	"testing"

	tt "soilarch/model/internal/topictest"

	"pgregory.net/rapid"

	"soilarch/model"
)

// TestMain seeds the property tests. Pass -rapid.seed=N to try other cases.
func TestMain(m *testing.M) {
	if flag.Set("rapid.seed", "1936") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		os.Exit(1)
	}
	os.Exit(m.Run())
}

// unrun keeps a test quick: the lab has tests of its own.
func unrun(s model.Scenario) model.Scenario { return s.At(&model.Desk{}) }

// anyScenario plays with the form as a user would. With extremes, it goes to the ends of the ranges too.
func anyScenario(t *rapid.T, extremes bool) model.Scenario {
	s := model.New(rapid.SampledFrom(model.Topics()).Draw(t, "topic")).WithUnits(model.System(rapid.IntRange(0, 1).Draw(t, "units")))
	s = unrun(s)
	for range rapid.IntRange(0, 14).Draw(t, "edits") {
		p := rapid.SampledFrom(s.Form()).Draw(t, "field")
		switch {
		case p.Kind == model.List:
			s = tt.Must(s.AddItem())
		case p.Kind != model.Number:
			s = s.Step(p, model.Stride(rapid.SampledFrom([]int{-1, 1}).Draw(t, "direction")))
		case extremes && rapid.Bool().Draw(t, "end"):
			top := rapid.Bool().Draw(t, "top")
			s = s.ToEnd(p, top).ToEnd(p, top)
		default:
			s = s.Slide(p, float64(rapid.IntRange(0, 20).Draw(t, "position"))/20)
		}
	}
	return s
}
