package export

import (
	"cmp"
	"encoding/csv"
	"io"
	"math"
	"strconv"
	"strings"

	"soilarch/model"
	"soilarch/model/text"
)

// A CSV writes rows in which text can only be text.
type CSV struct {
	w   *csv.Writer
	row []string
}

// NewCSV returns a writer. Call Flush at the end.
func NewCSV(w io.Writer) *CSV { return &CSV{w: csv.NewWriter(w)} }

// Text adds cells to the row. One that a spreadsheet would run as a formula gets a leading
// apostrophe, and escape codes are defused.
func (c *CSV) Text(cells ...string) {
	for _, cell := range cells {
		lines := strings.Split(cell, "\n")
		for i, line := range lines {
			lines[i] = text.Clean(line)
		}
		cell = strings.Join(lines, "\n")
		if formulaLike(strings.TrimSpace(cell)) {
			cell = "'" + cell
		}
		c.row = append(c.row, cell)
	}
}

// formulaLike passes a signed number, which is no formula.
func formulaLike(cell string) bool {
	if cell == "" || !strings.ContainsAny(cell[:1], "=+-@") {
		return false
	}
	_, notNumber := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return cell != "-" && (notNumber != nil || strings.Trim(cell, "+-0123456789.,eE") != "")
}

// Number adds a number at full precision, or an empty cell if it is not defined.
func (c *CSV) Number(v float64, defined bool) {
	cell := ""
	if defined {
		cell = Exact(v)
	}
	c.row = append(c.row, cell)
}

// Exact returns the shortest text that reads back as v.
func Exact(v float64) string {
	if size := math.Abs(v); size >= 1e6 && size < 1e15 {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return strconv.FormatFloat(v+0, 'g', -1, 64)
}

// EndRow writes the row.
func (c *CSV) EndRow() error {
	err := c.w.Write(c.row)
	c.row = c.row[:0]
	return err
}

// Flush writes out what is buffered, and returns the first error of any write.
func (c *CSV) Flush() error {
	c.w.Flush()
	return c.w.Error()
}

// figureCSV writes a row for each point. A blank row of coordinates is a gap in a line.
func figureCSV(c *CSV, f model.Figure) error {
	end := func() { _ = c.EndRow() } // Flush reports any error
	switch f.Form {
	case model.Listing, model.Message:
		for _, row := range append(f.Rows, []string{f.Caption}) {
			c.Text(row...)
			end()
		}
	case model.HeatMap:
		c.Text(f.X.Title(), f.Y.Title(), f.Field.Scale.Title())
		end()
		const columns, rows = 80, 40
		for i := range (columns + 1) * (rows + 1) {
			x, y := along(f.X, float64(i%(columns+1))/columns), along(f.Y, float64(i/(columns+1))/rows)
			if v, inside := f.Field.At(x, y); inside {
				c.Number(x, true)
				c.Number(y, true)
				c.Number(v, true)
				end()
			}
		}
	default:
		c.Text("series", f.X.Title(), f.Y.Title())
		end()
		for _, s := range f.Series {
			for _, p := range s.Points {
				c.Text(cmp.Or(s.Name, s.Tag, "outline"))
				c.Number(p.X, !p.IsGap())
				if f.Y.Names != nil {
					c.Text(f.Y.Names[int(p.Y)])
				} else {
					c.Number(p.Y, !p.IsGap())
				}
				end()
			}
		}
	}
	return c.Flush()
}

func along(a model.Axis, fraction float64) float64 { return a.Min + (a.Max-a.Min)*fraction }
