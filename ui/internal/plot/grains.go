package plot

import (
	"image"
	"math"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// fillDiscs paints each disc as a box a little larger than itself, so that the pores between them do not show as holes.
func (a *area) fillDiscs(canvas []uint8, discs []model.Disc) {
	const swell = 1.5
	rows := a.H * eighths
	for _, d := range discs {
		at := a.place(d.Point)
		across, down := max(swell*d.Radius*a.x.per, 0.5), swell*d.Radius*a.y.per*eighths
		middle := (at.y + 0.5) * eighths
		top, bottom := int(min(max(math.Round(middle-down), 0), float64(rows))), int(min(max(math.Round(middle+down), 0), float64(rows)))
		for x := max(math.Ceil(at.x-across), 0); x <= min(at.x+across, float64(a.W-1)); x++ {
			for y := top; y < bottom; y++ {
				canvas[int(x)*rows+y] = uint8(d.Material)
			}
		}
	}
}

// drawGrains draws the force chains, as many as there is room to tell apart. A bare packing shows its discs instead.
func (a *area) drawGrains(g *model.Grains, bare bool) {
	if len(g.Discs) == 0 {
		return
	} else if bare {
		a.drawCentres(g.Discs)
		return
	}
	grid, crowd := image.Pt(1, 1), 0.42 // the share of the soil's cells or dots that chains may take
	if a.Style == screen.Braille {
		grid, crowd = image.Pt(2, 4), 0.2
	}
	diameter := a.diameter(g.Discs)
	room := int(crowd * float64(len(g.Discs)*grid.X*grid.Y) * diameter * diameter / cellAspect)
	marks := make([]chainMark, a.W*a.H)
	for _, c := range g.Chains {
		if room <= 0 {
			break
		}
		a.walk([]model.Point{g.Discs[c.A].Point, g.Discs[c.B].Point}, float64(grid.X), float64(grid.Y), func(p cell, d xy) {
			m, bit := &marks[p.Y/grid.Y*a.W+p.X/grid.X], brailleBits[p.Y%grid.Y][p.X%grid.X]
			if m.dots&bit == 0 {
				room--
			}
			if m.dots |= bit; c.Force > m.force {
				m.force, m.way = c.Force, d
			}
		})
	}
	for i, m := range marks {
		if at := image.Pt(i%a.W, i/a.W); m.dots != 0 && (a.under == nil || a.behind(at) == screen.Night) {
			a.put(at, m.glyph(a.Style), m.paint(a.Colours))
		}
	}
}

// diameter returns the mean, in columns.
func (a *area) diameter(discs []model.Disc) (mean float64) {
	for _, d := range discs {
		mean += 2 * d.Radius * a.x.per / float64(len(discs))
	}
	return mean
}

// A chainMark is what the chains leave in one cell: their dots, and the strongest one's force and direction.
type chainMark struct {
	dots  rune
	force float64
	way   xy
}

func (m chainMark) glyph(style screen.Style) rune {
	if style == screen.Braille {
		return brailleBlank | m.dots
	}
	return rune(slopeGlyph(m.way))
}

func (m chainMark) paint(colours screen.Colours) screen.Paint {
	if colours == screen.Full {
		return screen.Paint{Fg: screen.Chain(m.force)}
	}
	return screen.Paint{Fg: screen.Orange, Bold: m.force > 0.4}
}

// drawCentres gives dark grains a dot each, or so many of them as leave gaps between the dots.
func (a *area) drawCentres(discs []model.Disc) {
	every := 1 + int(0.6/a.diameter(discs)/a.diameter(discs))
	for i := 0; i < len(discs) && discs[i].Material == model.Grain; i += every {
		a.walk([]model.Point{discs[i].Point, discs[i].Point}, 2, 4, func(p cell, _ xy) {
			if a.Style == screen.Braille {
				a.dot(p, screen.Paint{Fg: screen.Gold})
			} else {
				a.put(image.Pt(p.X/2, p.Y/4), 'o', screen.Paint{Fg: screen.Gold})
			}
		})
	}
}
