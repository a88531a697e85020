package model

import "math"

// A Result is the value of an [Output].
type Result struct {
	*Output
	Value   float64
	Defined bool   // false where the theory gives no value
	Unit    string // if Defined
}

// Number returns the value rounded, or "undefined".
func (r Result) Number() string {
	if !r.Defined {
		return "undefined"
	}
	return Rounded(r.Value)
}

// String returns the value rounded, with its unit.
func (r Result) String() string { return WithUnit(r.Number(), r.Unit) }

// An Evaluation is what a topic makes of a scenario. Its figures and working are computed on demand.
type Evaluation struct {
	Scenario Scenario
	Results  []Result
	Summary  string // one sentence on what the results mean
	Notes    []string

	analysis analysis
}

// Evaluate returns an error if the values lie outside the topic's theory.
func (s Scenario) Evaluate() (Evaluation, error) {
	a, err := s.topic.analyse(s)
	if err != nil {
		return Evaluation{}, err
	}
	e := Evaluation{Scenario: s, Results: s.results(a, nil), Summary: a.summary(), analysis: a}
	e.Notes = append(s.heldNotes(), a.notes()...)
	if p := s.preset; p != nil && p.topic == s.topic && p.erratum != "" {
		e.Notes = append([]string{p.erratum}, e.Notes...)
	}
	return e, nil
}

// Compute appends the results alone to dst: the quick path for sweeps and tables.
// Unlike [Scenario.Evaluate], it refuses what [Scenario.Check] refuses.
func (s Scenario) Compute(dst []Result) ([]Result, error) {
	if err := s.Check(); err != nil {
		return dst, err
	}
	a, err := s.topic.analyse(s)
	if err != nil {
		return dst, err
	}
	return s.results(a, dst), nil
}

func (s Scenario) results(a analysis, dst []Result) []Result {
	for _, o := range s.topic.outputs {
		q := o.Quantity(s)
		r := Result{Output: o}
		if v := s.units.fromSI(o.value(a), q); finite(v) {
			r.Value, r.Defined, r.Unit = v+0, true, s.units.Unit(q)
		}
		dst = append(dst, r)
	}
	return dst
}

// Result returns the value of one of the topic's outputs.
func (e Evaluation) Result(o *Output) Result {
	for _, r := range e.Results {
		if r.Output == o {
			return r
		}
	}
	return Result{Output: o}
}

// output returns one result in the scenario's units, or NaN where there is none.
func (s Scenario) output(o *Output) float64 {
	a, err := s.topic.analyse(s)
	if err != nil {
		return math.NaN()
	}
	return s.units.fromSI(o.value(a), o.Quantity(s))
}

// Figure draws figure i of the topic. It wraps around like [Scenario.WithFigure].
func (e Evaluation) Figure(i int) Figure {
	info := e.Scenario.topic.figures[e.Scenario.WithFigure(i).figure]
	f := info.draw(e.analysis)
	f.Name, f.Title = info.Name, info.Title
	return f.finish(e.Scenario.units)
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// orUndefined turns a value that physics refuses into a gap.
func orUndefined(v float64, err error) float64 {
	if err != nil {
		return math.NaN()
	}
	return v
}

// inside drops the error of a call whose arguments are held within the theory's domain.
func inside[T any](v T, _ error) T { return v }
