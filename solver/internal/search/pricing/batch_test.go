package pricing_test

import (
	"math/rand/v2"
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/rostertest"
)

// The stores that can be searched exhaustively have few starts. Here wide limits cut a day of many into several batches.
func TestStartsCostTogetherWhatEachDoesAlone(t *testing.T) {
	store := rostertest.RoundTheClock(6, 1).Store
	store.Limits.MaxBreaks, store.Limits.MinBlock, store.Limits.MaxBreak, store.Limits.MaxSpan = 3, hour, 4*hour, 14*hour
	p := problem.New(store, make([]problem.Fixed, len(store.Employees)))
	who, pricer := &p.People[0], pricing.New(p)
	rewards, day := randomRewards(p, rand.New(rand.NewPCG(1, 9))).of(who), 0
	for !who.Days[day].HasShifts() {
		day++
	}
	together := map[problem.Outline]float64{}
	pricer.EachOption(who, day, pricing.Window{LastStart: p.Slots, To: p.Slots}, rewards, func(o pricing.Option) {
		together[o.Outline] = o.Cost
	})
	alone := 0
	for start := who.Days[day].From; start < who.Days[day].To; start++ {
		pricer.EachOption(who, day, pricing.Window{From: start, LastStart: start, To: p.Slots}, rewards, func(o pricing.Option) {
			cost, found := together[o.Outline]
			if !found || differ(cost, o.Cost) {
				t.Fatalf("%+v costs %v alone, and %v with the other starts", o.Outline, o.Cost, cost)
			}
			alone++
		})
	}
	if alone == 0 || alone != len(together) {
		t.Errorf("there are %d outlines alone, and %d together", alone, len(together))
	}
}
