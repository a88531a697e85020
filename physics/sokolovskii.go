package physics

import "math"

// In Sokolovskii's solution, equilibrium and Mohr–Coulomb hold at every point. The problem has no length of its own, so
// each stress is γr times a function of t, the angle of a ray below the horizontal from the top of the wall.
// With n and u the normal and shear stress on the ray, and m the stress along it,
//
//	n' = cos t − 3u      u' = sin t + n − 2m
//
// and failure gives m from n and u, as one root of a quadratic under the surface and as the other by the wall.
//
// The stress is Rankine's from the surface to some ray, the seam. Where the wall turns σ1 more than the surface does,
// the seam is a slip line and a fan follows. Where it turns it less, m jumps at the seam. Either way n and u are continuous,
// so the solver shoots from the wall for the n that meets Rankine's there. Since n' depends on u alone, that miss is stationary.

// A traction is the stress on a ray, over γr.
type traction struct{ n, u float64 }

func (a traction) plus(h float64, b traction) traction { return traction{a.n + h*b.n, a.u + h*b.u} }

// A ray is an angle t, with its sine and cosine.
type ray struct{ t, sin, cos float64 }

func rayAt(t float64) ray {
	sin, cos := math.Sincos(t)
	return ray{t, sin, cos}
}

type shooter struct {
	sense, sin2, cos2, tanDelta, tanSlope float64
	rankine                               Stress // at a depth of 1
	wall, slip, surface                   float64
	jump                                  bool
}

func (l Limit) shooter() shooter {
	phi, _, _ := l.signed()
	rankine, _ := l.endless(1, 0)
	return shooter{
		sense: l.sense(), sin2: square(l.Friction.sinPhi), cos2: square(l.Friction.phi.Cos()), tanDelta: l.Friction.delta.Tan(), tanSlope: l.Slope.Tan(),
		rankine: rankine, jump: l.Fan(l.Slope).Rotation.deg < 0,
		wall: l.Batter.Complement().Radians(), slip: Degrees(90 + phi - l.RankinePlane().deg).Radians(), surface: -l.Slope.Radians(),
	}
}

// centre returns the centre of Mohr's circle on the wall's side of the seam. A traction past failure counts as just on it.
func (s *shooter) centre(y traction) float64 {
	return (y.n + s.sense*math.Sqrt(max(s.sin2*y.n*y.n-s.cos2*y.u*y.u, 0))) / s.cos2
}

func (s *shooter) slope(r ray, y traction) traction {
	return traction{r.cos - 3*y.u, r.sin + 3*y.n - 4*s.centre(y)}
}

// step is one of the classical Runge–Kutta method.
func (s *shooter) step(from, middle, to ray, y traction) traction {
	h := to.t - from.t
	a := s.slope(from, y)
	b := s.slope(middle, y.plus(h/2, a))
	c := s.slope(middle, y.plus(h/2, b))
	d := s.slope(to, y.plus(h, c))
	return y.plus(h/6, a.plus(2, b).plus(2, c).plus(1, d))
}

// excess returns a traction less Rankine's.
func (s *shooter) excess(r ray, y traction) traction {
	depth, f := r.sin+r.cos*s.tanSlope, s.rankine
	return y.plus(-depth, traction{f.X*r.sin*r.sin + f.Z*r.cos*r.cos - 2*f.XZ*r.sin*r.cos, (f.X-f.Z)*-r.sin*r.cos + f.XZ*(r.cos*r.cos-r.sin*r.sin)})
}

// mesh returns the ends and middles of the steps from the wall. They crowd at both ends, where the stress can have a square root's cusp.
func (s *shooter) mesh(steps int) []ray {
	end := s.slip
	if s.jump {
		end = s.surface
	}
	rays := make([]ray, 2*steps+1)
	for i := range steps + 1 {
		x := float64(i) / float64(steps)
		if rays[2*i] = rayAt(s.wall + (end-s.wall)*x*x*(3-2*x)); i > 0 {
			rays[2*i-1] = rayAt((rays[2*i-2].t + rays[2*i].t) / 2)
		}
	}
	return rays
}

// shoot goes from a normal stress on the wall to the seam, and returns the seam and the excess there. It tells visit of each ray before it.
func (s *shooter) shoot(rays []ray, n float64, visit func(ray, traction)) (seam float64, miss traction) {
	y := traction{n, s.sense * n * s.tanDelta}
	miss = s.excess(rays[0], y)
	for i := 0; i+2 < len(rays); i += 2 {
		if visit != nil {
			visit(rays[i], y)
		}
		before := miss
		y = s.step(rays[i], rays[i+1], rays[i+2], y)
		if miss = s.excess(rays[i+2], y); s.jump && s.sense*before.u < 0 && s.sense*miss.u >= 0 {
			h := (rays[i+2].t - rays[i].t) * before.u / (before.u - miss.u)
			return rays[i].t + h, traction{before.n - 1.5*before.u*h, 0}
		}
	}
	return rays[len(rays)-1].t, miss
}

// aim finds the n on the wall that misses nothing, by secants that keep within what is known of the root.
func (s *solution) aim() bool {
	n, low, high, last, lastMiss := s.n, 0.0, math.Inf(1), 0.0, 0.0
	for try := range 40 {
		_, miss := s.shoot(s.rays, n, nil)
		if miss.n > 0 {
			high = n
		} else {
			low = n
		}
		next := n - miss.n*(n-last)/(miss.n-lastMiss)
		switch {
		case try == 0:
			next = n * (1 - math.Copysign(0.01, miss.n))
		case math.Abs(next-n) < 1e-8*n || high-low < 1e-8*n:
			s.n = n
			return true
		case !(next > low && next < high) || try%8 == 7:
			next = min((low+high)/2, 2*low+n)
		}
		last, lastMiss, n = n, miss.n, next
	}
	return false
}

// A solution is a shooter with the normal stress on the wall. Its mesh is nil where Rankine's state reaches the wall.
type solution struct {
	shooter
	rays []ray
	n    float64
}

// solve refines the mesh, from so many steps, until two meshes agree and u meets Rankine's too.
func (l Limit) solve(steps int) (solution, error) {
	const agreement, refinements = 2e-4, 5
	s := solution{shooter: l.shooter(), n: l.eurocode() * l.Friction.delta.Cos() * square(l.Batter.Cos())}
	onWall := s.excess(rayAt(s.wall), traction{})
	switch {
	case math.Abs(l.Fan(l.Slope).Rotation.deg) < 0.01 || l.Friction.phi.deg < 0.05:
		return s, nil // Annex C's error vanishes with ν and with φ
	case !l.Passive && l.Friction.phi.deg-l.Batter.deg >= 90:
		return s, noLimit("the wall overhangs a face that is flatter than φ, which stands by itself")
	case s.wall < s.slip && s.sense*onWall.u >= onWall.n*s.tanDelta:
		return s, noLimit("the wall's back is so flat that soil rides on it and does not slide at δ: Rankine's state holds there")
	case s.jump:
		steps *= 4 // most of its mesh lies past the seam
	}
	before := 0.0
	for i := range refinements + 1 {
		if s.rays = s.mesh(steps << i); !s.aim() {
			break
		}
		seam, miss := s.shoot(s.rays, s.n, nil)
		scale := max(-s.excess(rayAt(seam), traction{}).n, s.n, 0.01)
		if found := math.Abs(s.n-before) < agreement*s.n; found && math.Hypot(miss.n, miss.u) < 1e-3*scale {
			return s, nil
		} else if found && math.Abs(miss.n) > 0.01*scale {
			break
		}
		before = s.n
	}
	return s, noLimit("the exact solution does not converge for these angles")
}

const usualSteps = 16

func (l Limit) solved(steps int) (float64, error) {
	s, err := l.solve(steps)
	return s.n / (l.Friction.delta.Cos() * square(l.Batter.Cos())), err
}

// Exact returns Sokolovskii's coefficient of the soil's weight, to 0.2 % or better.
func (l Limit) Exact() (Coefficient, error) {
	k, err := 0.0, l.checkStatic()
	if err == nil && l.Slope.deg == 0 && l.Batter.deg == 0 {
		k, err = l.level()
	} else if err == nil {
		k, err = l.solved(usualSteps)
	}
	if err != nil {
		return Coefficient{}, err
	}
	return Coefficient{k, l.sliding()}, nil
}
