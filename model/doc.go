// Package model turns a [Scenario] into an [Evaluation]: results, notes, the working and
// figures, all as plain data. It knows no terminal.
//
// A scenario is an immutable value, and the declarations of topics, parameters and presets
// are read-only, so everything here may be shared between goroutines.
//
// Numbers that cross this package's boundary are in the scenario's [System] of units.
// Inside, they are stored in SI.
package model
