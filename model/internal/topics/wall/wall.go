// Package wall is the pressure on a retaining wall.
package wall

import (
	"math"

	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/topic"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

// Topic declares the topic.
var Topic = &topic.Topic{
	Name:  "wall",
	About: "earth pressure on a retaining wall, by arching, the classical theories or the exact one",
	Source: "Arching after Paik and Salgado (2003), Estimation of active earth pressure against rigid retaining walls considering arching effects; " +
		"Rankine; Coulomb; Mononobe and Okabe; EN 1997-1, Annex C; Sokolovskii (1965)",
	Uses: []*param.Param{param.Phi, param.Delta, param.Gamma, param.Height, param.Surcharge}, Ignores: ignores, Strongest: strongest, Implies: implies,
	Params: []*param.Param{theory, state, layerList, waterTable, waterWeight, cohesion, crack, ocr, slope, batter, quakeAcross, quakeUp, wallDepth},
	Down:   wallDepth, Analyse: analyse,
	Entrances: []topic.Entrance{entrance("rankine", theory), entrance("coulomb", theory), entrance("eurocode", theory), entrance("passive", state)},
	Outputs: []topic.Output{
		{
			Key: "thrust", Label: "thrust", Help: "horizontal force on the wall, with the water's", Quantity: unit.LineForce,
			Value: topic.On(func(c *wallCase) float64 { return c.thrust.Horizontal }),
		},
		{
			Key: "thrust_height", Label: "its height", Help: "height of the thrust above the base", Quantity: unit.Length,
			Value: topic.On(func(c *wallCase) float64 { return c.thrustHeight }),
		},
		{
			Key: "sigma_h", Symbol: "σh", Label: "σh at probe", Help: "horizontal pressure on the wall at z", Quantity: unit.Stress,
			Value: topic.On(func(c *wallCase) float64 { return c.probe.Horizontal() }),
		},
		{
			Key: "k_arching", Symbol: "K", Label: "K arching", Help: "σh at the wall over the mean σv", Unless: classical,
			Value: topic.On(func(c *wallCase) float64 { return c.arch.Coefficient() }),
		},
		{
			Key: "ka_rankine", Label: "Ka Rankine", Help: "Rankine's active coefficient", Unless: classical,
			Value: topic.On(func(c *wallCase) float64 { return c.friction().RankineActive() }),
		},
		{
			Key: "ka_coulomb", Label: "Ka Coulomb", Help: "Coulomb's active coefficient, for a thrust inclined at δ", Unless: classical,
			Value: topic.On(func(c *wallCase) float64 { return c.friction().CoulombActive() }),
		},
		{
			Key: "resultant", Label: "resultant", Help: "the whole force, which books mostly quote", Quantity: unit.LineForce, Since: param.Second,
			Value: topic.On((*wallCase).resultant),
		},
		{
			Key: "thrust_vertical", Label: "vertical", Help: "downward force on the wall", Quantity: unit.LineForce, Since: param.Second,
			Value: topic.On(func(c *wallCase) float64 { return c.thrust.Vertical }),
		},
		{
			Key: "k", Label: "K at probe", Help: "K of the layer at z: a dry, uniform soil's resultant is KγH²/2", Since: param.Second, Quiet: arches,
			Value: topic.On(func(c *wallCase) float64 { return c.k }),
		},
		{
			Key: "thrust_water", Label: "from water", Help: "the water's part of the thrust", Quantity: unit.LineForce, Since: param.Second,
			Quiet: func(in param.Inputs) bool { return waterless(in) != "" }, Value: topic.On(func(c *wallCase) float64 { return c.pressure.Water }),
		},
		{
			Key: "crack_depth", Label: "crack depth", Help: "how far down from the top the soil would pull", Quantity: unit.Length, Since: param.Second,
			Quiet: func(in param.Inputs) bool { return uncracked(in) != "" }, Value: topic.On(func(c *wallCase) float64 { return c.pressure.CrackDepth }),
		},
	},
	Figures: []topic.Figure{
		{Name: "pressure", Title: "Active pressure against depth", Draw: topic.On((*wallCase).pressureFigure)},
		{Name: "thrust", Title: "Horizontal thrust against δ", Draw: topic.On((*wallCase).thrustFigure)},
		{Name: "height", Title: "Height of the thrust against δ", Draw: topic.On((*wallCase).heightFigure)},
		soil.MohrFigure(topic.On((*wallCase).mohrFigure)),
		soil.SceneFigure("A wall holds back soil", topic.On((*wallCase).scene)),
		{Name: "wedges", Title: "Trial wedges, and Coulomb's", Draw: topic.On((*wallCase).wedgesFigure)},
		{Name: "slip-lines", Title: "Exact slip lines and Coulomb's plane", Draw: topic.On((*wallCase).netFigure)},
	},
}

func entrance(name string, p *param.Param) topic.Entrance {
	return topic.Entrance{Name: name, Values: []topic.Value{topic.Set(p, name)}}
}

type wallCase struct {
	param.Inputs
	problem  physics.RetainingWall // under arching, the same wall for the other theories
	arch     physics.Wall          // under arching
	pressure physics.Pressure      // under the others

	thrust          physics.Force
	thrustHeight, k float64
	probe           physics.Ordinate
}

func analyse(in param.Inputs) (topic.Analysis, error) {
	c := &wallCase{Inputs: in}
	if arches(in) {
		return c, c.analyseArching()
	}
	strata, err := readStrata(in)
	if err != nil {
		return nil, err
	}
	c.problem = physics.RetainingWall{
		Theory: theoryOf(in), State: stateOf(in), Crack: physics.Crack(in.Get(crack)), Strata: strata, Surcharge: in.Get(param.Surcharge),
		Water: physics.Water{Depth: in.Get(waterTable), UnitWeight: in.Get(waterWeight)},
		Slope: physics.Degrees(get(in, slope)), Batter: physics.Degrees(get(in, batter)), Kh: get(in, quakeAcross), Kv: get(in, quakeUp),
	}
	if c.pressure, err = c.problem.Pressure(); err != nil {
		return nil, err
	}
	c.thrust, c.thrustHeight = c.pressure.Thrust, heightOf(c.pressure)
	c.probe, err = c.pressure.At(in.Get(wallDepth))
	c.k = c.pressure.Laws[c.probe.Stratum].Weight.K
	return c, err
}

// heightOf is NaN where the pushes and the pulls cancel.
func heightOf(p physics.Pressure) float64 {
	if math.Abs(p.Thrust.Horizontal*p.Height()) <= 1e-9*math.Abs(p.Moment) {
		return math.NaN()
	}
	return p.Moment / p.Thrust.Horizontal
}

// friction returns that of the layer at the probe.
func (c *wallCase) friction() physics.Friction { return c.problem.Strata[c.probe.Stratum].Friction }

func (c *wallCase) resultant() float64 { return math.Hypot(c.thrust.Horizontal, c.thrust.Vertical) }

func (c *wallCase) passive() bool { return c.problem.State == physics.Passive }

func (c *wallCase) resting() bool { return c.problem.State == physics.AtRest }
