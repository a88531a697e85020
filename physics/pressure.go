package physics

import (
	"fmt"
	"math"
	"slices"
)

// A Pressure is the diagram of a [RetainingWall], with its sums. Forces are in kN/m.
type Pressure struct {
	Laws  []Law  // of each stratum
	Bands []Band // from the top

	Thrust     Force   // of the soil and the water
	Water      float64 // the water's part of the horizontal thrust
	Increment  float64 // the earthquake's part of it
	Moment     float64 // of the horizontal thrust, about the base
	CrackDepth float64 // of the tension that reaches the surface

	wall   RetainingWall
	ground Ground
}

// A Band is a stretch of wall with no corner in its diagram.
type Band struct {
	Top, Bottom Ordinate
	Cracked     bool // whether the soil would pull there
	Soil        Force
	Water       float64
	SoilMoment  float64 // about the base
}

// An Ordinate is what acts on each unit of the wall's height at one depth.
type Ordinate struct {
	Depth     float64
	Stratum   int
	Effective float64 // σ'v, with the surcharge
	Water     float64 // its pressure, also in a crack
	Soil      Force   // less any tension that is dropped
	Uncracked float64 // the horizontal part of Soil, with that tension
	Surcharge float64 // what the horizontal part of Soil owes to the surcharge
}

// Horizontal returns the pressure of the soil and the water together.
func (o Ordinate) Horizontal() float64 { return o.Soil.Horizontal + o.Water }

// IncrementHeight is the share of the height at which an earthquake's active increment acts (Seed and Whitman, 1970).
const IncrementHeight = 0.6

// Pressure solves the problem. It returns a [*LimitError] where no state of failure exists.
func (w RetainingWall) Pressure() (Pressure, error) {
	w.Strata, w.Water.Suction = slices.Clone(w.Strata), false
	p, layers := Pressure{wall: w, Laws: make([]Law, len(w.Strata))}, make([]Layer, len(w.Strata))
	for i, s := range w.Strata {
		layers[i] = s.Layer
	}
	var err error
	if p.ground, err = NewGround(layers, w.Water, 0); err != nil {
		return Pressure{}, err
	} else if err := firstError(w.check(), nonNegative("q", w.Surcharge)); err != nil {
		return Pressure{}, err
	}
	for i := range w.Strata {
		if err := p.addStratum(i); err != nil && len(layers) > 1 {
			return Pressure{}, fmt.Errorf("layer %d: %w", i+1, err)
		} else if err != nil {
			return Pressure{}, err
		}
	}
	if w.shaken() && w.State == Active {
		w.Kh, w.Kv = 0, 0
		still, err := w.Pressure()
		if err != nil {
			return Pressure{}, err
		}
		p.Increment = p.Thrust.Horizontal - still.Thrust.Horizontal
		p.Moment = still.Moment + p.Increment*IncrementHeight*p.Height()
	}
	return p, nil
}

// Height returns that of the wall.
func (p Pressure) Height() float64 { return p.ground.depths[len(p.ground.depths)-1] }

// ordinate keeps any tension.
func (p *Pressure) ordinate(i int, z float64) (o Ordinate, stands bool) {
	w, law, l := &p.wall, p.Laws[i], p.wall.Limit(i)
	o = Ordinate{Depth: z, Stratum: i, Water: w.Water.UnitWeight * max(z-w.Water.Depth, 0)}
	weight, load := max(p.ground.vertical(i, z)-o.Water, 0), w.Surcharge/l.spread()
	o.Effective, stands = weight+load, true
	if law.Curved {
		var loaded Stress
		loaded, stands = l.endless(o.Effective*l.spread(), w.Strata[i].Cohesion)
		bare, _ := l.endless(weight*l.spread(), w.Strata[i].Cohesion)
		o.Soil = l.onWall(loaded)
		o.Surcharge = o.Soil.Horizontal - l.onWall(bare).Horizontal
	} else {
		surcharge := law.Load.times(load * (1 - w.Kv))
		o.Soil, o.Surcharge = law.Weight.times(weight*(1-w.Kv)).plus(1, surcharge).plus(1, law.Cohesion), surcharge.Horizontal
	}
	o.Uncracked = o.Soil.Horizontal
	return o, stands
}

// within returns an ordinate of a band, after any crack has opened.
func (p *Pressure) within(b Band, z float64) Ordinate {
	o, _ := p.ordinate(b.Top.Stratum, z)
	if b.Cracked && p.wall.Crack != NoCrack {
		o.Soil = Force{}
	}
	if b.Cracked && p.wall.Crack == FloodedCrack && b.Bottom.Depth <= p.CrackDepth {
		o.Water = max(o.Water, p.wall.Water.UnitWeight*z)
	}
	o.Surcharge = max(min(o.Surcharge, o.Soil.Horizontal), 0)
	return o
}

func (p *Pressure) addStratum(i int) (err error) {
	if p.Laws[i], err = p.wall.law(i); err != nil {
		return err
	}
	top, bottom := p.ground.depths[i], p.ground.depths[i+1]
	if _, stands := p.ordinate(i, bottom); !stands {
		return noLimit("a slope of %s is steeper than φ = %s, and the cohesion is too small to hold it down to the base", p.wall.Slope, p.wall.Strata[i].Friction.phi)
	}
	if table := p.wall.Water.Depth; table > top+lengthSlack && table < bottom-lengthSlack {
		p.addStretch(i, top, table)
		top = table
	}
	p.addStretch(i, top, bottom)
	return nil
}

// addStretch ends a band where the soil stops pulling.
func (p *Pressure) addStretch(i int, top, bottom float64) {
	pulls := func(z float64) bool {
		o, _ := p.ordinate(i, z)
		return o.Uncracked < 0
	}
	zero := top
	if pulls(top) {
		zero = bisect(top, bottom, pulls)
	}
	if bottom-zero < lengthSlack {
		zero = bottom
	}
	if zero-top > lengthSlack {
		if p.CrackDepth == top {
			p.CrackDepth = zero
		}
		p.addBand(i, top, zero, true)
	}
	if zero < bottom {
		p.addBand(i, zero, bottom, false)
	}
}

// bisect returns where holds stops being true between a and b, or b.
func bisect(a, b float64, holds func(float64) bool) float64 {
	for range 60 {
		if middle := (a + b) / 2; holds(middle) {
			a = middle
		} else {
			b = middle
		}
	}
	return b
}

// addBand sums by Simpson's rule, which is exact for a straight diagram.
func (p *Pressure) addBand(i int, top, bottom float64, cracked bool) {
	b, parts := Band{Top: Ordinate{Depth: top, Stratum: i}, Bottom: Ordinate{Depth: bottom}, Cracked: cracked}, 2
	if p.Laws[i].Curved {
		parts = 64
	}
	for j := range parts + 1 {
		z, share := top+(bottom-top)*float64(j)/float64(parts), float64(2+2*(j%2))*(bottom-top)/float64(3*parts)
		if j%parts == 0 {
			share /= 2
		}
		o := p.within(b, z)
		b.Soil, b.Water = b.Soil.plus(share, o.Soil), b.Water+share*o.Water
		b.SoilMoment += share * o.Soil.Horizontal * (p.Height() - z)
		p.Moment += share * o.Horizontal() * (p.Height() - z)
	}
	b.Top, b.Bottom = p.within(b, top), p.within(b, bottom)
	p.Bands, p.Water = append(p.Bands, b), p.Water+b.Water
	p.Thrust = p.Thrust.plus(1, b.Soil).plus(b.Water, Force{1, p.wall.Batter.Tan()})
}

// At returns the ordinate at depth z. On a corner the lower band applies.
func (p Pressure) At(z float64) (Ordinate, error) {
	if len(p.Bands) == 0 {
		return Ordinate{}, positive("number of layers", 0)
	} else if err := within("z", z, 0, p.Height()+lengthSlack); err != nil {
		return Ordinate{}, err
	}
	i := slices.IndexFunc(p.Bands, func(b Band) bool { return z < b.Bottom.Depth-lengthSlack })
	return p.within(p.Bands[(i+len(p.Bands))%len(p.Bands)], z), nil
}

// Stress returns the effective stress against the wall that an ordinate implies: at rest, or else at failure.
// It reports false in a crack, and where no stress within the soil's strength gives the wall that force.
func (p Pressure) Stress(o Ordinate) (Stress, bool) {
	if o.Stratum < 0 || o.Stratum >= len(p.Laws) || o.Soil.Horizontal != o.Uncracked {
		return Stress{}, false
	}
	l, c := p.wall.Limit(o.Stratum), p.wall.Strata[o.Stratum].Cohesion
	if p.wall.State == AtRest {
		return Stress{X: o.Soil.Horizontal, Z: o.Effective}, true
	} else if p.wall.Theory == Rankine {
		return l.endless(o.Effective*l.spread(), c)
	}
	sin, cos := math.Sincos(l.Batter.Radians())
	n, u := cos*(o.Soil.Horizontal*cos+o.Soil.Vertical*sin), cos*(o.Soil.Vertical*cos-o.Soil.Horizontal*sin)
	sinPhi, cosPhi := l.Friction.sinPhi, l.Friction.phi.Cos()
	strength := n*sinPhi + c*cosPhi
	spare := square(strength) - square(u*cosPhi)
	along := 2*(n+c*sinPhi*cosPhi+l.sense()*math.Sqrt(max(spare, 0)))/square(cosPhi) - n
	return Stress{
		X: n*cos*cos + along*sin*sin - 2*u*sin*cos, Z: n*sin*sin + along*cos*cos + 2*u*sin*cos, XZ: (along-n)*sin*cos - u*(cos*cos-sin*sin),
	}, strength >= 0 && spare >= -1e-9*n*n
}
