package model

import (
	"strings"

	"soilarch/physics"
)

// Working shows where an evaluation's numbers come from.
type Working struct {
	Steps       []Step
	Assumptions []string
}

// A Step is one line of a hand calculation.
type Step struct {
	Title    string
	Symbol   string
	Equation string  // the right-hand side
	Numbers  string  // the same with the numbers put in
	Value    float64 // if Defined
	Defined  bool
	Result   string // the value with its unit
	Source   string // such as "Eq. 14"
}

// Working returns the steps that lead to the results. Their values come from package physics.
func (e Evaluation) Working() Working {
	w := &sheet{units: e.Scenario.units, numbers: map[string]string{}}
	for _, p := range e.Scenario.Form() {
		if p.Kind == Number && !p.inLayer {
			w.let(p.Symbol, e.Scenario.get(p), p.Quantity)
		}
	}
	e.analysis.work(w)
	return w.Working
}

// A sheet collects the working. In a formula, "{x}" stands for an input or an earlier
// step, and "·" for a product.
type sheet struct {
	Working
	units   System
	numbers map[string]string
}

const workingDigits = 5

func (w *sheet) let(symbol string, v float64, q Quantity) {
	number := Short(w.units.fromSI(v, q), workingDigits)
	if q == Angle {
		number += "°"
	}
	if v < 0 {
		number = "(" + number + ")"
	}
	w.numbers[symbol] = number
}

// step adds a formula of the form "symbol = right-hand side", whose value v is in SI.
func (w *sheet) step(title, formula string, v float64, q Quantity, source string) {
	symbol, right, _ := strings.Cut(formula, " = ")
	var equation, numbers strings.Builder
	for right != "" {
		var plain, name string
		plain, right, _ = strings.Cut(right, "{")
		name, right, _ = strings.Cut(right, "}")
		equation.WriteString(plain + name)
		numbers.WriteString(strings.ReplaceAll(plain, "·", " × ") + w.numbers[name])
	}
	s := Step{Title: title, Symbol: symbol, Equation: equation.String(), Numbers: numbers.String(), Source: source, Result: "undefined"}
	if finite(v) {
		s.Value, s.Defined = w.units.fromSI(v, q), true
		s.Result = w.units.Format(s.Value, q, workingDigits)
		w.let(symbol, v, q)
	}
	w.Steps = append(w.Steps, s)
}

// Heading returns the title with the source.
func (s Step) Heading() string {
	if s.Source == "" {
		return s.Title
	}
	return s.Title + " [" + s.Source + "]"
}

// Lines returns the step's equation, its numbers and its result, less any that repeats the one before.
func (s Step) Lines() []string {
	lines := []string{s.Equation}
	if s.Numbers != s.Equation && !strings.HasPrefix(s.Result+" ", strings.Trim(s.Numbers, "()")+" ") {
		lines = append(lines, s.Numbers)
	}
	if s.Result != s.Equation {
		lines = append(lines, s.Result)
	}
	return lines
}

func (w *sheet) assume(assumptions ...string) { w.Assumptions = append(w.Assumptions, assumptions...) }

func (w *sheet) passive(f physics.Friction, symbol string) {
	w.step("Ratio σ1/σ3 at failure", symbol+" = tan²(45° + {φ}/2)", f.RankinePassive(), Ratio, "Rankine")
}

func (w *sheet) active(f physics.Friction) {
	w.step("Active coefficient", "Ka = tan²(45° − {φ}/2)", f.RankineActive(), Ratio, "Rankine")
}

func (w *sheet) omega(f physics.Friction) {
	formula := "ω = asin(sin({δ})/sin({φ}))"
	if f.Delta() == f.Phi() {
		formula = "ω = 90°"
	}
	w.step("Where δ's line cuts Mohr's circle (90° at δ = φ)", formula, f.Omega().Degrees(), Angle, "")
}

func (w *sheet) coulombActive(f physics.Friction) {
	w.step("Active coefficient of a sliding wedge", "KaC = cos²({φ})/(cos({δ})·(1 + √(sin({φ} + {δ})·sin({φ})/cos({δ})))²)", f.CoulombActive(), Ratio, "Coulomb")
}

func (w *sheet) coulombPassive(f physics.Friction) {
	w.step("Passive coefficient of a sliding wedge", "KpC = cos²({φ})/(cos({δ})·(1 − √(sin({φ} + {δ})·sin({φ})/cos({δ})))²)", orUndefined(f.CoulombPassive()), Ratio, "Coulomb")
}

// principal adds Mohr's circle of s, whose components are on the sheet as x, z and τ.
func (w *sheet) principal(s physics.Stress, x, z string) {
	w.step("Centre of Mohr's circle at the probe", "p = ({"+x+"} + {"+z+"})/2", s.Centre(), Stress, "")
	w.step("Its radius", "R = √((({"+x+"} − {"+z+"})/2)² + {τ}²)", radius(s), Stress, "")
	w.step("Major principal stress", "σ1 = {p} + {R}", s.Major(), Stress, "")
	w.step("Minor principal stress", "σ3 = {p} − {R}", s.Minor(), Stress, "")
}
