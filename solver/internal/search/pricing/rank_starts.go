package pricing

import (
	"cmp"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/minplus"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// rankStarts lists the possible usual starts, the most promising first.
// Their bounds leave out rest and pins, and put a price on paid time in place of its limit.
func (pr *Pricer) rankStarts() []usualStart {
	who, price := pr.who, pr.priceOfPaidTime()
	unusual, _ := pr.cheapestByDay(price)
	for day := range unusual {
		unusual[day] += who.StartPrice
	}
	hoursCost, _ := pr.cheapestHours(price)
	pr.starts = pr.starts[:0]
	add := func(slot int, costs *dayCosts) {
		least, _ := pr.week.patterns.cheapest(who, costs)
		pr.starts = append(pr.starts, usualStart{slot, least + hoursCost + who.KeptStartsCost(slot), price, *costs})
	}
	pr.priceStarts(price)
	for slot := range pr.p.PerDay {
		if !pr.someShiftStartsAt(slot) {
			continue
		}
		costs := unusual
		for day := range pr.p.Days {
			costs[day] = min(costs[day], pr.byStart[day*pr.p.PerDay+slot])
		}
		add(slot, &costs)
	}
	for _, slot := range who.KeptStarts {
		if !pr.someShiftStartsAt(slot) {
			add(slot, &unusual)
		}
	}
	if len(pr.starts) == 0 {
		add(problem.None, &unusual)
	}
	slices.SortStableFunc(pr.starts, func(a, b usualStart) int { return cmp.Compare(a.least, b.least) })
	return pr.starts
}

func (pr *Pricer) someShiftStartsAt(timeOfDay int) bool {
	if timeOfDay >= pr.p.PerDay { // a kept start off the grid
		return false
	}
	for day := range pr.p.Days {
		if pr.byStart[day*pr.p.PerDay+timeOfDay] < inf {
			return true
		}
	}
	return false
}

// priceStarts fills byStart, when a paid tick earns a price.
func (pr *Pricer) priceStarts(price float64) {
	pr.byStart = filled(pr.byStart, pr.p.Days*pr.p.PerDay)
	for day := range pr.p.Days {
		t := &pr.days[day]
		for paid, cheapest := range t.byPaid {
			if cheapest < inf {
				starts := pr.who.Days[day].LastStart() - t.from + 1
				minplus.Relax(pr.byStart[t.from:], t.row(t.byStart, paid)[:starts], -price*float64(paid))
			}
		}
	}
}

// priceOfPaidTime returns the reward for a paid tick at which the days want as many as the week's hours do.
// Any price gives true bounds, and this one gives close ones.
func (pr *Pricer) priceOfPaidTime() float64 {
	wantsMore := func(price float64) bool {
		costs, paid := pr.cheapestByDay(price)
		_, days := pr.week.patterns.cheapest(pr.who, &costs)
		_, surplus := pr.cheapestHours(price)
		for day := range paid {
			surplus -= paid[day] * int(days>>day&1)
		}
		return surplus > 0
	}
	const widenings, halvings = 12, 10
	low, high := -1.0, 1.0
	for i := 0; i < widenings && wantsMore(high); i++ {
		low, high = high, 4*high
	}
	for i := 0; i < widenings && !wantsMore(low); i++ {
		low, high = 4*low, low
	}
	for range halvings {
		middle := (low + high) / 2
		if wantsMore(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// cheapestByDay returns the cost and the paid time of each day's cheapest shift, when a paid tick earns a price.
func (pr *Pricer) cheapestByDay(price float64) (costs dayCosts, paid [roster.MaxDays]int) {
	for day := range pr.p.Days {
		costs[day], paid[day] = cheapestAt(pr.days[day].byPaid, price)
	}
	return costs, paid
}

func cheapestAt(byPaid []float64, price float64) (least float64, paid int) {
	least = inf
	for ticks, cost := range byPaid {
		cost -= price * float64(ticks)
		if cost < least {
			least, paid = cost, ticks
		}
	}
	return least, paid
}

// cheapestHours returns the least cost of the week's paid time if each tick is bought at a price, and how much that is.
func (pr *Pricer) cheapestHours(price float64) (least float64, paid int) {
	return cheapestAt(pr.week.hoursCosts, -price)
}
