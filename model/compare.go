package model

import (
	"fmt"
	"strconv"

	"soilarch/physics"
)

// A coefficient is one of the K values that the compare topic sets side by side.
type coefficient struct {
	key, label, applies string
	large               bool // whether it needs a log axis
	k                   func(physics.Friction) float64
}

// coefficients are in the order of the results: the best known first.
var coefficients = []coefficient{
	{"ka_rankine", "Ka Rankine", "smooth wall moving away", false, physics.Friction.RankineActive},
	{"k0_jaky", "K0 Jaky", "at rest, never unloaded", false, physics.Friction.Jaky},
	{"kp_rankine", "Kp Rankine", "smooth wall pushing in", true, physics.Friction.RankinePassive},
	{"k_ave", "K_ave", "slip plane over a trapdoor", true, physics.Friction.Average},
	{"ka_coulomb", "Ka Coulomb", "rough wall moving away", false, physics.Friction.CoulombActive},
	{"kp_coulomb", "Kp Coulomb", "rough wall pushing, δ ≤ φ/3", true, func(f physics.Friction) float64 { return orUndefined(f.CoulombPassive()) }},
	{"k0_jaky_1944", "K0 1944", "axis of Jaky's sand wedge", false, physics.Friction.Jaky1944},
	{"k_krynine", "Krynine", "on a vertical slip plane", false, physics.Friction.Krynine},
	{"k_handy", "Handy", "silo or trench, sagging arch", false, physics.Friction.Handy},
}

var compare = &Topic{
	Name:   "compare",
	About:  "every coefficient of lateral pressure, side by side",
	Source: "Rankine; Coulomb; Jaky (1944, 1948); Krynine (1945); Handy (1985); da Silva, Elshafie and Madabhushi",
	uses:   []*Param{phi, delta}, outputs: coefficientOutputs(),
	analyse: func(s Scenario) (analysis, error) { return &compareCase{s, s.friction()}, nil },
	figures: []FigureInfo{
		{Name: "all", Title: "Every K against φ, on a log axis", draw: on((*compareCase).allFigure)},
		{Name: "active", Title: "Active and at-rest K against φ", draw: on((*compareCase).activeFigure)},
		{Name: "table", Title: "Which K applies when", draw: on((*compareCase).tableFigure)},
	},
}

func coefficientOutputs() []*Output {
	var outputs []*Output
	for _, k := range coefficients {
		outputs = append(outputs, &Output{
			Key: k.key, Label: k.label, Help: k.applies, value: on(func(c *compareCase) float64 { return k.k(c.friction) }),
		})
	}
	return outputs
}

type compareCase struct {
	Scenario
	friction physics.Friction
}

func (c *compareCase) summary() string {
	f := c.friction
	if f.Phi().Degrees() == 0 {
		return "Without friction the soil is a fluid, and its pressure is the same all round."
	}
	return fmt.Sprintf("The same soil resists a wall %s times harder than it pushes one (Kp/Ka).", Short(f.RankinePassive()/f.RankineActive(), 3))
}

func (c *compareCase) notes() []string { return coulombNotes(c.friction) }

func (c *compareCase) work(w *sheet) {
	f := c.friction
	w.active(f)
	w.passive(f, "N")
	w.step("At rest", "K0 = 1 − sin({φ})", f.Jaky(), Ratio, "Jaky, 1948")
	w.step("At rest, as first derived", "K0 = (1 + 2/3·sin({φ}))·{Ka}", f.Jaky1944(), Ratio, "Jaky, 1944")
	w.step("On a vertical slip plane", "K = "+krynineFormula, f.Krynine(), Ratio, "Krynine")
	w.step("Beside a sagging arch", "K = "+handyFormula, f.Handy(), Ratio, "Handy")
	w.omega(f)
	w.step("Angle of σ1 at a trapdoor's slip plane", "θ = ({ω} + {δ})/2", f.PassiveInclination().Degrees(), Angle, "da Silva et al., Eq. 10")
	w.step("Over a trapdoor", averageFormula, f.Average(), Ratio, "da Silva et al., Eq. 14")
	w.coulombActive(f)
	w.coulombPassive(f)
	w.assume(
		"The soil has no cohesion and a level surface, and the wall or plane is vertical.",
		"Coulomb's coefficients give a thrust inclined at δ. The others give a horizontal stress.",
	)
}

// chart draws the coefficients against φ, with δ as it is set: fixed, or following φ.
func (c *compareCase) chart(y Axis) Figure {
	f := Figure{Form: Curves, X: phiAxis(), Y: y, Caption: c.deltaName()}
	frictions := make([]physics.Friction, samples+1)
	for i := range frictions {
		frictions[i] = c.with(phi, phi.allowed.at(float64(i)/samples)).friction()
	}
	f.add(line("now", guidePen, Point{c.get(phi), y.Min}, Point{c.get(phi), y.Max}))
	for i, k := range coefficients {
		if k.large && !y.Log {
			continue
		}
		points := make([]Point, len(frictions))
		for j, at := range frictions {
			points[j] = Point{at.Phi().Degrees(), k.k(at)}
		}
		hue := [...]Hue{Blue, Green, Blue, Gold, Orange, Orange, Green, Purple, Purple}[i]
		stroke := [...]Stroke{Solid, Solid, Solid, Solid, Dashed, Dashed, Dotted, Solid, Dotted}[i]
		f.add(subject(k.label, Pen{Stroke: stroke, Hue: hue}, points...).tagged(strconv.Itoa(i+1), 0.5+0.11*float64(i%5)))
		f.Y.keys = append(f.Y.keys, k.key)
	}
	return f
}

func (c *compareCase) allFigure() Figure {
	y := axis("K", Ratio, 0.07, 20).fixed()
	y.Log = true
	return c.chart(y)
}

func (c *compareCase) activeFigure() Figure { return c.chart(axis("K", Ratio, 0, 1.06).fixed()) }

func (c *compareCase) tableFigure() Figure {
	f := Figure{Form: Listing, Caption: fmt.Sprintf("at φ = %v and δ = %v", c.friction.Phi(), c.friction.Delta())}
	f.Rows = [][]string{{"", "K", "applies to"}}
	for _, k := range coefficients {
		value := "none"
		if v := k.k(c.friction); finite(v) {
			value = Rounded(v)
		}
		f.Rows = append(f.Rows, []string{k.label, value, k.applies})
	}
	return f
}
