package physics

import "fmt"

// Magnitudes are kept between these bounds, so that no product or quotient overflows.
const (
	tiny = 1e-12
	huge = 1e12
)

// lengthSlack is how close two lengths must be to count as the same place: a nanometre.
const lengthSlack = 1e-9

// A DomainError reports an input that a theory does not cover.
type DomainError struct {
	Name    string // the input, such as "δ" or "layer 2 thickness"
	Value   float64
	Allowed string // what the value must be
}

func (e *DomainError) Error() string {
	return fmt.Sprintf("%s = %.6g must be %s", e.Name, e.Value, e.Allowed)
}

// within refuses NaN too.
func within(name string, v, lo, hi float64) error {
	if v >= lo && v <= hi {
		return nil
	}
	return &DomainError{name, v, fmt.Sprintf("from %.6g to %.6g", lo, hi)}
}

func positive(name string, v float64) error {
	if v > 0 {
		return within(name, v, tiny, huge)
	}
	return &DomainError{name, v, "above 0"}
}

func nonNegative(name string, v float64) error { return within(name, v, 0, huge) }

// A Fill is a level, uniform, dry soil that carries a uniform load.
type Fill struct {
	Height     float64 // H
	UnitWeight float64 // γ
	Surcharge  float64 // q
}

// Geostatic returns γz + q, the vertical stress at depth z without arching.
func (f Fill) Geostatic(z float64) float64 { return f.UnitWeight*z + f.Surcharge }

// Thrust returns K H (γH/2 + q), the force per unit length of a pressure K(γz + q).
func (f Fill) Thrust(k float64) float64 { return k * f.Height * f.Geostatic(f.Height/2) }

func (f Fill) check() error {
	return firstError(positive("H", f.Height), positive("γ", f.UnitWeight), nonNegative("q", f.Surcharge))
}

func firstError(errs ...error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
