package compare

import (
	"fmt"
	"strconv"

	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/soil"
	"soilarch/model/internal/unit"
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
	f := figure.Figure{Form: figure.Curves, X: soil.PhiAxis(), Y: y, Caption: soil.DeltaName(c.Inputs)}
	f.Add(figure.Line("now", figure.GuidePen, figure.At(c.Get(param.Phi), y.Min), figure.At(c.Get(param.Phi), y.Max)))
	for i, k := range coefficients {
		if k.large && !y.Log {
			continue
		}
		points := figure.Curve(soil.Phis, func(phi float64) float64 { return soil.ForFriction(c.With(param.Phi, phi), k.k) })
		hue := [...]figure.Hue{figure.Blue, figure.Green, figure.Blue, figure.Gold, figure.Orange, figure.Orange, figure.Green, figure.Purple, figure.Purple}[i]
		stroke := [...]figure.Stroke{figure.Solid, figure.Solid, figure.Solid, figure.Solid, figure.Dashed, figure.Dashed, figure.Dotted, figure.Solid, figure.Dotted}[i]
		f.Add(figure.Tagged(figure.Subject(k.label, figure.Pen{Stroke: stroke, Hue: hue}, points...), strconv.Itoa(i+1), 0.5+0.11*float64(i%5)))
	}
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
