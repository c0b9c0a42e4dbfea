package anneal

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// tally works out the true score of the current plan.
func (a *Annealer) tally() {
	a.score = a.settled
	for _, id := range a.live {
		a.score.Cost += a.p.Rows[id].Cost(float64(a.needs[id].given))
		if a.countsWaste {
			a.score.Untidiness -= a.p.Help(&a.p.Rows[id], int(a.needs[id].given))
		}
	}
	for i := range a.quotas {
		a.score.Cost += a.p.Rows[len(a.needs)+i].Cost(a.quotas[i].amount)
	}
	for _, id := range a.free {
		who := &a.people[id]
		if who.changed {
			a.tallyPerson(id)
		}
		a.score = a.score.Plus(who.score)
	}
}

func (a *Annealer) tallyPerson(id int) {
	who := &a.people[id]
	who.score = problem.Score{Cost: who.Cost(who.week) + a.anchor.Cost(id, who.week)}
	for day := range who.week {
		who.score.Untidiness += a.untidiness(who, &who.week[day])
	}
	who.changed, who.unsaved = false, true
}

func (s *shared) untidiness(who *person, shift *problem.Shift) float64 {
	untidiness := float64(shift.Interruptions())
	if s.countsWaste {
		untidiness += s.p.ShiftWaste(who.Person, shift)
	}
	return untidiness
}

func (a *Annealer) keepIfBest() {
	if slices.ContainsFunc(a.free, func(id int) bool { return a.people[id].paid > a.people[id].MaxWeek }) {
		return
	}
	a.tally()
	if !a.score.Beats(a.bestScore) {
		return
	}
	a.bestScore = a.score
	for _, id := range a.free {
		who := &a.people[id]
		if who.unsaved {
			a.best[id].Set(who.week)
			who.unsaved = false
		}
	}
}
