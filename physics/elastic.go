package physics

import (
	"fmt"
	"math"
)

// Elastic is a uniform, linear elastic soil under its own weight.
type Elastic struct {
	Poisson    float64 // ν, from 0 to 0.5
	Young      float64 // E, in kPa
	Strain     float64 // ε in both lateral directions; extension is positive
	UnitWeight float64
	Water      float64 // γw if the soil is under water, or else 0
}

// ElasticRatio returns K = ν/(1 − ν), the ratio σ'h/σ'v without lateral strain
// ("Lateral Stresses", Eq. 31.19). ν = 0.5 is a fluid.
func ElasticRatio(nu float64) (float64, error) {
	if err := within("ν", nu, 0, 0.5); err != nil {
		return 0, err
	}
	return nu / (1 - nu), nil
}

// At returns the state at depth z > 0 (Eqs. 31.21 to 31.27). Its K0 is σ'h/σ'v.
//
//	σ'h = (ν σ'v − E ε)/(1 − ν)
func (e Elastic) At(z float64) (Column, error) {
	k, err := ElasticRatio(e.Poisson)
	err = firstError(err, positive("depth", z), positive("γ", e.UnitWeight), nonNegative("γw", e.Water),
		nonNegative("E", e.Young), within("ε", e.Strain, -1, 1))
	if err != nil {
		return Column{}, err
	}
	if e.UnitWeight <= e.Water {
		return Column{}, &DomainError{"gamma", e.UnitWeight, fmt.Sprintf("above γw = %.6g kN/m³ under water, or the soil floats", e.Water)}
	}
	vertical, u := (e.UnitWeight-e.Water)*z, e.Water*z
	horizontal := k*vertical - e.Young*e.Strain/(1-e.Poisson)
	return Column{K0: horizontal / vertical, Pore: u, Vertical: e.UnitWeight * z, Horizontal: horizontal + u}, nil
}

// StrainFor returns the lateral strain that gives σ'h/σ'v = k at depth z: Eq. 31.21 solved for ε.
func (e Elastic) StrainFor(k, z float64) (float64, error) {
	c, err := e.At(z)
	if err = firstError(err, positive("E", e.Young), within("K", k, -huge, huge)); err != nil {
		return 0, err
	}
	return (e.Poisson - k*(1-e.Poisson)) * c.Effective().Z / e.Young, nil
}

// PathSlope returns τ/σ = |1 − K|/(1 + K), the slope of a stress path with σh = K σv
// (Eq. 31.15). It requires K > −1, so that the mean stress is a compression.
func PathSlope(k float64) (float64, error) {
	if !(k > -1) || math.IsInf(k, 1) {
		return 0, &DomainError{"K", k, "above −1"}
	}
	return math.Abs(1-k) / (1 + k), nil
}
