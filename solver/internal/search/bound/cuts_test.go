package bound_test

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/search/bound"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/tiny"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// fillingStore is open for some hours of one day. It wants everyone on the tills throughout, and some shelves filled at any time.
func fillingStore(people int, open, shortest, filling roster.Minutes) *roster.Store {
	s := roster.NewStore()
	s.Days, s.WeekStart, s.SlotLength = 1, time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC), roster.Hour
	s.Limits.MinDaily, s.Limits.MinBlock = 0, 0
	window := roster.Range{From: 8 * roster.Hour, To: 8*roster.Hour + open}
	s.Hours[time.Monday] = roster.Ranges{window}
	s.Activities = []roster.Activity{{Name: "Till", Priority: 2, MinStint: shortest}, {Name: "Fill", Priority: 3, MinStint: shortest}}
	s.Demand = []roster.Demand{{Window: window, People: people}, {Activity: 1, Window: window, Flexible: true, Work: filling}}
	s.Employees = []roster.Employee{{Name: "Ann"}, {Name: "Ben"}}[:people]
	return s
}

func boundAndOptimum(t *testing.T, store *roster.Store) (proved, optimum float64) {
	t.Helper()
	best, optimum, _ := tiny.Optimum(roster.Week{Store: store, Roster: roster.NewRoster(store)})
	prover := bound.New(compile(t, store, best))
	for range 200 {
		prover.Round(t.Context())
		prover.Prove(t.Context())
	}
	return prover.Bound(), optimum
}

// Without cuts, a fraction of a stint would meet the need just so, and both bounds would be 60 lower.
func TestNoFractionOfAStintMeetsASmallNeed(t *testing.T) {
	const hour = roster.Hour
	for name, store := range map[string]*roster.Store{
		"half a stint":       fillingStore(1, 4*hour, 2*hour, hour),
		"a stint and a half": fillingStore(2, 2*hour, 2*hour, 3*hour),
	} {
		proved, optimum := boundAndOptimum(t, store)
		if proved < optimum-5 {
			t.Errorf("%s: the bound is %v, and the optimum %v", name, proved, optimum)
		}
	}
}

func TestCutsNeverTakeTheBoundPastTheOptimum(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 8))
		hours := func(least, most int) roster.Minutes {
			return roster.Minutes(least+random.IntN(most-least+1)) * roster.Hour
		}
		store := fillingStore(2, hours(3, 5), hours(1, 3), hours(2, 24)/3)
		store.Costs.Change, store.Activities[1].Priority = float64(40*random.IntN(2)), float64(1+random.IntN(6))
		store.Demand[1].Window.From += hours(0, 1)
		proved, optimum := boundAndOptimum(t, store)
		if proved > optimum+problem.Tolerance(optimum) {
			t.Errorf("seed %d: the bound is %v, but a roster costs %v", seed, proved, optimum)
		}
	}
}
