package pricing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Mostly, only a shift's paid time matters to the rest of the week. Then all outlines of one length share a row
// of costs, and which of them was the cheapest is worked out only for the shifts that are chosen.

// priceByLength fills byStart and byPaid. The day must have no pins, and the person no hooks.
func (pr *Pricer) priceByLength(t *dayTables) {
	pr.forgetLengths(t)
	pr.eachBatch(t, pr.who.Days[t.day].LastStart(), func(starts batch) {
		pr.priceShifts(t, starts, t.work, func(_ shape, paid int) []float64 { return t.row(t.byStart, paid)[starts.first:] })
	})
	for paid := pr.who.PaidFor(t.work.Min, 0); paid < len(t.byPaid); paid++ {
		least := inf
		for _, cost := range t.row(t.byStart, paid)[:max(0, t.stride-pr.workPaidFor(paid).Min)] {
			if cost < least {
				least = cost
			}
		}
		t.byPaid[paid] = least
	}
	if t.favourite.shift != nil {
		t.note(t.favourite.option())
	}
}

func (pr *Pricer) forgetLengths(t *dayTables) {
	lengths := pr.who.MostPaid() + 1
	t.byStart, t.byPaid = filled(t.byStart, lengths*t.stride), filled(t.byPaid, lengths)
}

// note enters a shift in byStart and byPaid.
func (t *dayTables) note(o Option) {
	cost := &t.row(t.byStart, o.Paid)[o.Start-t.from]
	*cost, t.byPaid[o.Paid] = min(*cost, o.Cost), min(t.byPaid[o.Paid], o.Cost)
}

// workPaidFor returns the lengths of work that may be paid so many ticks.
func (pr *Pricer) workPaidFor(paid int) problem.Lengths {
	return problem.Lengths{Min: max(1, (paid-pr.who.PaidIdle)/pr.who.Ticks), Max: paid / pr.who.Ticks}
}

func (t *dayTables) optionOfLength(paid int) Option {
	return Option{Outline: problem.Outline{Start: t.from, End: t.from + t.slots, Paid: paid}, Cost: t.byPaid[paid], kind: ofLength}
}

// listLengths returns an option for each paid time that a shift can have.
func (t *dayTables) listLengths(into []Option) []Option {
	for paid, cost := range t.byPaid {
		if cost < inf {
			into = append(into, t.optionOfLength(paid))
		}
	}
	return into
}

// outlineOf returns the cheapest of the outlines that an option of a length stands for.
func (pr *Pricer) outlineOf(t *dayTables, o Option) Option {
	start := o.Start - t.from
	if o.kind == ofLength {
		start = slices.Index(t.row(t.byStart, o.Paid), t.byPaid[o.Paid])
	}
	best := Option{Cost: inf}
	pr.eachOutline(t, batch{start, 1}, t.work.Within(pr.workPaidFor(o.Paid)), func(rival Option) {
		if rival.Paid == o.Paid && rival.Cost < best.Cost {
			best = rival
		}
	})
	return best
}
