package trapdoor

import (
	"soilarch/model/internal/sheet"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

func (c *trapdoorCase) Work(w *sheet.Sheet) {
	f, door := c.friction, c.door
	b := "{B}"
	if !c.IsDefault(doorMu) {
		w.Step("Friction angle on the sides", "δ = atan({μ})", f.Delta().Degrees(), unit.Angle, "")
	}
	if !c.IsDefault(tunnelHeight) {
		b = "{B'}"
		w.Step("Width of the prism over the tunnel", "B' = {B} + 2·{ht}·tan(45° − {φ}/2)", c.opening.Width, unit.Length, "Terzaghi")
	}
	soil.WorkPassive(w, f, "N")
	soil.WorkOmega(w, f)
	w.Step("Angle of σ1 to the horizontal at the slip plane", "θ = ({ω} + {δ})/2", f.PassiveInclination().Degrees(), unit.Angle, "Eq. 10")
	w.Step("σh at the slip plane over the mean σv", soil.AverageFormula, f.Average(), unit.Ratio, "Eq. 14")
	if m, ok := c.method(); ok {
		w.Step("K in use", m.formula, c.k, unit.Ratio, m.author)
	}
	sides, area := "4", b+"²"
	switch c.opening.Shape {
	case physics.Strip:
		sides, area = "2", b
	case physics.Circle:
		area = "π·" + b + "²/4"
	case physics.Square:
	}
	w.Step("Rate at which the sides take up load", "λ = "+sides+"·{K}·tan({δ})/"+b, door.Decay(), unit.PerLength, "Eq. 1")
	vertical := func(z string) string {
		if door.Decay() == 0 {
			return "{γ}·{" + z + "} + {q}"
		}
		return "{γ}·(1 − exp(−{λ}·{" + z + "}))/{λ} + {q}·exp(−{λ}·{" + z + "})"
	}
	w.Step("Vertical stress on the door", "σv = "+vertical("H"), door.DoorPressure(), unit.Stress, "Eq. 2")
	w.Step("Normal stress on the slip planes", "σh = {K}·{σv}", door.SidePressure(), unit.Stress, "")
	w.Step("Geostatic stress", "σ0 = {γ}·{H} + {q}", c.fill.Geostatic(c.fill.Height), unit.Stress, "")
	w.Step("Arching ratio", "ratio = {σv}/{σ0}", door.ArchingRatio(), unit.Ratio, "")
	w.Step("Load on the door", "P = {σv}·"+area, door.Load(), loadQuantity(c.Inputs), "")
	at := c.atProbe()
	w.Step("Mean vertical stress at the probe's depth", "σz = "+vertical("z"), c.atDepth, unit.Stress, "Eq. 2")
	w.Step("Major principal stress there", "σ1 = 3·{N}·{σz}/(3 + ({N} − 1)·sin²({θ}))", at.Stress.Major(), unit.Stress, "Eq. 13")
	w.Step("Its slope on the circular arch", "ψ = asin({ξ}·sin({θ}))", at.Inclination.Degrees(), unit.Angle, "")
	w.Step("Weight that the sides carry", "S = ({σ0} − {σv})·"+area, door.SideLoad(), loadQuantity(c.Inputs), "")
	if door.Decay() == 0 {
		w.Step("Thrust on one side", "T = {K}·{H}·({γ}·{H}/2 + {q})", door.SideThrust(), unit.LineForce, "")
	} else {
		w.Step("Thrust on one side", "T = {K}·({σ0} − {σv})/{λ}", door.SideThrust(), unit.LineForce, "")
	}
	if least := door.WedgePressure(false); c.opening.Shape == physics.Strip && 2*c.fill.Height*f.Phi().Tan() > c.opening.Width {
		w.Step("Least pressure: a closed wedge", "σmin = {γ}·"+b+"/(4·tan({φ}))", least, unit.Stress, "limit analysis")
	} else if c.opening.Shape == physics.Strip {
		w.Step("Least pressure: a wedge that reaches the surface", "σmin = {σ0} − ({σ0} + {q})·{H}·tan({φ})/"+b, least, unit.Stress, "limit analysis")
	}
	w.Assume(
		"The soil is dry, uniform and without cohesion.",
		"The door has yielded enough for vertical slip planes to reach the surface.",
		"The soil in the prism is at failure, with σ1 horizontal on the axis.",
		"σ1 follows a circular arc, and keeps its size along it.",
	)
}
