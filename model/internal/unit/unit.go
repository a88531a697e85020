// Package unit reads, converts and writes numbers with their units.
package unit

import (
	"math"
	"strings"

	"soilarch/model/text"
)

// A System is a set of units to read and show values in.
type System int

// The systems: m, kN/m³ and kPa; or ft, pcf and psf.
const (
	SI System = iota
	US
)

// ParseSystem returns the system of that name.
func ParseSystem(name string) (System, error) {
	for _, u := range []System{SI, US} {
		if strings.EqualFold(name, u.String()) {
			return u, nil
		}
	}
	return SI, text.Unknown("units", name, []string{"si", "us"})
}

func (u System) String() string {
	if u == US {
		return "us"
	}
	return "si"
}

// A Quantity is what a number measures.
type Quantity int

// The quantities.
const (
	Ratio Quantity = iota
	Angle
	Length
	UnitWeight
	Stress
	LineForce
	Force
	PerLength
)

// By definition, in m and kN.
const (
	foot  = 0.3048
	pound = 4.4482216152605e-3
	psf   = pound / (foot * foot)
	pcf   = psf / foot
)

type unit struct {
	name string
	size float64 // in SI
	also string  // other spellings, as foldUnit leaves them
}

// units lists what each quantity may be typed in. The first two are those of SI and US.
var units = [...][]unit{
	Ratio:      {{"", 1, "-"}, {"", 1, ""}, {"%", 0.01, ""}},
	Angle:      {{"°", 1, "deg degree degrees º ˚"}, {"°", 1, ""}, {"rad", 180 / math.Pi, "radian radians"}},
	Length:     {{"m", 1, "metre metres meter meters"}, {"ft", foot, "foot feet '"}, {"mm", 1e-3, ""}, {"cm", 1e-2, ""}, {"in", foot / 12, `inch inches "`}},
	UnitWeight: {{"kN/m³", 1, "knm-3"}, {"pcf", pcf, "lb/ft3 lbf/ft3"}, {"N/m³", 1e-3, ""}},
	Stress: {
		{"kPa", 1, "kn/m2"},
		{"psf", psf, "lb/ft2 lbf/ft2"},
		{"Pa", 1e-3, "n/m2"},
		{"MPa", 1e3, ""},
		{"GPa", 1e6, ""},
		{"psi", 144 * psf, ""},
		{"ksf", 1000 * psf, ""},
	},
	LineForce: {{"kN/m", 1, ""}, {"lb/ft", pound / foot, "lbf/ft plf"}, {"N/m", 1e-3, ""}},
	Force:     {{"kN", 1, ""}, {"lb", pound, "lbf"}, {"N", 1e-3, ""}, {"kip", 1000 * pound, ""}},
	PerLength: {{"/m", 1, ""}, {"/ft", 1 / foot, ""}},
}

// Unit returns the name of the unit in which u shows q.
func (u System) Unit(q Quantity) string { return units[q][u].name }

// FromSI converts an SI value to u's unit.
func (u System) FromSI(v float64, q Quantity) float64 { return v / units[q][u].size }

// ToSI converts a value in u's unit to SI.
func (u System) ToSI(v float64, q Quantity) float64 { return v * units[q][u].size }

// Show returns an SI value, rounded, with its unit.
func (u System) Show(v float64, q Quantity) string {
	return u.Format(u.FromSI(v, q), q, 4)
}

// Format writes a value that is in u's unit for q as [Short] does, with that unit.
func (u System) Format(v float64, q Quantity, digits int) string {
	return WithUnit(Short(v, digits), u.Unit(q))
}

// WithUnit joins a number and its unit.
func WithUnit(number, unit string) string {
	if unit == "" || unit == "°" {
		return number + unit
	}
	return number + " " + unit
}

func foldUnit(name string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case ' ', '\u00a0', '\u202f', '^', '·', '*', '×':
			return -1
		case '³':
			return '3'
		case '²':
			return '2'
		}
		return r
	}, strings.ToLower(name))
}

// unitSize returns the size in SI of the named unit. No name means u's own.
func (u System) unitSize(name string, q Quantity) (float64, bool) {
	if name = foldUnit(name); name == "" {
		return units[q][u].size, true
	}
	for _, known := range units[q] {
		if name == foldUnit(known.name) || strings.Contains(" "+known.also+" ", " "+name+" ") {
			return known.size, true
		}
	}
	return 0, false
}

// UnitNames returns the units in which q may be typed.
func (q Quantity) UnitNames() []string {
	var names []string
	for i, known := range units[q] {
		if known.name != "" && (i == 0 || known.name != units[q][0].name) {
			names = append(names, known.name)
		}
	}
	return names
}
