package solver_test

import (
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/roster-tui/roster-tui/solver"
	"github.com/roster-tui/roster-tui/solver/internal/tiny"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rostertest"
	"github.com/roster-tui/roster-tui/solver/rules"
)

// leastUncovered tries every legal roster.
func leastUncovered(week roster.Week) roster.Minutes {
	store := week.Store.Clone()
	store.Costs = roster.Costs{}
	for id := range store.Activities {
		store.Activities[id].Priority = 1
	}
	_, minutes, _ := tiny.Optimum(roster.Week{Store: store, Roster: week.Roster})
	return roster.Minutes(math.Round(minutes))
}

func TestTinyStoresAgainstExhaustiveSearch(t *testing.T) {
	const seeds = 60
	methods := []solver.Method{solver.Search, solver.Auto, solver.MILP}
	missed, proved := map[solver.Method]int{}, map[solver.Method]int{}
	optima := 0
	for seed := range uint64(seeds) {
		week := tiny.Week(seed)
		_, optimum, possible := tiny.Optimum(week)
		if possible {
			optima++
		}
		uncovered := leastUncovered(week)
		for _, method := range methods {
			t.Run(fmt.Sprint(method, seed), func(t *testing.T) {
				result := solve(t, week, solver.Options{Method: method, Iterations: 4000, Seed: seed, Threads: 1 + int(seed%2)})
				if legal := len(result.Clashes) == 0; legal != possible {
					t.Fatalf("a legal roster exists: %v; clashes: %v", possible, result.Clashes)
				}
				if !possible {
					checkClashesAreExplained(t, week, result)
					return
				}
				cost := result.Verdict.Costs.Total()
				if b := result.Bound; b != nil && (b.Cost > optimum && !same(b.Cost, optimum) || b.Uncovered > uncovered) {
					t.Errorf("the bound is %+v, but rosters reach %v and %v", *b, optimum, uncovered)
				}
				switch {
				case result.Optimal && !same(cost, optimum):
					t.Errorf("%v is called optimal, but a roster costs %v", cost, optimum)
				case result.Optimal:
					proved[method]++
				case !same(cost, optimum):
					missed[method]++
				}
			})
		}
	}
	for _, method := range methods {
		if missed[method] > optima/20 || proved[method] < optima*3/4 {
			t.Errorf("of %d optima, %s missed %d and proved %d", optima, method, missed[method], proved[method])
		}
	}
}

// checkClashesAreExplained wants pins named for each clash, and none broken that neither another pin nor history contradicts.
func checkClashesAreExplained(t *testing.T, week roster.Week, result solver.Result) {
	t.Helper()
	if result.Bound != nil || result.Optimal {
		t.Errorf("a roster that breaks rules has the bound %v", result.Bound)
	}
	for _, clash := range result.Clashes {
		claims := slices.Clone(week.Store.Employees[clash.Violation.Employee].History)
		for _, pin := range clash.Pins {
			claims = append(claims, roster.Stint(pin))
		}
		if len(clash.Pins) == 0 || clash.Violation.Rule == rules.Pin && !contradict(claims) {
			t.Errorf("no pin explains: %s", clash.Message)
		}
	}
}

func contradict(claims []roster.Stint) bool {
	for i, a := range claims {
		for _, b := range claims[:i] {
			if a.Activity != b.Activity && a.Overlaps(b.Range) {
				return true
			}
		}
	}
	return false
}

func TestTheBoundIsThePlantedOptimum(t *testing.T) {
	for seed, people := range []int{4, 8, 16} {
		planted := rostertest.Planted(people, uint64(seed))
		optimum := judged(planted.Store, planted.Roster).Costs.Total()
		bound := solveLegally(t, unrostered(planted.Store), quick(300)).Bound
		if bound == nil || !same(bound.Cost, optimum) || bound.Uncovered != 0 {
			t.Errorf("%s: the bound is %+v, the optimum %v", planted.Store.Name, bound, optimum)
		}
	}
}

func TestAProofEndsTheSolve(t *testing.T) {
	for name, week := range map[string]roster.Week{
		"from the optimum": rostertest.Planted(8, 1),
		"from nothing":     unrostered(rostertest.Planted(4, 1).Store),
	} {
		options := quick(math.MaxInt32)
		options.Time = 2 * time.Minute // only so that a failure ends
		if result := solveLegally(t, week, options); !result.Optimal || result.Elapsed >= options.Time {
			t.Errorf("%s: optimal is %v after %v", name, result.Optimal, result.Elapsed)
		}
	}
}

func TestAtEqualCostPeopleStayOnOneActivity(t *testing.T) {
	store := shop()
	store.Days, store.Employees, store.Demand = 1, store.Employees[:2], nil
	store.Activities = []roster.Activity{{Name: "Fruit", Priority: 5}, {Name: "Dairy", Priority: 5}}
	week := unrostered(store)
	for id := range 2 {
		store.Demand = append(store.Demand, roster.Demand{Activity: roster.ActivityID(id), Window: pin(0, 9, 13, 0).Range, People: 1})
		for at := 9; at < 13; at++ {
			stint := roster.Stint(pin(0, float64(at), float64(at+1), roster.ActivityID((at+id)%2)))
			week.Roster.Schedules[id].Stints = append(week.Roster.Schedules[id].Stints, stint)
		}
	}
	result := solveLegally(t, week, quick(20_000))
	for _, schedule := range result.Roster.Schedules {
		if len(schedule.Stints) != 1 || !result.Optimal {
			t.Errorf("optimal is %v with the stints %v", result.Optimal, schedule.Stints)
		}
	}
}

// The first bound of this store is 18 under its optimum.
func TestASmallStoreIsProvedByBranching(t *testing.T) {
	week := unrostered(rostertest.Busy(4, 1).Store)
	for _, threads := range []int{1, 3} {
		options := quick(math.MaxInt32)
		options.Threads, options.Time = threads, 2*time.Minute // only so that a failure ends
		first, second := solveLegally(t, week, options), solveLegally(t, week, options)
		if !first.Optimal || first.Elapsed >= options.Time {
			t.Errorf("%d threads: optimal is %v after %v", threads, first.Optimal, first.Elapsed)
		}
		if changes := roster.Changes(first.Roster, second.Roster); len(changes) > 0 {
			t.Errorf("%d threads: %d shifts differ from one solve to the next", threads, len(changes))
		}
	}
}
