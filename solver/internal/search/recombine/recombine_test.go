package recombine_test

import (
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/highs"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rostertest"
)

// Each half of an optimal plan is missing from one pooled plan, so only their recombination has both.
func TestTwoHalfPlansMakeTheOptimum(t *testing.T) {
	engine, err := highs.New(t.Context(), highs.DefaultMemory)
	if err != nil {
		t.Fatal(err)
	}
	defer engine.Close()
	for seed := range uint64(3) {
		week := rostertest.Planted(8, seed)
		p := problem.New(week.Store, make([]problem.Fixed, len(week.Store.Employees)))
		optimum, everyone := planOf(t, p, week.Roster), []int{0, 1, 2, 3, 4, 5, 6, 7}
		halves, pool := []problem.Plan{optimum.Clone(), optimum.Clone()}, recombine.NewPool(p)
		for id := range optimum {
			for day := range optimum[id] {
				halves[(id+day)%2][id][day].Reset()
			}
		}
		pool.Add(halves[1])
		got := recombine.Improve(t.Context(), engine, p, halves[0], pool, everyone)
		if p.Cost(halves[0]) <= p.Cost(optimum) || p.Cost(got) != p.Cost(optimum) {
			t.Errorf("seed %d: from %v it reached %v; the optimum is %v", seed, p.Cost(halves[0]), p.Cost(got), p.Cost(optimum))
		}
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
