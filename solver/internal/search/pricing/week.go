package pricing

import (
	"cmp"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/minplus"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// weekTables price every way of working the first days of the week.
type weekTables struct {
	states     [roster.MaxDays + 1][]state // before each day, ordered by stage
	nextStart  [roster.MaxDays + 1]int     // the earliest start of any shift from each day on
	hours      int                         // length of a state's costs
	hoursCosts []float64
	patterns   *patternGraph
	arena      []float64
	index      map[stateKey]int
	reached    int // the state that was last reached, which is mostly the next one too
	running    []float64
}

// stage is what the rest of the week needs to know of the days before, rest aside.
type stage struct {
	pattern int16 // node of the pattern graph
	pins    int16 // pinned slots covered
}

type stateKey struct {
	stage
	ready    int16 // the first slot in which the next shift may start
	restedAt int16 // when the weekly rest is had, if no shift comes first; 0 once it is sure
}

type state struct {
	stateKey
	costs  []float64 // by paid ticks
	lo, hi int       // the costs outside are infinite
}

// ending is how the cheapest week ends.
type ending struct {
	last state
	paid int
	cost float64
}

// Week writes a cheap legal week for a person, and reports whether any honours their pins.
// It is the cheapest unless rest binds, starts have a price, or they have more than maxClosers closing activities.
func (pr *Pricer) Week(who *problem.Person, rewards Rewards, into problem.Week) bool {
	pr.priceDays(who, legal, rewards)
	var end ending
	if who.StartPrice > 0 {
		end = pr.planUsualStart()
	} else {
		end = pr.joinDays()
	}
	if end.cost == inf {
		return false
	}
	last, paid := end.last, end.paid
	for day := pr.p.Days - 1; day >= 0; day-- {
		var o *Option
		last, o = pr.stepBack(day, last, paid)
		if o == nil {
			into[day].Reset()
			continue
		}
		pr.Trace(day, *o, &into[day])
		pr.p.Check(who, day, &into[day])
		paid -= o.Paid
	}
	return true
}

// Least returns a cost, less the rewards, that no legal week of a person undercuts.
// It is that of their cheapest, unless they have more than maxClosers closing activities.
func (pr *Pricer) Least(who *problem.Person, rewards Rewards) float64 {
	pr.priceDays(who.Lenient(), bounding, rewards)
	if who.StartPrice > 0 {
		return pr.leastOfUsualStarts()
	}
	return pr.joinDays().cost
}

// priceDays offers each day's options, as if every start were the usual one.
func (pr *Pricer) priceDays(who *problem.Person, mode mode, rewards Rewards) {
	pr.choose(who, mode)
	w := &pr.week
	w.hours, w.hoursCosts = who.MaxWeek+1, w.hoursCosts[:0]
	for paid := range w.hours {
		w.hoursCosts = append(w.hoursCosts, who.HoursCost(paid))
	}
	w.patterns = pr.patternsOf(who)
	w.nextStart[pr.p.Days] = 3 * pr.p.Slots
	for day := pr.p.Days - 1; day >= 0; day-- {
		w.nextStart[day] = w.nextStart[day+1]
		if who.Days[day].IsOpen() {
			w.nextStart[day] = who.Days[day].From
		}
	}
	for day := range pr.p.Days {
		t := &pr.days[day]
		t.options, t.byPaid = t.options[:0], t.byPaid[:0]
		if who.CouldWork(day) {
			pr.findOptions(day, &rewards)
		}
		t.offered = t.options
	}
}

// joinDays finds the cheapest week of the options on offer.
func (pr *Pricer) joinDays() ending {
	w := &pr.week
	w.arena = w.arena[:0]
	first := state{stateKey: w.keyBefore(0, stage{}, 0, pr.who.WeeklyRestAfter(0)), costs: w.newCosts(), hi: 1}
	first.costs[0] = 0
	w.states[0] = append(w.states[0][:0], first)
	for day := range pr.p.Days {
		pr.addDay(day)
	}
	return pr.cheapestEnd()
}

func (w *weekTables) newCosts() []float64 {
	if len(w.arena)+w.hours > cap(w.arena) {
		w.arena = make([]float64, 0, 2*cap(w.arena)+16*w.hours)
	}
	used := len(w.arena)
	w.arena = w.arena[:used+w.hours]
	return filled(w.arena[used:used:used+w.hours], w.hours)
}

// keyBefore forgets of two times what no shift from a day on can tell apart.
func (w *weekTables) keyBefore(day int, s stage, ready, restedAt int) stateKey {
	if restedAt <= w.nextStart[day] {
		restedAt = 0
	}
	return stateKey{s, int16(max(ready, w.nextStart[day])), int16(restedAt)}
}

func (pr *Pricer) afterDayOff(day int, s stateKey) stateKey {
	w := &pr.week
	return w.keyBefore(day+1, stage{w.patterns.next(day, s.pattern, false), s.pins}, int(s.ready), int(s.restedAt))
}

// afterShift returns where a shift leads, which comes after the weekly rest or not.
func (pr *Pricer) afterShift(day int, s stage, o *Option, rested bool) stateKey {
	w, restedAt := &pr.week, 0
	if !rested {
		restedAt = pr.who.WeeklyRestAfter(o.End)
	}
	next := stage{w.patterns.next(day, s.pattern, true), int16(pr.who.PinsBefore(o.End))}
	return w.keyBefore(day+1, next, pr.who.RestedAfter(o.End), restedAt)
}

// firstStart returns when a shift may follow, which comes after the weekly rest or not.
func (s stateKey) firstStart(rested bool) int {
	if rested {
		return int(max(s.ready, s.restedAt))
	}
	return int(s.ready)
}

func (pr *Pricer) addDay(day int) {
	w := &pr.week
	if w.index == nil {
		w.index = map[stateKey]int{}
	}
	clear(w.index)
	w.states[day+1] = w.states[day+1][:0]
	for left := w.states[day]; len(left) > 0; {
		count := 1
		for count < len(left) && left[count].stage == left[0].stage {
			count++
		}
		for _, s := range left[:count] {
			w.reach(day+1, pr.afterDayOff(day, s.stateKey), &s, 0, 0)
		}
		pr.addShifts(day, left[:count])
		left = left[count:]
	}
	slices.SortFunc(w.states[day+1], func(a, b state) int {
		return int(cmp.Or(a.pattern-b.pattern, a.pins-b.pins, a.ready-b.ready, a.restedAt-b.restedAt))
	})
}

// addShifts extends states of one stage, which are in order of ready.
func (pr *Pricer) addShifts(day int, states []state) {
	if pr.week.patterns.next(day, states[0].pattern, true) == deadEnd {
		return
	}
	options := pr.days[day].offered
	allRested := int(slices.MaxFunc(states, func(a, b state) int { return int(a.restedAt - b.restedAt) }).restedAt)
	if allRested > 0 {
		tooSoon, _ := slices.BinarySearchFunc(options, allRested, byStart)
		pr.extend(day, states, options[:tooSoon], false)
		slices.SortStableFunc(states, func(a, b state) int { return a.firstStart(true) - b.firstStart(true) })
	}
	pr.extend(day, states, options, true)
}

func byStart(o Option, start int) int { return o.Start - start }

// extend adds options to states. Both are in order of time, so a running minimum holds the cheapest way to be ready for each option.
func (pr *Pricer) extend(day int, states []state, options []Option, rested bool) {
	w, from := &pr.week, states[0].stage
	w.running = filled(w.running, w.hours)
	ready := state{costs: w.running, lo: w.hours}
	for i := range options {
		o := &options[i]
		for ; len(states) > 0 && states[0].firstStart(rested) <= o.Start; states = states[1:] {
			ready.lower(&states[0], 0, 0)
		}
		if ready.lo < w.hours && pr.who.PinsBefore(o.Start) == int(from.pins) {
			w.reach(day+1, pr.afterShift(day, from, o, rested), &ready, o.Paid, o.Cost)
		}
	}
}

func (w *weekTables) reach(day int, key stateKey, from *state, paid int, cost float64) {
	if key.pattern == deadEnd || from.lo+paid >= w.hours {
		return
	}
	if w.reached >= len(w.states[day]) || w.states[day][w.reached].stateKey != key {
		w.reached = w.find(day, key)
	}
	w.states[day][w.reached].lower(from, paid, cost)
}

// find returns the number of a state before a day, and adds the state if it is new.
func (w *weekTables) find(day int, key stateKey) int {
	i, known := w.index[key]
	if !known {
		i = len(w.states[day])
		w.index[key] = i
		w.states[day] = append(w.states[day], state{stateKey: key, costs: w.newCosts(), lo: w.hours})
	}
	return i
}

func (s *state) lower(from *state, paid int, cost float64) {
	hi := min(from.hi, len(s.costs)-paid)
	minplus.Relax(s.costs[from.lo+paid:], from.costs[from.lo:hi], cost)
	s.lo, s.hi = min(s.lo, from.lo+paid), max(s.hi, hi+paid)
}

func (pr *Pricer) cheapestEnd() ending {
	w, best := &pr.week, ending{cost: inf}
	for _, s := range w.states[pr.p.Days] {
		if int(s.pins) != pr.who.PinsBefore(pr.p.Slots) {
			continue
		}
		daysCost := w.patterns.finalCost(pr.who, int(s.pattern))
		for paid := s.lo; paid < s.hi; paid++ {
			cost, rested := s.costs[paid]+w.hoursCosts[paid]+daysCost, s.restedAt == 0 || paid == 0
			if rested && (cost < best.cost || cost == best.cost && paid < best.paid) {
				best = ending{s, paid, cost}
			}
		}
	}
	return best
}

// leadsTo reports whether a shift may follow one state, skips no pin, and gives another.
func (pr *Pricer) leadsTo(day int, from stateKey, o *Option, to stateKey) bool {
	leads := func(rested bool) bool {
		return from.firstStart(rested) <= o.Start && pr.afterShift(day, from.stage, o, rested) == to
	}
	return int(from.pins) == pr.who.PinsBefore(o.Start) && (leads(true) || leads(false))
}

// stepBack finds the state before a day, and the day's shift, that gave a state its cost.
func (pr *Pricer) stepBack(day int, to state, paid int) (from state, shift *Option) {
	best := inf
	for _, s := range pr.week.states[day] {
		if pr.afterDayOff(day, s.stateKey) == to.stateKey && s.costs[paid] < best {
			from, best = s, s.costs[paid]
		}
	}
	for i := range pr.days[day].offered {
		o := &pr.days[day].offered[i]
		if o.Paid > paid || max(pr.who.RestedAfter(o.End), pr.week.nextStart[day+1]) != int(to.ready) {
			continue
		}
		for _, s := range pr.week.states[day] {
			cost := s.costs[paid-o.Paid] + o.Cost
			if cost < best && pr.leadsTo(day, s.stateKey, o, to.stateKey) {
				from, shift, best = s, o, cost
			}
		}
	}
	return from, shift
}
