package ui

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"soilarch/model"
)

func (a *app) fitCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "fit TOPIC --data FILE --for KEY",
		Short: "Back-calculate a parameter from measurements",
		Long: "Finds the value of one parameter that best explains a measured result, by least squares. " +
			"Each row may set other parameters. It reports the standard error and the residuals.",
		Example: "soilarch fit trapdoor --data examples/lab.csv --for k",
	}
	unknown := c.Flags().String("for", "", "the parameter `KEY` to fit")
	of := c.Flags().String("of", "", "the measured result `KEY`, if the table has several")
	as := formatFlag(c, jsonFormat)
	a.styleFlag(c)
	inputs := a.scenarioFlags(c).withData()
	c.RunE = func(_ *cobra.Command, args []string) error {
		s, err := inputs.scenario(args)
		if err != nil {
			return err
		} else if *unknown == "" || inputs.data == "" {
			return errors.New("say what to fit, as in --data lab.csv --for k")
		}
		p, err := s.Variable(*unknown)
		if err != nil {
			return err
		}
		var o *model.Output
		if *of != "" {
			if o, err = s.Topic().Output(*of); err != nil {
				return err
			}
		}
		data, err := inputs.measurements(s)
		if err != nil {
			return err
		}
		fit, err := s.FitParam(p, o, data.Rows)
		if err != nil {
			return inFile(inputs.data, err)
		} else if *as == jsonFormat {
			return a.printJSON(fitJSON(s, p, fit))
		}
		return a.print(a.fitPage(s, p, fit))
	}
	return c
}

func fitJSON(s model.Scenario, p *model.Param, fit model.Fit) object {
	residuals := jsonList(fit.Residuals, func(r model.Residual) json.RawMessage {
		return object{
			{"row", jsonNumber(float64(r.Row), true)},
			{"measured", jsonNumber(r.Measured, true)},
			{"predicted", jsonNumber(r.Predicted, true)},
			{"residual", jsonNumber(r.Measured-r.Predicted, true)},
		}.json()
	})
	return append(jsonHead(s), object{
		{"for", jsonText(p.Key)},
		{"of", jsonText(fit.Output.Key)},
		{"value", jsonNumber(fit.Value, true)},
		{"standard_error", jsonNumber(fit.StandardError, fit.HasError)},
		{"rmse", jsonNumber(fit.RMSE, true)},
		{"n", jsonNumber(float64(len(fit.Residuals)), true)},
		{"residuals", residuals},
		{"notes", jsonList(fit.Notes, jsonText)},
	}...)
}

func (a *app) fitPage(s model.Scenario, param *model.Param, fit model.Fit) string {
	p, units := a.page(), s.Units()
	spread := "no standard error"
	if fit.HasError {
		spread = "standard error " + units.Format(fit.StandardError, param.Quantity, 2)
	}
	p.line(fmt.Sprintf("%s = %s (%s)", param.Key, units.Format(fit.Value, param.Quantity, 5), spread))
	p.line(fmt.Sprintf("rmse of %s = %s over %d rows\n", fit.Output.Key,
		units.Format(fit.RMSE, fit.Output.Quantity(s), 3), len(fit.Residuals)))
	rows := [][]string{{"row", "measured", "predicted", "residual"}}
	for _, r := range fit.Residuals {
		rows = append(rows, []string{strconv.Itoa(r.Row), model.Short(r.Measured, 5), model.Short(r.Predicted, 5), model.Short(r.Measured-r.Predicted, 3)})
	}
	p.table("  ", rows)
	for _, note := range fit.Notes {
		p.prose("Note: ", note)
	}
	return p.String()
}
