package physics_test

import (
	"testing"

	"pgregory.net/rapid"

	"soilarch/physics"
)

func TestElasticStressesObeyHookesLaw(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := physics.Elastic{
			Poisson: rapid.Float64Range(0, 0.5).Draw(t, "ν"), Strain: rapid.Float64Range(-0.01, 0.01).Draw(t, "ε"),
			Young: 20000, UnitWeight: 20, Water: rapid.Float64Range(0, 10).Draw(t, "γw"),
		}
		c := must(e.At(5))
		s := c.Effective()
		near(t, "ε", -(s.X-e.Poisson*(s.X+s.Z))/e.Young, e.Strain, 1e-14)
		near(t, "ε for K", must(e.StrainFor(c.K0, 5)), e.Strain, 1e-14)
	})
}

func TestWaterFlattensTheTotalPath(t *testing.T) {
	c := must(physics.Elastic{Poisson: 0.25, UnitWeight: 20, Water: 10}.At(3))
	near(t, "effective slope", must(physics.PathSlope(c.K0)), 0.5, 1e-12)
	near(t, "total slope", must(physics.PathSlope(c.Horizontal/c.Vertical)), 0.2, 1e-12)
}
