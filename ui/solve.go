package ui

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"soilarch/model"
)

func (a *app) solveCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "solve TOPIC --for KEY --target RESULT=VALUE",
		Short: "Find the values of a parameter that give a result",
		Long:  "Reports every solution in the parameter's range. If there is none, it says what can be reached and exits 1.",
		Example: `soilarch solve trapdoor --for width --target sigma_v=40
soilarch solve trapdoor --for phi --target k_ave=1.05 --format json`,
	}
	unknown := c.Flags().String("for", "", "the parameter `KEY` to solve for")
	target := c.Flags().String("target", "", "the result and the value wanted, as `RESULT=VALUE`")
	as := formatFlag(c, jsonFormat, csvFormat)
	a.styleFlag(c)
	inputs := a.scenarioFlags(c)
	c.RunE = func(_ *cobra.Command, args []string) error {
		s, err := inputs.scenario(args)
		if err != nil {
			return err
		}
		return a.solve(s, *unknown, *target, *as)
	}
	return c
}

func (a *app) solve(s model.Scenario, unknown, target string, as format) error {
	key, typed, found := strings.Cut(target, "=")
	if unknown == "" || !found {
		return errors.New("say what to solve, as in --for width --target sigma_v=40")
	}
	p, err := s.Variable(unknown)
	if err != nil {
		return err
	}
	o, err := s.Topic().Output(key)
	if err != nil {
		return err
	}
	wanted, err := s.Units().Parse(typed, o.Quantity(s))
	if err != nil {
		return &model.InputError{Key: o.Key, Value: typed, Reason: err.Error()}
	}
	// If no value of the unknown makes the other inputs valid, the fault is theirs.
	if _, err := s.Compute(nil); err != nil {
		if _, err := s.ParseSweep(unknown); err != nil {
			return err
		}
	}
	solutions, unreachable := s.Solve(p, o, wanted)
	switch as {
	case jsonFormat:
		values := jsonList(solutions, func(s model.Solution) json.RawMessage { return jsonNumber(s.Value, true) })
		err = a.printJSON(append(jsonHead(s), member{"for", jsonText(p.Key)}, member{"target", object{{o.Key, jsonNumber(wanted, true)}}.json()}, member{"solutions", values}))
	case csvFormat:
		w := a.rows(as, []string{p.Key})
		for _, solution := range solutions {
			_ = w.write([]field{number(solution.Value)}) // close reports any error
		}
		err = w.close()
	default:
		page := a.page()
		for _, solution := range solutions {
			page.line(fmt.Sprintf("%s = %s", p.Key, s.Units().Format(solution.Value, p.Quantity, 6)))
		}
		err = a.print(page.String())
	}
	return errors.Join(err, failed(unreachable))
}
