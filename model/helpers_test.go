package model_test

import (
	"flag"
	"math"
	"os"
	"strings"
	"testing"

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

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// build reads "topic key=value key=value".
func build(spec string) (model.Scenario, error) {
	words := strings.Fields(spec)
	s := model.New(must(model.FindTopic(words[0])))
	var list []model.Assignment
	for _, w := range words[1:] {
		key, value, _ := strings.Cut(w, "=")
		list = append(list, model.Assignment{Param: must(s.Param(key)), Text: value})
	}
	return s.Apply(list)
}

func scenario(spec string) model.Scenario { return must(build(spec)) }

func value(s model.Scenario, key string) float64 {
	v, _ := s.Value(must(s.Param(key)))
	return v
}

func result(s model.Scenario, key string) float64 {
	return must(s.Evaluate()).Result(must(s.Topic().Output(key))).Value
}

func near(got, want, relative float64) bool {
	return math.Abs(got-want) <= relative*max(math.Abs(want), 1e-3)
}

// anyScenario plays with the form as a user would. With extremes, it goes to the ends of the ranges too.
func anyScenario(t *rapid.T, extremes bool) model.Scenario {
	s := model.New(rapid.SampledFrom(model.Topics()).Draw(t, "topic")).WithUnits(model.System(rapid.IntRange(0, 1).Draw(t, "units")))
	for range rapid.IntRange(0, 14).Draw(t, "edits") {
		p := rapid.SampledFrom(s.Form()).Draw(t, "field")
		switch {
		case p.Kind == model.List:
			s = must(s.AddItem())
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
