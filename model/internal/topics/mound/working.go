package mound

import (
	"math"

	"soilarch/model/internal/sheet"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
)

// A moundForm gives σx, σz and |τ| as multiples of γz, each with its source.
type moundForm [3]struct{ formula, source string }

func (c *heap) form(s float64) moundForm {
	switch n := c.power(); {
	case s >= c.field.Boundary():
		return moundForm{{"(1 − {s})·cos²({φ})", "Eq. 18"}, {"(1 − {s})·(1 + sin²({φ}))", "Eq. 18"}, {"(1 − {s})·sin({φ})·cos({φ})", "Eq. 18"}}
	case c.linear():
		return moundForm{
			{"(1 − {sbar})·cos²({φ})", "Eq. 52"},
			{"(1 − {s} − (1/{sbar} − 1)·(1 − (1/{sbar} + 1)·{s})·sin²({φ}))", "Eq. 53"},
			{"{s}/{sbar}·(1 − {sbar})·sin({φ})·cos({φ})", "Eq. 49"},
		}
	case n == 0:
		return moundForm{{"(1 − sin({φ}))", "Eq. 38"}, {"(1 − sin({φ}) + 2·{s}·sin({φ}))", "Eq. 39"}, {"{s}·cos({φ})", "Eq. 33"}}
	}
	form := moundForm{
		{"({n}/(2 + {n})·{s}·(1 − sin({φ}))·({s}/{sbar})^(1 + {n}) + (1 + 2·sin({φ})/(2 + {n}))·{Ka})", "Eq. 46"},
		{"(1 − (1 + {n})/(1 − {n})·({s}/{sbar})^{n}·sin({φ}) + 2·{s}·({n} + sin({φ}))/(1 − {n}))", "Eq. 47"},
		{"tan({φ})·(1 − sin({φ}))·({s}/{sbar})^(1 + {n})", "Eq. 43"},
	}
	// Eq. 47 is 0/0 at n = 1, and so near it that the digits shown could not reproduce it.
	if s == 0 {
		form[1].formula, form[1].source = "1", "Eq. 31"
	} else if math.Abs(c.power()-1) < 1e-4 {
		form[1].formula, form[1].source = "(1 + {s}·(1 + sin({φ}))·(2·ln({s}/{sbar}) − {Ka}))", "Eqs. 27–29"
	}
	return form
}

func (c *heap) Work(w *sheet.Sheet) {
	const title = "Width of the core over that of the mound"
	if core, listed := c.core(); !c.linear() {
		w.Let("n", c.power(), unit.Ratio)
		soil.WorkActive(w, c.friction)
		w.Step(title, "sbar = "+jakyBoundary, c.field.Boundary(), unit.Ratio, "Eqs. 5, 51")
	} else if listed {
		w.Step(title, "sbar = "+core.formula, c.field.Boundary(), unit.Ratio, "Table 2")
	}
	w.Let("s", 0, unit.Ratio)
	centre := c.form(0)
	w.Step("Vertical stress at the centre of the base (s = 0)", "σzc = {γ}·{H}·"+centre[1].formula, c.centre(), unit.Stress, centre[1].source)
	w.Step("Ratio σx/σz on the axis", "K = {γ}·{H}·"+centre[0].formula+"/{σzc}", c.field.CentreRatio(), unit.Ratio, centre[0].source)
	s := math.Abs(c.s)
	position, sign, region := "s = abs({x})·tan({φ})/{z}", "", "core"
	if c.Get(moundDepth) == 0 {
		position = "s = 0"
	}
	if c.Get(moundAcross) < 0 {
		sign = "−"
	}
	if s >= c.field.Boundary() {
		region = "crust"
	}
	w.Step("Place of the probe, which is in the "+region, position, s, unit.Ratio, "Eq. 50")
	at := c.form(s)
	w.Step("Horizontal stress", "σx = {γ}·{z}·"+at[0].formula, c.stress.X, unit.Stress, at[0].source)
	w.Step("Vertical stress", "σz = {γ}·{z}·"+at[1].formula, c.stress.Z, unit.Stress, at[1].source)
	w.Step("Shear stress", "τ = "+sign+"{γ}·{z}·"+at[2].formula, c.stress.XZ, unit.Stress, at[2].source)
	soil.WorkPrincipal(w, c.stress, "σx", "σz")
	w.Assume(
		"The mound is a long wedge of dry sand whose sides stand at φ, on a rough, rigid base.",
		"Its crust is at failure, with fixed principal directions.",
		"Shear in the core is assumed, not derived: each model is one field in equilibrium.",
		"The stresses scale with depth, so a mound of any size has the same pattern.",
	)
}
