package physics

import "math"

// Coulomb returns the force of the critical plane wedge, which with an earthquake is Mononobe and Okabe's. K leaves out the factor 1 − kv.
func (l Limit) Coulomb() (Coefficient, error) {
	if err := firstError(l.check(), l.checkLean()); err != nil {
		return Coefficient{}, err
	}
	phi, delta, tilt := l.signed()
	beta, theta := l.Slope.deg, l.Batter.deg
	lean, open := cosd(delta+theta+tilt), cosd(theta-beta)
	sum, scale := square(1+math.Sqrt(max(sind(phi+delta)*sind(phi-beta-tilt), 0)/(lean*open))), cosd(tilt)*square(cosd(theta))
	if !l.Passive { // under an overhang that is flatter than φ, no wedge slides
		return Coefficient{square(max(cosd(phi-theta-tilt), 0)) / (scale * lean * sum), l.sliding()}, nil
	}
	pole := beta - theta - phi - delta
	if pole >= 90-angleSlack {
		return Coefficient{}, noLimit("Coulomb's Kp has no finite value: φ + δ + β − θ = %s, and from 90° on no plane wedge can slide", Degrees(pole))
	}
	// The textbook's form, with its denominator made rational so that the pole is the only zero.
	return Coefficient{sum * lean * square(open/cosd(pole)) / scale, l.sliding()}, nil
}

// Planes returns the least and the greatest angle to the horizontal of a plane from the heel on which a wedge can slide.
func (l Limit) Planes() (flattest, steepest Angle) {
	phi, delta, tilt := l.signed()
	return Degrees(max(l.Slope.deg, phi-tilt)), Degrees(90 + l.Batter.deg + min(phi+delta, 0))
}

// Wedge returns the K that holds, or pushes, the wedge above a plane from the heel. The plane must lie within [Limit.Planes].
func (l Limit) Wedge(plane Angle) float64 {
	phi, delta, tilt := l.signed()
	alpha, beta, theta := plane.deg, l.Slope.deg, l.Batter.deg
	weight := cosd(theta-beta) * cosd(alpha-theta) / (square(cosd(theta)) * sind(alpha-beta) * cosd(tilt))
	return weight * sind(alpha-phi+tilt) / cosd(alpha-phi-theta-delta)
}
