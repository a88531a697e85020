// Package numeric holds ranges, round numbers, and searches in one variable.
package numeric

import "math"

// A Span is a closed range.
type Span struct{ Lo, Hi float64 }

// Range returns the span from lo to hi.
func Range(lo, hi float64) Span { return Span{lo, hi} }

// Clamp returns the value in r that is nearest to v.
func (r Span) Clamp(v float64) float64 { return min(max(v, r.Lo), r.Hi) }

// Holds reports whether v is in r. It allows for the rounding of a unit's conversion.
func (r Span) Holds(v float64) bool {
	return v >= r.Lo-1e-9*math.Abs(r.Lo) && v <= r.Hi+1e-9*math.Abs(r.Hi)
}

// At returns the value a fraction of the way through r.
func (r Span) At(fraction float64) float64 { return r.Clamp(r.Lo + (r.Hi-r.Lo)*fraction) }

// Finite reports whether v is neither NaN nor infinite.
func Finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// OrNaN turns a value that was refused into one that is undefined: a gap in a figure, and no number in a result.
func OrNaN(v float64, err error) float64 {
	if err != nil {
		return math.NaN()
	}
	return v
}

// Tidy removes the noise that sums of decimal fractions leave, for v in steps of about step.
func Tidy(v, step float64) float64 {
	scale := math.Pow10(9 - int(math.Floor(math.Log10(math.Abs(step)))))
	if scale < 1 || math.Abs(v*scale) > 1e15 || math.IsInf(scale, 0) {
		return v
	}
	return math.Round(v*scale)/scale + 0
}

// RoundStep returns the least of 1, 2 or 5 times a power of ten that is not below v > 0.
func RoundStep(v float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(v))))
	for _, m := range [...]float64{1, 2, 5} {
		if m*power >= v*(1-1e-9) {
			return m * power
		}
	}
	return 10 * power
}
