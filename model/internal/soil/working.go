package soil

import (
	"soilarch/model/internal/numeric"
	"soilarch/model/internal/sheet"
	"soilarch/model/internal/unit"
	"soilarch/physics"
)

// Formulas that more than one topic shows.
const (
	KrynineFormula = "cos²({φ})/(1 + sin²({φ}))"
	HandyFormula   = "1.06·(cos²(45° + {φ}/2) + sin²(45° + {φ}/2)/{N})"
	AverageFormula = "K_ave = 3·({N}·cos²({θ}) + sin²({θ}))/(3 + ({N} − 1)·sin²({θ}))"
)

// WorkPassive adds Rankine's Kp under the given symbol.
func WorkPassive(w *sheet.Sheet, f physics.Friction, symbol string) {
	w.Step("Ratio σ1/σ3 at failure", symbol+" = tan²(45° + {φ}/2)", f.RankinePassive(), unit.Ratio, "Rankine")
}

// WorkActive adds Rankine's Ka.
func WorkActive(w *sheet.Sheet, f physics.Friction) {
	w.Step("Active coefficient", "Ka = tan²(45° − {φ}/2)", f.RankineActive(), unit.Ratio, "Rankine")
}

// WorkOmega adds ω.
func WorkOmega(w *sheet.Sheet, f physics.Friction) {
	formula := "ω = asin(sin({δ})/sin({φ}))"
	if f.Delta() == f.Phi() {
		formula = "ω = 90°"
	}
	w.Step("Where δ's line cuts Mohr's circle (90° at δ = φ)", formula, f.Omega().Degrees(), unit.Angle, "")
}

// WorkCoulombActive adds Coulomb's Ka.
func WorkCoulombActive(w *sheet.Sheet, f physics.Friction) {
	w.Step("Active coefficient of a sliding wedge", "KaC = cos²({φ})/(cos({δ})·(1 + √(sin({φ} + {δ})·sin({φ})/cos({δ})))²)", f.CoulombActive(), unit.Ratio, "Coulomb")
}

// WorkCoulombPassive adds Coulomb's Kp.
func WorkCoulombPassive(w *sheet.Sheet, f physics.Friction) {
	w.Step("Passive coefficient of a sliding wedge", "KpC = cos²({φ})/(cos({δ})·(1 − √(sin({φ} + {δ})·sin({φ})/cos({δ})))²)", numeric.OrNaN(f.CoulombPassive()), unit.Ratio, "Coulomb")
}

// WorkPrincipal adds Mohr's circle of s, whose components are on the sheet as x, z and τ.
func WorkPrincipal(w *sheet.Sheet, s physics.Stress, x, z string) {
	w.Step("Centre of Mohr's circle at the probe", "p = ({"+x+"} + {"+z+"})/2", s.Centre(), unit.Stress, "")
	w.Step("Its radius", "R = √((({"+x+"} − {"+z+"})/2)² + {τ}²)", radius(s), unit.Stress, "")
	w.Step("Major principal stress", "σ1 = {p} + {R}", s.Major(), unit.Stress, "")
	w.Step("Minor principal stress", "σ3 = {p} − {R}", s.Minor(), unit.Stress, "")
}
