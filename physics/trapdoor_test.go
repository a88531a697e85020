package physics_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/diff/fd"
	"gonum.org/v1/gonum/integrate/quad"
	"pgregory.net/rapid"

	"soilarch/physics"
)

var central = &fd.Settings{Formula: fd.Central, Step: 1e-6}

func anyTrapdoor(t *rapid.T) (physics.Trapdoor, physics.Friction, physics.Fill, float64) {
	f, fill, width := anyFriction(t), anyFill(t), rapid.Float64Range(0.5, 10).Draw(t, "B")
	return must(physics.NewTrapdoor(f, fill, physics.Door{Width: width}, f.Average())), f, fill, width
}

func TestEachSliceOfThePrismIsInEquilibrium(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		door, _, fill, width := anyTrapdoor(t)
		z := fill.Height * rapid.Float64Range(0.01, 0.99).Draw(t, "z/H")
		gradient := fd.Derivative(func(z float64) float64 { return must(door.Vertical(z)) }, z, central)
		near(t, "dσv/dz + 2τ/B", gradient+2*must(door.Arch(1, z)).Stress.XZ/width, fill.UnitWeight, 1e-4)
	})
}

func TestTheArchAveragesToTheMeanStressAndIsAtFailure(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		door, f, fill, _ := anyTrapdoor(t)
		mean := quad.Fixed(func(xi float64) float64 { return must(door.Arch(xi, fill.Height)).Stress.Z }, 0, 1, 20, nil, 0)
		near(t, "mean σv", mean, door.DoorPressure(), 1e-8)
		edge := must(door.Arch(1, fill.Height)).Stress
		near(t, "σh at the edge", edge.X, door.SidePressure(), 1e-8)
		near(t, "τ/σh at the edge", edge.XZ/edge.X, f.Delta().Tan(), 1e-9)
		near(t, "radius/centre", edge.Radius()/edge.Centre(), f.Phi().Sin(), 1e-12)
	})
}

func TestTrapdoorLimits(t *testing.T) {
	fill := physics.Fill{Height: 1000, UnitWeight: 18, Surcharge: 7}
	pressure := func(delta, width float64) float64 {
		return must(physics.NewTrapdoor(friction(45, delta), fill, physics.Door{Width: width}, 1)).DoorPressure()
	}
	near(t, "δ = 0", pressure(0, 2), 18007, 0)
	near(t, "δ → 0", pressure(1e-15, 2), 18007, 1e-8)
	near(t, "H/B = 10⁶", pressure(45, 0.001), 18*0.001/2, 1e-15)
}

func TestTheCircularArchDropsByItsSagitta(t *testing.T) {
	door := must(physics.NewTrapdoor(friction(30, 30), physics.Fill{Height: 6, UnitWeight: 18}, physics.Door{Width: 2}, 1))
	radius := 1 / physics.Degrees(60).Sin()
	near(t, "drop", must(door.Arch(-1, 3)).Drop, radius/2, 1e-12)
}

// Smith (1998) has 0.71 γH at φ = 30° and H/B = 0.5. A closed wedge is a triangle, and a raised one a trapezium.
func TestTheWedgeMechanismCarriesTheWeightOfItsWedge(t *testing.T) {
	f, _ := physics.NewFriction(physics.Degrees(30), physics.Degrees(30))
	for _, c := range []struct {
		h, q, want float64
		raised     bool
	}{{1, 0, 0.7113, false}, {9, 5, math.Sqrt(3) / 2, false}, {math.Sqrt(3), 1, 1.5*math.Sqrt(3) + 2, true}} {
		door, _ := physics.NewTrapdoor(f, physics.Fill{Height: c.h, UnitWeight: 1, Surcharge: c.q}, physics.Door{Width: 2}, 1)
		if got := door.WedgePressure(c.raised); math.Abs(got-c.want) > 1e-4 {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
