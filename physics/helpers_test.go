package physics_test

import (
	"flag"
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"soilarch/physics"
)

// TestMain seeds the property tests. Pass -rapid.seed=N to try other cases.
func TestMain(m *testing.M) {
	if flag.Set("rapid.seed", "1944") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		os.Exit(1)
	}
	os.Exit(m.Run())
}

type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

func near(t tester, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Fatalf("%s = %.12g, want %.12g ± %g", name, got, want, tolerance)
	}
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func friction(phi, delta float64) physics.Friction {
	return must(physics.NewFriction(physics.Degrees(phi), physics.Degrees(delta)))
}

func anyFriction(t *rapid.T) physics.Friction {
	phi := rapid.Float64Range(1, 60).Draw(t, "φ")
	return friction(phi, phi*rapid.Float64Range(0, 1).Draw(t, "δ/φ"))
}

func anyFill(t *rapid.T) physics.Fill {
	return physics.Fill{
		Height:     rapid.Float64Range(0.5, 30).Draw(t, "H"),
		UnitWeight: rapid.Float64Range(10, 25).Draw(t, "γ"),
		Surcharge:  rapid.Float64Range(0, 100).Draw(t, "q"),
	}
}
