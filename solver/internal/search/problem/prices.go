package problem

// Prices say what a slot of work is worth at the margin. They are Lagrange multipliers.
type Prices struct {
	Needs []float64
	Hours []float64 // by person: below zero where their limit binds, above where their guarantee does
}

// TypicalPrice returns the mean cost of an uncovered slot, or Unit if that is more.
func (p *Problem) TypicalPrice() float64 {
	cost, slots := 0.0, 0.0
	for _, n := range p.Needs {
		cost, slots = cost+n.Price*max(0, n.Want), slots+max(0, n.Want)
	}
	return max(cost/max(1, slots), p.Unit())
}
