package plot

import (
	"image"
	"math"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

const colourBarRows = 2

// shade returns the cell that shows a fraction of the scale. Without 256 colours, density does the work.
func shade(look screen.Look, fraction float64) screen.Cell {
	pick := func(n int) int { return min(max(int(fraction*float64(n)), 0), n-1) }
	switch {
	case look.Style == screen.ASCII:
		return screen.Cell{Rune: rune(".,:;=+o8#M"[pick(10)])}
	case look.Colours < screen.Full:
		return screen.Cell{Rune: [...]rune{'·', '░', '▒', '▓', '█'}[pick(5)]}
	}
	return screen.Cell{Rune: ' ', Paint: screen.Paint{Bg: screen.Heat(pick(screen.HeatLevels))}}
}

// drawField samples the field twice in each cell where half blocks can show both.
func (a *area) drawField(field *model.Field) {
	sample := func(x int, y float64) screen.Cell {
		v, inside := field.At(a.x.value(float64(x)), a.y.value(y))
		if !inside {
			return screen.Cell{}
		}
		return shade(a.Look, (v-field.Scale.Min)/(field.Scale.Max-field.Scale.Min))
	}
	halves := shade(a.Look, 0).Bg != screen.Normal
	for y := range a.H {
		for x := range a.W {
			c := sample(x, float64(y)-0.25)
			if halves {
				c = stacked(c.Bg, sample(x, float64(y)+0.25).Bg)
			}
			if c.Rune != 0 {
				a.Put(x, y, c.Rune, c.Paint)
				a.back(image.Pt(x, y), c.Bg)
			}
		}
	}
}

func stacked(top, bottom screen.Ink) screen.Cell {
	switch top {
	case bottom:
		return screen.Cell{Rune: ' ', Paint: screen.Paint{Bg: top}}
	case screen.Normal:
		return screen.Cell{Rune: '▄', Paint: screen.Paint{Fg: bottom}}
	}
	return screen.Cell{Rune: '▀', Paint: screen.Paint{Fg: top, Bg: bottom}}
}

func drawColourBar(r screen.Region, a model.Axis) {
	start := r.Text(0, 0, a.Title(), muted) + 1
	length := min(r.W-start-3, 60) / screen.HeatLevels * screen.HeatLevels
	if length <= 0 {
		return
	}
	for x := range length {
		c := shade(r.Look, (float64(x)+0.5)/float64(length))
		r.Put(start+x, 0, c.Rune, c.Paint)
	}
	free := 0
	for _, v := range a.Ticks(model.RoundStep((a.Max - a.Min) * 6 / float64(length))) {
		label := model.Short(v, 4)
		if x := start + int(math.Round((v-a.Min)/(a.Max-a.Min)*float64(length))) - r.Width(label)/2; x >= free {
			free = r.Text(x, 1, label, muted) + 1
		}
	}
}
