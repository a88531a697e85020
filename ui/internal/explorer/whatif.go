package explorer

import (
	"fmt"
	"math"
	"time"

	tea "charm.land/bubbletea/v2"

	"soilarch/model"
)

func (m *Model) pin() {
	if m.pinned != nil {
		m.pinned = nil
		return
	}
	m.pinned = new(m.scenario)
	m.say("Pinned. Change a value to see both curves, and press r for every change.")
}

// ghost evaluates the pinned values under the topic and units in view.
func (m *Model) ghost() (model.Evaluation, bool) {
	if m.pinned == nil {
		return model.Evaluation{}, false
	}
	e, err := m.live(m.pinned.WithTopic(m.scenario.Topic()).WithUnits(m.scenario.Units())).Evaluate()
	return e, err == nil
}

// difference returns the change from a pinned result: relative, where that means something.
func difference(was, now model.Result) string {
	change, size := now.Value-was.Value, math.Abs(was.Value)
	switch {
	case !was.Defined || !now.Defined || was.Unit != now.Unit:
		return ""
	case math.Abs(change) <= 1e-12*max(size, 1e-3):
		return "same"
	case math.Abs(change) > 9.9*size:
		return fmt.Sprintf("%+.2g", change)
	case math.Abs(change) < 0.0995*size:
		return fmt.Sprintf("%+.1f%%", 100*change/size)
	}
	return fmt.Sprintf("%+.0f%%", 100*change/size)
}

// Playing crosses a slider in five seconds.
const (
	playFrame = time.Second / 20
	playSteps = 100
)

// A player moves the focused value back and forth along its slider.
type player struct {
	playing   bool
	run       int // tells this run's ticks from those of an earlier one
	position  float64
	direction float64
}

type playMsg struct{ run int }

func (p *player) stop() (was bool) {
	was, p.playing = p.playing, false
	return was
}

func (p *player) tick() tea.Cmd {
	run := p.run
	return tea.Tick(playFrame, func(time.Time) tea.Msg { return playMsg{run} })
}

func (m *Model) play(string) tea.Cmd {
	if m.focus.Kind != model.Number {
		m.say("Pick a number to play.")
		return nil
	}
	m.player = player{true, m.player.run + 1, m.scenario.Position(m.focus), 1}
	m.history.record(m.scenario, gesture{}, m.now())
	return m.player.tick()
}

func (m *Model) advance(msg playMsg) tea.Cmd {
	p := &m.player
	if !p.playing || msg.run != p.run {
		return nil
	}
	if next := p.position + p.direction/playSteps; next > 1+0.5/playSteps || next < -0.5/playSteps {
		p.direction = -p.direction
	}
	p.position += p.direction / playSteps
	if s := m.scenario.Slide(m.focus, p.position); m.admit(s) == nil {
		m.show(s)
	}
	return p.tick()
}

func (m *Model) pickResult(title string, then func(m *Model, o *model.Output)) {
	var items []item
	for _, o := range m.scenario.Outputs() {
		items = append(items, choose(o.Label, o.Key+": "+o.Help, func(m *Model) { then(m, o) }))
	}
	m.dialog = newPicker(title, items)
}

// variable reports whether the focused field can be swept or solved for, and says why not.
func (m *Model) variable() bool {
	err := m.scenario.CanVary(m.focus)
	if err != nil {
		m.complain(fmt.Errorf("%w; pick another field first", err))
	}
	return err == nil
}

func (m *Model) pickSweep() {
	if m.variable() {
		m.pickResult("Graph which result against "+m.focus.Label()+"?", func(m *Model, o *model.Output) {
			m.panel, m.subject = sweepPanel, o
			m.say("The graph follows the field that you pick. Esc closes it.")
		})
	}
}

// searchable reports whether the topic can be solved or ranked, and says why not.
func (m *Model) searchable() bool {
	err := m.scenario.CanSearch()
	if err != nil {
		m.complain(err)
	}
	return err == nil
}

func (m *Model) pickSensitivity() {
	if !m.searchable() {
		return
	}
	m.pickResult("Sensitivity of which result?", func(m *Model, o *model.Output) { m.panel, m.subject = sensitivityPanel, o })
}

func (m *Model) pickTarget() {
	if !m.searchable() || !m.variable() {
		return
	}
	p := m.focus
	m.pickResult("Solve for "+p.Label()+", given which result?", func(m *Model, o *model.Output) {
		m.dialog = &prompt{
			title: fmt.Sprintf("Find %s so that %s is", p.Label(), o.Label), line: newLine(""),
			advice: fmt.Sprintf("Type the value that you want. It is now %s.", m.evaluation.Result(o)),
			submit: func(m *Model, typed string) error { return m.solve(p, o, typed) },
		}
	})
}

func (m *Model) solve(p *model.Param, o *model.Output, typed string) error {
	units := m.scenario.Units()
	target, err := units.Parse(typed, o.Quantity(m.scenario))
	if err != nil {
		return err
	}
	solutions, err := m.scenario.Solve(p, o, target)
	if err != nil {
		return err
	}
	var items []item
	for _, s := range solutions {
		label := p.Label() + " = " + units.Format(s.Value, p.Quantity, 5)
		items = append(items, choose(label, "", func(m *Model) {
			m.change(s.Scenario, gesture{})
			m.say(fmt.Sprintf("%s gives %s = %s.", label, o.Label, m.evaluation.Result(o)))
		}))
	}
	if len(items) == 1 {
		items[0].run(m)
	} else {
		m.dialog = newPicker(fmt.Sprintf("There are %d solutions", len(items)), items)
	}
	return nil
}
