package model

import (
	"fmt"

	"soilarch/physics"
)

var wallDepth = probeDepth(0.5, "Depth of the probe on the wall, where σh is reported.")

var wall = &Topic{
	Name:   "wall",
	About:  "active pressure with arching on a rough wall that slides away",
	Source: "After Paik and Salgado (2003), Estimation of active earth pressure against rigid retaining walls considering arching effects",
	uses:   []*Param{phi, delta, gamma, height, surcharge}, params: []*Param{wallDepth}, down: wallDepth, analyse: analyseWall,
	outputs: []*Output{
		{
			Key: "thrust", Label: "thrust", Help: "horizontal force on the wall", quantity: LineForce,
			value: on(func(c *wallCase) float64 { return c.wall.Thrust() }),
		},
		{
			Key: "thrust_height", Label: "its height", Help: "height of the thrust above the base", quantity: Length,
			value: on(func(c *wallCase) float64 { return c.wall.ThrustHeight() }),
		},
		{
			Key: "sigma_h", Symbol: "σh", Label: "σh at probe", Help: "pressure on the wall at z", quantity: Stress,
			value: on(func(c *wallCase) float64 { return c.atProbe().X }),
		},
		{
			Key: "k_arching", Symbol: "K", Label: "K arching", Help: "σh at the wall over the mean σv",
			value: on(func(c *wallCase) float64 { return c.wall.Coefficient() }),
		},
		{
			Key: "ka_rankine", Label: "Ka Rankine", Help: "Rankine's active coefficient",
			value: on(func(c *wallCase) float64 { return c.friction.RankineActive() }),
		},
		{
			Key: "ka_coulomb", Label: "Ka Coulomb", Help: "Coulomb's active coefficient, for a thrust inclined at δ",
			value: on(func(c *wallCase) float64 { return c.friction.CoulombActive() }),
		},
	},
	figures: []FigureInfo{
		{Name: "pressure", Title: "Active pressure against depth", draw: on((*wallCase).pressureFigure)},
		{Name: "thrust", Title: "Horizontal thrust against δ", draw: on((*wallCase).thrustFigure)},
		{Name: "height", Title: "Height of the thrust against δ", draw: on((*wallCase).heightFigure)},
		mohrFigure(on((*wallCase).mohrFigure)),
	},
}

type wallCase struct {
	Scenario
	friction physics.Friction
	fill     physics.Fill
	wall     physics.Wall
}

func analyseWall(s Scenario) (analysis, error) {
	c := &wallCase{Scenario: s, friction: s.friction(), fill: s.fill()}
	var err error
	c.wall, err = physics.NewWall(c.friction, c.fill)
	return c, err
}

func (c *wallCase) atProbe() physics.Stress { return inside(c.wall.At(c.get(wallDepth))) }

// withDelta returns the same wall with another friction.
func (c *wallCase) withDelta(degrees float64) physics.Wall {
	return inside(physics.NewWall(c.with(delta, degrees).friction(), c.fill))
}

func (c *wallCase) summary() string {
	if c.wall.Exponent() == 0 {
		return "A smooth wall lets no arch form: this is Rankine's pressure."
	}
	h := c.fill.Height
	return fmt.Sprintf("Arching lifts the thrust to %.2f H above the base, from Rankine's %.2f H.", c.wall.ThrustHeight()/h, c.withDelta(0).ThrustHeight()/h)
}

func (c *wallCase) notes() []string { return nil }

func (c *wallCase) work(w *sheet) {
	f, wall := c.friction, c.wall
	w.passive(f, "N")
	w.omega(f)
	w.step("Angle of σ1 to the horizontal at the wall", "α' = 90° − ({ω} − {δ})/2", f.ActiveInclination().Degrees(), Angle, "da Silva et al., Eq. 10")
	w.step("σh at the wall over the mean σv", "K = 3·({N}·cos²({α'}) + sin²({α'}))/(3·{N} − ({N} − 1)·cos²({α'}))", wall.Coefficient(), Ratio, "Paik and Salgado")
	w.step("Exponent of the pressure", "m = {K}·tan({δ})·√({N})", wall.Exponent(), Ratio, "")
	w.step("Height of the probe over H", "r = 1 − {z}/{H}", 1-c.get(wallDepth)/c.fill.Height, Ratio, "")
	w.step("Pressure at the probe", "σh = {K}·({γ}·{H}·({r}^{m} − {r})/(1 − {m}) + {q}·{r}^{m})", c.atProbe().X, Stress, "Paik and Salgado")
	w.step("Horizontal thrust", "P = {K}·{H}·({γ}·{H}/2 + {q})/(1 + {m})", wall.Thrust(), LineForce, "")
	w.step("Its height above the base", "h = {K}·{H}²·({γ}·{H}/3 + {q})/((2 + {m})·{P})", wall.ThrustHeight(), Length, "")
	w.active(f)
	w.coulombActive(f)
	w.assume(
		"The fill is dry, level, uniform and without cohesion, behind a vertical wall that slides away.",
		"A plane slip surface rises from the heel at 45° + φ/2, and the wedge above it is at failure.",
		"σ3 follows a circular arc between the wall and that plane.",
	)
}

// coulombHorizontal returns the horizontal part of Coulomb's active coefficient.
func coulombHorizontal(f physics.Friction) float64 { return f.CoulombActive() * f.Delta().Cos() }

func (c *wallCase) pressureFigure() Figure {
	h, base := c.fill.Height, c.fill.Geostatic(c.fill.Height)
	pressure := func(z float64) float64 { return inside(c.wall.At(z)).X }
	arching := profile(h, pressure)
	reach, _ := extent(arching)
	f := Figure{
		Form: Curves, X: axis("σh", Stress, 0, max(reach.hi, c.friction.RankineActive()*base), "sigma_h"), Y: depthAxis(h, "z"),
		Caption: fmt.Sprintf("thrust %s, %s up", c.units.show(c.wall.Thrust(), LineForce), c.units.show(c.wall.ThrustHeight(), Length)),
		pick:    func(s Scenario, at Point) Scenario { return s.place(wallDepth, at.Y) },
	}
	z := h - c.wall.ThrustHeight()
	f.add(line("Rankine", thirdPen, straightPressure(c.fill, c.friction.RankineActive())...),
		line("Coulomb, horizontal", fourthPen, straightPressure(c.fill, coulombHorizontal(c.friction))...),
		line("thrust", secondPen, Point{pressure(z), z}, Point{0, z}).tagged("◀", 1),
		subject("arching", currentPen, arching...), probe(Point{c.atProbe().X, c.get(wallDepth)}))
	return f
}

// againstDelta starts a chart over δ/φ, an axis that holds still while φ moves.
func (c *wallCase) againstDelta(y Axis, value func(physics.Wall) float64, others ...Series) Figure {
	f := Figure{X: axis("δ/φ", Ratio, 0, 1, delta.Key).fixed().dividedBy(func(s Scenario) float64 { return s.get(phi) }), Y: y}
	ratio := 1.0
	if c.get(phi) > 0 {
		ratio = c.get(delta) / c.get(phi)
	}
	smooth := value(c.withDelta(0))
	f.add(line("Rankine", thirdPen, Point{0, smooth}, Point{1, smooth}))
	f.add(others...)
	f.add(subject("arching", currentPen, curve(span{0, 1}, func(r float64) float64 { return value(c.withDelta(r * c.get(phi))) })...),
		now("now", Point{ratio, value(c.wall)}))
	return f
}

func (c *wallCase) thrustFigure() Figure {
	rankine := c.fill.Thrust(c.friction.RankineActive())
	coulomb := curve(span{0, 1}, func(r float64) float64 {
		return c.fill.Thrust(coulombHorizontal(c.with(delta, r*c.get(phi)).friction()))
	})
	_, reach := extent(coulomb)
	y := axis("thrust", LineForce, 0.9*reach.lo, 1.1*max(rankine, c.withDelta(c.get(phi)).Thrust()), "thrust")
	return c.againstDelta(y, physics.Wall.Thrust, line("Coulomb, horizontal", secondPen, coulomb...))
}

func (c *wallCase) heightFigure() Figure {
	h := c.fill.Height
	return c.againstDelta(axis("height above the base", Length, 0.3*h, max(0.5*h, c.withDelta(c.get(phi)).ThrustHeight()), "thrust_height"), physics.Wall.ThrustHeight)
}

func (c *wallCase) mohrFigure() Figure {
	return mohr{stress: c.atProbe(), friction: c.friction, wall: true, quantity: Stress, symbol: "σ", units: c.units}.figure()
}
