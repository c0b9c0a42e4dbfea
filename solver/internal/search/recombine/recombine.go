package recombine

import (
	"context"

	"github.com/roster-tui/roster-tui/solver/internal/highs"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Improve lets some people swap shifts of a legal plan for those in the pool, and returns a legal
// plan that is no worse. If HiGHS finds none before ctx ends, or fails, that is the plan given.
func Improve(ctx context.Context, engine *highs.Instance, p *problem.Problem, plan problem.Plan, pool Pool, people []int) problem.Plan {
	const nodes = 100
	m := newModel(p, plan, pool, people)
	engine.SetOptions(highs.Options{Quick: true, NodeLimit: nodes})
	// Every column is a difference from the plan, so all zeros is the plan itself.
	if len(m.swaps) == 0 || engine.Pass(&m.Model) != nil || engine.SetStart(make([]float64, m.Len())) != nil {
		return plan
	}
	result, _ := engine.Solve(ctx, 0)
	if !result.Feasible || result.Objective > -problem.Tolerance(0) {
		return plan
	}
	better := plan.Clone()
	for i, value := range result.Values[len(result.Values)-len(m.swaps):] {
		if s := m.swaps[i]; value > 0.5 {
			better[s.person][s.day].Set(s.shift)
		}
	}
	for _, id := range people {
		if !p.CheckWeek(&p.People[id], better[id]) {
			return plan
		}
	}
	return better
}
