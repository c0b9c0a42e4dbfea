package mend

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// quote is a branch with a price on each row, at which each person can be planned alone.
type quote struct {
	*Mender
	branch *branch
	prices []float64
}

// extra returns what a shift costs beyond its own cost: its surcharge, less what it earns.
func (q quote) extra(id, day int, shift *problem.Shift) float64 {
	cost := q.surcharge(q.branch, id, day, shift)
	q.p.EachTerm(&q.p.People[id], shift, func(row int, amount float64) { cost -= q.prices[row] * amount })
	return cost
}

// net returns the cost of a week at the prices.
func (q quote) net(id int, week problem.Week) float64 {
	cost := q.p.People[id].Cost(week)
	for day := range week {
		cost += q.extra(id, day, &week[day])
	}
	return cost
}

// rewards put the price of change into the dynamic program. A day off must be free there, so
// the price of one is taken off that day's shifts, and the sum of those is returned beside them.
func (q quote) rewards(id int) (rewards pricing.Rewards, daysOff float64) {
	var kept, change [roster.MaxDays]float64
	known := q.terms.Anchor[id]
	for day := range known {
		dayOff := q.surcharge(q.branch, id, day, &problem.Shift{})
		kept[day], change[day] = known[day].Cost+q.extra(id, day, &known[day])-dayOff, q.priceOfChange(q.branch, id, day)-dayOff
		daysOff += dayOff
	}
	rewards = pricing.AtPrices(q.p, &q.p.People[id], q.prices)
	rewards.StartCost = func(day, _ int) float64 { return change[day] }
	rewards.Favourite = func(day int) (*problem.Shift, float64) { return &known[day], kept[day] }
	atPrices := rewards.Slots
	rewards.Slots = func(activity, from int, into []float64) {
		atPrices(activity, from, into)
		for _, choice := range q.branch.cells {
			if choice.person == id && choice.activity == activity && from <= choice.slot && choice.slot < from+len(into) {
				into[choice.slot-from] -= q.fineFor(choice)
			}
		}
	}
	return rewards, daysOff
}

// bestWeek returns a cheap legal week for a person.
func (q quote) bestWeek(id int) problem.Week {
	anchor, week := q.terms.Anchor[id], make(problem.Week, q.p.Days)
	rewards, _ := q.rewards(id)
	if !q.pricer.Week(&q.p.People[id], rewards, week) {
		return anchor
	}
	return week
}

// least returns a cost at the prices that no legal week of a person undercuts.
func (q quote) least(id int) float64 {
	rewards, daysOff := q.rewards(id)
	return q.pricer.Least(&q.p.People[id], rewards) + daysOff
}

// bound returns the least total of any repair in the branch, if each person's weeks cost at least so much at the prices.
func (q quote) bound(least func(id int) float64) float64 {
	total, fixed := 0.0, q.p.Amounts(q.terms.Anchor)
	var gains []float64 // of those who have yet to be paid for
	for id, week := range q.terms.Anchor {
		total += q.advance(q.branch, id)
		if !slices.Contains(q.branch.people, id) {
			total += q.p.People[id].Cost(week) + q.surchargeOfWeek(q.branch, id, week)
			continue
		}
		q.eachTerm(id, week, func(row int, amount float64) { fixed[row] -= amount })
		if q.isPaidFor(q.branch, id) {
			total += least(id)
			continue
		}
		kept := q.net(id, week)
		total, gains = total+kept, append(gains, kept-least(id))
	}
	for id := range q.p.Rows {
		total += q.p.Rows[id].LeastCost(fixed[id], q.prices[id])
	}
	return total + q.leastOfPeople(gains)
}

// leastOfPeople returns the least that people's prices less their gains can come to.
func (q quote) leastOfPeople(gains []float64) float64 {
	slices.Sort(gains)
	told, gained := len(q.branch.told), 0.0
	least := q.terms.priceOfPeople(told)
	for _, gain := range slices.Backward(gains) {
		told, gained = told+1, gained+gain
		least = min(least, q.terms.priceOfPeople(told)-gained)
	}
	return least
}
