package physics

import (
	"fmt"
	"math"
)

// A Theory is a way to find the pressure of soil at failure.
type Theory int

// The theories.
const (
	Rankine Theory = iota
	Coulomb
	Eurocode
	Exact
)

// Coefficient returns the K of a theory.
func (l Limit) Coefficient(t Theory) (Coefficient, error) {
	switch t {
	case Rankine:
		return l.Rankine()
	case Coulomb:
		return l.Coulomb()
	case Eurocode:
		return l.Eurocode()
	case Exact:
		return l.Exact()
	}
	return Coefficient{}, within("theory", float64(t), float64(Rankine), float64(Exact))
}

// A State is how a wall has moved.
type State int

// The states.
const (
	Active State = iota
	AtRest
	Passive
)

// A Crack says what becomes of soil that would pull on a wall.
type Crack int

// The kinds.
const (
	DryCrack     Crack = iota // the tension is dropped
	FloodedCrack              // and water fills the crack from the surface
	NoCrack                   // the tension is kept
)

// A Stratum is a layer with its strength.
type Stratum struct {
	Layer    Layer // whose K0 serves at rest
	Friction Friction
	Cohesion float64
}

// A RetainingWall is a classical problem of earth pressure. Depths are vertical, from the top of the wall.
type RetainingWall struct {
	Theory        Theory
	State         State
	Crack         Crack
	Strata        []Stratum // from the top, down to the base
	Water         Water     // whose suction is left out
	Surcharge     float64   // on each unit of plan area
	Slope, Batter Angle
	Kh, Kv        float64 // of a pseudo-static earthquake; the weight is multiplied by 1 − Kv
}

// Limit returns the problem of a wall that retains only the friction of stratum i.
func (w RetainingWall) Limit(i int) Limit {
	return Limit{w.Strata[i].Friction, w.State == Passive, w.Slope, w.Batter, Radians(math.Atan2(w.Kh, 1-w.Kv))}
}

func (w RetainingWall) shaken() bool { return w.Kh != 0 || w.Kv != 0 }

func (w RetainingWall) check() error {
	err := firstError(within("kh", w.Kh, 0, 10), within("kv", w.Kv, -0.99, 0.99), within("state", float64(w.State), 0, float64(Passive)), within("crack", float64(w.Crack), 0, float64(NoCrack)))
	switch {
	case err != nil:
		return err
	case w.State == AtRest && (w.Slope.deg != 0 || w.Batter.deg != 0 || w.shaken()):
		return noLimit("K0 is for level ground, a vertical wall and no earthquake")
	case w.shaken() && w.Theory != Coulomb:
		return noLimit("only Coulomb's wedge takes an earthquake")
	}
	return w.Limit(0).checkShape()
}

// A Law gives a stratum's force on each unit of the wall's height, from the effective weight σ'v of the soil above and the surcharge q':
//
//	Weight·σ'v + Load·q' + Cohesion
type Law struct {
	Weight, Load Coefficient // their K leave out 1 − kv; it is NaN on a slope that only cohesion holds
	Cohesion     Force
	Curved       bool // whether Rankine's state with cohesion under a slope takes the place of that sum
}

func (c Coefficient) times(stress float64) Force {
	sin, cos := math.Sincos(c.Inclination.Radians())
	return Force{c.K * stress * cos, c.K * stress * sin}
}

func (f Force) plus(share float64, g Force) Force {
	return Force{f.Horizontal + share*g.Horizontal, f.Vertical + share*g.Vertical}
}

func (w RetainingWall) law(i int) (Law, error) {
	l, c := w.Limit(i), w.Strata[i].Cohesion
	if err := nonNegative("c", c); err != nil || w.State == AtRest {
		k := Coefficient{K: w.Strata[i].Layer.K0}
		return Law{Weight: k, Load: k}, err
	}
	k, err := l.Coefficient(w.Theory)
	law := Law{Weight: k, Load: k}
	switch {
	case w.Theory == Rankine && c > 0:
		if law.Curved = w.Slope.deg != 0; err != nil {
			law.Weight.K, law.Load.K = math.NaN(), math.NaN()
		}
		bare, _ := l.endless(0, c)
		law.Cohesion = l.onWall(bare)
		return law, nil
	case err != nil && c > 0 && math.Abs(w.Slope.deg) > l.Friction.phi.deg:
		return law, fmt.Errorf("%w: only Rankine's theory lets cohesion hold a slope", err)
	case w.Theory == Exact && err == nil:
		law.Load.K, law.Cohesion = l.eurocode(), l.cohesion(c)
	default:
		law.Cohesion = Coefficient{2 * math.Sqrt(k.K), k.Inclination}.times(-l.sense() * c)
	}
	return law, err
}

// cohesion returns Annex C's term, Kc·c. The wall's adhesion is c tan δ/tan φ, and none in soil without friction.
func (l Limit) cohesion(c float64) Force {
	fan := l.Fan(Angle{})
	normal, shear := -l.sense()*2*(1+fan.Rotation.Radians()), 0.0
	if tan := l.Friction.phi.Tan(); tan > 1e-7 {
		normal, shear = (fan.Normal-1)/tan, l.sense()*fan.Normal*l.Friction.delta.Tan()/tan
	}
	tan := l.Batter.Tan()
	return Force{c * (normal - shear*tan), c * (normal*tan + shear)}
}
