package model

import "slices"

// An Observation is a row of a user's table.
type Observation struct {
	Row      int
	Scenario Scenario // with the row's parameters set
	Given    []*Param
	Measured []Result // in the scenario's units
}

// measured returns the row's value of a result.
func (ob Observation) measured(key string) (Result, bool) {
	if i := slices.IndexFunc(ob.Measured, func(r Result) bool { return r.Key == key }); i >= 0 {
		return ob.Measured[i], true
	}
	return Result{}, false
}

// along returns the values that the row has for an axis, in the units u.
func (ob Observation) along(a Axis, u System) []float64 {
	s := ob.Scenario
	var values []float64
	for _, key := range a.keys {
		var si float64
		if r, ok := ob.measured(key); ok {
			si = s.units.toSI(r.Value, r.Quantity(s))
		} else if i := slices.IndexFunc(ob.Given, func(p *Param) bool { return p.Key == key }); i >= 0 && len(values) == 0 {
			si = s.get(ob.Given[i])
		} else {
			continue
		}
		if a.over != nil {
			si /= a.over(s)
		}
		if finite(si) && (si > 0 || !a.Log) {
			values = append(values, u.fromSI(si, a.quantity))
		}
	}
	return values
}

// Data is a named set of observations. The zero value has none.
type Data struct {
	Name string
	Rows []Observation
}

// WithData draws the observations that fit both of the figure's axes, and reports whether any did.
// s is the scenario that the figure shows.
func (f Figure) WithData(s Scenario, data Data) (Figure, bool) {
	var points []Point
	for _, ob := range data.Rows {
		if ob.Scenario.topic != s.topic {
			continue
		}
		for _, x := range ob.along(f.X, s.units) {
			for _, y := range ob.along(f.Y, s.units) {
				points = append(points, Point{x, y})
			}
		}
	}
	if len(points) == 0 {
		return f, false
	}
	x, y := extent(points)
	f.X, f.Y = f.X.including(x), f.Y.including(y)
	f.Series = append(slices.Clone(f.Series), line(data.Name, Pen{Mark: Plus, Hue: Purple}, points...))
	return f, true
}

// Figures returns all of the topic's figures with the data drawn on them, and the names of those that took any.
func (e Evaluation) Figures(data Data) (figures []Figure, fitted []string) {
	for i := range e.Scenario.topic.figures {
		f, fits := e.Figure(i).WithData(e.Scenario, data)
		if figures = append(figures, f); fits {
			fitted = append(fitted, f.Name)
		}
	}
	return figures, fitted
}
