package model

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"soilarch/model/text"
)

// MaxLayers is the most items that a list holds.
const MaxLayers = 100

const layerSyntax = "thickness=…,gamma=…[,gamma_sat=…], then one of k0=…, nu=… or phi=…[,ocr=…]"

var (
	layerList = &Param{
		Key: "layer", Name: "layer", Group: layerGroup, Kind: List,
		Help: "The layers, from the top. With none, H, γ and φ make one.",
	}
	layerThickness = &Param{
		Key: "thickness", Symbol: "t", Name: "thickness", Group: layerGroup, Quantity: Length, inLayer: true,
		Help:    "Thickness of this layer.",
		initial: 2, allowed: height.allowed, usual: span{0.2, 20}, step: 0.2,
	}
	layerGamma = &Param{
		Key: "gamma", Symbol: "γ", Name: "weight", Group: layerGroup, Quantity: UnitWeight, inLayer: true,
		Help:    "Unit weight of this layer above the water table.",
		initial: gamma.initial, allowed: gamma.allowed, usual: gamma.usual, step: gamma.step,
	}
	layerSaturated = &Param{
		Key: "gamma_sat", Symbol: "γsat", Name: "wet", Group: layerGroup, Quantity: UnitWeight, inLayer: true,
		Help:    "Unit weight of this layer below the water table: at least that of water.",
		initial: 1, allowed: gamma.allowed, usual: gamma.usual, step: gamma.step,
		follows: &leader{[]string{"γ", "gamma"}, func(s Scenario) float64 { return s.stored(layerGamma).value }},
	}
	layerRule = &Param{
		Key: "rule", Name: "K0 from", Group: layerGroup, Kind: Choice, inLayer: true, Choices: []string{"phi", "k0", "nu"},
		Help: "Where K0 comes from: φ and OCR, a given value, or Poisson's ratio.",
	}
	layerK0 = &Param{
		Key: "k0", Symbol: "K0", Name: "at rest", Group: layerGroup, inLayer: true, needs: []selection{{layerRule, "k0"}},
		Help:    "σ'h/σ'v in this layer: about 0.5, or above 1 where stress is locked in.",
		initial: 0.5, allowed: span{0, 20}, usual: span{0, 3}, step: 0.05,
	}
	layerNu = &Param{
		Key: "nu", Symbol: "ν", Name: "Poisson", Group: layerGroup, inLayer: true, needs: []selection{{layerRule, "nu"}},
		Help:    "Poisson's ratio of this layer, which gives K0 = ν/(1 − ν).",
		initial: 0.3, allowed: span{0, 0.5}, step: 0.01,
	}
	layerPhi = &Param{
		Key: "phi", Symbol: "φ", Name: "friction", Group: layerGroup, Quantity: Angle, inLayer: true, needs: []selection{{layerRule, "phi"}},
		Help:    "Friction angle of this layer, which gives K0 = 1 − sin φ.",
		initial: phi.initial, allowed: phi.allowed, step: phi.step,
	}
	layerOCR = &Param{
		Key: "ocr", Symbol: "OCR", Group: layerGroup, inLayer: true, needs: []selection{{layerRule, "phi"}},
		Help:    "Greatest past stress over today's: 1 if the layer was never unloaded.",
		initial: 1, allowed: span{1, 1000}, usual: span{1, 20}, step: 0.5,
	}
	layerFields = []*Param{layerThickness, layerGamma, layerSaturated, layerRule, layerK0, layerNu, layerPhi, layerOCR}
	// layerKeys are the fields that are written down: the rule follows from them.
	layerKeys = slices.DeleteFunc(slices.Clone(layerFields), func(p *Param) bool { return p == layerRule })
)

// Fields returns the parameters that each item of a list has.
func (p *Param) Fields() []*Param {
	if p.Kind != List {
		return nil
	}
	return slices.Clone(layerKeys)
}

func (s Scenario) activeOf(list []*Param) []*Param {
	return slices.DeleteFunc(slices.Clone(list), func(p *Param) bool { return !s.active(p) })
}

func (s Scenario) layerForm() []*Param { return s.activeOf(layerFields) }

// layerValues returns the fields that describe the selected layer.
func (s Scenario) layerValues() []*Param {
	return slices.DeleteFunc(s.activeOf(layerKeys), func(p *Param) bool {
		return (p == layerSaturated || p == layerOCR) && s.isDefault(p)
	})
}

// layerTexts returns each layer as its flag takes it.
func (s Scenario) layerTexts() []string {
	var texts []string
	for s.selected = range s.layers {
		var pairs []string
		for _, p := range s.layerValues() {
			pairs = append(pairs, p.Key+"="+s.Text(p))
		}
		texts = append(texts, strings.Join(pairs, ","))
	}
	return texts
}

func (s Scenario) showLayers() string {
	if len(s.layers) == 0 {
		return "from H γ φ"
	}
	return fmt.Sprintf("%d of %d", s.selected+1, len(s.layers))
}

func (s Scenario) selectLayer(i int) Scenario {
	s.selected = max(min(i, len(s.layers)-1), 0)
	return s
}

func (s Scenario) enterLayerNumber(typed string) (Scenario, error) {
	n, err := strconv.Atoi(strings.TrimSpace(typed))
	if count := max(len(s.layers), 1); err != nil || n < 1 || n > count {
		return s, &InputError{layerList.Key, typed, fmt.Sprintf("must be 1 to %d", count)}
	}
	return s.selectLayer(n - 1), nil
}

// inLayerNumber returns the parameter that addresses p in layer n, counted from 1.
func (p *Param) inLayerNumber(n int) *Param {
	numbered := *p
	numbered.Key, numbered.Symbol = fmt.Sprintf("layer%d.%s", n, p.Key), fmt.Sprintf("layer %d %s", n, p.Symbol)
	numbered.layer, numbered.origin = n, p
	return &numbered
}

// layerParam reads a name like "layer2.k0". It returns nothing for a name of another form.
func (s Scenario) layerParam(name string) (*Param, error) {
	head, field, _ := strings.Cut(fold(name), ".")
	number, isLayer := strings.CutPrefix(head, layerList.Key)
	n, notNumber := strconv.Atoi(number)
	if !s.HasList() || !isLayer || notNumber != nil {
		return nil, nil //nolint:nilerr // Another form of name is no fault here.
	}
	p := findParam(layerKeys, field)
	switch {
	case p == nil:
		return nil, text.Unknown("layer field", field, keys(layerKeys))
	case n < 1 || n > len(s.layers):
		return nil, fmt.Errorf("there is no layer %d: %d are given", n, len(s.layers))
	}
	return p.inLayerNumber(n), nil
}

// HasList reports whether the topic has a list that items can be added to.
func (s Scenario) HasList() bool { return slices.Contains(s.topic.params, layerList) }

// strata returns the layers, or the one that H, γ and φ make.
func (s Scenario) strata() []settings {
	if len(s.layers) > 0 {
		return s.layers
	}
	return []settings{settings(nil).
		with(setting{param: layerThickness, value: s.stored(height).value}).
		with(setting{param: layerGamma, value: s.stored(gamma).value}).
		with(setting{param: layerPhi, value: s.stored(phi).value})}
}

func (s Scenario) withLayers(layers []settings, selected int) Scenario {
	if s.preset != nil && s.preset.sets(layerList) {
		s.preset = nil
	}
	s.layers = layers
	return s.selectLayer(selected)
}

// AddItem inserts a copy of the selected layer below it, and selects the copy.
func (s Scenario) AddItem() (Scenario, error) {
	layers := s.strata()
	if len(layers) >= MaxLayers {
		return s, fmt.Errorf("there can be at most %d layers", MaxLayers)
	}
	return s.withLayers(slices.Insert(slices.Clone(layers), s.selected+1, layers[s.selected]), s.selected+1), nil
}

// RemoveItem removes the selected layer.
func (s Scenario) RemoveItem() (Scenario, error) {
	if len(s.layers) == 0 {
		return s, errors.New("there is no layer to remove")
	}
	return s.withLayers(slices.Delete(slices.Clone(s.layers), s.selected, s.selected+1), s.selected), nil
}

// setLayers reads layers with ";" between them.
func (s Scenario) setLayers(typed string) (Scenario, error) {
	next := s.withLayers(nil, 0)
	for spec := range strings.SplitSeq(typed, ";") {
		var err error
		if next, err = next.appendLayer(splitPairs(spec)); err != nil {
			return s, err
		}
	}
	return next, nil
}

type pair struct{ key, value string }

// splitPairs reads "a=1,b=2,5". A piece without "=" belongs to a number with a decimal comma.
func splitPairs(spec string) []pair {
	var pairs []pair
	for piece := range strings.SplitSeq(strings.TrimRight(spec, ", "), ",") {
		if key, value, found := strings.Cut(piece, "="); found || len(pairs) == 0 {
			pairs = append(pairs, pair{strings.TrimSpace(key), value})
		} else {
			pairs[len(pairs)-1].value += "," + piece
		}
	}
	return pairs
}

func (s Scenario) appendLayer(pairs []pair) (Scenario, error) {
	n := len(s.layers) + 1
	if n > MaxLayers {
		return s, fmt.Errorf("layer %d: there can be at most %d layers", n, MaxLayers)
	}
	next, err := s.withLayers(append(slices.Clone(s.layers), nil), n-1).fillLayer(pairs)
	if err != nil {
		return s, fmt.Errorf("layer %d: %w", n, err)
	}
	return next.selectLayer(0), nil
}

func (s Scenario) fillLayer(pairs []pair) (Scenario, error) {
	var given []*Param
	var rules []string
	for _, kv := range pairs {
		p := findParam(layerKeys, kv.key)
		switch {
		case p == nil:
			return s, text.Unknown("key", kv.key, keys(layerKeys))
		case slices.Contains(given, p):
			return s, fmt.Errorf("%s is given twice", p.Key)
		case slices.Contains(layerRule.Choices, p.Key):
			rules = append(rules, p.Key)
		}
		given = append(given, p)
		var err error
		if s, err = s.Set(p, kv.value); err != nil {
			return s, err
		}
	}
	switch {
	case !slices.Contains(given, layerThickness) || !slices.Contains(given, layerGamma):
		return s, errors.New("needs both thickness and gamma")
	case len(rules) == 0:
		return s, errors.New("needs one K0 rule: k0, nu or phi")
	case len(rules) > 1:
		return s, fmt.Errorf("%s are each a K0 rule: give only one", strings.Join(rules, " and "))
	case slices.Contains(given, layerOCR) && rules[0] != layerPhi.Key:
		return s, fmt.Errorf("ocr goes with phi, not with %s", rules[0])
	}
	return s, nil
}
