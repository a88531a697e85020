// Package tty evens out what terminals send and take.
package tty

import (
	"bytes"
	"io"
	"slices"

	"github.com/charmbracelet/x/ansi"
)

// WholeMarkers passes on a terminal's input with the markers of a paste in one piece. The key decoder gives up on a
// sequence after 50 ms, so an end marker that a slow link splits would leave it pasting for ever.
// Ctrl+C ends a paste whose marker never comes.
func WholeMarkers(r io.Reader) io.Reader { return &markers{from: r} }

type markers struct {
	from    io.Reader
	held    []byte // what may be the start of a marker
	pasting bool
}

// interrupts are the ways in which terminals send Ctrl+C.
var interrupts = []string{"\x03", "\x1b[99;5u", "\x1b[27;5;99~"}

// Read reads once, so that it never blocks where its source would not. It may thus return no bytes.
func (m *markers) Read(p []byte) (int, error) {
	const start, end = ansi.BracketedPasteStart, ansi.BracketedPasteEnd
	if len(p) <= len(end) {
		return 0, io.ErrShortBuffer
	}
	n, err := m.from.Read(p[:len(p)-len(end)])
	if m.pasting && slices.Contains(interrupts, string(p[:n])) {
		m.held = []byte(end)
	}
	data := slices.Concat(m.held, p[:n])
	if starts, ends := bytes.LastIndex(data, []byte(start)), bytes.LastIndex(data, []byte(end)); starts != ends {
		m.pasting = starts > ends
	}
	marker, least := start, len("\x1b[2") // anything shorter is a key
	if m.pasting {
		marker, least = end, 1
	}
	m.held = nil
	if i := bytes.LastIndexByte(data, ansi.ESC); err == nil && i >= 0 && len(data)-i >= least && len(data)-i < len(marker) && marker[:len(data)-i] == string(data[i:]) {
		data, m.held = data[:i], data[i:]
	}
	return copy(p, data), err
}
