package bydays

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

const (
	settlingsPerNode = 2
	settlingRounds   = 150
	settlingWork     = 8 * settlingRounds
	settlingShare    = 0.25 // of all work, at most
)

// finder is the part of a tree that holds the best plan known, and looks for better ones.
type finder struct {
	best      problem.Plan
	cost      float64
	annealer  *anneal.Annealer
	prices    problem.Prices // for the annealer
	settlings int
}

// findPlans reports whether a node's solution is a better plan, or leads to one.
func (t *Tree) findPlans(n *node) bool {
	before := t.cost
	plan := t.week.draw(n.basis)
	if t.p.CheckPlan(plan) {
		t.Offer(plan)
	}
	for range settlingsPerNode {
		isDue := float64(t.settlings*settlingWork) < settlingShare*float64(t.work)
		if isDue && n.ceiling < t.target() && t.proceed() {
			t.Offer(t.settle(t.week.draw(n.basis)))
		}
	}
	return t.cost < before
}

// settle returns a legal plan, made from one whose days are each at their best, but whose hours are a few slots out.
// Many days cost the same, so cold annealing often puts that right for nothing.
func (t *Tree) settle(drawn problem.Plan) problem.Plan {
	t.settlings, t.work = t.settlings+1, t.work+settlingWork
	t.annealer.Load(t.best, t.p.Everyone())
	t.annealer.SetPrices(t.prices)
	t.annealer.MoveTo(t.keepLegalWeeks(drawn))
	t.annealer.Anneal(anneal.Settling, func(rounds int) float64 {
		if !t.proceed() {
			return 1
		}
		return float64(rounds) / settlingRounds
	})
	t.week.addPlan(t.annealer.Plan()) // even if it is no better, its days fit together
	plan, _ := t.annealer.Best()
	return plan
}

// draw takes one point of each day from a solution, mostly a heavy one, and of that each person's heaviest shift.
func (w *week) draw(b *basis) problem.Plan {
	drawn, odds := make([]*point, w.p.Days), make([]float64, w.p.Days)
	b.Each(func(x *point, weight float64) {
		odds[x.day] += weight * weight
		if w.random.Float64()*odds[x.day] < weight*weight {
			drawn[x.day] = x
		}
	})
	plan := w.p.NewPlan()
	for day, x := range drawn {
		if x == nil {
			continue
		}
		for person, s := range w.heaviest(x.parts) {
			if s.shift != nil {
				plan[person][day].Set(&s.Shift)
			}
		}
	}
	return plan
}

// heaviest returns each person's heaviest part, if they have any.
func (s *setting) heaviest(parts []part) []part {
	byPerson := make([]part, len(s.p.People))
	for _, part := range parts {
		if part.weight > byPerson[part.person].weight {
			byPerson[part.person] = part
		}
	}
	return byPerson
}

// keepLegalWeeks gives people their week of the best plan where a plan breaks any rule but that of the weekly hours.
func (t *Tree) keepLegalWeeks(plan problem.Plan) problem.Plan {
	for id, who := range t.p.People {
		who.MaxWeek = math.MaxInt
		if !t.p.CheckWeek(&who, plan[id]) {
			plan[id].Set(t.best[id])
		}
	}
	return plan
}

// Offer tells the tree of a legal plan.
func (t *Tree) Offer(plan problem.Plan) {
	cost := t.p.Cost(plan)
	if cost < t.cost-problem.Tolerance(cost) {
		t.best, t.cost = plan.Clone(), cost
		t.week.addPlan(plan)
	}
}

// Best returns the best plan that the tree has found or been told of.
func (t *Tree) Best() problem.Plan { return t.best }
