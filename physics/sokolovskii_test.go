package physics

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func anyLimit(t *rapid.T) Limit {
	phi := rapid.Float64Range(1, 60).Draw(t, "φ")
	delta := Degrees(phi * rapid.Float64Range(0, 1).Draw(t, "δ/φ"))
	return Limit{
		Friction: Friction{Degrees(phi), delta, Degrees(phi).Sin()}, Passive: rapid.Bool().Draw(t, "passive"),
		Slope: Degrees(0.9 * phi * rapid.Float64Range(-1, 1).Draw(t, "β/φ")), Batter: Degrees(rapid.Float64Range(-15, 10).Draw(t, "θ")),
	}
}

func TestAFinerMeshAgreesAndCoulombIsABound(t *testing.T) {
	tried, solved, jumps := 0, 0, 0
	for range 3 {
		rapid.Check(t, func(t *rapid.T) {
			l := anyLimit(t)
			k, err := l.solved(usualSteps)
			if tried++; err != nil {
				return
			}
			if solved++; l.shooter().jump {
				jumps++
			}
			if fine, err := l.solved(32 * usualSteps); err != nil || math.Abs(k/fine-1) > 1e-3 {
				t.Fatalf("%v, and on a finer mesh %v, %v", k, fine, err)
			}
			if wedge, err := l.Coulomb(); err == nil && l.sense()*(k/wedge.K-1) < -2e-4 {
				t.Fatalf("%v is past Coulomb's %v", k, wedge.K)
			}
		})
	}
	if 10*solved < 9*tried || 10*jumps < tried {
		t.Errorf("only %d of %d were solved, %d with a jump", solved, tried, jumps)
	}
}

func TestTheGridForLevelGroundAgreesWithTheSolver(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := anyLimit(t)
		l.Slope, l.Batter = Angle{}, Angle{}
		read, errRead := l.level()
		if k, err := l.solved(8 * usualSteps); firstError(err, errRead) != nil || math.Abs(read/k-1) > 1e-4 {
			t.Fatalf("%v, solved %v: %v", read, k, firstError(err, errRead))
		}
	})
}

// A body of soil cut out by the slip line from the heel must be in balance, whatever the method. On that line the force leans at φ,
// and Kötter's equation gives its size from the line's shape alone.
func TestTheSoilAboveTheSlipLineIsInBalance(t *testing.T) {
	for _, c := range [][5]float64{{30, 30, 0, 0, 1}, {35, 20, 10, 5, 1}, {30, 30, 0, 0, 0}, {35, 10, -15, -10, 0}} {
		l := Limit{Friction: Friction{Degrees(c[0]), Degrees(c[1]), sind(c[0])}, Slope: Degrees(c[2]), Batter: Degrees(c[3]), Passive: c[4] == 1}
		net, err := l.Net()
		k, errK := l.Exact()
		if err := firstError(err, errK); err != nil {
			t.Fatal(err)
		}
		line, phi := net.Rising(), l.sense()*l.Friction.phi.Radians()
		var reaction, push, before float64
		for i := len(line) - 1; i > 0; i-- {
			dx, up := line[i].X-line[i-1].X, line[i-1].Z-line[i].Z
			alpha, length := math.Atan2(up, dx), math.Hypot(dx, up)
			if i < len(line)-1 {
				reaction *= math.Exp(2 * math.Tan(phi) * (alpha - before))
			}
			gain := math.Sin(alpha-phi) * length
			push, reaction, before = push+(reaction+gain/2)*length*math.Sin(alpha-phi), reaction+gain, alpha
		}
		if math.Abs(2*push/k.Horizontal()-1) > 0.01 {
			t.Errorf("%v: the slip line pushes with K = %v, and the wall with %v", c, 2*push, k.Horizontal())
		}
	}
}

func BenchmarkExact(b *testing.B) {
	for name, c := range map[string][2]float64{"fan": {30, 10}, "jump": {0, 25}} {
		l := Limit{Friction: Friction{Degrees(30), Degrees(c[0]), 0.5}, Slope: Degrees(c[1]), Passive: name == "fan"}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := l.Exact(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
