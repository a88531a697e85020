package soil_test

import (
	"math"
	"testing"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/physics"
)

func TestWhatPhysicsRefusesIsAGapAndNeverAZero(t *testing.T) {
	wall, err := physics.NewWall(physics.Friction{}, soil.Fill(param.Inputs{}))
	if err != nil {
		t.Fatal(err)
	}
	below := soil.StressOrGap(wall.At(99))
	for name, v := range map[string]float64{
		"stress":   below.X,
		"arch":     soil.ArchOrGap(physics.Catenary{}.Arch(2)).Drop,
		"column":   soil.ColumnOrGap(physics.Ground{}.At(1)).Horizontal,
		"friction": soil.ForFriction(param.Inputs{}.With(param.Phi, 80), physics.Friction.Jaky),
	} {
		if !math.IsNaN(v) {
			t.Errorf("%s: %v", name, v)
		}
	}
	if f := (soil.Mohr{Stress: below}).Figure(); f.Form != figure.Message {
		t.Errorf("a circle was drawn: %+v", f)
	}
}
