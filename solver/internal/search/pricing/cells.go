package pricing

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// dayTables price the shifts of one day. Slots count from the day's first. A row has a cost for each slot in which
// something may start, so that one step of the dynamic program takes all starts at once.
type dayTables struct {
	day, from, slots int
	stride           int // from one row to the next
	work             problem.Lengths
	hasPins          bool

	// What a slot of break costs is taken off each slot of work, and charged from a shift's start to its end.
	startCosts, endCosts []float64
	lengthCosts          []float64 // by paid ticks
	cells                []float64 // job, then closer × slot
	sums                 []float64 // the same: the cells before each slot, without those that are barred
	tapers               [][]Taper // by job
	wholeJobs            []wholeJob
	favourite            favourite

	blockTables
	optionTables
}

func (t *dayTables) row(table []float64, row int) []float64 { return table[row*t.stride:][:t.stride] }

// priceDay fills the tables for a stretch of a day, as far as its blocks.
func (pr *Pricer) priceDay(day, from, to int, rewards *Rewards) *dayTables {
	t := &pr.days[day]
	t.day, t.from, t.slots, t.stride = day, from, to-from, to-from+1
	t.work, t.hasPins = pr.who.Days[day].Work, pr.who.PinsBetween(from, to) > 0
	t.favourite = rewards.favouriteOn(day)
	pr.breakRewards = earnings(pr.breakRewards, t, rewards.Breaks)
	pr.priceEdges(t, rewards)
	pr.priceLengths(t, rewards)
	pr.priceCells(t, rewards)
	pr.findTapers(t, rewards)
	pr.priceBlocks(t)
	return t
}

// earnings returns what a reward, which may be nil, pays in each slot. It uses an old slice's memory.
func earnings(old []float64, t *dayTables, reward func(from int, into []float64)) []float64 {
	earned := resized(old, t.slots)
	clear(earned)
	if reward != nil {
		reward(t.from, earned)
	}
	return earned
}

func (pr *Pricer) priceEdges(t *dayTables, rewards *Rewards) {
	d, earned := &pr.who.Days[t.day], 0.0
	t.startCosts, t.endCosts = filled(t.startCosts, t.stride), filled(t.endCosts, t.stride)
	for i, reward := range pr.breakRewards {
		slot := t.from + i
		if d.CanStart(slot) {
			t.startCosts[i] = d.StartCost(slot) + rewards.StartCost.of(t.day, slot) + earned
		}
		earned += reward
		t.endCosts[i+1] = d.EndCost(slot+1) + rewards.EndCost.of(t.day, slot+1) - earned
	}
}

func (pr *Pricer) priceLengths(t *dayTables, rewards *Rewards) {
	t.lengthCosts = resized(t.lengthCosts, pr.who.MostPaid()+1)
	for paid := pr.who.PaidFor(t.work.Min, 0); paid < len(t.lengthCosts); paid++ {
		t.lengthCosts[paid] = rewards.LengthCost.of(t.day, paid) - rewards.Paid*float64(paid)
	}
}

func (pr *Pricer) priceCells(t *dayTables, rewards *Rewards) {
	who, d, rows := pr.who, &pr.who.Days[t.day], len(pr.jobs)+len(pr.closers)
	pr.slotCosts = earnings(pr.slotCosts, t, rewards.Work)
	for i, reward := range pr.slotCosts {
		slot := t.from + i
		pr.slotCosts[i] = d.Dislike(slot, slot+1) + pr.breakRewards[i] - reward
		if !who.IsFree(slot) {
			pr.slotCosts[i] = inf
		}
	}
	t.cells, t.sums = resized(t.cells, rows*t.stride), resized(t.sums, rows*t.stride)
	pr.debts = resized(pr.debts, rows*t.stride)
	for row, j := range pr.jobs {
		pr.priceActivity(t, row, j.activity, rewards)
	}
	for i, closer := range pr.closers {
		pr.priceActivity(t, len(pr.jobs)+i, closer, rewards)
	}
}

func (pr *Pricer) priceActivity(t *dayTables, row, activity int, rewards *Rewards) {
	cells := t.row(t.cells, row)[:t.slots]
	rewards.Slots(activity, t.from, cells)
	if t.hasPins {
		for i := range cells {
			if pr.who.IsPinnedElsewhere(t.from+i, activity) {
				cells[i] = -inf
			}
		}
	}
	sums, debts, slotCosts := t.row(t.sums, row), t.row(pr.debts, row)[:len(cells)], pr.slotCosts[:len(cells)]
	sum, rate := 0.0, pr.who.Rate[activity]
	for i, reward := range cells {
		cost := rate + slotCosts[i] - reward
		cells[i], sums[i], debts[i] = cost, sum, -sum
		if cost < inf {
			sum += cost
		}
	}
	sums[t.slots] = sum
}
