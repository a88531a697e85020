package wall

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"soilarch/model/internal/sheet"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

// Work writes what a student would hand in: each layer's K, the stresses at each corner, and a table of areas.
func (c *wallCase) Work(w *sheet.Sheet) {
	if arches(c.Inputs) {
		c.workArching(w)
		return
	}
	w.Let("β", c.problem.Slope.Degrees(), unit.Angle)
	w.Let("θ", c.problem.Batter.Degrees(), unit.Angle)
	w.Let("H", c.pressure.Height(), unit.Length)
	if c.problem.Kh != 0 {
		w.Step("Tilt of the weight in the earthquake", "ψ = atan({kh}/(1 − {kv}))", c.problem.Limit(0).Tilt.Degrees(), unit.Angle, "")
	}
	for i, l := range layers(c.Inputs) {
		layerSheet{c, w, i}.coefficient(l)
	}
	for i, b := range c.pressure.Bands {
		c.workBand(w, i, b)
	}
	c.workAreas(w)
	c.workVertical(w)
	c.workResultant(w)
	c.workProbe(w)
	c.assume(w)
}

func (c *wallCase) at(z float64) string { return "At z = " + c.Show(z, unit.Length) }

// spread is the factor by which a slope and a batter together deepen the soil over the wall.
func (c *wallCase) spread(operator string) string {
	return because(c.problem.Slope.Degrees() != 0 && c.problem.Batter.Degrees() != 0, operator+"(1 + tan({θ})·tan({β}))")
}

func (c *wallCase) workBand(w *sheet.Sheet, n int, b physics.Band) {
	s, layer := layerSheet{c, w, b.Top.Stratum}, c.problem.Strata[b.Top.Stratum].Layer
	if n == 0 {
		w.Step("At the top, the effective vertical stress", "σ'v = {q}"+c.spread("/"), b.Top.Effective, unit.Stress, "")
		c.workWater(w, b.Top)
	}
	if n == 0 || c.pressure.Bands[n-1].Bottom.Stratum != s.i {
		s.horizontalStress(b.Top)
	}
	weight := "{γ#}"
	w.Let(c.numbered("γ", s.i), layer.UnitWeight, unit.UnitWeight)
	if b.Top.Depth+1e-9 >= c.problem.Water.Depth {
		weight = "({γsat#} − {γw})"
		w.Let(c.numbered("γsat", s.i), layer.Saturated, unit.UnitWeight)
	}
	w.Let("Δz", b.Bottom.Depth-b.Top.Depth, unit.Length)
	w.Let("σ'v above", b.Top.Effective, unit.Stress)
	title := c.at(b.Bottom.Depth) + ", the effective vertical stress"
	w.Step(title, strings.ReplaceAll("σ'v = {σ'v above} + "+weight+"·{Δz}", "#", c.numbered("", s.i)), b.Bottom.Effective, unit.Stress, "")
	s.horizontalStress(b.Bottom)
	c.workWater(w, b.Bottom)
	if b.Cracked && b.Bottom.Depth == c.pressure.CrackDepth {
		s.crackDepth(b)
	}
}

func (s layerSheet) crackDepth(b physics.Band) {
	formula := "zc = " + s.w.Number(b.Bottom.Depth, unit.Length)
	if dry := b.Bottom.Depth <= s.problem.Water.Depth; dry && b.Top.Depth == 0 && b.Bottom.Uncracked > -1e-9 && s.problem.Theory != physics.Exact &&
		s.problem.Slope.Degrees() == 0 && s.problem.Batter.Degrees() == 0 && s.problem.Kv == 0 {
		formula = "zc = (2·{c#}/√({K#}) − {q})/{γ#}"
	}
	s.step("Depth of the tension crack", formula, b.Bottom.Depth, unit.Length, "")
}

func (c *wallCase) workWater(w *sheet.Sheet, o physics.Ordinate) {
	w.Let("z", o.Depth, unit.Length)
	if pore := c.problem.Water.UnitWeight * (o.Depth - c.problem.Water.Depth); o.Water > max(pore, 0)*(1+1e-9) {
		w.Step("The water in the crack", "u = {γw}·{z}", o.Water, unit.Stress, "")
	} else if o.Water > 0 {
		w.Step("The pore pressure", "u = {γw}·({z} − {zw})", o.Water, unit.Stress, "")
	}
}

func (s layerSheet) horizontalStress(o physics.Ordinate) {
	cohesive, formula := s.problem.Strata[s.i].Cohesion > 0 && !s.resting(), s.horizontal()+"·{σ'v}"+because(s.problem.Kv != 0, "·(1 − {kv})")
	switch {
	case s.resting():
	case s.pressure.Laws[s.i].Curved:
		const w = "{σ'v}·cos²({β})"
		weight := w + s.spread("·")
		formula = "(2·(" + weight + " + {c#}·sin({φ#})·cos({φ#}) ∓ √((" + weight + ")²·(1 − cos²({φ#})/cos²({β})) + " + weight + "·{c#}·sin(2·{φ#}) + ({c#}·cos({φ#}))²))/cos²({φ#}) − {σ'v}" +
			s.spread("·") + ")·cos²({β})" + s.spread("·")
	case s.problem.Theory == physics.Exact:
		if s.problem.Surcharge > 0 {
			formula = s.horizontal() + "·({σ'v} − {q}" + s.spread("/") + ") + {Kq#}·{q}" + s.spread("/")
		}
		formula += because(cohesive, because(s.pressure.Laws[s.i].Cohesion.Horizontal < 0, " − {Kc#}·{c#}")+because(s.pressure.Laws[s.i].Cohesion.Horizontal >= 0, " + {Kc#}·{c#}"))
	case s.problem.Theory == physics.Rankine:
		formula += because(cohesive, " ∓ 2·{c#}·√("+s.horizontal()+")")
	default:
		formula += because(cohesive, " ∓ 2·{c#}·√({K#})"+because(s.horizontal() != "{K#}", "·cos({ι#})"))
	}
	if math.Abs(o.Uncracked) < 1e-9 {
		o.Uncracked = 0
	}
	s.step("The soil's pressure there"+because(o.Uncracked < 0 && o.Soil.Horizontal == 0, ", a pull that is dropped"), "σ'h = "+formula, o.Uncracked, unit.Stress, "")
}

// An area is a part of the diagram.
type area struct {
	name          string
	force, moment float64
}

// areas cuts a diagram into rectangles and triangles.
func (c *wallCase) areas(p physics.Pressure) []area {
	var list []area
	for _, b := range p.Bands {
		tall, foot := b.Bottom.Depth-b.Top.Depth, p.Height()-b.Bottom.Depth
		between := " to " + unit.Short(c.Units().FromSI(b.Bottom.Depth, unit.Length), 3)
		cut := func(name string, top, bottom float64) {
			block, wedge := top*tall, (bottom-top)*tall/2
			list = append(list, area{name + " block" + between, block, block * (foot + tall/2)}, area{name + " triangle" + between, wedge, wedge * (foot + tall/3)})
		}
		if p.Laws[b.Top.Stratum].Curved {
			list = append(list, area{"soil curve" + between, b.Soil.Horizontal, b.SoilMoment})
		} else {
			cut("soil", b.Top.Soil.Horizontal, b.Bottom.Soil.Horizontal)
		}
		cut("water", b.Top.Water, b.Bottom.Water)
	}
	return slices.DeleteFunc(list, func(a area) bool { return math.Abs(a.force) < 1e-9 })
}

func (c *wallCase) workAreas(w *sheet.Sheet) {
	u, list, title := c.Units(), c.areas(c.pressure), "Areas of the diagram, and their moments about the base"
	if still := c.problem; c.pressure.Increment != 0 {
		still.Kh, still.Kv = 0, 0
		if p, err := still.Pressure(); err == nil {
			list = append(c.areas(p), area{"earthquake", c.pressure.Increment, c.pressure.Increment * physics.IncrementHeight * p.Height()})
			title = "Areas of the diagram without the earthquake, and what that adds at 0.6 H [Seed and Whitman]"
		}
	}
	rows := [][]string{{"part", "force", "arm", "moment"}, {"", u.Unit(unit.LineForce), u.Unit(unit.Length), u.Unit(unit.Moment)}}
	var forces, moments, water []string
	for _, a := range list {
		rows = append(rows, []string{a.name, unit.Rounded(u.FromSI(a.force, unit.LineForce)), unit.Short(u.FromSI(a.moment/a.force, unit.Length), 3), unit.Rounded(u.FromSI(a.moment, unit.Moment))})
		forces, moments = append(forces, w.Number(a.force, unit.LineForce)), append(moments, w.Number(a.moment, unit.Moment))
	}
	for _, a := range c.areas(c.pressure) { // an earthquake changes how deep a flooded crack is
		if strings.HasPrefix(a.name, "water") {
			water = append(water, w.Number(a.force, unit.LineForce))
		}
	}
	if len(list) > 0 {
		w.Table(title, rows)
	}
	w.Step("Horizontal thrust", "P = "+sum(forces), c.thrust.Horizontal, unit.LineForce, "")
	if waterless(c.Inputs) == "" {
		w.Step("The water's part of it", "Pw = "+sum(water), c.pressure.Water, unit.LineForce, "")
	}
	w.Step("Its moment about the base", "M = "+sum(moments), c.pressure.Moment, unit.Moment, "")
	w.Step("Its height above the base", "h = {M}/{P}", c.thrustHeight, unit.Length, "")
	if uncracked(c.Inputs) == "" && c.pressure.CrackDepth == 0 {
		w.Step("The soil pushes from the top down, so no crack opens", "zc = 0", 0, unit.Length, "")
	}
}

func sum(terms []string) string {
	return cmp.Or(strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "− "), "0")
}

func (c *wallCase) workVertical(w *sheet.Sheet) {
	var terms []string
	for _, b := range c.pressure.Bands {
		law := c.pressure.Laws[b.Top.Stratum]
		if lean := b.Soil.Horizontal * law.Weight.Inclination.Tan(); math.Abs(b.Soil.Vertical) < 1e-9 {
			continue
		} else if math.Abs(lean/b.Soil.Vertical-1) < 1e-9 && !math.IsNaN(law.Weight.K) {
			terms = append(terms, w.Number(b.Soil.Horizontal, unit.LineForce)+"·tan({"+c.numbered("ι", b.Top.Stratum)+"})")
		} else {
			terms = append(terms, w.Number(b.Soil.Vertical, unit.LineForce))
		}
	}
	if c.pressure.Water > 0 && c.problem.Batter.Degrees() != 0 {
		terms = append(terms, "{Pw}·tan({θ})")
	}
	w.Step("Downward force on the wall", "V = "+sum(terms), c.thrust.Vertical, unit.LineForce, "")
}

func (c *wallCase) workResultant(w *sheet.Sheet) {
	w.Step("Resultant", "R = √({P}² + {V}²)", c.resultant(), unit.LineForce, "")
}

func (c *wallCase) workProbe(w *sheet.Sheet) {
	w.Let("σ'h", c.probe.Soil.Horizontal, unit.Stress)
	w.Let("u", c.probe.Water, unit.Stress)
	w.Step("Pressure at the probe, read from the diagram at z = "+c.Show(c.probe.Depth, unit.Length), "σh = {σ'h} + {u}", c.probe.Horizontal(), unit.Stress, "")
}

func (c *wallCase) assume(w *sheet.Sheet) {
	if c.resting() {
		w.Assume("The wall has not moved, and the ground is level.")
	} else {
		w.Assume("The wall has moved far enough for all the soil beside it to fail.", [...]string{
			physics.Rankine:  "The stress is that of an endless slope, which the wall does not disturb: its friction is ignored.",
			physics.Coulomb:  "A rigid wedge slides on one plane, and the force lies at δ to the wall's normal.",
			physics.Eurocode: "The slip lines are the spirals of weightless soil, and the force lies at δ to the wall's normal.",
			physics.Exact:    "Equilibrium and Mohr–Coulomb hold at every point, and the force lies at δ to the wall's normal.",
		}[c.problem.Theory])
	}
	if layered(c.Inputs) {
		w.Assume("Each layer has the K that it would have alone, and those above are only a load on it.")
	}
	if c.pressure.Water > 0 {
		w.Assume("The water is still, and acts on this side of the wall only.")
	}
}
