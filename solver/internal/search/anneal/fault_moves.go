package anneal

import (
	"cmp"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// moveAtFault tries a move at one of the faults, and reports whether it was accepted.
func (w *walker) moveAtFault() bool {
	const bestShifts, pulls = 1, 42 // of a hundred
	f, found := w.drawFault()
	if !found {
		return false
	}
	switch draw := w.random.below(100); {
	case draw < bestShifts:
		id, day, found := w.findShift(f, fault.concerns)
		return found && w.bestShift(id, day)
	case draw < bestShifts+pulls:
		id, day, found := w.findShift(f, fault.hasNearEdge)
		return found && w.pullEdge(id, day, f)
	}
	id, day, found := w.findShift(f, fault.isWithinReach)
	return found && w.paintOver(id, day, f)
}

// personToPlan draws someone for a whole new week, half the time at a fault.
func (w *walker) personToPlan() int {
	f, found := w.drawFault()
	if found && w.random.oneIn(2) {
		id, _, found := w.findShift(f, fault.concerns)
		if found {
			return id
		}
	}
	return w.group[w.random.below(len(w.group))]
}

// pullEdge moves an edge past a fault, alone or with a run of others.
func (w *walker) pullEdge(id, day int, f fault) bool {
	shift := &w.plan[id][day]
	at, by := f.nearEdge(shift)
	onwards := cmp.Compare(by, 0)
	if w.random.oneIn(4) {
		by += onwards * w.random.step()
	}
	if w.halfHour > 1 && w.random.oneIn(2) {
		for (at+by)%w.halfHour != 0 {
			by += onwards
		}
	}
	moved := w.propose(id, day)
	if w.random.below(5) < 2 {
		other := w.anyEdge(shift)
		slide(moved, shift, min(at, other), max(at, other), by)
		return w.decide()
	}
	slide(moved, shift, at, at, by)
	return w.decideEvened(id, day, moved)
}

// paintOver puts a stint over a fault. It swallows what would be too short of the stints that it cuts.
func (w *walker) paintOver(id, day int, f fault) bool {
	shift, job := &w.plan[id][day], f.activity
	if !f.short {
		job = w.pickJob(&w.people[id], f.slot)
		if job == f.activity {
			return false
		}
	}
	length := w.p.Activities[job].MinSlots + w.random.step() - 1
	from := f.slot - w.random.below(length)
	to := from + length
	if before, _ := halves(shift, from); !w.stands(before) {
		from -= before.length
	}
	if _, after := halves(shift, to); !w.stands(after) {
		to += after.length
	}
	painted := w.propose(id, day)
	paint(painted, shift, from, to, job)
	return w.decideEvened(id, day, painted)
}

// decideEvened is decide for one proposed shift. If that changes the person's hours, it mostly makes up for them somewhere else.
func (w *walker) decideEvened(id, day int, proposed *problem.Shift) bool {
	more, other := proposed.Work()-w.plan[id][day].Work(), w.anyDay()
	switch {
	case more == 0, proposed.IsOff(), !w.people[id].works(other), w.random.oneIn(4):
		return w.decide()
	case other != day:
		return w.stretch(w.propose(id, other), &w.plan[id][other], -more) && w.decide()
	}
	w.scratch.Set(proposed)
	proposed.Reset()
	return w.stretch(proposed, &w.scratch, -more) && w.decide()
}
