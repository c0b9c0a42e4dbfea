package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

// record is the best legal plan that the walk has passed.
type record struct {
	plan    problem.Plan
	cost    float64
	fuss    int
	unsaved []int32
}

// Best returns the best legal plan since Load, and its cost. The plan changes with the next move.
func (a *Annealer) Best() (problem.Plan, float64) { return a.best.plan, a.best.cost }

func (a *Annealer) markUnsaved(id int) {
	if w := &a.workers[id]; !w.unsaved {
		w.unsaved, a.best.unsaved = true, append(a.best.unsaved, int32(id))
	}
}

func (a *Annealer) saveIfBest() {
	if a.overLimit == 0 && problem.Better(a.cost, a.fuss, a.best.cost, a.best.fuss) {
		a.save()
	}
}

func (a *Annealer) save() {
	for _, id := range a.best.unsaved {
		a.best.plan[id].Set(a.plan[id])
		a.workers[id].unsaved = false
	}
	a.best.cost, a.best.fuss, a.best.unsaved = a.cost, a.fuss, a.best.unsaved[:0]
}
