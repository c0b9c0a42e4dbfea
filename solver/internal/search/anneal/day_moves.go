package anneal

import (
	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

func (w *walker) takeDayOff(id, day int) bool {
	w.propose(id, day)
	return w.decide()
}

// newShift tries a short shift of one activity on a day off.
func (w *walker) newShift(id, day int) bool {
	who := &w.people[id]
	from, to := who.neighbours(day)
	length := max(who.Days[day].Work.Min, who.Block.Min) + w.random.step() - 1
	if !who.Patterns[who.days|1<<day] || to-from < length {
		return false
	}
	start := from + w.random.below(to-from-length+1)
	if who.StartPrice > 0 && who.days != 0 && !w.random.oneIn(4) {
		start = day*w.p.PerDay + w.startOf(id, w.anyWorkedDay(who))
	}
	w.propose(id, day).Add(start, start+length, w.pickJob(who, start+length/2))
	return w.decide()
}

// swapOwnDays exchanges what a person does on two days.
func (w *walker) swapOwnDays(id, day int) bool {
	who := &w.people[id]
	other := w.anyDay()
	if other == day || who.week[other].IsOff() && who.week[day].IsOff() {
		return false
	}
	w.proposeCopy(id, other, day)
	w.proposeCopy(id, day, other)
	return w.decide()
}

// bestShift proposes the day's cheapest shift, given everyone else's, by dynamic programming.
func (w *walker) bestShift(id, day int) bool {
	who := &w.people[id]
	current := &who.week[day]
	if !who.Patterns[who.days|1<<day] {
		return false
	}
	request := pricing.Request{Person: who.Person, Day: day, Pins: who.PinsIn(current)}
	request.From, request.To = who.neighbours(day)
	request.Rewards = w.rewardsOf(who)
	if who.StartPrice > 0 && who.days != 0 {
		request.Rewards.StartCost = w.startCost(who, day)
	}
	request.Rewards.LengthCost = func(_, paid int) float64 {
		return who.hoursCost(who.paid-current.Paid+paid) + w.paidQuotaCost(who, paid)
	}
	w.addToRows(who, current, -1)
	found := w.pricer.Cheapest(request, w.propose(id, day))
	w.addToRows(who, current, +1)
	return found && w.decide()
}

// bestWeek proposes a person's cheapest week, given everyone else's. It shares out their hours anew, and finds
// another usual start, or other days off, with shifts that suit them.
func (w *walker) bestWeek(id int) bool {
	who := &w.people[id]
	for day := range who.week {
		w.addToRows(who, &who.week[day], -1)
	}
	rewards := w.rewardsOf(who)
	if who.paid > 0 {
		rewards.Paid = -w.paidQuotaCost(who, who.paid) / float64(who.paid)
	}
	w.confined.Confine(who.Person, who.week, func(ends problem.Lengths) int { return ends.Min + w.random.below(ends.Max-ends.Min+1) })
	found := w.pricer.Week(&w.confined, rewards, w.scratchWeek)
	for day := range who.week {
		w.addToRows(who, &who.week[day], +1)
		w.propose(id, day).Set(&w.scratchWeek[day])
	}
	return found && w.decide()
}

// startCost charges a day's shift for any start but that of one of the person's shifts, most likely the usual one.
func (w *walker) startCost(who *person, day int) pricing.Charge {
	usual := day*w.p.PerDay + w.startOf(int(who.ID), w.anyWorkedDay(who))
	return func(_, start int) float64 {
		if start == usual {
			return 0
		}
		return who.StartPrice
	}
}

func (w *walker) addToRows(who *person, shift *problem.Shift, times int32) {
	w.p.EachNeed(shift, func(need int) { w.needs[need].given += times })
	who.EachQuotaTerm(shift, func(row int, amount float64) { w.quotaOf(row).amount += float64(times) * amount })
}
