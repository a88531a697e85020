package physics_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"soilarch/physics"
)

func limit(phi, delta, slope, batter float64, passive bool) physics.Limit {
	return physics.Limit{Friction: friction(phi, delta), Passive: passive, Slope: physics.Degrees(slope), Batter: physics.Degrees(batter)}
}

// The exact values come from a separate solution by characteristics. Kérisel and Absi's tables give 4.6, 6.5, 18, 7.8 and 4.2.
func TestCoefficientsAgreeWithPublishedValues(t *testing.T) {
	for _, c := range [][8]float64{
		{30, 15, 0, 0, 4.614, 4.439, 4.977, 0.3033},
		{30, 30, 0, 0, 6.548, 5.804, 10.10, 0.3072},
		{40, 40, 0, 0, 18.13, 14.39, 92.59, 0.2177},
		{30, 20, 12, 0, 7.830, 6.659, 12.45},
		{30, 20, 0, 10, 4.209, 4.092, 4.450},
	} {
		l := limit(c[0], c[1], c[2], c[3], true)
		for i, theory := range []physics.Theory{physics.Exact, physics.Eurocode, physics.Coulomb} {
			near(t, fmt.Sprint(c[:4], " Kp of theory ", theory), must(l.Coefficient(theory)).K/c[4+i], 1, 5e-4)
		}
		if l.Passive = false; c[7] > 0 {
			near(t, "Ka", must(l.Exact()).K, c[7], 1e-4)
		}
	}
}

func TestWhereRankinesStateReachesTheWallAllAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := anyFriction(t)
		phi, beta := f.Phi(), f.Delta()
		root := math.Sqrt(max(beta.Cos()*beta.Cos()-phi.Cos()*phi.Cos(), 0))
		for theory := range physics.Exact + 1 {
			near(t, "Ka at δ = β", must(physics.Limit{Friction: f, Slope: beta}.Coefficient(theory)).K, beta.Cos()*(beta.Cos()-root)/(beta.Cos()+root), 1e-6)
			near(t, "Kp", must(limit(phi.Degrees(), 0, 0, 0, true).Coefficient(theory)).K, f.RankinePassive(), 1e-9)
		}
	})
	// Just beside those cases the solver itself is at work, with a fan on one side and a jump on the other.
	for _, delta := range []float64{19.9, 20.1} {
		near(t, "Ka", must(limit(30, delta, 20, 0, false).Exact()).K, 0.4142, 2e-4)
	}
}

// searchWedges resolves the forces on each trial wedge behind a wall of height 1, with y upward.
func searchWedges(l physics.Limit, kh float64) float64 {
	s, best := 1.0, math.Inf(-1)
	if l.Passive {
		s = -1
	}
	heel, lean := l.Batter.Tan(), l.Batter.Radians()+s*l.Friction.Delta().Radians()
	for degrees := l.Slope.Degrees() + 0.005; degrees < 90+l.Batter.Degrees(); degrees += 0.01 {
		plane := physics.Degrees(degrees)
		length := (1 + heel*l.Slope.Tan()) / (plane.Sin() - plane.Cos()*l.Slope.Tan())
		x := heel + length*plane.Cos()
		weight := math.Abs(heel*x*l.Slope.Tan()+x) / 2
		rx, ry := -math.Sin(plane.Radians()-s*l.Friction.Phi().Radians()), math.Cos(plane.Radians()-s*l.Friction.Phi().Radians())
		if across := math.Cos(lean)*ry - math.Sin(lean)*rx; across > 0 {
			best = max(best, s*2*weight*(s*kh*ry-rx)/across)
		}
	}
	return s * best
}

func TestCoulombAndMononobeOkabeAreTheCriticalWedge(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string, lo, hi float64) float64 { return rapid.Float64Range(lo, hi).Draw(t, name) }
		l, kh := limit(draw("φ", 25, 35), draw("δ", 0, 20), draw("β", -10, 10), draw("θ", -15, 20), rapid.Bool().Draw(t, "passive")), draw("kh", 0, 0.25)
		l.Tilt = physics.Radians(math.Atan(kh))
		k := must(l.Coulomb()).K
		near(t, "K", k/searchWedges(l, kh), 1, 1e-5)
		flattest, steepest := l.Planes()
		nearest := math.Inf(1)
		for a := flattest.Degrees() + 0.01; a < steepest.Degrees(); a += 0.02 {
			nearest = min(nearest, math.Abs(l.Wedge(physics.Degrees(a))/k-1))
		}
		near(t, "the nearest trial wedge", nearest, 0, 1e-5)
	})
}

func TestEachMissingLimitStateIsNamed(t *testing.T) {
	shaken := limit(30, 0, 20, 0, false)
	shaken.Tilt = physics.Degrees(11)
	for want, err := range map[string]error{
		"steeper than φ": second(limit(30, 0, -31, 0, true).Rankine()), "no equilibrium": second(shaken.Coulomb()),
		"no plane wedge": second(limit(40, 30, 20, 0, true).Coulomb()), "rides on it": second(limit(30, 30, 0, 40, false).Exact()),
		"only Coulomb": second(shaken.Eurocode()), "overhangs": second(limit(50, 0, 0, -45, false).Exact()),
	} {
		if _, named := errors.AsType[*physics.LimitError](err); !named || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func second[T any](_ T, err error) error { return err }
