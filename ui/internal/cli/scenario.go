package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"soilarch/model"
	"soilarch/model/table"
	"soilarch/model/text"
)

// ScenarioFlags are the flags that describe a scenario.
type ScenarioFlags struct {
	app                        *Console
	command                    *cobra.Command
	file, save, preset, figure string
	Data                       string // the name of a file of measurements
	Unrun                      bool   // whether reading the scenario must simulate nothing, as for an explorer
	units                      func(model.Scenario) model.Scenario
	given                      []givenValue
}

type givenValue struct{ key, text string }

// ScenarioFlags declares a flag for each parameter of every topic, and those for presets and files.
func (a *Console) ScenarioFlags(c *cobra.Command) *ScenarioFlags {
	f := &ScenarioFlags{app: a, command: c, units: UnitsFlag(c)}
	flags := c.Flags()
	flags.SortFlags = false
	flags.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		return pflag.NormalizedName(strings.ReplaceAll(name, "_", "-"))
	})
	flags.StringVar(&f.preset, "preset", "", "start from the preset `NAME`; see soilarch presets")
	flags.StringVar(&f.file, "scenario", "", "start from a saved `FILE`; other flags override it")
	flags.StringVar(&f.save, "save", "", "save the scenario to `FILE`")
	params := model.Shared()
	for _, t := range model.Topics() {
		params = append(params, t.Params()...)
	}
	for _, p := range params {
		if flags.Lookup(p.Flag()) != nil {
			continue // several topics have a z
		}
		flag := flags.VarPF(parsed{"VALUE", func(s string) error { f.give(p, s); return nil }}, p.Flag(), p.Shorthand, p.Meaning())
		flag.Annotations = map[string][]string{IsParam: nil, Choices: p.Choices}
		if p.Kind == model.Switch {
			flag.NoOptDefVal = "true"
		}
	}
	return f
}

// give notes a value. A list's flag adds to the list, and any other replaces its earlier value.
func (f *ScenarioFlags) give(p *model.Param, s string) {
	switch i := slices.IndexFunc(f.given, func(v givenValue) bool { return v.key == p.Key }); {
	case i < 0:
		f.given = append(f.given, givenValue{p.Key, s})
	case p.Kind == model.List:
		f.given[i].text += ";" + s
	default:
		f.given[i].text = s
	}
}

// WithFigure declares --figure too.
func (f *ScenarioFlags) WithFigure() *ScenarioFlags {
	f.command.Flags().StringVar(&f.figure, "figure", "", "the figure's `NAME` or number; see soilarch plot TOPIC --list")
	return f
}

// WithData declares --data too.
func (f *ScenarioFlags) WithData() *ScenarioFlags {
	f.command.Flags().StringVar(&f.Data, "data", "", "a CSV or TSV `FILE` of measurements")
	return f
}

// Path returns the file that the scenario belongs to.
func (f *ScenarioFlags) Path() string { return cmp.Or(f.save, f.file) }

// read builds the scenario from, in rising precedence: start, a file, a preset, the topic and the other flags.
// With no start, something must name the topic.
func (f *ScenarioFlags) read(start model.Scenario, args []string) (s model.Scenario, err error) {
	if len(args) > 0 && IsFileName(args[0]) && f.file == "" {
		f.file, args = args[0], args[1:]
	}
	if len(args) > 1 {
		return s, fmt.Errorf("unexpected \"%s\": put a value and its unit together, as in -B 150mm", text.Excerpt(args[1]))
	}
	if s, err = f.base(start, args); err != nil {
		return s, err
	}
	if s = f.units(s).At(f.app.Desk()); f.Unrun {
		s = s.At(&model.Desk{})
	}
	var values []model.Assignment
	for _, v := range f.given {
		p, err := s.Param(v.key)
		if err != nil {
			return s, foreignFlag(v.key, s.Topic())
		}
		values = append(values, model.Assignment{Param: p, Text: v.text})
	}
	if s, err = s.Apply(values); err != nil || f.figure == "" {
		return s, err
	}
	i, err := s.Topic().FindFigure(f.figure)
	return s.WithFigure(i), err
}

func (f *ScenarioFlags) base(s model.Scenario, args []string) (_ model.Scenario, err error) {
	named := s.Topic() != nil || f.file != "" || len(args) > 0
	if f.file != "" {
		if s, err = ReadFile(f.app, f.file, model.ReadScenario); err != nil {
			return s, err
		}
	} else if s.Topic() == nil {
		s = model.New(model.Topics()[0])
	}
	if f.preset != "" {
		p, err := model.FindPreset(f.preset)
		if err != nil {
			return s, err
		}
		if p.Topic() != nil && len(args) > 0 && !strings.EqualFold(args[0], p.Topic().Name) {
			f.app.Warn(fmt.Sprintf("%s is a case of %s: only its shared values carry over", p.Name, p.Topic().Name))
		}
		s, named = s.WithPreset(p), named || p.Topic() != nil
	}
	if !named {
		return s, fmt.Errorf("name a topic: %s", strings.Join(model.TopicNames(), ", "))
	} else if len(args) == 0 {
		return s, nil
	}
	t, err := model.FindTopic(args[0])
	return s.WithTopic(t), err
}

func foreignFlag(key string, t *model.Topic) error {
	var owners []string
	for _, other := range model.Topics() {
		if _, err := model.New(other).Param(key); err == nil {
			owners = append(owners, other.Name)
		}
	}
	return fmt.Errorf("--%s belongs to %s, not to %s", strings.ReplaceAll(key, "_", "-"), strings.Join(owners, " and "), t.Name)
}

// Scenario is for a command that goes on to change a value, which may be what makes the scenario valid.
func (f *ScenarioFlags) Scenario(args []string) (model.Scenario, error) {
	s, err := f.read(model.Scenario{}, args)
	if err != nil {
		return s, err
	}
	return s, f.keep(s)
}

func (f *ScenarioFlags) keep(s model.Scenario) error {
	if f.save == "" {
		return nil
	} else if err := s.Check(); err != nil {
		return err
	}
	return f.app.WriteFile(f.save, s.TOML())
}

// Evaluate refuses what a form would only hold, and reads any measurements.
func (f *ScenarioFlags) Evaluate(start model.Scenario, args []string) (e model.Evaluation, data model.Data, err error) {
	s, err := f.read(start, args)
	if err == nil {
		err = s.Check()
	}
	if err == nil {
		e, err = s.Evaluate()
	}
	if err == nil {
		data, err = f.Measurements(s)
	}
	if err != nil {
		return e, data, err
	}
	if f.Data != "" {
		if _, fitted := e.Figures(data); len(fitted) == 0 {
			return e, data, fmt.Errorf("%s fits no figure of %s: it needs a column for each of a figure's axes", f.Data, s.Topic().Name)
		}
	}
	return e, data, f.keep(s)
}

// Measurements reads the table of --data, if there is one.
func (f *ScenarioFlags) Measurements(s model.Scenario) (model.Data, error) {
	if f.Data == "" {
		return model.Data{}, nil
	}
	t, err := f.app.ReadTable(f.Data, s, table.Measurements)
	if err != nil {
		return model.Data{}, err
	}
	rows, err := t.Observations()
	return model.Data{Name: DisplayName(f.Data), Rows: rows}, InFile(f.Data, err)
}
