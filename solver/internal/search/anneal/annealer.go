package anneal

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Annealer walks from plan to plan. Shifts, rest and working days are always
// legal; only the weekly limit may be passed on the way. It serves one goroutine.
type Annealer struct {
	p      *problem.Problem
	pricer *pricing.Pricer
	random random

	plan    problem.Plan
	needs   []need
	workers []worker
	free    []int32   // the people who may change
	able    [][]int32 // by activity: free people who can do it, those whose own job it is more often
	anchor  *Anchor

	heat
	trial       trial
	lengthCosts []float64

	cost      float64 // the true cost of the plan, with its anchor's prices
	fuss      int
	overLimit int // people above their weekly limit
	best      record
}

// worker is the running state of one person.
type worker struct {
	*problem.Person
	week     problem.Week
	open     []int8 // days that may have a shift
	days     uint   // days that have one
	hours    int    // slots worked
	owed     int    // slots guaranteed
	owedRate float64
	// Prices on the two kinks of the week's length.
	limitPrice, owedPrice float64
	unsaved               bool // differs from the best plan
}

// Anchor puts a price on each shift that differs from a plan.
type Anchor struct {
	Plan  problem.Plan
	Price float64
}

// New returns an annealer at a legal plan, in which everyone may change.
func New(p *problem.Problem, start problem.Plan, anchor *Anchor, seed uint64) *Annealer {
	a := &Annealer{
		p: p, pricer: pricing.New(p), random: newRandom(seed), anchor: anchor,
		plan: p.NewPlan(), needs: newNeeds(p), workers: make([]worker, len(p.People)),
		able: make([][]int32, len(p.Activities)), best: record{plan: p.NewPlan()},
	}
	everyone := make([]int, len(p.People))
	for id := range a.workers {
		w := &a.workers[id]
		w.Person, w.week, everyone[id] = &p.People[id], a.plan[id], id
		owed, rate := w.Guarantee()
		w.owed, w.owedRate = int(math.Ceil(owed)), rate
		for day := range w.Days {
			if w.Days[day].IsOpen() {
				w.open = append(w.open, int8(day))
			}
		}
	}
	a.Load(start)
	a.Free(everyone)
	return a
}

// Load moves to a legal plan and makes it the best so far. Prices stay as they are.
func (a *Annealer) Load(plan problem.Plan) {
	a.cost, a.fuss, a.overLimit = a.p.Cost(plan), plan.Fuss(), 0
	for id, given := range a.p.Given(plan) {
		a.needs[id].given = int32(given)
	}
	for id := range a.workers {
		w := &a.workers[id]
		w.week.Set(plan[id])
		w.hours, w.days = w.week.Work(), 0
		for day := range w.week {
			if !w.week[day].IsOff() {
				w.days |= 1 << day
			}
			a.cost += a.anchorCost(id, day, &w.week[day])
		}
		a.markUnsaved(id)
	}
	a.save()
}

// Free names the people whose weeks may change from now on.
func (a *Annealer) Free(people []int) {
	const ownJobWeight = 4
	a.free = a.free[:0]
	for activity := range a.able {
		a.able[activity] = a.able[activity][:0]
	}
	for _, id := range people {
		w := &a.workers[id]
		if len(w.open) == 0 {
			continue
		}
		a.free = append(a.free, int32(id))
		cheapest := math.Inf(1)
		for _, job := range w.Jobs {
			cheapest = min(cheapest, w.Rate[job])
		}
		for _, job := range w.Jobs {
			a.able[job] = append(a.able[job], int32(id))
			for i := 1; i < ownJobWeight && w.Rate[job] == cheapest; i++ {
				a.able[job] = append(a.able[job], int32(id))
			}
		}
	}
}

func (a *Annealer) anchorCost(id, day int, s *problem.Shift) float64 {
	if a.anchor == nil || s.Equal(&a.anchor.Plan[id][day]) {
		return 0
	}
	return a.anchor.Price
}

// Plan returns the current plan, which may pass weekly limits. It changes with the next move.
func (a *Annealer) Plan() problem.Plan { return a.plan }
