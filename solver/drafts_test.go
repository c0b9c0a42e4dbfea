package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rostertest"
	"github.com/roster-tui/roster-tui/solver/rules"
)

// scribbled returns a planted week in which the first two people got random pins and stints, much as a manager might paint them.
func scribbled(random *rand.Rand) roster.Week {
	week := rostertest.Planted(4, random.Uint64N(1000))
	if random.IntN(3) == 0 {
		neverClose(week.Store)
	}
	for range 1 + random.IntN(8) {
		stroke, schedule := randomPin(week.Store, random), &week.Roster.Schedules[random.IntN(2)]
		if stroke.Activity == roster.Off || random.IntN(2) == 0 {
			schedule.Pins = append(schedule.Pins, stroke)
		} else if !slices.ContainsFunc(schedule.Stints, func(s roster.Stint) bool { return s.Overlaps(stroke.Range) }) {
			schedule.Stints = roster.Tidy(append(schedule.Stints, roster.Stint(stroke)))
		}
	}
	return week
}

func TestScribbledDraftsKeepTheirPinsAndTheirPast(t *testing.T) {
	for seed := range uint64(40) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) { checkScribbledDraft(t, seed) })
	}
}

func checkScribbledDraft(t *testing.T, seed uint64) {
	random := rand.New(rand.NewPCG(seed, 0))
	week, options := scribbled(random), quick(10)
	options.Stable = random.IntN(2) == 0
	if random.IntN(2) == 0 {
		week.Roster.FrozenUntil = roster.Minutes(random.IntN(int(5 * roster.Day)))
	}
	result := solve(t, week, options)
	past := roster.Range{To: week.Roster.FrozenUntil}
	was, is := within(week.Roster, past), within(result.Roster, past)
	for id, schedule := range week.Roster.Schedules {
		pinnedInPast := slices.ContainsFunc(schedule.Pins, func(pin roster.Pin) bool { return pin.Overlaps(past) })
		if !pinnedInPast && !slices.Equal(was[id], is[id]) {
			t.Errorf("the past of person %d changed from\n%v to\n%v", id, was[id], is[id])
		}
	}
	for _, clash := range result.Clashes {
		v := clash.Violation
		if v.Employee > 1 || len(clash.Pins) == 0 && past.To == 0 || v.Rule == rules.Pin && len(clash.Pins) < 2 {
			t.Errorf("nothing explains: %s", clash.Message)
		}
	}
}
