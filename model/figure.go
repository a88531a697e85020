package model

import (
	"math"
	"slices"

	"soilarch/physics"
)

// Form is the kind of drawing that a figure is.
type Form int

// The forms.
const (
	Chart   Form = iota // a few curves y(x), with x rising along each
	Curves              // curves of any shape, or too many for a chart
	Drawing             // the same, with one scale on both axes
	HeatMap             // a Field under its series
	Bars                // pairs of points, each the ends of a bar in a named row
	Listing             // Rows of text
	Message             // nothing to draw, and the Caption says why
)

// A Figure is a picture as data. Its numbers are in the units of its axes.
type Figure struct {
	Name, Title string
	Caption     string // a reading that goes with it
	Form        Form
	X, Y        Axis
	Series      []Series // later ones are drawn on top
	Labels      []Label
	Field       *Field
	Rows        [][]string // the first is the heading

	pick func(s Scenario, at Point) Scenario // moves the probe to a place given in SI
}

// A Point is a place in a figure. One whose Y is NaN is a gap in a line.
type Point struct{ X, Y float64 }

// IsGap reports whether p breaks a line.
func (p Point) IsGap() bool { return math.IsNaN(p.Y) }

func gap() Point { return Point{math.NaN(), math.NaN()} }

// A Series is a line or a set of marks. One without points is the legend's entry for a family of tagged lines.
type Series struct {
	Name string // in the legend, unless it is empty
	Tag  string // written on the line, where strokes alone could not tell many apart
	// TagAt is how far along the visible line the tag belongs, from 0 to 1.
	TagAt float64
	Pen
	Points []Point

	subject bool // whether it shows the current state, and so leaves a ghost when pinned
}

// A Pen tells a series from others by its stroke or mark as well as by its hue.
type Pen struct {
	Stroke Stroke
	Mark   Mark
	Hue    Hue
}

// A Stroke is a kind of line.
type Stroke int

// The strokes.
const (
	NoStroke Stroke = iota
	Heavy
	Solid
	Dashed
	Dotted
	DashDot
)

// A Mark is a symbol at each point.
type Mark int

// The marks.
const (
	NoMark Mark = iota
	Dot
	Diamond
	Cross
	Ring
	Plus
	Square
)

// A Hue names a colour of a colour-blind safe palette.
type Hue int

// The hues. Plain is the colour of text.
const (
	Plain Hue = iota
	Grey
	Blue
	Orange
	Green
	Purple
	Gold
)

// A Label is text centred on a place.
type Label struct {
	Point
	Text string
}

// A Field is a value over the plane.
type Field struct {
	Scale Axis
	At    func(x, y float64) (value float64, inside bool)
}

var (
	currentPen = Pen{Stroke: Heavy, Hue: Blue}
	secondPen  = Pen{Stroke: Solid, Hue: Orange}
	thirdPen   = Pen{Stroke: Dashed, Hue: Green}
	fourthPen  = Pen{Stroke: DashDot, Hue: Purple}
	guidePen   = Pen{Stroke: Dotted, Hue: Grey}
	outlinePen = Pen{Stroke: Solid, Hue: Grey}
)

// familyPen returns the pen of the ith in a family of tagged curves.
func familyPen(i int) Pen {
	hues := [...]Hue{Orange, Green, Purple, Gold}
	return Pen{Stroke: [...]Stroke{Solid, Dashed, Dotted}[i/len(hues)%3], Hue: hues[i%len(hues)]}
}

func line(name string, pen Pen, points ...Point) Series {
	return Series{Name: name, Pen: pen, Points: points}
}

// subject is a line that shows the current state.
func subject(name string, pen Pen, points ...Point) Series {
	return Series{Name: name, Pen: pen, Points: points, subject: true}
}

func now(name string, points ...Point) Series {
	return subject(name, Pen{Mark: Dot, Hue: Plain}, points...)
}

func probe(points ...Point) Series { return line("probe", Pen{Mark: Diamond, Hue: Plain}, points...) }

func (s Series) tagged(tag string, at float64) Series {
	s.Tag, s.TagAt = tag, at
	return s
}

func (f *Figure) add(series ...Series) { f.Series = append(f.Series, series...) }

func message(why string) Figure { return Figure{Form: Message, Caption: why} }

// samples is even, so that the middle of a range is among them.
const samples = 120

// curve samples y(x) over a range.
func curve(r span, y func(x float64) float64) []Point {
	points := make([]Point, samples+1)
	for i := range points {
		x := r.at(float64(i) / samples)
		points[i] = Point{x, y(x)}
	}
	return points
}

// profile samples a value down to a depth, which goes on the y axis.
func profile(depth float64, value func(z float64) float64) []Point {
	points := curve(span{0, depth}, value)
	for i, p := range points {
		points[i] = Point{p.Y, p.X}
	}
	return points
}

// straightPressure returns the profile of K(γz + q).
func straightPressure(fill physics.Fill, k float64) []Point {
	return []Point{{k * fill.Surcharge, 0}, {k * fill.Geostatic(fill.Height), fill.Height}}
}

// extent returns the least ranges that hold the points.
func extent(points []Point) (x, y span) {
	x = span{math.Inf(1), math.Inf(-1)}
	y = x
	for _, p := range points {
		if finite(p.X) && finite(p.Y) {
			x, y = span{min(x.lo, p.X), max(x.hi, p.X)}, span{min(y.lo, p.Y), max(y.hi, p.Y)}
		}
	}
	return x, y
}

// finish converts a figure that was drawn in SI, and makes a gap of each value that is not finite.
func (f Figure) finish(u System) Figure {
	f.X, f.Y = f.X.finish(u), f.Y.finish(u)
	convert := func(p Point) Point {
		if !finite(p.X) || !finite(p.Y) {
			return gap()
		}
		return Point{u.fromSI(p.X, f.X.quantity), u.fromSI(p.Y, f.Y.quantity)}
	}
	for _, s := range f.Series {
		for i, p := range s.Points {
			s.Points[i] = convert(p)
		}
	}
	f.Series = slices.DeleteFunc(f.Series, func(s Series) bool {
		return s.Points != nil && !slices.ContainsFunc(s.Points, func(p Point) bool { return !p.IsGap() })
	})
	for i := range f.Labels {
		f.Labels[i].Point = convert(f.Labels[i].Point)
	}
	if si := f.Field; si != nil {
		qx, qy := f.X.quantity, f.Y.quantity
		f.Field = &Field{si.Scale.finish(u), func(x, y float64) (float64, bool) {
			v, ok := si.At(u.toSI(x, qx), u.toSI(y, qy))
			return u.fromSI(v, si.Scale.quantity), ok
		}}
	}
	return f
}

// Legend returns the named series: the heavy line, then the other lines, then the marks.
func (f Figure) Legend() []Series {
	named := slices.DeleteFunc(slices.Clone(f.Series), func(s Series) bool { return s.Name == "" })
	rank := func(s Series) int {
		switch {
		case s.Stroke == Heavy:
			return 0
		case s.Mark == NoMark:
			return 1
		}
		return 2
	}
	slices.SortStableFunc(named, func(a, b Series) int { return rank(a) - rank(b) })
	return named
}

// Keyed reports whether the series's tag is a letter or digit that the legend must explain.
func (s Series) Keyed() bool { return len(s.Tag) == 1 && s.Tag != s.Name }

// Pick moves the probe to a place in the figure. It reports false if the figure shows no probe.
func (f Figure) Pick(s Scenario, at Point) (Scenario, bool) {
	if f.pick == nil || !finite(at.X) || !finite(at.Y) {
		return s, false
	}
	return f.pick(s, Point{s.units.toSI(at.X, f.X.quantity), s.units.toSI(at.Y, f.Y.quantity)}), true
}

// WithGhost adds, behind f's series, the current state of the same figure of a pinned scenario.
func (f Figure) WithGhost(pinned Figure) Figure {
	if pinned.Form != f.Form || f.Form == Bars || pinned.X.Title() != f.X.Title() || pinned.Y.Title() != f.Y.Title() {
		return f
	}
	var ghosts []Series
	for _, s := range pinned.Series {
		if !s.subject {
			continue
		}
		ghost := Series{Name: "pinned", Pen: Pen{Stroke: Dashed, Hue: Grey}, Points: s.Points}
		if s.Mark != NoMark {
			ghost.Pen = Pen{Mark: Ring, Hue: Grey}
		}
		if slices.ContainsFunc(ghosts, func(g Series) bool { return g.Pen == ghost.Pen }) {
			ghost.Name = ""
		}
		ghosts = append(ghosts, ghost)
	}
	f.X, f.Y = f.X.including(pinned.X.span()), f.Y.including(pinned.Y.span())
	f.Series = append(ghosts, f.Series...)
	return f
}
