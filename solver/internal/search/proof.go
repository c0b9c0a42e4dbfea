package search

import (
	"context"
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/bound"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

const (
	openingRounds      = 100 // after which prices hardly move
	usableRounds       = 12  // before which annealing learns better prices by itself
	iterationsPerRound = 20
)

// proof runs the prover, and tells the listener of its bounds.
type proof struct {
	prover   *bound.Prover
	listener Listener
	wanted   bool
	told     Bound
	fallback problem.Prices
}

func newProof(p *problem.Problem, start problem.Plan, wanted bool, listener Listener) *proof {
	return &proof{prover: bound.New(p, start), listener: listener, wanted: wanted, told: Bound{Cost: math.Inf(-1)}}
}

// tighten runs some rounds at most, and leaves time to prove what they found.
func (f *proof) tighten(ctx context.Context, b budget, rounds int) {
	last := 0.0
	for done := 0; done < rounds && !f.prover.Stalled(); done++ {
		spent := b.spent(ctx, float64(done*iterationsPerRound))
		if spent+3*(spent-last) >= 1 {
			break
		}
		f.prover.Round(ctx)
		f.tell()
		last = spent
	}
	f.prover.Prove(ctx)
	if f.wanted {
		f.prover.ProveUncovered(ctx)
	}
	f.tell()
}

func (f *proof) tell() {
	if now := (Bound{f.prover.Bound(), f.prover.Uncovered()}); now != f.told {
		if f.told = now; f.wanted {
			f.listener.Bound(now)
		}
	}
}

// settles reports whether a plan of some cost is proved the best.
func (f *proof) settles(cost float64) bool { return cost <= f.told.Cost+problem.Tolerance(cost) }

func (f *proof) prices() problem.Prices {
	if f.prover.Rounds() < usableRounds {
		return f.fallback
	}
	return f.prover.Prices()
}
