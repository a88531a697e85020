package explorer

import (
	"math"
	"strings"

	tea "charm.land/bubbletea/v2"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// A row of the form is a marker, a label, a value and a unit, and then a slider if there is room.
const (
	fieldWidth  = 27
	unitWidth   = 6
	sliderWidth = 13
)

func formWidth(screenWidth int) int {
	if screenWidth >= 110 {
		return fieldWidth + sliderWidth + 2
	}
	return fieldWidth + 2
}

// A formRow is a heading, a field, or a line of the reason why the typed text is bad.
type formRow struct {
	heading model.Group
	field   *model.Param
	fault   string
}

// formRows also returns the last row that belongs to the focus.
func (m *Model) formRows(r screen.Region) (rows []formRow, focusEnd int) {
	var group model.Group
	for _, p := range m.scenario.Form() {
		if p.Group != group {
			group = p.Group
			rows = append(rows, formRow{heading: group})
		}
		rows = append(rows, formRow{field: p})
		if p == m.focus {
			for _, text := range r.Wrap(m.reason(), r.W-5) {
				rows = append(rows, formRow{fault: text})
			}
			focusEnd = len(rows) - 1
		}
	}
	return rows, focusEnd
}

// drawForm keeps the main results in view, and scrolls the fields if they do not all fit above them.
func (m *Model) drawForm(f *frame, r screen.Region) {
	const leastResults = 3
	rows, focusEnd := m.formRows(r)
	total := len(m.scenario.Outputs())
	shown := min(total, max(r.H-len(rows)-2, leastResults))
	visible := max(min(len(rows), r.H-shown-2), 2)
	last := focusEnd + 1 // and the rest of the group, as far as there is room below the focus
	for last+1 < len(rows) && rows[last].heading == "" && rows[last+1].heading == "" && last-focusEnd < visible-3 {
		last++
	}
	top := max(min(last+1-visible, len(rows)-visible), 0)
	if top == 0 && visible > 2 && rows[visible-1].heading != "" { // a heading is not left without its fields
		visible--
	}
	// The first row is the border, which names the group that the next row is in.
	title := rows[0].heading
	for _, row := range rows[:top+1] {
		if row.heading != "" {
			title = row.heading
		}
	}
	r.Box(string(title), more(top, 0), muted)
	for y := 1; y < visible; y++ {
		switch row := rows[top+y]; {
		case row.heading != "":
			r.Divider(y, string(row.heading), "", muted)
		case row.field != nil:
			m.drawField(f, r.Sub(1, y, r.W-2, 1), row.field)
		default:
			r.Text(3, y, row.fault, wrong)
		}
	}
	aside := ""
	if top+visible < len(rows) {
		aside = "↓ fields"
	} else if shown < total {
		aside = "r: all"
	}
	r.Divider(visible, "Results", aside, muted)
	results := r.Sub(1, visible+1, r.W-2, r.H-visible-2)
	m.drawResults(results)
	f.zones = append(f.zones, zone{Rect: results.Rect, click: clicked(func(m *Model) { m.toggle(resultsPanel) })})
}

// drawPair aligns values on their right. A long one takes the place of a unit that is not there, and then of the label's end.
func drawPair(r screen.Region, label, value, unit string, labelPaint, valuePaint screen.Paint) {
	end := fieldWidth - unitWidth
	if unit == "" {
		end = min(max(end, 2+r.Width(label)+r.Width(value)), fieldWidth)
	}
	start := r.Sub(0, 0, end, 1).TextRight(0, value, valuePaint)
	if r.Width(label) > start-2 {
		label = strings.Replace(label, " at ", " ", 1)
	}
	r.Sub(0, 0, start-1, 1).Text(1, 0, label, labelPaint)
	if r.Spell(unit) != "°" {
		end++
	}
	r.Sub(0, 0, fieldWidth, 1).Text(end, 0, unit, muted)
}

func (m *Model) drawField(f *frame, r screen.Region, p *model.Param) {
	label := strings.TrimSpace(p.Symbol + " " + p.Name)
	labelPaint, valuePaint := screen.Paint{}, strong
	value, unit := m.scenario.Show(p)
	if !m.scenario.Uses(p) {
		labelPaint, valuePaint = muted, muted
		if r.Colours < screen.Full { // there is no grey to dim it with
			label = "(" + label + ")"
		}
	}
	if p == m.focus {
		labelPaint, valuePaint = accent, accent
		r.Put(0, 0, '▸', accent)
	}
	f.zones = append(f.zones, zone{Rect: r.Rect, field: p, click: clicked(func(m *Model) { m.focus = p })})
	if p == m.focus && m.editor != nil {
		if m.editor.fault != nil {
			valuePaint = wrong
		}
		x := r.Text(1, 0, p.Label(), labelPaint) + 2
		m.editor.line.draw(r.Sub(x, 0, r.W-x, 1), valuePaint)
		return
	}
	drawPair(r, label, value, unit, labelPaint, valuePaint)
	if slider := r.Sub(fieldWidth+1, 0, sliderWidth-2, 1); slider.W > 0 && p.Kind == model.Number {
		m.drawSlider(f, slider, p)
	}
}

func (m *Model) drawSlider(f *frame, r screen.Region, p *model.Param) {
	paint := muted
	if p == m.focus {
		paint = accent
	}
	r.Fill('─', screen.Paint{Fg: screen.Rule})
	if m.scenario.Uses(p) {
		knob := int(math.Round(m.scenario.Position(p) * float64(r.W-1)))
		r.Sub(0, 0, knob, 1).Fill('━', paint)
		r.Put(knob, 0, '●', paint)
	}
	track := r.Rect
	f.zones = append(f.zones, zone{Rect: track, field: p, drags: true, click: func(m *Model, x, _ int) tea.Cmd {
		m.focus = p
		m.change(m.scenario.Slide(p, float64(x-track.X)/float64(track.W-1)), gesture{p, "slide"})
		return nil
	}})
}

// number hides a result that a lesson is asking the student to predict.
func (m *Model) number(r model.Result) string {
	if m.asking() && m.question().Hidden == r.Output {
		return "?"
	} else if m.evaluation.Progress.Waiting {
		return "…"
	}
	return r.Number()
}

func (m *Model) drawResults(r screen.Region) {
	ghost, pinned := m.ghost()
	for y, o := range m.scenario.Outputs() {
		result, row := m.evaluation.Result(o), r.Row(y)
		change := ""
		if pinned {
			change = difference(ghost.Result(o), result)
		}
		x := fieldWidth + 1
		if r.W <= fieldWidth && change != "" { // the change takes the unit's place
			x, result.Unit = fieldWidth-unitWidth+1, " "
		}
		drawPair(row, o.Label, m.number(result), result.Unit, screen.Paint{}, strong)
		row.Text(x, 0, change, caution)
	}
}
