package model

import (
	"math"
	"slices"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/param"
)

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

// Data is a named set of observations. The zero value has none.
type Data struct {
	Name string
	Rows []Observation
}

// WithData draws the observations that fit both of the figure's axes, and reports whether any did.
// s is the scenario that the figure shows.
func (f Figure) WithData(s Scenario, data Data) (Figure, bool) {
	drawn, fits := figure.Figure(f).WithRows(data.Name, func(yield func(figure.Row) bool) {
		for i := range data.Rows {
			if ob := &data.Rows[i]; ob.Scenario.topic == s.topic && !yield(row{ob}) {
				return
			}
		}
	}, s.Units())
	return Figure(drawn), fits
}

// A row is an observation as a figure reads it.
type row struct{ ob *Observation }

func (r row) Measured(key string) (float64, bool) {
	m, ok := r.ob.measured(key)
	if !ok {
		return 0, false
	}
	return r.ob.Scenario.Units().ToSI(m.Value, m.Quantity(r.ob.Scenario)), true
}

func (r row) Input(key string) (value float64, given bool) {
	s := r.ob.Scenario
	for i, list := range [...][]*Param{r.ob.Given, param.Shared, s.topic.decl.Params} {
		if j := slices.IndexFunc(list, func(p *Param) bool { return p.Key == key }); j >= 0 {
			return s.values.Get(list[j]), i == 0
		}
	}
	return math.NaN(), false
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
