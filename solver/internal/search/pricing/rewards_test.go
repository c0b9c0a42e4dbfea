package pricing_test

import (
	"math/rand/v2"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// rewardTable holds a reward of every kind.
type rewardTable struct {
	p          *problem.Problem
	work       [][]float64  // by activity and slot
	breaks     []float64    // by slot
	paid       float64      // for a slot
	charged    bool         // for starts, ends and lengths
	favourites problem.Week // which cost less; may be nil
}

func randomRewards(p *problem.Problem, random *rand.Rand) (table rewardTable) {
	table.p = p
	bySlot := func() []float64 {
		row := make([]float64, p.Slots)
		for slot := range row {
			row[slot] = 100*random.Float64() - 30
		}
		return row
	}
	for range p.Activities {
		table.work = append(table.work, bySlot())
	}
	if random.IntN(2) == 0 {
		table.breaks, table.paid = bySlot(), 40*random.Float64()-20
	}
	table.charged = random.IntN(2) == 0
	return table
}

func startCost(day, start int) float64 { return float64((day+start)%3*10 - 5) }
func endCost(day, end int) float64     { return float64((day+end)%4*7 - 9) }
func lengthCost(day, paid int) float64 { return float64((day+paid*paid)%50 - 20) }

const favour = 60.0 // what a favourite costs less

func (r rewardTable) of(who *problem.Person) pricing.Rewards {
	rewards := pricing.Rewards{
		Slots: func(activity, from int, into []float64) { copy(into, r.work[activity][from:]) },
		Paid:  r.paid / float64(who.Ticks),
	}
	if r.breaks != nil {
		rewards.Breaks = func(from int, into []float64) { copy(into, r.breaks[from:]) }
	}
	if r.charged {
		rewards.StartCost, rewards.EndCost, rewards.LengthCost = startCost, endCost, lengthCost
	}
	if r.favourites != nil {
		rewards.Favourite = func(day int) (*problem.Shift, float64) {
			return &r.favourites[day], r.costOf(who, day, &r.favourites[day])
		}
	}
	return rewards
}

func (r rewardTable) earnedBy(who *problem.Person, shift *problem.Shift) float64 {
	earned, lastEnd := r.paid*float64(shift.Paid)/float64(who.Ticks), r.p.Slots
	r.p.EachRun(shift, func(activity, from, to int) {
		for slot := lastEnd; slot < from && r.breaks != nil; slot++ {
			earned += r.breaks[slot]
		}
		for _, reward := range r.work[activity][from:to] {
			earned += reward
		}
		lastEnd = to
	})
	return earned
}

// costOf returns the cost of a checked shift, less what it earns.
func (r rewardTable) costOf(who *problem.Person, day int, shift *problem.Shift) float64 {
	if shift.IsOff() {
		return 0
	}
	cost := shift.Cost - r.earnedBy(who, shift)
	if r.charged {
		cost += startCost(day, shift.Start()) + endCost(day, shift.End()) + lengthCost(day, shift.Paid)
	}
	if r.favourites != nil && shift.Equal(&r.favourites[day]) {
		cost -= favour
	}
	return cost
}

func (r rewardTable) net(who *problem.Person, week problem.Week) float64 {
	cost := who.Cost(week)
	for day := range week {
		cost += r.costOf(who, day, &week[day]) - week[day].Cost
	}
	return cost
}
