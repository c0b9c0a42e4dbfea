package bound

import (
	"context"
	"math"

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

// Prove raises the bound to what the current prices prove, if that is more. Cancelled, it proves nothing.
func (b *Prover) Prove(ctx context.Context) {
	if b.provedAt == b.rounds {
		return
	}
	b.provedAt = b.rounds
	value := 0.0
	for id := range b.p.Needs {
		value += leastCost(&b.p.Needs[id], b.prices[id])
	}
	for id := range b.p.People {
		if ctx.Err() != nil {
			return
		}
		value += b.pricer.Least(&b.p.People[id], pricing.ByNeed(b.p, b.prices))
	}
	if value > b.best+gainThatCounts*math.Abs(value) {
		b.gainedAt = b.rounds
	}
	b.best = max(b.best, value)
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
