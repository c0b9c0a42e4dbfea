package anneal

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// fault is a slot in which an activity has too few people, or too many.
//
// Late in a cooling nearly all needs are just met, and nearly all that can be gained is at the few faults.
// So many moves start from one, and look for someone who could mend it or carry it elsewhere.
type fault struct {
	activity, slot int
	short          bool
}

// isFaulty reports whether a need has a shortage or a surplus that its price does not account for.
func (n *need) isFaulty() bool {
	slight := 2 * n.growth
	if n.given < n.want {
		return n.dear-n.price > slight
	}
	return n.given > n.want && n.price-n.cheap > slight
}

func (w *walker) listFaults() {
	w.faulty = w.faulty[:0]
	for _, id := range w.live {
		w.needs[id].listed = false
		if w.needs[id].isFaulty() {
			w.listFault(id)
		}
	}
}

// listFault lists a faulty need once, if it is on one of the walker's days and its group can do the work.
func (w *walker) listFault(id int32) {
	n, row := &w.needs[id], &w.p.Rows[id]
	if !n.listed && len(w.able[row.Activity]) > 0 && slices.Contains(w.days, w.p.DayOf(row.From)) {
		n.listed, w.faulty = true, append(w.faulty, id)
	}
}

// drawFault reports false if it draws a need that has been mended since it was listed, or if none is listed.
func (w *walker) drawFault() (f fault, found bool) {
	if len(w.faulty) == 0 {
		return f, false
	}
	i, last := w.random.below(len(w.faulty)), len(w.faulty)-1
	n, row := &w.needs[w.faulty[i]], &w.p.Rows[w.faulty[i]]
	if !n.isFaulty() {
		n.listed, w.faulty[i] = false, w.faulty[last]
		w.faulty = w.faulty[:last]
		return f, false
	}
	return fault{row.Activity, row.From + w.random.below(row.To-row.From), n.given < n.want}, true
}

// findShift draws a few people who can do a fault's work, until one has a shift around it that suits.
func (w *walker) findShift(f fault, suits func(fault, *problem.Shift) bool) (id, day int, found bool) {
	const tries = 10
	able, today := w.able[f.activity], w.p.DayOf(f.slot)
	for range tries {
		id, day = able[w.random.below(len(able))], today
		who := &w.people[id]
		if day > 0 && who.works(day-1) && who.week[day-1].End()+near > f.slot {
			day--
		}
		if who.works(day) && suits(f, &who.week[day]) {
			return id, day, true
		}
	}
	return 0, 0, false
}

// near is how many slots an edge may move to reach a fault.
const near = 4

func (f fault) isDoneIn(shift *problem.Shift) bool {
	_, doing := halves(shift, f.slot)
	return doing.length > 0 && doing.activity == f.activity
}

// concerns reports whether any other shift in place of one could mend the fault.
func (f fault) concerns(shift *problem.Shift) bool { return f.short != f.isDoneIn(shift) }

func (f fault) isWithinReach(shift *problem.Shift) bool {
	return shift.Start()-near <= f.slot && f.slot < shift.End()+near && f.concerns(shift)
}

func (f fault) hasNearEdge(shift *problem.Shift) bool {
	_, by := f.nearEdge(shift)
	return by != 0
}

// nearEdge returns an edge of a shift, and how far it must move to mend the fault. That is zero if none is near.
func (f fault) nearEdge(shift *problem.Shift) (at, by int) {
	for _, stint := range shift.Stints {
		from, to := int(stint.From), int(stint.To)
		if stint.Closes {
			to--
		}
		inside := from <= f.slot && f.slot < to
		switch {
		case int(stint.Activity) != f.activity, inside == f.short:
			continue
		case f.slot < from:
			at, by = from, f.slot-from
		case f.slot >= to:
			at, by = int(stint.To), f.slot+1-to
		case f.slot+1-from < to-f.slot:
			at, by = from, f.slot+1-from
		default:
			at, by = int(stint.To), f.slot-to
		}
		if -near <= by && by <= near {
			return at, by
		}
	}
	return 0, 0
}
