package wall

import (
	"fmt"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

// withDelta returns a value of the same wall with another friction, or NaN if that is refused.
func (c *wallCase) withDelta(degrees float64, value func(physics.Wall) float64) float64 {
	return soil.ForFriction(c.With(param.Delta, degrees), func(f physics.Friction) float64 {
		wall, err := physics.NewWall(f, c.fill)
		return numeric.OrNaN(value(wall), err)
	})
}

// coulombHorizontal returns the horizontal part of Coulomb's active coefficient.
func coulombHorizontal(f physics.Friction) float64 { return f.CoulombActive() * f.Delta().Cos() }

func (c *wallCase) pressureFigure() figure.Figure {
	h, base := c.fill.Height, c.fill.Geostatic(c.fill.Height)
	pressure := func(z float64) float64 { return soil.StressOrGap(c.wall.At(z)).X }
	arching := figure.Profile(h, pressure)
	reach, _ := figure.Extent(arching)
	f := figure.Figure{
		Form: figure.Curves, X: figure.NewAxis("σh", unit.Stress, 0, max(reach.Hi, c.friction.RankineActive()*base), "sigma_h"), Y: figure.DepthAxis(h, "z"),
		Caption: fmt.Sprintf("thrust %s, %s up", c.Show(c.wall.Thrust(), unit.LineForce), c.Show(c.wall.ThrustHeight(), unit.Length)),
	}
	f.Inset = figure.TopRight
	soil.PickDepth(&f, wallDepth)
	z := h - c.wall.ThrustHeight()
	f.Add(figure.Line("Rankine", figure.ThirdPen, soil.StraightPressure(c.fill, c.friction.RankineActive())...),
		figure.Line("Coulomb", figure.FourthPen, soil.StraightPressure(c.fill, coulombHorizontal(c.friction))...),
		figure.Tagged(figure.Line("thrust", figure.SecondPen, figure.At(pressure(z), z), figure.At(0, z)), "thrust", 0.5),
		figure.Subject("arching", figure.CurrentPen, arching...), figure.Probe(figure.At(c.atProbe().X, c.Get(wallDepth))))
	return f
}

// againstDelta starts a chart over δ/φ, an axis that holds still while φ moves.
func (c *wallCase) againstDelta(y figure.Axis, value func(physics.Wall) float64, others ...figure.Series) figure.Figure {
	f := figure.Figure{X: soil.Per(figure.FixedAxis("δ/φ", unit.Ratio, 0, 1, param.Delta.Key), param.Phi), Y: y}
	ratio := 1.0
	if c.Get(param.Phi) > 0 {
		ratio = c.Get(param.Delta) / c.Get(param.Phi)
	}
	smooth := c.withDelta(0, value)
	f.Add(figure.Line("Rankine", figure.ThirdPen, figure.At(0, smooth), figure.At(1, smooth)))
	f.Add(others...)
	f.Add(figure.Subject("arching", figure.CurrentPen, figure.Curve(numeric.Range(0, 1), func(r float64) float64 { return c.withDelta(r*c.Get(param.Phi), value) })...),
		figure.Now("now", figure.At(ratio, value(c.wall))))
	return f
}

func (c *wallCase) thrustFigure() figure.Figure {
	rankine := c.fill.Thrust(c.friction.RankineActive())
	coulomb := figure.Curve(numeric.Range(0, 1), func(r float64) float64 {
		return c.fill.Thrust(soil.ForFriction(c.With(param.Delta, r*c.Get(param.Phi)), coulombHorizontal))
	})
	_, reach := figure.Extent(coulomb)
	y := figure.NewAxis("thrust", unit.LineForce, 0.9*reach.Lo, 1.1*max(rankine, c.withDelta(c.Get(param.Phi), physics.Wall.Thrust)), "thrust")
	return c.againstDelta(y, physics.Wall.Thrust, figure.Line("Coulomb, horizontal", figure.SecondPen, coulomb...))
}

func (c *wallCase) heightFigure() figure.Figure {
	h := c.fill.Height
	return c.againstDelta(figure.NewAxis("height above the base", unit.Length, 0.3*h, max(0.5*h, c.withDelta(c.Get(param.Phi), physics.Wall.ThrustHeight)), "thrust_height"), physics.Wall.ThrustHeight)
}

func (c *wallCase) mohrFigure() figure.Figure {
	return soil.Mohr{Stress: c.atProbe(), Friction: c.friction, Wall: true, Quantity: unit.Stress, Symbol: "σ", Units: c.Units()}.Figure()
}
