package model

import "math"

// A Stride is the size of a step, as a multiple of the parameter's own.
type Stride float64

// The strides. Negate one to step down.
const (
	Fine   Stride = 0.1
	Normal Stride = 1
	Coarse Stride = 5
)

// Step moves a number by one stride, or goes to the next choice or item.
func (s Scenario) Step(p *Param, by Stride) Scenario {
	direction := int(math.Copysign(1, float64(by)))
	stored := s.stored(p)
	switch {
	case p.Kind == List:
		return s.selectLayer(s.selected + direction*max(1, int(math.Abs(float64(by)))))
	case p.Kind != Number:
		return s.with(p, float64((int(stored.value)+direction+len(p.Choices))%len(p.Choices)))
	case math.IsInf(stored.value, 1):
		if by > 0 {
			return s
		}
		return s.place(p, s.topic.depth(s)/2)
	case stored.relative && stored.value < 1 && p.lenient:
		return s.store(setting{p, span{0, 1}.clamp(tidy(stored.value+0.05*float64(by), 0.005)), true})
	}
	now, step := s.units.fromSI(s.get(p), p.Quantity), s.stepOf(p)*math.Abs(float64(by))
	// A size that must stay positive takes smaller steps near zero.
	for p.allowed.lo > 0 && (now < step*0.999 || by < 0 && now < step*1.001) {
		step /= 10
	}
	next := now + float64(direction)*step
	if grid := now / s.stepOf(p) * 100; math.Abs(grid-math.Round(grid)) > 1e-6 {
		next = math.Round(next/step) * step // an odd value, as after a change of units, lands on a round one
	}
	return s.reach(p, s.units.toSI(tidy(next, step), p.Quantity))
}

// stepOf returns p's step, which is a round number in the scenario's unit.
func (s Scenario) stepOf(p *Param) float64 {
	step := p.step
	if r := s.limits(p); step == 0 {
		step = max((r.hi-r.lo)/30, 1e-6)
	}
	return RoundStep(s.units.fromSI(step, p.Quantity) * 0.6)
}

// reach sets p as near to v as it can go. A value that reaches its leader follows it again.
func (s Scenario) reach(p *Param, v float64) Scenario {
	limits := s.limits(p)
	if p.follows != nil && p.bounds != nil && v >= limits.hi {
		return s.store(setting{p, 1, true})
	}
	return s.with(p, limits.clamp(v))
}

// place is like reach, but rounds v to a fine step.
func (s Scenario) place(p *Param, v float64) Scenario {
	step := s.stepOf(p) * float64(Fine)
	return s.reach(p, s.units.toSI(tidy(math.Round(s.units.fromSI(v, p.Quantity)/step)*step, step), p.Quantity))
}

// ToEnd moves p to the top or bottom of its slider, and from there to the end of its whole range.
func (s Scenario) ToEnd(p *Param, top bool) Scenario {
	end := func(r span) float64 {
		if top {
			return r.hi
		}
		return r.lo
	}
	switch {
	case p.Kind == List:
		return s.selectLayer(int(end(span{0, MaxLayers})))
	case p.Kind != Number:
		return s.with(p, end(span{0, float64(len(p.Choices) - 1)}))
	case p.off != "" && top:
		return s.with(p, math.Inf(1))
	}
	if now, usual := s.get(p), end(s.slider(p)); top && now < usual || !top && now > usual {
		return s.reach(p, usual)
	}
	return s.reach(p, end(s.limits(p)))
}

// Position returns where a number stands on its slider, from 0 to 1.
func (s Scenario) Position(p *Param) float64 {
	r := s.slider(p)
	if r.hi <= r.lo {
		return 0
	}
	return span{0, 1}.clamp((s.get(p) - r.lo) / (r.hi - r.lo))
}

// Slide puts a number at a position from 0 to 1 on its slider.
func (s Scenario) Slide(p *Param, position float64) Scenario {
	if v := s.slider(p).at(position); position > 0 && position < 1 {
		return s.place(p, v)
	}
	return s.reach(p, s.slider(p).at(position))
}

// Probe returns the parameters that move the probe across and down. Either may be nil.
func (t *Topic) Probe() (across, down *Param) { return t.across, t.down }
