package pricing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// startsToPlan is how many usual starts Week tries. Least tries all that could win.
const startsToPlan = 2

// usualStart is a time of day, with a bound on the weeks in which all other starts are charged.
type usualStart struct {
	slot      int // from midnight
	least     float64
	paidPrice float64  // what a paid tick earns in that bound
	shifts    dayCosts // of each day's cheapest shift at that price
}

// dayCosts has the cost of each day's shift.
type dayCosts [roster.MaxDays]float64

// planUsualStart leaves in the tables the cheapest week of the most promising usual starts.
func (pr *Pricer) planUsualStart() ending {
	starts := pr.rankStarts()
	best, bestTry, lastTry := pr.priceWithUsual(&starts[0], inf), 0, 0
	for i := 1; i < min(len(starts), startsToPlan) && undercuts(starts[i].least, best.cost) && !pr.mustHurry(); i++ {
		end := pr.priceWithUsual(&starts[i], best.cost)
		if end.cost < best.cost {
			best, bestTry = end, i
		}
		lastTry = i
	}
	if lastTry != bestTry {
		return pr.priceWithUsual(&starts[bestTry], best.cost)
	}
	return best
}

// leastOfUsualStarts returns the cost of the cheapest week, whatever its usual start.
func (pr *Pricer) leastOfUsualStarts() float64 {
	const triesBeforeFloor = 3 // few people need more, and the floor takes as long as a first try
	least, floor := inf, -inf
	for i, start := range pr.rankStarts() {
		if i == triesBeforeFloor {
			floor = pr.leastIfAllWereUsual()
		}
		if !undercuts(max(start.least, floor), least) {
			break
		}
		least = min(least, pr.priceWithUsual(&start, least).cost)
	}
	return least
}

func undercuts(cost, other float64) bool { return cost < other-1e-9 }

func (pr *Pricer) leastIfAllWereUsual() float64 {
	for day := range pr.p.Days {
		pr.days[day].offered = pr.days[day].options
	}
	return pr.joinDays().cost
}

// priceWithUsual prices the week in which every start but one costs extra. Blocks are not priced again.
// It is exact up to a ceiling: shifts that would take the start's bound above that are left out.
func (pr *Pricer) priceWithUsual(usual *usualStart, ceiling float64) ending {
	for day := range pr.p.Days {
		if !pr.who.CouldWork(day) {
			continue
		}
		t := &pr.days[day]
		pr.chargeOthers(day, day*pr.p.PerDay+usual.slot)
		dearest := usual.shifts[day] + (ceiling - usual.least) + problem.Tolerance(ceiling)
		t.offered = slices.DeleteFunc(t.charged, func(o Option) bool { return o.Cost-usual.paidPrice*float64(o.Paid) > dearest })
	}
	end := pr.joinDays()
	end.cost += pr.who.KeptStartsCost(usual.slot)
	return end
}

// chargeOthers lists a day's options at the price of an unusual start, and all shifts of the usual start without it.
func (pr *Pricer) chargeOthers(day, start int) {
	t, d := &pr.days[day], &pr.who.Days[day]
	t.charged = t.charged[:0]
	mayStart := d.From <= start && start <= d.LastStart() && d.CanStart(start)
	if t.lengthOnly {
		for _, o := range t.options {
			o.Cost += pr.who.StartPrice
			if mayStart && t.row(t.byStart, o.Paid)[start-t.from] < o.Cost {
				o.Start, o.Cost, o.kind = start, t.row(t.byStart, o.Paid)[start-t.from], ofLengthAndStart
			}
			t.charged = append(t.charged, o)
		}
		return
	}
	charge := func(options []Option) {
		for _, o := range options {
			if o.Start != start {
				o.Cost += pr.who.StartPrice
				t.charged = append(t.charged, o)
			}
		}
	}
	earlier, _ := slices.BinarySearchFunc(t.options, start, byStart)
	charge(t.options[:earlier])
	if mayStart {
		pr.forgetOptions(t)
		keep := func(o Option) { pr.keepIfBetter(t, &t.charged, o, 0) }
		pr.eachOutline(t, batch{start - t.from, 1}, t.work, keep)
	}
	charge(t.options[earlier:])
}
