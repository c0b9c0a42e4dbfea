package anneal

import (
	"math/bits"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// trial is a move under consideration: new shifts for one or two people.
type trial struct {
	edits        [2 * roster.MaxDays]edit
	count        int
	journal      []entry
	quotaJournal []quotaEntry
	rowsChange   float64 // what the journals' entries add to the softened cost
}

// edit holds a person's new shift until it is swapped into the plan, and their old one after.
type edit struct {
	person, day int
	shift       problem.Shift
}

// entry is one slot of work added to a need or taken from it.
type entry struct{ need, change int32 }

// propose adds an empty shift to the trial, for the move to fill. Edits of one person must be adjacent.
func (w *walker) propose(person, day int) *problem.Shift {
	e := &w.trial.edits[w.trial.count]
	w.trial.count++
	e.person, e.day, e.shift.Stints = person, day, e.shift.Stints[:0]
	return &e.shift
}

// decide accepts or rejects the trial.
func (w *walker) decide() bool { return w.weigh(false) }

// decideTrade is decide for a trial that only moves work between people, so that the needs keep theirs.
func (w *walker) decideTrade() bool { return w.weigh(true) }

func (w *walker) weigh(trade bool) bool {
	t := &w.trial
	edits := t.edits[:t.count]
	for i := range edits {
		e := &edits[i]
		who := &w.people[e.person]
		if !w.p.Check(who.Person, e.day, &e.shift) || !who.holdsSamePins(e) {
			return false
		}
	}
	w.swapIn(edits)
	delta, legal := w.personalChange(edits)
	if !legal {
		w.swapIn(edits)
		return false
	}
	t.journal, t.rowsChange = t.journal[:0], 0
	for i := range edits {
		w.recount(&edits[i].shift, &w.plan[edits[i].person][edits[i].day], trade)
	}
	if len(w.quotas) > 0 {
		w.recountQuotas(edits)
	}
	delta += t.rowsChange
	if w.accepts(delta) {
		for i := range edits {
			who := &w.people[edits[i].person]
			who.changed, who.habits = true, who.trialHabits
		}
		for _, e := range t.journal {
			if w.needs[e.need].isFaulty() {
				w.listFault(e.need)
			}
		}
		return true
	}
	for _, e := range t.journal {
		w.needs[e.need].given -= e.change
	}
	t.undoQuotas()
	w.swapIn(edits)
	return false
}

// accepts takes every gain, and a loss by chance.
func (w *walker) accepts(loss float64) bool {
	const hopeless = 12 // temperatures; such a loss is not worth drawing a number for
	return loss <= 0 || loss < hopeless*w.temperature && loss < w.temperature*w.random.allowance()
}

func (who *person) holdsSamePins(e *edit) bool {
	return who.Pinned == nil || who.PinsIn(&e.shift) == who.PinsIn(&who.week[e.day])
}

func (w *walker) swapIn(edits []edit) {
	for i := range edits {
		e := &edits[i]
		who := &w.people[e.person]
		current := &who.week[e.day]
		who.paid += e.shift.Paid - current.Paid
		if e.shift.IsOff() != current.IsOff() {
			who.days ^= 1 << e.day
		}
		e.shift, *current = *current, e.shift
	}
}

// personalChange checks the weeks of swapped-in edits, and sums the change in all costs but the rows'.
func (w *walker) personalChange(edits []edit) (delta float64, legal bool) {
	added, restarts := 0, false
	for i := range edits {
		e := &edits[i]
		who := &w.people[e.person]
		shift := &who.week[e.day]
		if !who.Patterns[who.days] || !who.rests(e.day) {
			return 0, false
		}
		delta += shift.Cost - e.shift.Cost
		if w.tidiness != 0 {
			delta += w.tidiness * (w.untidiness(who, shift) - w.untidiness(who, &e.shift))
		}
		if w.anchor != nil {
			delta += w.anchor.shiftCost(e.person, e.day, shift) - w.anchor.shiftCost(e.person, e.day, &e.shift)
		}
		added += shift.Paid - e.shift.Paid
		restarts = restarts || who.HasWeekHabits() && !startTogether(shift, &e.shift)
		if !endsPerson(edits, i) {
			continue
		}
		if who.WatchesWeeklyRest() && !who.RestsWeekly(who.week) {
			return 0, false
		}
		if added != 0 {
			delta += who.hoursCost(who.paid) - who.hoursCost(who.paid-added)
		}
		who.trialHabits = who.habits
		if restarts {
			who.trialHabits = who.DaysCost(who.days) + who.StartsCost(who.week)
			delta += who.trialHabits - who.habits
		}
		added, restarts = 0, false
	}
	return delta, true
}

// startTogether reports whether two shifts have the same start, or are both days off.
func startTogether(a, b *problem.Shift) bool {
	if a.IsOff() || b.IsOff() {
		return a.IsOff() == b.IsOff()
	}
	return a.Start() == b.Start()
}

// endsPerson reports whether an edit is the last of its person.
func endsPerson(edits []edit, i int) bool {
	return i+1 == len(edits) || edits[i+1].person != edits[i].person
}

// rests reports whether a day's shift keeps its rest from the shifts around it.
func (who *person) rests(day int) bool {
	if who.week[day].IsOff() {
		return true
	}
	before, after := who.neighbours(day)
	return who.week[day].Start() >= before && who.week[day].End() <= after
}

// neighbours returns the stretch that the rest from other shifts leaves for a day's.
func (who *person) neighbours(day int) (from, to int) {
	from, to = who.Days[day].From, who.Days[day].To
	earlier, later := who.days&(1<<day-1), who.days>>(day+1)
	if earlier != 0 {
		from = max(from, who.RestedAfter(who.week[bits.Len(earlier)-1].End()))
	}
	if later != 0 {
		to = min(to, who.LatestEndBefore(who.week[day+1+bits.TrailingZeros(later)].Start()))
	}
	return from, to
}
