package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// moveEdges moves one edge of a shift, or a run of them: a stint, a break, a block or all.
func (a *walker) moveEdges(id, day int) bool {
	shift := &a.plan[id][day]
	first := a.anyEdge(shift)
	last := first
	if a.random.oneIn(2) {
		last = a.anyEdge(shift)
	}
	slide(a.propose(id, day), shift, min(first, last), max(first, last), a.random.signedStep())
	return a.decide(false)
}

// moveTwoEdges moves two edges by the same distance, and leaves those between them.
func (a *walker) moveTwoEdges(id, day int) bool {
	shift, between := &a.plan[id][day], &a.trial.edits[1].shift
	first, second, by := a.anyEdge(shift), a.anyEdge(shift), a.random.signedStep()
	if first == second {
		return false
	}
	between.Reset()
	slide(between, shift, first, first, by)
	slide(a.propose(id, day), between, second, second, by*(2*a.random.below(2)-1))
	return a.decide(false)
}

// moveHours lengthens one shift by as much as it shortens another.
func (a *walker) moveHours(id, day int) bool {
	w := &a.workers[id]
	other := a.anyDay()
	if other == day || w.week[other].IsOff() {
		return false
	}
	by := a.random.step()
	return a.stretch(id, day, by) && a.stretch(id, other, -by) && a.decide(false)
}

// stretch proposes a shift with one end of a block moved outwards.
func (a *walker) stretch(id, day, by int) bool {
	shift := &a.plan[id][day]
	i, last := a.random.below(2*len(shift.Stints)), 2*len(shift.Stints)-1
	outwards := 2*(i%2) - 1
	for i > 0 && i < last && edge(shift, i) == edge(shift, i+outwards) {
		i += 2 * outwards
	}
	longer := a.propose(id, day)
	slide(longer, shift, edge(shift, i), edge(shift, i), by*outwards)
	return !longer.IsOff()
}

func (a *walker) changeActivity(id, day int) bool {
	shift := &a.plan[id][day]
	stint := shift.Stints[a.random.below(len(shift.Stints))]
	job := a.pickJob(&a.workers[id], int(stint.From)+a.random.below(int(stint.To-stint.From)))
	if job == int(stint.Activity) {
		return false
	}
	paint(a.propose(id, day), shift, int(stint.From), int(stint.To), job)
	return a.decide(false)
}

// paintStint puts a short stint on either side of an edge, or anywhere in the shift.
func (a *walker) paintStint(id, day int) bool {
	shift := &a.plan[id][day]
	at, backwards := a.anyEdge(shift), a.random.below(2)
	if a.random.oneIn(3) {
		at = shift.Start() + a.random.below(shift.End()-shift.Start())
	}
	job := a.pickJob(&a.workers[id], at-backwards)
	length := a.p.Activities[job].MinSlots + a.random.step() - 1
	from := at - backwards*length
	paint(a.propose(id, day), shift, from, from+length, job)
	return a.decide(false)
}

// dropStint gives a stint's time to its neighbours, or frees it.
func (a *walker) dropStint(id, day int) bool {
	shift := &a.plan[id][day]
	i := a.random.below(len(shift.Stints))
	from, to := int(shift.Stints[i].From), int(shift.Stints[i].To)
	split := from + a.random.below(to-from+1)
	if !a.random.oneIn(3) {
		split = from + a.random.below(2)*(to-from)
	}
	without := a.propose(id, day)
	clip(without, shift.Stints[:i], -always, always, 0)
	if i > 0 && int(shift.Stints[i-1].To) == from {
		without.Add(from, split, int(shift.Stints[i-1].Activity))
	}
	if i+1 < len(shift.Stints) && int(shift.Stints[i+1].From) == to {
		without.Add(split, to, int(shift.Stints[i+1].Activity))
	}
	clip(without, shift.Stints[i+1:], -always, always, 0)
	return a.decide(false)
}

// reorder swaps two adjacent stretches of a shift, breaks included.
func (a *walker) reorder(id, day int) bool {
	shift := &a.plan[id][day]
	x, y, z := a.anyEdge(shift), a.anyEdge(shift), a.anyEdge(shift)
	from, to := min(x, y, z), max(x, y, z)
	middle := x + y + z - from - to
	if middle == from || middle == to {
		return false
	}
	swapped := a.propose(id, day)
	clip(swapped, shift.Stints, -always, from, 0)
	clip(swapped, shift.Stints, middle, to, from-middle)
	clip(swapped, shift.Stints, from, middle, to-middle)
	clip(swapped, shift.Stints, to, always, 0)
	return a.decide(false)
}

// changeBreak fills a break, cuts a new one, or both; the shift's ends may make up the difference.
func (a *walker) changeBreak(id, day int) bool {
	w, shift := &a.workers[id], &a.plan[id][day]
	if w.MaxBreaks == 0 {
		return false
	}
	filled, cut := &a.trial.edits[1].shift, &a.trial.edits[2].shift
	filled.Set(shift)
	added := 0
	if i := a.findBreak(shift); i > 0 {
		from, to := int(shift.Stints[i-1].To), int(shift.Stints[i].From)
		filled.Reset()
		paint(filled, shift, from, to, int(shift.Stints[i-a.random.below(2)].Activity))
		added = to - from
	}
	cut.Set(filled)
	if room := shift.End() - shift.Start() - 2*w.MinBlock - w.MinBreak; room >= 0 && (added == 0 || !a.random.oneIn(3)) {
		length := min(w.MinBreak+a.random.step()-1, w.MaxBreak)
		if added > 0 && a.random.oneIn(2) {
			length = added
		}
		from := shift.Start() + w.MinBlock + a.random.below(room+1)
		if a.random.oneIn(2) {
			from = a.anyEdge(filled) - a.random.below(2)*length
		}
		cut.Reset()
		paint(cut, filled, from, from+length, problem.None)
		added -= length
	}
	switch proposal := a.propose(id, day); {
	case cut.IsOff() || a.random.oneIn(3):
		proposal.Set(cut)
	case a.random.oneIn(2):
		slide(proposal, cut, cut.Start(), cut.Start(), added)
	default:
		slide(proposal, cut, cut.End(), cut.End(), -added)
	}
	return a.decide(false)
}

// findBreak returns a stint that follows a break, or zero.
func (a *walker) findBreak(shift *problem.Shift) int {
	n := len(shift.Stints)
	first := a.random.below(n)
	for step := range n {
		if i := (first + step) % n; i > 0 && shift.Stints[i-1].To != shift.Stints[i].From {
			return i
		}
	}
	return 0
}
