package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// partner draws another free person who could do one of a shift's stints, or returns -1.
func (w *walker) partner(id int, stint problem.Stint) int {
	able := w.able[stint.Activity]
	other := able[w.random.below(len(able))]
	if other != id {
		return other
	}
	return -1
}

// tradeStretch lets two people exchange what they do in a stretch of one day.
func (w *walker) tradeStretch(id, day int) bool {
	mine := &w.plan[id][day]
	stint := mine.Stints[w.random.below(len(mine.Stints))]
	other := w.partner(id, stint)
	if other < 0 || !w.people[other].Days[day].IsOpen() {
		return false
	}
	theirs := &w.plan[other][day]
	from, to := w.cut(mine, theirs, -always), w.cut(mine, theirs, always)
	return w.trade(id, other, day, min(from, to), max(from, to))
}

func (w *walker) trade(id, other, day, from, to int) bool {
	mine, theirs := &w.plan[id][day], &w.plan[other][day]
	if from == to || !splice(w.propose(id, day), mine, theirs, from, to) {
		return false
	}
	// Most trades fail on the first shift, which saves making the second.
	if !w.p.Check(w.people[id].Person, day, &w.trial.edits[0].shift) {
		return false
	}
	splice(w.propose(other, day), theirs, mine, from, to)
	return w.decideTrade()
}

// cut draws a slot at which two shifts can be cut, most often an edge of either. Failing that, it returns the fallback.
func (w *walker) cut(mine, theirs *problem.Shift, fallback int) int {
	for try := 0; try < 2 && !theirs.IsOff(); try++ {
		var at int
		draw := w.random.below(8)
		switch {
		case draw == 0:
			return fallback
		case draw == 1:
			at = mine.Start() + w.random.below(mine.End()-mine.Start())
		case draw < 5:
			at = w.anyEdge(mine)
		default:
			at = w.anyEdge(theirs)
		}
		if w.cutsCleanly(mine, theirs, at) {
			return at
		}
	}
	if theirs.IsOff() && w.random.oneIn(2) {
		return w.anyEdge(mine)
	}
	return fallback
}

// cutsCleanly reports whether two shifts can exchange all after a slot and leave no stint too short there.
func (w *walker) cutsCleanly(mine, theirs *problem.Shift, at int) bool {
	myBefore, myAfter := halves(mine, at)
	theirBefore, theirAfter := halves(theirs, at)
	return w.joins(myBefore, theirAfter) && w.joins(theirBefore, myAfter)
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

// stands reports whether a half is long enough to be a stint by itself, or is none.
func (w *walker) stands(h half) bool {
	return h.length == 0 || h.length >= w.p.Activities[h.activity].MinSlots
}

func (w *walker) joins(before, after half) bool {
	if before.activity == after.activity {
		return w.stands(half{before.activity, before.length + after.length})
	}
	return w.stands(before) && w.stands(after)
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
		stint.Closes = false
		if stint != into.Stints[i] {
			return true
		}
	}
	return false
}

// tradeDays lets two people exchange their shifts of two days, or of a run of days.
func (w *walker) tradeDays(id, day int) bool {
	mine := &w.plan[id][day]
	other, second := w.partner(id, mine.Stints[w.random.below(len(mine.Stints))]), w.random.below(w.p.Days)
	if other < 0 || second == day {
		return false
	}
	first, last, step := min(day, second), max(day, second), 1
	if w.random.oneIn(2) {
		step = last - first
	}
	return w.tradeRun(id, other, first, last, step)
}

func (w *walker) tradeRun(id, other, first, last, step int) bool {
	for _, pair := range [][2]int{{id, other}, {other, id}} {
		for d := first; d <= last; d += step {
			w.propose(pair[0], d).Set(&w.plan[pair[1]][d])
		}
	}
	return w.decideTrade()
}
