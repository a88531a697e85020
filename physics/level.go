package physics

import (
	"math"
	"sync"
)

// Charts and sweeps ask for thousands of exact coefficients of a vertical wall and level ground. Those are interpolated in a grid
// over φ and ω, whose nodes are solved when they are first needed. A node holds the exact K over Annex C's, which varies gently.
const (
	phiNodes   = 31
	omegaNodes = 19
)

var levelGrid [2][phiNodes][omegaNodes]struct {
	once     sync.Once
	logRatio float64
	err      error
}

func levelNode(passive bool, i, j int) (float64, error) {
	node := &levelGrid[0][i][j]
	if passive {
		node = &levelGrid[1][i][j]
	}
	node.once.Do(func() {
		phi := Degrees(MaxFrictionDegrees * float64(i) / (phiNodes - 1))
		delta := Degrees(min(Radians(math.Asin(phi.Sin()*sind(90*float64(j)/(omegaNodes-1)))).deg, phi.deg))
		l := Limit{Friction: Friction{phi, delta, phi.Sin()}, Passive: passive}
		k, err := l.solved(usualSteps)
		node.logRatio, node.err = math.Log(k/l.eurocode()), err
	})
	return node.logRatio, node.err
}

// cubic returns the first of four nodes about a place, and Lagrange's weights for them.
func cubic(place float64, nodes int) (int, [4]float64) {
	first := min(max(int(place)-1, 0), nodes-4)
	x := place - float64(first)
	return first, [4]float64{-(x - 1) * (x - 2) * (x - 3) / 6, x * (x - 2) * (x - 3) / 2, -x * (x - 1) * (x - 3) / 2, x * (x - 1) * (x - 2) / 6}
}

func (l Limit) level() (float64, error) {
	i, across := cubic(l.Friction.phi.deg/MaxFrictionDegrees*(phiNodes-1), phiNodes)
	j, down := cubic(l.Friction.turn(l.Friction.delta)/90*(omegaNodes-1), omegaNodes)
	sum := 0.0
	for n := range 16 {
		if weight := across[n/4] * down[n%4]; weight != 0 {
			node, err := levelNode(l.Passive, i+n/4, j+n%4)
			if err != nil {
				return 0, err
			}
			sum += weight * node
		}
	}
	return l.eurocode() * math.Exp(sum), nil
}
