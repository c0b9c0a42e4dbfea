package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// partner draws another free person who could do one of a shift's stints, or returns -1.
func (a *walker) partner(id int, stint problem.Stint) int {
	able := a.able[stint.Activity]
	if other := able[a.random.below(len(able))]; other != id {
		return other
	}
	return -1
}

// tradeStretch lets two people exchange what they do in a stretch of one day.
func (a *walker) tradeStretch(id, day int) bool {
	mine := &a.plan[id][day]
	stint := mine.Stints[a.random.below(len(mine.Stints))]
	other := a.partner(id, stint)
	if other < 0 || !a.workers[other].Days[day].IsOpen() {
		return false
	}
	theirs := &a.plan[other][day]
	from, to := a.cut(mine, theirs, -always), a.cut(mine, theirs, always)
	if from, to = min(from, to), max(from, to); from == to {
		return false
	}
	if !splice(a.propose(id, day), mine, theirs, from, to) {
		return false
	}
	// Most trades fail on the first shift, which saves making the second.
	if !a.p.Check(a.workers[id].Person, day, &a.trial.edits[0].shift) {
		return false
	}
	splice(a.propose(other, day), theirs, mine, from, to)
	return a.decide(true)
}

// cut draws a slot at which two shifts can be cut, most often an edge of either. Failing that, it returns the fallback.
func (a *walker) cut(mine, theirs *problem.Shift, fallback int) int {
	for try := 0; try < 2 && !theirs.IsOff(); try++ {
		var at int
		switch draw := a.random.below(8); {
		case draw == 0:
			return fallback
		case draw == 1:
			at = mine.Start() + a.random.below(mine.End()-mine.Start())
		case draw < 5:
			at = a.anyEdge(mine)
		default:
			at = a.anyEdge(theirs)
		}
		if a.cutsCleanly(mine, theirs, at) {
			return at
		}
	}
	if theirs.IsOff() && a.random.oneIn(2) {
		return a.anyEdge(mine)
	}
	return fallback
}

// cutsCleanly reports whether two shifts can exchange all after a slot and leave no stint too short there.
func (a *walker) cutsCleanly(mine, theirs *problem.Shift, at int) bool {
	myBefore, myAfter := halves(mine, at)
	theirBefore, theirAfter := halves(theirs, at)
	return a.joins(myBefore, theirAfter) && a.joins(theirBefore, myAfter)
}

// half is the part of a stint on one side of a cut; it has no length where nobody works.
type half struct{ activity, length int }

func halves(shift *problem.Shift, at int) (before, after half) {
	for _, s := range shift.Stints {
		if int(s.From) < at && at <= int(s.To) {
			before = half{int(s.Activity), at - int(s.From)}
		}
		if int(s.From) <= at && at < int(s.To) {
			after = half{int(s.Activity), int(s.To) - at}
		}
	}
	return before, after
}

func (a *walker) joins(before, after half) bool {
	stands := func(h half) bool { return h.length == 0 || h.length >= a.p.Activities[h.activity].MinSlots }
	if before.activity == after.activity {
		return stands(half{before.activity, before.length + after.length})
	}
	return stands(before) && stands(after)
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
func (a *walker) tradeDays(id, day int) bool {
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
