package search

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// peoplePerThread are worth a thread: HiGHS finds less in parts than in the whole.
const peoplePerThread = 30

// finish improves a plan with HiGHS, or without it by annealing gently, and tightens the bounds meanwhile.
func (m *improver) finish(ctx context.Context, b budget, plan problem.Plan) {
	var tasks []func(budget)
	if !m.proof.concluded() {
		tasks = append(tasks, func(b budget) { m.proof.conclude(ctx, b, plan) })
	}
	// Threads take different people, so that their gains add up.
	threads := max(1, min(m.Threads-len(tasks), len(m.everyone)/peoplePerThread))
	parts := split(m.p.ByTrade(m.everyone, m.random.IntN), threads)
	found := make([]problem.Plan, len(parts))
	for i, people := range parts {
		if i == len(m.engines) {
			m.engines = append(m.engines, &engine{p: m.p})
		}
		e, seed := m.engines[i], m.random.Uint64()
		tasks = append(tasks, func(b budget) {
			if m.UseEngine && e.start(ctx, b) {
				found[i] = e.improve(ctx, b, plan, m.pool, people, rand.New(rand.NewPCG(seed, 0)))
			} else {
				found[i] = m.reheat(ctx, b, plan, people, seed)
			}
		})
	}
	together(m.Threads, b, tasks...)
	best := score(m.p, plan)
	for i, people := range parts {
		merged := slices.Clone(best.plan)
		for _, id := range people {
			merged[id] = found[i][id]
		}
		if s := score(m.p, merged); s.beats(best) {
			best = s
		}
	}
	m.adopt(best)
}

func (m *improver) reheat(ctx context.Context, b budget, plan problem.Plan, people []int, seed uint64) problem.Plan {
	chain := anneal.New(m.p, plan, nil, 1, seed)
	chain.Load(plan, people)
	chain.SetPrices(m.chains[0].Prices())
	chain.Anneal(anneal.Reheating, b.pace(ctx, finishShare*m.longestCooling()))
	plan, _ = chain.Best()
	return plan
}

// split cuts a list into so many parts of about equal length.
func split(people []int, count int) (parts [][]int) {
	for i := range count {
		parts = append(parts, people[i*len(people)/count:(i+1)*len(people)/count])
	}
	return parts
}
