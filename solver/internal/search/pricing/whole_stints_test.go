package pricing_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// randomTapers returns some for most of the activities that have nothing to do with closing.
func randomTapers(p *problem.Problem, random *rand.Rand) [][]pricing.Taper {
	tapers, day := make([][]pricing.Taper, len(p.Activities)), &p.People[0].Days[0]
	for id, activity := range p.Activities {
		for activity.Closer == problem.None && !activity.IsCloser && len(tapers[id]) < 2 && random.IntN(4) > 0 {
			from := day.From + random.IntN(3)
			taper := pricing.Taper{From: from, To: from + 2 + random.IntN(5), Costs: []float64{0}}
			for range taper.To - taper.From {
				taper.Costs = append(taper.Costs, 120*random.Float64()-80)
			}
			tapers[id] = append(tapers[id], taper)
		}
	}
	return tapers
}

func TestTapersChargeWholeStintsExactly(t *testing.T) {
	split := 0 // cases in which pieces would have got away with less
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 11))
		p := problem.New(oneDayStore(random), []problem.Fixed{{}})
		who, pricer := &p.People[0], pricing.New(p)
		who.MaxWeek = math.MaxInt // one day's shifts know nothing of it
		shifts := allShifts(p, who)
		for range 5 {
			table, tapers := randomRewards(p, random), randomTapers(p, random)
			costOf := func(shift *problem.Shift) float64 {
				cost := table.costOf(who, 0, shift)
				for _, stint := range shift.Stints {
					for _, taper := range tapers[stint.Activity] {
						cost += taper.Costs[taper.Overlap(int(stint.From), int(stint.To))]
					}
				}
				return cost
			}
			least := math.Inf(1)
			for i := range shifts {
				least = min(least, costOf(&shifts[i]))
			}
			request := pricing.Request{Person: who, To: p.Slots, Rewards: table.of(who)}
			request.Rewards.Tapers = func(activity, _, _ int) []pricing.Taper { return tapers[activity] }
			var shift problem.Shift
			if pricer.CheapestUnder(math.Inf(-1), request, &shift) < least-tolerance {
				split++
			}
			request.Rewards.WholeStints = true
			cost := pricer.CheapestUnder(math.Inf(1), request, &shift)
			if len(shifts) == 0 && math.IsInf(cost, 1) {
				continue
			}
			if differ(cost, least) || !p.Check(who, 0, &shift) || differ(costOf(&shift), least) {
				t.Fatalf("seed %d: %v is said to cost %v, and the cheapest costs %v", seed, shift.Stints, cost, least)
			}
		}
	}
	if split == 0 {
		t.Error("whole stints never made a difference")
	}
}

// allShifts lists every shift of the first day that passes Check.
func allShifts(p *problem.Problem, who *problem.Person) (shifts []problem.Shift) {
	for _, schedule := range allFillings(p.Store) {
		week := make(problem.Week, 1)
		if len(schedule.Stints) > 0 && p.Read(who, schedule, week) {
			shifts = append(shifts, week[0])
		}
	}
	return shifts
}
