package explorer

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"soilarch/model/text"
	"soilarch/ui/internal/screen"
)

// A dialog lies over the screen and takes the keys until it closes itself.
type dialog interface {
	press(m *Model, k tea.KeyPressMsg) tea.Cmd
	paste(s string)
	draw(f *frame, r screen.Region)
	hints() []hint
}

// window clears a box of about the given size near the top of r, and returns its inside.
// A click outside it closes the dialog.
func window(f *frame, r screen.Region, w, h int, title, aside string) screen.Region {
	w, h = min(w, r.W), min(h, r.H)
	box := r.Sub((r.W-w)/2, (r.H-h)/3, w, h)
	box.Fill(' ', screen.Paint{})
	f.zones = append(f.zones, zone{Rect: screen.Rect{W: r.X + r.W, H: r.Y + r.H + 1}, click: clicked(func(m *Model) { m.dialog = nil })}, zone{Rect: box.Rect})
	return box.Box(title, aside, accent).Inset(1, 0)
}

// An item is a line of a picker.
type item struct {
	label, detail, key string
	run                func(m *Model) tea.Cmd
}

// A picker is a list that typing narrows.
type picker struct {
	title  string
	items  []item
	filter *line
	at     int
}

func newPicker(title string, items []item) *picker {
	return &picker{title: title, items: items, filter: newLine("")}
}

// matches returns the items that hold every typed word, those whose label starts with the text first.
func (p *picker) matches() []item {
	spell := func(s string) string { return strings.ToLower(screen.Look{Style: screen.ASCII}.Spell(s)) }
	typed := spell(p.filter.value())
	var first, rest []item
	for _, it := range p.items {
		all := spell(it.label + " " + it.detail)
		switch {
		case strings.HasPrefix(all, typed):
			first = append(first, it)
		case !slices.ContainsFunc(strings.Fields(typed), func(word string) bool { return !strings.Contains(all, word) }):
			rest = append(rest, it)
		}
	}
	return append(first, rest...)
}

func (p *picker) press(m *Model, k tea.KeyPressMsg) tea.Cmd {
	list := p.matches()
	switch name := k.String(); name {
	case "esc":
		m.dialog = nil
	case "enter":
		if len(list) > 0 {
			m.dialog = nil
			return list[p.at].run(m)
		}
	case "up", "down", "pgup", "pgdown", "shift+tab", "tab":
		by := map[string]int{"up": -1, "down": 1, "pgup": -10, "pgdown": 10, "shift+tab": -1, "tab": 1}[name]
		p.at = max(min(p.at+by, len(list)-1), 0)
	default:
		p.filter.press(k)
		p.at = 0
	}
	return nil
}

func (p *picker) paste(s string) {
	p.filter.insert(s)
	p.at = 0
}

func (p *picker) draw(f *frame, r screen.Region) {
	list := p.matches()
	column, w := 0, r.Width(p.title)+14
	for _, it := range p.items {
		if it.detail != "" {
			column = max(column, r.Width(it.label)+3)
		}
	}
	for _, it := range p.items {
		w = max(w, max(r.Width(it.label)+3, column)+r.Width(it.detail+it.key)+4)
	}
	in := window(f, r, min(w, 96), min(len(p.items), 20)+3, p.title, counter(min(p.at+1, len(list)), len(list)))
	p.filter.draw(in.Sub(in.Text(0, 0, "find: ", muted), 0, in.W-6, 1), screen.Paint{})
	if len(list) == 0 {
		in.Text(1, 1, "Nothing matches.", muted)
	}
	top := max(p.at-(in.H-2), 0)
	for i, it := range list[top:min(len(list), top+max(in.H-1, 0))] {
		row, paint := in.Row(i+1), screen.Paint{}
		if top+i == p.at {
			paint = accent
			row.Put(0, 0, '▸', paint)
		}
		left := row.Sub(0, 0, row.TextRight(0, it.key, muted), 1)
		left.Text(max(left.Text(1, 0, it.label, paint)+1, column), 0, it.detail, muted)
		f.zones = append(f.zones, zone{Rect: row.Rect, click: func(m *Model, _, _ int) tea.Cmd {
			m.dialog = nil
			return it.run(m)
		}})
	}
}

func (*picker) hints() []hint {
	return []hint{{"type", "to find"}, {"↑↓", "pick"}, {"enter", "choose"}, {"esc", "close"}}
}

// A prompt asks for one line. It stays open, with the reason, until submit takes the text.
type prompt struct {
	title, advice string
	line          *line
	submit        func(m *Model, typed string) error
	fault         string
}

func (p *prompt) press(m *Model, k tea.KeyPressMsg) tea.Cmd {
	switch k.String() {
	case "esc":
		m.dialog = nil
	case "enter":
		m.dialog = nil
		if err := p.submit(m, strings.TrimSpace(p.line.value())); err != nil {
			m.dialog, p.fault = p, text.Clean(err.Error())
		}
	default:
		p.line.press(k)
		p.fault = ""
	}
	return nil
}

func (p *prompt) paste(s string) { p.line.insert(s) }

func (p *prompt) draw(f *frame, r screen.Region) {
	in := window(f, r, 70, 7, p.title, "")
	p.line.draw(in.Row(0), strong)
	if p.fault != "" {
		in.Paragraph(2, p.fault, wrong)
	} else {
		in.Paragraph(2, p.advice, muted)
	}
}

func (*prompt) hints() []hint { return []hint{{"enter", "go"}, {"ctrl+u", "clear"}, {"esc", "cancel"}} }

// A question wants y or n. Anything but y goes back to the prompt that led to it.
type question struct {
	text string
	yes  func(m *Model) error
	back *prompt
}

func (q *question) press(m *Model, k tea.KeyPressMsg) tea.Cmd {
	m.dialog = q.back
	if letter(k) == "y" {
		if err := q.yes(m); err != nil {
			q.back.fault = text.Clean(err.Error())
		} else {
			m.dialog = nil
		}
	}
	return nil
}

func (*question) paste(string) {}

func (q *question) draw(f *frame, r screen.Region) {
	window(f, r, 70, 7, q.back.title, "").Centre(q.text, caution)
}

func (*question) hints() []hint { return []hint{{"y", "overwrite"}, {"n", "choose another name"}} }

// A sheet is text to read, which scrolls if it must.
type sheet struct {
	title      string
	width      int
	lines      func(r screen.Region) []textLine
	top, limit int
}

func (s *sheet) press(m *Model, k tea.KeyPressMsg) tea.Cmd {
	by, scrolls := map[string]int{"up": -1, "k": -1, "down": 1, "j": 1, "pgup": -15, "pgdown": 15, "space": 15, "home": -s.limit, "end": s.limit}[letter(k)]
	if s.top = max(min(s.top+by, s.limit), 0); !scrolls {
		m.dialog = nil
	}
	return nil
}

func (*sheet) paste(string) {}

func (s *sheet) draw(f *frame, r screen.Region) {
	lines := s.lines(r.Sub(0, 0, min(s.width, r.W)-4, r.H))
	s.limit = max(len(lines)+2-r.H, 0)
	s.top = min(s.top, s.limit)
	drawLines(window(f, r, s.width, len(lines)+2, s.title, more(s.top, s.limit)), lines[s.top:])
}

func (*sheet) hints() []hint {
	return []hint{{"↑↓ pgup pgdn", "scroll"}, {"any other key", "close"}}
}
