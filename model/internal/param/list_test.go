package param_test

import (
	"testing"

	"soilarch/model/internal/param"
)

func newList() (list, size *param.Param) {
	size = param.New(param.Param{Key: "size"}, param.Rules{Initial: 1})
	implied := func(param.Inputs) []param.Setting { return []param.Setting{{Param: size, Value: 7}} }
	return param.New(param.Param{Key: "item", Kind: param.List}, param.Rules{Items: param.Items{Fields: []*param.Param{size}, Implied: implied}}), size
}

func TestEachListHasValuesOfItsOwn(t *testing.T) {
	a, aSize := newList()
	b, bSize := newList()
	before := param.Values{}.Duplicate(a).Append(b)
	after := before.Store(param.Setting{Param: param.Numbered(aSize, 2), Value: 3})
	got := [...]float64{after.Item(a, 0).Get(aSize), after.Item(a, 1).Get(aSize), after.Get(bSize), before.Item(a, 1).Get(aSize)}
	if got != [...]float64{7, 3, 1, 7} || after.Count(a) != 2 || after.Count(b) != 1 {
		t.Errorf("got %v", got)
	}
	if after.Equal(before) || !after.Clear(a).Remove(b).Equal(param.Values{}) {
		t.Error("lists do not compare by their items")
	}
}
