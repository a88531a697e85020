package model

import (
	"fmt"
	"slices"
	"strings"

	"soilarch/model/text"
)

// A Preset is a worked case of a source, or a typical soil.
type Preset struct {
	Name, Title string

	topic   *Topic // nil for a soil, which suits every topic
	values  []Assignment
	figure  int
	erratum string
}

var presets = slices.Concat(trapdoorPresets(), []*Preset{
	dalviPreset("dalvi-smooth", "0.2"),
	dalviPreset("dalvi-rough", "0.6"),
}, moundPresets(), []*Preset{
	groundPreset("k0-dry", "Case 1: dry, K0 = 2", "thickness=20,gamma=20,k0=2", "dry", ""),
	groundPreset("k0-saturated", "Case 2: saturated, K0 = 0.5 over K0 = 2", "thickness=10,gamma=20,k0=0.5;thickness=10,gamma=20,k0=2", "0",
		"Erratum G1: the example calls its column 10 m, but its numbers are for 20 m. It also rounds the K0 of ν = 0.334, 0.5015, to 0.5."),
	groundPreset("k0-suction", "Case 3: water at 10 m, suction above, K0 = 2", "thickness=20,gamma=20,k0=2", "10", ""),
	{
		Name: "under-water", Title: "Example 31.1: elastic soil under water, γw/γ = ½", topic: elastic, figure: 2,
		values:  []Assignment{{poisson, "0.25"}, {gamma, "20"}, {waterWeight, "10"}, {submerged, "true"}},
		erratum: "Errata E1, E2: Eq. 31.29 has the wrong sign, so Eq. 31.30 gives a total slope of 1 here. It is 0.2.",
	},
	soilPreset("loose-sand", "30", "16"),
	soilPreset("dense-sand", "40", "19"),
	soilPreset("gravel", "42", "20"),
	soilPreset("silt", "27", "17"),
})

func trapdoorPresets() []*Preset {
	var list []*Preset
	for _, row := range TrapdoorTests() {
		p := &Preset{
			Name: row.Name, Title: "Table 1: " + row.Reference, topic: trapdoor,
			values: []Assignment{{phi, Short(row.Phi, 4)}, {delta, Short(row.Delta, 4)}},
		}
		// The topic itself explains T2, the erratum of the rows with δ < φ.
		if row.Delta == row.Phi {
			p.values[1].Text = "phi"
			p.erratum = "Erratum T1: the paper prints N = 1 + tan²(45° + φ/2), but its table needs N without the 1."
		}
		list = append(list, p)
	}
	return list
}

func dalviPreset(name, ratio string) *Preset {
	return &Preset{
		Name: name, Title: "The example with δ = " + ratio + "φ", topic: catenary, figure: 2,
		values:  []Assignment{{phi, "32"}, {delta, ratio + "phi"}, {height, "2"}, {gamma, "18"}, {surcharge, "0"}},
		erratum: "Errata C3, C4: Eq. 13 multiplies by 1.16 where equilibrium divides, and the paper never says how δ enters: θ = 90° − α reproduces its example.",
	}
}

func moundPresets() []*Preset {
	var list []*Preset
	for i, core := range moundCores {
		list = append(list, &Preset{
			Name: "mound-" + core.name, Title: fmt.Sprintf("Table 2, case %d: the %s core", i+1, core.name), topic: mound,
			values: []Assignment{{phi, "30"}, {moundCase, core.name}},
		})
	}
	return list
}

func groundPreset(name, title, layers, table, erratum string) *Preset {
	return &Preset{
		Name: name, Title: title, topic: ground, erratum: erratum,
		values: []Assignment{{layerList, layers}, {waterTable, table}, {waterWeight, "10"}, {suction, fmt.Sprint(table == "10")}, {surcharge, "0"}},
	}
}

// soilPreset holds round values for exploring, which are not measurements.
func soilPreset(name, friction, weight string) *Preset {
	return &Preset{
		Name: name, Title: fmt.Sprintf("Typical %s: φ = %s°, γ = %s kN/m³", strings.ReplaceAll(name, "-", " "), friction, weight),
		values: []Assignment{{phi, friction}, {gamma, weight}},
	}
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

func (p *Preset) sets(param *Param) bool {
	return slices.ContainsFunc(p.values, func(a Assignment) bool {
		return a.Param == param || a.Param.Kind == List && param.inLayer
	})
}

// WithPreset loads a preset. A soil changes φ and γ alone. A worked case starts from the defaults of its topic.
func (s Scenario) WithPreset(p *Preset) Scenario {
	next := s
	if p.topic != nil {
		next = New(p.topic).WithFigure(p.figure)
	}
	next = inside(next.WithUnits(SI).Apply(p.values)).WithUnits(s.units)
	next.preset = p
	return next
}
