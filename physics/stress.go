package physics

import "math"

// Stress is a plane state of stress. XZ is positive when σ1 slopes down to the right.
type Stress struct{ X, Z, XZ float64 }

// Centre returns the centre of Mohr's circle, (σx + σz)/2.
func (s Stress) Centre() float64 { return (s.X + s.Z) / 2 }

// Radius returns the radius of Mohr's circle, the largest shear stress.
func (s Stress) Radius() float64 { return math.Hypot((s.X-s.Z)/2, s.XZ) }

// Major returns σ1.
func (s Stress) Major() float64 { return s.Centre() + s.Radius() }

// Minor returns σ3.
func (s Stress) Minor() float64 { return s.Centre() - s.Radius() }

// Inclination returns the angle of σ1 below the x axis, in (−90°, 90°]. It reports false
// for an isotropic state, which has no principal direction.
func (s Stress) Inclination() (Angle, bool) {
	if s.Radius() <= 1e-9*math.Abs(s.Centre()) {
		return Angle{}, false
	}
	// Adding zero turns a shear of −0 into +0, so that a vertical σ1 is always at +90°.
	return Radians(math.Atan2(2*s.XZ+0, s.X-s.Z) / 2), true
}

// Mobilised returns the friction angle whose envelope just touches the circle.
// It reports false when σ3 is a tension, which friction alone cannot hold.
func (s Stress) Mobilised() (Angle, bool) {
	switch r := s.Radius(); {
	case r > s.Centre():
		return Angle{}, false
	case r == 0:
		return Angle{}, true
	default:
		return Radians(math.Asin(r / s.Centre())), true
	}
}
