// Package ui is soilarch's command line.
package ui

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"soilarch/model"
	"soilarch/model/lesson"
	"soilarch/model/text"
	"soilarch/ui/internal/explorer"
	"soilarch/ui/internal/screen"
)

// An app is one run of a command line, on this machine's terminal or on a remote one.
type app struct {
	out, err      io.Writer
	env           screen.Env
	look          screen.Look
	interactive   bool // whether an explorer can run
	width, height int  // of the terminal, or 0

	start   model.Scenario // where an explorer starts
	data    model.Data
	lesson  *lesson.Lesson
	lessons func() ([]*lesson.Lesson, error)
	explore func(c explorer.Config) error
	remote  bool
}

// Main runs the process's command line and returns its exit status.
func Main() int {
	cobra.MousetrapHelpText = "" // on Windows, a double click opens the explorer
	a := newApp(os.Stdout, os.Stderr, os.Environ(), term.IsTerminal(os.Stdout.Fd()))
	if a.interactive {
		a.width, a.height, _ = term.GetSize(os.Stdout.Fd())
	}
	a.interactive = a.interactive && term.IsTerminal(os.Stdin.Fd())
	return a.run(os.Args[1:])
}

func newApp(out, err io.Writer, env screen.Env, isTerminal bool) *app {
	return &app{
		out: out, err: err, env: env, look: env.Look(isTerminal), interactive: isTerminal && !env.Dumb(),
		start: model.New(model.Topics()[0]), lessons: sync.OnceValues(lesson.Builtin), explore: exploreHere,
	}
}

// A failure is an error that is not the fault of the input. It exits 1, and any other error 2.
type failure struct{ error }

func failed(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

func (a *app) run(args []string) int {
	root := a.rootCommand()
	root.SetArgs(append([]string{}, args...)) // given nil, cobra would take the process's own
	var err error
	if a.remote {
		err = restrict(root, args)
	} else if len(args) > 0 && strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		addCompletions(root)
	}
	if err == nil {
		err = root.Execute()
	}
	if err == nil {
		return 0
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		a.warn(line)
	}
	if errors.As(err, new(failure)) {
		return 1
	}
	return 2
}

// warn writes one line to standard error.
func (a *app) warn(line string) { _, _ = fmt.Fprintln(a.err, "soilarch: "+a.look.Spell(text.Clean(line))) }

// print writes text that is meant for people to standard output.
func (a *app) print(s string) error {
	_, err := io.WriteString(a.out, a.look.Spell(s))
	return failed(err)
}

// A page collects text for people.
type page struct {
	strings.Builder
	look screen.Look
}

func (a *app) page() *page { return &page{look: a.look} }

// pageWidth is the width that prose is wrapped to.
const pageWidth = 80

func (p *page) line(s string) { p.WriteString(s + "\n") }

// prose writes wrapped text, indented to the end of lead.
func (p *page) prose(lead, s string) {
	indent := p.look.Width(lead)
	p.line(lead + strings.Join(p.look.Wrap(s, max(pageWidth-indent, 30)), "\n"+strings.Repeat(" ", indent)))
}

// table writes rows in aligned columns. The last column is left ragged.
func (p *page) table(indent string, rows [][]string) {
	for _, row := range p.align(rows) {
		p.line(strings.TrimRight(indent+strings.Join(row, ""), " "))
	}
}

// align pads each cell but the last of its row.
func (p *page) align(rows [][]string) [][]string {
	widths := map[int]int{}
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], p.look.Width(cell))
		}
	}
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			row[i] += strings.Repeat(" ", widths[i]-p.look.Width(cell)+2)
		}
	}
	return rows
}
