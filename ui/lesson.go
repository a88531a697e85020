package ui

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strconv"

	"github.com/spf13/cobra"

	"soilarch/model"
	"soilarch/model/lesson"
)

func (a *app) lessonCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "lesson [NAME | FILE.toml]",
		Short: "List the guided lessons, start one, or check your own",
		Long:  "PgDn and PgUp turn a lesson's steps, and the form stays live throughout. Without a terminal the lesson is printed, with its answers.",
		Example: `soilarch lesson
soilarch lesson which-k
soilarch lesson --check examples/my-lesson.toml`,
	}
	check := c.Flags().Bool("check", false, "check the named files, and start nothing")
	units := unitsFlag(c)
	a.lookFlags(c)
	c.RunE = func(_ *cobra.Command, args []string) error {
		switch {
		case *check:
			return a.checkLessons(args)
		case len(args) == 0:
			return a.listLessons()
		case len(args) > 1:
			return errors.New("name one lesson")
		}
		l, err := a.findLesson(args[0])
		if err != nil {
			return err
		} else if !a.interactive {
			return a.print(a.transcript(l, units(a.start).Units()))
		}
		config := a.explorerConfig(units(a.start), model.Data{})
		config.Lesson = l
		return failed(a.explore(config))
	}
	return c
}

func (a *app) readLesson(path string) (*lesson.Lesson, error) {
	return readFile(a, path, func(r io.Reader) (*lesson.Lesson, error) { return lesson.Read(r, filepath.Base(path)) })
}

func (a *app) findLesson(name string) (*lesson.Lesson, error) {
	if isFileName(name) {
		return a.readLesson(name)
	}
	lessons, err := a.lessons()
	if err != nil {
		return nil, failed(err)
	}
	return lesson.Find(lessons, name)
}

func (a *app) checkLessons(paths []string) error {
	if len(paths) == 0 {
		return errors.New("name the file to check")
	}
	var faults []error
	for _, path := range paths {
		l, err := a.readLesson(path)
		if err == nil {
			err = a.print(fmt.Sprintf("%s: ok, %d steps\n", displayName(path), len(l.Steps)))
		}
		faults = append(faults, err)
	}
	return errors.Join(faults...)
}

func (a *app) listLessons() error {
	lessons, err := a.lessons()
	if err != nil {
		return failed(err)
	}
	var rows [][]string
	for i, l := range lessons {
		rows = append(rows, []string{strconv.Itoa(i + 1), l.Name, l.Title})
	}
	p := a.page()
	p.table("", rows)
	p.line("\nStart one by its name or number: soilarch lesson 1")
	return a.print(p.String())
}

func (a *app) transcript(l *lesson.Lesson, units model.System) string {
	p := a.page()
	p.prose("", l.Title)
	for i, step := range l.Steps {
		p.line(fmt.Sprintf("\n%d. %s", i+1, step.Title))
		p.prose("   ", step.Text(step.Scenario.WithUnits(units)))
		if q := step.Question; q != nil {
			p.prose("   ", q.Ask(units))
			for j, choice := range q.Choices {
				p.prose(fmt.Sprintf("     %c) ", 'a'+j), choice)
			}
			p.prose("   ", fmt.Sprintf("Answer: %c. %s", 'a'+q.Right, q.Reveal(units)))
		}
	}
	return p.String()
}
