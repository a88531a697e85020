package mound

import (
	"cmp"
	"math"
	"slices"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

// across samples a stress over the mound's width at depth z, against s. The core's boundary, a kink, is among the samples.
func (c *heap) across(field physics.Mound, z float64, component func(physics.Stress) float64) []figure.Point {
	value := func(s float64) float64 { return component(field.Normalised(s)) * c.wedge.UnitWeight * z }
	points := figure.Curve(numeric.Range(-1, 1), value)
	// The power models fall steeply beside the axis.
	for _, s := range []float64{-field.Boundary(), -0.006, -0.002, 0.002, 0.006, field.Boundary()} {
		if i, found := slices.BinarySearchFunc(points, s, func(p figure.Point, s float64) int { return cmp.Compare(p.X, s) }); !found {
			points = slices.Insert(points, i, figure.At(s, value(s)))
		}
	}
	return points
}

func verticalPart(s physics.Stress) float64 { return s.Z }

// onBase returns σz across the base of a field, or a gap if it was refused.
func (c *heap) onBase(field physics.Mound, err error) []figure.Point {
	if err != nil {
		return []figure.Point{figure.Gap()}
	}
	return c.across(field, c.wedge.Height, verticalPart)
}

// sectionAxis measures x in half-widths, so that the axis holds still while φ reshapes the mound.
func sectionAxis(label string) figure.Axis {
	return figure.Divided(figure.FixedAxis(label, unit.Ratio, -1, 1, moundAcross.Key), func(row figure.Row) float64 {
		z, _ := row.Input(moundDepth.Key)
		phi, _ := row.Input(param.Phi.Key)
		return z / physics.Degrees(phi).Tan()
	})
}

func (c *heap) baseAxes() figure.Figure {
	f := figure.Figure{X: sectionAxis("x / half-base"), Y: figure.NewAxis("σz", unit.Stress, 0, c.column(), "sigma_z")}
	f.OnPick(func(at figure.Point) []figure.Move {
		return []figure.Move{figure.Set(moundDepth.Key, math.Inf(1)), figure.Set(moundAcross.Key, at.X*c.field.HalfWidth(c.wedge.Height))}
	})
	return f
}

func (c *heap) markBase(f *figure.Figure) {
	f.Add(figure.Now("centre", figure.At(0, c.centre())))
	if c.Get(moundDepth) == c.wedge.Height && c.s != 0 {
		f.Add(figure.Probe(figure.At(c.s, c.stress.Z)))
	}
}

func (c *heap) modelName() string {
	switch name := c.Choice(moundModel); name {
	case "power":
		return "n = " + unit.Short(c.power(), 3)
	case "linear":
		return c.Choice(moundCase) + " core"
	default:
		return name
	}
}

func (c *heap) baseFigure() figure.Figure {
	f := c.baseAxes()
	f.Caption = "half-base " + c.Show(c.field.HalfWidth(c.wedge.Height), unit.Length)
	f.Add(figure.NamedAt(0.62, figure.Line("column above", figure.GuidePen, figure.At(-1, 0), figure.At(0, c.column()), figure.At(1, 0))))
	if c.linear() || c.power() != 1 {
		f.Add(figure.NamedAt(0.33, figure.Line("Jaky", figure.SecondPen, c.onBase(physics.NewPowerMound(c.wedge, 1))...)))
	}
	f.Add(figure.NamedAt(0.8, figure.Subject(c.modelName(), figure.CurrentPen, c.onBase(c.field, nil)...)))
	c.markBase(&f)
	return f
}

func (c *heap) stressesFigure() figure.Figure {
	z := c.Get(moundDepth)
	f := figure.Figure{
		Caption: "at z = " + c.Show(z, unit.Length),
		X:       sectionAxis("x / half-width"), Y: figure.NewAxis("stress", unit.Stress, -0.35*c.column(), c.column(), "sigma_z", "sigma_x", "tau_xz"),
	}
	soil.PickAcross(&f, moundAcross, c.field.HalfWidth(z))
	s := c.s
	f.Add(figure.Subject("τ", figure.ThirdPen, c.across(c.field, z, func(s physics.Stress) float64 { return s.XZ })...),
		figure.Subject("σx", figure.SecondPen, c.across(c.field, z, func(s physics.Stress) float64 { return s.X })...),
		figure.Subject("σz", figure.CurrentPen, c.across(c.field, z, verticalPart)...),
		figure.Probe(figure.At(s, c.stress.X), figure.At(s, c.stress.Z), figure.At(s, c.stress.XZ)))
	return f
}

// family draws several fields and the current one from the axis out to s = reach. Beyond their cores they are all alike.
func (c *heap) family(reach float64, members []figure.Series) figure.Figure {
	f := c.baseAxes()
	f.X.Min, f.X.Max = 0, reach
	f.Add(append(members, figure.NamedAt(0.15, figure.Subject(c.modelName(), figure.CurrentPen, c.onBase(c.field, nil)...)))...)
	var inView []figure.Point
	for _, s := range f.Series {
		inView = append(inView, slices.DeleteFunc(slices.Clone(s.Points), func(p figure.Point) bool { return math.Abs(p.X) > reach })...)
	}
	_, y := figure.Extent(inView)
	f.Y.Min, f.Y.Max = y.Lo, y.Hi
	c.markBase(&f)
	return f
}

func (c *heap) powersFigure() figure.Figure {
	var members []figure.Series
	for _, n := range []float64{0, 0.25, 1, 4} {
		if c.linear() || n != c.power() {
			members = append(members, figure.NamedAt(0.42, figure.Line("n = "+unit.Short(n, 2), figure.FaintPen, c.onBase(physics.NewPowerMound(c.wedge, n))...)))
		}
	}
	return c.family(0.5, members)
}

func (c *heap) coresFigure() figure.Figure {
	var members []figure.Series
	for _, core := range moundCores {
		if !c.linear() || core.name != c.Choice(moundCase) {
			members = append(members, figure.NamedAt(0.08, figure.Line(core.name, figure.FaintPen, c.onBase(c.withCore(core))...)))
		}
	}
	return c.family(0.7, members)
}

// wedgeFigure starts a picture of the mound, to scale.
func (c *heap) wedgeFigure(form figure.Form) figure.Figure {
	h := c.wedge.Height
	toe := c.field.HalfWidth(h)
	f := figure.Figure{
		Form: form, X: figure.FixedAxis("x", unit.Length, -toe, toe), Y: figure.DepthAxis(h),
	}
	soil.PickBoth(&f, moundDepth, moundAcross, 1)
	return f
}

func (c *heap) probePoint() figure.Series {
	return figure.Probe(figure.At(c.Get(moundAcross), c.Get(moundDepth)))
}

func (c *heap) heatFigure() figure.Figure {
	f := c.wedgeFigure(figure.HeatMap)
	f.Caption = "the lines bound the core"
	edge := c.field.HalfWidth(c.wedge.Height) * c.field.Boundary()
	f.Add(figure.Line("", figure.Pen{Stroke: figure.Solid}, figure.At(-edge, c.wedge.Height), figure.At(0, 0), figure.At(edge, c.wedge.Height)))
	_, peak := figure.Extent(c.onBase(c.field, nil))
	f.Field = &figure.Field{
		Scale: figure.NewAxis("σz", unit.Stress, 0, peak.Hi),
		At: func(x, z float64) (float64, bool) {
			half := c.field.HalfWidth(z)
			if z <= 0 || z > c.wedge.Height || math.Abs(x) > half {
				return 0, false
			}
			return c.field.Normalised(x/half).Z * c.wedge.UnitWeight * z, true
		},
	}
	f.Add(c.probePoint())
	return f
}

func (c *heap) directionsFigure() figure.Figure {
	f := c.wedgeFigure(figure.Drawing)
	h := c.wedge.Height
	toe := c.field.HalfWidth(h)
	const rows = 3
	pitch := max(h/rows*0.7, toe/12)
	strokes := []figure.Point{figure.Gap()}
	for row := range rows {
		z := h * (float64(row) + 0.75) / (rows + 0.15)
		columns := math.Floor(c.field.HalfWidth(z)/pitch - 0.4)
		for i := -columns; i <= columns; i++ {
			if a, directed := soil.StressOrGap(c.field.At(i*pitch, z)).Inclination(); directed {
				dx, dz := 0.3*h/rows*a.Cos(), 0.3*h/rows*a.Sin()
				strokes = append(strokes, figure.At(i*pitch-dx, z-dz), figure.At(i*pitch+dx, z+dz), figure.Gap())
			}
		}
	}
	// The toes say nothing new, so a narrow picture may cut them off.
	f.X.Min, f.X.Max, f.Caption = -0.7*toe, 0.7*toe, "the core is paler"
	f.Draw(c.body()...)
	f.Add(figure.Subject("", figure.CurrentPen, strokes...), c.probePoint())
	return f
}

func (c *heap) mohrFigure() figure.Figure {
	m := soil.Mohr{Stress: c.stress, Friction: c.friction, Quantity: unit.Stress, Symbol: "σ", LeastReach: c.column() * 0.75, Units: c.Units()}
	if !c.linear() && c.power() == 0 {
		m.Remark = "fpa fixes σ1: in the other models it turns."
	}
	return m.Figure()
}
