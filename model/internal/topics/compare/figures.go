package compare

import (
	"fmt"
	"math"
	"strings"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

// keys returns the results that a chart shows, with or without the large ones.
func keys(large bool) []string {
	var list []string
	for _, k := range coefficients {
		if large || !k.large {
			list = append(list, k.key)
		}
	}
	return list
}

// chart draws the coefficients against φ, with δ as it is set: fixed, or following φ.
func (c *compareCase) chart(y figure.Axis) figure.Figure {
	f := figure.Figure{X: soil.PhiAxis(), Y: y, Caption: soil.DeltaName(c.Inputs)}
	frictions := map[float64]physics.Friction{}
	for _, p := range figure.Curve(soil.Phis, math.Abs) {
		if friction, err := soil.Friction(c.With(param.Phi, p.X)); err == nil {
			frictions[p.X] = friction
		}
	}
	curve := func(k coefficient) []figure.Point {
		return figure.Curve(soil.Phis, func(phi float64) float64 {
			if friction, ok := frictions[phi]; ok {
				return k.k(friction)
			}
			return math.NaN()
		})
	}
	chosen := coefficients[int(c.Get(front))]
	for _, k := range coefficients {
		switch {
		case k.key == chosen.key || !y.Log && k.large || strings.HasSuffix(k.key, "_eurocode"): // which would hide behind the exact
		case k.exact():
			f.Add(figure.NamedAt(0.55, figure.Line(k.label, soil.ExactPen, curve(k)...)))
		default:
			f.Add(figure.NamedAt(0.9, figure.Line(k.label, figure.FaintPen, curve(k)...)))
		}
	}
	f.Add(figure.NamedAt(0.5, figure.Subject(chosen.label, figure.CurrentPen, curve(chosen)...)), figure.Now("now", figure.At(c.Get(param.Phi), chosen.k(c.friction))))
	return f
}

func (c *compareCase) allFigure() figure.Figure {
	y := figure.FixedAxis("K", unit.Ratio, 0.07, 20, keys(true)...)
	y.Log = true
	return c.chart(y)
}

func (c *compareCase) activeFigure() figure.Figure {
	return c.chart(figure.FixedAxis("K", unit.Ratio, 0, 1.06, keys(false)...))
}

func (c *compareCase) tableFigure() figure.Figure {
	f := figure.Figure{Form: figure.Listing, Caption: fmt.Sprintf("at φ = %v and δ = %v", c.friction.Phi(), c.friction.Delta())}
	f.Rows = [][]string{{"", "K", "applies to"}}
	for _, k := range coefficients {
		value := "none"
		if v := k.k(c.friction); numeric.Finite(v) {
			value = unit.Rounded(v)
		}
		f.Rows = append(f.Rows, []string{k.label, value, k.applies})
	}
	return f
}
