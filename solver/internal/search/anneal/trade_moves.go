package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// partner draws another free person who could do one of a shift's stints, or returns -1.
func (a *Annealer) partner(id int, stint problem.Stint) int {
	able := a.able[stint.Activity]
	if other := int(able[a.random.below(len(able))]); other != id {
		return other
	}
	return -1
}

// tradeStretch lets two people exchange what they do in a stretch of one day.
func (a *Annealer) tradeStretch(id, day int) bool {
	mine := &a.plan[id][day]
	stint := mine.Stints[a.random.below(len(mine.Stints))]
	other := a.partner(id, stint)
	if other < 0 || !a.workers[other].Days[day].IsOpen() {
		return false
	}
	theirs := &a.plan[other][day]
	from, to := a.cut(mine, theirs), a.cut(mine, theirs)
	switch a.random.below(8) {
	case 0:
		from, to = -always, always
	case 1:
		from, to = int(stint.From), int(stint.To)
	case 2, 3:
		from = -always
	case 4, 5:
		to = always
	}
	if from, to = min(from, to), max(from, to); from == to {
		return false
	}
	if !splice(a.propose(id, day), mine, theirs, from, to) {
		return false
	}
	splice(a.propose(other, day), theirs, mine, from, to)
	return a.decide(true)
}

// cut draws a slot at which two shifts might be cut: most often an edge of either.
func (a *Annealer) cut(mine, theirs *problem.Shift) int {
	switch draw := a.random.below(5); {
	case draw == 0:
		return mine.Start() + a.random.below(mine.End()-mine.Start())
	case draw > 2 && !theirs.IsOff():
		return a.anyEdge(theirs)
	}
	return a.anyEdge(mine)
}

// splice writes a shift with a stretch taken from another, and reports whether that changed it.
func splice(into, shift, other *problem.Shift, from, to int) bool {
	clip(into, shift.Stints, -always, from, 0)
	clip(into, other.Stints, from, to, 0)
	clip(into, shift.Stints, to, always, 0)
	if len(into.Stints) != len(shift.Stints) {
		return true
	}
	for i, stint := range shift.Stints {
		if stint.Closes = false; stint != into.Stints[i] {
			return true
		}
	}
	return false
}

// tradeDays lets two people exchange their shifts of two days, or of a run of days.
func (a *Annealer) tradeDays(id, day int) bool {
	mine := &a.plan[id][day]
	other, second := a.partner(id, mine.Stints[a.random.below(len(mine.Stints))]), a.random.below(a.p.Days)
	if other < 0 || second == day {
		return false
	}
	first, last, step := min(day, second), max(day, second), 1
	if a.random.oneIn(2) {
		step = last - first
	}
	for _, pair := range [][2]int{{id, other}, {other, id}} {
		for d := first; d <= last; d += step {
			a.propose(pair[0], d).Set(&a.plan[pair[1]][d])
		}
	}
	return a.decide(true)
}
