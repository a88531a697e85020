package model

import "math"

// An Axis is one scale of a figure.
type Axis struct {
	Label, Unit string
	Min, Max    float64
	Log         bool
	Down        bool     // whether values grow downward, as depth does
	Names       []string // of the rows of a bar chart, at 0, 1, 2 …

	quantity Quantity
	exact    bool                     // whether the range is used as it is, and never held
	keys     []string                 // of the parameters and results that it shows
	over     func(s Scenario) float64 // what it divides them by, if anything
}

// axis returns an axis over an SI range, which is widened to round numbers.
func axis(label string, q Quantity, lo, hi float64, keys ...string) Axis {
	return Axis{Label: label, quantity: q, Min: lo, Max: hi, keys: keys}
}

func (a Axis) fixed() Axis {
	a.exact = true
	return a
}

func (a Axis) dividedBy(over func(s Scenario) float64) Axis {
	a.over = over
	return a
}

func depthAxis(depth float64, keys ...string) Axis {
	a := axis("depth z", Length, 0, depth, keys...)
	a.Down = true
	return a
}

func phiAxis() Axis { return axis("φ", Angle, phi.allowed.lo, phi.allowed.hi, phi.Key).fixed() }

// Title returns the label with its unit.
func (a Axis) Title() string {
	if a.Unit == "" {
		return a.Label
	}
	return a.Label + " (" + a.Unit + ")"
}

func (a Axis) span() span { return span{a.Min, a.Max} }

func (a Axis) finish(u System) Axis {
	a.Unit = u.Unit(a.quantity)
	a.Min, a.Max = u.fromSI(a.Min, a.quantity), u.fromSI(a.Max, a.quantity)
	return a.rounded()
}

// rounded widens the range to round numbers, and gives a range to flat data.
func (a Axis) rounded() Axis {
	if !finite(a.Min) || !finite(a.Max) {
		a.Min, a.Max = 0, 1
	}
	if size := max(math.Abs(a.Min), math.Abs(a.Max)); size < 1e-30 {
		a.Min, a.Max = 0, 1
	} else if a.Max-a.Min < 1e-6*size {
		a.Min, a.Max = a.Min-size/10, a.Max+size/10
	}
	if !a.exact && !a.Log {
		step := RoundStep((a.Max - a.Min) / 16)
		a.Min, a.Max = tidy(math.Floor(a.Min/step+1e-9)*step, step), tidy(math.Ceil(a.Max/step-1e-9)*step, step)
	}
	return a
}

func (a Axis) including(r span) Axis {
	if a.Log && r.lo <= 0 || r.lo >= a.Min && r.hi <= a.Max {
		return a
	}
	a.Min, a.Max = min(a.Min, r.lo), max(a.Max, r.hi)
	return a.rounded()
}

// Hold keeps the range that the axis had a moment ago for as long as the data fit it and
// fill a fair part of it, so that the eye sees the curve move and not the scale.
// When it must grow it leaves room to spare.
func (a Axis) Hold(before Axis) Axis {
	const leastFill, spare = 0.4, 0.3
	size := a.Max - a.Min
	switch {
	case a.exact || a.Log || a.Title() != before.Title() || size < leastFill*(before.Max-before.Min):
		return a
	case a.Min >= before.Min && a.Max <= before.Max:
		a.Min, a.Max = before.Min, before.Max
		return a
	}
	grown := a.span()
	if a.Min < before.Min && a.Min != 0 {
		grown.lo -= spare * min(size, math.Abs(a.Min))
	}
	if a.Max > before.Max && a.Max != 0 {
		grown.hi += spare * min(size, math.Abs(a.Max))
	}
	return a.including(grown)
}

// Showing returns the axis over the range that is really drawn, for its ticks. Depth is not labelled above the ground.
func (a Axis) Showing(from, to float64) Axis {
	lo, hi := min(from, to), max(from, to)
	if a.Down {
		lo = max(lo, min(a.Min, 0))
	}
	a.Min, a.Max = lo, hi
	return a
}

// Ticks returns the multiples of step in the range. On a log axis it returns the powers of
// ten, and for a step below one decade their doubles and halves too.
func (a Axis) Ticks(step float64) []float64 {
	var ticks []float64
	if a.Log {
		for v := RoundStep(a.Min); v <= a.Max*(1+1e-9); v = RoundStep(1.5 * v) {
			if _, fraction := math.Modf(math.Abs(math.Log10(v)) + 1e-9); step < 1 || fraction < 1e-6 {
				ticks = append(ticks, v)
			}
		}
		return ticks
	}
	for i := math.Ceil(a.Min/step - 1e-9); i <= a.Max/step+1e-9 && len(ticks) < 1000; i++ {
		ticks = append(ticks, tidy(i*step, step))
	}
	return ticks
}
