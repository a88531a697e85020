package physics

import "math"

// A Wall is a rough vertical wall that slides away from level fill, which arches between
// the wall and the slip plane (after Paik and Salgado, 2003).
type Wall struct {
	friction Friction
	fill     Fill
	k, m     float64
}

// NewWall returns the wall that retains fill.
func NewWall(f Friction, fill Fill) (Wall, error) {
	if err := fill.check(); err != nil {
		return Wall{}, err
	}
	n, cos2 := f.RankinePassive(), square(f.ActiveInclination().Cos())
	k := 3 * (n*cos2 + 1 - cos2) / (3*n - (n-1)*cos2)
	return Wall{f, fill, k, k * f.delta.Tan() * math.Sqrt(n)}, nil
}

// Coefficient returns K = 3(N cos²α' + sin²α') / (3N − (N − 1) cos²α').
func (w Wall) Coefficient() float64 { return w.k }

// Exponent returns m = K tan δ √N, which stays below 0.9 for every [Friction].
func (w Wall) Exponent() float64 { return w.m }

// At returns the stress against the wall at depth z, with the fill on its left. With r = 1 − z/H,
//
//	σh = K (γH (r^m − r)/(1 − m) + q r^m)
func (w Wall) At(z float64) (Stress, error) {
	if err := within("z", z, 0, w.fill.Height); err != nil {
		return Stress{}, err
	}
	r := 1 - z/w.fill.Height
	rm := math.Pow(r, w.m)
	horizontal := w.k * (w.fill.UnitWeight*w.fill.Height*(rm-r)/(1-w.m) + w.fill.Surcharge*rm)
	unit := w.friction.AtFailure(1, w.friction.ActiveInclination())
	return Stress{horizontal, horizontal * unit.Z / unit.X, horizontal * unit.XZ / unit.X}, nil
}

// Thrust returns the horizontal force, K H (γH/2 + q)/(1 + m), in kN/m.
func (w Wall) Thrust() float64 { return w.fill.Thrust(w.k) / (1 + w.m) }

// ThrustHeight returns the height of the thrust above the base.
func (w Wall) ThrustHeight() float64 {
	h := w.fill.Height
	return w.k * h * h * w.fill.Geostatic(h/3) / ((2 + w.m) * w.Thrust())
}
