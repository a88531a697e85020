package table

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"soilarch/model"
	"soilarch/model/text"
)

// The header must be among the first rows and bytes.
const (
	headerRows  = 50
	headerBytes = 1 << 16
)

const (
	maxColumns = 1000
	delimiters = ";\t,|"
)

type column struct {
	title  string
	param  *model.Param
	output *model.Output
	unit   string
	empty  bool // whether it has neither a title nor a value
}

func (c column) known() bool { return c.param != nil || c.output != nil }

func (c column) numeric() bool {
	return c.output != nil || c.param != nil && c.param.Kind == model.Number
}

// withUnit gives a bare number the column's unit.
func (c column) withUnit(cell string) string {
	if last := cell[len(cell)-1]; c.unit != "" && c.numeric() && (last == '.' || last >= '0' && last <= '9') && !strings.ContainsAny(cell, "φp") {
		return cell + " " + c.unit
	}
	return cell
}

func (t *Table) named(name string) (c column) {
	c.param, _ = t.base.Param(name)
	c.output, _ = t.base.Topic().Output(name)
	// Where two keys differ only by an underscore, like sbar and s_bar, the spelling decides.
	if name = strings.TrimSpace(name); c.param != nil && c.output != nil && c.param.Key != c.output.Key {
		if strings.EqualFold(name, c.output.Key) {
			c.param = nil
		} else {
			c.output = nil
		}
	}
	return c
}

// identify reads a title like "H", "H (mm)", "sigma_v [kPa]", "H/mm" or "H_mm".
func (t *Table) identify(title string) column {
	title = strings.TrimSpace(title)
	name := strings.TrimSpace(strings.TrimPrefix(width.Fold.String(title), "#"))
	c := t.named(name)
	if open := strings.IndexAny(name, "(["); !c.known() && open > 0 {
		c = t.named(name[:open])
		c.unit = strings.Trim(name[open:], "()[] ")
	}
	for i, r := range name {
		if !c.known() && i < 40 && strings.ContainsRune(" _/,", r) {
			if with := t.named(name[:i]); with.known() && t.takes(with, strings.TrimSpace(name[i+1:])) {
				c = with
				c.unit = strings.TrimSpace(name[i+1:])
			}
		}
	}
	c.title, c.empty = title, title == ""
	return c
}

func (t *Table) takes(c column, unit string) bool {
	var quantities []model.Quantity
	switch {
	case c.param != nil:
		quantities = append(quantities, c.param.Quantity)
	case c.output.Quantity(t.base) == model.LineForce || c.output.Quantity(t.base) == model.Force:
		quantities = append(quantities, model.LineForce, model.Force) // a row's own inputs decide which
	default:
		quantities = append(quantities, c.output.Quantity(t.base))
	}
	return slices.ContainsFunc(quantities, func(q model.Quantity) bool {
		_, err := model.SI.Parse("1 "+unit, q)
		return err == nil && !strings.HasPrefix(unit, "/")
	})
}

// readHeader takes as the header the row that, under some delimiter, names the most columns.
func (t *Table) readHeader(source string) error {
	best := 0
	head := source[:min(len(source), headerBytes)]
	// Each line is tried afresh, so that a stray quotation mark in a title cannot swallow the header.
	for start, tried := 0, 0; start < len(head) && tried < headerRows; {
		line, _, _ := strings.Cut(head[start:], "\n")
		if strings.Trim(line, " "+delimiters) != "" {
			tried++
			for _, delimiter := range delimiters {
				r := newReader(head[start:], delimiter)
				cells, _ := r.Read()
				if columns, score := t.score(cells); score > best {
					above := source[:start+int(r.InputOffset())]
					best, t.columns, t.delimiter = score, columns, delimiter
					t.body, t.lineAbove = source[len(above):], strings.Count(above, "\n")
				}
			}
		}
		start += len(line) + 1
	}
	if best == 0 {
		return fmt.Errorf("no header row names a parameter or result of %s, such as phi or %s", t.base.Topic().Name, t.base.Topic().Outputs()[0].Key)
	}
	if len(t.columns) == 1 {
		t.delimiter = '\t' // one column shows no convention, and its commas are not delimiters
	}
	return t.checkColumns()
}

// score rates cells as a header. Between equals, the delimiter that splits the row is the real one.
func (t *Table) score(cells []string) (columns []column, score int) {
	if len(cells) > maxColumns {
		return nil, 0
	}
	for _, cell := range cells {
		c := t.identify(cell)
		if columns = append(columns, c); c.known() {
			score += maxColumns
		}
	}
	if score > 0 {
		score += len(cells)
	}
	return columns, score
}

func (t *Table) checkColumns() error {
	var known []string
	for _, p := range slices.Concat(model.Shared(), t.base.Topic().Params()) {
		known = append(known, p.Key)
	}
	for _, o := range t.base.Topic().Outputs() {
		known = append(known, o.Key)
	}
	for i, c := range t.columns {
		title := text.Excerpt(c.title)
		twin := slices.IndexFunc(t.columns[:i], func(d column) bool {
			return c.param != nil && d.param != nil && c.param.Key == d.param.Key || c.output != nil && c.output == d.output && t.role == Measurements
		})
		switch name, _, _ := strings.Cut(title, " "); {
		case twin >= 0:
			return fmt.Errorf("row %d: columns \"%s\" and \"%s\" are the same quantity", t.lineAbove, text.Excerpt(t.columns[twin].title), title)
		case c.numeric() && !t.takes(c, c.unit):
			return fmt.Errorf("row %d: column \"%s\": \"%s\" is the wrong unit", t.lineAbove, title, text.Excerpt(c.unit))
		case !c.known():
			// A column that looks like a quantity may be meant as an input, whose default would then be used.
			if nearest, ok := text.Nearest(name, known); ok && len(name) > 2 && strings.EqualFold(name[:1], nearest[:1]) {
				t.Notes = append(t.Notes, fmt.Sprintf("column \"%s\" is not read: did you mean %s?", title, nearest))
			} else if c.unit != "" {
				t.Notes = append(t.Notes, fmt.Sprintf("column \"%s\" is not read: it names no parameter or result of %s.", title, t.base.Topic().Name))
			}
		}
	}
	return nil
}

// readUnitsRow takes a first row that holds nothing but units as part of the header.
func (t *Table) readUnitsRow() {
	for rec, err := range t.records() {
		if err != nil {
			return
		}
		columns, found := slices.Clone(t.columns), false
		for i, cell := range rec.cells {
			c, unit := &columns[i], strings.Trim(cell, "()[]- ")
			if !c.numeric() || unit == "" {
				continue
			} else if c.unit != "" && c.unit != unit || !t.takes(*c, unit) {
				return
			}
			if found = true; c.unit == "" {
				c.unit, c.title = unit, c.title+" ("+unit+")"
			}
		}
		if found {
			t.lineAbove += strings.Count(t.body[:rec.end], "\n")
			t.columns, t.body = columns, t.body[rec.end:]
		}
		return
	}
}
