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
	root := a.rootCommand(args)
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
func (a *app) warn(line string) {
	_, _ = fmt.Fprintln(a.err, "soilarch: "+a.look.Spell(text.Clean(line)))
}

// print writes text that is meant for people to standard output.
func (a *app) print(s string) error {
	_, err := io.WriteString(a.out, a.look.Spell(s))
	return failed(err)
}

func each[T, R any](list []T, f func(T) R) []R {
	out := make([]R, len(list))
	for i, item := range list {
		out[i] = f(item)
	}
	return out
}
