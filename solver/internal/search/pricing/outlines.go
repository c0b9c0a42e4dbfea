package pricing

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// Option is the cheapest shift of one outline.
type Option struct {
	problem.Outline
	Cost float64 // less the rewards

	kind       optionKind
	startClass int
}

// optionKind says how to find an option's shift.
type optionKind int8

const (
	ofOutline        optionKind = iota
	ofLength                    // of its outline only Paid counts, and the rest is the whole day
	ofLengthAndStart            // Start counts too
	theFavourite
)

// Window is when a shift may start and end.
type Window struct{ From, LastStart, To int }

// EachOption visits the cheapest legal shift of every outline inside a window of one day.
// The shifts contradict no pin, but need not cover any.
func (pr *Pricer) EachOption(who *problem.Person, day int, window Window, rewards Rewards, visit func(Option)) {
	d := &who.Days[day]
	from, to := max(window.From, d.From), min(window.To, d.To)
	if from >= to || !d.HasShifts() {
		return
	}
	pr.choose(who, legal)
	t := pr.priceDay(day, from, to, &rewards)
	pr.eachBatch(t, window.LastStart, func(starts batch) { pr.eachOutline(t, starts, t.work, visit) })
}

// outlineTables keep a batch's shapes apart.
type outlineTables struct {
	shapes []paidShape
	costs  []float64 // shape × start
}

type paidShape struct {
	shape
	paid int
}

// eachOutline visits the cheapest shift of each outline with some work, from the batch's last start to its first.
func (pr *Pricer) eachOutline(t *dayTables, starts batch, work problem.Lengths, visit func(Option)) {
	who, all := pr.who, &pr.outlines
	all.shapes, all.costs = all.shapes[:0], all.costs[:0]
	pr.priceShifts(t, starts, work, func(s shape, paid int) []float64 {
		used := len(all.costs)
		all.shapes, all.costs = append(all.shapes, paidShape{s, paid}), append(all.costs, make([]float64, starts.width)...)
		return filled(all.costs[used:], starts.width)
	})
	for i := starts.width - 1; i >= 0; i-- {
		start := t.from + starts.first + i
		for row, s := range all.shapes {
			cost := all.costs[row*starts.width+i]
			if cost == inf {
				continue
			}
			outline := problem.Outline{Start: start, End: start + s.span(), Work: s.work, Paid: s.paid, Breaks: s.breaks}
			if who.HasHooks() {
				cost += who.HookCost(t.day, outline)
			}
			if cost < inf {
				visit(Option{Outline: outline, Cost: cost})
			}
		}
		if t.favourite.startsAt(start) {
			visit(t.favourite.option())
		}
	}
}
