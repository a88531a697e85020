package explorer

import (
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"soilarch/model/lesson"
	"soilarch/ui/internal/screen"
)

// A bookmark is a place in a lesson.
type bookmark struct {
	lesson   *lesson.Lesson
	index    int
	revealed bool
}

func (m *Model) inLesson() bool { return m.lesson != nil }

func (m *Model) current() *lesson.Step { return m.lesson.Steps[m.index] }

// question returns the current step's question, or nil.
func (m *Model) question() *lesson.Question {
	if !m.inLesson() {
		return nil
	}
	return m.current().Question
}

func (m *Model) asking() bool { return m.question() != nil && !m.revealed }

func (m *Model) lessonItems() []item {
	lessons, err := m.config.Lessons()
	if err != nil {
		m.complain(err)
	}
	var items []item
	for _, l := range lessons {
		items = append(items, choose(l.Name, l.Title, func(m *Model) { m.openStep(l, 0) }))
	}
	return items
}

func (m *Model) pickLesson() { m.dialog = newPicker("Lessons", m.lessonItems()) }

func (m *Model) openStep(l *lesson.Lesson, i int) {
	step := l.Steps[i]
	m.bookmark, m.pinned, m.panel, m.scroll = bookmark{l, i, false}, nil, noPanel, 0
	if step.Working {
		m.panel = workingPanel
	}
	s := step.Scenario.WithUnits(m.scenario.Units())
	m.load(s)
	if step.Focus != nil {
		s, m.focus = s.Focus(step.Focus)
		m.show(s)
	}
	if !m.Following() {
		delete(m.answers, step.Question)
	}
}

// turn reveals an open question before it goes on, so that a clicker's one button runs a whole lesson.
func (m *Model) turn(direction int) {
	switch next := m.index + direction; {
	case direction > 0 && m.asking():
		m.reveal()
	case direction < 0 && (m.revealed || next < 0):
		m.openStep(m.lesson, m.index)
	case next == len(m.lesson.Steps):
		m.endLesson("That is the end of the lesson. Explore on, or press L for another.")
	default:
		m.openStep(m.lesson, next)
	}
}

func (m *Model) endLesson(why string) {
	m.bookmark, m.pinned = bookmark{}, nil
	m.say(why)
}

// reveal makes the question's change, and leaves the state before it as a ghost.
func (m *Model) reveal() {
	m.revealed = true
	if step := m.current(); !step.Question.After.SameValues(step.Scenario) {
		m.pinned = &step.Scenario
		m.load(step.Question.After.WithUnits(m.scenario.Units()))
	}
}

func (m *Model) answer(pressed string) tea.Cmd {
	q, choice := m.question(), int(pressed[0]-'a')
	if !m.asking() || choice >= len(q.Choices) {
		return nil
	}
	m.answers[q] = choice
	m.config.Seat.vote(q, choice)
	if !m.Following() { // a follower waits for the presenter
		m.reveal()
	}
	return nil
}

// chosen returns the user's answer to the current question, or -1.
func (m *Model) chosen() int {
	if choice, ok := m.answers[m.question()]; ok {
		return choice
	}
	return -1
}

// A choiceSpot is where a choice stands among a lesson's lines.
type choiceSpot struct{ x, y, w int }

// lessonLines lays out the current step: what it says and asks, or the answer and why.
func (m *Model) lessonLines(r screen.Region) ([]textLine, []choiceSpot) {
	q, live := m.question(), m.live(m.scenario)
	if q == nil {
		return wrapped(r, 0, m.current().Text(live), screen.Paint{}), nil
	}
	ask, reveal := q.Texts(live)
	if m.revealed {
		lines, _ := m.choiceLines(r, q)
		return append(lines, wrapped(r, 0, reveal, screen.Paint{})...), nil
	}
	lines := slices.Concat(wrapped(r, 0, m.current().Text(live), screen.Paint{}), wrapped(r, 0, ask, strong))
	choices, spots := m.choiceLines(r, q)
	for i := range spots {
		spots[i].y += len(lines)
	}
	return append(lines, choices...), spots
}

func (m *Model) choiceLines(r screen.Region, q *lesson.Question) ([]textLine, []choiceSpot) {
	lines, x := []textLine{nil}, 0
	var spots []choiceSpot
	tally, counted := m.config.Seat.tally(q)
	for i, choice := range q.Choices {
		mark, paint := string(rune('a'+i)), screen.Paint{}
		switch {
		case m.revealed && i == q.Right:
			mark, paint = "✓", screen.Paint{Fg: screen.Green, Bold: true}
		case m.revealed && i == m.chosen():
			mark, paint = "✗", wrong
		case m.revealed:
			paint = muted
		case i == m.chosen():
			paint.Reverse = true
		}
		if counted {
			choice += fmt.Sprintf(" [%d]", tally[i])
		}
		w := r.Width(choice) + 2
		if x > 0 && x+w > r.W {
			lines, x = append(lines, nil), 0
		}
		letter := accent
		if m.revealed {
			letter = paint
		}
		y := len(lines) - 1
		lines[y] = append(lines[y], span{x, mark, letter}, span{x + 2, choice, paint})
		spots = append(spots, choiceSpot{x, y, w})
		x += w + 2
	}
	return lines, spots
}

// drawLesson takes the rows that it needs from the bottom of r, and returns what is left.
func (m *Model) drawLesson(f *frame, r screen.Region) screen.Region {
	const usualLines = 4 // most steps fit in these, so the figure keeps its size
	lines, spots := m.lessonLines(r.Inset(2, 0))
	if notice := strings.TrimSpace(m.message.text); notice != "" {
		lines = append(lines, wrapped(r.Inset(2, 0), 0, notice, m.message.paint())...)
	}
	h := min(max(len(lines), usualLines)+2, r.H)
	title := m.current().Title
	if title == "" || r.W >= 120 {
		title = strings.TrimSuffix(m.lesson.Title+": "+title, ": ")
	}
	in := r.Sub(0, r.H-h, r.W, h).Box(title, "step "+counter(m.index+1, len(m.lesson.Steps)), accent).Inset(1, 0)
	drawLines(in, lines)
	for i, s := range spots {
		f.zones = append(f.zones, zone{Rect: in.Sub(s.x, s.y, s.w, 1).Rect, click: func(m *Model, _, _ int) tea.Cmd { return m.answer(string(rune('a' + i))) }})
	}
	return r.Sub(0, 0, r.W, r.H-h)
}
