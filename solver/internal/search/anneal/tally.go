package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// tally works out the true cost of the current plan, and reports whether the plan is legal.
func (a *Annealer) tally() (legal bool) {
	a.cost, a.fuss, legal = a.settled.cost, a.settled.fuss, true
	for _, id := range a.live {
		a.cost += a.p.Needs[id].Cost(int(a.needs[id].given))
	}
	for _, id := range a.free {
		w := &a.workers[id]
		if w.changed {
			a.tallyWorker(id)
		}
		a.cost, a.fuss, legal = a.cost+w.cost, a.fuss+w.fuss, legal && w.hours <= w.MaxWeek
	}
	return legal
}

func (a *Annealer) tallyWorker(id int) {
	w := &a.workers[id]
	w.cost, w.fuss, w.changed, w.unsaved = w.Cost(w.week)+a.anchor.Cost(id, w.week), w.week.Fuss(), false, true
}

func (a *Annealer) keepIfBest() {
	if !a.tally() || !problem.Better(a.cost, a.fuss, a.bestCost, a.bestFuss) {
		return
	}
	a.bestCost, a.bestFuss = a.cost, a.fuss
	for _, id := range a.free {
		if w := &a.workers[id]; w.unsaved {
			a.best[id].Set(w.week)
			w.unsaved = false
		}
	}
}
