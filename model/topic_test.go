package model_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"soilarch/model"
)

type failer interface {
	Fatalf(format string, args ...any)
}

var notANumber = regexp.MustCompile(`NaN|Inf|%!|922337203`)

// checkFinite looks at everything that a scenario would show, unless it is refused.
func checkFinite(t failer, s model.Scenario) {
	e, err := s.Evaluate()
	shown := fmt.Sprint(err)
	if err == nil {
		shown = fmt.Sprint(e.Summary, e.Notes, e.Results, e.Working())
		for i := range s.Topic().Figures() {
			f := e.Figure(i)
			shown += fmt.Sprint(f.Caption, f.Rows, f.X.Min, f.X.Max, f.Y.Min, f.Y.Max)
			if !(f.X.Min < f.X.Max && f.Y.Min < f.Y.Max) {
				t.Fatalf("%s, figure %s has an empty axis: %+v, %+v", s.Command(), f.Name, f.X, f.Y)
			}
			for _, series := range f.Series {
				shown += series.Name
				if slices.ContainsFunc(series.Points, func(p model.Point) bool { return math.IsInf(p.X+p.Y, 0) }) {
					t.Fatalf("%s, figure %s: an infinite point in %s", s.Command(), f.Name, series.Name)
				}
			}
		}
	}
	if notANumber.MatchString(shown) {
		t.Fatalf("%s shows %s", s.Command(), shown)
	}
}

func TestNothingShownIsNaNOrInfinite(t *testing.T) {
	for range 4 {
		rapid.Check(t, func(t *rapid.T) { checkFinite(t, anyScenario(t, true)) })
	}
	for _, topic := range model.TopicNames() {
		for _, values := range []string{"phi=0", "delta=0", "phi=60", "phi=45", "height=1000 width=0.001", "phi=1e-300"} {
			checkFinite(t, scenario(topic+" "+values))
		}
	}
}

func TestNotesExplainWhatNeedsIt(t *testing.T) {
	for spec, want := range map[string]string{
		"trapdoor shape=circle":    "plane strain",
		"trapdoor phi=49 delta=39": "Table 1 prints K_ave 1.27 and θ 55.08°; Eq. 10 gives 1.78 and 47.75°",
		"catenary phi=45":          "undefined",
		"catenary delta=1":         "Erratum C3",
		"compare delta=11":         "δ > φ/3",
		"mound phi=0":              "no mound",
		"mound n=0":                "jumps at n = 0",
		"mound sbar=0.9":           "breaks Mohr–Coulomb",
		"elastic nu=0.1":           "would have failed",
		"ground layer=t=1,gamma=20,k0=0.5;t=1,gamma=20,k0=2 z=1": "Just above it σh = 10 kPa",
	} {
		if notes := strings.Join(must(scenario(spec).Evaluate()).Notes, " "); !strings.Contains(notes, want) {
			t.Errorf("%s: notes %q lack %q", spec, notes, want)
		}
	}
}

func TestAPresetNamesItsErratumWhileItsValuesStand(t *testing.T) {
	for name, erratum := range map[string]string{"terzaghi": "T1", "chevalier-gravel": "T2", "dalvi-rough": "C3", "k0-saturated": "G1", "under-water": "E1"} {
		s := scenario("wall").WithPreset(must(model.FindPreset(name)))
		if notes := must(s.Evaluate()).Notes; len(notes) == 0 || !strings.Contains(notes[0], erratum) {
			t.Errorf("%s: %q", name, notes)
		}
	}
	s := scenario("wall").WithPreset(must(model.FindPreset("terzaghi")))
	if notes := must(must(s.Assign("phi=31")).Evaluate()).Notes; len(notes) != 0 {
		t.Errorf("after a change: %q", notes)
	}
	for _, p := range model.Presets() {
		if s := scenario("wall").WithPreset(p); p.Name != "terzaghi" && s.SameValues(scenario("wall")) {
			t.Errorf("%s sets nothing", p.Name)
		}
	}
}

func TestHeadlineAxesHoldStillWhilePhiMoves(t *testing.T) {
	for _, topic := range []string{"trapdoor", "catenary", "mound"} {
		first := must(scenario(topic).Evaluate()).Figure(0)
		for phi := 1; phi <= 60; phi++ {
			f := must(scenario(fmt.Sprint(topic, " phi=", phi)).Evaluate()).Figure(0)
			if f.X.Min != first.X.Min || f.X.Max != first.X.Max || f.Y.Min != first.Y.Min || f.Y.Max != first.Y.Max {
				t.Fatalf("%s moves its axes at φ = %d", topic, phi)
			}
		}
	}
}

func TestAHeldAxisSeldomMovesAndAlwaysFits(t *testing.T) {
	held, moves := must(scenario("trapdoor").Evaluate()).Figure(1).Y, 0
	for h := 6.0; h <= 30; h += 0.5 {
		next := must(scenario(fmt.Sprint("trapdoor height=", h)).Evaluate()).Figure(1).Y.Hold(held)
		if next.Max < h {
			t.Fatalf("the axis ends at %v with H = %v", next.Max, h)
		}
		if next.Max != held.Max {
			moves++
		}
		held = next
	}
	if moves > 5 {
		t.Errorf("the axis moved %d times in 48 steps", moves)
	}
}

func TestMohrCircleShowsThePoleAndTheState(t *testing.T) {
	// In the crust at φ = 30°, Eq. 18 gives σx : σz : τ = 3 : 5 : √3, and σ1 dips at 60°.
	s := scenario("mound x=5.196152423")
	f := must(s.Evaluate()).Figure(must(s.Topic().FindFigure("mohr")))
	pole := f.Series[slices.IndexFunc(f.Series, func(s model.Series) bool { return s.Name == "pole" })].Points[0]
	if !near(pole.X, 40.5, 1e-8) || !near(pole.Y, -13.5*math.Sqrt(3), 1e-8) || !strings.Contains(f.Caption, "σ1=81 at 60°, σ3=27 kPa: at failure") {
		t.Errorf("pole %v, caption %q", pole, f.Caption)
	}
}

func TestManyLayersDoNotBuryTheCurves(t *testing.T) {
	s := scenario("ground layer=" + strings.Repeat("t=0.2,gamma=20,k0=1;", 49) + "t=0.2,gamma=20,k0=1")
	boundaries := must(s.Evaluate()).Figure(0).Series[0]
	if boundaries.Name != "layers" || slices.ContainsFunc(boundaries.Points, func(p model.Point) bool { return p.X <= 200 }) {
		t.Errorf("%s cross the stresses, which reach 200 kPa", boundaries.Name)
	}
}

func TestLayersAreAddedAndRemoved(t *testing.T) {
	s := must(scenario("ground height=4").AddItem())
	usedByPhiLayers := s.Uses(must(s.Param("phi")))
	if s = must(s.Assign("layer2.k0=2, layer2.thickness=1")); usedByPhiLayers || !s.Uses(must(s.Param("phi"))) {
		t.Error("the shared φ should count only for a layer without its own")
	}
	if got := result(s, "sigma_h"); got != 2*18*5 {
		t.Errorf("σh = %v", got)
	}
	if got := result(must(s.RemoveItem()), "sigma_h"); !near(got, 0.5*18*4, 1e-12) {
		t.Errorf("after removal σh = %v", got)
	}
}
