package physics

import "math"

// A Catenary is the arch of σ1 in soil pushed up between two rough walls
// (Dalvi, Bhosale and Pise).
type Catenary struct {
	friction Friction
	width, a float64
}

// NewCatenary takes the distance B between the walls.
func NewCatenary(f Friction, width float64) (Catenary, error) {
	if err := positive("B", width); err != nil {
		return Catenary{}, err
	}
	return Catenary{f, width, 1 / math.Asinh(Degrees(45-f.phi.deg/2).Tan())}, nil
}

// Parameter returns a = 1/asinh(tan(45° − φ/2)), in half-widths. It follows the paper's
// Table 1, which its Eq. 11 does not.
func (c Catenary) Parameter() float64 { return c.a }

// Rise returns the height of the crown above the arch's ends.
func (c Catenary) Rise() float64 { return c.drop(1) }

func (c Catenary) drop(xi float64) float64 { return c.width / 2 * c.a * (math.Cosh(xi/c.a) - 1) }

// Arch returns the point at ξ = x/(B/2), from −1 to 1. Its stresses are multiples of σ3 (Eqs. 3 and 4).
func (c Catenary) Arch(xi float64) (ArchPoint, error) {
	if err := within("ξ", xi, -1, 1); err != nil {
		return ArchPoint{}, err
	}
	slope := Radians(math.Atan(math.Sinh(xi / c.a)))
	return ArchPoint{c.drop(xi), slope, c.friction.AtFailure(c.friction.RankinePassive(), slope)}, nil
}

// Theta returns θ = 90° − α, the angle of σ1 to a wall of friction δ.
func (c Catenary) Theta() Angle { return c.friction.PassiveInclination().Complement() }

// WallStress returns the state at a wall of friction δ, in multiples of σ3.
func (c Catenary) WallStress() Stress {
	return c.friction.AtFailure(c.friction.RankinePassive(), c.friction.PassiveInclination())
}

// WallRatio returns σh/σv at the wall (Eq. 5).
func (c Catenary) WallRatio() float64 {
	s := c.WallStress()
	return s.X / s.Z
}

// Published returns K_w = 1.16 σh/σ3 (Eq. 13). The paper multiplies by a typical mean
// σv/σ3 where equilibrium divides by it: see [Catenary.Equilibrium].
func (c Catenary) Published() float64 { return 1.16 * c.WallStress().X }

// MeanVertical returns the mean of σv/σ3 over a catenary that meets the wall at α:
//
//	Kp − (Kp − 1) sin α / asinh(tan α),  and 1 at α = 0
func (c Catenary) MeanVertical() float64 {
	alpha, kp := c.friction.PassiveInclination(), c.friction.RankinePassive()
	if alpha.Sin() == 0 {
		return 1
	}
	return kp - (kp-1)*(alpha.Sin()/math.Asinh(alpha.Tan()))
}

// Equilibrium returns σh at the wall over the exact mean vertical stress.
func (c Catenary) Equilibrium() float64 { return c.WallStress().X / c.MeanVertical() }
