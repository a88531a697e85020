package physics

import (
	"errors"
	"fmt"
	"math"
)

// ErrNoMound reports a friction angle too small for sand to stand in a heap.
var ErrNoMound = errors.New("at φ = 0 there is no mound: sand without friction flows flat")

// A Wedge is a long heap of sand whose sides stand at the angle of repose.
type Wedge struct {
	Phi        Angle
	Height     float64 // of the apex
	UnitWeight float64
}

// A Mound is a stress field in a [Wedge]: a crust at failure around a core
// (Pipatpongsa and Vardhanabhuti). z runs down from the apex, and s = |x| tan φ / z is 0 on
// the axis and 1 on the slope. The core is s < s̄.
type Mound struct {
	wedge    Wedge
	sin, cos float64 // of φ
	boundary float64 // s̄
	linear   bool
	n        float64
}

func newMound(w Wedge) (Mound, error) {
	err := firstError(within("φ", w.Phi.deg, 0, MaxFrictionDegrees), positive("H", w.Height), positive("γ", w.UnitWeight))
	if err != nil {
		return Mound{}, err
	}
	if w.Phi.deg < 1e-6 {
		return Mound{}, ErrNoMound
	}
	return Mound{wedge: w, sin: w.Phi.Sin(), cos: w.Phi.Cos()}, nil
}

// NewPowerMound returns the field whose shear falls toward the axis as (s/s̄)^(1+n), for
// n ≥ 0 (Eqs. 43, 46 and 47). n = 1 is Jaky's model, and n = 0 that of fixed principal axes.
func NewPowerMound(w Wedge, n float64) (Mound, error) {
	m, err := newMound(w)
	if err = firstError(err, nonNegative("n", n)); err != nil {
		return Mound{}, err
	}
	m.n, m.boundary = n, m.sin/(1+m.sin)
	return m, nil
}

// NewLinearMound returns the field whose shear falls linearly from a core boundary at
// sBar (Eqs. 49, 52 and 53). At or below s̄ = sin²φ/(1 + sin²φ) the centre would be in tension.
func NewLinearMound(w Wedge, sBar float64) (Mound, error) {
	m, err := newMound(w)
	if err != nil {
		return Mound{}, err
	}
	if least := square(m.sin) / (1 + square(m.sin)); !(sBar > least*(1+1e-9) && sBar <= 1) {
		allowed := fmt.Sprintf("above %.4g at φ = %v, or the centre is in tension, and at most 1", least, w.Phi)
		return Mound{}, &DomainError{"sbar", sBar, allowed}
	}
	m.linear, m.boundary = true, sBar
	return m, nil
}

// CoreBoundary returns the s̄ at which the linear model has σx/σz = k on its axis: the
// positive root of Eq. 56, of which Table 2 lists four cases.
func CoreBoundary(phi Angle, k float64) (float64, error) {
	if err := firstError(within("φ", phi.deg, 0, MaxFrictionDegrees), positive("K", k)); err != nil {
		return 0, err
	}
	// cos²φ s̄² + (k(1 + sin²φ) − cos²φ) s̄ − k sin²φ = 0, by the root that does not cancel.
	sin2 := square(phi.Sin())
	a, b, c := 1-sin2, (k-1)+(k+1)*sin2, k*sin2
	root := math.Sqrt(b*b + 4*a*c)
	if b > 0 {
		return 2 * c / (b + root), nil
	}
	return (root - b) / (2 * a), nil
}

// Boundary returns s̄.
func (m Mound) Boundary() float64 { return m.boundary }

// HalfWidth returns z cot φ, the distance from the axis to the slope at depth z.
func (m Mound) HalfWidth(z float64) float64 { return z * m.cos / m.sin }

// CentreRatio returns K = σx/σz on the axis.
func (m Mound) CentreRatio() float64 {
	s := m.Normalised(0)
	return s.X / s.Z
}

// Position returns s for the point (x, z), which must lie in the mound.
func (m Mound) Position(x, z float64) (float64, error) {
	half := m.HalfWidth(z)
	reach := half + lengthSlack*(1+half)
	if err := firstError(within("z", z, 0, m.wedge.Height), within("x", x, -reach, reach)); err != nil {
		return 0, err
	}
	if half == 0 {
		return 0, nil
	}
	return min(math.Abs(x)/half, 1), nil
}

// At returns the stress at (x, z), which must lie in the mound.
func (m Mound) At(x, z float64) (Stress, error) {
	s, err := m.Position(x, z)
	if err != nil {
		return Stress{}, err
	}
	u, weight := m.Normalised(math.Copysign(s, x)), m.wedge.UnitWeight*z
	return Stress{u.X * weight, u.Z * weight, u.XZ * weight}, nil
}

// Normalised returns the stress over γz at s, which is negative left of the axis.
// Outside the slopes, |s| > 1, it is zero.
func (m Mound) Normalised(s float64) Stress {
	var u Stress
	switch a := math.Abs(s); {
	case !(a < 1):
		return Stress{}
	case a >= m.boundary: // Eq. 18
		u = Stress{(1 - a) * square(m.cos), (1 - a) * (1 + square(m.sin)), (1 - a) * m.sin * m.cos}
	case m.linear:
		u = m.linearCore(a)
	default:
		u = m.powerCore(a)
	}
	if s < 0 {
		u.XZ = -u.XZ
	}
	return u
}

func (m Mound) linearCore(s float64) Stress {
	b := m.boundary
	return Stress{
		X:  (1 - b) * square(m.cos),
		Z:  1 - s - (1/b-1)*(1-(1/b+1)*s)*square(m.sin),
		XZ: s / b * (1 - b) * m.sin * m.cos,
	}
}

// powerCore uses Eq. 47 rearranged, with r = s/s̄, as
//
//	σz/γz = 1 + sin φ ((1 + n) D − Ka r),  D = (rⁿ − r)/(n − 1)
//
// D is 0/0 at n = 1. Near there it is r ln r · (eᵗ − 1)/t with t = (n − 1) ln r, which is not.
func (m Mound) powerCore(s float64) Stress {
	n, r, ka := m.n, s/m.boundary, (1-m.sin)/(1+m.sin)
	rn := math.Pow(r, n)
	var d float64
	if math.Abs(n-1) > 0.25 {
		d = (rn - r) / (n - 1)
	} else if r > 0 {
		ln := math.Log(r)
		d = r * ln * expm1Ratio((n-1)*ln)
	}
	return Stress{
		X:  n/(2+n)*s*(1-m.sin)*r*rn + (1+2/(2+n)*m.sin)*ka,
		Z:  1 + m.sin*((1+n)*d-ka*r),
		XZ: m.sin / m.cos * (1 - m.sin) * r * rn,
	}
}
