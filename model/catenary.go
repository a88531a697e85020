package model

import (
	"fmt"
	"math"

	"soilarch/physics"
)

var archAcross = func() *Param {
	p := probeOnArch()
	p.initial = 0.5
	return p
}()

var catenary = &Topic{
	Name:   "catenary",
	About:  "passive pressure on rough walls, with the soil between them in a catenary arch",
	Source: "Dalvi, Bhosale and Pise, Analysis for passive earth pressure: catenary arch in soil",
	uses:   shared, params: []*Param{archAcross}, across: archAcross, analyse: analyseCatenary,
	outputs: []*Output{
		{
			Key: "k_w", Symbol: "K_w", Label: "K_w published", Help: "σh at the wall over the mean σv, by Eq. 13",
			value: on(func(c *catenaryCase) float64 { return c.arch.Published() }),
		},
		{
			Key: "k_w_equilibrium", Label: "K_w equilib.", Help: "the same with the exact mean σv (erratum C3)",
			value: on(func(c *catenaryCase) float64 { return c.arch.Equilibrium() }),
		},
		{
			Key: "rise", Label: "rise of arch", Help: "height of the crown above the arch's ends", quantity: Length,
			value: on(func(c *catenaryCase) float64 { return c.arch.Rise() }),
		},
		{
			Key: "kp_coulomb", Label: "Kp Coulomb", Help: "Coulomb's passive coefficient; undefined from φ + δ = 90°",
			value: on(func(c *catenaryCase) float64 { return c.coulomb }),
		},
		{
			Key: "reduction", Label: "below Coulomb", Help: "1 − k_w/kp_coulomb",
			value: on((*catenaryCase).reduction),
		},
		{
			Key: "shape_a", Symbol: "a", Label: "shape a", Help: "parameter of the catenary, in half-widths",
			value: on(func(c *catenaryCase) float64 { return c.arch.Parameter() }),
		},
		{
			Key: "sigma_h", Symbol: "σh", Label: "σh at base", Help: "k_w (γH + q)", quantity: Stress,
			value: on((*catenaryCase).basePressure),
		},
		{
			Key: "thrust", Label: "thrust", Help: "force on the wall by k_w", quantity: LineForce,
			value: on(func(c *catenaryCase) float64 { return c.fill.Thrust(c.arch.Published()) }),
		},
		{
			Key: "kp_rankine", Label: "Kp Rankine", Help: "Rankine's passive coefficient",
			value: on(func(c *catenaryCase) float64 { return c.friction.RankinePassive() }),
		},
		{
			Key: "k_wall", Label: "σh/σv at wall", Help: "σh over the σv at the wall itself (Eq. 5)",
			value: on(func(c *catenaryCase) float64 { return c.arch.WallRatio() }),
		},
		{
			Key: "theta", Symbol: "θ", Label: "θ of σ1", Help: "angle of σ1 to the wall", quantity: Angle,
			value: on(func(c *catenaryCase) float64 { return c.arch.Theta().Degrees() }),
		},
	},
	figures: []FigureInfo{
		{Name: "arches", Title: "Arch shapes", draw: on((*catenaryCase).archesFigure)},
		{Name: "stresses", Title: "σv/σ3 and σh/σ3 across the arch", draw: on((*catenaryCase).stressesFigure)},
		{Name: "pressure", Title: "Passive pressure against depth", draw: on((*catenaryCase).pressureFigure)},
		mohrFigure(on((*catenaryCase).mohrFigure)),
	},
}

type catenaryCase struct {
	Scenario
	friction physics.Friction
	fill     physics.Fill
	arch     physics.Catenary
	coulomb  float64 // NaN from its pole on
}

func analyseCatenary(s Scenario) (analysis, error) {
	f := s.friction()
	arch, err := physics.NewCatenary(f, s.get(width))
	return &catenaryCase{s, f, s.fill(), arch, orUndefined(f.CoulombPassive())}, err
}

func (c *catenaryCase) reduction() float64 { return 1 - c.arch.Published()/c.coulomb }

func (c *catenaryCase) basePressure() float64 {
	return c.arch.Published() * c.fill.Geostatic(c.fill.Height)
}

func (c *catenaryCase) summary() string {
	if math.IsNaN(c.coulomb) {
		return fmt.Sprintf("The arch gives K_w = %s as published and %s by equilibrium.", Short(c.arch.Published(), 3), Short(c.arch.Equilibrium(), 3))
	}
	against := func(k float64) string {
		if k > c.coulomb*(1+1e-9) {
			return Percent(k/c.coulomb-1) + " above"
		}
		return Percent(1-k/c.coulomb) + " below"
	}
	return fmt.Sprintf("Pressure is %s Coulomb's as published, and %s by equilibrium.", against(c.arch.Published()), against(c.arch.Equilibrium()))
}

func (c *catenaryCase) notes() []string {
	notes := coulombNotes(c.friction)
	if c.reduction() < 0 {
		notes = append(notes, "Erratum C3: K_w tops Coulomb only because Eq. 13 multiplies by 1.16, where equilibrium divides by the mean σv/σ3.")
	}
	return notes
}

func coulombNotes(f physics.Friction) []string {
	if _, err := f.CoulombPassive(); err != nil {
		return []string{"Coulomb's Kp is undefined: from φ + δ = 90° on, no plane wedge can slide."}
	}
	if f.Delta().Degrees() > f.Phi().Degrees()/3+1e-9 {
		return []string{"Coulomb's Kp is too high when δ > φ/3, because the real slip surface curves."}
	}
	return nil
}

func (c *catenaryCase) atProbe() physics.ArchPoint { return inside(c.arch.Arch(c.get(archAcross))) }

func (c *catenaryCase) work(w *sheet) {
	f, arch, wall := c.friction, c.arch, c.arch.WallStress()
	w.step("Shape parameter", "a = 1/asinh(tan(45° − {φ}/2))", arch.Parameter(), Ratio, "Table 1")
	w.step("Rise of the arch", "rise = {B}/2·{a}·(cosh(1/{a}) − 1)", arch.Rise(), Length, "Eq. 9")
	w.passive(f, "Kp")
	w.omega(f)
	w.step("Angle of σ1 to the horizontal at the wall", "α = ({ω} + {δ})/2", f.PassiveInclination().Degrees(), Angle, "erratum C4")
	w.step("Angle of σ1 to the wall", "θ = 90° − {α}", arch.Theta().Degrees(), Angle, "")
	w.step("σh/σ3 at the wall", "h = cos²({θ}) + {Kp}·sin²({θ})", wall.X, Ratio, "Eq. 3")
	w.step("σv/σ3 at the wall", "v = {Kp}·cos²({θ}) + sin²({θ})", wall.Z, Ratio, "Eq. 4")
	w.step("σh/σv at the wall", "K = {h}/{v}", arch.WallRatio(), Ratio, "Eq. 5")
	w.step("Wall coefficient as published", "K_w = 1.16·{h}", arch.Published(), Ratio, "Eq. 13")
	mean := "mean = {Kp} − ({Kp} − 1)·sin({α})/asinh(tan({α}))"
	if f.PassiveInclination().Sin() == 0 {
		mean = "mean = 1"
	}
	w.step("Mean of σv/σ3 over the arch", mean, arch.MeanVertical(), Ratio, "")
	w.step("Wall coefficient by equilibrium", "K_eq = {h}/{mean}", arch.Equilibrium(), Ratio, "erratum C3")
	w.step("Pressure at the base", "σh = {K_w}·({γ}·{H} + {q})", c.basePressure(), Stress, "Figure 6")
	w.step("Thrust", "P = {K_w}·{H}·({γ}·{H}/2 + {q})", c.fill.Thrust(arch.Published()), LineForce, "")
	w.coulombPassive(f)
	if !math.IsNaN(c.coulomb) {
		w.step("Reduction from Coulomb", "reduction = 1 − {K_w}/{KpC}", c.reduction(), Ratio, "")
	}
	at := c.atProbe()
	w.step("Slope of the arch at the probe", "ψ = atan(sinh({ξ}/{a}))", at.Inclination.Degrees(), Angle, "Eq. 10")
	w.step("σh/σ3 there", "hξ = sin²({ψ}) + {Kp}·cos²({ψ})", at.Stress.X, Ratio, "Eq. 3")
	w.step("σv/σ3 there", "vξ = {Kp}·sin²({ψ}) + cos²({ψ})", at.Stress.Z, Ratio, "Eq. 4")
	w.assume(
		"The soil is dry, uniform and without cohesion, in plane strain, with a level surface.",
		"Two rough vertical walls push on it until it is everywhere at passive failure.",
		"σ1 follows a catenary, and σ1 and σ3 keep their size along it.",
		"The arch that is drawn depends on φ alone. δ enters only the wall pressure.",
		"The mean vertical stress is geostatic, so the pressure grows linearly with depth.",
	)
}

// archesFigure puts alternate members of the family on each side of the axis, as the paper's Figure 4 does.
func (c *catenaryCase) archesFigure() Figure {
	half := c.get(width) / 2
	shape := func(degrees float64, over span) []Point {
		arch := inside(physics.NewCatenary(c.with(phi, degrees).friction(), 2*half))
		return curve(span{over.lo * half, over.hi * half}, func(x float64) float64 { return inside(arch.Arch(x / half)).Drop })
	}
	f := Figure{
		X: axis("x", Length, -half, half), Y: axis("drop below the crown", Length, 0, shape(0, span{0, 1})[samples].Y),
		pick: func(s Scenario, at Point) Scenario { return s.place(archAcross, at.X/half) },
	}
	f.Y.Down = true
	f.add(line("φ = 0° to 40°", outlinePen))
	for i := range 5 {
		side, tagAt := span{-1, 0}, 0.0
		if i%2 == 1 {
			side, tagAt = span{0, 1}, 1
		}
		f.add(line("", outlinePen, shape(float64(10*i), side)...).tagged(fmt.Sprintf("%d°", 10*i), tagAt))
	}
	f.add(subject("φ = "+c.units.show(c.get(phi), Angle), currentPen, shape(c.get(phi), span{-1, 1})...),
		probe(Point{c.get(archAcross) * half, c.atProbe().Drop}))
	return f
}

func (c *catenaryCase) stressesFigure() Figure {
	f := c.archStresses(func(xi float64) physics.Stress { return inside(c.arch.Arch(xi)).Stress }, archAcross, "σh/σ3", "σv/σ3")
	f.Y = axis("stress/σ3", Ratio, 1, max(2, c.friction.RankinePassive()))
	return f
}

func (c *catenaryCase) pressureFigure() Figure {
	h, base := c.fill.Height, c.fill.Geostatic(c.fill.Height)
	// Coulomb's line runs off to infinity at its pole, so it may leave the frame.
	reach := max(c.arch.Published(), c.friction.RankinePassive())
	if !math.IsNaN(c.coulomb) {
		reach = max(reach, min(c.coulomb, 3.5*c.friction.RankinePassive()))
	}
	f := Figure{Form: Curves, X: axis("σh", Stress, 0, reach*base, "sigma_h"), Y: depthAxis(h, "height")}
	f.add(line("Coulomb", fourthPen, straightPressure(c.fill, c.coulomb)...), line("Rankine", thirdPen, straightPressure(c.fill, c.friction.RankinePassive())...),
		subject("by equilibrium", secondPen, straightPressure(c.fill, c.arch.Equilibrium())...), subject("as published", currentPen, straightPressure(c.fill, c.arch.Published())...),
		now("base", Point{c.basePressure(), h}))
	return f
}

func (c *catenaryCase) mohrFigure() Figure {
	return mohr{stress: c.atProbe().Stress, friction: c.friction, wall: true, symbol: "σ", per: "/σ3", units: c.units}.figure()
}
