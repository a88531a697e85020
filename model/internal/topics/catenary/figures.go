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

func (c *catenaryCase) archesFigure() figure.Figure {
	half := c.Get(param.Width) / 2
	shape := func(degrees float64) []figure.Point {
		f, err := soil.Friction(c.With(param.Phi, degrees))
		arch, refused := physics.NewCatenary(f, 2*half)
		return figure.Curve(numeric.Range(-half, half), func(x float64) float64 {
			return numeric.OrNaN(soil.ArchOrGap(arch.Arch(x/half)).Drop, cmp.Or(err, refused))
		})
	}
	// The x axis leaves room for a name at the foot of each arch.
	f := figure.Figure{
		X: figure.FixedAxis("x", unit.Length, -1.04*half, 1.3*half), Y: figure.FixedAxis("drop below the crown", unit.Length, 0, shape(0)[0].Y),
		Inset: figure.BottomMiddle, Caption: fmt.Sprintf("K_w %s, exact %s", unit.Short(c.arch.Published(), 3), unit.Short(c.exact(), 3)),
	}
	f.Y.Down = true
	soil.PickAcross(&f, archAcross, 1/half)
	for _, phi := range []float64{0, 20, 40, 60} {
		if phi != c.Get(param.Phi) {
			f.Add(figure.Tagged(figure.Line(fmt.Sprintf("φ = %g°", phi), figure.FaintPen, shape(phi)...), fmt.Sprintf("%g°", phi), 1))
		}
	}
	phi := c.Show(c.Get(param.Phi), unit.Angle)
	f.Add(figure.Tagged(figure.Subject("φ = "+phi, figure.CurrentPen, shape(c.Get(param.Phi))...), "φ "+phi, 1),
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
	reach := max(c.arch.Published(), c.exact())
	if !math.IsNaN(c.coulomb) {
		reach = max(reach, min(c.coulomb, 2.2*c.friction.RankinePassive()))
	}
	f := figure.Figure{Form: figure.Curves, X: figure.NewAxis("σh", unit.Stress, 0, reach*base, "sigma_h"), Y: figure.DepthAxis(h, "height")}
	f.Add(figure.Line("Coulomb", figure.FourthPen, soil.StraightPressure(c.fill, c.coulomb)...), figure.Line("Rankine", figure.ThirdPen, soil.StraightPressure(c.fill, c.friction.RankinePassive())...),
		figure.NamedAt(0.9, figure.Line("exact", soil.ExactPen, soil.StraightPressure(c.fill, c.exact())...)),
		figure.Subject("by equilibrium", figure.SecondPen, soil.StraightPressure(c.fill, c.arch.Equilibrium())...), figure.Subject("as published", figure.CurrentPen, soil.StraightPressure(c.fill, c.arch.Published())...),
		figure.Now("base", figure.At(c.basePressure(), h)))
	return f
}

func (c *catenaryCase) mohrFigure() figure.Figure {
	return soil.Mohr{Stress: c.atProbe().Stress, Friction: c.friction, Wall: true, Symbol: "σ", Per: "/σ3", Units: c.Units()}.Figure()
}
