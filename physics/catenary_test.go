package physics_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/diff/fd"
	"gonum.org/v1/gonum/integrate/quad"
	"pgregory.net/rapid"

	"soilarch/physics"
)

func TestCatenaryParameterMatchesTable1(t *testing.T) {
	for i, want := range []float64{1.135, 1.218, 1.311, 1.415, 1.532, 1.666, 1.820, 2.002, 2.218, 2.480} {
		near(t, "a", must(physics.NewCatenary(friction(5*float64(i), 0), 2)).Parameter(), want, 1e-3)
	}
}

func TestTheMajorStressRunsAlongTheCatenary(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, xi := must(physics.NewCatenary(anyFriction(t), 2)), rapid.Float64Range(-0.99, 0.99).Draw(t, "ξ")
		slope := fd.Derivative(func(x float64) float64 { return must(c.Arch(x)).Drop }, xi, central)
		direction, _ := must(c.Arch(xi)).Stress.Inclination()
		near(t, "slope", direction.Tan(), slope, 1e-7)
	})
}

func TestMeanVerticalStressMatchesQuadrature(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := anyFriction(t)
		end := math.Asinh(f.PassiveInclination().Tan())
		mean := quad.Fixed(func(xi float64) float64 {
			sin2 := math.Pow(math.Tanh(xi*end), 2)
			return f.RankinePassive()*sin2 + 1 - sin2
		}, 0, 1, 40, nil, 0)
		near(t, "mean σv/σ3", must(physics.NewCatenary(f, 2)).MeanVertical(), mean, 1e-9)
	})
}
