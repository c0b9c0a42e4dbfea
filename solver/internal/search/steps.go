package search

import (
	"context"
	"math/rand/v2"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
)

// step is a way in which HiGHS improves some people's weeks. It returns a legal plan that is no worse.
type step func(ctx context.Context, e *engine, plan problem.Plan, people []int, random *rand.Rand) problem.Plan

// steps are taken in turn, each about as often as its gain per second deserves.
var steps = []step{
	chainNudges, harvest, harvest, harvest, harvest, chainNudges, harvest, harvest, coverShortage, harvest, harvest,
}

// harvest loosens the plan twice by annealing. Each result is worse as a whole
// but better here and there, and HiGHS keeps just the parts that are better.
func harvest(ctx context.Context, e *engine, plan problem.Plan, people []int, random *rand.Rand) problem.Plan {
	pool, rounds := recombine.NewPool(e.p), float64(22+random.IntN(28))
	for range 2 {
		e.chain.Load(plan, people)
		e.chain.Anneal(anneal.Stirring, unlimited().pace(ctx, rounds))
		pool.Add(e.chain.Plan())
	}
	return e.recombine(ctx, plan, pool, people)
}

// chainNudges offers every change of one edge by one slot. Annealing makes them
// one or two at a time; HiGHS finds the long chains that pay only as a whole.
func chainNudges(ctx context.Context, e *engine, plan problem.Plan, people []int, _ *rand.Rand) problem.Plan {
	return e.nudge(ctx, plan, people, anneal.Nudge{Edges: 1, Slots: 1})
}

// coverShortage solves the paper's model on the day of a shortage, for a few people who could cover it.
func coverShortage(ctx context.Context, e *engine, plan problem.Plan, people []int, random *rand.Rand) problem.Plan {
	row, short := pickShortage(e.p, e.p.Amounts(plan), random)
	if !short {
		return plan
	}
	helpers, day := pickHelpers(e.p, row, people, neighbourhoodPeople, random), e.p.DayOf(e.p.Rows[row].From)
	return e.reoptimise(ctx, plan, helpers, day, random.Uint64())
}
