package physics_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"soilarch/physics"
)

func clayWall(theory physics.Theory, phi, delta, c float64) physics.RetainingWall {
	return physics.RetainingWall{
		Theory: theory, Water: physics.Water{Depth: math.Inf(1), UnitWeight: 10},
		Strata: []physics.Stratum{{Layer: physics.Layer{Thickness: 6, UnitWeight: 20, Saturated: 20}, Friction: friction(phi, delta), Cohesion: c}},
	}
}

// With φ = 0 the pressure is 20z − 40, so the crack is 2 m deep.
func TestACrackIsDryFloodedOrAbsentInEveryTheory(t *testing.T) {
	for theory := range physics.Exact + 1 {
		for crack, want := range map[physics.Crack][2]float64{physics.DryCrack: {160, 640.0 / 3}, physics.FloodedCrack: {180, 920.0 / 3}, physics.NoCrack: {120, 0}} {
			w := clayWall(theory, 0, 0, 20)
			w.Crack = crack
			p := must(w.Pressure())
			near(t, "crack", p.CrackDepth, 2, 1e-9)
			near(t, "thrust", p.Thrust.Horizontal, want[0], 1e-9)
			near(t, "moment", p.Moment, want[1], 1e-9)
		}
	}
}

// Prandtl's Nq = 18.40 and Nc = 30.14 are those of a smooth wall turned to the horizontal. The rotation is made up here of a batter and a slope.
func TestTheExactTermsOfCohesionAndSurchargeArePrandtls(t *testing.T) {
	l := limit(30, 0, 30, -60, true)
	near(t, "Nq", l.Fan(physics.Angle{}).Normal, 18.40, 0.005)
	w := clayWall(physics.Exact, 30, 0, 1)
	w.State, w.Slope, w.Batter = physics.Passive, physics.Degrees(29.9999), physics.Degrees(-60)
	near(t, "Nc", must(w.Pressure()).Laws[0].Cohesion.Horizontal, 30.14, 0.005)
}

func TestSplittingALayerChangesNothingAndTheWallsStressIsAtFailure(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string, lo, hi float64) float64 { return rapid.Float64Range(lo, hi).Draw(t, name) }
		w := clayWall(physics.Theory(rapid.IntRange(0, 3).Draw(t, "theory")), draw("φ", 25, 35), draw("δ", 0, 20), draw("c", 0, 5))
		w.Slope, w.Batter, w.Surcharge, w.Water.Depth = physics.Degrees(draw("β", -15, 15)), physics.Degrees(draw("θ", -10, 10)), draw("q", 0, 30), draw("zw", 0, 8)
		w.State = 2 * physics.State(rapid.IntRange(0, 1).Draw(t, "state"))
		whole, soil := must(w.Pressure()), w.Strata[0]
		w.Strata = []physics.Stratum{soil, soil}
		w.Strata[0].Layer.Thickness, w.Strata[1].Layer.Thickness = 2.5, 3.5
		split := must(w.Pressure())
		near(t, "thrust", split.Thrust.Horizontal/whole.Thrust.Horizontal, 1, 1e-5)
		near(t, "moment", split.Moment/whole.Moment, 1, 1e-5)
		base := must(whole.At(6))
		s, exists := whole.Stress(base)
		if !exists {
			t.Fatalf("no stress at the base")
		}
		near(t, "radius", s.Radius()/(s.Centre()*soil.Friction.Phi().Sin()+soil.Cohesion*soil.Friction.Phi().Cos()), 1, 1e-7)
		near(t, "horizontal force", s.X-s.XZ*w.Batter.Tan(), base.Soil.Horizontal, 1e-7)
		near(t, "vertical force", s.Z*w.Batter.Tan()-s.XZ, base.Soil.Vertical, 1e-7)
	})
}

func TestAPipesLoadsMeetSpanglersLine(t *testing.T) {
	for _, h := range []float64{5, 10, 20} {
		p := must(physics.NewPipe(physics.Fill{Height: h, UnitWeight: 1}, 1, 0.19, 0.5))
		near(t, "Cc", p.Embankment(), 1.50*h-0.07, 0.01*h)
		b := p.TransitionWidth()
		near(t, "the trench's load there", b*b*(1-math.Exp(-0.38*h/b))/0.38, p.Embankment(), 1e-9)
	}
	near(t, "a shallow pipe", must(physics.NewPipe(physics.Fill{Height: 1, UnitWeight: 1}, 1, 0.19, 0.5)).Embankment(), (math.Exp(0.38)-1)/0.38, 1e-12)
	near(t, "no projection", must(physics.NewPipe(physics.Fill{Height: 4, UnitWeight: 1}, 1, 0.19, 0)).Embankment(), 4, 1e-12)
}

func TestTheSidesOfAPrismCarryWhatTheDoorDoesNot(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, fill := anyFriction(t), anyFill(t)
		door := must(physics.NewTrapdoor(f, fill, physics.Door{Width: 2}, 0.5))
		sum := 0.0
		for i := range 2000 {
			sum += 0.5 * must(door.Vertical((float64(i)+0.5)/2000*fill.Height)) * fill.Height / 2000
		}
		near(t, "side thrust", door.SideThrust()/sum, 1, 1e-5)
		near(t, "side load", door.SideLoad(), 2*door.SideThrust()*f.Delta().Tan(), 1e-7)
	})
}
