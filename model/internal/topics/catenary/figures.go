package catenary

import (
	"cmp"
	"fmt"
	"math"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

// archesFigure puts alternate members of the family on each side of the axis, as the paper's Figure 4 does.
func (c *catenaryCase) archesFigure() figure.Figure {
	half := c.Get(param.Width) / 2
	shape := func(degrees float64, over numeric.Span) []figure.Point {
		f, err := soil.Friction(c.With(param.Phi, degrees))
		arch, refused := physics.NewCatenary(f, 2*half)
		return figure.Curve(numeric.Range(over.Lo*half, over.Hi*half), func(x float64) float64 {
			return numeric.OrNaN(soil.ArchOrGap(arch.Arch(x/half)).Drop, cmp.Or(err, refused))
		})
	}
	f := figure.Figure{
		X: figure.NewAxis("x", unit.Length, -half, half), Y: figure.NewAxis("drop below the crown", unit.Length, 0, shape(0, numeric.Range(0, 1))[figure.Samples].Y),
	}
	soil.PickAcross(&f, archAcross, 1/half)
	f.Y.Down = true
	f.Add(figure.Line("φ = 0° to 40°", figure.OutlinePen))
	for i := range 5 {
		side, tagAt := numeric.Range(-1, 0), 0.0
		if i%2 == 1 {
			side, tagAt = numeric.Range(0, 1), 1
		}
		f.Add(figure.Tagged(figure.Line("", figure.OutlinePen, shape(float64(10*i), side)...), fmt.Sprintf("%d°", 10*i), tagAt))
	}
	f.Add(figure.Subject("φ = "+c.Show(c.Get(param.Phi), unit.Angle), figure.CurrentPen, shape(c.Get(param.Phi), numeric.Range(-1, 1))...),
		figure.Probe(figure.At(c.Get(archAcross)*half, c.atProbe().Drop)))
	return f
}

func (c *catenaryCase) stressesFigure() figure.Figure {
	f := soil.ArchStresses(c.Inputs, func(xi float64) physics.Stress { return soil.ArchOrGap(c.arch.Arch(xi)).Stress }, archAcross, "σh/σ3", "σv/σ3")
	f.Y = figure.NewAxis("stress/σ3", unit.Ratio, 1, max(2, c.friction.RankinePassive()))
	return f
}

func (c *catenaryCase) pressureFigure() figure.Figure {
	h, base := c.fill.Height, c.fill.Geostatic(c.fill.Height)
	// Coulomb's line runs off to infinity at its pole, so it may leave the frame.
	reach := max(c.arch.Published(), c.friction.RankinePassive())
	if !math.IsNaN(c.coulomb) {
		reach = max(reach, min(c.coulomb, 3.5*c.friction.RankinePassive()))
	}
	f := figure.Figure{Form: figure.Curves, X: figure.NewAxis("σh", unit.Stress, 0, reach*base, "sigma_h"), Y: figure.DepthAxis(h, "height")}
	f.Add(figure.Line("Coulomb", figure.FourthPen, soil.StraightPressure(c.fill, c.coulomb)...), figure.Line("Rankine", figure.ThirdPen, soil.StraightPressure(c.fill, c.friction.RankinePassive())...),
		figure.Subject("by equilibrium", figure.SecondPen, soil.StraightPressure(c.fill, c.arch.Equilibrium())...), figure.Subject("as published", figure.CurrentPen, soil.StraightPressure(c.fill, c.arch.Published())...),
		figure.Now("base", figure.At(c.basePressure(), h)))
	return f
}

func (c *catenaryCase) mohrFigure() figure.Figure {
	return soil.Mohr{Stress: c.atProbe().Stress, Friction: c.friction, Wall: true, Symbol: "σ", Per: "/σ3", Units: c.Units()}.Figure()
}
