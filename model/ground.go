package model

import (
	"fmt"
	"math"
	"slices"

	"soilarch/physics"
)

var (
	waterTable = &Param{
		Key: "water_table", Symbol: "zw", Name: "table", Group: waterGroup, Quantity: Length, off: "dry",
		Help:    "Depth of the water table, or dry. Below 0, water stands on the ground.",
		initial: math.Inf(1), allowed: span{-1000, 1e5}, usual: span{-5, 30}, step: 0.5,
	}
	waterWeight = &Param{
		Key: "gamma_water", Symbol: "γw", Name: "water", Group: waterGroup, Quantity: UnitWeight,
		Help:    "Unit weight of water: 9.81 kN/m³ (62.4 pcf), often rounded to 10.",
		initial: 9.81, allowed: span{0.1, 100}, usual: span{9, 11}, step: 0.1,
	}
	suction = &Param{
		Key: "suction", Name: "suction", Group: waterGroup, Kind: Switch, Choices: switchChoices,
		Help: "Whether the pore pressure is negative above the water table, or zero.",
	}
	groundDepth = &Param{
		Key: "z", Symbol: "z", Name: "depth", Group: probeGroup, Quantity: Length,
		Help:    "Depth of the probe and the results. On a boundary the lower layer applies.",
		initial: 1, allowed: span{-1e6, 1e6}, follows: &leader{[]string{"base"}, Scenario.base},
		bounds: func(s Scenario) span { return span{0, s.base()} }, boundsBy: "in the soil, 0 to the base",
	}
)

// base returns the depth of the last layer's bottom.
func (s Scenario) base() float64 {
	if len(s.layers) == 0 {
		return s.stored(height).value
	}
	total := 0.0
	for _, l := range s.layers {
		total = math.Round((total+l.find(layerThickness).value)*1e12) / 1e12
	}
	return total
}

// layersReplace reports whether the layers give their own value of a shared parameter.
// The shared φ still sets the envelope of a layer that has none.
func layersReplace(s Scenario, p *Param) bool {
	for i := range s.layers {
		if p == phi && !s.selectLayer(i).active(layerPhi) {
			return false
		}
	}
	return len(s.layers) > 0 && p != surcharge
}

var ground = &Topic{
	Name:   "ground",
	About:  "stresses at rest in level, layered ground with a water table",
	Source: "The SIGMA/W example High Earth Pressure Coefficient K0",
	uses:   []*Param{phi, gamma, height, surcharge}, params: []*Param{layerList, waterTable, waterWeight, suction, groundDepth},
	ignores: layersReplace,
	down:    groundDepth, depth: Scenario.base, analyse: analyseGround,
	outputs: []*Output{
		{
			Key: "sigma_h", Symbol: "σh", Label: "σh total", Help: "total horizontal stress at z", quantity: Stress,
			value: on(func(c *groundCase) float64 { return c.at.Horizontal }),
		},
		{
			Key: "sigma_v", Symbol: "σv", Label: "σv total", Help: "total vertical stress", quantity: Stress,
			value: on(func(c *groundCase) float64 { return c.at.Vertical }),
		},
		{
			Key: "u", Symbol: "u", Label: "u in pores", Help: "pore water pressure", quantity: Stress,
			value: on(func(c *groundCase) float64 { return c.at.Pore }),
		},
		{
			Key: "sigma_h_eff", Symbol: "σ'h", Label: "σ'h effective", Help: "effective horizontal stress", quantity: Stress,
			value: on(func(c *groundCase) float64 { return c.at.Effective().X }),
		},
		{
			Key: "sigma_v_eff", Symbol: "σ'v", Label: "σ'v effective", Help: "effective vertical stress", quantity: Stress,
			value: on(func(c *groundCase) float64 { return c.at.Effective().Z }),
		},
		{
			Key: "k0", Symbol: "K0", Label: "K0", Help: "coefficient at rest of the layer at z",
			value: on(func(c *groundCase) float64 { return c.at.K0 }),
		},
	},
	figures: []FigureInfo{
		{Name: "stresses", Title: "Stresses and u against depth", draw: on((*groundCase).stressesFigure)},
		{Name: "k0", Title: "K0 against depth", draw: on((*groundCase).ratioFigure)},
		mohrFigure(on((*groundCase).mohrFigure)),
	},
}

type groundCase struct {
	Scenario // with its layers spelt out
	layers   []physics.Layer
	soil     physics.Ground
	z        float64
	at       physics.Column
}

func analyseGround(s Scenario) (analysis, error) {
	c := &groundCase{Scenario: s, z: s.get(groundDepth)}
	c.Scenario.layers = s.strata()
	water := physics.Water{Depth: s.get(waterTable), UnitWeight: s.get(waterWeight), Suction: s.on(suction)}
	bottom := 0.0
	for i := range c.Scenario.layers {
		l := c.layer(i)
		layer := physics.Layer{Thickness: l.get(layerThickness), UnitWeight: l.get(layerGamma), Saturated: l.get(layerSaturated), K0: l.restRatio()}
		bottom += layer.Thickness
		if counts := bottom > water.Depth+1e-9 || !l.stored(layerSaturated).relative; counts && layer.Saturated < water.UnitWeight {
			reason := "must be at least γw, " + s.units.show(water.UnitWeight, UnitWeight)
			return nil, fmt.Errorf("layer %d: %w", i+1, &InputError{layerSaturated.Key, s.units.show(layer.Saturated, UnitWeight), reason})
		}
		c.layers = append(c.layers, layer)
	}
	var err error
	if c.soil, err = physics.NewGround(c.layers, water, s.get(surcharge)); err != nil {
		return nil, err
	}
	c.at, err = c.soil.At(c.z)
	return c, err
}

func (c *groundCase) layer(i int) Scenario { return c.selectLayer(i) }

// layerFriction returns the selected layer's friction, or the shared φ if the layer has none.
func (s Scenario) layerFriction() physics.Friction {
	p := phi
	if s.active(layerPhi) {
		p = layerPhi
	}
	return inside(physics.NewFriction(physics.Degrees(s.get(p)), physics.Angle{}))
}

func (s Scenario) restRatio() float64 {
	switch {
	case s.active(layerK0):
		return s.get(layerK0)
	case s.active(layerNu):
		return inside(physics.ElasticRatio(s.get(layerNu)))
	}
	return inside(s.layerFriction().Overconsolidated(s.get(layerOCR)))
}

func (c *groundCase) summary() string {
	show := func(v float64) string { return c.units.show(v, Stress) }
	at := "At " + c.units.show(c.z, Length)
	switch {
	case c.at.Pore > 0:
		return fmt.Sprintf("%s the water pushes sideways with %s and the soil with %s.", at, show(c.at.Pore), show(c.at.Effective().X))
	case c.at.K0 > 1:
		return fmt.Sprintf("%s locked-in stress makes σh %s times σv.", at, Short(c.at.K0, 3))
	}
	return fmt.Sprintf("%s the soil pushes sideways with %s of the weight above.", at, Percent(c.at.K0))
}

func (c *groundCase) notes() []string {
	var notes []string
	if above := inside(c.soil.Above(c.z)); above.Layer != c.at.Layer {
		notes = append(notes, fmt.Sprintf("z is on a boundary: layer %d applies. Just above it σh = %s (K0 = %s).",
			c.at.Layer+1, c.units.show(above.Horizontal, Stress), Short(above.K0, 3)))
	}
	l := c.layer(c.at.Layer)
	if f := l.layerFriction(); !f.Admits(c.at.K0) {
		notes = append(notes, fmt.Sprintf("K0 of layer %d is outside Ka to Kp: soil with φ = %v would have failed.", c.at.Layer+1, f.Phi()))
	} else if l.active(layerOCR) && l.get(layerOCR) > 1 && c.at.K0 == f.RankinePassive() {
		notes = append(notes, fmt.Sprintf("K0 of layer %d is held at Kp: more unloading would make it fail.", c.at.Layer+1))
	}
	if c.at.Pore < 0 {
		notes = append(notes, "Above the water table K0 acts on total stress, so σ'h/σ'v is not K0.")
	}
	return notes
}

func (c *groundCase) work(w *sheet) {
	l, title := c.layer(c.at.Layer), fmt.Sprintf("Coefficient at rest of layer %d", c.at.Layer+1)
	for _, p := range l.activeOf(layerKeys) {
		w.let(p.Symbol, l.get(p), p.Quantity)
	}
	switch {
	case l.active(layerK0):
		w.step(title, "K0 = "+Short(c.at.K0, workingDigits), c.at.K0, Ratio, "given")
	case l.active(layerNu):
		w.step(title, "K0 = {ν}/(1 − {ν})", c.at.K0, Ratio, "elastic")
	default:
		w.passive(l.layerFriction(), "Kp")
		w.step(title, "K0 = min((1 − sin({φ}))·{OCR}^sin({φ}), {Kp})", c.at.K0, Ratio, "Jaky, with OCR")
	}
	w.step("Total vertical stress: all the weight above", "σv = "+c.weightAbove(w), c.at.Vertical, Stress, "")
	if c.at.Pore == 0 {
		w.step("Pore pressure", "u = 0", 0, Stress, "")
	} else {
		w.step("Pore pressure", "u = {γw}·({z} − {zw})", c.at.Pore, Stress, "hydrostatic")
	}
	effective := c.at.Effective()
	w.step("Effective vertical stress", "σ'v = {σv} − {u}", effective.Z, Stress, "")
	if c.at.Pore > 0 {
		w.step("Below the water table K0 acts on effective stress", "σ'h = {K0}·{σ'v}", effective.X, Stress, "Section 3")
		w.step("Total horizontal stress", "σh = {σ'h} + {u}", c.at.Horizontal, Stress, "")
	} else {
		w.step("Above the water table K0 acts on total stress", "σh = {K0}·{σv}", c.at.Horizontal, Stress, "Section 3")
		w.step("Effective horizontal stress", "σ'h = {σh} − {u}", effective.X, Stress, "")
	}
	w.assume(
		"The surface, the layers and the water table are level and wide.",
		"The water is still, so its pressure is hydrostatic.",
		"The soil has not moved sideways, and vertical and horizontal are principal directions.",
	)
}

// weightAbove returns the sum that gives σv, and puts its terms on the sheet.
func (c *groundCase) weightAbove(w *sheet) string {
	sum := "{q}"
	term := func(weightSymbol, heightSymbol string, weight, height float64) {
		if height > 1e-9 {
			w.let(weightSymbol, weight, UnitWeight)
			w.let(heightSymbol, height, Length)
			sum += " + {" + weightSymbol + "}·{" + heightSymbol + "}"
		}
	}
	term("γw", "hw", c.get(waterWeight), -c.get(waterTable))
	for i, l := range c.layers {
		dry, wet := c.soil.Split(i, c.z)
		term(fmt.Sprint("γ", i+1), fmt.Sprint("h", i+1), l.UnitWeight, dry)
		term(fmt.Sprint("γsat", i+1), fmt.Sprint("hsat", i+1), l.Saturated, wet)
	}
	return sum
}

// down returns a value against depth. It is straight between the boundaries and the water table, and may step at a boundary.
func (c *groundCase) down(value func(physics.Column) float64) []Point {
	depths := c.soil.Boundaries()
	if table := c.get(waterTable); table > 0 && table < c.base() {
		depths = append(depths, table)
		slices.Sort(depths)
	}
	var points []Point
	for _, z := range depths {
		points = append(points, Point{value(inside(c.soil.Above(z))), z}, Point{value(inside(c.soil.At(z))), z})
	}
	return slices.Compact(points)
}

// section starts a figure against depth with the layers and the water table in it.
func (c *groundCase) section(x Axis, series ...Series) Figure {
	f := Figure{
		Form: Curves, X: x, Y: depthAxis(c.base(), "z"),
		pick: func(s Scenario, at Point) Scenario { return s.place(groundDepth, at.Y) },
	}
	for _, s := range series {
		reach, _ := extent(s.Points)
		f.X.Min, f.X.Max = min(f.X.Min, reach.lo), max(f.X.Max, reach.hi)
	}
	far := 10 * max(f.X.Max-f.X.Min, 1)
	from, boundaries := -far, []Point{gap()}
	if len(c.layers) > 8 { // so many lines would bury the curves, so they keep to a strip at the side
		from, f.X.Max = f.X.Max+(f.X.Max-f.X.Min)/25, f.X.Max+(f.X.Max-f.X.Min)/8
	}
	for _, z := range c.soil.Boundaries()[1:len(c.layers)] {
		boundaries = append(boundaries, Point{from, z}, Point{far, z}, gap())
	}
	f.add(line("layers", guidePen, boundaries...))
	if table := c.get(waterTable); table <= c.base() {
		f.Y.Min = min(0, max(table, -c.base()))
		f.add(line("water table", Pen{Stroke: Dashed, Hue: Grey}, Point{-far, table}, Point{far, table}).tagged("▽", 0.95))
	}
	f.add(series...)
	return f
}

func (c *groundCase) stressesFigure() Figure {
	var series []Series
	pore := c.down(func(v physics.Column) float64 { return v.Pore })
	if slices.ContainsFunc(pore, func(p Point) bool { return p.X != 0 }) {
		series = append(series, subject("u", Pen{Stroke: Dotted, Hue: Gold}, pore...).tagged("u", 0.9),
			subject("σ'v", fourthPen, c.down(func(v physics.Column) float64 { return v.Effective().Z })...).tagged("σ'v", 0.8),
			subject("σ'h", thirdPen, c.down(func(v physics.Column) float64 { return v.Effective().X })...).tagged("σ'h", 0.7))
	}
	series = append(series, subject("σv", secondPen, c.down(func(v physics.Column) float64 { return v.Vertical })...).tagged("σv", 0.7),
		subject("σh", currentPen, c.down(func(v physics.Column) float64 { return v.Horizontal })...).tagged("σh", 0.8),
		probe(Point{c.at.Horizontal, c.z}, Point{c.at.Vertical, c.z}))
	f := c.section(axis("stress", Stress, 0, 0, "sigma_h", "sigma_v", "u", "sigma_h_eff", "sigma_v_eff"), series...)
	if len(series) == 3 {
		f.Caption = "u = 0, so σ' = σ"
	}
	return f
}

func (c *groundCase) ratioFigure() Figure {
	return c.section(axis("K0", Ratio, 0, 1.2, "k0"),
		line("σh = σv", thirdPen, Point{1, 0}, Point{1, c.base()}),
		subject("K0", currentPen, c.down(func(v physics.Column) float64 { return v.K0 })...), probe(Point{c.at.K0, c.z}))
}

func (c *groundCase) mohrFigure() Figure {
	return mohr{stress: c.at.Effective(), friction: c.layer(c.at.Layer).layerFriction(), quantity: Stress, symbol: "σ'", units: c.units}.figure()
}
