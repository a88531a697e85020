package ui

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"soilarch/model"
	"soilarch/model/table"
)

func (a *app) calcCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "calc TOPIC",
		Short: "Print a topic's results",
		Long: "Prints the results for one case, with every step if asked, or for each row of a table. " +
			"JSON and CSV carry full precision.",
		Example: `soilarch calc trapdoor --phi 35 --delta 2/3phi -B 1.5 -H 9
soilarch calc wall --working
soilarch calc ground --layer thickness=4,gamma=18,phi=32 --water-table 1 --format json
soilarch calc trapdoor --table examples/cases.csv --format csv`,
	}
	as := formatFlag(c, jsonFormat, csvFormat)
	working := c.Flags().Bool("working", false, "show each step of the calculation")
	cases := c.Flags().String("table", "", "compute each row of a CSV or TSV `FILE`")
	a.styleFlag(c)
	inputs := a.scenarioFlags(c)
	c.RunE = func(_ *cobra.Command, args []string) error {
		if *working && (*cases != "" || *as == csvFormat) {
			return errors.New("--working goes with one case, as text or JSON")
		}
		if *cases != "" {
			s, err := inputs.scenario(args)
			if err != nil {
				return err
			}
			return a.calcTable(s, *cases, *as)
		}
		e, _, err := inputs.evaluate(model.Scenario{}, args)
		if err != nil {
			return err
		}
		return a.calc(e, *as, *working)
	}
	return c
}

func (a *app) calc(e model.Evaluation, as format, working bool) error {
	switch as {
	case jsonFormat:
		return a.printJSON(evaluationJSON(e, working))
	case csvFormat:
		return a.calcCSV(e)
	default:
		p := a.resultsPage(e)
		if working {
			p.working(e)
		}
		return a.print(p.String())
	}
}

func (a *app) resultsPage(e model.Evaluation) *page {
	p, t := a.page(), e.Scenario.Topic()
	p.prose("", t.Title()+": "+t.About)
	var inputs, results [][]string
	for _, in := range e.Scenario.Inputs() {
		for i, item := range in.Items {
			var fields []string
			for _, f := range item {
				fields = append(fields, f.Param.Key+" "+f.Text)
			}
			inputs = append(inputs, []string{fmt.Sprint(in.Param.Key, " ", i+1), strings.Join(fields, ", ")})
		}
		if len(in.Items) == 0 {
			inputs = append(inputs, []string{in.Param.Key, in.Text})
		}
	}
	for _, r := range e.Results {
		results = append(results, []string{r.Key, r.String(), r.Help})
	}
	p.line("\nInputs")
	p.table("  ", inputs)
	p.line("\nResults")
	p.table("  ", results)
	p.line("")
	p.prose("", e.Summary)
	for _, note := range e.Notes {
		p.prose("Note: ", note)
	}
	return p
}

func (p *page) working(e model.Evaluation) {
	w := e.Working()
	p.line("\nWorking")
	for _, step := range w.Steps {
		p.line("  " + step.Heading())
		lead := "    " + step.Symbol
		for _, line := range step.Lines() {
			p.prose(lead+" = ", line)
			lead = strings.Repeat(" ", p.look.Width(lead))
		}
	}
	p.line("\nAssumptions")
	for _, assumption := range w.Assumptions {
		p.prose("  - ", assumption)
	}
	p.line("")
	p.prose("Source: ", e.Scenario.Topic().Source+".")
}

func evaluationJSON(e model.Evaluation, working bool) object {
	var results object
	for _, r := range e.Results {
		results = append(results, member{r.Key, jsonNumber(r.Value, r.Defined)})
	}
	o := append(jsonHead(e.Scenario), member{"inputs", jsonInputs(e.Scenario.Inputs())}, member{"results", results.json()}, member{"notes", jsonList(e.Notes, jsonText)})
	if !working {
		return o
	}
	w := e.Working()
	steps := jsonList(w.Steps, func(s model.Step) json.RawMessage {
		return object{
			{"title", jsonText(s.Title)},
			{"symbol", jsonText(s.Symbol)},
			{"equation", jsonText(s.Equation)},
			{"numbers", jsonText(s.Numbers)},
			{"value", jsonNumber(s.Value, s.Defined)},
			{"result", jsonText(s.Result)},
			{"source", jsonText(s.Source)},
		}.json()
	})
	return append(o, member{"working", steps}, member{"assumptions", jsonList(w.Assumptions, jsonText)})
}

// calcCSV writes one row that --table can read back.
func (a *app) calcCSV(e model.Evaluation) error {
	var header []string
	var row []field
	for _, in := range e.Scenario.Inputs() {
		cell := number(in.Value)
		if in.Param.Kind != model.Number || !in.Defined {
			cell = field{text: e.Scenario.Spec(in.Param)}
		}
		header, row = append(header, in.Param.Key), append(row, cell)
	}
	for _, r := range e.Results {
		if !slices.Contains(header, r.Key) {
			header, row = append(header, r.Key), append(row, resultField(r))
		}
	}
	for _, note := range e.Notes {
		a.warn(note)
	}
	w := a.rows(csvFormat, header)
	return errors.Join(w.write(row), w.close())
}

// calcTable goes through the table twice, so that a bad row leaves no half of an answer key.
func (a *app) calcTable(s model.Scenario, name string, as format) error {
	t, err := a.readTable(name, s, table.Cases)
	if err != nil {
		return err
	}
	if err := eachCase(t, func([]field) error { return nil }); err != nil {
		return inFile(name, err)
	}
	header := t.Header()
	for _, o := range s.Topic().Outputs() {
		key := o.Key
		for slices.ContainsFunc(header, func(title string) bool { return strings.EqualFold(title, key) }) {
			key += "_calc"
		}
		header = append(header, key)
	}
	w := a.rows(as, header)
	if err := eachCase(t, w.write); err != nil {
		return err
	}
	return w.close()
}

func eachCase(t *table.Table, write func([]field) error) error {
	var results []model.Result
	var fields []field
	for row, err := range t.Rows() {
		if err != nil {
			return err
		}
		if results, err = row.Scenario.Compute(results[:0]); err != nil {
			return fmt.Errorf("row %d: %w", row.Row, err)
		}
		fields = fields[:0]
		for _, cell := range row.Cells {
			fields = append(fields, field{text: cell})
		}
		for _, r := range results {
			fields = append(fields, resultField(r))
		}
		if err := write(fields); err != nil {
			return err
		}
	}
	return nil
}
