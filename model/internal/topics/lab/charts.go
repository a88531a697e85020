package lab

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
	"soilarch/physics"
	"soilarch/physics/grains"
)

// curves returns the mean load of the runs against the movement, and the outline of all the packings so far.
func (c *labCase) curves() (middle, band []figure.Point) {
	var lower []figure.Point
	for _, r := range c.runs {
		for i := range r.Frames {
			f := &r.Frames[i]
			if f.Picture == nil || c.Rig == grains.Heap && f.Move < leastHeap || f.Move == 0 && r.inward != c.Inward {
				continue // each way's movements are taken once, from the packing in the pictures
			}
			x, all := f.Move, c.each(f.Move, r.inward, true, loadOf)
			if r.inward {
				x = -x
			}
			middle = append(middle, figure.At(x, mean(c.each(f.Move, r.inward, false, loadOf))))
			band, lower = append(band, figure.At(x, slices.Max(all))), append(lower, figure.At(x, slices.Min(all)))
		}
	}
	for _, list := range [...][]figure.Point{middle, band, lower} {
		slices.SortFunc(list, func(a, b figure.Point) int { return cmp.Compare(a.X, b.X) })
	}
	if slices.Equal(band, lower) {
		return middle, nil
	}
	slices.Reverse(lower)
	return middle, append(band, lower...)
}

func (c *labCase) loadFigure() figure.Figure {
	var f figure.Figure
	level := func(name string, pen figure.Pen, y, at float64) figure.Series {
		return figure.NamedAt(at, figure.Line(name, pen, figure.At(f.X.Min, y), figure.At(f.X.Max, y)))
	}
	const most = grains.MostMove
	switch {
	case c.Rig == grains.Heap:
		f.Title, f.X, f.Y = "The middle's load as the heap grows", figure.FixedAxis("poured", unit.Ratio, 0, 1, poured.Key), figure.FixedAxis("σz / column above", unit.Ratio, 0, 1.25, "centre_ratio")
		f.Add(level("Jaky: no dip", figure.ThirdPen, 1, 0.2), level("fpa", figure.SecondPen, 1-c.repose().Sin(), 0.8))
	case c.Rig == grains.Wall:
		kp := c.friction.RankinePassive()
		f.Title, f.X = "K against the wall's movement", figure.FixedAxis("in ← movement/H → away", unit.Ratio, -most, most, move.Key)
		exact := soil.Level(physics.Exact, c.friction, true).Horizontal()
		f.Y = figure.FixedAxis("K", unit.Ratio, 0, max(kp*(1.4+c.Delta.Tan()), 1.1*exact), "k")
		if exact > 1.02*kp {
			f.Add(level("exact Kp", soil.ExactPen, exact, 0.8))
		}
		f.Add(level("Rankine's Kp", figure.ThirdPen, kp, 0.8), level("Ka", figure.SecondPen, c.friction.RankineActive(), 0.2))
	case c.Inward:
		f.X, f.Y = figure.FixedAxis("up ← movement/B", unit.Ratio, -most, 0, move.Key), figure.FixedAxis("load / overburden", unit.Ratio, 0, 1.35*c.wedge(), "arching_ratio")
		f.Add(level("wedge", figure.ThirdPen, c.wedge(), 0.15))
	default:
		f.X, f.Y = figure.FixedAxis("movement/B", unit.Ratio, 0, most, move.Key), figure.FixedAxis("load / overburden", unit.Ratio, 0, 1.15, "arching_ratio")
		f.Add(level("wedge", figure.ThirdPen, c.wedge(), 0.85), level("Terzaghi", figure.SecondPen, c.door(physics.Trapdoor.DoorPressure), 0.4))
	}
	middle, band := c.curves()
	if f.Caption = "2-D discs"; band != nil {
		f.Caption = fmt.Sprintf("shaded: %d packings", len(c.each(0, c.Inward, true, loadOf)))
		f.Draw(figure.Region(figure.Scatter, band...))
	}
	f.Add(figure.NamedAt(0.1, figure.Subject("discs", figure.CurrentPen, middle...)), figure.Now("now", figure.At(c.Get(play(c.Inputs)), c.load())))
	return f
}

// profile returns the measured pressure along a boundary, from 0 to 1. It is averaged over every packing so far,
// and over neighbouring parts, since each part bears only a few discs.
func (c *labCase) profile() []figure.Point {
	points := make([]figure.Point, grains.Parts)
	for i := range points {
		points[i] = figure.At((float64(i)+0.5)/grains.Parts, mean(c.each(c.move, c.Inward, true, func(f *grains.Frame) float64 {
			if c.Rig == grains.Trapdoor { // the step at the door's edge is real
				return f.Profile[i]
			}
			return (f.Profile[max(i-1, 0)] + 2*f.Profile[i] + f.Profile[min(i+1, grains.Parts-1)]) / 4
		})))
	}
	return points
}

func (c *labCase) pressureFigure() figure.Figure {
	if math.IsNaN(c.load()) {
		return figure.Excuse(c.Summary())
	}
	f := [...]func([]figure.Point) figure.Figure{grains.Trapdoor: c.floorFigure, grains.Wall: c.wallFigure, grains.Heap: c.baseFigure}[c.Rig](c.profile())
	if n := len(c.each(c.move, c.Inward, true, loadOf)); n > 1 {
		f.Caption = strings.TrimSuffix(fmt.Sprintf("mean of %d, %s", n, f.Caption), ", ")
	}
	return f
}

func (c *labCase) floorFigure(measured []figure.Point) figure.Figure {
	half, column := c.Get(param.Width)/2, c.fill.Geostatic(c.fill.Height)
	side, theory := half*(2+c.Cover), c.wedge()
	name := "wedge"
	if !c.Inward {
		name, theory = "Terzaghi", c.door(physics.Trapdoor.DoorPressure)
	}
	for i, p := range measured {
		measured[i] = figure.At(side*(2*p.X-1), p.Y*column)
	}
	_, reach := figure.Extent(measured)
	f := figure.Figure{Title: "σv across the floor", X: figure.FixedAxis("x", unit.Length, -side, side), Y: figure.NewAxis("σv", unit.Stress, 0, max(reach.Hi, 2*column, theory*column))}
	f.Add(figure.Line("overburden", figure.GuidePen, figure.At(-side, column), figure.At(side, column)),
		figure.NamedAt(0.5, figure.Line(name, figure.SecondPen, figure.At(-half, theory*column), figure.At(half, theory*column))),
		figure.NamedAt(0.25, figure.Subject("discs", figure.CurrentPen, measured...)))
	return f
}

func (c *labCase) wallFigure(measured []figure.Point) figure.Figure {
	h, column := c.fill.Height, c.fill.Geostatic(c.fill.Height)
	for i, p := range measured {
		measured[i] = figure.At(p.Y*column, p.X*h)
	}
	reach, _ := figure.Extent(measured)
	f := figure.Figure{Title: "Pressure on the wall against depth", Form: figure.Curves, X: figure.NewAxis("σh", unit.Stress, 0, max(reach.Hi, c.rankine()*column)), Y: figure.DepthAxis(h)}
	f.Add(figure.NamedAt(0.9, figure.Line("Rankine", figure.ThirdPen, soil.StraightPressure(c.fill, c.rankine())...)))
	if wall, err := physics.NewWall(c.friction, c.fill); err == nil && !c.Inward {
		f.Add(figure.NamedAt(0.4, figure.Line("arching", figure.SecondPen, figure.Profile(h, func(z float64) float64 { return soil.StressOrGap(wall.At(z)).X })...)))
	}
	f.Add(figure.Subject("discs", figure.CurrentPen, measured...))
	return f
}

// baseFigure gives the mound's models the slope that the heap stands at, since their φ is the angle of repose.
func (c *labCase) baseFigure(measured []figure.Point) figure.Figure {
	for i := range measured {
		measured[i].X = 2*measured[i].X - 1
	}
	f := figure.Figure{
		Title: "σz across the base", Caption: fmt.Sprintf("models at %.0f°", c.repose().Degrees()),
		X: figure.FixedAxis("x / half-base", unit.Ratio, -1, 1), Y: figure.FixedAxis("σz / γH", unit.Ratio, 0, 1.1),
	}
	for n, name := range []string{"fpa", "Jaky"} {
		mound, err := physics.NewPowerMound(physics.Wedge{Phi: c.repose(), Height: 1, UnitWeight: 1}, float64(n))
		points := figure.Curve(numeric.Range(-1, 1), func(s float64) float64 { return numeric.OrNaN(mound.Normalised(s).Z, err) })
		f.Add(figure.NamedAt(0.5, figure.Line(name, [...]figure.Pen{figure.SecondPen, figure.ThirdPen}[n], points...)))
	}
	f.Add(figure.Subject("discs", figure.CurrentPen, measured...))
	return f
}
