package search

import (
	"context"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// Improve looks for the cheapest plan.
func Improve(ctx context.Context, p *problem.Problem, first problem.Plan, s Settings, listener Listener) {
	a := anneal.New(p, first, nil, s.Seed)
	a.Anneal(s.budget(ctx, p))
	best, _ := a.Best()
	listener.Plan(best)
}

// Repair improves a plan that the manager has seen, and changes little.
func Repair(ctx context.Context, p *problem.Problem, first problem.Plan, _ roster.Roster, s Settings, listener Listener) {
	a := anneal.New(p, first, &anneal.Anchor{Plan: first, Price: 100 * p.Unit()}, s.Seed)
	a.Anneal(s.budget(ctx, p))
	best, _ := a.Best()
	listener.Plan(best)
}
