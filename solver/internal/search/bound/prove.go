package bound

import (
	"context"
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Bound returns the best bound on the cost so far, or minus infinity.
func (pr *Prover) Bound() float64 { return problem.RoundUp(pr.best, pr.grain) }

// Prove raises the bound to what the current prices prove, if that is more. Cancelled, it proves nothing.
func (pr *Prover) Prove(ctx context.Context) {
	if pr.provedAt == pr.rounds {
		return
	}
	pr.provedAt = pr.rounds
	value := pr.cutsValue(pr.mean)
	for id := range pr.p.Rows {
		value += pr.p.Rows[id].LeastCost(0, pr.mean[id])
	}
	for id := range pr.p.People {
		if ctx.Err() != nil {
			return
		}
		who := &pr.p.People[id]
		value += pr.answers[id].least(pr.pricer, who, pr.cuts.AtPrices(pr.p, who, pr.mean))
	}
	if value > pr.best+gainThatCounts*math.Abs(value) {
		pr.gainedAt = pr.rounds
	}
	pr.best = max(pr.best, value)
}
