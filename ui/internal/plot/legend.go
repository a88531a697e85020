package plot

import (
	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// A legend is all that lies under the x axis: its title, a key to the series, and a colour bar.
type legend struct {
	title   string
	entries []entry
	field   *model.Field
	rows    int
}

type entry struct {
	cell
	swatch, name string
	paint        screen.Paint
}

// layOutLegend flows the entries from the left. The axis's title shares their first row.
func layOutLegend(r screen.Region, f model.Figure, kind penKind) legend {
	l := legend{title: f.X.Title(), field: f.Field}
	at, room := cell{}, r.W-r.Width(l.title)-4
	for _, s := range f.Legend() {
		e := entry{swatch: swatch(r.Look, kind, s), name: s.Name, paint: paintOf(s.Pen)}
		w := r.Width(e.swatch) + 1 + r.Width(e.name)
		if at.x+w > room && (at.x > 0 || at.y == 0) {
			at, room = cell{0, at.y + 1}, r.W
		}
		e.cell = at
		l.entries = append(l.entries, e)
		at.x += w + 2
	}
	if l.rows = at.y + 1; l.field != nil {
		l.rows += colourBarRows
	}
	return l
}

func (l legend) draw(r screen.Region) {
	r.Sub(0, 0, r.W-1, 1).TextRight(0, l.title, muted)
	for _, e := range l.entries {
		r.Text(r.Text(e.x, e.y, e.swatch, e.paint)+1, e.y, e.name, screen.Paint{})
	}
	if l.field != nil {
		drawColourBar(r.Sub(0, r.H-colourBarRows, r.W, colourBarRows), l.field.Scale)
	}
}
