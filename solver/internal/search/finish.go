package search

import (
	"context"
	"math/rand/v2"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/parallel"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
)

const (
	// HiGHS finds less in small groups of people, and takes too long over large ones.
	smallestGroup, largestGroup = 30, 70
	// iterationsPerStep is what a step of HiGHS for everyone counts as.
	iterationsPerStep = 350
)

// polish is a way to improve a good plan on some threads.
type polish func(ctx context.Context, b budget, from scored, threads int) scored

// finish improves a plan with HiGHS, or without it by annealing gently. One thread works on the proof, for as long as that gains.
func (im *improver) finish(ctx context.Context, b budget, plan problem.Plan) {
	best, improve := score(im.p, plan), polish(im.reheat)
	if im.startEngines(ctx, b) {
		improve = im.takeSteps
		im.mixDays(ctx, b)
	}
	if !im.proof.concluded() && !im.isSettled() {
		best = im.proveBeside(ctx, b.take(im.proof.shareWanted()), best, improve)
	}
	if !im.isSettled() {
		im.adopt(improve(ctx, b.take(1), best, im.Threads))
	}
}

// proveBeside works on the proof, and returns what the other threads have made of a plan meanwhile.
func (im *improver) proveBeside(ctx context.Context, b budget, from scored, improve polish) (polished scored) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	branched := im.best
	together(im.Threads, b,
		func(b budget) {
			branched = im.proof.conclude(ctx, b, branched)
			if im.mayStopAt(b, branched) {
				stop()
			}
		},
		func(b budget) { polished = improve(ctx, b, from, max(1, im.Threads-1)) })
	im.adopt(branched)
	im.adopt(polished)
	return polished
}

// mixDays has HiGHS choose among the whole days that the coolings of a small store have passed through.
func (im *improver) mixDays(ctx context.Context, b budget) {
	if !isSmall(im.p) {
		return
	}
	ctx, stop := b.bind(ctx)
	defer stop()
	ctx, cancel := b.bindStep(ctx)
	defer cancel()
	var albums []*recombine.Album
	for _, c := range im.chains {
		albums = append(albums, c.album)
	}
	plan, err := recombine.ImproveDays(ctx, im.engines[0].instance, im.best.plan, albums)
	im.engines[0].report(err)
	im.adopt(score(im.p, plan))
}

func (im *improver) startEngines(ctx context.Context, b budget) bool {
	const most = 8 // each may take engineMemory
	for im.UseEngine && len(im.engines) < min(im.Threads, most) {
		e := &engine{p: im.p, listener: im.display.listener}
		if !e.start(ctx, b) {
			break
		}
		e.chain = im.newAnnealer(1)
		im.engines = append(im.engines, e)
	}
	for _, e := range im.engines {
		e.chain.SetPrices(im.chains[0].Prices())
	}
	return len(im.engines) > 0
}

// takeSteps has each thread take the same step for a group of people, and merges what they gain.
func (im *improver) takeSteps(ctx context.Context, b budget, best scored, threads int) scored {
	ctx, cancel := b.bind(ctx)
	defer cancel()
	threads, people := min(threads, len(im.engines)), len(im.everyone)
	count := max((people+largestGroup-1)/largestGroup, min(threads, people/smallestGroup))
	var groups [][]int
	var take step
	perStep := iterationsPerStep / float64(count)
	for spent := perStep; b.allows(ctx, spent) && !im.mayStopAt(b, best); spent += perStep {
		if len(groups) == 0 {
			groups, take = split(im.p.ByTrade(im.everyone, im.random.IntN), count), steps[im.steps%len(steps)]
			im.steps++
		}
		found, seed := make([]problem.Plan, threads), im.random.Uint64()
		parallel.Run(threads, func(i int) {
			ctx, cancel := b.bindStep(ctx)
			defer cancel()
			found[i] = take(ctx, im.engines[i], best.plan, groups[i%len(groups)], rand.New(rand.NewPCG(seed, uint64(i))))
		})
		groups = groups[min(threads, len(groups)):]
		best = im.engines[0].merge(ctx, best, found, im.everyone)
		im.display.glimpse(best.plan, best.Cost)
	}
	return best
}

func (im *improver) reheat(ctx context.Context, b budget, from scored, threads int) scored {
	if !b.allows(ctx, 0) {
		return from
	}
	chain := anneal.New(im.p, from.plan, nil, threads, im.random.Uint64())
	chain.SetPrices(im.chains[0].Prices())
	chain.Anneal(anneal.Loosening, b.pace(ctx, searchFinishShare*im.longestCooling()))
	plan, _ := chain.Best()
	return score(im.p, plan)
}

// split cuts a list into so many parts of about equal length.
func split(people []int, count int) (parts [][]int) {
	for i := range count {
		parts = append(parts, people[i*len(people)/count:(i+1)*len(people)/count])
	}
	return parts
}
