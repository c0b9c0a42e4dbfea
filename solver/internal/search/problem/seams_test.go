package problem_test

import (
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rostertest"
)

func compile(store *roster.Store) *problem.Problem {
	return problem.New(store, make([]problem.Fixed, len(store.Employees)))
}

func TestOneEntryCarriesARuleOnOutlinesToCheckAndPricing(t *testing.T) {
	const work = 13
	store := rostertest.Busy(4, 1).Store
	free := compile(store)
	problem.AddShiftRule(t, func(_ int, o problem.Outline) bool { return o.Work == work })
	p := compile(store)
	who, week := &p.People[0], make(problem.Week, p.Days)
	pricing.New(free).Week(&free.People[0], pricing.Flat(100), week)
	if p.CheckWeek(who, week) {
		t.Errorf("%v passes", week)
	}
	if !pricing.New(p).Week(who, pricing.Flat(100), week) || week.Paid() == 0 || !p.CheckWeek(who, week) {
		t.Errorf("the week is %v", week)
	}
	for day := range p.Days {
		pricing.New(p).EachOption(who, day, pricing.Window{LastStart: p.Slots, To: p.Slots}, pricing.Flat(0), func(o pricing.Option) {
			if o.Work != work {
				t.Fatalf("%+v is an option", o)
			}
		})
	}
}

// All else costs whole numbers, so each cost alone must make the grain finer.
func TestGrainKnowsEveryWayOfCharging(t *testing.T) {
	for name, charge := range map[string]func(*roster.Store){
		"a shift":  func(s *roster.Store) { s.Costs.Shift = 0.5 },
		"a change": func(s *roster.Store) { s.Costs.Change = 0.5 },
		"a start":  func(s *roster.Store) { s.Costs.Start = 0.5 },
		"days":     func(s *roster.Store) { s.Costs.DaysOff = 0.5 },
		"a rate":   func(s *roster.Store) { s.Costs.Wage, s.Employees[0].HourlyPay = 1, 10 },
		"a budget": func(s *roster.Store) { s.Costs.Budget, s.Costs.HoursBudget = 0.5, 100*roster.Hour },
		"presence": func(s *roster.Store) {
			s.Presence = []roster.Presence{{Window: roster.Range{From: 9 * roster.Hour, To: 10 * roster.Hour}, AtLeast: 1, Priority: 0.5}}
		},
	} {
		store := rostertest.Busy(6, 1).Store
		store.Costs.Balance = 0
		before := compile(store).Grain()
		charge(store)
		after := compile(store).Grain()
		if before != 1 || after != 0.5 {
			t.Errorf("%s takes the grain from %v to %v", name, before, after)
		}
	}
}
