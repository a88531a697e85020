package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"soilarch/model/internal/param"
	"soilarch/model/internal/topic"
	"soilarch/model/text"
)

// A Preset is a worked case of a source, or a typical soil.
type Preset struct {
	Name, Title string

	topic  *Topic // nil for a soil, which suits every topic
	decl   topic.Preset
	values param.Values
}

var presets = gatherPresets()

func gatherPresets() []*Preset {
	var list []*Preset
	for _, t := range topics {
		for _, p := range t.decl.Presets {
			list = append(list, mustPreset(t, p))
		}
	}
	return append(list,
		soilPreset("loose-sand", "30", "16"), soilPreset("dense-sand", "40", "19"), soilPreset("gravel", "42", "20"), soilPreset("silt", "27", "17"))
}

// mustPreset reads a declaration's values. It panics on a fault in them, which no user can cause and every test would meet.
func mustPreset(t *Topic, decl topic.Preset) *Preset {
	var list []Assignment
	for _, v := range decl.Values {
		list = append(list, Assignment(v))
	}
	s, err := New(cmp.Or(t, topics[0])).Apply(list)
	if err != nil {
		panic(fmt.Sprintf("preset %s: %v", decl.Name, err))
	}
	return &Preset{decl.Name, decl.Title, t, decl, s.values}
}

// soilPreset holds round values for exploring, which are not measurements.
func soilPreset(name, friction, weight string) *Preset {
	return mustPreset(nil, topic.Preset{
		Name: name, Title: fmt.Sprintf("Typical %s: φ = %s°, γ = %s kN/m³", strings.ReplaceAll(name, "-", " "), friction, weight),
		Values: []topic.Value{topic.Set(param.Phi, friction), topic.Set(param.Gamma, weight)},
	})
}

// Presets returns every preset.
func Presets() []*Preset { return slices.Clone(presets) }

// FindPreset returns the preset of that name.
func FindPreset(name string) (*Preset, error) {
	var known []string
	for _, p := range presets {
		if fold(name) == fold(p.Name) {
			return p, nil
		}
		known = append(known, p.Name)
	}
	return nil, text.Unknown("preset", name, known)
}

// Topic returns the topic of a worked case, and nil for a soil.
func (p *Preset) Topic() *Topic { return p.topic }

// sets reports whether there is a preset and it gives a value to q.
func (p *Preset) sets(q *Param) bool {
	return p != nil && slices.ContainsFunc(p.decl.Values, func(v topic.Value) bool { return v.Param == q || v.Param == param.ListOf(q) })
}

// WithPreset loads a preset. A soil changes φ and γ alone. A worked case starts from the defaults of its topic.
func (s Scenario) WithPreset(p *Preset) Scenario {
	if p.topic != nil {
		return Scenario{topic: p.topic, figure: p.decl.Figure, values: p.values.WithUnits(s.Units()), preset: p, desk: s.desk}
	}
	for _, v := range p.decl.Values {
		s = s.store(p.values.Setting(v.Param))
	}
	s.preset = p
	return s
}
