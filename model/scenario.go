package model

import (
	"fmt"
	"math"
	"slices"
)

// A Scenario is a topic, the values of every topic's parameters, and the units and figure
// to show them in. It is immutable: a change returns a new one. Make one with [New].
type Scenario struct {
	topic    *Topic
	units    System
	figure   int
	values   settings
	layers   []settings
	selected int     // the layer that the form shows
	preset   *Preset // while its values stand
}

// A setting is a value that was given. A choice is stored as its index.
type setting struct {
	param    *Param
	value    float64
	relative bool // to the parameter's leader
}

type settings []setting

func (list settings) find(p *Param) setting {
	for _, v := range list {
		if v.param == p {
			return v
		}
	}
	return p.unset()
}

// unset returns the setting that stands for p until a value is given.
func (p *Param) unset() setting { return setting{p, p.initial, p.follows != nil} }

// with leaves out a value that is the default, so that a value stepped away and back compares equal.
func (list settings) with(v setting) settings {
	out := make(settings, 0, len(list)+1)
	for _, old := range list {
		if old.param != v.param {
			out = append(out, old)
		}
	}
	if v == v.param.unset() {
		return out
	}
	return append(out, v)
}

func (list settings) equal(other settings) bool {
	return len(list) == len(other) && !slices.ContainsFunc(list, func(v setting) bool { return other.find(v.param) != v })
}

// New returns the topic with default values.
func New(t *Topic) Scenario { return Scenario{topic: t} }

// Topic returns the scenario's topic.
func (s Scenario) Topic() *Topic { return s.topic }

// WithTopic returns the same values under another topic, at its first figure.
func (s Scenario) WithTopic(t *Topic) Scenario {
	if t != s.topic {
		s.topic, s.figure = t, 0
	}
	return s
}

// Units returns the system in which the scenario reads and shows numbers.
func (s Scenario) Units() System { return s.units }

// WithUnits returns the same values, shown in another system.
func (s Scenario) WithUnits(u System) Scenario {
	s.units = u
	return s
}

// FigureIndex returns the place of the figure in view among the topic's figures.
func (s Scenario) FigureIndex() int { return s.figure }

// WithFigure puts figure i in view. It wraps around at both ends.
func (s Scenario) WithFigure(i int) Scenario {
	n := len(s.topic.figures)
	s.figure = (i%n + n) % n
	return s
}

// Reset returns the defaults, with the same topic, units and figure.
func (s Scenario) Reset() Scenario { return Scenario{topic: s.topic, units: s.units, figure: s.figure} }

// SameValues reports whether every parameter of every topic has the same value in both.
func (s Scenario) SameValues(other Scenario) bool {
	return s.values.equal(other.values) && slices.EqualFunc(s.layers, other.layers, settings.equal)
}

// locate resolves a numbered layer's parameter to its declaration and a scenario that selects the layer.
func (s Scenario) locate(p *Param) (Scenario, *Param) {
	if p.origin != nil {
		s.selected, p = p.layer-1, p.origin
	}
	return s, p
}

// Focus returns the field of the form that edits p. For a numbered layer's parameter it selects that layer.
func (s Scenario) Focus(p *Param) (Scenario, *Param) { return s.locate(p) }

func (s Scenario) stored(p *Param) setting {
	s, p = s.locate(p)
	if !p.inLayer {
		return s.values.find(p)
	}
	if s.selected >= len(s.layers) {
		return p.unset()
	}
	return s.layers[s.selected].find(p)
}

func (s Scenario) isDefault(p *Param) bool { return s.stored(p) == p.unset() }

// given returns p's value in SI before it is held within its bounds.
func (s Scenario) given(p *Param) float64 {
	s, p = s.locate(p)
	v := s.stored(p)
	if v.relative {
		return v.value * p.follows.value(s)
	}
	return v.value
}

// get returns the value of p that counts, in SI.
func (s Scenario) get(p *Param) float64 {
	if p.bounds == nil {
		return s.given(p)
	}
	return p.bounds(s).clamp(s.given(p))
}

func (s Scenario) choice(p *Param) string { return p.Choices[int(s.get(p))] }

func (s Scenario) on(p *Param) bool { return s.get(p) != 0 }

func (s Scenario) with(p *Param, v float64) Scenario { return s.store(setting{param: p, value: v}) }

// store also makes the choices that the parameter needs.
func (s Scenario) store(v setting) Scenario {
	at, p := s.locate(v.param)
	v.param = p
	if s.preset != nil && s.preset.sets(p) && s.stored(p) != v {
		at.preset = nil
	}
	if !p.inLayer {
		at.values = at.values.with(v)
	} else if at.selected < len(at.layers) {
		at.layers = slices.Clone(at.layers)
		at.layers[at.selected] = at.layers[at.selected].with(v)
	}
	for _, need := range p.needs {
		if at.choice(need.param) != need.choice {
			at = at.with(need.param, float64(slices.Index(need.param.Choices, need.choice)))
		}
	}
	at.selected = s.selected
	return at
}

// active reports whether the choices that p needs are made.
func (s Scenario) active(p *Param) bool {
	s, p = s.locate(p)
	if p.inLayer && s.selected >= len(s.layers) {
		return false
	}
	for _, need := range p.needs {
		if s.choice(need.param) != need.choice {
			return false
		}
	}
	return true
}

// Uses reports whether p plays a part in the scenario.
func (s Scenario) Uses(p *Param) bool {
	if slices.Contains(shared, p) {
		return slices.Contains(s.topic.uses, p) && (s.topic.ignores == nil || !s.topic.ignores(s, p))
	}
	return s.active(p)
}

// Form returns the fields to show: the shared ones, then the topic's own that count now.
func (s Scenario) Form() []*Param {
	form := Shared()
	for _, p := range s.topic.params {
		if s.active(p) {
			form = append(form, p)
		}
		if p.Kind == List {
			form = append(form, s.layerForm()...)
		}
	}
	return form
}

// Value returns a number's value. It reports false if p is turned off, like a water table in dry ground.
func (s Scenario) Value(p *Param) (float64, bool) {
	v := s.get(p)
	return s.units.fromSI(v, p.Quantity), !math.IsInf(v, 0)
}

// limits returns all that a number can be now.
func (s Scenario) limits(p *Param) span {
	if p.bounds != nil {
		return p.bounds(s)
	}
	return p.allowed
}

// slider returns the usual part of the limits.
func (s Scenario) slider(p *Param) span {
	if p.usual == (span{}) {
		return s.limits(p)
	}
	return p.usual
}

// Check returns an error for a value that lies outside the bounds set by other values,
// such as δ above φ. [Scenario.Evaluate] holds such a value at its bound instead, with a note.
func (s Scenario) Check() error {
	for _, list := range [...][]*Param{shared, s.topic.params} {
		for _, p := range list {
			if err := s.checkBounds(p); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s Scenario) checkBounds(p *Param) error {
	if p.bounds == nil || p.bounds(s).holds(s.given(p)) {
		return nil
	}
	b, u := p.bounds(s), s.units
	return &InputError{
		p.Key, u.show(s.given(p), p.Quantity),
		fmt.Sprintf("must be %s (%s to %s)", p.boundsBy, Short(u.fromSI(b.lo, p.Quantity), 6), u.Format(u.fromSI(b.hi, p.Quantity), p.Quantity, 6)),
	}
}

func (s Scenario) heldNotes() []string {
	var notes []string
	for _, p := range s.Form() {
		if s.Uses(p) && s.checkBounds(p) != nil {
			notes = append(notes, fmt.Sprintf("%s = %s is held at %s: it must be %s.",
				p.Symbol, s.units.show(s.given(p), p.Quantity), s.units.show(s.get(p), p.Quantity), p.boundsBy))
		}
	}
	return notes
}
