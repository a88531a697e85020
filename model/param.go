package model

import (
	"math"
	"strings"

	"soilarch/physics"
)

// Kind is the sort of value that a parameter takes.
type Kind int

// The kinds. A List holds items, each with parameters of its own.
const (
	Number Kind = iota
	Choice
	Switch
	List
)

// A Group is a heading in the form.
type Group string

const (
	soilGroup     Group = "Soil"
	geometryGroup Group = "Geometry and load"
	theoryGroup   Group = "Theory"
	layerGroup    Group = "Layers"
	waterGroup    Group = "Water"
	probeGroup    Group = "Probe"
)

// A Param declares an input. Its form field, flag, file key, validation and reference entry all come from here.
type Param struct {
	Key       string // in files, tables and JSON; the flag has "-" for "_"
	Shorthand string // its one-letter flag, if it has one
	Symbol    string
	Name      string
	Help      string
	Group     Group
	Kind      Kind
	Quantity  Quantity
	Choices   []string

	initial   float64 // a multiple of follows, if that is set
	allowed   span
	usual     span // what a slider covers; the zero span means all of bounds
	step      float64
	follows   *leader
	off       string                // the word for +Inf, such as "dry"
	bounds    func(s Scenario) span // limits that other values set
	boundsBy  string                // names those limits
	lenient   bool                  // whether the form takes a value past bounds, and holds it
	needs     []selection           // the choices under which it counts; giving it makes them
	viewOnly  bool                  // whether it moves the probe and no result
	standsFor *Param                // the parameter whose place a view-only probe takes in a row of measurements
	inLayer   bool                  // whether each layer has its own
	layer     int                   // that layer, from 1; 0 means the selected one
	origin    *Param                // the declaration that a numbered layer's parameter copies
}

// A leader is a value that a parameter can be given as a multiple of.
type leader struct {
	names []string // the first is shown
	value func(s Scenario) float64
}

type selection struct {
	param  *Param
	choice string
}

type span struct{ lo, hi float64 }

func (r span) clamp(v float64) float64 { return min(max(v, r.lo), r.hi) }

// holds allows for the rounding of a unit's conversion.
func (r span) holds(v float64) bool {
	return v >= r.lo-1e-9*math.Abs(r.lo) && v <= r.hi+1e-9*math.Abs(r.hi)
}

func (r span) at(fraction float64) float64 { return r.clamp(r.lo + (r.hi-r.lo)*fraction) }

// Flag returns the name of p's command-line flag.
func (p *Param) Flag() string { return strings.ReplaceAll(p.Key, "_", "-") }

// Label returns p's symbol, or its name if it has none.
func (p *Param) Label() string {
	if p.Symbol == "" {
		return p.Name
	}
	return p.Symbol
}

// Meaning returns the help without its advice on typical values and typing.
func (p *Param) Meaning() string { return p.Help[:strings.IndexAny(p.Help, ":.")] }

// IsProbe reports whether p places the probe.
func (p *Param) IsProbe() bool { return p.Group == probeGroup }

// Allowed says which values p takes.
func (p *Param) Allowed(u System) string {
	switch {
	case p.Kind == List:
		return layerSyntax
	case p.Kind != Number:
		return strings.Join(p.Choices, ", ")
	case p.bounds != nil:
		return p.boundsBy
	}
	r := Short(u.fromSI(p.allowed.lo, p.Quantity), 4) + " to " + u.show(p.allowed.hi, p.Quantity)
	if p.off != "" {
		return r + ", or " + p.off
	}
	return r
}

var switchChoices = []string{"false", "true"}

// The six parameters that all topics share.
var (
	phi = &Param{
		Key: "phi", Symbol: "φ", Name: "friction", Group: soilGroup, Quantity: Angle,
		Help:    "Friction angle of the soil: about 30° in loose sand, 40° in dense.",
		initial: 30, allowed: span{0, physics.MaxFrictionDegrees}, step: 1,
	}
	delta = &Param{
		Key: "delta", Symbol: "δ", Name: "interface", Group: soilGroup, Quantity: Angle,
		Help:    "Friction on the wall or slip plane. Type 20, or 2/3 phi to follow φ.",
		initial: 1, allowed: span{0, 90}, step: 1, lenient: true,
		follows: &leader{[]string{"φ", "phi", "ϕ"}, func(s Scenario) float64 { return s.stored(phi).value }},
		bounds:  func(s Scenario) span { return span{0, s.stored(phi).value} }, boundsBy: "0 to φ",
	}
	gamma = &Param{
		Key: "gamma", Symbol: "γ", Name: "weight", Group: soilGroup, Quantity: UnitWeight,
		Help:    "Unit weight of the soil: most lie from 15 to 22 kN/m³ (95 to 140 pcf).",
		initial: 18, allowed: span{0.1, 100}, usual: span{10, 25}, step: 0.5,
	}
	width = &Param{
		Key: "width", Shorthand: "B", Symbol: "B", Name: "width", Group: geometryGroup, Quantity: Length,
		Help:    "Width of the door, or between the walls: a culvert is 1 to 5 m (3 to 16 ft).",
		initial: 2, allowed: span{0.001, 1000}, usual: span{0.2, 10}, step: 0.2,
	}
	height = &Param{
		Key: "height", Shorthand: "H", Symbol: "H", Name: "height", Group: geometryGroup, Quantity: Length,
		Help:    "Height of the soil, wall or mound: often 2 to 20 m (6 to 65 ft).",
		initial: 6, allowed: span{0.001, 1000}, usual: span{0.5, 30}, step: 0.5,
	}
	surcharge = &Param{
		Key: "surcharge", Shorthand: "q", Symbol: "q", Name: "surcharge", Group: geometryGroup, Quantity: Stress,
		Help:    "Uniform load on the surface: traffic is about 10 to 20 kPa (200 to 400 psf).",
		allowed: span{0, 1e5}, usual: span{0, 200}, step: 5,
	}
	shared = []*Param{phi, delta, gamma, width, height, surcharge}
)

// Shared returns the parameters that all topics share.
func Shared() []*Param { return append([]*Param(nil), shared...) }

// probeDepth declares a probe's depth, which starts at the given fraction of H.
func probeDepth(initial float64, help string) *Param {
	h := func(s Scenario) float64 { return s.stored(height).value }
	return &Param{
		Key: "z", Symbol: "z", Name: "depth", Group: probeGroup, Quantity: Length, Help: help,
		initial: initial, allowed: span{-1e6, 1e6}, follows: &leader{[]string{"H"}, h},
		bounds: func(s Scenario) span { return span{0, h(s)} }, boundsBy: "in the soil, 0 to H",
	}
}

// probeOnArch declares a probe's place across an arch.
func probeOnArch() *Param {
	return &Param{
		Key: "xi", Symbol: "ξ", Name: "across", Group: probeGroup, viewOnly: true,
		Help:    "Place of the probe on the arch, x/(B/2): 0 on the axis, ±1 at the sides.",
		initial: 1, allowed: span{-1, 1}, step: 0.1,
	}
}

func (s Scenario) friction() physics.Friction {
	// Both are held in range, so there is no error.
	f, _ := physics.NewFriction(physics.Degrees(s.get(phi)), physics.Degrees(s.get(delta)))
	return f
}

func (s Scenario) fill() physics.Fill {
	return physics.Fill{Height: s.get(height), UnitWeight: s.get(gamma), Surcharge: s.get(surcharge)}
}
