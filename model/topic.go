package model

import (
	"slices"
	"strings"

	"soilarch/model/text"
)

var topics = []*Topic{trapdoor, catenary, mound, ground, elastic, wall, compare}

// A Topic is a theory with its parameters, results and figures.
type Topic struct {
	Name   string // as typed in a command
	About  string // one line
	Source string // a citation

	uses         []*Param                        // of the shared ones
	ignores      func(s Scenario, p *Param) bool // those of uses that play no part just now
	params       []*Param                        // its own
	across, down *Param                          // the probe
	depth        func(s Scenario) float64        // of the soil, if a parameter can be turned off
	outputs      []*Output                       // the first is the main result
	figures      []FigureInfo                    // the first is the headline
	analyse      func(s Scenario) (analysis, error)
}

// An analysis is a topic's physics, set up for one scenario.
type analysis interface {
	summary() string
	notes() []string
	work(w *sheet)
}

// on adapts a function of one topic's analysis to the topic's declaration.
func on[A analysis, R any](f func(A) R) func(analysis) R {
	return func(a analysis) R { return f(a.(A)) }
}

// An Output declares a result.
type Output struct {
	Key    string
	Symbol string
	Label  string // short enough for the form
	Help   string

	quantity    Quantity
	quantityFor func(s Scenario) Quantity // if it varies
	value       func(a analysis) float64  // in SI; NaN where it is undefined
}

// Quantity returns what the result measures in s.
func (o *Output) Quantity(s Scenario) Quantity {
	if o.quantityFor != nil {
		return o.quantityFor(s)
	}
	return o.quantity
}

// FigureInfo declares a figure.
type FigureInfo struct {
	Name  string
	Title string
	Probe bool // whether it shows the state at the probe

	draw func(a analysis) Figure // in SI
}

// Topics returns the topics, in the order of the tabs.
func Topics() []*Topic { return slices.Clone(topics) }

// TopicNames returns the topics' names.
func TopicNames() []string {
	out := make([]string, len(topics))
	for i, t := range topics {
		out[i] = t.Name
	}
	return out
}

// FindTopic returns the topic of that name.
func FindTopic(name string) (*Topic, error) {
	if i := slices.Index(TopicNames(), strings.ToLower(name)); i >= 0 {
		return topics[i], nil
	}
	return nil, text.Unknown("topic", name, TopicNames())
}

// Title returns the name with a capital.
func (t *Topic) Title() string { return strings.ToUpper(t.Name[:1]) + t.Name[1:] }

// Params returns the topic's own parameters, without the [Shared] ones.
func (t *Topic) Params() []*Param { return slices.Clone(t.params) }

// Outputs returns the topic's results. The first is the main one.
func (t *Topic) Outputs() []*Output { return slices.Clone(t.outputs) }

// Figures returns the topic's figures. The first is the headline.
func (t *Topic) Figures() []FigureInfo { return slices.Clone(t.figures) }
