package search

import (
	"context"
	"math/rand/v2"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/parallel"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

const (
	// HiGHS finds less in small groups of people, and takes too long over large ones.
	smallestGroup, largestGroup = 30, 70
	// iterationsPerStep is what a step of HiGHS for everyone counts as.
	iterationsPerStep = 350
)

// finish improves a plan with HiGHS, or without it by annealing gently. For a while it tightens the bounds too.
func (m *improver) finish(ctx context.Context, b budget, plan problem.Plan) {
	best, share, improve := score(m.p, plan), 1.0, m.reheat
	if m.startEngines(ctx, b) {
		share, improve = searchFinishShare/engineFinishShare, m.takeSteps
	}
	if !m.proof.concluded() {
		together(m.Threads, b.take(share),
			func(b budget) { m.proof.conclude(ctx, b, plan) },
			func(b budget) { best = improve(ctx, b, best, max(1, m.Threads-1)) })
	}
	m.adopt(improve(ctx, b.take(1), best, m.Threads))
}

func (m *improver) startEngines(ctx context.Context, b budget) bool {
	const most = 8 // each may take engineMemory
	for m.UseEngine && len(m.engines) < min(m.Threads, most) {
		e := &engine{p: m.p}
		if !e.start(ctx, b) {
			break
		}
		e.chain = m.newChain(1)
		m.engines = append(m.engines, e)
	}
	for _, e := range m.engines {
		e.chain.SetPrices(m.chains[0].Prices())
	}
	return len(m.engines) > 0
}

// takeSteps has each thread take the same step for a group of people, and merges what they gain.
func (m *improver) takeSteps(ctx context.Context, b budget, best scored, threads int) scored {
	ctx, cancel := b.bind(ctx)
	defer cancel()
	threads, people := min(threads, len(m.engines)), len(m.everyone)
	count := max((people+largestGroup-1)/largestGroup, min(threads, people/smallestGroup))
	var groups [][]int
	var take step
	for spent := iterationsPerStep / float64(count); b.spent(ctx, spent) < 1 && !m.proof.settles(best.cost); spent += iterationsPerStep / float64(count) {
		if len(groups) == 0 {
			groups, take = split(m.p.ByTrade(m.everyone, m.random.IntN), count), steps[m.steps%len(steps)]
			m.steps++
		}
		found, seed := make([]problem.Plan, threads), m.random.Uint64()
		parallel.Run(threads, func(i int) {
			ctx, cancel := b.bindStep(ctx)
			defer cancel()
			found[i] = take(ctx, m.engines[i], best.plan, groups[i%len(groups)], rand.New(rand.NewPCG(seed, uint64(i))))
		})
		groups = groups[min(threads, len(groups)):]
		best = m.engines[0].merge(ctx, best, found, m.everyone)
		m.display.glimpse(best.plan, best.cost)
	}
	return best
}

func (m *improver) reheat(ctx context.Context, b budget, from scored, threads int) scored {
	if b.spent(ctx, 0) >= 1 {
		return from
	}
	chain := anneal.New(m.p, from.plan, nil, threads, m.random.Uint64())
	chain.SetPrices(m.chains[0].Prices())
	chain.Anneal(anneal.Loosening, b.pace(ctx, searchFinishShare*m.longestCooling()))
	plan, _ := chain.Best()
	return score(m.p, plan)
}

// split cuts a list into so many parts of about equal length.
func split(people []int, count int) (parts [][]int) {
	for i := range count {
		parts = append(parts, people[i*len(people)/count:(i+1)*len(people)/count])
	}
	return parts
}
