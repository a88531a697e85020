// Package physics holds theories of soil arching and lateral earth pressure: closed forms, and the exact solution that judges them.
//
// Lengths are in m, stresses in kPa and unit weights in kN/m³. Compression is positive,
// x runs to the right and z runs down. Angles have their own type, [Angle].
//
// Each theory has a constructor that checks its input and returns a [*DomainError] for
// input that the theory does not cover. Nothing here panics, and no call changes what another returns.
package physics
