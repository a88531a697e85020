package ui

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"soilarch/model"
	"soilarch/ui/internal/cli"
)

func (a *app) sensitivityCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "sensitivity TOPIC",
		Short: "Rank the inputs by how much they move a result",
		Long: "Moves each input alone by 10 % either way, or by one step if it is zero, within its range. " +
			"It lists the input's two values, the result at each, and the swing between them.",
		Example: `soilarch sensitivity trapdoor
soilarch sensitivity wall --of thrust_height --plot`,
	}
	of := c.Flags().String("of", "", "the result `KEY`; the topic's main one by default")
	draw := c.Flags().Bool("plot", false, "draw bars instead of a table")
	as, to, inputs := a.FormatFlag(c, cli.CSVFormat, cli.JSONFormat), a.FigureFlags(c), a.ScenarioFlags(c)
	c.RunE = func(_ *cobra.Command, args []string) error {
		inputs.Unrun = true // a topic that simulates is refused, so it must not be run first
		e, _, err := inputs.Evaluate(model.Scenario{}, args)
		if err = cmp.Or(err, e.Scenario.CanSearch()); err != nil {
			return err
		}
		o, err := e.Scenario.Output(cmp.Or(*of, e.Scenario.Outputs()[0].Key))
		switch {
		case err != nil:
			return err
		case !e.Result(o).Defined:
			return cli.Failed(fmt.Errorf("%s is undefined for these inputs", o.Key))
		case *draw || to.Wanted():
			return to.Send(e.Scenario, e.Scenario.SensitivityFigure(o))
		}
		w := a.Rows(*as, []string{"input", "from", "to", o.Key + "_from", o.Key + "_to", "swing"})
		for _, in := range e.Scenario.Sensitivity(o) {
			// close reports any error.
			_ = w.Write([]cli.Field{cli.Text(in.Param.Key), cli.Number(in.From), cli.Number(in.To), cli.Number(in.Low), cli.Number(in.High), cli.Number(in.Swing(e.Result(o).Value))})
		}
		return w.Close()
	}
	return c
}
