package bound

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// addShift puts a shift in a mix without weight, unless it is there, and returns its atom. The cuts count its pieces, which may cost extra.
func (pr *Prover) addShift(m *mix, shift *problem.Shift, pieces []problem.Stint, extra float64) *atom {
	for i := range m.atoms {
		if m.atoms[i].shift.Equal(shift) && slices.Equal(m.atoms[i].pieces, pieces) {
			return &m.atoms[i]
		}
	}
	who, a := &pr.p.People[m.person], m.grow()
	a.shift.Set(shift)
	a.pieces, a.cost = append(a.pieces[:0], pieces...), shift.Cost+extra
	add := func(row int, amount float64) {
		if pr.scratch[row] == 0 {
			a.work = append(a.work, portion{row: int32(row)})
		}
		pr.scratch[row] += amount
	}
	pr.p.EachTerm(who, shift, add)
	pr.cuts.EachTerm(pieces, add)
	for i, part := range a.work {
		a.work[i].amount, pr.scratch[part.row] = float32(pr.scratch[part.row]), 0
	}
	if !shift.IsOff() {
		pr.links[m.person].eachOfShift(who, m.day, shift, func(part portion) { a.work = append(a.work, part) })
	}
	return a
}

// addBestShift adds the day's cheapest shift at the current prices to a mix.
func (pr *Prover) addBestShift(m *mix) {
	who, l := &pr.p.People[m.person], &pr.links[m.person]
	known, hoursPrice := pr.answers[m.person][m.day], pr.prices[l.hours]+pr.prices[l.room]
	rewards := known.forSlots(pr.cuts.AtPrices(pr.p, who, pr.prices))
	rewards.LengthCost = func(_, paid int) float64 { return -hoursPrice*float64(paid) - known.forPaid(paid) }
	rewards.StartCost = func(day, start int) (cost float64) {
		cost = -known.forStart(start)
		l.eachAtStart(day, start, func(part portion) { cost -= part.worth(pr.prices) })
		return cost
	}
	rewards.EndCost = func(day, end int) (cost float64) {
		l.eachAtRest(day, who.RestedAfter(end), func(part portion) { cost -= part.worth(pr.prices) })
		return cost
	}
	request := pricing.Request{Person: who, Day: m.day, To: pr.p.Slots, Pins: m.pins, Rewards: rewards}
	if pr.pricer.Cheapest(request, &pr.shift) && pr.p.Check(who, m.day, &pr.shift) && known.allow(pr.p, &pr.shift) {
		pieces, extra := pr.pricer.Pieces()
		pr.addShift(m, &pr.shift, pieces, extra)
	}
}
