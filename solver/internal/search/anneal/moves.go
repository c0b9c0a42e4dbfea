package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// move tries one change to a person's day, and reports whether it was accepted.
type move func(a *walker, id, day int) bool

type weighted struct {
	move   move
	weight int
}

var onShift = []weighted{
	{(*walker).moveEdges, 500},
	{(*walker).moveTwoEdges, 35},
	{(*walker).moveHours, 140},
	{(*walker).changeActivity, 110},
	{(*walker).paintStint, 140},
	{(*walker).dropStint, 60},
	{(*walker).reorder, 80},
	{(*walker).changeBreak, 55},
	{(*walker).tradeStretch, 190},
	{(*walker).tradeDays, 50},
	{(*walker).swapOwnDays, 10},
	{(*walker).takeDayOff, 5},
	{(*walker).bestShift, 1},
}

var onDayOff = []weighted{
	{(*walker).newShift, 100},
	{(*walker).swapOwnDays, 50},
	{(*walker).bestShift, 1},
	{func(*walker, int, int) bool { return false }, 850},
}

func deck(moves []weighted) (cards []uint8) {
	for i, m := range moves {
		for range m.weight {
			cards = append(cards, uint8(i))
		}
	}
	return cards
}

var shiftDeck, dayOffDeck []uint8

func Redeal() {
	for i := range onShift {
		if Tune.W[i] >= 0 {
			onShift[i].weight = int(Tune.W[i])
		}
	}
	shiftDeck, dayOffDeck = deck(onShift), deck(onDayOff)
}

// walk tries some moves for each person at the current heat.
func (a *walker) walk(moves int) {
	for range moves * len(a.group) {
		id := a.group[a.random.below(len(a.group))]
		w := &a.workers[id]
		day := a.anyDay()
		a.trial.count = 0
		switch {
		case !w.Days[day].IsOpen():
		case a.anchor != nil && a.random.oneIn(50):
			a.propose(id, day).Set(&a.anchor.Plan[id][day])
			a.decide(false)
		case w.week[day].IsOff():
			onDayOff[dayOffDeck[a.random.below(len(dayOffDeck))]].move(a, id, day)
		default:
			onShift[shiftDeck[a.random.below(len(shiftDeck))]].move(a, id, day)
		}
	}
}

// clip appends the part of some stints that lies in a stretch, moved by an offset.
func clip(into *problem.Shift, stints []problem.Stint, from, to, offset int) {
	for _, stint := range stints {
		into.Add(max(int(stint.From), from)+offset, min(int(stint.To), to)+offset, int(stint.Activity))
	}
}

const always = 1 << 14 // beyond any slot

// paint writes a shift with a stretch overwritten by an activity, or by free time for None.
func paint(into, shift *problem.Shift, from, to, activity int) {
	clip(into, shift.Stints, -always, from, 0)
	if activity != problem.None {
		into.Add(from, to, activity)
	}
	clip(into, shift.Stints, to, always, 0)
}

// edge returns one of the shift's starts and ends: even numbers are starts.
func edge(shift *problem.Shift, i int) int {
	if i%2 == 0 {
		return int(shift.Stints[i/2].From)
	}
	return int(shift.Stints[i/2].To)
}

func (a *walker) anyEdge(shift *problem.Shift) int {
	return edge(shift, a.random.below(2*len(shift.Stints)))
}

// slide writes a shift with every edge from first to last moved by some slots.
// Edges that they run over are pushed along.
func slide(into, shift *problem.Shift, first, last, by int) {
	moved := func(at int) int {
		switch {
		case at < first:
			return min(at, first+by)
		case at > last:
			return max(at, last+by)
		}
		return at + by
	}
	for _, stint := range shift.Stints {
		into.Add(moved(int(stint.From)), moved(int(stint.To)), int(stint.Activity))
	}
}

// pickJob draws one of a person's activities, most likely one that is worth doing in a slot.
func (a *walker) pickJob(w *worker, slot int) int {
	slot = min(max(slot, 0), a.p.Slots-1)
	best, bestWorth := 0, 0.0
	for try := range 2 + len(w.OwnJobs)/int(Tune.Picks) {
		job := w.Jobs[a.random.below(len(w.Jobs))]
		n := &a.needs[a.p.NeedsOf(job)[slot]]
		if worth := n.worth(n.given+1) - w.Rate[job]; try == 0 || worth > bestWorth {
			best, bestWorth = job, worth
		}
	}
	return best
}
