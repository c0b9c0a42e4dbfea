package pricing_test

import (
	"math/rand/v2"
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

func TestAConfinedPersonKeepsTheirWeekAndCannotBreakTheDailyRest(t *testing.T) {
	lost := 0
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 5))
		store := scatteredStore(random, pick(random, 4*hour, 12*hour, 20*hour))
		store.Limits.MinRest, store.Limits.MinWeeklyRest, store.Costs.Start = pick(random, 22*hour, 23*hour, 30*hour), 0, 0
		store.Costs.OddTime, store.Costs.Evening, store.Employees[0].PastEvenings = 3, 2, 1
		p := problem.New(store, []problem.Fixed{{}})
		weeks := agreeWithTheJudge(t, p, rules.NewJudge(store, roster.Clock24), allSchedules(store, problem.Fixed{}))
		var confined problem.Person
		for range 5 {
			own := weeks[random.IntN(len(weeks))]
			confined.Confine(&p.People[0], own, func(ends problem.Lengths) int { return ends.Min + random.IntN(ends.Max-ends.Min+1) })
			if !p.CheckWeek(&confined, own.Clone()) {
				t.Fatalf("seed %d: the person has lost their week %v", seed, own)
			}
			table, found := randomRewards(p, random), make(problem.Week, p.Days)
			if !pricing.New(p).Week(&confined, table.of(&confined), found) || !p.CheckWeek(&p.People[0], found) {
				t.Fatalf("seed %d: the week %v is not legal", seed, found)
			}
			for _, week := range weeks {
				if !p.CheckWeek(&confined, week.Clone()) {
					lost++
				} else if store.Limits.MinRest < roster.Day && table.net(&confined, week) < table.net(&p.People[0], found)-tolerance {
					t.Fatalf("seed %d: %v is cheaper than %v", seed, week, found)
				}
			}
		}
	}
	if lost == 0 {
		t.Error("confining never took a week away")
	}
}
