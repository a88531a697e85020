package numeric

import "math"

// gonum has no bracketing method in one variable, so the two that solving and fitting need are here.

// Bisect narrows a, where holds is true, and b, where it is false, to neighbouring numbers. It returns the first.
func Bisect(a, b float64, holds func(x float64) bool) float64 {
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

// Minimise finds the lowest point of f between a and b by golden-section search. It avoids NaN.
func Minimise(a, b float64, f func(x float64) float64) float64 {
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
