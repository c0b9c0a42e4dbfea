package bydays

import (
	"math"
	"slices"
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/highs"
	"github.com/roster-tui/roster-tui/solver/internal/milp"
	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/tiny"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

func compile(week roster.Week) *problem.Problem {
	var fixed []problem.Fixed
	for _, schedule := range week.Roster.Schedules {
		fixed = append(fixed, problem.Fixed{Pins: schedule.Pins})
	}
	return problem.New(week.Store, fixed)
}

// idleTree starts from the plan in which everyone works as little as their pins allow.
func idleTree(t *testing.T, p *problem.Problem) *Tree {
	t.Helper()
	plan, pricer := p.NewPlan(), pricing.New(p)
	for id := range plan {
		pricer.Week(&p.People[id], pricing.Flat(-1e5), plan[id])
		if !p.CheckWeek(&p.People[id], plan[id]) {
			t.Fatalf("person %d has no legal week", id)
		}
	}
	return NewTree(p, plan, p.FloorPrices(), 1)
}

// prove grows a tree to its end, and is interrupted now and then.
// The bound must never pass the optimum, and must end there with a legal roster.
func prove(t *testing.T, seed uint64, week roster.Week, tree *Tree, optimum float64) (steps int) {
	t.Helper()
	const mostSteps, tolerance = 3000, 0.01
	for asked := 0; tree.CanGrow() && steps < mostSteps; steps++ {
		stopAt := asked + 2 + 70*steps*steps
		tree.Grow(func() bool { asked++; return asked < stopAt })
		if tree.Bound() > optimum+tolerance {
			t.Fatalf("seed %d: the bound is %v, but a roster costs %v", seed, tree.Bound(), optimum)
		}
	}
	verdict := rules.NewJudge(week.Store, roster.Clock24).Judge(tree.p.Roster(tree.Best(), week.Roster))
	cost := verdict.Costs.Total()
	if len(verdict.Violations) > 0 || math.Abs(cost-optimum) > tolerance || !tree.p.Settles(tree.Bound(), cost) {
		t.Errorf("seed %d: after %d steps the bound is %v and the roster costs %v, of %v; it breaks %v",
			seed, steps, tree.Bound(), cost, optimum, verdict.Violations)
	}
	return steps
}

func TestTinyStoresAreProvedAtTheirOptimum(t *testing.T) {
	const stores = 60
	for seed, proved := uint64(0), 0; proved < stores; seed++ {
		if seed > 10*stores {
			t.Fatalf("only %d stores suit the tree", proved)
		}
		week := tiny.Week(seed)
		week.Store.Costs.Start, week.Store.Costs.DaysOff = 0, 0
		p := compile(week)
		if !Suits(p) {
			continue
		}
		if _, optimum, possible := tiny.Optimum(week); possible {
			prove(t, seed, week, idleTree(t, p), optimum)
			proved++
		}
	}
}

func TestShopsAreProvedAtTheOptimumOfThePapersModel(t *testing.T) {
	engine, err := highs.New(t.Context(), highs.DefaultMemory)
	if err != nil {
		t.Fatal(err)
	}
	defer engine.Close()
	daysSplit, weeksSplit := 0, 0
	for seed := range uint64(7) {
		week := shop(seed)
		exact, err := milp.New(week.Store).Improve(t.Context(), engine, week.Roster, milp.Neighbourhood{}, milp.Options{})
		if err != nil || !exact.Optimal {
			t.Fatalf("seed %d: %+v, %v", seed, exact, err)
		}
		tree := idleTree(t, compile(week))
		prove(t, seed, week, tree, exact.Cost)
		daysSplit += oneIf(slices.ContainsFunc(tree.week.days, func(d *day) bool { return !d.root.isLeaf() }))
		weeksSplit += oneIf(slices.ContainsFunc(tree.lengths.options, func(o option) bool { return o.own.count > 0 }))
	}
	if daysSplit == 0 || weeksSplit == 0 {
		t.Errorf("%d shops split a day, and %d the week", daysSplit, weeksSplit)
	}
}

func TestStoresThatDoNotFallIntoDaysAreDeclined(t *testing.T) {
	for name, change := range map[string]func(s *roster.Store){
		"a price on starts": func(s *roster.Store) { s.Costs.Start = 5 },
		"usual hours":       func(s *roster.Store) { s.Limits.UsualWeekly = 7 * hour },
		"nights": func(s *roster.Store) {
			s.Hours = [7]roster.Ranges(slices.Repeat([]roster.Ranges{{{To: roster.Day}}}, 7))
		},
	} {
		week := shop(1)
		if !Suits(compile(week)) {
			t.Fatal("the plain shop is declined")
		}
		change(week.Store)
		if Suits(compile(week)) {
			t.Errorf("a shop with %s is taken", name)
		}
	}
}
