package search

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// How the budget is shared out.
const (
	openingShare     = 0.08  // of all: first prices, beside a quick roster to show
	firstCycleShare  = 0.295 // of what is left: whoever stops early gets its result
	longestWaitShare = 0.3   // of what is left after the first cooling: for prices that have not settled
	tidyShare        = 0.02  // of all: fewer activity changes at equal cost
)

// The share of a cycle that follows the annealing: for the bounds, and for HiGHS if it is there.
const (
	firstFinishShare     = 0.3
	searchFinishShare    = 0.12
	engineFinishShare    = 0.25
	branchingFinishShare = 0.6
)

// isSmall reports whether a store is one for whole days and for branching.
func isSmall(p *problem.Problem) bool { return len(p.People) <= 15 }

// improver is one run of Improve.
type improver struct {
	Settings
	p        *problem.Problem
	random   *rand.Rand
	display  *display
	best     scored
	everyone []int
	chains   []*chain
	proof    *proof
	engines  []*engine
	steps    int
	meltTime time.Duration
}

// Improve looks for the cheapest plan, and stops early once it has proved one so.
//
// It first finds prices for the rows. Then it repeats a cycle: anneal from
// those prices, and have HiGHS improve the result while the bound is tightened.
// The first cycle is short, so that there is a good plan early. In a small store, one thread may branch meanwhile.
func Improve(ctx context.Context, p *problem.Problem, first problem.Plan, settings Settings, listener Listener) {
	if len(p.People) == 0 {
		return
	}
	b := settings.budget()
	ctx, cancel := b.bind(ctx)
	defer cancel()
	im := &improver{
		Settings: settings, p: p, random: rand.New(rand.NewPCG(settings.Seed, 0)), best: score(p, first),
		proof: newProof(p, first, settings.Prove, listener), everyone: p.Everyone(),
	}
	im.display = &display{p: p, listener: listener, shown: im.best}
	defer func() {
		for _, e := range im.engines {
			e.close()
		}
	}()

	main := b.take(1 - tidyShare)
	im.open(ctx, main.take(openingShare))
	for main.allows(ctx, 0) && !im.isSettled() {
		if im.proof.isReadyForDays() {
			im.branchByDays(ctx, &main)
		} else {
			im.cycle(ctx, &main)
		}
	}
	im.tidy(ctx, b.take(1))
}

func (im *improver) adopt(s scored) {
	if s.beats(im.best) {
		im.best = s
	}
	im.display.show(im.best)
}

func (im *improver) isSettled() bool { return im.proof.settles(im.best.Cost) }

// mayStopAt reports whether tasks that run side by side may end, since a plan is proved the best.
// With iterations they may not: the result would depend on which thread came first.
func (im *improver) mayStopAt(b budget, s scored) bool {
	return !b.counted() && im.proof.settles(s.Cost)
}

func (im *improver) newAnnealer(threads int) *anneal.Annealer {
	return anneal.New(im.p, im.best.plan, nil, threads, im.random.Uint64())
}

// open finds first prices and a first bound. Meanwhile a short anneal makes a roster worth looking at.
func (im *improver) open(ctx context.Context, b budget) {
	const rounds = 250
	quick, guess := im.newAnnealer(im.Threads-1), im.p.GuessPrices()
	quick.SetPrices(guess)
	together(im.Threads, b,
		func(b budget) { im.proof.open(ctx, b, guess) },
		func(b budget) {
			quick.Anneal(anneal.FromScratch, func(done int) float64 {
				im.display.glimpse(quick.Best())
				return b.pace(ctx, rounds)(done)
			})
		})
	plan, _ := quick.Best()
	im.adopt(score(im.p, plan.Clone()))
	im.proof.fallback = quick.Prices()
}

// cycle anneals every chain once, and improves the best of them.
func (im *improver) cycle(ctx context.Context, left *budget) {
	share, finishShare, isFirst := 1.0, im.finishShare(), im.chains == nil
	if isFirst {
		share = firstCycleShare
	}
	if left.counted() && left.iterations > 2*im.longestCooling() {
		share = min(share, im.longestCooling()/left.iterations)
	}
	b, started := left.take(share), time.Now()
	// Melting again pays only with time to cool nearly as slowly as before.
	melt := b.counted() || time.Until(b.until) > im.meltTime/2
	found := im.coolChains(ctx, b.take(1-finishShare), melt)
	im.adopt(found)
	took := time.Since(started)
	im.meltTime = max(im.meltTime, took)
	// A small store cools long before its time is up, and another cooling gains more than a long finish.
	fair := finishShare / (1 - finishShare) * float64(took)
	if !b.counted() && float64(time.Until(b.until)) > 2*fair {
		b.until = time.Now().Add(time.Duration(fair))
	}
	if isFirst {
		// On a slow machine or in a night store, prices take longer. The next cooling waits for them if they are in sight.
		wait, longest := im.proof.timeToSettle(), time.Duration(longestWaitShare*float64(time.Until(left.until)))
		if b.endsWithin(wait) && wait < longest {
			b.until = time.Now().Add(wait)
		}
	}
	if !im.isSettled() {
		im.finish(ctx, b.take(1), found.plan)
	}
}

func (im *improver) finishShare() float64 {
	switch {
	case im.chains == nil:
		return firstFinishShare
	case im.proof.branches():
		return branchingFinishShare
	case im.UseEngine:
		return engineFinishShare
	}
	return searchFinishShare
}

// tidy trades the best plan for one of the same cost with fewer activity changes and breaks,
// whose guaranteed hours beyond the demand lie where they help most.
func (im *improver) tidy(ctx context.Context, b budget) {
	const rounds = 1500
	if ctx.Err() != nil {
		return
	}
	chain, schedule := im.newAnnealer(1), anneal.Tidying
	if im.p.HasGuarantees() {
		schedule = anneal.Spreading
	}
	chain.Anneal(schedule, b.pace(ctx, rounds))
	plan, _ := chain.Best()
	im.adopt(score(im.p, plan))
}
