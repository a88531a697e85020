package ui

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"soilarch/model"
	"soilarch/model/text"
	"soilarch/ui/internal/screen"
)

// A parsed is a flag that a function reads.
type parsed struct {
	kind string
	set  func(s string) error
}

func (p parsed) String() string     { return "" }
func (p parsed) Type() string       { return p.kind }
func (p parsed) Set(s string) error { return p.set(s) }

// The annotations of flags.
const (
	isParam = "parameter"
	choices = "choices"
)

func choiceFlag(c *cobra.Command, name, usage string, from []string, set func(string) error) {
	c.Flags().VarPF(parsed{strings.Join(from, "|"), set}, name, "", usage).Annotations = map[string][]string{choices: from}
}

// A format is a way to write results.
type format string

const (
	textFormat format = "text"
	jsonFormat format = "json"
	csvFormat  format = "csv"
)

// formatFlag offers text, which is the default, and the other formats.
func formatFlag(c *cobra.Command, others ...format) *format {
	chosen, names := textFormat, []string{string(textFormat)}
	for _, f := range others {
		names = append(names, string(f))
	}
	choiceFlag(c, "format", "how to write the results", names, func(s string) error {
		if chosen = format(strings.ToLower(s)); !slices.Contains(names, string(chosen)) {
			return text.Unknown("format", s, names)
		}
		return nil
	})
	return &chosen
}

func (a *app) styleFlag(c *cobra.Command) {
	choiceFlag(c, "style", "characters to draw with; ascii is 7-bit", []string{"line", "braille", "ascii"}, func(s string) error {
		style, err := screen.ParseStyle(s)
		if err == nil {
			a.look.Style = style
		}
		return err
	})
}

func (a *app) lookFlags(c *cobra.Command) {
	a.styleFlag(c)
	choiceFlag(c, "theme", "colours, in place of the detected ones", []string{"dark", "light", "contrast"}, func(s string) (err error) {
		a.look.Theme, err = screen.ParseTheme(s)
		return err
	})
}

// unitsFlag returns a function that applies the flag, if it was given.
func unitsFlag(c *cobra.Command) func(model.Scenario) model.Scenario {
	var units model.System
	choiceFlag(c, "units", "m, kN/m³ and kPa, or ft, pcf and psf; also for bare numbers", []string{"si", "us"}, func(s string) (err error) {
		units, err = model.ParseSystem(s)
		return err
	})
	return func(s model.Scenario) model.Scenario {
		if c.Flags().Changed("units") {
			return s.WithUnits(units)
		}
		return s
	}
}

// A size is that of a figure as text.
type size struct{ w, h int }

func parseSize(s string) (size, error) {
	w, h, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(s), "×", "x"), "x")
	columns, errW := strconv.Atoi(w)
	rows, errH := strconv.Atoi(h)
	if errW != nil || errH != nil {
		return size{}, errors.New("write it as COLUMNSxROWS, like 120x40")
	}
	return size{columns, rows}, nil
}
