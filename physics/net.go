package physics

import (
	"math"
	"sort"
)

// A Place is a point behind a wall, from its top.
type Place struct{ X, Z float64 }

// A Net is the slip lines of Sokolovskii's solution behind a wall of height 1.
type Net struct {
	limit        Limit
	rays, slopes []float64 // from the wall to the seam, and σ1 below the x axis on each
	seam, beyond float64   // and σ1 past it
	jump         bool
}

// Net solves for the slip lines.
func (l Limit) Net() (Net, error) {
	if err := l.checkStatic(); err != nil {
		return Net{}, err
	}
	s, err := l.solve(usualSteps)
	if err != nil {
		return Net{}, err
	}
	net := Net{limit: l, seam: s.wall + 1, beyond: s.slip + s.sense*l.halfAngle(), jump: s.jump && s.rays != nil}
	if s.rays != nil {
		net.seam, _ = s.shoot(s.rays, s.n, func(r ray, y traction) {
			turn := math.Atan2(s.sense*y.u, s.sense*(s.centre(y)-y.n))/2 + (s.sense-1)*math.Pi/4
			net.rays, net.slopes = append(net.rays, r.t), append(net.slopes, r.t+turn)
		})
	}
	return net, nil
}

// halfAngle returns 45° − φ/2, between σ1 and a slip line, in radians.
func (l Limit) halfAngle() float64 { return Degrees(45 - l.Friction.phi.deg/2).Radians() }

// Jump returns the angle below the horizontal of the ray on which the stress jumps, if there is one.
func (n Net) Jump() (Angle, bool) { return Radians(n.seam), n.jump }

func (n Net) sigma1(at Place) float64 {
	t := math.Atan2(at.Z, at.X)
	if t <= n.seam {
		return n.beyond
	}
	i := sort.Search(len(n.rays), func(i int) bool { return n.rays[i] < t })
	if i == 0 || i == len(n.rays) {
		return n.slopes[max(i-1, 0)]
	}
	return n.slopes[i] + (n.slopes[i-1]-n.slopes[i])*(t-n.rays[i])/(n.rays[i-1]-n.rays[i])
}

// Rising returns the slip line from the heel to the surface. Those from the rest of the wall are smaller copies of it.
func (n Net) Rising() []Place {
	sense := n.limit.sense()
	return n.follow(Place{n.limit.Batter.Tan(), 1}, sense*n.limit.halfAngle(), -sense)
}

// Crossing returns the slip line of the other family, from a place up to the surface or the wall.
func (n Net) Crossing(from Place) []Place {
	return n.follow(from, -n.limit.sense()*n.limit.halfAngle(), -1)
}

// follow keeps a turn from σ1, forward or back, by the midpoint rule. A line that runs along the surface is cut short.
func (n Net) follow(at Place, turn, way float64) []Place {
	const stride, farthest = 0.03, 12
	move := func(along Place, share float64) Place {
		sin, cos := math.Sincos(n.sigma1(along) + turn)
		h := way * share * stride * math.Hypot(at.X, at.Z)
		return Place{at.X + h*cos, at.Z + h*sin}
	}
	slope, batter := n.limit.Slope.Tan(), n.limit.Batter.Tan()
	inside := func(p Place) float64 { return min(p.Z+p.X*slope, p.X-p.Z*batter+0.002) }
	line := []Place{at}
	for len(line) < 400 && math.Hypot(at.X, at.Z) < farthest && math.Hypot(at.X, at.Z) > 0.02 {
		next := move(move(at, 0.5), 1)
		if here, there := max(inside(at), 0), inside(next); there < 0 {
			share := here / (here - there)
			return append(line, Place{at.X + share*(next.X-at.X), at.Z + share*(next.Z-at.Z)})
		}
		at, line = next, append(line, next)
	}
	return line
}
