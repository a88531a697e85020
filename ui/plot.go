package ui

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"soilarch/model"
	"soilarch/ui/internal/export"
	"soilarch/ui/internal/plot"
	"soilarch/ui/internal/serve"
)

func (a *app) plotCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "plot TOPIC",
		Short: "Draw a figure as text, or export it",
		Long:  "Draws one of a topic's figures. With -o it writes a file, in the format that the name ends in.",
		Example: `soilarch plot trapdoor
soilarch plot mound --list
soilarch plot mound --figure heat-map --size 120x40
soilarch plot trapdoor --figure depth --data examples/lab.csv -o depth.svg`,
	}
	list := c.Flags().Bool("list", false, "list the topic's figures")
	to := a.figureFlags(c)
	inputs := a.scenarioFlags(c).withFigure().withData()
	c.RunE = func(_ *cobra.Command, args []string) error {
		e, data, err := inputs.evaluate(model.Scenario{}, args)
		if err != nil {
			return err
		}
		if *list {
			return a.listFigures(e.Scenario.Topic())
		}
		figure, fitted := e.Figure(e.Scenario.FigureIndex()).WithData(e.Scenario, data)
		if len(data.Rows) > 0 && !fitted {
			_, others := e.Figures(data)
			a.warn(fmt.Sprintf("%s does not fit this figure's axes: try --figure %s", data.Name, strings.Join(others, " or ")))
		}
		for _, note := range e.Notes {
			a.warn(note)
		}
		return to.send(figure)
	}
	return c
}

func (a *app) listFigures(t *model.Topic) error {
	var rows [][]string
	for _, f := range t.Figures() {
		rows = append(rows, []string{f.Name, f.Title})
	}
	p := a.page()
	p.table("", rows)
	return a.print(p.String())
}

// A figureTarget is where a figure goes, and at what size if it is text.
type figureTarget struct {
	app  *app
	size size
	file string
}

func (a *app) figureFlags(c *cobra.Command) *figureTarget {
	t, largest := &figureTarget{app: a, size: size{80, 24}}, size{1000, 500}
	if a.remote {
		largest = size{serve.MaxWidth, serve.MaxHeight}
	}
	if a.width > 0 {
		t.size = size{min(max(a.width, plot.MinWidth), 120), min(max(a.height-2, plot.MinHeight), 32)}
	}
	c.Flags().Var(parsed{"COLUMNSxROWS", func(s string) (err error) {
		t.size, err = parseSize(s)
		if err == nil && (t.size.w < plot.MinWidth || t.size.h < plot.MinHeight || t.size.w > largest.w || t.size.h > largest.h) {
			err = fmt.Errorf("must be from %dx%d to %dx%d", plot.MinWidth, plot.MinHeight, largest.w, largest.h)
		}
		return err
	}}, "size", "size of a figure as text; 80x24 without a terminal")
	c.Flags().StringVarP(&t.file, "output", "o", "", "write the figure to a .svg, .png, .csv or .txt `FILE`")
	a.lookFlags(c)
	return t
}

func (t *figureTarget) send(f model.Figure) error {
	if t.file == "" {
		return t.app.print(t.app.drawn(f, t.size))
	}
	data, err := export.Figure(f, t.file, export.Text{Width: t.size.w, Height: t.size.h, Style: t.app.look.Style})
	if errors.Is(err, export.ErrExtension) {
		return err
	} else if err != nil {
		return failed(err)
	}
	return t.app.writeFile(t.file, data)
}

func (a *app) drawn(f model.Figure, s size) string { return plot.Render(f, s.w, s.h, a.look) + "\n" }
