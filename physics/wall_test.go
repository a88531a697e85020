package physics_test

import (
	"testing"

	"gonum.org/v1/gonum/integrate/quad"
	"pgregory.net/rapid"

	"soilarch/physics"
)

func TestThrustAndItsHeightIntegrateThePressure(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, fill := anyFriction(t), anyFill(t)
		w := must(physics.NewWall(f, fill))
		force := quad.Fixed(func(z float64) float64 { return must(w.At(z)).X }, 0, fill.Height, 400, nil, 0)
		moment := quad.Fixed(func(z float64) float64 { return must(w.At(z)).X * (fill.Height - z) }, 0, fill.Height, 400, nil, 0)
		near(t, "thrust", w.Thrust()/force, 1, 1e-5)
		near(t, "height", w.ThrustHeight()*force/moment, 1, 1e-5)
		s := must(w.At(fill.Height / 2))
		near(t, "τ/σh", s.XZ/s.X, f.Delta().Tan(), 1e-9)
	})
}

func TestASmoothWallCarriesRankinesTriangle(t *testing.T) {
	w := must(physics.NewWall(friction(30, 0), physics.Fill{Height: 6, UnitWeight: 18}))
	near(t, "σh at the base", must(w.At(6)).X, 36, 1e-12)
	near(t, "height", w.ThrustHeight(), 2, 1e-12)
}
