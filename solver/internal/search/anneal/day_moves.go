package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/pricing"

func (a *walker) takeDayOff(id, day int) bool {
	a.propose(id, day)
	return a.decide(false)
}

// newShift tries a short shift of one activity on a day off.
func (a *walker) newShift(id, day int) bool {
	w := &a.workers[id]
	from, to := w.neighbours(day)
	length := max(w.MinDaily, w.MinBlock) + a.random.step() - 1
	if !w.Patterns[w.days|1<<day] || to-from < length {
		return false
	}
	start := from + a.random.below(to-from-length+1)
	a.propose(id, day).Add(start, start+length, a.pickJob(w, start+length/2))
	return a.decide(false)
}

// swapOwnDays exchanges what a person does on two days.
func (a *walker) swapOwnDays(id, day int) bool {
	w := &a.workers[id]
	other := a.anyDay()
	if other == day || w.week[other].IsOff() && w.week[day].IsOff() {
		return false
	}
	offset := (day - other) * a.p.PerDay
	clip(a.propose(id, day), w.week[other].Stints, -always, always, offset)
	clip(a.propose(id, other), w.week[day].Stints, -always, always, -offset)
	return a.decide(false)
}

// bestShift proposes the day's cheapest shift, given everyone else's, by dynamic programming.
func (a *walker) bestShift(id, day int) bool {
	w := &a.workers[id]
	current := &w.week[day]
	if !w.Patterns[w.days|1<<day] {
		return false
	}
	a.lengthCosts = a.lengthCosts[:0]
	for work := range w.MaxDaily + 1 {
		a.lengthCosts = append(a.lengthCosts, w.hoursCost(w.hours-current.Work+work))
	}
	request := pricing.Request{Person: w.Person, Day: day, Pins: w.PinsIn(current), Rewards: a.noisyRewards, LengthCosts: a.lengthCosts}
	request.From, request.To = w.neighbours(day)
	a.p.EachNeed(current, func(need int) { a.needs[need].given-- })
	found := a.pricer.Cheapest(request, a.propose(id, day))
	a.p.EachNeed(current, func(need int) { a.needs[need].given++ })
	return found && a.decide(false)
}

// noisyRewards pays each slot what it would save. A flexible need saves less once it
// is met, which no linear price can say, so it pays the mean over a stint of random length.
func (a *walker) noisyRewards(activity, from int, into []float64) {
	last, worth := int32(-1), 0.0
	for i, id := range a.p.NeedsOf(activity)[from : from+len(into)] {
		if n := &a.needs[id]; id != last {
			last, worth = id, n.worth(n.given+1)
			if a.p.Needs[id].Flexible {
				length := int32(a.p.Activities[activity].MinSlots + a.random.below(a.p.PerDay/8))
				for k := int32(2); k <= length; k++ {
					worth += n.worth(n.given + k)
				}
				worth /= float64(length)
			}
		}
		into[i] = worth + a.temperature*1.3*(float64(a.random.below(64))/64-0.5)
	}
}
