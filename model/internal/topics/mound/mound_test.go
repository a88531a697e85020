package mound_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"soilarch/model"
	tt "soilarch/model/internal/topictest"
)

func TestNotesExplainWhatNeedsIt(t *testing.T) {
	tt.CheckNotes(t, map[string]string{
		"mound phi=0":    "no mound",
		"mound n=0":      "jumps at n = 0",
		"mound sbar=0.9": "breaks Mohr–Coulomb",
	})
}

func TestTheWorkingCanBeCheckedByHand(t *testing.T) {
	tt.CheckWorkings(t,
		"mound x=-1",
		"mound model=jaky x=1",
		"mound n=0.3 x=-2",
		"mound n=3 x=2",
		"mound sbar=0.4 x=1",
		"mound x=8",
		"mound z=0",
		"mound core=active x=1",
		"mound core=krynine",
	)
}

func TestMohrCircleShowsThePoleAndTheState(t *testing.T) {
	// In the crust at φ = 30°, Eq. 18 gives σx : σz : τ = 3 : 5 : √3, and σ1 dips at 60°.
	s := tt.Scenario("mound x=5.196152423")
	f := tt.Must(s.Evaluate()).Figure(tt.Must(s.Topic().FindFigure("mohr")))
	pole := f.Series[slices.IndexFunc(f.Series, func(s model.Series) bool { return s.Name == "pole" })].Points[0]
	if !tt.Near(pole.X, 40.5, 1e-8) || !tt.Near(pole.Y, -13.5*math.Sqrt(3), 1e-8) || !strings.Contains(f.Caption, "σ1=81 at 60°, σ3=27 kPa: at failure") {
		t.Errorf("pole %v, caption %q", pole, f.Caption)
	}
}
