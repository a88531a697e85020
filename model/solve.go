package model

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
)

// A Solution is a value of the parameter that gives the target.
type Solution struct {
	Value    float64
	Scenario Scenario
}

// Solve returns every value in p's range at which the result equals target, in rising order.
// If there is none, its error says what can be reached. Of a stretch over which the
// result stays on target, it returns the start.
func (s Scenario) Solve(p *Param, o *Output, target float64) ([]Solution, error) {
	if err := s.CanSearch(); err != nil {
		return nil, err
	}
	f := func(x float64) float64 { return s.with(p, x).strictOutput(o) }
	trace := traceCurve(s.trialValues(p, 600), f)
	_, reach := figure.Extent(trace)
	show := func(v float64) string { return s.Units().Format(v, o.Quantity(s), 5) }
	switch {
	case reach.Lo > reach.Hi:
		return nil, fmt.Errorf("%s is undefined for every %s", o.Key, p.Key)
	case reach.Hi-reach.Lo <= 1e-12*math.Abs(reach.Hi):
		return nil, fmt.Errorf("%s does not depend on %s here: it is always %s", o.Key, p.Key, show(reach.Hi))
	}
	var solutions []Solution
	for _, x := range roots(trace, f, target) {
		// A root of 29.999999999999996 is 30.
		v, _ := strconv.ParseFloat(strconv.FormatFloat(s.Units().FromSI(x, p.Quantity), 'g', 13, 64), 64)
		solutions = append(solutions, Solution{v, s.at(p, v)})
	}
	switch {
	case len(solutions) > 0:
		return solutions, nil
	case reach.Holds(target):
		return nil, fmt.Errorf("no %s gives %s = %s: it runs from %s to %s, but jumps over that value", p.Key, o.Key, show(target), Short(reach.Lo, 5), show(reach.Hi))
	}
	return nil, fmt.Errorf("no %s gives %s = %s: it reaches only %s to %s", p.Key, o.Key, show(target), Short(reach.Lo, 5), show(reach.Hi))
}

// traceCurve samples f, then adds its turning points and the edges of its domain, so that
// it is monotonic between neighbours and no pair of close roots hides there.
func traceCurve(xs []float64, f func(float64) float64) []Point {
	trace := make([]Point, len(xs))
	for i, x := range xs {
		trace[i] = figure.At(x, f(x))
	}
	for i := 1; i < len(xs); i++ {
		a, b := trace[i-1], trace[i]
		if a.IsGap() != b.IsGap() {
			if a.IsGap() {
				a, b = b, a
			}
			x := numeric.Bisect(a.X, b.X, func(x float64) bool { return numeric.Finite(f(x)) })
			trace = append(trace, figure.At(x, f(x)))
		} else if i+1 < len(xs) {
			rise, fall, noise := b.Y-a.Y, b.Y-trace[i+1].Y, 1e-13*math.Abs(b.Y)
			if rise*fall >= 0 && math.Abs(rise+fall) > noise {
				x := numeric.Minimise(a.X, trace[i+1].X, func(x float64) float64 { return -math.Copysign(1, rise+fall) * f(x) })
				trace = append(trace, figure.At(x, f(x)))
			}
		}
	}
	slices.SortFunc(trace, func(a, b Point) int { return cmp.Compare(a.X, b.X) })
	return trace
}

func roots(trace []Point, f func(float64) float64, target float64) []float64 {
	hit := func(p Point) bool { return math.Abs(p.Y-target) <= 1e-13*max(math.Abs(target), 1e-2) }
	var found []float64
	for i, b := range trace {
		a := figure.Gap()
		if i > 0 {
			a = trace[i-1]
		}
		switch {
		case hit(a):
		case hit(b):
			found = append(found, b.X)
		case (a.Y-target)*(b.Y-target) < 0:
			x := numeric.Bisect(a.X, b.X, func(x float64) bool { return (f(x) < target) == (a.Y < target) })
			// A step in the result, as between two layers, changes sign without a root.
			if math.Abs(f(x)-target) <= 1e-7*max(math.Abs(target), math.Abs(a.Y-b.Y)) {
				found = append(found, x)
			}
		}
	}
	return found
}
