package explorer

import (
	"slices"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// A place says where the scene is kept in view.
type place int

const (
	nowhere place = iota // but for an inset, or in the headline's stead
	underResults
	besideFigures
)

// The least window that always shows the scene, and the least rows that it needs.
const (
	sceneWidth  = 100
	sceneHeight = 30
	sceneRows   = 13
)

// sceneSlot returns the slot of the topic's scene, or whatIf if it has none.
func (m *Model) sceneSlot() slot {
	return slot(slices.IndexFunc(m.scenario.Topic().Figures(), func(f model.FigureInfo) bool { return f.Scene }))
}

// companion returns the figure that keeps the current one company, or whatIf if there is none.
func (m *Model) companion() slot {
	i, ok := m.scenario.Topic().Companion(m.scenario.FigureIndex())
	switch {
	case !ok:
		return whatIf
	case m.panel != noPanel && int(m.sceneSlot()) == m.scenario.FigureIndex(): // the panel has taken the scene's place
		return m.sceneSlot()
	}
	return slot(i)
}

// sceneStandsIn reports whether the scene takes the headline's place, because the focused field would move nothing there.
// A figure that a lesson or a presenter has chosen stays.
func (m *Model) sceneStandsIn() bool {
	return m.scenario.FigureIndex() == 0 && m.panel == noPanel && !m.inLesson() && !m.projector && m.sceneSlot() != whatIf &&
		m.scenario.Uses(m.focus) && !m.scenario.Topic().Figures()[0].Shows(m.focus)
}

// placeScene draws the scene where there is room for it, and returns what is left for the form and the figures.
func (m *Model) placeScene(f *frame, form, figures screen.Region) (_, _ screen.Region) {
	if m.w < sceneWidth || m.h < sceneHeight || m.sceneSlot() == whatIf {
		return form, figures
	}
	const leastResults = 6
	rows, _ := m.formRows(form)
	results := len(m.scenario.Outputs())
	wide := m.scenario.Topic().Figures()[m.sceneSlot()].Wide
	var r screen.Region
	switch f.scene = besideFigures; {
	case form.H-len(rows)-2-min(results, leastResults) >= sceneRows && m.companion() != 0 && (!wide || figures.H >= 40):
		h := max(form.H-len(rows)-2-results, sceneRows)
		f.scene, r, form = underResults, form.Sub(0, form.H-h, form.W, h), form.Sub(0, 0, form.W, form.H-h)
	case wide || m.scenario.Play() != nil || figures.H >= 32 && figures.W < 110:
		h := max(figures.H*42/100, 11)
		r, figures = figures.Sub(0, figures.H-h, figures.W, h), figures.Sub(0, 0, figures.W, figures.H-h)
	default:
		w := figures.W * 42 / 100
		r, figures = figures.Sub(figures.W-w, 0, w, figures.H), figures.Sub(0, 0, figures.W-w, figures.H)
	}
	m.drawFigure(f, r, m.companion(), false, true)
	return form, figures
}
