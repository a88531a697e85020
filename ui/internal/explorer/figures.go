package explorer

import (
	"cmp"
	"slices"

	tea "charm.land/bubbletea/v2"

	"soilarch/model"
	"soilarch/ui/internal/plot"
	"soilarch/ui/internal/screen"
)

// A slot holds the index of one of the topic's figures, or whatIf.
type slot int

// whatIf is the slot of a sweep or a sensitivity.
const whatIf slot = -1

// slots chooses up to n figures: the current one and those after it. The Mohr circle gets
// the last place where there are many, or while the probe has the focus.
func (m *Model) slots(n int) []slot {
	var list []slot
	if m.panel == sweepPanel || m.panel == sensitivityPanel {
		list = append(list, whatIf)
	}
	count := len(m.scenario.Topic().Figures())
	for i := 0; i < count && len(list) < n; i++ {
		list = append(list, slot((m.scenario.FigureIndex()+i)%count))
	}
	if probe := slot(m.probeFigure()); probe >= 0 && !slices.Contains(list, probe) && (n >= 4 || n > 1 && m.focus.IsProbe()) {
		list[len(list)-1] = probe
	}
	return list
}

// figure returns a slot's figure with the pinned ghost and the user's data on it.
func (m *Model) figure(s slot) model.Figure {
	if m.failure != nil {
		return model.Figure{Title: "No result", Form: model.Message, Caption: m.failure.Error()}
	}
	draw := func(e model.Evaluation) model.Figure {
		if s != whatIf {
			return e.Figure(int(s))
		} else if m.panel == sensitivityPanel {
			return e.Scenario.SensitivityFigure(m.subject)
		} else if err := e.Scenario.CanVary(m.focus); err != nil {
			return model.Figure{Name: "sweep", Title: "Sweep", Form: model.Message, Caption: err.Error()}
		}
		return e.Scenario.SweepOf(m.focus).Figure(m.subject)
	}
	f := draw(m.evaluation)
	if ghost, ok := m.ghost(); ok {
		f = f.WithGhost(draw(ghost))
	}
	f, _ = f.WithData(m.scenario, m.config.Data)
	return f
}

// drawFigures tiles r. Only the figures in view are computed.
func (m *Model) drawFigures(f *frame, r screen.Region, columns, rows int) {
	if m.reading() {
		w := r.W / columns
		m.drawPanel(f, r.Sub(0, 0, w, r.H))
		if r, columns = r.Sub(w, 0, r.W-w, r.H), columns-1; columns == 0 {
			return
		}
	}
	slots := m.slots(columns * rows)
	rows = (len(slots) + columns - 1) / columns
	for i, s := range slots {
		row, column := i/columns, i%columns
		across := min(columns, len(slots)-row*columns)
		x, y := r.W*column/across, r.H*row/rows
		m.drawFigure(f, r.Sub(x, y, r.W*(column+1)/across-x, r.H*(row+1)/rows-y), s, i == 0)
	}
}

func (m *Model) drawFigure(f *frame, r screen.Region, s slot, first bool) {
	figure := m.figure(s)
	if before, ok := m.axes[figure.Title]; ok {
		figure.X, figure.Y = figure.X.Hold(before[0]), figure.Y.Hold(before[1])
	}
	f.axes[figure.Title] = [2]model.Axis{figure.X, figure.Y}
	aside, paint := "esc", strong
	if s != whatIf {
		aside = counter(int(s)+1, len(m.scenario.Topic().Figures()))
	}
	if first {
		paint = accent
	}
	drawn := plot.Draw(r.Box(figure.Title, aside, paint).Inset(1, 0), figure)
	f.zones = append(f.zones,
		zone{Rect: r.Row(0).Rect, click: clicked(func(m *Model) {
			if first {
				m.turnFigure(1)
			} else {
				m.showFigure(int(s))
			}
		})},
		zone{Rect: drawn.Rect, drags: true, click: func(m *Model, x, y int) tea.Cmd {
			at, _ := drawn.At(x, y)
			m.pick(figure, at, first)
			return nil
		}})
}

// pick moves the probe to a clicked place. A click on the first figure also focuses the
// probe; on another it must not, or the Mohr circle would replace the figure under the pointer.
func (m *Model) pick(figure model.Figure, at model.Point, focus bool) {
	s, ok := figure.Pick(m.scenario, at)
	if !ok {
		return
	}
	m.change(s, gesture{how: "probe"})
	if across, down := s.Topic().Probe(); focus && !m.focus.IsProbe() {
		m.focus = cmp.Or(across, down)
	}
}
