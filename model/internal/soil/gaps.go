package soil

import (
	"math"

	"soilarch/model/internal/numeric"
	"soilarch/physics"
)

// These turn a state that physics refused into one whose numbers are all NaN, so that a figure has a gap there and not a zero.

// StressOrGap returns s, unless there is an error.
func StressOrGap(s physics.Stress, err error) physics.Stress {
	return physics.Stress{X: numeric.OrNaN(s.X, err), Z: numeric.OrNaN(s.Z, err), XZ: numeric.OrNaN(s.XZ, err)}
}

// ArchOrGap returns p, unless there is an error.
func ArchOrGap(p physics.ArchPoint, err error) physics.ArchPoint {
	slope := physics.Degrees(numeric.OrNaN(p.Inclination.Degrees(), err))
	return physics.ArchPoint{Drop: numeric.OrNaN(p.Drop, err), Inclination: slope, Stress: StressOrGap(p.Stress, err)}
}

// ColumnOrGap returns c, unless there is an error.
func ColumnOrGap(c physics.Column, err error) physics.Column {
	if err != nil {
		c.K0, c.Pore, c.Vertical, c.Horizontal = math.NaN(), math.NaN(), math.NaN(), math.NaN()
	}
	return c
}
