package model

import (
	"math"
	"strconv"
	"strings"
)

// Show returns p's value as a form shows it, and its unit if one applies.
func (s Scenario) Show(p *Param) (value, unit string) {
	v, on := s.Value(p)
	switch stored := s.stored(p); {
	case p.Kind == List:
		return s.showLayers(), ""
	case p.Kind == Switch:
		return [...]string{"no", "yes"}[int(v)], ""
	case p.Kind == Choice:
		return s.choice(p), ""
	case !on:
		return p.off, ""
	case stored.relative && stored.value == 1:
		return "= " + p.follows.names[0], ""
	case stored.relative:
		return Short(stored.value, 3) + " " + p.follows.names[0], ""
	}
	return Short(v, 5), s.units.Unit(p.Quantity)
}

// Text returns the text that [Scenario.Enter] reads back as exactly p's value.
// It names a unit only if that is not the scenario's own.
func (s Scenario) Text(p *Param) string {
	if p.Kind == List {
		return strconv.Itoa(s.selected + 1)
	}
	number, unit := s.exact(p)
	if unit == s.units.Unit(p.Quantity) {
		return number
	}
	return number + unit
}

// Spec is like [Scenario.Text], but for [Scenario.Set]: of a list it returns all the items.
func (s Scenario) Spec(p *Param) string {
	if p.Kind != List {
		return s.Text(p)
	}
	return strings.Join(s.layerTexts(), ";")
}

// exact writes p's value without loss: in the scenario's unit if it is a short number there, or else in SI.
func (s Scenario) exact(p *Param) (number, unit string) {
	v := s.get(p)
	switch stored := s.stored(p); {
	case p.Kind != Number:
		return s.choice(p), ""
	case math.IsInf(v, 0):
		return p.off, ""
	case stored.relative:
		return exactMultiple(stored.value) + fold(p.follows.names[0]), ""
	}
	short := Short(s.units.fromSI(v, p.Quantity), 10)
	if back, err := s.units.parse(short, p.Quantity); err == nil && back == v {
		return short, s.units.Unit(p.Quantity)
	}
	return strconv.FormatFloat(v, 'g', -1, 64), strings.ReplaceAll(SI.Unit(p.Quantity), "³", "3")
}

func exactMultiple(v float64) string {
	switch v {
	case 1:
		return ""
	case 1.0 / 3:
		return "1/3"
	case 2.0 / 3:
		return "2/3"
	}
	return strconv.FormatFloat(v, 'g', -1, 64)
}

// An Input is a parameter that counts in a scenario, with its value.
type Input struct {
	Param   *Param
	Text    string    // for people, with its unit
	Value   float64   // of a number, and 0 or 1 for a switch
	Defined bool      // false for a number that is turned off
	Items   [][]Input // of a list
}

// Inputs returns the parameters that count.
func (s Scenario) Inputs() []Input {
	var inputs []Input
	for _, p := range s.Form() {
		if s.Uses(p) && !p.inLayer {
			inputs = append(inputs, s.input(p))
		}
	}
	return inputs
}

func (s Scenario) input(p *Param) Input {
	in := Input{Param: p, Text: WithUnit(s.Show(p))}
	in.Value, in.Defined = s.Value(p)
	if s.stored(p).relative {
		in.Text = s.units.show(s.get(p), p.Quantity) + " (" + in.Text + ")"
	}
	if p.Kind == List {
		for s.selected = range s.layers {
			var item []Input
			for _, field := range s.layerValues() {
				item = append(item, s.input(field))
			}
			in.Items = append(in.Items, item)
		}
	}
	return in
}

// Command returns the shell command that opens the explorer on this scenario.
func (s Scenario) Command() string {
	words := []string{"soilarch", s.topic.Name}
	if s.units != SI {
		words = append(words, "--units", s.units.String())
	}
	for _, p := range s.Form() {
		switch {
		case p.Kind == List:
			for _, layer := range s.layerTexts() {
				words = append(words, "--"+p.Flag(), layer)
			}
		case p.inLayer || !s.Uses(p) || s.isDefault(p):
		case p.Kind == Switch:
			words = append(words, "--"+p.Flag())
		default:
			words = append(words, "--"+p.Flag(), s.Text(p))
		}
	}
	if s.figure != 0 {
		words = append(words, "--figure", s.topic.figures[s.figure].Name)
	}
	return strings.Join(words, " ")
}
