package table

import (
	"strings"

	"soilarch/model"
)

// A ratio is a column like H/B or σv/(γH): one quantity over a product of parameters, with no dimension left.
type ratio struct {
	top    column
	bottom []*model.Param
	// inverted is set where the table gives the top too, so that the ratio gives the one parameter at the bottom.
	inverted bool
}

func (t *Table) readRatio(name string) *ratio {
	above, below, _ := strings.Cut(name, "/")
	r := &ratio{top: t.named(strings.Trim(above, "() "))}
	below = strings.NewReplacer("(", "", ")", "", "*", "", "·", "", "×", "", " ", "", "²", "2", "^", "").Replace(below)
	if r.bottom = t.factors(below, 4); !r.top.numeric() || r.bottom == nil {
		return nil
	}
	var powers [3]int
	for _, p := range r.bottom {
		for i, power := range p.Quantity.Powers() {
			powers[i] += power
		}
	}
	if powers != r.quantity(t.base).Powers() || powers == [3]int{} {
		return nil
	}
	return r
}

// factors reads a product like "γH" or "gammaH2" as at most so many parameters, or returns nil.
func (t *Table) factors(product string, most int) []*model.Param {
	for n := len(product); n > 0 && most > 0; n-- {
		p := t.named(product[:n]).param
		if p == nil || p.Kind != model.Number {
			continue
		}
		list := []*model.Param{p}
		rest, squared := strings.CutPrefix(product[n:], "2")
		if squared {
			list = append(list, p)
		}
		if others := t.factors(rest, most-1); rest == "" || others != nil {
			return append(list, others...)
		}
	}
	return nil
}

func (r *ratio) quantity(s model.Scenario) model.Quantity {
	if r.top.param != nil {
		return r.top.param.Quantity
	}
	return r.top.output.Quantity(s)
}

// gives returns the quantity that the ratio settles.
func (r *ratio) gives() column {
	if r.inverted {
		return column{param: r.bottom[0]}
	}
	return r.top
}

// resolve returns that quantity's value in the units of s, given a cell.
func (r *ratio) resolve(s model.Scenario, cell string) (float64, error) {
	v, err := model.SI.Parse(cell, model.Ratio)
	if r.inverted {
		top, _ := s.Value(r.top.param)
		return top / v, err
	}
	for _, p := range r.bottom { // both systems are coherent, so the product needs no factor
		factor, _ := s.Value(p)
		v *= factor
	}
	return v, err
}
