package model

import (
	"fmt"
	"math"

	"soilarch/physics"
)

// A kMethod is one author's choice of K on the slip planes.
type kMethod struct {
	name, tag, author, formula string
	k                          func(physics.Friction) float64
}

var kMethods = []kMethod{
	{"average", "A", "da Silva et al.", "K = {K_ave}", physics.Friction.Average},
	{"terzaghi", "T", "Terzaghi", "K = 1", func(physics.Friction) float64 { return 1 }},
	{"rankine", "R", "Marston", "K = 1/{N}", physics.Friction.RankineActive},
	{"jaky", "J", "Jaky", "K = 1 − sin({φ})", physics.Friction.Jaky},
	{"krynine", "K", "Krynine", "K = " + krynineFormula, physics.Friction.Krynine},
	{"handy", "H", "Handy", "K = " + handyFormula, physics.Friction.Handy},
}

const (
	krynineFormula = "cos²({φ})/(1 + sin²({φ}))"
	handyFormula   = "1.06·(cos²(45° + {φ}/2) + sin²(45° + {φ}/2)/{N})"
	averageFormula = "K_ave = 3·({N}·cos²({θ}) + sin²({θ}))/(3 + ({N} − 1)·sin²({θ}))"
)

// A TrapdoorTest is a row of da Silva, Elshafie and Madabhushi's Table 1, with θ and K_ave as printed.
type TrapdoorTest struct {
	Name, Reference string
	Phi, Delta      float64
	Measured        []float64
	Theta, Average  string
}

// TrapdoorTests returns the rows of Table 1.
func TrapdoorTests() []TrapdoorTest {
	return []TrapdoorTest{
		{"terzaghi", "Terzaghi (1943)", 30, 30, []float64{1}, "60", "1.00"},
		{"evans", "Evans (1983)", 33, 33, []float64{1.2, 0.8}, "61.5", "0.96"},
		{"chevalier-sand", "Chevalier et al. (2012), sand", 49, 39, []float64{1.17}, "55.08", "1.27"},
		{"chevalier-gravel", "Chevalier et al. (2012), gravel", 54, 40, []float64{1.40}, "52.01", "1.53"},
	}
}

var (
	doorShape = &Param{
		Key: "shape", Name: "door shape", Group: theoryGroup, Kind: Choice, Choices: []string{"strip", "square", "circle"},
		Help: "The door in plan. A square or circle has twice the friction for its area.",
	}
	doorMethod = &Param{
		Key: "k_method", Name: "K method", Group: theoryGroup, Kind: Choice,
		Choices: []string{"average", "terzaghi", "rankine", "jaky", "krynine", "handy", "custom"},
		Help:    "Whose K acts on the slip planes: average is K_ave, and custom is your own.",
	}
	doorK = &Param{
		Key: "k", Symbol: "K", Name: "custom", Group: theoryGroup, needs: []selection{{doorMethod, "custom"}},
		Help:    "Your own K = σh/σv on the slip planes: tests give 0.8 to 1.4.",
		initial: 1, allowed: span{0, 100}, usual: span{0, 3}, step: 0.05,
	}
	doorDepth  = depthInPrism()
	doorAcross = probeOnArch()
)

// depthInPrism declares the probe's depth. The stress at z is that on a door under z of soil.
func depthInPrism() *Param {
	p := probeDepth(1, "Depth of the probe in the prism. The results are always at the door.")
	p.viewOnly, p.standsFor = true, height
	return p
}

var trapdoor = &Topic{
	Name:   "trapdoor",
	About:  "the load on a yielding door under soil that arches over it",
	Source: "da Silva, Elshafie and Madabhushi, Estimation of coefficient of lateral stress used in the calculation of loads on buried structures",
	uses:   shared, params: []*Param{doorShape, doorMethod, doorK, doorDepth, doorAcross},
	across: doorAcross, down: doorDepth, analyse: analyseTrapdoor,
	outputs: []*Output{
		{
			Key: "sigma_v", Symbol: "σv", Label: "σv at door", Help: "mean vertical stress on the door", quantity: Stress,
			value: on(func(c *trapdoorCase) float64 { return c.door.DoorPressure() }),
		},
		{
			Key: "k_ave", Symbol: "K_ave", Label: "K_ave", Help: "σh on the slip plane over the mean σv",
			value: on(func(c *trapdoorCase) float64 { return c.friction.Average() }),
		},
		{
			Key: "arching_ratio", Label: "arching ratio", Help: "σv over the geostatic stress",
			value: on(func(c *trapdoorCase) float64 { return c.door.ArchingRatio() }),
		},
		{
			Key: "geostatic", Label: "geostatic", Help: "γH + q, the stress without arching", quantity: Stress,
			value: on(func(c *trapdoorCase) float64 { return c.fill.Geostatic(c.fill.Height) }),
		},
		{
			Key: "sigma_h", Symbol: "σh", Label: "σh at door", Help: "normal stress on the slip planes at the door", quantity: Stress,
			value: on(func(c *trapdoorCase) float64 { return c.door.SidePressure() }),
		},
		{
			Key: "load", Label: "load on door", Help: "force on the door, per unit length for a strip", quantityFor: loadQuantity,
			value: on(func(c *trapdoorCase) float64 { return c.door.Load() }),
		},
		{
			Key: "k", Symbol: "K", Label: "K in use", Help: "the K that the method gives",
			value: on(func(c *trapdoorCase) float64 { return c.k }),
		},
		{
			Key: "theta", Symbol: "θ", Label: "θ of σ1", Help: "angle of σ1 to the horizontal at the slip plane", quantity: Angle,
			value: on(func(c *trapdoorCase) float64 { return c.friction.PassiveInclination().Degrees() }),
		},
	},
	figures: []FigureInfo{
		{Name: "k-ave", Title: "K_ave against φ", draw: on((*trapdoorCase).averageFigure)},
		{Name: "depth", Title: "σv against depth", draw: on((*trapdoorCase).depthFigure)},
		{Name: "methods", Title: "Door pressure against H/B for each K", draw: on((*trapdoorCase).methodsFigure)},
		{Name: "section", Title: "Section with the arches of σ1, to scale", draw: on((*trapdoorCase).sectionFigure)},
		{Name: "element", Title: "σh and σv across the element", draw: on((*trapdoorCase).elementFigure)},
		mohrFigure(on((*trapdoorCase).mohrFigure)),
	},
}

func loadQuantity(s Scenario) Quantity {
	if physics.Shape(s.get(doorShape)) == physics.Strip {
		return LineForce
	}
	return Force
}

type trapdoorCase struct {
	Scenario
	friction physics.Friction
	fill     physics.Fill
	opening  physics.Door
	k        float64
	door     physics.Trapdoor
}

func analyseTrapdoor(s Scenario) (analysis, error) {
	c := &trapdoorCase{
		Scenario: s, friction: s.friction(), fill: s.fill(), k: s.get(doorK),
		opening: physics.Door{Shape: physics.Shape(s.get(doorShape)), Width: s.get(width)},
	}
	if m, ok := c.method(); ok {
		c.k = m.k(c.friction)
	}
	var err error
	c.door, err = physics.NewTrapdoor(c.friction, c.fill, c.opening, c.k)
	return c, err
}

// method reports false for a custom K.
func (c *trapdoorCase) method() (kMethod, bool) {
	for _, m := range kMethods {
		if m.name == c.choice(doorMethod) {
			return m, true
		}
	}
	return kMethod{}, false
}

// misprinted returns the row of Table 1 that has the current angles, if erratum T2 touches it.
func (c *trapdoorCase) misprinted() (TrapdoorTest, bool) {
	for _, row := range TrapdoorTests() {
		if row.Delta < row.Phi && row.Phi == c.get(phi) && math.Abs(row.Delta-c.get(delta)) < 1e-9 {
			return row, true
		}
	}
	return TrapdoorTest{}, false
}

func (c *trapdoorCase) summary() string {
	if c.door.Decay() == 0 {
		return "With no friction on its sides, the whole prism bears on the door."
	}
	return fmt.Sprintf("Arching leaves %s of the overburden on the door.", Percent(c.door.ArchingRatio()))
}

func (c *trapdoorCase) notes() []string {
	var notes []string
	if row, ok := c.misprinted(); ok {
		notes = append(notes, fmt.Sprintf("Erratum T2: Table 1 prints K_ave %s and θ %s°; Eq. 10 gives %.2f and %.2f°. The printed values come from tan δ in place of tan²δ under the root.",
			row.Average, row.Theta, c.friction.Average(), c.friction.PassiveInclination().Degrees()))
	}
	if c.opening.Shape != physics.Strip {
		notes = append(notes, fmt.Sprintf("K_ave is derived for plane strain: for a %s door it is an estimate.", c.choice(doorShape)))
	}
	if z := c.get(doorDepth); z < c.fill.Height {
		notes = append(notes, fmt.Sprintf("At the probe, z = %s, σv is %s. The results are at the door.",
			c.units.show(z, Length), c.units.show(inside(c.door.Vertical(z)), Stress)))
	}
	return notes
}

func (c *trapdoorCase) atProbe() physics.ArchPoint {
	return inside(c.door.Arch(c.get(doorAcross), c.get(doorDepth)))
}

func (c *trapdoorCase) work(w *sheet) {
	f, door := c.friction, c.door
	w.passive(f, "N")
	w.omega(f)
	w.step("Angle of σ1 to the horizontal at the slip plane", "θ = ({ω} + {δ})/2", f.PassiveInclination().Degrees(), Angle, "Eq. 10")
	w.step("σh at the slip plane over the mean σv", averageFormula, f.Average(), Ratio, "Eq. 14")
	if m, ok := c.method(); ok {
		w.step("K in use", m.formula, c.k, Ratio, m.author)
	}
	sides, area := "4", "{B}²"
	switch c.opening.Shape {
	case physics.Strip:
		sides, area = "2", "{B}"
	case physics.Circle:
		area = "π·{B}²/4"
	case physics.Square:
	}
	w.step("Rate at which the sides take up load", "λ = "+sides+"·{K}·tan({δ})/{B}", door.Decay(), PerLength, "Eq. 1")
	vertical := func(z string) string {
		if door.Decay() == 0 {
			return "{γ}·{" + z + "} + {q}"
		}
		return "{γ}·(1 − exp(−{λ}·{" + z + "}))/{λ} + {q}·exp(−{λ}·{" + z + "})"
	}
	w.step("Vertical stress on the door", "σv = "+vertical("H"), door.DoorPressure(), Stress, "Eq. 2")
	w.step("Normal stress on the slip planes", "σh = {K}·{σv}", door.SidePressure(), Stress, "")
	w.step("Geostatic stress", "σ0 = {γ}·{H} + {q}", c.fill.Geostatic(c.fill.Height), Stress, "")
	w.step("Arching ratio", "ratio = {σv}/{σ0}", door.ArchingRatio(), Ratio, "")
	w.step("Load on the door", "P = {σv}·"+area, door.Load(), loadQuantity(c.Scenario), "")
	at := c.atProbe()
	w.step("Mean vertical stress at the probe's depth", "σz = "+vertical("z"), inside(door.Vertical(c.get(doorDepth))), Stress, "Eq. 2")
	w.step("Major principal stress there", "σ1 = 3·{N}·{σz}/(3 + ({N} − 1)·sin²({θ}))", at.Stress.Major(), Stress, "Eq. 13")
	w.step("Its slope on the circular arch", "ψ = asin({ξ}·sin({θ}))", at.Inclination.Degrees(), Angle, "")
	w.assume(
		"The soil is dry, uniform and without cohesion.",
		"The door has yielded enough for vertical slip planes to reach the surface.",
		"The soil in the prism is at failure, with σ1 horizontal on the axis.",
		"σ1 follows a circular arc, and keeps its size along it.",
	)
}
