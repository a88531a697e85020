package model

import (
	"fmt"
	"math"

	"soilarch/physics"
)

var (
	poisson = &Param{
		Key: "nu", Symbol: "ν", Name: "Poisson", Group: theoryGroup,
		Help:    "Poisson's ratio: about 0.2 to 0.35 in drained soil, and 0.5 in a fluid.",
		initial: 0.3, allowed: span{0, 0.5}, step: 0.01,
	}
	lateralStrain = &Param{
		Key: "strain", Symbol: "ε", Name: "strain", Group: theoryGroup,
		Help:    "Lateral strain: positive as a wall moves away, negative as it pushes.",
		allowed: span{-0.1, 0.1}, usual: span{-0.01, 0.01}, step: 0.0002,
	}
	young = &Param{
		Key: "young", Symbol: "E", Name: "modulus", Group: theoryGroup, Quantity: Stress,
		Help:    "Young's modulus, which turns the strain into stress: 10 to 80 MPa in sand.",
		initial: 20000, allowed: span{1, 1e8}, usual: span{1000, 1e5}, step: 1000,
	}
	submerged = &Param{
		Key: "submerged", Name: "submerged", Group: waterGroup, Kind: Switch, Choices: switchChoices,
		Help: "Whether water fills the pores up to the surface.",
	}
)

var elastic = &Topic{
	Name:   "elastic",
	About:  "lateral stress in a fluid and in elastic soil, dry or under water",
	Source: "The textbook chapter Lateral Stresses (Chapter 31)",
	uses:   []*Param{phi, gamma, height}, params: []*Param{poisson, lateralStrain, young, submerged, waterWeight},
	down: height, analyse: analyseElastic,
	outputs: []*Output{
		{
			Key: "k_eff", Symbol: "K'", Label: "K' effective", Help: "σ'h/σ'v",
			value: on(func(c *elasticCase) float64 { return c.at.K0 }),
		},
		{
			Key: "k_total", Symbol: "K", Label: "K total", Help: "σh/σv",
			value: on(func(c *elasticCase) float64 { return totalRatio(c.at) }),
		},
		{
			Key: "sigma_h", Symbol: "σh", Label: "σh total", Help: "total horizontal stress at depth H", quantity: Stress,
			value: on(func(c *elasticCase) float64 { return c.at.Horizontal }),
		},
		{
			Key: "sigma_v", Symbol: "σv", Label: "σv total", Help: "total vertical stress at depth H", quantity: Stress,
			value: on(func(c *elasticCase) float64 { return c.at.Vertical }),
		},
		{
			Key: "slope_eff", Label: "slope τ/σ'", Help: "slope of the effective stress path; undefined for K' ≤ −1",
			value: on(func(c *elasticCase) float64 { return orUndefined(physics.PathSlope(c.at.K0)) }),
		},
		{
			Key: "slope_total", Label: "slope τ/σ", Help: "slope of the total stress path; undefined for K ≤ −1",
			value: on(func(c *elasticCase) float64 { return orUndefined(physics.PathSlope(totalRatio(c.at))) }),
		},
	},
	figures: []FigureInfo{
		{Name: "poisson", Title: "K against ν", draw: on((*elasticCase).poissonFigure)},
		{Name: "paths", Title: "Effective stress paths for several ν", draw: on((*elasticCase).pathsFigure)},
		{Name: "under-water", Title: "Effective and total paths under water", draw: on((*elasticCase).underWaterFigure)},
		{Name: "total-paths", Title: "Total paths under water for several ν", draw: on((*elasticCase).totalPathsFigure)},
		{Name: "strain", Title: "K' against lateral strain", draw: on((*elasticCase).strainFigure)},
		mohrFigure(on((*elasticCase).mohrFigure)),
	},
}

type elasticCase struct {
	Scenario
	friction physics.Friction
	soil     physics.Elastic
	at       physics.Column
}

func analyseElastic(s Scenario) (analysis, error) {
	c := &elasticCase{Scenario: s, friction: s.friction()}
	c.soil = physics.Elastic{Poisson: s.get(poisson), Young: s.get(young), Strain: s.get(lateralStrain), UnitWeight: s.get(gamma)}
	if s.on(submerged) {
		if err := c.floats(); err != nil {
			return nil, err
		}
		c.soil.Water = s.get(waterWeight)
	}
	var err error
	c.at, err = c.soil.At(s.get(height))
	return c, err
}

func (c *elasticCase) floats() error {
	if c.get(gamma) > c.get(waterWeight)*(1+1e-9) {
		return nil
	}
	return &InputError{gamma.Key, c.units.show(c.get(gamma), UnitWeight), "must be above γw, " + c.units.show(c.get(waterWeight), UnitWeight) + ", or the soil floats"}
}

func totalRatio(c physics.Column) float64 { return c.Horizontal / c.Vertical }

func (c *elasticCase) summary() string {
	switch {
	case c.soil.Poisson == 0.5 && c.soil.Strain == 0:
		return "At ν = 0.5 the soil acts as a fluid: the stress is the same in all directions."
	case c.at.K0 < 0:
		return "This strain would put the soil in tension, which sand cannot carry."
	case c.on(submerged):
		return fmt.Sprintf("The grains pass %s of their load sideways; with the water it is %s.", Percent(c.at.K0), Percent(totalRatio(c.at)))
	}
	return fmt.Sprintf("The soil pushes sideways with %s of the weight above.", Percent(c.at.K0))
}

func (c *elasticCase) notes() []string {
	if f := c.friction; !f.Admits(c.at.K0) {
		return []string{fmt.Sprintf("K' = %s is outside Ka to Kp (%s to %s): the soil would have failed.",
			Short(c.at.K0, 3), Short(f.RankineActive(), 3), Short(f.RankinePassive(), 3))}
	}
	return nil
}

func (c *elasticCase) work(w *sheet) {
	at, effective, pore := c.at, c.at.Effective(), "u = 0"
	if c.on(submerged) {
		pore = "u = {γw}·{H}"
	}
	w.step("Total vertical stress", "σv = {γ}·{H}", at.Vertical, Stress, "Eq. 31.22")
	w.step("Pore pressure", pore, at.Pore, Stress, "Eq. 31.23")
	w.step("Effective vertical stress", "σ'v = {σv} − {u}", effective.Z, Stress, "Eq. 31.24")
	w.step("Effective horizontal stress", "σ'h = ({ν}·{σ'v} − {E}·{ε})/(1 − {ν})", effective.X, Stress, "Eq. 31.21")
	w.step("Total horizontal stress", "σh = {σ'h} + {u}", at.Horizontal, Stress, "Eq. 31.27")
	w.step("Effective coefficient", "K' = {σ'h}/{σ'v}", at.K0, Ratio, "Eq. 31.26")
	w.step("Total coefficient", "K = {σh}/{σv}", totalRatio(at), Ratio, "Eq. 31.28, erratum E1")
	w.step("Slope of the effective path", "τ/σ' = abs(1 − {K'})/(1 + {K'})", orUndefined(physics.PathSlope(at.K0)), Ratio, "Eq. 31.15")
	w.step("Slope of the total path", "τ/σ = abs(1 − {K})/(1 + {K})", orUndefined(physics.PathSlope(totalRatio(at))), Ratio, "Eq. 31.15, erratum E2")
	w.active(c.friction)
	w.passive(c.friction, "Kp")
	w.assume(
		"The soil is uniform, isotropic and linear elastic, and was loaded by its own weight alone.",
		"Both lateral strains are ε. Any water is still, with its table at the surface.",
		"Elasticity knows no failure: φ only marks where the answer stops being possible.",
	)
}

// column returns the state at H of the soil after a change.
func (c *elasticCase) column(change func(e *physics.Elastic)) physics.Column {
	e := c.soil
	change(&e)
	return inside(e.At(c.get(height)))
}

func (c *elasticCase) poissonFigure() Figure {
	at := func(nu float64) physics.Column { return c.column(func(e *physics.Elastic) { e.Poisson = nu }) }
	effective := curve(poisson.allowed, func(nu float64) float64 { return at(nu).K0 })
	_, reach := extent(effective)
	ka := c.friction.RankineActive()
	f := Figure{X: axis("ν", Ratio, 0, 0.5, poisson.Key).fixed(), Y: axis("K", Ratio, min(0, reach.lo), max(1, reach.hi), "k_eff", "k_total")}
	f.add(line("Ka: failure below", guidePen, Point{0, ka}, Point{0.5, ka}))
	if c.on(submerged) {
		f.add(subject("K total", secondPen, curve(poisson.allowed, func(nu float64) float64 { return totalRatio(at(nu)) })...))
	}
	f.add(subject("K' effective", currentPen, effective...), now("now", Point{c.soil.Poisson, c.at.K0}))
	return f
}

func pathEnd(s physics.Stress) Point { return Point{s.Centre(), s.Radius()} }

// stressPaths frames paths from the origin, beside the failure line τ = σ' sin φ.
func (c *elasticCase) stressPaths(label string, vertical, effective float64, paths ...Series) Figure {
	f := Figure{Form: Curves, X: axis(label, Stress, 0, vertical), Y: axis("τ = |σv − σh|/2", Stress, 0, 0.55*effective)}
	for _, s := range paths {
		x, y := extent(s.Points)
		f.X.Min, f.X.Max, f.Y.Max = min(f.X.Min, x.lo), max(f.X.Max, x.hi), max(f.Y.Max, y.hi)
	}
	far := 10 * f.X.Max
	f.add(line("failure, for σ'", fourthPen, Point{0, 0}, Point{far, far * c.friction.Phi().Sin()}))
	f.add(paths...)
	return f
}

// pathFamily draws the path of each of several ν without strain, and the current one.
func (c *elasticCase) pathFamily(label string, water float64, part func(physics.Column) physics.Stress) Figure {
	paths := []Series{line("ν = 0 to 0.5, the fluid", outlinePen)}
	for _, nu := range []float64{0, 0.1, 0.2, 0.3, 0.4, 0.5} {
		end := part(c.column(func(e *physics.Elastic) { e.Poisson, e.Strain, e.Water = nu, 0, water }))
		paths = append(paths, line("", outlinePen, Point{}, pathEnd(end)).tagged(Short(nu, 1), 0.92))
	}
	current := c.column(func(e *physics.Elastic) { e.Water = water })
	end := part(current)
	return c.stressPaths(label, end.Z, current.Effective().Z, append(paths, subject("ν = "+Short(c.soil.Poisson, 3), currentPen, Point{}, pathEnd(end)), now("at H", pathEnd(end)))...)
}

func (c *elasticCase) pathsFigure() Figure {
	return c.pathFamily("σ' = (σ'v + σ'h)/2", c.soil.Water, physics.Column.Effective)
}

func (c *elasticCase) totalPathsFigure() Figure {
	if err := c.floats(); err != nil {
		return message(err.Error())
	}
	return c.pathFamily("σ = (σv + σh)/2", c.get(waterWeight), physics.Column.Total)
}

func (c *elasticCase) underWaterFigure() Figure {
	if err := c.floats(); err != nil {
		return message(err.Error())
	}
	wet := c.column(func(e *physics.Elastic) { e.Water = c.get(waterWeight) })
	effective, total := pathEnd(wet.Effective()), pathEnd(wet.Total())
	return c.stressPaths("σ' or σ", wet.Vertical, wet.Effective().Z, line("u", guidePen, effective, total),
		subject("total", secondPen, Point{}, total), subject("effective", currentPen, Point{}, effective), now("at H", effective, total))
}

func (c *elasticCase) strainFigure() Figure {
	limits := span{c.friction.RankineActive(), c.friction.RankinePassive()}
	strainFor := func(k float64) float64 { return inside(c.soil.StrainFor(k, c.get(height))) }
	passive, active := strainFor(limits.hi), strainFor(limits.lo)
	margin := max(active-passive, math.Abs(strainFor(0)-strainFor(1))) / 3
	over := span{max(min(passive-margin, c.soil.Strain), -1), min(max(active+margin, c.soil.Strain), 1)}
	if over.lo >= over.hi {
		over = lateralStrain.allowed
	}
	ratio := func(strain float64) float64 { return c.column(func(e *physics.Elastic) { e.Strain = strain }).K0 }
	f := Figure{X: axis("ε (extension +)", Ratio, over.lo, over.hi, lateralStrain.Key), Y: axis("K'", Ratio, min(0, c.at.K0), max(1.2*limits.hi, c.at.K0), "k_eff")}
	f.add(line("if it stayed elastic", guidePen, curve(over, ratio)...),
		subject("between Ka and Kp", currentPen, curve(over, func(strain float64) float64 { return limits.clamp(ratio(strain)) })...),
		now("now", Point{c.soil.Strain, c.at.K0}))
	f.Labels = []Label{{Point{passive - margin/2, limits.hi}, "Kp"}, {Point{active + margin/2, limits.lo}, "Ka"}}
	return f
}

func (c *elasticCase) mohrFigure() Figure {
	return mohr{stress: c.at.Effective(), friction: c.friction, quantity: Stress, symbol: "σ'", units: c.units}.figure()
}
