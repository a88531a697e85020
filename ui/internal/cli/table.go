package cli

import (
	"io"

	"soilarch/model"
	"soilarch/model/table"
)

// ReadCases reads a table of inputs, and tells the user how it was read.
func (a *Console) ReadCases(name string, s model.Scenario) (*table.Table, error) {
	t, err := a.readTable(name, s, table.Cases)
	if err == nil {
		a.explain(name, t, nil)
	}
	return t, err
}

func (a *Console) readTable(name string, s model.Scenario, role table.Role) (*table.Table, error) {
	return ReadFile(a, name, func(r io.Reader) (*table.Table, error) {
		return While(a, "reading", func() (*table.Table, error) { return table.Read(r, s, role) })
	})
}

func (a *Console) explain(name string, t *table.Table, fitted []*model.Param) {
	for _, line := range append([]string{t.Reading(fitted...)}, t.Notes...) {
		a.Warn(name + ": " + line)
	}
}

// Measurements reads the table of --data, if there is one, and tells the user how it was read.
func (f *ScenarioFlags) Measurements(s model.Scenario, fitted ...*model.Param) (model.Data, error) {
	if f.Data == "" {
		return model.Data{}, nil
	}
	t, err := f.app.readTable(f.Data, s, table.Measurements)
	if err != nil {
		return model.Data{}, err
	}
	rows, err := While(f.app, "reading", t.Observations)
	if err == nil {
		f.app.explain(f.Data, t, fitted)
	}
	return model.Data{Name: DisplayName(f.Data), Rows: rows}, InFile(f.Data, err)
}
