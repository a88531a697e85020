package ui

import (
	"strings"

	"soilarch/ui/internal/screen"
)

// A page collects text for people.
type page struct {
	strings.Builder
	look screen.Look
}

func (a *app) page() *page { return &page{look: a.look} }

// pageWidth is the width that prose is wrapped to.
const pageWidth = 80

func (p *page) line(s string) { p.WriteString(s + "\n") }

// prose writes wrapped text, indented to the end of lead.
func (p *page) prose(lead, s string) {
	indent := p.look.Width(lead)
	p.line(lead + strings.Join(p.look.Wrap(s, max(pageWidth-indent, 30)), "\n"+strings.Repeat(" ", indent)))
}

// table writes rows in aligned columns. The last column is left ragged.
func (p *page) table(indent string, rows [][]string) {
	for _, row := range p.align(rows) {
		p.line(strings.TrimRight(indent+strings.Join(row, ""), " "))
	}
}

// align pads each cell but the last of its row.
func (p *page) align(rows [][]string) [][]string {
	widths := map[int]int{}
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], p.look.Width(cell))
		}
	}
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			row[i] += strings.Repeat(" ", widths[i]-p.look.Width(cell)+2)
		}
	}
	return rows
}
