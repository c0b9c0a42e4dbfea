package recombine_test

import (
	"math/bits"
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/highs"
	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rostertest"
)

// Each half of an optimal plan is missing from one pooled plan, so only their recombination has both.
func TestTwoHalfPlansMakeTheOptimum(t *testing.T) {
	engine := newEngine(t)
	for seed := range uint64(3) {
		week := rostertest.Planted(8, seed)
		p := problem.New(week.Store, make([]problem.Fixed, len(week.Store.Employees)))
		optimum := planOf(t, p, week.Roster)
		halves, pool := []problem.Plan{optimum.Clone(), optimum.Clone()}, recombine.NewPool(p)
		for id := range optimum {
			for day := range optimum[id] {
				halves[(id+day)%2][id][day].Reset()
			}
		}
		pool.Add(halves[1])
		got, err := recombine.Improve(t.Context(), engine, p, halves[0], pool, p.Everyone())
		if err != nil {
			t.Fatal(err)
		}
		if p.Cost(halves[0]) <= p.Cost(optimum) || p.Cost(got) != p.Cost(optimum) {
			t.Errorf("seed %d: from %v it reached %v; the optimum is %v", seed, p.Cost(halves[0]), p.Cost(got), p.Cost(optimum))
		}
	}
}

// Each plan in the album has one day of an optimal one.
func TestWholeDaysOfManyPlansMakeTheOptimum(t *testing.T) {
	week := rostertest.Planted(8, 1)
	p := problem.New(week.Store, make([]problem.Fixed, len(week.Store.Employees)))
	optimum, album := planOf(t, p, week.Roster), recombine.NewAlbum(p, p.FloorPrices())
	for day := range p.Days {
		plan := annealed(p, uint64(day))
		for id := range plan {
			plan[id][day].Set(&optimum[id][day])
		}
		album.Add(plan)
	}
	start := annealed(p, 9)
	got, err := recombine.ImproveDays(t.Context(), newEngine(t), start, []*recombine.Album{album})
	if err != nil || p.Cost(start) <= p.Cost(optimum) || p.Cost(got) != p.Cost(optimum) {
		t.Errorf("from %v it reached %v, with the error %v; the optimum is %v", p.Cost(start), p.Cost(got), err, p.Cost(optimum))
	}
}

// Night shifts and a budget tie days together, beside rest, starts and days off.
func TestWholeDaysKeepTheRulesAndCostsOfAWeek(t *testing.T) {
	engine, gains := newEngine(t), 0
	weeks := []roster.Week{rostertest.Lived(8, 1), rostertest.Lived(6, 2), rostertest.RoundTheClock(8, 1), rostertest.Busy(7, 1)}
	for seed, week := range weeks {
		week.Store.Costs.HoursBudget = 170 * roster.Hour
		p := problem.New(week.Store, make([]problem.Fixed, len(week.Store.Employees)))
		plan, album := annealed(p, 0), recombine.NewAlbum(p, p.GuessPrices())
		for other := range uint64(12) {
			album.Add(annealed(p, other+1))
		}
		got, err := recombine.ImproveDays(t.Context(), engine, plan, []*recombine.Album{album})
		if err != nil || p.Cost(got) > p.Cost(plan) {
			t.Errorf("store %d: from %v it reached %v, with the error %v", seed, p.Cost(plan), p.Cost(got), err)
		}
		if p.Cost(got) < p.Cost(plan) {
			gains++
		}
	}
	if gains < 3 {
		t.Errorf("only %d plans gained", gains)
	}
}

func planOf(t *testing.T, p *problem.Problem, r roster.Roster) problem.Plan {
	t.Helper()
	plan := p.NewPlan()
	for id := range plan {
		if !p.Read(&p.People[id], r.Schedules[id], plan[id]) {
			t.Fatalf("the planted week of person %d is not legal", id)
		}
	}
	return plan
}

// No limit on runs of days can forbid one set of days and allow those that hold it.
func TestAForbiddenOrDearSetOfDaysIsAvoided(t *testing.T) {
	for _, forbidden := range []bool{true, false} {
		week := rostertest.Planted(8, 0)
		p := problem.New(week.Store, make([]problem.Fixed, len(week.Store.Employees)))
		optimum, pool := planOf(t, p, week.Roster), recombine.NewPool(p)
		pool.Add(optimum)
		who, days := &p.People[0], optimum[0].Days()
		who.Patterns[days], who.DearDays[days], who.DaysPrice = !forbidden, !forbidden, 1e6
		got, err := recombine.Improve(t.Context(), newEngine(t), p, p.NewPlan(), pool, []int{0})
		if err != nil || bits.OnesCount(got[0].Days()) != bits.OnesCount(days)-1 {
			t.Errorf("forbidden %v: the error is %v, and the week %v", forbidden, err, got[0])
		}
	}
}

// Pools of unrelated plans tempt the model to break the weekly rest, and to scatter starts and days off.
func TestRecombiningKeepsTheRulesAndCostsOfAWeek(t *testing.T) {
	engine, gains := newEngine(t), 0
	for seed := range uint64(4) {
		week := rostertest.Lived(8, seed)
		week.Store.Costs.Start, week.Store.Costs.DaysOff, week.Store.Limits.MinWeeklyRest = 500, 2000, 45*roster.Hour
		p := problem.New(week.Store, make([]problem.Fixed, len(week.Store.Employees)))
		plan, pool := annealed(p, 0), recombine.NewPool(p)
		for other := range uint64(3) {
			pool.Add(annealed(p, other+1))
		}
		got, err := recombine.Improve(t.Context(), engine, p, plan, pool, p.Everyone())
		if err != nil || p.Cost(got) > p.Cost(plan) {
			t.Errorf("seed %d: from %v it reached %v, with the error %v", seed, p.Cost(plan), p.Cost(got), err)
		}
		if p.Cost(got) < p.Cost(plan) {
			gains++
		}
	}
	if gains < 3 {
		t.Errorf("only %d plans gained", gains)
	}
}

func annealed(p *problem.Problem, seed uint64) problem.Plan {
	const rounds = 5
	a := anneal.New(p, p.NewPlan(), nil, 1, seed)
	a.SetPrices(p.GuessPrices())
	a.Anneal(anneal.FromScratch, func(done int) float64 { return float64(done) / rounds })
	plan, _ := a.Best()
	return plan
}

func newEngine(t *testing.T) *highs.Instance {
	t.Helper()
	engine, err := highs.New(t.Context(), highs.DefaultMemory)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(engine.Close)
	return engine
}
