package anneal

import (
	"math/bits"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// trial is a move under consideration: new shifts for one or two people.
type trial struct {
	edits   [2 * roster.MaxDays]edit
	count   int
	journal []entry
	cover   float64 // what the journal's entries add to the softened cost
}

// edit holds a person's new shift until it is swapped into the plan, and their old one after.
type edit struct {
	worker, day int
	shift       problem.Shift
}

// entry is one slot of work added to a need or taken from it.
type entry struct{ need, change int32 }

// propose adds an empty shift to the trial, for the move to fill. Edits of one person must be adjacent.
func (a *walker) propose(worker, day int) *problem.Shift {
	e := &a.trial.edits[a.trial.count]
	a.trial.count++
	e.worker, e.day, e.shift.Stints = worker, day, e.shift.Stints[:0]
	return &e.shift
}

// decide accepts or rejects the trial. A trade only moves work between people, so cover needs no recount.
func (a *walker) decide(trade bool) bool {
	t := &a.trial
	edits := t.edits[:t.count]
	for i := range edits {
		e := &edits[i]
		w := &a.workers[e.worker]
		if !a.p.Check(w.Person, e.day, &e.shift) || w.Pinned != nil && w.PinsIn(&e.shift) != w.PinsIn(&w.week[e.day]) {
			return false
		}
	}
	a.swapIn(edits)
	delta, legal := a.personalChange(edits)
	if legal {
		t.journal, t.cover = t.journal[:0], 0
		for i := range edits {
			a.recount(&edits[i].shift, &a.plan[edits[i].worker][edits[i].day], trade)
		}
		delta += t.cover
		if delta <= 0 || delta < 12*a.temperature && delta < a.temperature*a.random.allowance() {
			for i := range edits {
				a.workers[edits[i].worker].changed = true
			}
			return true
		}
		for _, e := range t.journal {
			a.needs[e.need].given -= e.change
		}
	}
	a.swapIn(edits)
	return false
}

func (a *walker) swapIn(edits []edit) {
	for i := range edits {
		e := &edits[i]
		w := &a.workers[e.worker]
		current := &w.week[e.day]
		w.hours += e.shift.Work - current.Work
		if e.shift.IsOff() != current.IsOff() {
			w.days ^= 1 << e.day
		}
		e.shift, *current = *current, e.shift
	}
}

// personalChange checks the weeks of swapped-in edits, and sums the change in all costs but cover.
func (a *walker) personalChange(edits []edit) (delta float64, legal bool) {
	added := 0
	for i := range edits {
		e := &edits[i]
		w := &a.workers[e.worker]
		shift := &w.week[e.day]
		if !w.Patterns[w.days] || !w.rests(e.day) {
			return 0, false
		}
		delta += shift.Cost - e.shift.Cost
		if a.fussPrice != 0 {
			delta += a.fussPrice * float64(shift.Fuss()-e.shift.Fuss())
		}
		if a.anchor != nil {
			delta += a.anchor.shiftCost(e.worker, e.day, shift) - a.anchor.shiftCost(e.worker, e.day, &e.shift)
		}
		if added += shift.Work - e.shift.Work; added != 0 && (i+1 == len(edits) || edits[i+1].worker != e.worker) {
			delta += w.hoursCost(w.hours) - w.hoursCost(w.hours-added)
			added = 0
		}
	}
	return delta, true
}

// rests reports whether a day's shift keeps its rest from the shifts around it.
func (w *worker) rests(day int) bool {
	if w.week[day].IsOff() {
		return true
	}
	before, after := w.neighbours(day)
	return w.week[day].Start() >= before && w.week[day].End() <= after
}

// neighbours returns the stretch that the rest from other shifts leaves for a day's.
func (w *worker) neighbours(day int) (from, to int) {
	from, to = w.Days[day].From, w.Days[day].To
	if earlier := w.days & (1<<day - 1); earlier != 0 {
		from = max(from, w.week[bits.Len(earlier)-1].End()+w.MinRest)
	}
	if later := w.days >> (day + 1); later != 0 {
		to = min(to, w.week[day+1+bits.TrailingZeros(later)].Start()-w.MinRest)
	}
	return from, to
}

// recount moves the needs from an old shift to a new one, touching only slots that differ.
func (a *walker) recount(old, shift *problem.Shift, trade bool) {
	was, is := old.Stints, shift.Stints
	for len(was) > 0 && len(is) > 0 && was[0] == is[0] {
		was, is = was[1:], is[1:]
	}
	for len(was) > 0 && len(is) > 0 && was[len(was)-1] == is[len(is)-1] {
		was, is = was[:len(was)-1], is[:len(is)-1]
	}
	if !trade {
		a.countMissing(was, is, -1)
		a.countMissing(is, was, +1)
	}
	a.countClosings(was, -1)
	a.countClosings(is, +1)
}

// countMissing counts the work of some stints that the others do not have.
func (a *walker) countMissing(stints, others []problem.Stint, change int32) {
	for _, stint := range stints {
		from := stint.From
		for _, other := range others {
			if other.Activity == stint.Activity && other.To > from && other.From < stint.To {
				if other.From > from {
					a.count(int(stint.Activity), from, other.From, change)
				}
				from = other.To
			}
		}
		if from < stint.To {
			a.count(int(stint.Activity), from, stint.To, change)
		}
	}
}

func (a *walker) countClosings(stints []problem.Stint, change int32) {
	for _, stint := range stints {
		if stint.Closes {
			a.count(int(stint.Activity), stint.To-1, stint.To, -change)
			a.count(a.p.Activities[stint.Activity].Closer, stint.To-1, stint.To, change)
		}
	}
}

func (a *walker) count(activity int, from, to int16, change int32) {
	t := &a.trial
	for _, id := range a.p.NeedsOf(activity)[from:to] {
		if id == 0 {
			continue
		}
		n := &a.needs[id]
		if change > 0 {
			n.given++
			t.cover -= n.worth(n.given)
		} else {
			t.cover += n.worth(n.given)
			n.given--
		}
		t.journal = append(t.journal, entry{id, change})
	}
}
