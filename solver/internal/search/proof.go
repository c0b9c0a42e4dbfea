package search

import (
	"context"
	"math"
	"sync"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/search/bound"
	"github.com/roster-tui/roster-tui/solver/internal/search/bydays"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

const (
	openingRounds      = 100 // after which prices hardly move
	usableRounds       = 8   // before which annealing learns better prices by itself
	settledRounds      = 70  // before which a long cooling loses more by poor prices than it gains in time
	roundsBeforeProof  = 4   // before which prices from a guess prove less than the floor
	roundsPerProof     = 10
	ampleRounds        = 120 // in a large store, after which the bound gains under a per cent
	iterationsPerRound = 14
)

// proof runs the provers, and tells the listener of its bounds.
type proof struct {
	p          *problem.Problem
	prover     *bound.Prover
	coverage   *bound.Prover // for the uncovered slots
	tree       *bound.Tree
	listener   Listener
	wanted     bool
	byDays     bool          // the store suits the tree over days, which takes the place of the one here
	handedOver bool          // to that tree, and its thread
	raised     float64       // what that tree has proved
	allCovered bool          // by the best plan, so there is no bound on coverage to prove
	proofTime  time.Duration // the longest so far; a proof that the deadline cuts short proves nothing
	roundTime  time.Duration // of the last round on the cost
	fallback   problem.Prices

	mu   sync.Mutex // other threads ask what has been proved
	told Bound
}

func newProof(p *problem.Problem, start problem.Plan, wanted bool, listener Listener) *proof {
	return &proof{
		p: p, prover: bound.New(p, start), listener: listener, wanted: wanted,
		byDays: wanted && isSmall(p) && bydays.Suits(p), raised: math.Inf(-1), told: Bound{Cost: math.Inf(-1)},
	}
}

// open proves what the floor prices can, and goes on from a guess.
func (p *proof) open(ctx context.Context, b budget, guess problem.Prices) {
	p.prove(ctx, p.prover)
	p.prover.SetPrices(guess)
	p.tighten(ctx, b, openingRounds)
}

// tighten runs some rounds at most on the cost, and leaves time to prove what they found.
func (p *proof) tighten(ctx context.Context, b budget, rounds int) { p.run(ctx, b, p.prover, rounds) }

// conclude tightens both bounds, and then branches. It returns the best plan, which branching may better.
func (p *proof) conclude(ctx context.Context, b budget, best scored) scored {
	p.allCovered = p.p.CoversAll(best.plan)
	// Until the prices of the cost are good, those of coverage have nothing to start from.
	if p.allCovered || p.prover.Rounds() < settledRounds/2 {
		p.tighten(ctx, b, math.MaxInt)
	} else {
		p.tighten(ctx, b.take(0.8), math.MaxInt)
		share := 1.0
		if p.branches() {
			share = 0.5
		}
		p.tightenCoverage(ctx, b.take(share), best.plan)
	}
	if !p.branches() {
		return best
	}
	return p.branch(ctx, b.take(1), best)
}

func (p *proof) tightenCoverage(ctx context.Context, b budget, best problem.Plan) {
	if ctx.Err() != nil {
		return
	}
	if p.coverage == nil {
		p.coverage = p.prover.ForCoverage(best)
	}
	p.run(ctx, b, p.coverage, math.MaxInt)
}

// isReadyForDays reports whether the tree over days is to take over.
func (p *proof) isReadyForDays() bool {
	return p.byDays && !p.handedOver && (p.prover.Rounds() >= settledRounds || p.prover.Stalled())
}

// raise takes a bound of the tree over days.
func (p *proof) raise(bound float64) {
	p.raised = max(p.raised, bound)
	p.tell()
}

func (p *proof) branch(ctx context.Context, b budget, best scored) scored {
	if p.tree == nil {
		p.tree = bound.NewTree(p.prover)
	}
	p.tree.Beat(best.Cost)
	before := p.tree.Rounds()
	for p.tree.CanGrow() && b.allows(ctx, float64((p.tree.Rounds()-before)*iterationsPerRound)) {
		p.tree.Grow(ctx)
	}
	p.tell()
	if found := p.tree.Found(); found != nil && score(p.p, found).beats(best) {
		return score(p.p, found)
	}
	return best
}

// branches reports whether the proof has come to branching, and that can go on.
func (p *proof) branches() bool {
	return p.wanted && isSmall(p.p) && !p.byDays && p.prover.Stalled() && (p.tree == nil || p.tree.CanGrow())
}

// shareWanted returns the share of a finish for which the proof is worth a thread.
func (p *proof) shareWanted() float64 {
	if isSmall(p.p) || p.prover.Rounds() < ampleRounds {
		return 1
	}
	return 0.5
}

func (p *proof) concluded() bool {
	if p.handedOver {
		return true
	}
	coverageDone := p.allCovered || p.coverage != nil && p.coverage.Stalled()
	return !p.wanted || p.prover.Stalled() && coverageDone && !p.branches()
}

func (p *proof) run(ctx context.Context, b budget, prover *bound.Prover, rounds int) {
	last := b.spent(ctx, 0)
	for done := 0; done < rounds && !prover.Stalled(); done++ {
		spent := b.spent(ctx, float64(done*iterationsPerRound))
		if spent+2*(spent-last) >= 1 || b.endsWithin(p.proofTime) {
			break
		}
		p.round(ctx, prover)
		if p.isProofDue(prover.Rounds()) {
			p.prove(ctx, prover)
		}
		last = spent
	}
	if prover.Rounds() >= roundsBeforeProof || prover == p.coverage {
		p.prove(ctx, prover)
	}
}

func (p *proof) round(ctx context.Context, prover *bound.Prover) {
	started := time.Now()
	prover.Round(ctx)
	if prover == p.prover {
		p.roundTime = time.Since(started)
	}
}

// timeToSettle returns about how long the prices need until they are good enough for a long cooling.
func (p *proof) timeToSettle() time.Duration {
	if p.concluded() {
		return 0
	}
	return time.Duration(max(0, settledRounds-p.prover.Rounds())) * p.roundTime
}

func (p *proof) prove(ctx context.Context, prover *bound.Prover) {
	started := time.Now()
	prover.Prove(ctx)
	p.proofTime = max(p.proofTime, time.Since(started))
	p.tell()
}

// isProofDue spaces the proofs within a run. Those of a large store are dear, and every run ends with one.
func (p *proof) isProofDue(rounds int) bool {
	return rounds%roundsPerProof == 0 && (isSmall(p.p) || rounds%(4*roundsPerProof) == 0)
}

func (p *proof) tell() {
	now := Bound{Cost: max(p.prover.Bound(), p.raised)}
	if p.tree != nil {
		now.Cost = max(now.Cost, p.tree.Bound())
	}
	if p.coverage != nil {
		now.Uncovered = max(0, p.coverage.Bound())
	}
	if now != p.told && p.wanted {
		p.listener.Bound(now)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.told = now
}

// settles reports whether a plan of some cost is proved the best.
func (p *proof) settles(cost float64) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.p.Settles(p.told.Cost, cost)
}

func (p *proof) prices() problem.Prices {
	if p.prover.Rounds() < usableRounds {
		return p.fallback
	}
	return p.prover.Prices()
}
