package figure

// Grains are the discs of a simulation, behind a scene's shapes.
type Grains struct {
	Discs  []Disc
	Chains []Chain // those that matter most first, so that a small picture can leave out the rest
}

// A Disc is one grain. A radius is in the unit of the axes.
type Disc struct {
	Point
	Radius   float64
	Material Material
}

// A Chain is a strong contact between two discs.
type Chain struct {
	A, B  int
	Force float64 // from 0 to 1 for the strongest that are told apart
}
