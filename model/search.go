package model

import (
	"math"
	"slices"
)

// trialValues returns SI values that cover all of p's range: n evenly over its slider, and more on a log scale beyond.
func (s Scenario) trialValues(p *Param, n int) []float64 {
	limits, usual := s.values.Limits(p), s.slider(p)
	values := []float64{limits.Lo, limits.Hi}
	reach := max(math.Abs(limits.Lo), math.Abs(limits.Hi))
	for i := range n + 1 {
		fraction := float64(i) / float64(n)
		size := reach * math.Pow(1e-9, fraction)
		values = append(values, limits.Clamp(usual.At(fraction)), limits.Clamp(size), limits.Clamp(-size))
	}
	slices.Sort(values)
	return slices.Compact(values)
}

// strictOutput is like output, but NaN wherever a command would refuse the scenario.
func (s Scenario) strictOutput(o *Output) float64 {
	if s.Check() != nil {
		return math.NaN()
	}
	return s.output(o)
}
