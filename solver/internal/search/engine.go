package search

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/highs"
	"github.com/roster-tui/roster-tui/solver/internal/milp"
	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// ladder lists the neighbourhoods in the order of their gain per second.
var ladder = []struct {
	nudge  anneal.Nudge // none for the shifts that annealing has pooled
	people int          // at once
}{
	{anneal.Nudge{Edges: 1, Slots: 1}, 100},
	{anneal.Nudge{Edges: 9, Slots: 1}, 35},
	{anneal.Nudge{Edges: 3, Slots: 2}, 25},
	{people: 10},
}

const (
	neighbourhoodPeople = 3 // on one day; HiGHS takes ten times as long over twice as many
	neighbourhoodTries  = 3
	engineMemory        = 256 << 20
	// iterationsPerSolve is what a call of HiGHS for everyone counts as.
	iterationsPerSolve = 200
)

// engine is HiGHS on one thread. Whatever goes wrong in it only ends its turn: the plan stays as it was.
type engine struct {
	p        *problem.Problem
	instance *highs.Instance
	model    *milp.Model
	spent    float64 // iterations of this turn
}

func (e *engine) close() {
	if e.instance != nil {
		e.instance.Close()
	}
}

// start reports whether HiGHS is there. Against the clock, it does not wait for it to compile.
func (e *engine) start(ctx context.Context, b budget) bool {
	if e.instance == nil && (b.counted() || highs.Ready()) {
		e.instance, _ = highs.New(ctx, engineMemory)
	}
	return e.instance != nil
}

// improve climbs the ladder for some people, and starts from its foot again after each gain.
// At the top it reoptimises the days of shortages, for a few people who could cover them.
func (e *engine) improve(ctx context.Context, b budget, plan problem.Plan, pool *recombine.Pool, people []int, random *rand.Rand) problem.Plan {
	ctx, cancel := b.bind(ctx)
	defer cancel()
	e.spent = 0
	for rung := 0; rung < len(ladder); rung++ {
		before, step := e.p.Cost(plan), ladder[rung]
		for _, group := range split(e.p.ByTrade(people, random.IntN), (len(people)+step.people-1)/step.people) {
			if !e.maySolve(ctx, b, len(group)) {
				return plan
			}
			shifts := pool
			if step.nudge.Edges > 0 {
				shifts = nudged(e.p, plan, nil, group, step.nudge)
			}
			plan = recombine.Improve(ctx, e.instance, e.p, plan, shifts, group)
		}
		if e.p.Cost(plan) < before-problem.Tolerance(before) {
			rung = -1
		}
	}
	for try := 0; try < neighbourhoodTries && e.maySolve(ctx, b, neighbourhoodPeople); try++ {
		if need, short := pickShortage(e.p, e.p.Given(plan), random); short {
			helpers := pickHelpers(e.p, need, people, neighbourhoodPeople, random)
			plan = e.reoptimise(ctx, plan, helpers, min(need.From/e.p.PerDay, e.p.Days-1), random.Uint64())
		}
	}
	return plan
}

func (e *engine) maySolve(ctx context.Context, b budget, people int) bool {
	e.spent += iterationsPerSolve * float64(people) / float64(len(e.p.People))
	return b.spent(ctx, e.spent) < 1
}

// nudged returns a pool of small changes to some people's shifts. Annealing makes
// them one or two at a time; HiGHS finds the long chains of them that pay only as a whole.
// Shifts that are as in the anchor, if there is one, are left alone.
func nudged(p *problem.Problem, plan, anchor problem.Plan, people []int, nudge anneal.Nudge) *recombine.Pool {
	pool := recombine.NewPool(p, math.MaxInt)
	for _, id := range people {
		for day := range plan[id] {
			if anchor == nil || !plan[id][day].Equal(&anchor[id][day]) {
				nudge.Each(p, id, day, &plan[id][day], func(shift *problem.Shift) { pool.AddShift(id, day, shift) })
			}
		}
	}
	return pool
}

// refine improves the shifts that a repair has changed anyway, and no others.
func (e *engine) refine(ctx context.Context, b budget, plan, anchor problem.Plan, people []int, seed uint64) problem.Plan {
	ctx, cancel := b.bind(ctx)
	defer cancel()
	for _, step := range ladder {
		if step.nudge.Edges > 0 && len(people) <= step.people && ctx.Err() == nil {
			plan = recombine.Improve(ctx, e.instance, e.p, plan, nudged(e.p, plan, anchor, people, step.nudge), people)
		}
	}
	for day := 0; day < e.p.Days && e.maySolve(ctx, b, neighbourhoodPeople); day++ {
		changed := slices.DeleteFunc(slices.Clone(people), func(id int) bool { return plan[id][day].Equal(&anchor[id][day]) })
		plan = e.reoptimise(ctx, plan, changed[:min(len(changed), neighbourhoodPeople)], day, seed)
	}
	return plan
}

// reoptimise solves the paper's model for a few people on one day, with all else fixed.
func (e *engine) reoptimise(ctx context.Context, plan problem.Plan, people []int, day int, seed uint64) problem.Plan {
	const nodes = 50
	p, free := e.p, milp.Neighbourhood{Days: []int{day}}
	for _, id := range people {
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
	outcome, _ := e.model.Improve(ctx, e.instance, p.PinnedRoster(plan), free, milp.Options{NodeLimit: nodes, WarmStart: true, Seed: seed})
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
