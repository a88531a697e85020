package lesson_test

import (
	"fmt"
	"os"
	"slices"
	"testing"

	"soilarch/model"
	"soilarch/model/lesson"
)

// The file is as format 1 was written. It must never be edited to suit a later release.
func TestAFormat1LessonOpensWhole(t *testing.T) {
	lessons, err := lesson.ReadDir(os.DirFS("testdata"))
	if err != nil {
		t.Fatal(err)
	}
	got := []string{lessons[0].Title}
	for _, step := range lessons[0].Steps {
		s, focus := step.Scenario, "none"
		if step.Focus != nil {
			focus = step.Focus.Key
		}
		got = append(got, fmt.Sprintln(step.Title, s.Topic().Name, s.Topic().Figures()[s.FigureIndex()].Name, focus, step.Working), step.Text(s))
		if q := step.Question; q != nil {
			got = append(got, fmt.Sprintln(q.Ask(model.SI), q.Choices, q.Right, q.Reveal(model.SI)))
		}
	}
	// Rankine's thrust is 18·6²/6 = 108 kN/m, at H/3. Under 5 m of γ = 20, σv is 100 kPa.
	want := []string{
		"Every key of format 1",
		"A smooth wall wall pressure delta false\n", "The thrust is 108 kN/m at 33 % of 6 m. At rest K is 0.5.",
		"At twice 6 m the thrust is… [twice 108 kN/m four times] 1 It is 432 kN/m.\n",
		" wall pressure none true\n", "A step goes on from 6 m.",
		"Layers ground k0 layer2.k0 false\n", "At the base σh is 200 kPa, and 100 kPa with K0 = 1.",
		"A source trapdoor k-ave none false\n", "The paper prints 1.27, and its slip gives 1.27.",
		"Which is larger? [the print Eq. 10] 1 Eq. 10 gives 1.78.\n",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}
