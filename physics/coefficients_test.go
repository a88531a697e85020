package physics_test

import (
	"errors"
	"math"
	"testing"

	"pgregory.net/rapid"

	"soilarch/physics"
)

func TestCoefficientsMatchPublishedValues(t *testing.T) {
	for phi, want := range map[float64]float64{0: 1, 15: 1.0979, 30: 1, 40: 0.8274, 50: 0.6033} {
		near(t, "K_ave", friction(phi, phi).Average(), want, 5e-5)
	}
	near(t, "Coulomb Kp(30, 15)", must(friction(30, 15).CoulombPassive()), 4.98, 5e-3)
	near(t, "Coulomb Ka(30, 5)", friction(30, 5).CoulombActive(), 0.3189, 5e-5)
}

func TestInclinationsAreTheRootsOfEquation10(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		phi := rapid.Float64Range(5, 60).Draw(t, "φ")
		f := friction(phi, phi*rapid.Float64Range(0.05, 0.99).Draw(t, "δ/φ"))
		n, mu := math.Pow(physics.Degrees(45+phi/2).Tan(), 2), f.Delta().Tan()
		root := math.Sqrt((n-1)*(n-1) - 4*n*mu*mu)
		near(t, "α", f.PassiveInclination().Radians(), math.Atan((n-1-root)/(2*mu)), 1e-9)
		near(t, "α'", f.ActiveInclination().Radians(), math.Atan((n-1+root)/(2*mu)), 1e-9)
	})
}

func TestCoulombIsTheExtremeOfTrialWedges(t *testing.T) {
	for _, c := range [][2]float64{{30, 20}, {40, 10}, {20, 0}} {
		phi, delta := physics.Degrees(c[0]).Radians(), physics.Degrees(c[1]).Radians()
		active, passive := 0.0, math.Inf(1)
		for slip := 1e-4; slip < math.Pi/2; slip += 1e-4 {
			if slip > phi {
				active = max(active, math.Sin(slip-phi)/math.Cos(slip-phi-delta)/math.Tan(slip))
			}
			if slip+phi+delta < math.Pi/2 {
				passive = min(passive, math.Sin(slip+phi)/math.Cos(slip+phi+delta)/math.Tan(slip))
			}
		}
		near(t, "Ka", friction(c[0], c[1]).CoulombActive(), active, 1e-6)
		near(t, "Kp", must(friction(c[0], c[1]).CoulombPassive()), passive, 1e-5)
	}
}

func TestCoulombPassiveIsUndefinedFromItsPoleOn(t *testing.T) {
	for _, c := range [][2]float64{{45, 45}, {50, 40}, {60, 60}, {57.3, 32.7}} {
		if _, err := friction(c[0], c[1]).CoulombPassive(); !errors.Is(err, physics.ErrCoulombPole) {
			t.Errorf("φ, δ = %v: got %v", c, err)
		}
	}
}

func TestOverconsolidationStopsAtPassiveFailure(t *testing.T) {
	near(t, "OCR 4", must(friction(30, 0).Overconsolidated(4)), 1, 1e-12)
	near(t, "OCR 100", must(friction(30, 0).Overconsolidated(100)), 3, 1e-12)
}

func TestInputOutsideATheoryIsADomainError(t *testing.T) {
	f, fill := friction(30, 20), physics.Fill{Height: 6, UnitWeight: 18}
	wedge := physics.Wedge{Phi: physics.Degrees(30), Height: 6, UnitWeight: 18}
	water := physics.Water{UnitWeight: 9.81}
	for name, err := range map[string]error{
		"δ > φ":          errorOf(physics.NewFriction(physics.Degrees(30), physics.Degrees(31))),
		"NaN φ":          errorOf(physics.NewFriction(physics.Degrees(math.NaN()), physics.Degrees(0))),
		"no width":       errorOf(physics.NewTrapdoor(f, fill, physics.Door{}, 1)),
		"unknown shape":  errorOf(physics.NewTrapdoor(f, fill, physics.Door{Shape: 7, Width: 1}, 1)),
		"infinite width": errorOf(physics.NewCatenary(f, math.Inf(1))),
		"negative n":     errorOf(physics.NewPowerMound(wedge, -1)),
		"narrow core":    errorOf(physics.NewLinearMound(wedge, 0.2)),
		"above a slope":  errorOf(must(physics.NewPowerMound(wedge, 0)).At(5, 1)),
		"below a wall":   errorOf(must(physics.NewWall(f, fill)).At(7)),
		"no layers":      errorOf(physics.NewGround(nil, water, 0)),
		"zero ground":    errorOf(physics.Ground{}.At(0)),
		"light layer":    errorOf(physics.NewGround([]physics.Layer{{Thickness: 1, UnitWeight: 9, Saturated: 9}}, water, 0)),
		"ν above a half": errorOf(physics.ElasticRatio(0.51)),
		"floating soil":  errorOf(physics.Elastic{UnitWeight: 9, Water: 10}.At(1)),
	} {
		if domain := new(physics.DomainError); !errors.As(err, &domain) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func errorOf[T any](_ T, err error) error { return err }
