package model

import (
	"fmt"
	"math"

	"soilarch/physics"
)

// A mohr is the state at a topic's probe.
type mohr struct {
	stress     physics.Stress
	friction   physics.Friction
	wall       bool // whether δ's line applies
	quantity   Quantity
	symbol     string // such as "σ'"
	per        string // such as "/σ3"
	remark     string
	leastReach float64 // a stress that the axis reaches even when the circle is small
	units      System
}

func mohrFigure(draw func(analysis) Figure) FigureInfo {
	return FigureInfo{Name: "mohr", Title: "Mohr circle at the probe", Probe: true, draw: draw}
}

// radius is that of Mohr's circle, without the rounding noise of an isotropic state.
func radius(s physics.Stress) float64 {
	if _, directed := s.Inclination(); !directed {
		return 0
	}
	return s.Radius()
}

// figure draws shear as positive when it turns the element anticlockwise. A line from the
// pole to a point on the circle is then parallel to the plane that the point acts on.
func (m mohr) figure() Figure {
	s, sinPhi := m.stress, m.friction.Phi().Sin()
	r := radius(s)
	reach := max(s.Major(), m.leastReach) * 1.04
	shear := max(r, min(s.Centre()*sinPhi, reach/2), reach/8) * 1.08
	f := Figure{
		Form: Drawing, Caption: m.caption(),
		X: axis(m.symbol+m.per, m.quantity, min(s.Minor(), 0), reach),
		Y: axis("τ"+m.per, m.quantity, -shear, shear),
	}
	far := 50 * max(reach, 1e-9)
	wedge := func(a physics.Angle) []Point { return []Point{{far, far * a.Tan()}, {0, 0}, {far, -far * a.Tan()}} }
	f.add(line("", guidePen, Point{0, 0}, Point{far, 0}), line("envelope", secondPen, wedge(m.friction.Phi())...))
	if m.wall && m.friction.Delta() != m.friction.Phi() {
		f.add(line("δ", thirdPen, wedge(m.friction.Delta())...))
	}
	circle := make([]Point, samples+1)
	for i := range circle {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / samples)
		circle[i] = Point{s.Centre() + r*cos, r * sin}
	}
	f.add(subject("circle", Pen{Stroke: Solid, Hue: Blue}, circle...))
	pole := Point{s.X, -s.XZ}
	if a, directed := s.Inclination(); directed {
		// The chord from σ3 through the pole runs along σ1. It is drawn about its middle,
		// and as long as the diameter, so that it shows even where its ends coincide.
		x, y, dx, dy := (s.Minor()+pole.X)/2, pole.Y/2, r*a.Cos(), -r*a.Sin()
		f.add(line("σ1 direction", Pen{Stroke: Solid, Hue: Purple}, Point{x - dx, y - dy}, Point{x + dx, y + dy}).tagged("σ1", 0))
	}
	f.add(line("pole", Pen{Mark: Square, Hue: Purple}, pole), now("vertical plane", Point{s.X, s.XZ}))
	return f
}

func (m mohr) caption() string {
	s, u := m.stress, m.units
	if s == (physics.Stress{}) {
		return "There is no stress at the probe."
	}
	state := "beyond failure"
	if used, ok := s.Mobilised(); ok {
		switch spare := m.friction.Phi().Degrees() - used.Degrees(); {
		case math.Abs(spare) < 1e-6:
			state = "at failure"
		case spare > 0:
			state = fmt.Sprintf("uses %.0f° of φ", used.Degrees())
		}
	}
	a, directed := s.Inclination()
	if !directed {
		return fmt.Sprintf("%s1 = %[1]s3 = %s: no shear, no direction. %s", m.symbol, u.show(s.Major(), m.quantity), m.remark)
	}
	return fmt.Sprintf("%s1=%s at %.0f°, %s3=%s: %s. %s", m.symbol,
		Short(u.fromSI(s.Major(), m.quantity), 3), math.Abs(a.Degrees()), m.symbol, u.Format(u.fromSI(s.Minor(), m.quantity), m.quantity, 3), state, m.remark)
}
