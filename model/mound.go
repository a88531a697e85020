package model

import (
	"errors"
	"fmt"
	"math"

	"soilarch/physics"
)

// A moundCore is a case of the paper's Table 2.
type moundCore struct {
	name, formula string
	k             func(physics.Friction) float64
}

var moundCores = []moundCore{
	{"active", "sin({φ})·(1 + √(sin²({φ}) + 2·sin({φ}) + 2))/(1 + sin({φ}))²", physics.Friction.RankineActive},
	{"jaky", "sin({φ})·(1 − sin({φ}) + √(sin²({φ}) + 2·sin({φ}) + 5))/(2·(1 + sin({φ})))", physics.Friction.Jaky},
	{"krynine", "sin({φ})/√(1 + sin²({φ}))", physics.Friction.Krynine},
	{"isotropic", jakyBoundary, func(physics.Friction) float64 { return 1 }},
}

const jakyBoundary = "sin({φ})/(1 + sin({φ}))"

var (
	moundModel = &Param{
		Key: "model", Name: "model", Group: theoryGroup, Kind: Choice, Choices: []string{"fpa", "jaky", "power", "linear"},
		Help: "How shear fades toward the axis. fpa has fixed principal axes.",
	}
	moundPower = &Param{
		Key: "n", Symbol: "n", Name: "power", Group: theoryGroup, needs: []selection{{moundModel, "power"}},
		Help:    "Shear fades as x to the power 1 + n: 0 is fpa, and 1 is Jaky's model.",
		initial: 0.5, allowed: span{0, 1000}, usual: span{0, 5}, step: 0.1,
	}
	moundCase = &Param{
		Key: "core", Name: "core", Group: theoryGroup, Kind: Choice, needs: []selection{{moundModel, "linear"}},
		Choices: []string{"active", "jaky", "krynine", "isotropic", "custom"}, initial: 1,
		Help: "The K on the axis that sets the core's width, or custom to give the width.",
	}
	moundBoundary = &Param{
		Key: "sbar", Symbol: "sbar", Name: "core", Group: theoryGroup, needs: []selection{{moundModel, "linear"}, {moundCase, "custom"}},
		Help:    "Width of the core over that of the mound: the narrower, the deeper the dip.",
		initial: 0.5, allowed: span{0, 1}, step: 0.01,
	}
	moundDepth  = probeDepth(1, "Depth of the probe below the apex.")
	moundAcross = &Param{
		Key: "x", Symbol: "x", Name: "across", Group: probeGroup, Quantity: Length,
		Help:    "Distance of the probe from the axis: negative to the left.",
		allowed: span{-1e9, 1e9}, boundsBy: "in the mound, within z cot φ of the axis",
		bounds: func(s Scenario) span {
			half := min(s.get(moundDepth)/max(physics.Degrees(s.get(phi)).Tan(), 1e-12), 1e9)
			return span{-half, half}
		},
	}
)

var mound = &Topic{
	Name:   "mound",
	About:  "the stresses in a long heap of sand, and the dip under its apex",
	Source: "Pipatpongsa and Vardhanabhuti, Analyses of coefficient of lateral earth pressure in wedge-shaped granular mound based on Jaky's (1944) hypothesis",
	uses:   []*Param{phi, gamma, height}, params: []*Param{moundModel, moundPower, moundCase, moundBoundary, moundAcross, moundDepth},
	across: moundAcross, down: moundDepth, analyse: analyseMound,
	outputs: []*Output{
		{
			Key: "sigma_z_centre", Label: "σz at centre", Help: "vertical stress at the middle of the base", quantity: Stress,
			value: ifMound((*heap).centre),
		},
		{
			Key: "k_centre", Label: "K on the axis", Help: "σx/σz on the axis",
			value: ifMound(func(c *heap) float64 { return c.field.CentreRatio() }),
		},
		{
			Key: "sigma_z", Symbol: "σz", Label: "σz at probe", Help: "vertical stress at the probe", quantity: Stress,
			value: ifMound(func(c *heap) float64 { return c.stress.Z }),
		},
		{
			Key: "sigma_x", Symbol: "σx", Label: "σx at probe", Help: "horizontal stress at the probe", quantity: Stress,
			value: ifMound(func(c *heap) float64 { return c.stress.X }),
		},
		{
			Key: "tau_xz", Symbol: "τ", Label: "τ at probe", Help: "shear stress at the probe, odd in x", quantity: Stress,
			value: ifMound(func(c *heap) float64 { return c.stress.XZ }),
		},
		{
			Key: "s_bar", Label: "core's width", Help: "width of the core over that of the mound",
			value: ifMound(func(c *heap) float64 { return c.field.Boundary() }),
		},
	},
	figures: []FigureInfo{
		{Name: "base", Title: "σz across the base", draw: drawMound((*heap).baseFigure)},
		{Name: "stresses", Title: "σx, σz and τ at the probe's depth", draw: drawMound((*heap).stressesFigure)},
		{Name: "heat-map", Title: "σz in the wedge", draw: drawMound((*heap).heatFigure)},
		{Name: "powers", Title: "σz on the base for several n", draw: drawMound((*heap).powersFigure)},
		{Name: "cores", Title: "σz on the base for the four linear cores", draw: drawMound((*heap).coresFigure)},
		{Name: "directions", Title: "Directions of σ1, to scale", draw: drawMound((*heap).directionsFigure)},
		mohrFigure(drawMound((*heap).mohrFigure)),
	},
}

// A heap is the analysis of a mound.
type heap struct {
	Scenario
	wedge  physics.Wedge
	field  physics.Mound
	stress physics.Stress // at the probe
}

// noMound is the analysis at φ = 0.
type noMound struct{}

func (noMound) summary() string {
	return "At φ = 0 there is no mound: sand without friction flows flat."
}

func (noMound) notes() []string {
	return []string{"With no mound every result is undefined: raise φ."}
}

func (n noMound) work(w *sheet) { w.assume(n.summary()) }

func ifMound(value func(*heap) float64) func(analysis) float64 {
	return func(a analysis) float64 {
		if c, ok := a.(*heap); ok {
			return value(c)
		}
		return math.NaN()
	}
}

func drawMound(draw func(*heap) Figure) func(analysis) Figure {
	return func(a analysis) Figure {
		if c, ok := a.(*heap); ok {
			return draw(c)
		}
		return message(a.summary())
	}
}

func analyseMound(s Scenario) (analysis, error) {
	c := &heap{Scenario: s, wedge: physics.Wedge{Phi: physics.Degrees(s.get(phi)), Height: s.get(height), UnitWeight: s.get(gamma)}}
	var err error
	switch core, listed := c.core(); {
	case !c.linear():
		c.field, err = physics.NewPowerMound(c.wedge, c.power())
	case listed:
		c.field, err = c.withCore(core)
	default:
		c.field, err = physics.NewLinearMound(c.wedge, s.get(moundBoundary))
	}
	if errors.Is(err, physics.ErrNoMound) {
		return noMound{}, nil
	} else if err != nil {
		return nil, err
	}
	c.stress, err = c.field.At(s.get(moundAcross), s.get(moundDepth))
	return c, err
}

func (c *heap) linear() bool { return c.choice(moundModel) == "linear" }

func (c *heap) power() float64 {
	switch c.choice(moundModel) {
	case "fpa":
		return 0
	case "jaky":
		return 1
	}
	return c.get(moundPower)
}

// core reports false for a custom width.
func (c *heap) core() (moundCore, bool) {
	if i := int(c.get(moundCase)); i < len(moundCores) {
		return moundCores[i], true
	}
	return moundCore{}, false
}

func (c *heap) withCore(core moundCore) (physics.Mound, error) {
	return physics.NewLinearMound(c.wedge, inside(physics.CoreBoundary(c.wedge.Phi, core.k(c.friction()))))
}

func (c *heap) column() float64 { return c.wedge.UnitWeight * c.wedge.Height }

func (c *heap) centre() float64 { return c.field.Normalised(0).Z * c.column() }

func (c *heap) summary() string {
	share := c.field.Normalised(0).Z
	switch beside := c.field.Normalised(c.field.Boundary()).Z; {
	case !c.linear() && c.power() > 0:
		return "The centre carries the whole column above it: a spike that tests do not show."
	case share < beside-1e-9:
		return fmt.Sprintf("The pressure dips under the apex: the centre carries %s of the column above.", Percent(share))
	case share < beside+1e-9:
		return fmt.Sprintf("The pressure is flat under the core, at %s of the column above the centre.", Percent(share))
	}
	return fmt.Sprintf("The pressure peaks under the apex, at %s of the column above.", Percent(share))
}

func (c *heap) notes() []string {
	f, k := c.friction(), c.field.CentreRatio()
	switch {
	case c.choice(moundModel) == "power" && c.power() <= 0.1:
		return []string{fmt.Sprintf("K on the axis jumps at n = 0, from 1 − sin φ = %s just above it to 1.", Short(f.Jaky(), 3))}
	case c.linear() && !f.Admits(k):
		return []string{fmt.Sprintf("This core breaks Mohr–Coulomb: K = %s is outside Ka to Kp (%s to %s).",
			Short(k, 3), Short(f.RankineActive(), 3), Short(f.RankinePassive(), 3))}
	}
	return nil
}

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

func (c *heap) work(w *sheet) {
	const title = "Width of the core over that of the mound"
	if core, listed := c.core(); !c.linear() {
		w.let("n", c.power(), Ratio)
		w.active(c.friction())
		w.step(title, "sbar = "+jakyBoundary, c.field.Boundary(), Ratio, "Eqs. 5, 51")
	} else if listed {
		w.step(title, "sbar = "+core.formula, c.field.Boundary(), Ratio, "Table 2")
	}
	w.let("s", 0, Ratio)
	centre := c.form(0)
	w.step("Vertical stress at the centre of the base (s = 0)", "σzc = {γ}·{H}·"+centre[1].formula, c.centre(), Stress, centre[1].source)
	w.step("Ratio σx/σz on the axis", "K = {γ}·{H}·"+centre[0].formula+"/{σzc}", c.field.CentreRatio(), Ratio, centre[0].source)
	s := inside(c.field.Position(c.get(moundAcross), c.get(moundDepth)))
	position, sign, region := "s = abs({x})·tan({φ})/{z}", "", "core"
	if c.get(moundDepth) == 0 {
		position = "s = 0"
	}
	if c.get(moundAcross) < 0 {
		sign = "−"
	}
	if s >= c.field.Boundary() {
		region = "crust"
	}
	w.step("Place of the probe, which is in the "+region, position, s, Ratio, "Eq. 50")
	at := c.form(s)
	w.step("Horizontal stress", "σx = {γ}·{z}·"+at[0].formula, c.stress.X, Stress, at[0].source)
	w.step("Vertical stress", "σz = {γ}·{z}·"+at[1].formula, c.stress.Z, Stress, at[1].source)
	w.step("Shear stress", "τ = "+sign+"{γ}·{z}·"+at[2].formula, c.stress.XZ, Stress, at[2].source)
	w.principal(c.stress, "σx", "σz")
	w.assume(
		"The mound is a long wedge of dry sand whose sides stand at φ, on a rough, rigid base.",
		"Its crust is at failure, with fixed principal directions.",
		"Shear in the core is assumed, not derived: each model is one field in equilibrium.",
		"The stresses scale with depth, so a mound of any size has the same pattern.",
	)
}
