package explorer

import (
	"time"

	"soilarch/model"
)

const (
	maxUndo = 500
	// repeatGap is longer than the usual delay before a held key begins to repeat.
	repeatGap = 700 * time.Millisecond
)

// A gesture is a way of changing a value that can go on, like a held key. The zero gesture never does.
type gesture struct {
	param *model.Param
	how   string
}

type history struct {
	past, future []model.Scenario
	last         gesture
	at           time.Time
}

// record notes the scenario that is about to be changed.
func (h *history) record(before model.Scenario, g gesture, now time.Time) {
	if g == (gesture{}) || g != h.last || now.Sub(h.at) > repeatGap {
		h.past = append(h.past[max(len(h.past)-maxUndo+1, 0):], before)
	}
	h.future, h.last, h.at = nil, g, now
}

// remember makes a change a step of undo, if it changed any value.
func (m *Model) remember(before, after model.Scenario, g gesture) {
	if !after.SameValues(before) {
		m.history.record(before, g, m.now())
	}
}

// travel takes a scenario off one pile and leaves the current one on the other.
func (m *Model) travel(from, to *[]model.Scenario, verb string) {
	if len(*from) == 0 {
		m.say("There is nothing to " + verb + ".")
		return
	}
	s := (*from)[len(*from)-1]
	*from, *to, m.history.last = (*from)[:len(*from)-1], append(*to, m.scenario), gesture{}
	if s.Topic() == m.scenario.Topic() {
		s = s.WithFigure(m.scenario.FigureIndex())
	}
	m.show(s.WithUnits(m.scenario.Units()))
}

func (m *Model) undo() { m.travel(&m.history.past, &m.history.future, "undo") }

func (m *Model) redo() {
	m.travel(&m.history.future, &m.history.past, "redo. To undo, press u without Shift or Caps Lock")
}
