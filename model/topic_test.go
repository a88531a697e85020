package model_test

import (
	"fmt"
	"strings"
	"testing"

	tt "soilarch/model/internal/topictest"

	"pgregory.net/rapid"

	"soilarch/model"
)

func TestNothingShownIsNaNOrInfinite(t *testing.T) {
	for range 4 {
		rapid.Check(t, func(t *rapid.T) { tt.CheckFinite(t, anyScenario(t, true)) })
	}
	for _, topic := range model.TopicNames() {
		for _, values := range []string{"phi=0", "delta=0", "phi=60", "phi=45", "height=1000 width=0.001", "phi=1e-300"} {
			tt.CheckFinite(t, unrun(tt.Scenario(topic+" "+values)))
		}
	}
}

func TestAPresetNamesItsErratumWhileItsValuesStand(t *testing.T) {
	for name, erratum := range map[string]string{"terzaghi": "T1", "chevalier-gravel": "T2", "dalvi-rough": "C3", "k0-saturated": "G1", "under-water": "E1"} {
		s := tt.Scenario("wall").WithPreset(tt.Must(model.FindPreset(name)))
		if notes := tt.Must(s.Evaluate()).Notes; len(notes) == 0 || !strings.Contains(notes[0], erratum) {
			t.Errorf("%s: %q", name, notes)
		}
	}
	s := tt.Scenario("wall").WithPreset(tt.Must(model.FindPreset("terzaghi")))
	if notes := tt.Must(tt.Must(s.Assign("phi=31")).Evaluate()).Notes; len(notes) != 0 {
		t.Errorf("after a change: %q", notes)
	}
	for _, p := range model.Presets() {
		if s := tt.Scenario("wall").WithPreset(p); p.Name != "terzaghi" && s.SameValues(tt.Scenario("wall")) {
			t.Errorf("%s sets nothing", p.Name)
		}
	}
}

func TestHeadlineAxesHoldStillWhilePhiMoves(t *testing.T) {
	for _, topic := range []string{"trapdoor", "catenary", "mound"} {
		first := tt.Must(tt.Scenario(topic).Evaluate()).Figure(0)
		for phi := 1; phi <= 60; phi++ {
			f := tt.Must(tt.Scenario(fmt.Sprint(topic, " phi=", phi)).Evaluate()).Figure(0)
			if f.X.Min != first.X.Min || f.X.Max != first.X.Max || f.Y.Min != first.Y.Min || f.Y.Max != first.Y.Max {
				t.Fatalf("%s moves its axes at φ = %d", topic, phi)
			}
		}
	}
}

func TestAHeldAxisSeldomMovesAndAlwaysFits(t *testing.T) {
	held, moves := tt.Must(tt.Scenario("trapdoor").Evaluate()).Figure(1).Y, 0
	for h := 6.0; h <= 30; h += 0.5 {
		next := tt.Must(tt.Scenario(fmt.Sprint("trapdoor height=", h)).Evaluate()).Figure(1).Y.Hold(held)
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
