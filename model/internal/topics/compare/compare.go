// Package compare sets the coefficients of lateral pressure side by side.
package compare

import (
	"fmt"

	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/sheet"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/topic"
	"soilarch/model/internal/unit"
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
	{"kp_coulomb", "Kp Coulomb", "rough wall pushing, δ ≤ φ/3", true, func(f physics.Friction) float64 { return numeric.OrNaN(f.CoulombPassive()) }},
	{"k0_jaky_1944", "K0 1944", "axis of Jaky's sand wedge", false, physics.Friction.Jaky1944},
	{"k_krynine", "Krynine", "on a vertical slip plane", false, physics.Friction.Krynine},
	{"k_handy", "Handy", "silo or trench, sagging arch", false, physics.Friction.Handy},
}

var front = param.New(param.Param{
	Key: "front", Name: "in front", Group: param.Theory, Kind: param.Choice, Choices: keys(true),
	Help: "The coefficient that stands out in the charts, while the others recede.",
}, param.Rules{Since: param.Second})

// Topic declares the topic.
var Topic = &topic.Topic{
	Name:   "compare",
	About:  "every coefficient of lateral pressure, side by side",
	Source: "Rankine; Coulomb; Jaky (1944, 1948); Krynine (1945); Handy (1985); da Silva, Elshafie and Madabhushi",
	Uses:   []*param.Param{param.Phi, param.Delta}, Params: []*param.Param{front}, Outputs: coefficientOutputs(),
	Analyse: func(in param.Inputs) (topic.Analysis, error) {
		f, err := soil.Friction(in)
		return &compareCase{in, f}, err
	},
	Figures: []topic.Figure{
		{Name: "all", Title: "Every K against φ, on a log axis", Draw: topic.On((*compareCase).allFigure)},
		{Name: "active", Title: "Active and at-rest K against φ", Draw: topic.On((*compareCase).activeFigure)},
		{Name: "table", Title: "Which K applies when", Draw: topic.On((*compareCase).tableFigure)},
	},
}

func coefficientOutputs() []topic.Output {
	var outputs []topic.Output
	for _, k := range coefficients {
		outputs = append(outputs, topic.Output{
			Key: k.key, Label: k.label, Help: k.applies, Value: topic.On(func(c *compareCase) float64 { return k.k(c.friction) }),
		})
	}
	return outputs
}

type compareCase struct {
	param.Inputs
	friction physics.Friction
}

func (c *compareCase) Summary() string {
	f := c.friction
	if f.Phi().Degrees() == 0 {
		return "Without friction the soil is a fluid, and its pressure is the same all round."
	}
	return fmt.Sprintf("The same soil resists a wall %s times harder than it pushes one (Kp/Ka).", unit.Short(f.RankinePassive()/f.RankineActive(), 3))
}

func (c *compareCase) Notes() []string { return soil.CoulombNotes(c.friction) }

func (c *compareCase) Work(w *sheet.Sheet) {
	f := c.friction
	soil.WorkActive(w, f)
	soil.WorkPassive(w, f, "N")
	w.Step("At rest", "K0 = 1 − sin({φ})", f.Jaky(), unit.Ratio, "Jaky, 1948")
	w.Step("At rest, as first derived", "K0 = (1 + 2/3·sin({φ}))·{Ka}", f.Jaky1944(), unit.Ratio, "Jaky, 1944")
	w.Step("On a vertical slip plane", "K = "+soil.KrynineFormula, f.Krynine(), unit.Ratio, "Krynine")
	w.Step("Beside a sagging arch", "K = "+soil.HandyFormula, f.Handy(), unit.Ratio, "Handy")
	soil.WorkOmega(w, f)
	w.Step("Angle of σ1 at a trapdoor's slip plane", "θ = ({ω} + {δ})/2", f.PassiveInclination().Degrees(), unit.Angle, "da Silva et al., Eq. 10")
	w.Step("Over a trapdoor", soil.AverageFormula, f.Average(), unit.Ratio, "da Silva et al., Eq. 14")
	soil.WorkCoulombActive(w, f)
	soil.WorkCoulombPassive(w, f)
	w.Assume(
		"The soil has no cohesion and a level surface, and the wall or plane is vertical.",
		"Coulomb's coefficients give a thrust inclined at δ. The others give a horizontal stress.",
	)
}
