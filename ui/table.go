package ui

import (
	"fmt"
	"slices"
	"strings"

	"soilarch/model"
	"soilarch/model/table"
	"soilarch/ui/internal/cli"
)

// calcTable goes through the table twice, so that a bad row leaves no half of an answer key.
func (a *app) calcTable(s model.Scenario, name string, as cli.Format) error {
	t, err := a.ReadCases(name, s)
	if err != nil {
		return err
	}
	rows := func(yield func(model.Scenario) bool) {
		for row, err := range t.Rows() {
			if err != nil || !yield(row.Scenario) {
				return
			}
		}
	}
	if err := model.Affordable(rows); err != nil {
		return cli.InFile(name, err)
	}
	done := 0
	pass := func(write func([]cli.Field) error) error {
		return eachCase(t, func(row []cli.Field) error {
			a.Part("computing", done, 2*t.Len())
			done++
			return write(row)
		})
	}
	if err := pass(func([]cli.Field) error { return nil }); err != nil {
		return cli.InFile(name, err)
	}
	header := t.Header()
	for _, o := range s.Topic().Outputs() {
		key := o.Key
		for slices.ContainsFunc(header, func(title string) bool { return strings.EqualFold(title, key) }) {
			key += "_calc"
		}
		header = append(header, key)
	}
	var constants []cli.Field
	if titles, cells := t.Constants(); as == cli.CSVFormat {
		header, constants = append(header, titles...), cli.Each(cells, cli.Text)
	}
	w := a.Rows(as, header)
	if err := pass(func(row []cli.Field) error { return w.Write(append(row, constants...)) }); err != nil {
		return err
	}
	return w.Close()
}

func eachCase(t *table.Table, write func([]cli.Field) error) error {
	var results []model.Result
	var fields []cli.Field
	for row, err := range t.Rows() {
		if err != nil {
			return err
		}
		if results, err = row.Scenario.Compute(results[:0]); err != nil {
			return fmt.Errorf("row %d: %w", row.Row, err)
		}
		fields = fields[:0]
		for _, cell := range row.Cells {
			fields = append(fields, cli.Text(cell))
		}
		for _, r := range results {
			fields = append(fields, cli.ResultField(r))
		}
		if err := write(fields); err != nil {
			return err
		}
	}
	return nil
}

// withUnits ends a CSV in US units with a column that says so, since bare numbers would read back as SI.
func withUnits(s model.Scenario, header []string, row []cli.Field) ([]string, []cli.Field) {
	if s.Units() == model.SI {
		return header, row
	}
	return append(header, "units"), append(row, cli.Text(s.Units().String()))
}
