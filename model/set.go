package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"soilarch/model/text"
)

// An InputError says why a value was refused.
type InputError struct {
	Key, Value, Reason string
}

func (e *InputError) Error() string {
	return fmt.Sprintf("%s = %s: %s", e.Key, text.Excerpt(e.Value), e.Reason)
}

// An Assignment is a value for a parameter, as typed.
type Assignment struct {
	Param *Param
	Text  string
}

// Set reads typed as a value of p. It is the one parser of fields, flags, files and tables.
func (s Scenario) Set(p *Param, typed string) (Scenario, error) {
	if p.Kind == List {
		return s.setLayers(typed)
	}
	v, err := s.units.read(p, strings.TrimSpace(typed))
	if err != nil {
		if strings.TrimSpace(typed) == "" {
			typed = `""`
		}
		return s, &InputError{p.Key, typed, err.Error()}
	}
	return s.store(v), nil
}

// Enter is [Scenario.Set] for a form. It also refuses a probe outside the soil, and on a
// list it takes the number of the item to select.
func (s Scenario) Enter(p *Param, typed string) (Scenario, error) {
	if p.Kind == List {
		return s.enterLayerNumber(typed)
	}
	next, err := s.Set(p, typed)
	if err == nil && !p.lenient {
		err = next.checkBounds(p)
	}
	if err != nil {
		return s, err
	}
	return next, nil
}

// Apply sets several values at once, in any order. It refuses two that select different choices.
func (s Scenario) Apply(list []Assignment) (Scenario, error) {
	if i := slices.IndexFunc(list, func(a Assignment) bool { return a.Param.Kind == List }); i > 0 {
		list = slices.Concat(list[i:i+1], list[:i], list[i+1:]) // the items must exist before their fields
	}
	next := s
	for i, a := range list {
		var err error
		if next, err = next.Set(a.Param, a.Text); err != nil {
			return s, err
		}
		for _, earlier := range list[:i] {
			if !next.agrees(earlier) {
				return s, &InputError{a.Param.Key, a.Text, fmt.Sprintf("conflicts with %s = %s: give one of them", earlier.Param.Key, text.Excerpt(earlier.Text))}
			}
		}
	}
	return next, nil
}

// Assign is [Scenario.Apply] for a list like "phi=35, height=12 ft".
func (s Scenario) Assign(spec string) (Scenario, error) {
	var list []Assignment
	for _, kv := range splitPairs(spec) {
		p, err := s.Param(kv.key)
		if err != nil {
			return s, err
		}
		list = append(list, Assignment{p, kv.value})
	}
	return s.Apply(list)
}

// agrees reports whether an assignment that was made still counts.
func (s Scenario) agrees(a Assignment) bool {
	if a.Param.Kind == Choice {
		if v, err := s.units.read(a.Param, strings.TrimSpace(a.Text)); err != nil || v.value != s.get(a.Param) {
			return false
		}
	}
	return s.active(a.Param)
}

func (u System) read(p *Param, typed string) (setting, error) {
	if p.Kind != Number {
		return readChoice(p, strings.ToLower(typed))
	}
	if p.off != "" && strings.EqualFold(typed, p.off) {
		return setting{param: p, value: math.Inf(1)}, nil
	}
	v, err := u.parse(typed, p.Quantity)
	if err != nil && p.follows != nil {
		if multiple, ok := p.follows.multiple(typed); ok {
			if !(multiple >= 0 && multiple <= 1) {
				return setting{}, fmt.Errorf("must be 0 to %s", p.follows.names[0])
			}
			return setting{p, multiple, true}, nil
		}
	}
	switch {
	case errors.Is(err, errNotNumber):
		return setting{}, fmt.Errorf("not a number: must be %s", p.Allowed(u))
	case err != nil:
		return setting{}, err
	case !p.allowed.holds(v) && !u.showsAsLimit(p, v):
		return setting{}, fmt.Errorf("must be %s", p.Allowed(u))
	}
	return setting{param: p, value: p.allowed.clamp(v)}, nil
}

// showsAsLimit lets through a limit typed as [Param.Allowed] rounds it.
func (u System) showsAsLimit(p *Param, v float64) bool {
	return u != SI && u.Unit(p.Quantity) != SI.Unit(p.Quantity) && u.show(v, p.Quantity) == u.show(p.allowed.clamp(v), p.Quantity)
}

// multiple reads "phi", "= φ", "0.6phi", "2/3 φ", "φ/2" or "2φ/3".
func (l *leader) multiple(typed string) (float64, bool) {
	typed = strings.ToLower(strings.TrimPrefix(typed, "="))
	for _, name := range l.names {
		before, after, found := strings.Cut(typed, strings.ToLower(name))
		if !found {
			continue
		}
		if before = strings.Trim(before, " *×·"); before == "" {
			before = "1"
		}
		if after = strings.TrimSpace(after); after != "" && after[0] != '/' {
			return 0, false
		}
		v, rest, err := splitNumber(before + after)
		return v, err == nil && rest == ""
	}
	return 0, false
}

// readChoice takes a choice by its name or by a start that only it has.
func readChoice(p *Param, typed string) (setting, error) {
	if i := slices.Index([]string{"no", "yes", "off", "on", "0", "1"}, typed); i >= 0 && p.Kind == Switch {
		return setting{param: p, value: float64(i % 2)}, nil
	}
	var matches []int
	for i, c := range p.Choices {
		if typed != "" && strings.HasPrefix(c, typed) {
			matches = append(matches, i)
		}
	}
	if len(matches) != 1 {
		return setting{}, fmt.Errorf("must be one of %s", p.Allowed(SI))
	}
	return setting{param: p, value: float64(matches[0])}, nil
}
