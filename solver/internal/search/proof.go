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
	iterationsPerRound = 14
)

// proof runs the prover, and tells the listener of its bounds.
type proof struct {
	prover   *bound.Prover
	coverage *bound.Prover // for the uncovered slots
	listener Listener
	wanted   bool
	told     Bound
	fallback problem.Prices
}

func newProof(p *problem.Problem, start problem.Plan, wanted bool, listener Listener) *proof {
	return &proof{prover: bound.New(p, start), listener: listener, wanted: wanted, told: Bound{Cost: math.Inf(-1)}}
}

// open proves what the floor prices can, and goes on from a guess.
func (f *proof) open(ctx context.Context, b budget, guess problem.Prices) {
	f.prover.Prove(ctx)
	f.tell()
	f.prover.SetPrices(guess)
	f.tighten(ctx, b, openingRounds)
}

// tighten runs some rounds at most on the cost, and leaves time to prove what they found.
func (f *proof) tighten(ctx context.Context, b budget, rounds int) { f.run(ctx, b, f.prover, rounds) }

// conclude tightens both bounds. That on uncovered slots gets what the other leaves.
func (f *proof) conclude(ctx context.Context, b budget, best problem.Plan) {
	f.tighten(ctx, b.take(0.85), math.MaxInt)
	if f.coverage == nil && ctx.Err() == nil {
		f.coverage = f.prover.ForCoverage(best)
	}
	if f.coverage != nil {
		f.run(ctx, b.take(1), f.coverage, math.MaxInt)
	}
}

func (f *proof) concluded() bool {
	return !f.wanted || f.prover.Stalled() && f.coverage != nil && f.coverage.Stalled()
}

func (f *proof) run(ctx context.Context, b budget, prover *bound.Prover, rounds int) {
	last := b.spent(ctx, 0)
	for done := 0; done < rounds && !prover.Stalled(); done++ {
		spent := b.spent(ctx, float64(done*iterationsPerRound))
		if spent+2*(spent-last) >= 1 {
			break
		}
		prover.Round(ctx)
		f.tell()
		last = spent
	}
	prover.Prove(ctx)
	f.tell()
}

func (f *proof) tell() {
	now := Bound{Cost: f.prover.Bound()}
	if f.coverage != nil {
		now.Uncovered = max(0, f.coverage.Bound())
	}
	if now != f.told {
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
