package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// crossTier lengthens or shortens a shift, and gives it just the break that is then due.
func (w *walker) crossTier(id, day int) bool {
	who, shift := &w.people[id], &w.plan[id][day]
	work := shift.Work()
	idle, more := shift.End()-shift.Start()-work, w.signedStep()
	if !who.Days[day].Work.Allows(work + more) {
		return false
	}
	due := who.LeastIdle(work + more)
	if due > 0 || work+more > who.Block.Max {
		due = max(due, who.Break.Min)
	}
	missing, resized := due-idle, &w.scratch
	if missing == 0 || !w.withBreakChanged(resized, who, shift, missing) {
		return false
	}
	if w.random.oneIn(3) {
		slide(w.propose(id, day), resized, shift.Start(), shift.Start(), -more-missing)
	} else {
		slide(w.propose(id, day), resized, shift.End(), shift.End(), more+missing)
	}
	return w.decide()
}

// withBreakChanged writes a shift whose breaks take so many slots more of its work, and reports whether there is room.
func (w *walker) withBreakChanged(into *problem.Shift, who *person, shift *problem.Shift, by int) bool {
	into.Reset()
	i := w.findBreak(shift)
	if i > 0 {
		breakEnd := int(shift.Stints[i].From)
		slide(into, shift, breakEnd, breakEnd, by)
		return true
	}
	room := shift.End() - shift.Start() - 2*who.Block.Min
	if room < 0 {
		return false
	}
	from := shift.Start() + who.Block.Min + w.random.below(room+1)
	paint(into, shift, from, from+by, problem.None)
	return true
}
