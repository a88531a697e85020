package wall

import (
	"fmt"
	"math"
	"slices"

	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

var theoryNames = [...]string{physics.Rankine: "Rankine", physics.Coulomb: "Coulomb", physics.Eurocode: "Eurocode", physics.Exact: "exact"}

func (c *wallCase) Summary() string {
	force := func(v float64) string { return c.Show(v, unit.LineForce) }
	verb := [...]string{physics.Active: "pushes", physics.AtRest: "at rest pushes", physics.Passive: "resists"}[c.problem.State]
	switch up := c.Show(c.thrustHeight, unit.Length); {
	case arches(c.Inputs):
		return c.archingSummary()
	case c.thrust.Horizontal <= 0 || math.IsNaN(c.thrustHeight):
		return "The soil stands by its cohesion, and puts no thrust on the wall."
	case c.pressure.Water > 0:
		return fmt.Sprintf("The thrust is %s, %s up, and %s of it is the water's.", force(c.thrust.Horizontal), up, unit.Percent(c.pressure.Water/c.thrust.Horizontal))
	case math.Abs(c.thrust.Vertical) > 1e-9*c.thrust.Horizontal:
		lean := physics.Radians(math.Atan2(c.thrust.Vertical, c.thrust.Horizontal))
		return fmt.Sprintf("The soil %s with %s at %s to the horizontal, %s up.", verb, force(c.resultant()), soil.Amount(c.Inputs, math.Abs(lean.Degrees()), unit.Angle), up)
	default:
		return fmt.Sprintf("The soil %s with %s, %s above the base.", verb, force(c.thrust.Horizontal), up)
	}
}

func (c *wallCase) Notes() []string {
	return slices.DeleteFunc(slices.Concat(inputNotes(c.Inputs), c.crackNotes(), c.layerNotes(), c.verdict()), func(note string) bool { return note == "" })
}

func (c *wallCase) crackNotes() []string {
	p := c.pressure
	buried := slices.IndexFunc(p.Bands, func(b physics.Band) bool { return b.Cracked && b.Top.Depth > p.CrackDepth })
	switch {
	case p.CrackDepth > 0 && p.CrackDepth == p.Height():
		return []string{"The tension crack is deeper than the wall, so the soil gives no thrust."}
	case buried >= 0:
		return []string{fmt.Sprintf("Layer %d would pull on the wall too, below soil that pushes: no crack from the surface reaches it.", p.Bands[buried].Top.Stratum+1)}
	}
	return nil
}

func (c *wallCase) layerNotes() (notes []string) {
	for i, s := range c.problem.Strata {
		if rough := roughnessOf(c.Inputs); layered(c.Inputs) && !c.resting() && !rough.share && c.Get(param.Delta) > s.Friction.Phi().Degrees() {
			return []string{fmt.Sprintf("δ is held at φ where a layer is weaker than the wall, as layer %d is.", i+1)}
		} else if c.resting() && !s.Friction.Admits(s.Layer.K0*(1+1e-6)) && s.Layer.K0 > 1 {
			return []string{fmt.Sprintf("K0 of layer %d is at Kp or past it: the soil is at passive failure.", i+1)}
		}
	}
	return nil
}

// under solves the same wall by a theory, and with some roughness.
func (c *wallCase) under(t physics.Theory, rough roughness) (physics.Pressure, error) {
	w := c.problem
	w.Theory, w.Strata = t, slices.Clone(w.Strata)
	for i, s := range w.Strata {
		var err error
		if w.Strata[i].Friction, err = rough.friction(s.Friction.Phi().Degrees()); err != nil {
			return physics.Pressure{}, err
		}
	}
	return w.Pressure()
}

func (c *wallCase) exact() (physics.Pressure, error) {
	return c.under(physics.Exact, roughnessOf(c.Inputs))
}

// verdict sets the theory beside the exact solution.
func (c *wallCase) verdict() []string {
	switch w := c.problem; {
	case c.resting():
		return nil
	case w.Kh != 0 || w.Kv != 0:
		return []string{
			because(w.State == physics.Active, fmt.Sprintf("The earthquake adds %s to the thrust, at 0.6 H.", c.Show(c.pressure.Increment, unit.LineForce))),
			"There is no exact value for an earthquake. A plane wedge errs to the unsafe side.",
			because(c.pressure.Water > 0, "The water's own shaking is left out."),
		}
	case w.Theory == physics.Exact:
		return []string{because(w.Surcharge > 0 || cohesive(c.Inputs), "Surcharge and cohesion add Annex C's terms: the sum is slightly cautious.")}
	}
	exact, err := c.exact()
	if err != nil {
		return []string{"There is no exact value to compare with: " + err.Error() + "."}
	} else if exact.Thrust.Horizontal <= 1e-9*math.Abs(c.thrust.Horizontal) {
		return nil
	}
	name, value := "The thrust", c.Show(exact.Thrust.Horizontal, unit.LineForce)
	if classical(c.Inputs) && c.problem.Theory == physics.Rankine && c.Get(param.Delta) > 0 {
		name, value = "Rankine ignores δ, and", soil.Amount(c.Inputs, exact.Thrust.Horizontal, unit.LineForce)
	}
	return []string{
		soil.Verdict(name, c.thrust.Horizontal, exact.Thrust.Horizontal, value, c.passive()),
		because(cohesive(c.Inputs) && c.Get(param.Delta) > 0, "The exact value counts the wall's adhesion, which 2c√K leaves out."),
	}
}
