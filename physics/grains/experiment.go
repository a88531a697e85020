package grains

import (
	"fmt"
	"iter"
	"math"

	"soilarch/physics"
)

// A Rig is an apparatus.
type Rig int

// The rigs.
const (
	Trapdoor Rig = iota // a door in a rough floor, between smooth walls
	Wall                // a wall that slides over a rough floor
	Heap                // poured from a point onto a rough floor
)

// The reach of the rigs.
const (
	LeastPhi      = 20 // degrees
	MostPhi       = 45
	LeastCover    = 0.5 // H/B
	MostCover     = 4
	MostSurcharge = 1   // q/γH
	MostMove      = 0.2 // over B for the door, and over H for the wall
	LeastGrains   = 300
	MostGrains    = 250_000
	MostPoured    = 10_000 // grains in a heap, whose cost grows with their square
)

// An Experiment is all that a run depends on. It can be compared, and so be the key of a cache.
type Experiment struct {
	Rig       Rig
	Phi       physics.Angle // the peak friction angle that the packing has in a shear test
	Delta     physics.Angle // of the wall
	Cover     float64       // H/B, of the trapdoor
	Surcharge float64       // q/γH, on the trapdoor or behind the wall
	Inward    bool          // whether the door or the wall moves into the soil
	Grains    int           // about how many
	Seed      uint64        // which packing
	Pictures  bool          // whether to keep where the discs are, and not only the loads
}

// A Record is what a run has found so far. Nothing in it changes later.
type Record struct {
	Box      Box
	Frames   []Frame  // from a movement of 0; none while the packing settles
	Settling *Picture // meanwhile
	Settled  float64  // the share of the settling that is done
	Steps    int      // taken so far
	Bytes    int      // that the frames hold
	Working  int      // bytes that the run holds until it ends
	Done     bool
}

// Toward estimates the share of the work that is done on the way to a movement.
func (r Record) Toward(move float64) float64 {
	const settling = 0.035 // costs about as much as this movement
	reached := 0.0
	if n := len(r.Frames); n > 0 {
		reached = r.Frames[n-1].Move
	}
	return min((settling*r.Settled+reached)/(settling+move), 1)
}

// A Box is the apparatus, and the packing in it.
type Box struct {
	Left, Right float64 // the walls, before one moves. A door or a heap is centred on x = 0.
	Door        float64 // its width
	Height      float64 // of the soil at the start; for a heap, a guess at its end
	Radii       []float32
}

// A Frame is the state after some movement. Its loads are means over the last half of the way from the frame before.
type Frame struct {
	Move float64 // the size of the movement; for a heap, the share that has been poured
	// Load is the door's load over the overburden; or the wall's horizontal thrust over γH²/2 + qH;
	// or σz under the middle of a heap over the column above it.
	Load float64
	// Profile is a pressure in equal parts of a boundary. For the trapdoor it runs across the floor, over γH + q. For the wall it runs
	// down from the first surface, over γH + q. For the heap it runs across the base, over γ times its own height.
	Profile [Parts]float64
	Arm     float64 // the height of the wall's thrust, over H
	Shear   float64 // the wall's downward force over its horizontal one
	Height  float64 // of a heap's apex
	Toe     float64 // its half-width
	Steps   int     // taken by then
	Picture *Picture
}

// Parts is the number of values in a profile.
const Parts = 15

func within(name string, v, lo, hi float64) error {
	if v >= lo-1e-9 && v <= hi+1e-9 {
		return nil
	}
	return &physics.DomainError{Name: name, Value: v, Allowed: fmt.Sprintf("from %g to %g in the lab", lo, hi)}
}

// Check returns an error if the experiment lies beyond the rig's reach.
func (e Experiment) Check() error {
	faults := []error{
		within("rig", float64(e.Rig), 0, float64(Heap)), within("φ", e.Phi.Degrees(), LeastPhi, MostPhi), within("δ", e.Delta.Degrees(), 0, e.Phi.Degrees()),
		within("q/γH", e.Surcharge, 0, MostSurcharge), within("grains", float64(e.Grains), LeastGrains, MostGrains),
	}
	switch e.Rig {
	case Trapdoor:
		faults = append(faults, within("H/B", e.Cover, LeastCover, MostCover))
	case Heap:
		faults = append(faults, within("grains in a heap", float64(e.Grains), LeastGrains, MostPoured))
	case Wall:
	}
	for _, err := range faults {
		if err != nil {
			return err
		}
	}
	return nil
}

// Run returns the experiment as a sequence of records, one after every few milliseconds of work.
// It goes as far as [MostMove], unless the caller stops earlier.
func (e Experiment) Run() (iter.Seq[Record], error) {
	return e.run(pace{1, 1}), e.Check()
}

// A pace scales the speed of the boundary and the time step after the packing has settled, to test that neither matters.
type pace struct{ speed, step float64 }

func (e Experiment) run(p pace) iter.Seq[Record] {
	return func(yield func(Record) bool) {
		if e.Check() != nil {
			return
		}
		b := newBench(e, strengthFor(e.Phi), p, yield)
		[...]func(){Trapdoor: b.trapdoor, Wall: b.wall, Heap: b.heap}[e.Rig]()
		if b.record.Done, b.record.Working = true, 0; !b.stopped {
			yield(b.record)
		}
	}
}

// moves returns the movements that frames are taken at: close together while the load changes fastest.
func moves() []float64 {
	var list []float64
	for move := 0; move <= int(math.Round(MostMove*1e4)); {
		switch list = append(list, float64(move)/1e4); {
		case move < 100:
			move += 10
		case move < 500:
			move += 25
		default:
			move += 50
		}
	}
	return list
}
