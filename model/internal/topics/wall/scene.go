package wall

import (
	"soilarch/model/internal/figure"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

func (c *wallCase) scene() figure.Figure {
	h := c.fill.Height
	far, sky, thick := soil.Far*h, soil.Headroom(c.Inputs, h), 0.08*h
	reach := h * physics.Degrees(45-c.friction.Phi().Degrees()/2).Tan()
	f := figure.NewScene(-0.45*h, 1.05*h, -sky, 1.1*h)
	soil.PickDepth(&f, wallDepth)
	push := 0.55 * h * soil.Grow(c.wall.Thrust(), 100)
	f.Draw(
		figure.Block(figure.Soil, 0, far, 0, h),
		figure.Region(figure.MovingSoil, figure.At(0, 0), figure.At(reach, 0), figure.At(0, h)).For(param.Phi.Key),
		figure.Block(figure.Structure, -far, far, h, 1.08*h),
		figure.Block(figure.Mover, -thick, 0, -thick/2, h).For(param.Delta.Key),
		soil.Measure(c.Inputs, param.Height, figure.At(-0.3*h, 0), figure.At(-0.3*h, h)),
		figure.Arrow(figure.LoadPen, figure.At(0, h-c.wall.ThrustHeight()), -push, 0).Says(figure.Right, soil.Amount(c.Inputs, c.wall.Thrust(), unit.LineForce)).Outcome(),
		figure.Spot(0, 0.12*h).Says(figure.Right, soil.Tell(c.Inputs, param.Delta)).For(param.Delta.Key),
		soil.Note(c.Inputs, param.Phi, 0.8*h, 0.12*h), soil.Weight(c.Inputs, param.Gamma, figure.At(0.8*h, 0.4*h), 0.2*h),
	)
	f.Draw(soil.Surcharge(c.Inputs, 0.9*sky, soil.Row(figure.At(0.1*h, 0), figure.At(0.6*h, 0), 4)...)...)
	soil.ProbeAt(&f, c.Inputs, figure.At(0, c.Get(wallDepth)), wallDepth)
	return f
}
