package anneal

// move tries one change to a person's day, and reports whether it was accepted.
type move func(a *walker, id, day int) bool

type weighted struct {
	move   move
	weight int
}

var onShift = deck([]weighted{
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
})

// Little is worth trying on a day off, so most draws pass.
var onDayOff = deck([]weighted{
	{(*walker).newShift, 100},
	{(*walker).swapOwnDays, 50},
	{(*walker).bestShift, 1},
	{func(*walker, int, int) bool { return false }, 850},
})

// deck repeats each move by its weight, so that drawing one is a single look-up.
func deck(moves []weighted) (cards []move) {
	for _, m := range moves {
		for range m.weight {
			cards = append(cards, m.move)
		}
	}
	return cards
}

// walk tries some moves for each person at the current heat.
func (a *walker) walk(moves int) {
	for range moves * len(a.group) {
		id := a.group[a.random.below(len(a.group))]
		w := &a.workers[id]
		day := a.anyDay()
		a.trial.count = 0
		switch {
		case w.days&(1<<day) == 0 && !w.Days[day].IsOpen():
		case a.anchor != nil && a.random.oneIn(50):
			a.propose(id, day).Set(&a.anchor.Plan[id][day])
			a.decide(false)
		case w.days&(1<<day) == 0:
			onDayOff[a.random.below(len(onDayOff))](a, id, day)
		default:
			onShift[a.random.below(len(onShift))](a, id, day)
		}
	}
}

// pickJob draws one of a person's activities, most likely one that is worth doing in a slot.
func (a *walker) pickJob(w *worker, slot int) int {
	slot = min(max(slot, 0), a.p.Slots-1)
	best, bestWorth := 0, 0.0
	for try := range 2 + len(w.OwnJobs)/8 {
		job := w.Jobs[a.random.below(len(w.Jobs))]
		n := &a.needs[a.p.NeedsOf(job)[slot]]
		if worth := n.worth(n.given+1) - w.Rate[job]; try == 0 || worth > bestWorth {
			best, bestWorth = job, worth
		}
	}
	return best
}
