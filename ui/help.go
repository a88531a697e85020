package ui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"soilarch/model"
)

// help describes a command. It lists the parameters of the topic that was named, or of all.
func (a *app) help(c *cobra.Command) string {
	p := a.page()
	p.line(c.Short + ".\n")
	if strings.Contains(c.Long, "\n") {
		p.line(c.Long) // cobra's own, already laid out
	} else if c.Long != "" {
		p.prose("", c.Long)
		p.line("")
	}
	p.line("Usage\n  " + usage(c))
	if c.Example != "" {
		p.line("\nExamples\n  " + strings.ReplaceAll(c.Example, "\n", "\n  "))
	}
	var commands [][]string
	for _, sub := range visibleCommands(c) {
		commands = append(commands, []string{sub.Name(), sub.Short})
	}
	p.section("Commands", commands)
	p.section("Flags", flagRows(c))
	if c.Flags().Lookup(model.Shared()[0].Flag()) == nil {
		return p.String()
	}
	p.section("Parameters of every topic. Units may be typed: 150mm, 6ft, 120pcf, 0.56rad", paramRows(model.Topics()[0], model.Shared()))
	topics := model.Topics()
	if t, err := model.FindTopic(c.Flags().Arg(0)); err == nil {
		topics = []*model.Topic{t}
	}
	for _, t := range topics {
		p.line("")
		p.prose("", t.Name+": "+t.About)
		p.definitions(paramRows(t, t.Params()))
	}
	return p.String()
}

func usage(c *cobra.Command) string {
	return strings.TrimSuffix(c.CommandPath(), c.Name()) + strings.TrimSuffix(c.Use, " [flags]") + " [flags]"
}

func visibleCommands(c *cobra.Command) []*cobra.Command {
	return slices.DeleteFunc(slices.Clone(c.Commands()), func(sub *cobra.Command) bool { return !sub.IsAvailableCommand() })
}

func (p *page) section(title string, rows [][]string) {
	if len(rows) > 0 {
		p.line("\n" + title)
		p.definitions(rows)
	}
}

// definitions writes terms with their descriptions wrapped beside them.
func (p *page) definitions(rows [][]string) {
	for _, row := range p.align(rows) {
		p.prose("  "+row[0], row[1])
	}
}

func flagName(name, shorthand string) string {
	if shorthand != "" {
		return "--" + name + ", -" + shorthand
	}
	return "--" + name
}

// flagRows describes the flags that are not parameters.
func flagRows(c *cobra.Command) [][]string {
	var rows [][]string
	c.Flags().VisitAll(func(f *pflag.Flag) {
		if _, param := f.Annotations[isParam]; param || f.Name == "help" {
			return
		}
		value, does := pflag.UnquoteUsage(f)
		if f.DefValue != "" && f.DefValue != "false" {
			does += " (default " + f.DefValue + ")"
		}
		rows = append(rows, []string{strings.TrimSpace(flagName(f.Name, f.Shorthand) + " " + value), does})
	})
	return rows
}

func defaultText(t *model.Topic, p *model.Param) string {
	return strings.TrimPrefix(model.WithUnit(model.New(t).Show(p)), "= ")
}

func paramRows(t *model.Topic, params []*model.Param) [][]string {
	var rows [][]string
	for _, p := range params {
		does := fmt.Sprintf("%s: %s (default %s)", p.Meaning(), p.Allowed(model.SI), defaultText(t, p))
		if p.Kind == model.List {
			does = fmt.Sprintf("%s, one flag each: %s", p.Meaning(), strings.ReplaceAll(p.Allowed(model.SI), "[", " ["))
		}
		rows = append(rows, []string{flagName(p.Flag(), p.Shorthand), does})
	}
	return rows
}
