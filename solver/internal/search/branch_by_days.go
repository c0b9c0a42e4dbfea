package search

import (
	"context"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/search/bydays"
)

const (
	trialShare    = 0.45  // of the budget, which the tree gets in any case
	promisingGap  = 0.003 // of the cost; with more after its trial, annealing gains more by the thread
	coverageShare = 0.05  // of a turn, for the bound on coverage
	longestTurn   = 3 * time.Second
)

// branchByDays hands the proof over to the tree over days, for as much of a budget as that promises to close it.
func (im *improver) branchByDays(ctx context.Context, left *budget) {
	tree := bydays.NewTree(im.p, im.best.plan, im.proof.prices(), im.random.Uint64())
	im.proof.handedOver = true
	spend := func(b *budget) {
		for b.allows(ctx, 0) && tree.CanGrow() && !im.isSettled() {
			im.branchBeside(ctx, im.takeTurn(b), tree)
		}
	}
	trial := left.take(trialShare)
	spend(&trial)
	if im.best.Cost-tree.Bound() <= promisingGap*im.best.Cost {
		spend(left)
	}
}

// takeTurn returns the next part of a budget. It is all of it where the tree and the annealing can trade plans as they go.
func (im *improver) takeTurn(left *budget) budget {
	switch {
	case left.counted():
		return left.take(min(1, 2*im.longestCooling()/left.iterations))
	case im.Threads == 1 && !left.endsWithin(longestTurn):
		return left.take(float64(longestTurn) / float64(time.Until(left.until)))
	}
	return left.take(1)
}

// branchBeside gives one thread to a tree, while the others go on annealing.
func (im *improver) branchBeside(ctx context.Context, b budget, tree *bydays.Tree) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	threads, from := im.Threads, im.best.plan
	im.Threads = max(1, threads-1)
	tree.Offer(from)
	together(threads, b,
		func(b budget) {
			for b.allows(ctx, 0) && !im.isSettled() {
				im.cycle(ctx, &b)
			}
		},
		func(b budget) {
			if !im.p.CoversAll(from) {
				im.proof.tightenCoverage(ctx, b.take(coverageShare), from)
			}
			im.growTree(ctx, b.take(1), tree)
			if im.mayStopAt(b, score(im.p, tree.Best())) {
				stop()
			}
		})
	im.Threads = threads
	im.adopt(score(im.p, tree.Best()))
	tree.Offer(im.best.plan)
	im.proof.raise(tree.Bound())
}

// growTree trades plans with the other threads as it goes. With iterations it does not: the result would depend on their pace.
func (im *improver) growTree(ctx context.Context, b budget, tree *bydays.Tree) {
	before := tree.Rounds()
	proceed := func() bool {
		return !im.mayStopAt(b, im.display.best()) && b.allows(ctx, float64((tree.Rounds()-before)*iterationsPerRound))
	}
	trade := func() {
		if !b.counted() {
			tree.Offer(im.display.best().plan)
			im.display.show(score(im.p, tree.Best()))
			im.proof.raise(tree.Bound())
		}
	}
	for trade(); tree.CanGrow() && proceed(); trade() {
		tree.Grow(proceed)
	}
}
