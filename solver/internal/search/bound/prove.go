package bound

import (
	"context"
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Bound returns the best bound on the cost so far, or minus infinity.
func (b *Prover) Bound() float64 {
	if b.grain == 0 {
		return b.best
	}
	return b.grain * math.Ceil((b.best-problem.Tolerance(b.best))/b.grain)
}

// Uncovered returns the best bound on the uncovered slots so far.
func (b *Prover) Uncovered() float64 { return b.uncovered }

// Prove raises the bound to what the current prices prove, if that is more.
func (b *Prover) Prove(ctx context.Context) {
	if b.provedAt == b.rounds {
		return
	}
	b.provedAt = b.rounds
	value := proved(ctx, b.p, b.pricer, b.prices)
	if value > b.best+gainThatCounts*math.Abs(value) {
		b.gainedAt = b.rounds
	}
	b.best = max(b.best, value)
}

// ProveUncovered raises the bound on uncovered slots. It counts every slot the same, and
// prices as scarce all work that the current prices put at some level or above.
func (b *Prover) ProveUncovered(ctx context.Context) {
	if b.uncoveredAt == b.rounds || len(b.p.Needs) == 1 {
		return
	}
	if b.uncoveredAt = b.rounds; b.coverage == nil {
		b.coverage = b.p.CoverageOnly()
	}
	sorted := slices.Sorted(slices.Values(b.prices[1:len(b.p.Needs)]))
	// Each call tries another level, since each takes as long as a round.
	quantiles := []float64{0.05, 0.5, 0.9}
	level := max(sorted[int(quantiles[b.levels%len(quantiles)]*float64(len(sorted)))], 10*b.p.Unit())
	b.levels++
	prices := make([]float64, len(b.p.Needs))
	for id := 1; id < len(prices); id++ {
		if prices[id] = min(max(b.prices[id]/level, 0), 1); b.prices[id] >= b.p.Needs[id].Price {
			prices[id] = 1
		}
	}
	b.uncovered = max(b.uncovered, proved(ctx, b.coverage, pricing.New(b.coverage), prices))
}

// proved returns the bound that prices on the needs prove. Cancelled, it proves nothing.
func proved(ctx context.Context, p *problem.Problem, pricer *pricing.Pricer, prices []float64) (value float64) {
	for id := range p.Needs {
		value += leastCost(&p.Needs[id], prices[id])
	}
	for id := range p.People {
		if ctx.Err() != nil {
			return math.Inf(-1)
		}
		value += pricer.Least(&p.People[id], pricing.ByNeed(p, prices))
	}
	return value
}

// leastCost returns the least that a need can cost if it buys its work at a price.
func leastCost(n *problem.Need, price float64) float64 {
	if price < 0 && n.Crowding == 0 {
		return math.Inf(-1)
	}
	cost := func(given int) float64 { return n.Cost(given) + price*float64(given) }
	given := max(0, min(int(n.Want), n.Cap))
	for cost(given+1) < cost(given) {
		given++
	}
	return min(cost(0), cost(given))
}
