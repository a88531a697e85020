package plot

import (
	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// annotate puts the marks, the labels and the tags of lines on top of what is drawn.
func (a area) annotate(f model.Figure) {
	var taken []screen.Rect
	for _, s := range f.Series {
		for _, p := range s.Points {
			if s.Mark == model.NoMark {
				break
			}
			if at, ok := a.cell(a.place(p)); ok {
				a.overlay(at, markGlyph(a.Look, s.Mark), paintOf(s.Pen))
				if len(s.Points) < 10 {
					taken = append(taken, screen.Rect{X: at.x, Y: at.y, W: 1, H: 1})
				}
			}
		}
	}
	// write centres text on a cell, unless it would touch something that is already there.
	write := func(at cell, text string, paint screen.Paint) bool {
		w := a.Width(text)
		x := min(max(at.x-w/2, 0), a.W-w)
		for _, r := range taken {
			if r.Y == at.y && x <= r.X+r.W && r.X <= x+w {
				return false
			}
		}
		taken = append(taken, screen.Rect{X: x, Y: at.y, W: w, H: 1})
		a.Text(x, at.y, text, paint)
		return true
	}
	for _, l := range f.Labels {
		if at, ok := a.cell(a.place(l.Point)); ok {
			write(at, l.Text, screen.Paint{})
		}
	}
	for _, s := range f.Series {
		if s.Tag == "" {
			continue
		}
		var path []cell
		a.walk(s.Points, 1, 1, func(p cell, _ xy) { path = append(path, p) })
		paint := paintOf(s.Pen)
		paint.Bold = true
		// Try the tag's own place, then ever further to either side of it.
		for try, home := 0, int(s.TagAt*float64(len(path)-1)); try < 2*len(path); try++ {
			i := home + (try+1)/2*(1-try%2*2)
			if i >= 0 && i < len(path) && write(path[i], s.Tag, paint) {
				break
			}
		}
	}
}
