package plot

import (
	"math"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// clip cuts a segment to the area (Liang and Barsky), and reports whether any of it is left.
func (a area) clip(p, q xy) (from, to xy, ok bool) {
	const margin = 0.499
	enter, leave := 0.0, 1.0
	for _, side := range [...][3]float64{{p.x, q.x, float64(a.W - 1)}, {p.y, q.y, float64(a.H - 1)}} {
		start, change, last := side[0], side[1]-side[0], side[2]
		if math.IsNaN(change) || math.IsInf(change, 0) || change == 0 && (start < -margin || start > last+margin) {
			return p, q, false
		}
		if change != 0 {
			t0, t1 := (-margin-start)/change, (last+margin-start)/change
			enter, leave = max(enter, min(t0, t1)), min(leave, max(t0, t1))
		}
	}
	// On a very long segment, rounding could leave an end outside.
	at := func(t float64) xy {
		return xy{min(max(p.x+(q.x-p.x)*t, -margin), float64(a.W-1)+margin), min(max(p.y+(q.y-p.y)*t, -margin), float64(a.H-1)+margin)}
	}
	return at(enter), at(leave), enter <= leave
}

// walk visits each pixel along the visible part of a line once, with the line's direction there.
// There are across by down pixels in a cell.
func (a area) walk(points []model.Point, across, down float64, visit func(pixel cell, direction xy)) {
	last := cell{-1, -1}
	for i := 1; i < len(points); i++ {
		p, q, ok := a.clip(a.place(points[i-1]), a.place(points[i]))
		if !ok {
			continue
		}
		d := xy{(q.x - p.x) * across, (q.y - p.y) * down}
		steps := max(math.Ceil(max(math.Abs(d.x), math.Abs(d.y))), 1)
		for step := 0.0; step <= steps; step++ {
			// The nudge keeps a line that runs along a cell's centre on one side of it.
			pixel := cell{int((p.x+0.5)*across + d.x*step/steps - 1e-6), int((p.y+0.5)*down + d.y*step/steps - 1e-6)}
			if pixel != last {
				visit(pixel, d)
			}
			last = pixel
		}
	}
}

const brailleBlank = 0x2800

var brailleBits = [4][2]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

func (a area) drawBraille(all []model.Series) {
	for _, s := range all {
		if s.Stroke == model.NoStroke {
			continue
		}
		paint, pattern, count := paintOf(s.Pen), dashes[s.Stroke], 0
		dot := func(p cell) {
			glyph := max(a.At(p.x/2, p.y/4).Rune, brailleBlank)
			a.Put(p.x/2, p.y/4, glyph|brailleBits[p.y%4][p.x%2], paint)
		}
		a.walk(s.Points, 2, 4, func(p cell, d xy) {
			if pattern[count%len(pattern)] != ' ' {
				dot(p)
			}
			if count++; s.Stroke == model.Heavy && math.Abs(d.x) > math.Abs(d.y) {
				dot(cell{p.x, p.y + 1})
			} else if s.Stroke == model.Heavy {
				dot(cell{p.x + 1, p.y})
			}
		})
	}
}

// drawCellLines draws with one character a cell, over whatever background is there.
func (a area) drawCellLines(all []model.Series) {
	for _, s := range all {
		if s.Stroke == model.NoStroke {
			continue
		}
		a.walk(s.Points, 1, 1, func(p cell, d xy) {
			glyph := glyphs(a.Look, s.Stroke)[across]
			if s.Stroke == model.Solid {
				glyph = a.slopeGlyph(d)
			}
			a.overlay(p, glyph, paintOf(s.Pen))
		})
	}
}

func (a area) slopeGlyph(d xy) rune {
	set := []rune("─│╲╱")
	if a.Style == screen.ASCII {
		set = []rune(`-|\/`)
	}
	switch steepness := math.Abs(d.y) * cellAspect; {
	case steepness <= 0.6*math.Abs(d.x):
		return set[0]
	case steepness > 5*math.Abs(d.x):
		return set[1]
	case d.x*d.y > 0:
		return set[2]
	}
	return set[3]
}

// overlay draws a character and keeps the colour of a heat map behind it.
func (a area) overlay(at cell, glyph rune, paint screen.Paint) {
	if paint.Bg = a.At(at.x, at.y).Bg; paint.Bg != screen.Normal {
		paint.Fg = screen.Over(paint.Bg)
	}
	a.Put(at.x, at.y, glyph, paint)
}

func (a area) drawBars(all []model.Series) {
	for _, s := range all {
		for i := 1; i < len(s.Points) && s.Stroke != model.NoStroke; i += 2 {
			base, end := a.place(s.Points[i-1]), a.place(s.Points[i])
			from, to, y := int(math.Round(base.x)), int(math.Round(end.x)), int(math.Round(base.y))
			a.Sub(min(from, to), y, max(from, to)-min(from, to)+1, 1).Fill(barGlyph(s.Stroke), paintOf(s.Pen))
			a.Sub(from, 0, 1, a.H).Fill('│', ruled)
		}
	}
}
