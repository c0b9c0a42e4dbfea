package problem

import "math"

// Unit returns the smallest cost per slot that tells good rosters from poor ones.
// Temperatures and penalties are multiples of it, so they follow the store's costs.
func (p *Problem) Unit() float64 {
	work := p.Store.Costs.Work * p.quarters()
	if work > 0 {
		return work
	}
	unit := math.Inf(1)
	for _, n := range p.Needs() {
		if n.Crowding > 0 {
			unit = min(unit, n.Crowding)
		}
		if n.Price > 0 {
			unit = min(unit, n.Price/15)
		}
	}
	if math.IsInf(unit, 1) {
		return 1
	}
	return unit
}

// Settles reports whether a bound proves a cost the least. Prices approach their best without reaching it,
// so where costs have no grain, a thousandth of the Unit is let pass.
func (p *Problem) Settles(bound, cost float64) bool {
	return cost <= bound+Tolerance(cost)+p.Unit()/1000
}

// Grain returns an amount of which every plan's cost is a multiple, or zero.
// A bound can be rounded up to it. It reads all that costSteps can charge, so it needs no word of any one cost.
func (p *Problem) Grain() float64 {
	const exact = 1e-9
	grain := 0.0
	include := func(amounts ...float64) {
		for _, amount := range amounts {
			for !math.IsInf(amount, 0) && math.Abs(amount) > exact {
				grain, amount = math.Abs(amount), math.Remainder(grain, amount)
			}
		}
	}
	for _, row := range p.Rows {
		include(row.Price, row.Price*row.Want, row.Crowding)
	}
	for id := range p.People {
		who := &p.People[id]
		include(who.Rate...)
		include(who.ChangePrice, who.StartPrice, who.DaysPrice, who.idlePrice)
		for paid := range who.MaxWeek + 1 {
			include(who.HoursCost(paid))
		}
		for _, day := range who.Days {
			include(day.dislike...)
			for _, edge := range day.edges {
				include(edge.start, edge.end)
			}
		}
		for _, h := range who.hooks {
			include(h.price)
		}
		for _, term := range who.PaidTerms {
			include(p.Rows[term.Row].Price * term.Weight)
		}
	}
	if grain < p.Unit()/100 {
		return 0
	}
	return grain
}

// RoundUp raises a bound to the next cost that a Grain allows.
func RoundUp(bound, grain float64) float64 {
	if grain == 0 {
		return bound
	}
	return grain * math.Ceil((bound-Tolerance(bound))/grain)
}
