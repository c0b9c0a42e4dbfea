package anneal

import (
	"math"
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/search/parallel"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rostertest"
)

// The running cost is kept move by move and thread by thread; here it is worked out afresh after every round.
func TestTheRunningCostIsTheTrueOne(t *testing.T) {
	const rounds = 40
	for name, c := range map[string]struct {
		week    roster.Week
		walkers int
	}{
		"days":                 {rostertest.Busy(66, 1), 2},
		"nights":               {rostertest.RoundTheClock(66, 1), 2},
		"nights of few trades": {rostertest.RoundTheClock(25, 1), 1},
		"lived":                {withBudgets(rostertest.Lived(66, 1)), 2},
	} {
		p := problem.New(c.week.Store, make([]problem.Fixed, len(c.week.Store.Employees)))
		a := New(p, p.NewPlan(), nil, 2, 1)
		if len(a.walkers) != c.walkers {
			t.Errorf("%s: %d walkers, want %d", name, len(a.walkers), c.walkers)
		}
		a.SetPrices(p.GuessPrices())
		a.Anneal(FromScratch, func(done int) float64 {
			a.tally()
			want := p.Cost(a.plan)
			if math.Abs(a.score.Cost-want) > problem.Tolerance(want) {
				t.Fatalf("%s: after %d rounds the running cost is %v, and the true one %v", name, done, a.score.Cost, want)
			}
			for id, who := range a.people {
				if who.habits != who.WeekHabitsCost(who.week) || !who.RestsWeekly(who.week) {
					t.Fatalf("%s: after %d rounds person %d has lost their rest, or the count of their habits", name, done, id)
				}
			}
			return float64(done) / rounds
		})
		best, cost := a.Best()
		for id, week := range best {
			if !p.CheckWeek(&p.People[id], week) {
				t.Errorf("%s: the best plan is not legal for person %d", name, id)
			}
		}
		empty := p.Cost(p.NewPlan())
		if math.Abs(cost-p.Cost(best)) > problem.Tolerance(cost) || cost > empty/2 {
			t.Errorf("%s: the best plan is said to cost %v and costs %v; an empty one costs %v", name, cost, p.Cost(best), empty)
		}
	}
}

func withBudgets(week roster.Week) roster.Week {
	hours := 25 * len(week.Store.Employees)
	week.Store.Costs.HoursBudget, week.Store.Costs.WageBudget = roster.Minutes(hours)*roster.Hour, 15*float64(hours)
	return week
}

// With rigid kinks, the softened cost is the true one. So a walk without heat that raises it has misjudged a move.
func TestAColdWalkNeverRaisesTheCost(t *testing.T) {
	week := withBudgets(rostertest.Lived(12, 2))
	p := problem.New(week.Store, make([]problem.Fixed, len(week.Store.Employees)))
	a := New(p, p.NewPlan(), nil, 1, 1)
	a.deal(a.walkers)
	a.heat = heat{stiffness: 1e12}
	a.reprice()
	empty := p.Cost(a.plan)
	cost := empty
	for round := range 2000 {
		a.round(parallel.NewTeam(1), a.walkers, 1)
		now := p.Cost(a.plan)
		if now > cost+problem.Tolerance(cost) {
			t.Fatalf("in round %d the cost rose from %v to %v", round, cost, now)
		}
		cost = now
	}
	if cost > empty/2 {
		t.Errorf("the cost fell only from %v to %v", empty, cost)
	}
}

func TestASoftenedKinkIsTheSumOfItsSlopes(t *testing.T) {
	k := kink{full: 10, dear: 7, cheap: 3, growth: 2}
	for past, want := range map[int]float64{0: 0, 1: 7, 2: 16, 3: 26, 4: 36, -1: -3, -2: -4, -3: -4} {
		got := k.cost(past)
		if got != want {
			t.Errorf("%d slots past the target cost %v, want %v", past, got, want)
		}
	}
}
