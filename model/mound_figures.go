package model

import (
	"cmp"
	"math"
	"slices"

	"soilarch/physics"
)

// across samples a stress over the mound's width at depth z, against s. The core's boundary, a kink, is among the samples.
func (c *heap) across(field physics.Mound, z float64, component func(physics.Stress) float64) []Point {
	value := func(s float64) float64 { return component(field.Normalised(s)) * c.wedge.UnitWeight * z }
	points := curve(span{-1, 1}, value)
	// The power models fall steeply beside the axis.
	for _, s := range []float64{-field.Boundary(), -0.006, -0.002, 0.002, 0.006, field.Boundary()} {
		if i, found := slices.BinarySearchFunc(points, s, func(p Point, s float64) int { return cmp.Compare(p.X, s) }); !found {
			points = slices.Insert(points, i, Point{s, value(s)})
		}
	}
	return points
}

func verticalPart(s physics.Stress) float64 { return s.Z }

func (c *heap) onBase(field physics.Mound) []Point {
	return c.across(field, c.wedge.Height, verticalPart)
}

// sectionAxis measures x in half-widths, so that the axis holds still while φ reshapes the mound.
func sectionAxis(label string) Axis {
	return axis(label, Ratio, -1, 1, "x").fixed().dividedBy(func(s Scenario) float64 { return s.limits(moundAcross).hi })
}

func (c *heap) baseAxes() Figure {
	return Figure{
		X: sectionAxis("x / half-base"), Y: axis("σz", Stress, 0, c.column(), "sigma_z"),
		pick: func(s Scenario, at Point) Scenario {
			return s.reach(moundDepth, c.wedge.Height).place(moundAcross, at.X*c.field.HalfWidth(c.wedge.Height))
		},
	}
}

// place returns s at the probe, negative on the left.
func (c *heap) place() float64 {
	x := c.get(moundAcross)
	return math.Copysign(inside(c.field.Position(x, c.get(moundDepth))), x)
}

func (c *heap) markBase(f *Figure) {
	f.add(now("centre", Point{0, c.centre()}))
	if c.get(moundDepth) == c.wedge.Height && c.place() != 0 {
		f.add(probe(Point{c.place(), c.stress.Z}))
	}
}

func (c *heap) modelName() string {
	switch name := c.choice(moundModel); name {
	case "power":
		return "n = " + Short(c.power(), 3)
	case "linear":
		return c.choice(moundCase) + " core"
	default:
		return name
	}
}

func (c *heap) baseFigure() Figure {
	f := c.baseAxes()
	f.Caption = "half-base " + c.units.show(c.field.HalfWidth(c.wedge.Height), Length)
	f.add(line("column above", guidePen, Point{-1, 0}, Point{0, c.column()}, Point{1, 0}))
	if c.linear() || c.power() != 1 {
		f.add(line("Jaky", secondPen, c.onBase(inside(physics.NewPowerMound(c.wedge, 1)))...))
	}
	f.add(subject(c.modelName(), currentPen, c.onBase(c.field)...))
	c.markBase(&f)
	return f
}

func (c *heap) stressesFigure() Figure {
	z := c.get(moundDepth)
	f := Figure{
		Caption: "at z = " + c.units.show(z, Length),
		X:       sectionAxis("x / half-width"), Y: axis("stress", Stress, -0.35*c.column(), c.column(), "sigma_z", "sigma_x", "tau_xz"),
		pick: func(s Scenario, at Point) Scenario { return s.place(moundAcross, at.X*c.field.HalfWidth(z)) },
	}
	s := c.place()
	f.add(subject("τ", thirdPen, c.across(c.field, z, func(s physics.Stress) float64 { return s.XZ })...),
		subject("σx", secondPen, c.across(c.field, z, func(s physics.Stress) float64 { return s.X })...),
		subject("σz", currentPen, c.across(c.field, z, verticalPart)...),
		probe(Point{s, c.stress.X}, Point{s, c.stress.Z}, Point{s, c.stress.XZ}))
	return f
}

// family draws several fields and the current one from the axis out to s = reach. Beyond their cores they are all alike.
func (c *heap) family(reach float64, members []Series) Figure {
	f := c.baseAxes()
	f.Form, f.X.Min, f.X.Max = Curves, 0, reach
	f.add(append(members, subject("now: "+c.modelName(), currentPen, c.onBase(c.field)...))...)
	var inView []Point
	for _, s := range f.Series {
		inView = append(inView, slices.DeleteFunc(slices.Clone(s.Points), func(p Point) bool { return math.Abs(p.X) > reach })...)
	}
	_, y := extent(inView)
	f.Y.Min, f.Y.Max = y.lo, y.hi
	c.markBase(&f)
	return f
}

func (c *heap) powersFigure() Figure {
	var members []Series
	for i, n := range []float64{0, 0.25, 0.5, 1, 4} {
		field := inside(physics.NewPowerMound(c.wedge, n))
		members = append(members, line("n = "+Short(n, 2), familyPen(i), c.onBase(field)...).tagged(string(rune('a'+i)), [...]float64{0.08, 0.3, 0.3, 0.2, 0.45}[i]))
	}
	return c.family(0.5, members)
}

func (c *heap) coresFigure() Figure {
	var members []Series
	for i, core := range moundCores {
		members = append(members, line(core.name, familyPen(i), c.onBase(inside(c.withCore(core)))...).tagged(string(rune('1'+i)), 0.08))
	}
	return c.family(0.7, members)
}

// wedgeFigure starts a picture of the mound with its core's boundary.
func (c *heap) wedgeFigure(form Form, boundary Pen) Figure {
	h := c.wedge.Height
	toe := c.field.HalfWidth(h)
	edge := toe * c.field.Boundary()
	f := Figure{
		Form: form, X: axis("x", Length, -toe, toe), Y: depthAxis(h),
		pick: func(s Scenario, at Point) Scenario { return s.place(moundDepth, at.Y).place(moundAcross, at.X) },
	}
	f.add(line("core's boundary", boundary, Point{-edge, h}, Point{0, 0}, Point{edge, h}))
	return f
}

func (c *heap) probePoint() Series { return probe(Point{c.get(moundAcross), c.get(moundDepth)}) }

func (c *heap) heatFigure() Figure {
	f := c.wedgeFigure(HeatMap, Pen{Stroke: Solid, Hue: Plain})
	_, peak := extent(c.onBase(c.field))
	f.Field = &Field{
		Scale: axis("σz", Stress, 0, peak.hi),
		At: func(x, z float64) (float64, bool) {
			half := c.field.HalfWidth(z)
			if z <= 0 || z > c.wedge.Height || math.Abs(x) > half {
				return 0, false
			}
			return c.field.Normalised(x/half).Z * c.wedge.UnitWeight * z, true
		},
	}
	f.add(c.probePoint())
	return f
}

func (c *heap) directionsFigure() Figure {
	f := c.wedgeFigure(Drawing, Pen{Stroke: Dotted, Hue: Orange})
	h := c.wedge.Height
	toe := c.field.HalfWidth(h)
	const rows = 3
	pitch := max(h/rows*0.7, toe/12)
	strokes := []Point{gap()}
	for row := range rows {
		z := h * (float64(row) + 0.75) / (rows + 0.15)
		columns := math.Floor(c.field.HalfWidth(z)/pitch - 0.4)
		for i := -columns; i <= columns; i++ {
			if a, directed := inside(c.field.At(i*pitch, z)).Inclination(); directed {
				dx, dz := 0.3*h/rows*a.Cos(), 0.3*h/rows*a.Sin()
				strokes = append(strokes, Point{i*pitch - dx, z - dz}, Point{i*pitch + dx, z + dz}, gap())
			}
		}
	}
	f.add(line("", outlinePen, Point{-toe, h}, Point{0, 0}, Point{toe, h}, Point{-toe, h}),
		subject("σ1", Pen{Stroke: Solid, Hue: Blue}, strokes...), c.probePoint())
	return f
}

func (c *heap) mohrFigure() Figure {
	m := mohr{stress: c.stress, friction: c.friction(), quantity: Stress, symbol: "σ", leastReach: c.column() * 0.75, units: c.units}
	if !c.linear() && c.power() == 0 {
		m.remark = "fpa fixes σ1: in the other models it turns."
	}
	return m.figure()
}
