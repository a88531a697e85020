package model

import (
	"math"

	"soilarch/physics"
)

func (c *trapdoorCase) averageFigure() Figure {
	full := curve(phi.allowed, func(v float64) float64 { return c.Reset().with(phi, v).friction().Average() })
	f := Figure{X: phiAxis(), Y: axis("K_ave", Ratio, 0.35, 1.45, "k_ave", "k").fixed()}
	if c.isDefault(delta) {
		f.add(subject("δ = φ", currentPen, full...))
	} else {
		average := func(v float64) float64 { return c.with(phi, v).friction().Average() }
		// Reaching φ = 60° would flatten the part that soils occupy, so the axis stops near 45°.
		f.Y = axis("K_ave", Ratio, 0, max(1.5, average(45), 1.05*c.friction.Average()), f.Y.keys...)
		f.add(line("δ = φ", thirdPen, full...), subject(c.deltaName(), currentPen, curve(phi.allowed, average)...))
	}
	var measured []Point
	for _, row := range TrapdoorTests() {
		for _, k := range row.Measured {
			measured = append(measured, Point{row.Phi, k})
		}
	}
	f.add(line("measured", Pen{Mark: Cross, Hue: Orange}, measured...))
	if row, ok := c.misprinted(); ok {
		f.add(line("as printed", Pen{Mark: Square, Hue: Purple}, Point{row.Phi, inside(SI.parse(row.Average, Ratio))}))
	}
	f.add(now("now", Point{c.get(phi), c.friction.Average()}))
	return f
}

// deltaName names the curve of the current δ.
func (s Scenario) deltaName() string {
	if v := s.stored(delta); !v.relative {
		return "δ = " + s.units.show(v.value, Angle)
	} else if v.value != 1 {
		return "δ = " + Short(v.value, 2) + "φ"
	}
	return "δ = φ"
}

func (c *trapdoorCase) depthFigure() Figure {
	h, z := c.fill.Height, c.get(doorDepth)
	vertical := func(z float64) float64 { return inside(c.door.Vertical(z)) }
	f := Figure{
		Form: Curves, X: axis("σv", Stress, 0, c.fill.Geostatic(h), "sigma_v"), Y: depthAxis(h, "z", "height"),
		pick: func(s Scenario, at Point) Scenario { return s.place(doorDepth, at.Y) },
	}
	f.add(line("geostatic γz + q", thirdPen, straightPressure(c.fill, 1)...))
	limit := c.fill.UnitWeight / c.door.Decay()
	f.add(line("limit γ/λ", guidePen, Point{limit, 0}, Point{limit, h}),
		subject("with arching", currentPen, profile(h, vertical)...), now("door", Point{vertical(h), h}))
	if z < h {
		f.add(probe(Point{vertical(z), z}))
	}
	return f
}

func (c *trapdoorCase) methodsFigure() Figure {
	b := c.opening.Width
	cover := span{0, max(6, 1.2*c.fill.Height/b)}
	pressures := func(k float64) []Point {
		deep := c.fill
		deep.Height = cover.hi * b
		door := inside(physics.NewTrapdoor(c.friction, deep, c.opening, k))
		return curve(cover, func(ratio float64) float64 { return orUndefined(door.Vertical(ratio * b)) })
	}
	f := Figure{Form: Curves, X: axis("H/B", Ratio, 0, cover.hi, "height").dividedBy(func(s Scenario) float64 { return s.get(width) })}
	current := subject(c.choice(doorMethod), currentPen, pressures(c.k)...)
	for i, m := range kMethods {
		if m.name == current.Name {
			current = current.tagged(m.tag, 0.95)
		} else {
			f.add(line(m.name, familyPen(len(f.Series)), pressures(m.k(c.friction))...).tagged(m.tag, 1-0.06*float64(i)))
		}
	}
	f.add(current)
	top := 0.0
	for _, s := range f.Series {
		_, y := extent(s.Points)
		top = max(top, y.hi)
	}
	f.Y = axis("σv at the door", Stress, 0, top, "sigma_v")
	f.add(now("now", Point{c.fill.Height / b, c.door.DoorPressure()}))
	return f
}

func (c *trapdoorCase) sectionFigure() Figure {
	h, half := c.fill.Height, c.opening.Width/2
	far := 100 * max(h, half)
	f := Figure{
		Form: Drawing, X: axis("x", Length, -1.5*half, 1.5*half), Y: depthAxis(h),
		pick: func(s Scenario, at Point) Scenario { return s.place(doorDepth, at.Y).place(doorAcross, at.X/half) },
	}
	f.add(
		line("", outlinePen, Point{-far, 0}, Point{far, 0}, gap(), Point{-far, h}, Point{-half, h}, gap(), Point{half, h}, Point{far, h}),
		line("slip planes", thirdPen, Point{-half, 0}, Point{-half, h}, gap(), Point{half, 0}, Point{half, h}),
	)
	arch := curve(span{-1, 1}, func(xi float64) float64 { return inside(c.door.Arch(xi, 0)).Drop })
	count := int(span{1, 6}.clamp(math.Round(h / (1.5 * half))))
	var arches []Point
	for i := range count {
		springing := h * (float64(i) + 0.85) / float64(count)
		for j := 0; j < len(arch); j += 4 {
			p := Point{arch[j].X * half, springing - arch[0].Y + arch[j].Y}
			if p.Y < 0 {
				p = gap()
			}
			arches = append(arches, p)
		}
		arches = append(arches, gap())
	}
	f.add(subject("arches of σ1", Pen{Stroke: Solid, Hue: Blue}, arches...),
		line("door", Pen{Stroke: Heavy, Hue: Orange}, Point{-half, h}, Point{half, h}),
		probe(Point{c.get(doorAcross) * half, c.get(doorDepth)}))
	return f
}

func (c *trapdoorCase) elementFigure() Figure {
	z := c.get(doorDepth)
	state := func(xi float64) physics.Stress { return inside(c.door.Arch(xi, z)).Stress }
	f := c.archStresses(state, doorAcross, "σh", "σv")
	f.Caption = "at z = " + c.units.show(z, Length)
	f.Y = axis("stress", Stress, 0, state(0).X)
	mean := inside(c.door.Vertical(z))
	f.Series = append([]Series{line("mean σv", guidePen, Point{-1, mean}, Point{1, mean})}, f.Series...)
	return f
}

// archStresses charts the horizontal and vertical stress across an arch. The caller sets the y axis.
func (s Scenario) archStresses(state func(xi float64) physics.Stress, across *Param, horizontal, vertical string) Figure {
	f := Figure{
		X:    axis("ξ = x/(B/2)", Ratio, -1, 1).fixed(),
		pick: func(s Scenario, at Point) Scenario { return s.place(across, at.X) },
	}
	f.add(subject(vertical, secondPen, curve(across.allowed, func(xi float64) float64 { return state(xi).Z })...),
		subject(horizontal, currentPen, curve(across.allowed, func(xi float64) float64 { return state(xi).X })...))
	xi := s.get(across)
	f.add(probe(Point{xi, state(xi).X}, Point{xi, state(xi).Z}))
	return f
}

func (c *trapdoorCase) mohrFigure() Figure {
	m := mohr{stress: c.atProbe().Stress, friction: c.friction, wall: true, quantity: Stress, symbol: "σ", units: c.units}
	if c.choice(doorMethod) != kMethods[0].name {
		m.remark = "This is the arch of K_ave."
	}
	return m.figure()
}
