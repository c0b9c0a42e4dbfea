package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// Anchor puts a price on each shift that differs from a plan.
type Anchor struct {
	Plan  problem.Plan
	Price float64
}

func (a *Anchor) shiftCost(id, day int, shift *problem.Shift) float64 {
	if shift.Equal(&a.Plan[id][day]) {
		return 0
	}
	return a.Price
}

// Cost returns the price of a person's changed shifts. Without an anchor there is none.
func (a *Anchor) Cost(id int, week problem.Week) (cost float64) {
	for day := 0; a != nil && day < len(week); day++ {
		cost += a.shiftCost(id, day, &week[day])
	}
	return cost
}
