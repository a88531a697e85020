package pipe

import (
	"math"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
)

func (c *pipeCase) widthFigure() figure.Figure {
	d, b, wide := c.Get(diameter), c.Get(param.Width), c.pipe.Embankment()
	over := numeric.Range(d, max(1.7*c.pipe.TransitionWidth(), 1.1*b))
	f := figure.Figure{
		X: figure.NewAxis("B", unit.Length, 0, over.Hi, param.Width.Key), Y: figure.NewAxis("load", unit.LineForce, 0, 1.3*wide, "load"), Inset: figure.BottomRight,
	}
	level := func(v float64) []figure.Point { return []figure.Point{figure.At(0, v), figure.At(2*over.Hi, v)} }
	f.Add(figure.NamedAt(0.1, figure.Line("prism γHD", figure.GuidePen, level(c.pipe.Prism())...)),
		figure.NamedAt(0.15, figure.Line("embankment", figure.SecondPen, level(wide)...)),
		figure.NamedAt(0.95, figure.Line("trench", figure.ThirdPen, figure.Curve(over, c.trench)...)),
		figure.NamedAt(0.85, figure.Subject("load", figure.CurrentPen, figure.Curve(over, func(b float64) float64 { return min(c.trench(b), wide) })...)),
		figure.Now("now", figure.At(b, c.load())))
	return f
}

func (c *pipeCase) coverFigure() figure.Figure {
	h := c.Get(param.Height)
	over := numeric.Range(1e-3*h, 1.5*h)
	curve := func(value func(*pipeCase) float64) []figure.Point {
		return figure.Curve(over, func(h float64) float64 {
			other, err := newCase(c.With(param.Height, h))
			if err != nil {
				return math.NaN()
			}
			return value(other)
		})
	}
	wide := curve(func(c *pipeCase) float64 { return c.pipe.Embankment() })
	_, reach := figure.Extent(wide)
	f := figure.Figure{X: figure.NewAxis("H", unit.Length, 0, over.Hi, param.Height.Key), Y: figure.NewAxis("load", unit.LineForce, 0, reach.Hi, "load")}
	f.Add(figure.Line("prism γHD", figure.GuidePen, curve(func(c *pipeCase) float64 { return c.pipe.Prism() })...),
		figure.Line("embankment", figure.SecondPen, wide...),
		figure.NamedAt(0.95, figure.Line("trench", figure.ThirdPen, curve(func(c *pipeCase) float64 { return c.trench(c.Get(param.Width)) })...)),
		figure.NamedAt(0.4, figure.Subject("load", figure.CurrentPen, curve((*pipeCase).load)...)), figure.Now("now", figure.At(h, c.load())))
	return f
}

func ellipse(centre figure.Point, across, down float64) []figure.Point {
	points := make([]figure.Point, 33)
	for i := range points {
		sin, cos := math.Sincos(float64(i) * math.Pi / 16)
		points[i] = figure.At(centre.X+across*cos, centre.Y+down*sin)
	}
	return points
}

// scene shows the prism that the governing load belongs to, with the friction on its sides.
func (c *pipeCase) scene() figure.Figure {
	h, half, r := c.Get(param.Height), c.Get(param.Width)/2, c.Get(diameter)/2
	floor := h + 2*r
	size := max(floor, 1.3*half)
	far, side, squash := soil.Far*size, half+0.3*size, 0.0
	f := figure.NewScene(-side-0.25*size, side+0.2*size, floor-size-soil.Headroom(param.Inputs{}, size), floor+0.2*size)
	edge, top, drag := half, 0.0, -0.5*h*soil.Grow(c.Get(kMu), 0.2)
	if c.wide() {
		edge, top = r, h-c.pipe.EqualSettlement()
		drag *= -1.5 * (h - top) / h
	}
	if c.On(flexible) {
		squash = 0.2 * r
	}
	centre, beside := figure.At(0, h+r+squash), edge+0.04*size
	f.Draw(
		figure.Block(figure.OtherSoil, -far, far, 0, far), figure.Block(figure.Soil, -half, half, 0, floor), figure.Block(figure.MovingSoil, -edge, edge, 0, h),
		figure.Region(figure.Mover, ellipse(centre, r, r-squash)...).For(diameter.Key, flexible.Key), figure.Region(figure.Void, ellipse(centre, 0.55*r, 0.55*(r-squash))...),
		soil.Measure(c.Inputs, param.Width, figure.At(-half, floor+0.12*size), figure.At(half, floor+0.12*size)),
		soil.Measure(c.Inputs, param.Height, figure.At(side, 0), figure.At(side, h)),
		figure.Arrow(figure.LoadPen, figure.At(0, h), 0, 0.6*h*soil.Grow(c.load(), 100)).Says(figure.Above, soil.Amount(c.Inputs, c.load(), unit.LineForce)).Outcome(),
		figure.Arrow(figure.ForcePen, figure.At(-beside, 0.4*top+0.6*h+drag/2), 0, drag).For(kMu.Key).Outcome(),
		figure.Arrow(figure.ForcePen, figure.At(beside, 0.4*top+0.6*h+drag/2), 0, drag).For(kMu.Key).Outcome(),
		figure.Spot(-half, h+r).Says(figure.Left, soil.Tell(c.Inputs, diameter)).Briefly("D").For(diameter.Key),
		figure.Spot(-max(beside, half), 0.85*h).Says(figure.Left, soil.Tell(c.Inputs, kMu)).For(kMu.Key),
		figure.Path(figure.SlipPen, figure.At(half, top), figure.At(-half, top)).Says(figure.Left, "equal settlement").For(projection.Key).Unless(!c.wide() || c.complete()),
		figure.Spot(half, h+r).Says(figure.Right, soil.Tell(c.Inputs, projection)).For(projection.Key).Shy(!c.wide()),
		soil.Weight(c.Inputs, param.Gamma, figure.At(-side, 0.25*h), 0.2*h),
	)
	return f
}
