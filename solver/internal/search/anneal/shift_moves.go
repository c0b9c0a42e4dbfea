package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// moveEdges moves one edge of a shift, or a run of them: a stint, a break, a block or all.
func (w *walker) moveEdges(id, day int) bool {
	shift := &w.plan[id][day]
	first := w.anyEdge(shift)
	last := first
	if w.random.oneIn(2) {
		last = w.anyEdge(shift)
	}
	slide(w.propose(id, day), shift, min(first, last), max(first, last), w.signedStep())
	return w.decide()
}

// moveTwoEdges moves two edges by the same distance, and leaves those between them.
func (w *walker) moveTwoEdges(id, day int) bool {
	shift, between := &w.plan[id][day], &w.trial.edits[1].shift
	first, second, by := w.anyEdge(shift), w.anyEdge(shift), w.signedStep()
	if first == second {
		return false
	}
	between.Reset()
	slide(between, shift, first, first, by)
	slide(w.propose(id, day), between, second, second, by*(2*w.random.below(2)-1))
	return w.decide()
}

// moveHours lengthens one shift by as much as it shortens another.
func (w *walker) moveHours(id, day int) bool {
	who := &w.people[id]
	other := w.anyDay()
	if other == day || who.week[other].IsOff() {
		return false
	}
	by := w.step()
	return w.stretch(w.propose(id, day), &who.week[day], by) && w.stretch(w.propose(id, other), &who.week[other], -by) && w.decide()
}

// stretch writes a shift with one end of a block moved outwards, and reports whether it still has work.
func (w *walker) stretch(into, shift *problem.Shift, by int) bool {
	i, last := w.random.below(2*len(shift.Stints)), 2*len(shift.Stints)-1
	outwards := 2*(i%2) - 1
	for i > 0 && i < last && edge(shift, i) == edge(shift, i+outwards) {
		i += 2 * outwards
	}
	slide(into, shift, edge(shift, i), edge(shift, i), by*outwards)
	return !into.IsOff()
}

func (w *walker) changeActivity(id, day int) bool {
	shift := &w.plan[id][day]
	stint := shift.Stints[w.random.below(len(shift.Stints))]
	job := w.pickJob(&w.people[id], int(stint.From)+w.random.below(int(stint.To-stint.From)))
	if job == int(stint.Activity) {
		return false
	}
	paint(w.propose(id, day), shift, int(stint.From), int(stint.To), job)
	return w.decide()
}

// paintStint puts a short stint on either side of an edge, or anywhere in the shift.
func (w *walker) paintStint(id, day int) bool {
	shift := &w.plan[id][day]
	at, backwards := w.anyEdge(shift), w.random.below(2)
	if w.random.oneIn(3) {
		at = shift.Start() + w.random.below(shift.End()-shift.Start())
	}
	job := w.pickJob(&w.people[id], at-backwards)
	length := w.p.Activities[job].MinSlots + w.random.step() - 1
	from := at - backwards*length
	paint(w.propose(id, day), shift, from, from+length, job)
	return w.decide()
}

// dropStint gives a stint's time to its neighbours, or frees it.
func (w *walker) dropStint(id, day int) bool {
	shift := &w.plan[id][day]
	i := w.random.below(len(shift.Stints))
	from, to := int(shift.Stints[i].From), int(shift.Stints[i].To)
	split := from + w.random.below(to-from+1)
	if !w.random.oneIn(3) {
		split = from + w.random.below(2)*(to-from)
	}
	without := w.propose(id, day)
	clip(without, shift.Stints[:i], -always, always, 0)
	if i > 0 && int(shift.Stints[i-1].To) == from {
		without.Add(from, split, int(shift.Stints[i-1].Activity))
	}
	if i+1 < len(shift.Stints) && int(shift.Stints[i+1].From) == to {
		without.Add(split, to, int(shift.Stints[i+1].Activity))
	}
	clip(without, shift.Stints[i+1:], -always, always, 0)
	return w.decide()
}

// reorder swaps two adjacent stretches of a shift, breaks included.
func (w *walker) reorder(id, day int) bool {
	shift := &w.plan[id][day]
	x, y, z := w.anyEdge(shift), w.anyEdge(shift), w.anyEdge(shift)
	from, to := min(x, y, z), max(x, y, z)
	middle := x + y + z - from - to
	if middle == from || middle == to {
		return false
	}
	swapped := w.propose(id, day)
	clip(swapped, shift.Stints, -always, from, 0)
	clip(swapped, shift.Stints, middle, to, from-middle)
	clip(swapped, shift.Stints, from, middle, to-middle)
	clip(swapped, shift.Stints, to, always, 0)
	return w.decide()
}

// changeBreak fills a break, cuts a new one, or both; the shift's ends may make up the difference.
func (w *walker) changeBreak(id, day int) bool {
	who, shift := &w.people[id], &w.plan[id][day]
	if who.MostBreaks == 0 {
		return false
	}
	filled, cut := &w.trial.edits[1].shift, &w.trial.edits[2].shift
	filled.Set(shift)
	added := 0
	i := w.findBreak(shift)
	if i > 0 {
		from, to := int(shift.Stints[i-1].To), int(shift.Stints[i].From)
		filled.Reset()
		paint(filled, shift, from, to, int(shift.Stints[i-w.random.below(2)].Activity))
		added = to - from
	}
	cut.Set(filled)
	room := shift.End() - shift.Start() - 2*who.Block.Min - who.Break.Min
	if room >= 0 && (added == 0 || !w.random.oneIn(3)) {
		length := min(who.Break.Min+w.random.step()-1, who.Break.Max)
		if added > 0 && w.random.oneIn(2) {
			length = added
		}
		from := shift.Start() + who.Block.Min + w.random.below(room+1)
		if w.random.oneIn(2) {
			from = w.anyEdge(filled) - w.random.below(2)*length
		}
		cut.Reset()
		paint(cut, filled, from, from+length, problem.None)
		added -= length
	}
	proposal := w.propose(id, day)
	switch {
	case cut.IsOff() || w.random.oneIn(3):
		proposal.Set(cut)
	case w.random.oneIn(2):
		slide(proposal, cut, cut.Start(), cut.Start(), added)
	default:
		slide(proposal, cut, cut.End(), cut.End(), -added)
	}
	return w.decide()
}

// findBreak returns a stint that follows a break, or zero.
func (w *walker) findBreak(shift *problem.Shift) int {
	n := len(shift.Stints)
	first := w.random.below(n)
	for step := range n {
		i := (first + step) % n
		if i > 0 && shift.Stints[i-1].To != shift.Stints[i].From {
			return i
		}
	}
	return 0
}
