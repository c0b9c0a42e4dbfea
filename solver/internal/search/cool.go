package search

import (
	"context"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
)

const coolingPerPerson = 700 // rounds; beyond them, starting again gains more

// restlessness is how fast prices move in one cooling after another.
var restlessness = []float64{1, 3, 8}

func (m *improver) longestCooling() float64 { return coolingPerPerson * float64(len(m.everyone)) }

// coolChains anneals the chains side by side, and returns the best plan of any.
// Without melt, they only loosen the best plan so far.
func (m *improver) coolChains(ctx context.Context, b budget, melt bool) scored {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	if m.chains == nil {
		count := max(1, m.Threads/anneal.Threads(m.p))
		for range count {
			m.chains = append(m.chains, m.newChain(m.Threads/count))
		}
	}
	found := make([]scored, len(m.chains))
	tasks := make([]func(budget), len(m.chains))
	for i, chain := range m.chains {
		schedule := anneal.Loosening
		if melt {
			chain.SetPrices(m.proof.prices())
			schedule = anneal.FromPrices.Restless(restlessness[m.coolings%len(restlessness)])
			m.coolings++
		}
		tasks[i] = func(b budget) {
			found[i] = m.cool(ctx, b, chain, schedule)
			if !b.counted() && m.proof.settles(found[i].cost) {
				stop()
			}
		}
	}
	together(m.Threads, b, tasks...)
	best := found[0]
	for i := range found {
		if found[i].beats(best) {
			best = found[i]
		}
	}
	return best
}

func (m *improver) cool(ctx context.Context, b budget, chain *anneal.Annealer, schedule anneal.Schedule) scored {
	pace := b.pace(ctx, m.longestCooling())
	chain.Load(m.best.plan, m.everyone)
	chain.Anneal(schedule, func(rounds int) float64 {
		plan, cost := chain.Best()
		if m.display.glimpse(plan, cost); m.proof.settles(cost) {
			return 1
		}
		return pace(rounds)
	})
	plan, _ := chain.Best()
	return score(m.p, plan.Clone())
}
