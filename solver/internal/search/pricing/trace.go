package pricing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Trace writes the stints of one of the options that were last found for a day.
// Closing slots are part of the stint before them, until Check marks them.
func (pr *Pricer) Trace(day int, o Option, into *problem.Shift) {
	t := &pr.days[day]
	if o.kind == ofLength || o.kind == ofLengthAndStart {
		o = pr.outlineOf(t, o)
	}
	if o.kind == theFavourite {
		into.Set(t.favourite.shift)
		return
	}
	into.Reset()
	pr.traced = pr.traced[:0]
	pr.priceOpenings(t, batch{o.Start - t.from, 1}, tier{problem.Lengths{Min: o.Work, Max: o.Work}, pr.who.LongestBreak(o.Work)}, o.Breaks)
	pr.traceShape(t, shape{o.Breaks, o.Idle(), o.Work}, 0, into)
}

// traceShape appends the cheapest blocks of a shape, from the openings' start, after which some closers are pending.
func (pr *Pricer) traceShape(t *dayTables, s shape, after int, into *problem.Shift) {
	var earlier shape
	pending, least := 0, inf
	for before := after; before < t.sets; before++ {
		if !includes(before, after) {
			continue
		}
		opening, cost := pr.cheapestOpening(t, s, before, t.blocksBetween(before, after))
		if cost < least {
			earlier, pending, least = opening, before, cost
		}
	}
	if s.breaks > 0 {
		pr.traceShape(t, earlier, pending, into)
	}
	length := s.work - earlier.work
	pr.traceBlock(t, pending, after, pr.openings.first+s.span()-length, length, into)
}

// cheapestOpening returns what comes before the last block of a shape, and the cost of both.
func (pr *Pricer) cheapestOpening(t *dayTables, s shape, pending int, blocks []float64) (best shape, least float64) {
	o := &pr.openings
	if s.breaks == 0 {
		return shape{}, t.row(blocks, s.work)[o.first]
	}
	gaps, lengths := pr.lastBreaks(s), pr.lastBlocks(s)
	least = inf
	for length := lengths.Min; length <= lengths.Max; length++ {
		resumes := o.first + s.span() - length
		for gap := gaps.Min; gap <= gaps.Max; gap++ {
			earlier := shape{s.breaks - 1, s.idle - gap, s.work - length}
			cost := o.costs[o.at(t, earlier, pending)] + t.row(blocks, length)[resumes]
			if cost < least && pr.who.PinsBetween(t.from+resumes-gap, t.from+resumes) == 0 {
				best, least = earlier, cost
			}
		}
	}
	return best, least
}

// traceBlock appends the stints of the cheapest block to a shift.
func (pr *Pricer) traceBlock(t *dayTables, before, after, slot, length int, into *problem.Shift) {
	previous := problem.None
	for length > 0 {
		best, whole := pr.firstPiece(t, before, after, slot, length, into), pr.firstWholeStint(t, before, after, slot, length, previous)
		if whole.cost < best.cost {
			best = whole
		}
		previous = best.activity
		into.Add(t.from+slot, t.from+slot+best.length, best.activity)
		work := problem.Stint{From: int16(t.from + slot), To: int16(t.from + slot + best.length), Activity: int16(best.activity)}
		if best.pending != before {
			work.To--
		}
		pr.traced = append(pr.traced, work)
		before, slot, length = best.pending, slot+best.length, length-best.length
	}
}

type piece struct {
	activity, length int
	pending          int // afterwards
	cost             float64
}

// firstPiece finds how the cheapest block starts. Among equals it stays on the shift's last activity.
func (pr *Pricer) firstPiece(t *dayTables, before, after, slot, length int, shift *problem.Shift) piece {
	const stay = 1e-7
	best, lastActivity := piece{length: length, cost: inf}, problem.None
	if !shift.IsOff() {
		lastActivity = int(shift.Stints[len(shift.Stints)-1].Activity)
	}
	// try finds the job for some slots of work. Where they close, only jobs with that closer will do.
	try := func(slots, closer int, p piece) {
		for row, j := range pr.jobs {
			cost := t.pieceCost(row, slot, slots) + p.cost
			if j.activity == lastActivity {
				cost -= stay
			}
			fits := j.shortest <= slots && slots <= j.longest
			allowed := includes(before, j.needs()) && (closer == problem.None || closer == j.closer)
			if cost < best.cost && fits && allowed && !t.isWhole(row) && !slices.Contains(t.row(t.cells, row)[slot:slot+slots], inf) {
				best = piece{j.activity, p.length, p.pending, cost}
			}
		}
	}
	pieces, blocks := t.byLength(t.pieces, before), t.blocksBetween(before, after)
	for n := min(pr.longest, length); n >= pr.shortest; n-- {
		rest := t.row(blocks, length-n)[slot+n]
		if n < length {
			rest += pr.change
		}
		if t.row(pieces, n)[slot]+rest-stay < best.cost {
			try(n, problem.None, piece{length: n, pending: before, cost: rest})
		}
		for closer := range pr.closers {
			bit := 1 << closer
			if !includes(before&^after, bit) {
				continue
			}
			rest := t.row(t.blocksBetween(before&^bit, after), length-n)[slot+n]
			if t.row(t.byLength(t.closings, closer), n)[slot]+rest-stay < best.cost {
				try(n-1, closer, piece{length: n, pending: before &^ bit, cost: t.row(t.cells, len(pr.jobs)+closer)[slot+n-1] + rest})
			}
		}
	}
	return best
}
