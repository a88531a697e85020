package model

import (
	"math"
	"slices"
)

// gonum has no bracketing method in one variable, so the two that solving and fitting need are here.

// trialValues returns SI values that cover all of p's range: n evenly over its slider, and more on a log scale beyond.
func (s Scenario) trialValues(p *Param, n int) []float64 {
	limits, usual := s.limits(p), s.slider(p)
	values := []float64{limits.lo, limits.hi}
	reach := max(math.Abs(limits.lo), math.Abs(limits.hi))
	for i := range n + 1 {
		fraction := float64(i) / float64(n)
		size := reach * math.Pow(1e-9, fraction)
		values = append(values, limits.clamp(usual.at(fraction)), limits.clamp(size), limits.clamp(-size))
	}
	slices.Sort(values)
	return slices.Compact(values)
}

// bisect narrows a, where holds is true, and b, where it is false, to neighbouring numbers. It returns the first.
func bisect(a, b float64, holds func(x float64) bool) float64 {
	for range 200 {
		mid := a + (b-a)/2
		if mid == a || mid == b {
			break
		}
		if holds(mid) {
			a = mid
		} else {
			b = mid
		}
	}
	return a
}

// minimise finds the lowest point of f between a and b by golden-section search. It avoids NaN.
func minimise(a, b float64, f func(x float64) float64) float64 {
	c, d := b-(b-a)/math.Phi, a+(b-a)/math.Phi
	fc, fd := f(c), f(d)
	for range 70 {
		if fc < fd || math.IsNaN(fd) {
			b, d, fd = d, c, fc
			c = b - (b-a)/math.Phi
			fc = f(c)
		} else {
			a, c, fc = c, d, fd
			d = a + (b-a)/math.Phi
			fd = f(d)
		}
	}
	if fc < fd || math.IsNaN(fd) {
		return c
	}
	return d
}

// strictOutput is like output, but NaN wherever a command would refuse the scenario.
func (s Scenario) strictOutput(o *Output) float64 {
	if s.Check() != nil {
		return math.NaN()
	}
	return s.output(o)
}
