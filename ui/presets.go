package ui

import (
	"github.com/spf13/cobra"

	"soilarch/model"
)

func (a *app) presetsCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "presets",
		Short:   "List the sources' worked cases and the typical soils",
		Example: "soilarch presets\nsoilarch calc --preset chevalier-sand",
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			p := a.Page()
			p.Table("", presetRows())
			return a.Print(p.String())
		},
	}
}

func presetRows() [][]string {
	var rows [][]string
	for _, p := range model.Presets() {
		topic := "any"
		if p.Topic() != nil {
			topic = p.Topic().Name
		}
		rows = append(rows, []string{p.Name, topic, p.Title})
	}
	return rows
}
