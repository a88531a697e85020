package soil

import (
	"soilarch/model/internal/figure"
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/param"
	"soilarch/model/internal/unit"
)

// DepthRules are those of a probe's depth, which starts at the given fraction of H.
func DepthRules(initial float64) param.Rules {
	return param.Rules{
		Initial: initial, Allowed: numeric.Range(-1e6, 1e6), Follows: param.Following(param.Height, "H"),
		Bounds: func(in param.Inputs) numeric.Span { return numeric.Range(0, in.Get(param.Height)) }, BoundsBy: "in the soil, 0 to H",
	}
}

// ProbeDepth declares a probe's depth.
func ProbeDepth(help string, r param.Rules) *param.Param {
	r.Also = []string{"depth"}
	return param.New(param.Param{Key: "z", Symbol: "z", Name: "depth", Group: param.Probe, Quantity: unit.Length, Help: help}, r)
}

// ProbeOnArch declares a probe's place across an arch.
func ProbeOnArch(initial float64) *param.Param {
	return param.New(param.Param{
		Key: "xi", Symbol: "ξ", Name: "across", Group: param.Probe,
		Help: "Place of the probe on the arch, x/(B/2): 0 on the axis, ±1 at the sides.",
	}, param.Rules{Initial: initial, Allowed: numeric.Range(-1, 1), Step: 0.1, ViewOnly: true})
}

// PickDepth lets a click set a probe's depth from the y axis.
func PickDepth(f *figure.Figure, depth *param.Param) {
	f.OnPick(func(at figure.Point) []figure.Move { return []figure.Move{figure.Set(depth.Key, at.Y)} })
}

// PickAcross lets a click set a probe's place from the x axis, times a scale.
func PickAcross(f *figure.Figure, across *param.Param, scale float64) {
	f.OnPick(func(at figure.Point) []figure.Move { return []figure.Move{figure.Set(across.Key, at.X*scale)} })
}

// PickBoth is [PickDepth] and then [PickAcross].
func PickBoth(f *figure.Figure, depth, across *param.Param, scale float64) {
	f.OnPick(func(at figure.Point) []figure.Move {
		return []figure.Move{figure.Set(depth.Key, at.Y), figure.Set(across.Key, at.X*scale)}
	})
}
