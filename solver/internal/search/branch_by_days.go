package search

import (
	"context"

	"github.com/roster-tui/roster-tui/solver/internal/search/bydays"
)

// coverageShare is how much of its thread the tree leaves to the bound on coverage.
const coverageShare = 0.05

// branchByDays gives one thread to the tree over days for the rest of a budget, while the others go on annealing.
func (im *improver) branchByDays(ctx context.Context, b budget) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	threads, from := im.Threads, im.best
	tree := bydays.NewTree(im.p, from.plan, im.proof.prices(), im.random.Uint64())
	im.Threads, im.proof.handedOver = max(1, threads-1), true
	together(threads, b,
		func(b budget) {
			if !im.p.CoversAll(from.plan) {
				im.proof.tightenCoverage(ctx, b.take(coverageShare), from.plan)
			}
			im.grow(ctx, b.take(1), tree)
			if im.mayStopAt(b, score(im.p, tree.Best())) {
				stop()
			}
		},
		func(b budget) {
			for b.allows(ctx, 0) && !im.isSettled() {
				im.cycle(ctx, &b)
			}
		})
	im.Threads = threads
	im.adopt(score(im.p, tree.Best()))
	im.proof.raise(tree.Bound())
}

// grow works on a tree, and trades plans with the other threads. With iterations it does not: the result would depend on their pace.
func (im *improver) grow(ctx context.Context, b budget, tree *bydays.Tree) {
	proceed := func() bool {
		isProved := !b.counted() && im.proof.settles(im.display.best().Cost)
		return !isProved && b.allows(ctx, float64(tree.Rounds()*iterationsPerRound))
	}
	for tree.CanGrow() && proceed() {
		tree.Grow(proceed)
		if !b.counted() {
			tree.Offer(im.display.best().plan)
			im.display.show(score(im.p, tree.Best()))
			im.proof.raise(tree.Bound())
		}
	}
}
