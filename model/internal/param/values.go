package param

import (
	"slices"

	"soilarch/model/internal/unit"
)

// Values are [Inputs] with the changes that the engine makes. Each returns a new value.
type Values struct{ Inputs }

// WithUnits returns the same values, shown in another system.
func (v Values) WithUnits(u unit.System) Values {
	v.units = u
	return v
}

// Bounded returns the same values with δ bounded by another φ, or by the shared one for nil.
func (v Values) Bounded(strongest func(Inputs) float64) Values {
	if strongest == nil && v.all().strongest == nil {
		return v
	}
	return Values{v.changed(func(s *stored) { s.strongest = strongest })}
}

// Equal reports whether every parameter has the same value in both.
func (v Values) Equal(other Values) bool {
	a, b := v.all(), other.all()
	return a.given.equal(b.given) && len(a.lists) == len(b.lists) && !slices.ContainsFunc(a.lists, func(l filledList) bool {
		return !slices.EqualFunc(l.items, other.items(l.list), settings.equal)
	})
}

// Store sets a value, and makes the choices that its parameter needs.
func (v Values) Store(s Setting) Values {
	at, p := v.locate(s.Param)
	s.Param = p
	if p.list == nil {
		at = at.changed(func(all *stored) { all.given = all.given.with(s) })
	} else if items := slices.Clone(at.items(p.list)); len(items) > 0 {
		i := at.Selected(p.list)
		items[i] = items[i].with(s)
		at = at.withItems(p.list, items)
	}
	for _, need := range p.rules.Needs {
		if at.Choice(need.param) != need.choice {
			at = at.With(need.param, float64(slices.Index(need.param.Choices, need.choice)))
		}
	}
	v.stored = at.stored
	return v
}

// Select selects item i of a list, or the nearest one that there is.
func (v Values) Select(list *Param, i int) Values { return Values{v.Item(list, i)} }

// Focus returns the field of the form that edits p. For a numbered field it selects that item.
func (v Values) Focus(p *Param) (Values, *Param) {
	in, p := v.locate(p)
	return Values{in}, p
}

// Clear empties a list.
func (v Values) Clear(list *Param) Values { return Values{v.withItems(list, nil)}.Select(list, 0) }

// Append adds an item of defaults to a list, and selects it.
func (v Values) Append(list *Param) Values {
	return Values{v.withItems(list, append(slices.Clone(v.items(list)), nil))}.Select(list, v.Count(list))
}

// Duplicate inserts a copy of the selected item below it, and selects the copy.
func (v Values) Duplicate(list *Param) Values {
	items, i := slices.Clone(v.Filled(list).items(list)), v.Selected(list)
	return Values{v.withItems(list, slices.Insert(items, i+1, items[i]))}.Select(list, i+1)
}

// Remove takes the selected item out of a list that has one.
func (v Values) Remove(list *Param) Values {
	i := v.Selected(list)
	return Values{v.withItems(list, slices.Delete(slices.Clone(v.items(list)), i, i+1))}.Select(list, i)
}
