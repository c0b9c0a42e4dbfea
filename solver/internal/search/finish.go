package search

import (
	"context"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// finish improves the best plan with HiGHS, or without it by annealing gently, and tightens the bound meanwhile.
func (m *improver) finish(ctx context.Context, b budget) {
	var tasks []func(budget)
	if !m.proof.concluded() {
		tasks = append(tasks, func(b budget) { m.proof.conclude(ctx, b, m.best.plan) })
	}
	threads := max(1, m.Threads-len(tasks))
	// Threads take different people, so that their gains add up.
	parts := split(m.p.ByTrade(m.everyone, m.random.IntN), max(1, min(threads, len(m.everyone)/smallestGroup)))
	found := make([]problem.Plan, len(parts))
	for i, people := range parts {
		seed := m.random.Uint64()
		if m.UseEngine {
			e := m.engine(i)
			tasks = append(tasks, func(b budget) { found[i] = e.improve(ctx, b, m.best.plan, m.pool, people, seed) })
		} else {
			tasks = append(tasks, func(b budget) { found[i] = m.reheat(ctx, b, people, seed) })
		}
	}
	together(m.Threads, b, tasks...)
	for i, people := range parts {
		merged := append(problem.Plan(nil), m.best.plan...)
		for _, id := range people {
			merged[id] = found[i][id]
		}
		m.adopt(score(m.p, merged))
	}
}

func (m *improver) reheat(ctx context.Context, b budget, people []int, seed uint64) problem.Plan {
	chain := anneal.New(m.p, m.best.plan, nil, 1, seed)
	chain.Load(m.best.plan, people)
	chain.SetPrices(m.chains[0].Prices())
	share := float64(len(people)) / float64(len(m.everyone))
	chain.Anneal(anneal.Reheating, func(rounds int) float64 {
		return max(b.spent(ctx, share*float64(rounds)), float64(rounds)/(finishShare*longestCooling))
	})
	plan, _ := chain.Best()
	return plan
}

// split cuts a list into so many parts of about equal length.
func split(people []int, count int) (parts [][]int) {
	for i := range count {
		parts = append(parts, people[i*len(people)/count:(i+1)*len(people)/count])
	}
	return parts
}
