package physics_test

import (
	"math"
	"testing"

	"soilarch/physics"
)

func layer(thickness, k0 float64) physics.Layer {
	return physics.Layer{Thickness: thickness, UnitWeight: 20, Saturated: 20, K0: k0}
}

func TestGroundMatchesTheHandCalculations(t *testing.T) {
	one, two := []physics.Layer{layer(20, 2)}, []physics.Layer{layer(10, 0.5), layer(10, 2)}
	for _, c := range []struct {
		layers       []physics.Layer
		table        float64
		z, u, sv, sh float64
	}{
		{one, math.Inf(1), 20, 0, 400, 800},
		{two, 0, 5, 50, 100, 75},
		{two, 0, 20, 200, 400, 600},
		{one, 10, 5, -50, 100, 200},
		{one, 10, 20, 100, 400, 700},
		{one, -2, 1, 30, 40, 50},
	} {
		got := must(must(physics.NewGround(c.layers, physics.Water{Depth: c.table, UnitWeight: 10, Suction: true}, 0)).At(c.z))
		if got.Pore != c.u || got.Vertical != c.sv || got.Horizontal != c.sh {
			t.Errorf("%+v: got %+v", c, got)
		}
	}
}

func TestFiftyThinLayersHaveTheirBoundariesOnRoundDepths(t *testing.T) {
	var layers []physics.Layer
	for i := range 50 {
		layers = append(layers, layer(0.2, float64(i)))
	}
	g := must(physics.NewGround(layers, physics.Water{Depth: math.Inf(1), UnitWeight: 10}, 0))
	for i := 1; i < 50; i++ {
		z := float64(2*i) / 10
		near(t, "boundary", g.Boundaries()[i], z, 0)
		near(t, "K0 on it", must(g.At(z)).K0, float64(i), 0)
		near(t, "K0 above it", must(g.Above(z)).K0, float64(i-1), 0)
	}
	near(t, "σv at the bottom", must(g.At(10)).Vertical, 200, 1e-10)
}
