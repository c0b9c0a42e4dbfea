package search

import (
	"context"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Settings steer one search. It ends at the deadline or after the iterations, whichever is set and comes first.
type Settings struct {
	Deadline   time.Time
	Iterations int
	Seed       uint64
	Threads    int
	UseEngine  bool
	Prove      bool // whether to work on a lower bound
}

// Bound is what no legal plan can beat.
type Bound struct {
	Cost      float64
	Uncovered float64 // slots
}

// Listener is told of each better plan, which it may keep, and each better bound.
type Listener interface {
	Plan(problem.Plan)
	Bound(Bound)
}

// MovesPerIteration is how many moves an iteration tries for each person.
const movesPerIteration = 100

// budget returns what share of the search is spent after some moves.
func (s Settings) budget(ctx context.Context, p *problem.Problem) func(moves int) float64 {
	started := time.Now()
	return func(moves int) (share float64) {
		if ctx.Err() != nil || !s.Deadline.IsZero() && !time.Now().Before(s.Deadline) {
			return 1
		}
		if s.Iterations > 0 {
			return float64(moves) / float64(s.Iterations) / float64(movesPerIteration*len(p.People))
		}
		return float64(time.Since(started)) / float64(s.Deadline.Sub(started))
	}
}
