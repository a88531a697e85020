// Package wall is the pressure on a retaining wall.
package wall

import (
	"fmt"

	"soilarch/model/internal/param"
	"soilarch/model/internal/sheet"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/topic"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

var wallDepth = soil.ProbeDepth("Depth of the probe on the wall, where σh is reported.", soil.DepthRules(0.5))

// Topic declares the topic.
var Topic = &topic.Topic{
	Name:   "wall",
	About:  "active pressure with arching on a rough wall that slides away",
	Source: "After Paik and Salgado (2003), Estimation of active earth pressure against rigid retaining walls considering arching effects",
	Uses:   []*param.Param{param.Phi, param.Delta, param.Gamma, param.Height, param.Surcharge}, Params: []*param.Param{wallDepth}, Down: wallDepth, Analyse: analyse,
	Outputs: []topic.Output{
		{
			Key: "thrust", Label: "thrust", Help: "horizontal force on the wall", Quantity: unit.LineForce,
			Value: topic.On(func(c *wallCase) float64 { return c.wall.Thrust() }),
		},
		{
			Key: "thrust_height", Label: "its height", Help: "height of the thrust above the base", Quantity: unit.Length,
			Value: topic.On(func(c *wallCase) float64 { return c.wall.ThrustHeight() }),
		},
		{
			Key: "sigma_h", Symbol: "σh", Label: "σh at probe", Help: "pressure on the wall at z", Quantity: unit.Stress,
			Value: topic.On(func(c *wallCase) float64 { return c.atProbe().X }),
		},
		{
			Key: "k_arching", Symbol: "K", Label: "K arching", Help: "σh at the wall over the mean σv",
			Value: topic.On(func(c *wallCase) float64 { return c.wall.Coefficient() }),
		},
		{
			Key: "ka_rankine", Label: "Ka Rankine", Help: "Rankine's active coefficient",
			Value: topic.On(func(c *wallCase) float64 { return c.friction.RankineActive() }),
		},
		{
			Key: "ka_coulomb", Label: "Ka Coulomb", Help: "Coulomb's active coefficient, for a thrust inclined at δ",
			Value: topic.On(func(c *wallCase) float64 { return c.friction.CoulombActive() }),
		},
	},
	Figures: []topic.Figure{
		{Name: "pressure", Title: "Active pressure against depth", Draw: topic.On((*wallCase).pressureFigure)},
		{Name: "thrust", Title: "Horizontal thrust against δ", Draw: topic.On((*wallCase).thrustFigure)},
		{Name: "height", Title: "Height of the thrust against δ", Draw: topic.On((*wallCase).heightFigure)},
		soil.MohrFigure(topic.On((*wallCase).mohrFigure)),
		soil.SceneFigure("A wall holds back soil", topic.On((*wallCase).scene)),
	},
}

type wallCase struct {
	param.Inputs
	friction physics.Friction
	fill     physics.Fill
	wall     physics.Wall
}

func analyse(in param.Inputs) (topic.Analysis, error) {
	f, err := soil.Friction(in)
	if err != nil {
		return nil, err
	}
	c := &wallCase{Inputs: in, friction: f, fill: soil.Fill(in)}
	c.wall, err = physics.NewWall(c.friction, c.fill)
	return c, err
}

func (c *wallCase) atProbe() physics.Stress { return soil.StressOrGap(c.wall.At(c.Get(wallDepth))) }

func (c *wallCase) Summary() string {
	if c.wall.Exponent() == 0 {
		return "A smooth wall lets no arch form: this is Rankine's pressure."
	}
	h := c.fill.Height
	return fmt.Sprintf("Arching lifts the thrust to %.2f H above the base, from Rankine's %.2f H.", c.wall.ThrustHeight()/h, c.fill.Geostatic(h/3)/c.fill.Geostatic(h/2)/2)
}

func (c *wallCase) Notes() []string { return nil }

func (c *wallCase) Work(w *sheet.Sheet) {
	f, wall := c.friction, c.wall
	soil.WorkPassive(w, f, "N")
	soil.WorkOmega(w, f)
	w.Step("Angle of σ1 to the horizontal at the wall", "α' = 90° − ({ω} − {δ})/2", f.ActiveInclination().Degrees(), unit.Angle, "da Silva et al., Eq. 10")
	w.Step("σh at the wall over the mean σv", "K = 3·({N}·cos²({α'}) + sin²({α'}))/(3·{N} − ({N} − 1)·cos²({α'}))", wall.Coefficient(), unit.Ratio, "Paik and Salgado")
	w.Step("Exponent of the pressure", "m = {K}·tan({δ})·√({N})", wall.Exponent(), unit.Ratio, "")
	w.Step("Height of the probe over H", "r = 1 − {z}/{H}", 1-c.Get(wallDepth)/c.fill.Height, unit.Ratio, "")
	w.Step("Pressure at the probe", "σh = {K}·({γ}·{H}·({r}^{m} − {r})/(1 − {m}) + {q}·{r}^{m})", c.atProbe().X, unit.Stress, "Paik and Salgado")
	w.Step("Horizontal thrust", "P = {K}·{H}·({γ}·{H}/2 + {q})/(1 + {m})", wall.Thrust(), unit.LineForce, "")
	w.Step("Its height above the base", "h = {K}·{H}²·({γ}·{H}/3 + {q})/((2 + {m})·{P})", wall.ThrustHeight(), unit.Length, "")
	soil.WorkActive(w, f)
	soil.WorkCoulombActive(w, f)
	w.Assume(
		"The fill is dry, level, uniform and without cohesion, behind a vertical wall that slides away.",
		"A plane slip surface rises from the heel at 45° + φ/2, and the wedge above it is at failure.",
		"σ3 follows a circular arc between the wall and that plane.",
	)
}
