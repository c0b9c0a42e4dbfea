package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// move tries one change to a person's day, and reports whether it was accepted.
type move func(w *walker, id, day int) bool

type weighted struct {
	move   move
	weight int
}

var onShift = []weighted{
	{(*walker).moveEdges, 400},
	{(*walker).moveTwoEdges, 35},
	{(*walker).moveHours, 120},
	{(*walker).changeActivity, 160},
	{(*walker).paintStint, 130},
	{(*walker).dropStint, 70},
	{(*walker).reorder, 130},
	{(*walker).changeBreak, 60},
	{(*walker).tradeStretch, 210},
	{(*walker).tradeDays, 60},
	{(*walker).swapOwnDays, 10},
	{(*walker).takeDayOff, 5},
	{(*walker).bestShift, 2},
}

// Little is worth trying on a day off, so most draws pass.
var onDayOff = []weighted{
	{(*walker).newShift, 100},
	{(*walker).swapOwnDays, 50},
	{(*walker).bestShift, 2},
	{func(*walker, int, int) bool { return false }, 850},
}

// These are drawn only for a person who has the cost or rule that they serve.
var (
	forStarts = []weighted{
		{(*walker).snapStart, 85},
		{(*walker).tradeForStart, 55},
		{(*walker).moveUsualStart, 10},
		{(*walker).tradeUsualStarts, 12},
		{(*walker).tradeWeeks, 10},
	}
	forFreeStarts     = []weighted{{(*walker).moveEdges, 500}}
	forStartsOnDayOff = []weighted{{(*walker).repeatShift, 50}}
	forDaysOff        = []weighted{{(*walker).swapOwnDays, 15}, {(*walker).tradeDaysOff, 40}}
	forTiers          = []weighted{{(*walker).crossTier, 40}}
)

// repertoire says which further moves a person has.
type repertoire struct{ starts, daysOff, tiers bool }

func repertoireOf(who *problem.Person) repertoire {
	return repertoire{starts: who.StartPrice > 0, daysOff: who.HasWeekHabits(), tiers: who.LeastIdle(who.Work.Max) > 0}
}

// decks are a person's moves.
type decks struct{ onShift, onDayOff []move }

func (r repertoire) decks() decks {
	d := decks{deck(onShift), deck(onDayOff)}
	if r.starts {
		d.onShift, d.onDayOff = append(d.onShift, deck(forStarts)...), append(d.onDayOff, deck(forStartsOnDayOff)...)
	} else {
		d.onShift = append(d.onShift, deck(forFreeStarts)...)
	}
	if r.daysOff {
		d.onShift = append(d.onShift, deck(forDaysOff)...)
	}
	if r.tiers {
		d.onShift = append(d.onShift, deck(forTiers)...)
	}
	return d
}

// deck repeats each move by its weight, so that drawing one is a single look-up.
func deck(moves []weighted) (cards []move) {
	for _, m := range moves {
		for range m.weight {
			cards = append(cards, m.move)
		}
	}
	return cards
}

// walk tries some moves for each person at the current heat, and plans some whole weeks.
func (w *walker) walk(moves, weeks int) {
	const shareAtFaults, movesPerFault = 0.4, 80
	moves *= len(w.group)
	atFaults := 0
	if w.tidiness != 0 { // the faults that are left will stay
		weeks = 0
	} else {
		w.listFaults()
		atFaults = min(int(shareAtFaults*float64(moves)), movesPerFault*len(w.faulty))
	}
	for range weeks {
		w.trial.count = 0
		w.bestWeek(w.personToPlan())
	}
	for range moves {
		w.trial.count = 0
		if w.random.below(moves) < atFaults {
			w.moveAtFault()
		} else {
			w.moveAnywhere()
		}
	}
}

func (w *walker) moveAnywhere() {
	id, day := w.group[w.random.below(len(w.group))], w.anyDay()
	who := &w.people[id]
	switch {
	case !who.works(day) && !who.Days[day].IsOpen():
	case w.anchor != nil && w.random.oneIn(50):
		w.propose(id, day).Set(&w.anchor.Plan[id][day])
		w.decide()
	case !who.works(day):
		who.onDayOff[w.random.below(len(who.onDayOff))](w, id, day)
	default:
		who.onShift[w.random.below(len(who.onShift))](w, id, day)
	}
}

// step draws a distance. Where odd times cost, half of them keep an edge on the half hour.
func (w *walker) step() int {
	if w.halfHour > 1 && w.random.oneIn(2) {
		return (w.random.step() + 1) / 2 * w.halfHour
	}
	return w.random.step()
}

func (w *walker) signedStep() int { return w.step() * (2*w.random.below(2) - 1) }

// pickJob draws one of a person's activities, most likely one that is worth doing in a slot.
func (w *walker) pickJob(who *person, slot int) int {
	slot = min(max(slot, 0), w.p.Slots-1)
	best, bestWorth := 0, 0.0
	for try := range 2 + len(who.OwnJobs)/8 {
		job := who.Jobs[w.random.below(len(who.Jobs))]
		n := &w.needs[w.p.NeedsOf(job)[slot]]
		worth := n.worth(n.given+1) - who.Rate[job]
		if try == 0 || worth > bestWorth {
			best, bestWorth = job, worth
		}
	}
	return best
}
