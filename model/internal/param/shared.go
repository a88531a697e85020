package param

import (
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

// The six parameters that all topics share.
var (
	Phi = New(Param{
		Key: "phi", Symbol: "φ", Name: "friction", Group: Soil, Quantity: unit.Angle,
		Help: "Friction angle of the soil: about 30° in loose sand, 40° in dense.",
	}, Rules{
		Initial: 30, Allowed: numeric.Range(0, physics.MaxFrictionDegrees), Step: 1,
		Also: []string{"phi'", "fi", "fi'", "ø", "ø'", "ф", "phi_eff", "friction", "friction angle", "angle of friction", "angle of internal friction", "internal friction angle"},
	})

	Delta = New(Param{
		Key: "delta", Symbol: "δ", Name: "interface", Group: Soil, Quantity: unit.Angle,
		Help: "Friction on the wall or slip plane. Type 20, or 2/3 phi to follow φ.",
	}, Rules{
		Initial: 1, Allowed: numeric.Range(0, 90), Step: 1, Lenient: true, Follows: &Leader{[]string{"φ", "phi", "ϕ"}, Inputs.strongest},
		Bounds: func(in Inputs) numeric.Span { return numeric.Range(0, in.strongest()) }, BoundsBy: "0 to φ",
		Also: []string{"delta'", "wall friction", "wall friction angle", "angle of wall friction", "interface friction", "interface friction angle"},
	})

	Gamma = New(Param{
		Key: "gamma", Symbol: "γ", Name: "weight", Group: Soil, Quantity: unit.UnitWeight,
		Help: "Unit weight of the soil: most lie from 15 to 22 kN/m³ (95 to 140 pcf).",
	}, Rules{
		Initial: 18, Allowed: numeric.Range(0.1, 100), Usual: numeric.Range(10, 25), Step: 0.5,
		Also: []string{"gama", "unit weight", "bulk unit weight", "dry unit weight", "gamma_d", "density", "bulk density", "dry density", "rho", "ρ"},
	})

	Width = New(Param{
		Key: "width", Shorthand: "B", Symbol: "B", Name: "width", Group: Geometry, Quantity: unit.Length,
		Help: "Width of the door, or between the walls: a culvert is 1 to 5 m (3 to 16 ft).",
	}, Rules{Initial: 2, Allowed: numeric.Range(0.001, 1000), Usual: numeric.Range(0.2, 10), Step: 0.2, Also: []string{"door width", "trench width", "breadth"}})

	Height = New(Param{
		Key: "height", Shorthand: "H", Symbol: "H", Name: "height", Group: Geometry, Quantity: unit.Length,
		Help: "Height of the soil, wall or mound: often 2 to 20 m (6 to 65 ft).",
	}, Rules{
		Initial: 6, Allowed: numeric.Range(0.001, 1000), Usual: numeric.Range(0.5, 30), Step: 0.5,
		Also: []string{"cover", "cover depth", "depth of cover", "soil height", "fill height", "wall height", "depth"},
	})

	Surcharge = New(Param{
		Key: "surcharge", Shorthand: "q", Symbol: "q", Name: "surcharge", Group: Geometry, Quantity: unit.Stress,
		Help: "Uniform load on the surface: traffic is about 10 to 20 kPa (200 to 400 psf).",
	}, Rules{Allowed: numeric.Range(0, 1e5), Usual: numeric.Range(0, 200), Step: 5, Also: []string{"q0", "surface load"}})
)

// Shared lists them in the order of the form.
var Shared = []*Param{Phi, Delta, Gamma, Width, Height, Surcharge}
