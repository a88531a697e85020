package physics

import (
	"errors"
	"math"
)

// ErrCoulombPole reports that φ + δ ≥ 90°, where no plane passive wedge can slide.
var ErrCoulombPole = errors.New("φ + δ ≥ 90°: Coulomb's passive coefficient is undefined")

// RankineActive returns Ka = tan²(45° − φ/2).
func (f Friction) RankineActive() float64 { return (1 - f.sinPhi) / (1 + f.sinPhi) }

// RankinePassive returns Kp = N = tan²(45° + φ/2), the ratio σ1/σ3 at failure.
func (f Friction) RankinePassive() float64 { return (1 + f.sinPhi) / (1 - f.sinPhi) }

// Jaky returns K0 = 1 − sin φ (Jaky, 1948).
func (f Friction) Jaky() float64 { return 1 - f.sinPhi }

// Jaky1944 returns K0 = (1 + ⅔ sin φ) Ka (Pipatpongsa and Vardhanabhuti, Eq. 1).
func (f Friction) Jaky1944() float64 { return (1 + 2*f.sinPhi/3) * f.RankineActive() }

// Overconsolidated returns K0 = (1 − sin φ) OCR^sin φ, at most Kp. It requires OCR ≥ 1.
func (f Friction) Overconsolidated(ocr float64) (float64, error) {
	if err := within("OCR", ocr, 1, huge); err != nil {
		return 0, err
	}
	return min(f.Jaky()*math.Pow(ocr, f.sinPhi), f.RankinePassive()), nil
}

// Krynine returns σh/σv on a vertical plane of failure, cos²φ / (1 + sin²φ)
// (Pipatpongsa and Vardhanabhuti, Eq. 57).
func (f Friction) Krynine() float64 { return (1 - square(f.sinPhi)) / (1 + square(f.sinPhi)) }

// Handy returns 1.06 (cos²θ + Ka sin²θ) at θ = 45° + φ/2 (Handy, 1985). The factor is
// about the reciprocal of the mean σv/σ1 over his catenary.
func (f Friction) Handy() float64 { return 1.06 * f.AtFailure(1, Degrees(45+f.phi.deg/2)).X }

// Average returns K_ave, the normal stress on a trapdoor's slip plane over the mean
// vertical stress (da Silva, Elshafie and Madabhushi, Eq. 14):
//
//	K_ave = 3(N cos²α + sin²α) / (3 + (N − 1) sin²α)
func (f Friction) Average() float64 {
	n, sin2 := f.RankinePassive(), square(f.PassiveInclination().Sin())
	return 3 * (n*(1-sin2) + sin2) / (3 + (n-1)*sin2)
}

// CoulombActive returns Ka for a vertical wall and level fill. The thrust is inclined at δ.
//
//	Ka = cos²φ / (cos δ (1 + R)²),  R = √(sin(φ + δ) sin φ / cos δ)
func (f Friction) CoulombActive() float64 {
	return square(f.phi.Cos()/(1+f.coulombRoot())) / f.delta.Cos()
}

// CoulombPassive returns Kp = cos²φ / (cos δ (1 − R)²), or [ErrCoulombPole]. Past the pole
// the formula is finite again but means nothing.
func (f Friction) CoulombPassive() (float64, error) {
	sum := Degrees(f.phi.deg + f.delta.deg)
	if sum.deg >= 90-1e-9 {
		return 0, ErrCoulombPole
	}
	// 1 − R² = cos(φ + δ) cos φ / cos δ, which avoids the cancellation in 1 − R near the pole.
	return f.delta.Cos() * square((1+f.coulombRoot())/sum.Cos()), nil
}

func (f Friction) coulombRoot() float64 {
	return math.Sqrt(Degrees(f.phi.deg+f.delta.deg).Sin() * f.sinPhi / f.delta.Cos())
}
