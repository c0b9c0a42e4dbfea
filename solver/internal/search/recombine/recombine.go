package recombine

import (
	"context"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/highs"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Outcome is what HiGHS made of a pool.
type Outcome struct {
	Plan      problem.Plan // legal, and never worse than the one given
	Exhausted bool         // the pool holds nothing better for these people
}

// Improve lets some people swap shifts of a legal plan for those in the pool.
// It stops after the time limit, unless that is zero, or after a fixed number of nodes.
func Improve(ctx context.Context, engine *highs.Instance, p *problem.Problem, plan problem.Plan, pool *Pool, people []int, limit time.Duration) (Outcome, error) {
	const nodes = 200
	m := newModel(p, plan, pool, people)
	if len(m.swaps) == 0 {
		return Outcome{plan, true}, nil
	}
	if err := engine.Pass(&m.Model); err != nil {
		return Outcome{Plan: plan}, err
	}
	engine.SetOptions(highs.Options{Quick: true, NodeLimit: nodes})
	if err := engine.SetStart(m.start); err != nil {
		return Outcome{Plan: plan}, err
	}
	result, err := engine.Solve(ctx, limit)
	outcome := Outcome{plan, result.Status == highs.Optimal}
	if err != nil || !result.Feasible || result.Objective > -problem.Tolerance(0) {
		return outcome, err
	}
	better := plan.Clone()
	for i, value := range result.Values[len(result.Values)-len(m.swaps):] {
		if s := m.swaps[i]; value > 0.5 {
			better[s.person][s.day].Set(s.shift)
		}
	}
	for _, id := range people {
		if !p.CheckWeek(&p.People[id], better[id]) {
			return outcome, nil
		}
	}
	outcome.Plan = better
	return outcome, nil
}
