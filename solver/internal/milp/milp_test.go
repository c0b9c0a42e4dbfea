package milp

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/highs"
	"github.com/roster-tui/roster-tui/solver/internal/tiny"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

var stores = flag.Uint64("stores", 150, "how many tiny stores to try")

func engine(t testing.TB) *highs.Instance {
	t.Helper()
	instance, err := highs.New(t.Context(), highs.DefaultMemory)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(instance.Close)
	return instance
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-3 }

// improve fails the test unless what is found is legal, costs what it says, and no less than the bound.
func improve(t testing.TB, instance *highs.Instance, week roster.Week, free Neighbourhood, options Options) Outcome {
	t.Helper()
	got, err := New(week.Store).Improve(t.Context(), instance, week.Roster, free, options)
	if err != nil {
		t.Fatal(err)
	}
	verdict := rules.NewJudge(week.Store, roster.Clock24).Judge(got.Roster)
	if got.Found && (len(verdict.Violations) > 0 || !near(verdict.Costs.Total(), got.Cost) || got.Bound > got.Cost) {
		t.Fatalf("seed %d: cost %v, bound %v; the judge says %v and %v", options.Seed, got.Cost, got.Bound, verdict.Costs.Total(), verdict.Violations)
	}
	return got
}

func TestAgainstExhaustiveSearch(t *testing.T) {
	instance := engine(t)
	for seed := range *stores {
		week := tiny.Week(seed)
		_, optimum, possible := tiny.Optimum(week)
		got := improve(t, instance, week, Neighbourhood{}, Options{Seed: seed})
		if got.Found != possible || possible && (!got.Optimal || !near(got.Cost, optimum) || !near(got.Bound, optimum)) {
			t.Fatalf("seed %d: got %+v, want %v", seed, got, optimum)
		}
		if !possible {
			continue
		}
		// Neither merging nor an early stop, wherever it falls, may claim too much.
		rushed := improve(t, instance, week, Neighbourhood{}, Options{Seed: seed, Merge: true, Time: time.Duration(seed%20) * 300 * time.Microsecond})
		if rushed.Bound > optimum+1e-3 || rushed.Optimal && !near(rushed.Cost, optimum) {
			t.Fatalf("seed %d, merged: got %+v, but the optimum is %v", seed, rushed, optimum)
		}
		legal := tiny.LegalSchedules(week)
		checkLegalWeeksFit(t, seed, week, legal)
		checkNeighbourhood(t, instance, seed, week, legal)
	}
}

// checkLegalWeeksFit shows that the model allows legal weeks besides the optimum, at their true cost.
func checkLegalWeeksFit(t *testing.T, seed uint64, week roster.Week, legal [][]roster.Schedule) {
	random, m := rand.New(rand.NewPCG(seed, 1)), New(week.Store)
	for range 20 {
		current := randomRoster(random, legal)
		p := m.newProblem(current, Neighbourhood{}, false)
		if _, err := p.build(t.Context()); err != nil {
			t.Fatal(err)
		}
		objective := p.model.Offset
		for column, value := range p.start {
			objective += p.model.Cost[column] * value
		}
		if p.impossible || p.startFails || !p.currentFits() || !near(objective, m.cost(current)) {
			t.Fatalf("seed %d: the model refuses %v, or prices it at %v instead of %v", seed, current, objective, m.cost(current))
		}
	}
}

func randomRoster(random *rand.Rand, legal [][]roster.Schedule) (r roster.Roster) {
	for _, schedules := range legal {
		r.Schedules = append(r.Schedules, schedules[random.IntN(len(schedules))])
	}
	return r
}

// checkNeighbourhood frees part of one person's week in a random roster.
func checkNeighbourhood(t *testing.T, instance *highs.Instance, seed uint64, week roster.Week, legal [][]roster.Schedule) {
	random, store, m := rand.New(rand.NewPCG(seed, 2)), week.Store, New(week.Store)
	week.Roster = randomRoster(random, legal)
	id := roster.EmployeeID(random.IntN(len(legal)))
	free := Neighbourhood{Employees: []roster.EmployeeID{id}, Days: random.Perm(store.Days)[:1+random.IntN(store.Days)]}
	now := week.Roster.Schedules[id]
	if random.IntN(3) == 0 {
		free.Activities = []roster.ActivityID{roster.ActivityID(random.IntN(len(store.Activities)))}
	}
	if len(now.Stints) > 0 && random.IntN(3) == 0 {
		week.Roster.FrozenUntil = now.Stints[random.IntN(len(now.Stints))].From + roster.Minutes(random.IntN(3))*store.SlotLength
	}
	optimum := math.Inf(1)
	for _, schedule := range legal[id] {
		if slices.Equal(fixedCells(week, free, schedule), fixedCells(week, free, now)) {
			optimum = min(optimum, m.cost(week.Roster.With(id, schedule)))
		}
	}
	got := improve(t, instance, week, free, Options{Seed: seed, WarmStart: seed%2 == 0})
	stayed := slices.Equal(fixedCells(week, free, got.Roster.Schedules[id]), fixedCells(week, free, now))
	if !got.Optimal || !near(got.Cost, optimum) || !stayed {
		t.Fatalf("seed %d, %+v of %+v: got %+v, want %v", seed, free, week.Roster, got, optimum)
	}
}

// fixedCells returns the work that lies outside a neighbourhood, slot by slot.
func fixedCells(week roster.Week, free Neighbourhood, schedule roster.Schedule) (cells []roster.Stint) {
	for _, stint := range roster.Tidy(schedule.Stints) {
		isFree := includes(free.Activities, stint.Activity) || slices.ContainsFunc(free.Activities, func(id roster.ActivityID) bool {
			closer, _ := week.Store.ClosingOf(id)
			return closer == stint.Activity
		})
		for at := stint.From; at < stint.To; at += week.Store.SlotLength {
			if !isFree || !includes(free.Days, stint.Day) || at < week.Roster.FrozenUntil {
				cells = append(cells, roster.Stint{Day: stint.Day, Range: roster.Range{From: at}, Activity: stint.Activity})
			}
		}
	}
	return cells
}
