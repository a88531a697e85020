package explorer

import (
	"errors"
	"slices"
	"strings"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// maxTyped is the longest text that a line takes.
const maxTyped = 1024

// A line is one line of text being edited.
type line struct{ input textinput.Model }

func newLine(value string) *line {
	l := &line{textinput.New()}
	l.input.KeyMap.Paste.SetEnabled(false) // it would read this machine's clipboard, also for a remote user
	l.input.CharLimit = maxTyped
	l.input.SetVirtualCursor(false) // a blinking one would never let the screen rest
	l.input.Focus()
	l.input.SetValue(value)
	return l
}

func (l *line) value() string { return l.input.Value() }

func (l *line) press(k tea.KeyPressMsg) { l.input, _ = l.input.Update(k) }

func (l *line) insert(s string) { l.input, _ = l.input.Update(tea.PasteMsg{Content: s}) }

// draw shows the part of the text that holds the cursor.
func (l *line) draw(r screen.Region, p screen.Paint) {
	runes := []rune(l.value() + " ")
	at := min(l.input.Position(), len(runes)-1)
	start := max(at-r.W, 0)
	for start < at && r.Width(string(runes[start:at+1])) > r.W {
		start++
	}
	r.Fill(' ', p)
	x := r.Text(0, 0, string(runes[start:at]), p)
	cursor := p
	cursor.Reverse = true
	r.Text(r.Text(x, 0, string(runes[at]), cursor), 0, strings.TrimRight(string(runes[at+1:]), " "), p)
}

// An editor is the typing of the focused value. The scenario follows it whenever the text is valid.
type editor struct {
	line   *line
	before model.Scenario
	fault  error
}

func (m *Model) startTyping(pressed string) tea.Cmd {
	switch kind := m.focus.Kind; {
	case kind == model.Choice && pressed == "enter":
		m.pickChoice()
	case kind == model.Switch && pressed == "enter":
		m.step(m.focus, model.Normal)
	case kind == model.Choice || kind == model.Switch:
		m.say("Press ← or → to choose, or Enter.")
	case pressed == "enter":
		m.openEditor(m.scenario.Text(m.focus))
	default:
		m.openEditor(pressed)
		m.tryTyped()
	}
	return nil
}

func (m *Model) openEditor(typed string) {
	m.editor = &editor{line: newLine(typed), before: m.scenario}
}

// tryTyped shows the typed value if it is good, and otherwise leaves the last good one.
func (m *Model) tryTyped() {
	e := m.editor
	s, err := e.before.Enter(m.focus, e.line.value())
	if err == nil {
		err = m.admit(s)
	}
	if e.fault = err; err == nil {
		m.show(s)
	}
}

// keepTyped ends the typing, unless the text is bad.
func (m *Model) keepTyped() bool {
	if m.editor.fault != nil {
		return false
	}
	m.remember(m.editor.before, m.scenario, gesture{})
	if doubts := m.scenario.Doubts([]model.Assignment{{Param: m.focus, Text: m.editor.line.value()}}); len(doubts) > 0 && m.scenario.Uses(m.focus) {
		m.say(doubts[0])
	}
	m.editor, m.axes = nil, nil // axes are held for a value that is stepped, not for one that has jumped
	return true
}

// editKey reports whether it used the key up. One that moves to another field keeps the value and goes on to do so.
func (m *Model) editKey(k tea.KeyPressMsg) bool {
	switch name := k.String(); {
	case name == "esc":
		m.show(m.editor.before)
		m.editor = nil
	case name == "enter":
		m.keepTyped()
	case slices.Contains([]string{"up", "down", "tab", "shift+tab"}, name):
		return !m.keepTyped()
	default:
		was := m.editor.line.value()
		if m.editor.line.press(k); m.editor.line.value() != was {
			m.tryTyped()
		}
	}
	return true
}

// reason returns what is wrong with the typed text, without repeating the field's name and the text.
func (m *Model) reason() string {
	if m.editor == nil || m.editor.fault == nil {
		return ""
	}
	if bad, ok := errors.AsType[*model.InputError](m.editor.fault); ok && bad.Key == m.focus.Key {
		return bad.Reason
	}
	return m.editor.fault.Error()
}

func (m *Model) pickChoice() {
	p := m.focus
	var items []item
	for _, choice := range p.Choices {
		items = append(items, choose(choice, "", func(m *Model) {
			if s, err := m.scenario.Set(p, choice); err == nil {
				m.change(s, gesture{})
			}
		}))
	}
	list := newPicker("Choose the "+p.Name, items)
	list.at = slices.Index(p.Choices, m.scenario.Text(p))
	m.dialog = list
}
