package search

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/highs"
	"github.com/roster-tui/roster-tui/solver/internal/milp"
	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
	"github.com/roster-tui/roster-tui/solver/roster"
)

var smallestGroup = int(anneal.Env("GROUP", 12)) // people whose shifts are recombined at once

const (
	neighbourhoodPeople = 3 // on one day; HiGHS takes ten times as long over twice as many
	neighbourhoodTries  = 12
	// iterationsPerSolve is what one call of HiGHS counts as, times the people in the store.
	iterationsPerSolve = 6000
	engineMemory       = 256 << 20
)

// engine is HiGHS on one thread. Whatever goes wrong in it only ends its turn: the plan stays as it was.
type engine struct {
	p        *problem.Problem
	instance *highs.Instance
	model    *milp.Model
	solves   int
}

func (m *improver) engine(i int) *engine {
	for len(m.engines) <= i {
		m.engines = append(m.engines, &engine{p: m.p})
	}
	return m.engines[i]
}

func (m *improver) closeEngines() {
	for _, e := range m.engines {
		if e.instance != nil {
			e.instance.Close()
		}
	}
}

// improve recombines pooled shifts in ever larger groups of some people.
// With time left, it reoptimises small neighbourhoods of the paper's model.
func (e *engine) improve(ctx context.Context, b budget, plan problem.Plan, pool *recombine.Pool, people []int, seed uint64) problem.Plan {
	ctx, cancel := b.bind(ctx)
	defer cancel()
	if e.instance == nil {
		instance, err := highs.New(ctx, engineMemory)
		if err != nil {
			return plan
		}
		e.instance = instance
	}
	e.solves = 0
	random := rand.New(rand.NewPCG(seed, 0))
	for size := smallestGroup; ; size *= 2 {
		groups := split(people, (len(people)+size-1)/size)
		for _, group := range groups {
			if !e.maySolve(ctx, b) {
				return plan
			}
			plan = recombine.Improve(ctx, e.instance, e.p, plan, pool, group)
			anneal.Logf("recombine %d: %.0f", len(group), e.p.Cost(plan))
		}
		if len(groups) == 1 {
			break
		}
		people = e.p.ByTrade(people, random.IntN)
	}
	for try := 0; try < neighbourhoodTries && e.maySolve(ctx, b); try++ {
		plan = e.reoptimise(ctx, plan, people, random)
		anneal.Logf("milp: %.0f", e.p.Cost(plan))
	}
	return plan
}

func (e *engine) maySolve(ctx context.Context, b budget) bool {
	e.solves++
	return b.spent(ctx, float64((e.solves-1)*iterationsPerSolve/len(e.p.People))) < 1
}

// reoptimise frees, on the day of a shortage, a few of the people who could cover it.
func (e *engine) reoptimise(ctx context.Context, plan problem.Plan, people []int, random *rand.Rand) problem.Plan {
	const nodes = 50
	p := e.p
	need, short := pickShortage(p, p.Given(plan), random)
	if !short {
		return plan
	}
	day := min(need.From/p.PerDay, p.Days-1)
	free := milp.Neighbourhood{Days: []int{day}}
	for _, id := range pickHelpers(p, need, people, neighbourhoodPeople, random) {
		if len(p.People[id].Fixed.Stints) == 0 {
			free.Employees = append(free.Employees, roster.EmployeeID(id))
		}
	}
	if len(free.Employees) == 0 {
		return plan
	}
	if e.model == nil {
		e.model = milp.New(p.Store)
	}
	outcome, _ := e.model.Improve(ctx, e.instance, p.PinnedRoster(plan), free, milp.Options{NodeLimit: nodes, WarmStart: true, Seed: random.Uint64()})
	if better, legal := readBack(p, plan, outcome, free.Employees); legal && score(p, better).beats(score(p, plan)) {
		return better
	}
	return plan
}

// readBack returns a plan with some people's weeks taken from the paper's model.
func readBack(p *problem.Problem, plan problem.Plan, outcome milp.Outcome, people []roster.EmployeeID) (_ problem.Plan, legal bool) {
	plan, legal = slices.Clone(plan), outcome.Found
	for _, id := range people {
		plan[id] = make(problem.Week, p.Days)
		legal = legal && p.Read(&p.People[id], outcome.Roster.Schedules[id], plan[id])
	}
	return plan, legal
}
