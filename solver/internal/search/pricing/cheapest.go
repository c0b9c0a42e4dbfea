package pricing

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// Request asks for one person's cheapest shift of one day.
type Request struct {
	Person   *problem.Person
	Day      int
	From, To int // when the shift may lie
	Pins     int // how many pinned slots it must cover
	Rewards  Rewards
}

// Cheapest writes the cheapest legal shift, unchecked, and reports whether there is any.
func (pr *Pricer) Cheapest(r Request, into *problem.Shift) bool {
	return pr.CheapestUnder(inf, r, into) < inf
}

// CheapestUnder returns what the cheapest legal shift costs, less its rewards. It writes the shift only if that is under a limit.
func (pr *Pricer) CheapestUnder(limit float64, r Request, into *problem.Shift) float64 {
	who, d := r.Person, &r.Person.Days[r.Day]
	from, to := max(r.From, d.From), min(r.To, d.To)
	if !d.HasShifts() || to-from < d.Work.Min {
		return inf
	}
	pr.choose(who, legal)
	t, best := pr.priceDay(r.Day, from, to, &r.Rewards), Option{Cost: inf}
	if t.hasPins || r.Pins > 0 || who.HasHooks() {
		consider := func(o Option) {
			if o.Cost < best.Cost && who.PinsBetween(o.Start, o.End) == r.Pins {
				best = o
			}
		}
		pr.eachBatch(t, d.LastStart(), func(starts batch) { pr.eachOutline(t, starts, t.work, consider) })
	} else {
		pr.priceByLength(t)
		_, paid := cheapestAt(t.byPaid, 0)
		best = t.optionOfLength(paid)
	}
	if best.Cost < limit {
		pr.Trace(r.Day, best, into)
	}
	return best.Cost
}

// IsExact reports whether no shift of a person is cheaper than the one that Cheapest finds.
func (pr *Pricer) IsExact(who *problem.Person) bool {
	pr.who = who
	pr.findClosers()
	return len(pr.closers) <= maxClosers
}
