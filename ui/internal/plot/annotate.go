package plot

import (
	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// A notepad writes on an area without covering what it has written.
type notepad struct {
	area
	taken []screen.Rect
}

// annotate puts the marks, the labels and the tags of lines on top of what is drawn.
func (a area) annotate(f model.Figure) {
	n := notepad{area: a}
	for _, s := range f.Series {
		if s.Mark != model.NoMark {
			n.mark(s)
		}
	}
	for _, l := range f.Labels {
		if at, ok := a.cell(a.place(l.Point)); ok {
			n.write(at, l.Text, screen.Paint{})
		}
	}
	for _, s := range f.Series {
		if s.Tag != "" {
			n.tag(s)
		}
	}
}

func (n *notepad) mark(s model.Series) {
	const few = 10 // a cloud of measurements would leave the tags no room
	for _, p := range s.Points {
		if at, ok := n.cell(n.place(p)); ok {
			n.overlay(at, markGlyph(n.Look, s.Mark), paintOf(s.Pen))
			if len(s.Points) < few {
				n.taken = append(n.taken, screen.Rect{X: at.x, Y: at.y, W: 1, H: 1})
			}
		}
	}
}

// write centres text on a cell, unless it would touch something that is already there.
func (n *notepad) write(at cell, text string, paint screen.Paint) bool {
	w := n.Width(text)
	x := min(max(at.x-w/2, 0), n.W-w)
	for _, r := range n.taken {
		if r.Y == at.y && x <= r.X+r.W && r.X <= x+w {
			return false
		}
	}
	n.taken = append(n.taken, screen.Rect{X: x, Y: at.y, W: w, H: 1})
	n.Text(x, at.y, text, paint)
	return true
}

// tag tries the tag's own place on the line, then ever further to either side of it.
func (n *notepad) tag(s model.Series) {
	var path []cell
	n.walk(s.Points, 1, 1, func(p cell, _ xy) { path = append(path, p) })
	paint := paintOf(s.Pen)
	paint.Bold = true
	for try, home := 0, int(s.TagAt*float64(len(path)-1)); try < 2*len(path); try++ {
		if i := home + (try+1)/2*(1-try%2*2); i >= 0 && i < len(path) && n.write(path[i], s.Tag, paint) {
			return
		}
	}
}
