// Package table reads a user's CSV or TSV, whose columns are parameters and results.
package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"soilarch/model"
	"soilarch/model/text"
)

const (
	limitMB = 64
	// maxObservations bounds the rows that are kept in memory to be drawn or fitted.
	maxObservations = 100_000
)

// A Role says what a table is for, which settles a column that could be a parameter or a result.
type Role int

// The roles.
const (
	Cases        Role = iota // inputs to compute: result columns are only copied
	Measurements             // results that were observed
)

// A Table is a parsed header and the text of its rows.
type Table struct {
	// Notes tell the user of anything that was assumed or passed over.
	Notes []string

	base      model.Scenario
	role      Role
	columns   []column
	body      string // what follows the header
	lineAbove int    // the header's last line
	delimiter rune
	marks     decimalMarks
}

// A Row is a line of the table, read against the base scenario.
type Row struct {
	model.Observation
	Cells []string // as written, but for a decimal point in the numbers that were read
}

// Read reads a table of at most 64 MB. A parameter that it lacks keeps its value in base.
func Read(r io.Reader, base model.Scenario, role Role) (*Table, error) {
	source, err := text.Read(r, limitMB)
	if err != nil {
		return nil, err
	}
	t := &Table{base: base, role: role}
	if err := t.readHeader(source); err != nil {
		return nil, err
	}
	t.readUnitsRow()
	return t, t.survey()
}

// Header returns the names of the columns, as written.
func (t *Table) Header() []string {
	var names []string
	for _, c := range t.columns {
		if !c.empty {
			names = append(names, c.title)
		}
	}
	return names
}

func newReader(source string, delimiter rune) *csv.Reader {
	r := csv.NewReader(strings.NewReader(source))
	r.Comma, r.FieldsPerRecord, r.ReuseRecord = delimiter, -1, true
	r.LazyQuotes = true // for inches, as in 6"
	r.TrimLeadingSpace = delimiter != '\t'
	return r
}

type record struct {
	line  int
	cells []string // as many as there are columns
	end   int64
}

func blank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(c string) bool { return strings.TrimSpace(c) != "" })
}

// records yields the rows that are not blank. It stops after an error.
func (t *Table) records() iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		r := newReader(t.body, t.delimiter)
		for {
			start := r.InputOffset()
			cells, err := r.Read()
			switch {
			case errors.Is(err, io.EOF):
				return
			case err != nil:
				yield(record{}, err)
				return
			case blank(cells):
				continue
			}
			line, _ := r.FieldPos(0)
			line += t.lineAbove
			switch raw := strings.Trim(t.body[start:r.InputOffset()], "\n"); {
			case strings.Contains(raw, "\n") && !t.wellQuoted(raw):
				err = fmt.Errorf("row %d: a quotation mark is never closed, or stands inside a quoted cell", line)
			case len(cells) > len(t.columns) && !blank(cells[len(t.columns):]):
				err = fmt.Errorf("row %d has %d cells but the header has %d: is there a decimal comma, or a comma in unquoted text?", line, len(cells), len(t.columns))
			}
			for len(cells) < len(t.columns) {
				cells = append(cells, "")
			}
			if !yield(record{line, cells[:len(t.columns)], r.InputOffset()}, err) || err != nil {
				return
			}
		}
	}
}

// wellQuoted tells a cell with a line break from a stray quotation mark that ran on into later rows.
func (t *Table) wellQuoted(raw string) bool {
	r := newReader(raw, t.delimiter)
	r.LazyQuotes = false
	_, err := r.Read()
	return err == nil
}

// survey looks through the rows once for the decimal mark, blank cells and empty columns.
func (t *Table) survey() error {
	rows, firstBlank := 0, make([]int, len(t.columns))
	for rec, err := range t.records() {
		if err != nil {
			return err
		}
		rows++
		for i, cell := range rec.cells {
			c := &t.columns[i]
			if cell = strings.TrimSpace(cell); cell != "" {
				c.empty = false
				if c.numeric() {
					t.marks.see(cell)
				}
			} else if c.param != nil && c.output == nil && firstBlank[i] == 0 {
				firstBlank[i] = rec.line
				t.Notes = append(t.Notes, fmt.Sprintf("row %d: %s is blank, and a blank cell takes the value %s.",
					rec.line, text.Excerpt(c.title), model.WithUnit(t.base.Show(c.param))))
			}
		}
	}
	if rows == 0 {
		return errors.New("there are no rows below the header")
	}
	return nil
}

// Rows yields each row, and stops after an error, which names the row.
func (t *Table) Rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		for rec, err := range t.records() {
			var row Row
			if err == nil {
				if row, err = t.read(rec); err != nil {
					err = fmt.Errorf("row %d: %w", rec.line, err)
				}
			}
			if !yield(row, err) || err != nil {
				return
			}
		}
	}
}

func (t *Table) read(rec record) (Row, error) {
	row := Row{Observation: model.Observation{Row: rec.line}, Cells: make([]string, 0, len(t.columns))}
	var inputs []model.Assignment
	var measured []measurement
	for i, c := range t.columns {
		cell := rec.cells[i]
		if c.numeric() {
			var err error
			if cell, err = t.marks.withPoint(strings.TrimSpace(cell), t.delimiter); err != nil {
				return row, fmt.Errorf("%s: %w", text.Excerpt(c.title), err)
			}
		}
		if !c.empty {
			row.Cells = append(row.Cells, cell)
		}
		if cell = strings.TrimSpace(cell); cell == "" {
			continue
		}
		if c.param != nil {
			inputs = append(inputs, model.Assignment{Param: c.param, Text: c.withUnit(cell)})
		}
		if c.output != nil && t.role == Measurements && !missing(cell) {
			measured = append(measured, measurement{c.output, c.withUnit(cell)})
		}
	}
	if err := t.apply(&row, inputs); err != nil {
		return row, err
	}
	return row, row.measure(measured)
}

// apply sets the row's inputs. A column that is both a parameter and a result, like k, is
// taken as a result where another column chooses a method that computes it.
func (t *Table) apply(row *Row, inputs []model.Assignment) (err error) {
	if row.Scenario, err = t.base.Apply(inputs); err != nil {
		plain := slices.DeleteFunc(slices.Clone(inputs), func(a model.Assignment) bool {
			_, notResult := t.base.Topic().Output(a.Param.Key)
			_, invalid := t.base.Set(a.Param, a.Text)
			return notResult == nil && invalid == nil
		})
		if len(plain) == len(inputs) {
			return err
		}
		inputs = plain
		if row.Scenario, err = t.base.Apply(inputs); err != nil {
			return err
		}
	}
	for _, a := range inputs {
		row.Given = append(row.Given, a.Param)
	}
	return row.Scenario.Check()
}

type measurement struct {
	output *model.Output
	text   string
}

func missing(cell string) bool {
	return slices.Contains([]string{"-", "–", "—", "na", "n/a", "#n/a", "null"}, strings.ToLower(cell))
}

func (row *Row) measure(list []measurement) error {
	units := row.Scenario.Units()
	for _, m := range list {
		q := m.output.Quantity(row.Scenario)
		v, err := units.Parse(m.text, q)
		if err != nil {
			return &model.InputError{Key: m.output.Key, Value: m.text, Reason: err.Error()}
		}
		row.Measured = append(row.Measured, model.Result{Output: m.output, Value: v, Defined: true, Unit: units.Unit(q)})
	}
	return nil
}

// Observations returns all the rows, to draw or to fit. There may be up to 100,000.
func (t *Table) Observations() ([]model.Observation, error) {
	var list []model.Observation
	for row, err := range t.Rows() {
		if err != nil {
			return nil, err
		}
		if list = append(list, row.Observation); len(list) > maxObservations {
			return nil, fmt.Errorf("more than the limit of %d measurements", maxObservations)
		}
	}
	return list, nil
}
