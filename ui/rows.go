package ui

import (
	"bufio"
	"strings"

	"soilarch/model"
	"soilarch/model/text"
	"soilarch/ui/internal/export"
	"soilarch/ui/internal/screen"
)

// A field is a cell of a table: text, a number, or neither.
type field struct {
	text    string
	number  float64
	numeric bool
}

func number(v float64) field { return field{number: v, numeric: true} }

func resultField(r model.Result) field { return field{number: r.Value, numeric: r.Defined} }

// A rowWriter streams a table in any format, so that its size costs no memory.
type rowWriter struct {
	format format
	header []string
	out    *bufio.Writer
	csv    *export.CSV
	look   screen.Look
	count  int
}

func (a *app) rows(f format, header []string) *rowWriter {
	w := &rowWriter{format: f, header: header, out: bufio.NewWriterSize(a.out, 1<<16), look: a.look}
	w.csv = export.NewCSV(w.out)
	if f != jsonFormat {
		titles := make([]field, len(header))
		for i, title := range header {
			titles[i].text = title
		}
		_ = w.write(titles) // close reports any error
	}
	return w
}

func (w *rowWriter) write(row []field) error {
	w.count++
	var line string
	switch w.format {
	case csvFormat:
		for _, f := range row {
			if f.text != "" {
				w.csv.Text(f.text)
			} else {
				w.csv.Number(f.number, f.numeric)
			}
		}
		return failed(w.csv.EndRow())
	case jsonFormat:
		if line = ",\n"; w.count == 1 {
			line = "[\n"
		}
		line += string(w.object(row).json())
	case textFormat:
		line = w.aligned(row)
	}
	_, err := w.out.WriteString(line)
	return failed(err)
}

func (w *rowWriter) object(row []field) object {
	o := make(object, len(row))
	for i, f := range row {
		if o[i] = (member{w.header[i], jsonNumber(f.number, f.numeric)}); f.text != "" {
			o[i].value = jsonText(f.text)
		}
	}
	return o
}

func (w *rowWriter) aligned(row []field) string {
	const leastWidth = 10
	var b strings.Builder
	for i, f := range row {
		cell := w.look.Spell(text.Clean(f.text))
		if f.numeric {
			cell = model.Short(f.number, 5)
		} else if cell == "" {
			cell = "-"
		}
		b.WriteString(strings.Repeat(" ", max(max(w.look.Width(w.header[i]), leastWidth)-w.look.Width(cell), 0)+min(i, 1)) + cell)
	}
	return b.String() + "\n"
}

func (w *rowWriter) close() error {
	if w.format == jsonFormat && w.count > 0 {
		_, _ = w.out.WriteString("\n]\n")
	}
	return failed(w.out.Flush())
}
