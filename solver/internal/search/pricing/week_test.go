package pricing_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

const (
	hour        = roster.Hour
	halfHour    = hour / 2
	shiftLength = hour
)

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// scatteredStore has one person, who can work each day in a short window near a time. All that matters is what ties the days together.
func scatteredStore(random *rand.Rand, near roster.Minutes) *roster.Store {
	halfHours := func(most int) roster.Minutes { return roster.Minutes(random.IntN(most+1)) * halfHour }
	s := roster.NewStore()
	s.Days, s.SlotLength, s.TimeZone = pick(random, 7, 7, 8), halfHour, "Europe/Rome"
	spring, autumn := time.Date(2027, time.March, 28, 0, 0, 0, 0, time.UTC), time.Date(2027, time.October, 31, 0, 0, 0, 0, time.UTC)
	s.WeekStart = pick(random, spring, autumn).AddDate(0, 0, -random.IntN(9))
	s.Activities = []roster.Activity{{Name: "Till"}}
	s.Costs.Start, s.Costs.DaysOff = pick(random, 0, 15.0, 60), pick(random, 0, 80.0)
	l := &s.Limits
	l.MinDaily, l.MaxDaily, l.MinBlock, l.MaxConsecutiveDays, l.MaxWorkingDays = shiftLength, shiftLength, 0, 9, pick(random, 5, 8)
	l.MinRest, l.MinWeeklyRest = pick(random, 0, 21*hour+halfHours(4)), pick(random, 23*hour, 46*hour, 46*hour, 70*hour)+halfHours(5)
	l.UsualWeekly = pick(random, 0, 5*hour)
	for weekday := range s.Hours {
		s.Hours[weekday] = roster.Ranges{{From: near, To: near + 4*hour}}
	}
	e := roster.Employee{Name: "Ann"}
	e.Availability.Given = true
	for day := range s.Days {
		from := near + halfHours(3)
		e.Availability.Days[day] = roster.Ranges{{From: from, To: from + shiftLength + pick(random, 0, halfHour, halfHour, hour)}}
	}
	if random.IntN(3) > 0 {
		from := near + halfHours(4) - roster.Day
		e.History = []roster.Stint{{Day: -1, Range: roster.Range{From: from, To: from + shiftLength}, Activity: roster.OtherWork}}
	}
	s.Employees = []roster.Employee{e}
	return s
}

func shiftsOn(store *roster.Store, day int) (shifts []roster.Stint) {
	window := store.Employees[0].Availability.Days[day][0].Shifted(roster.Midnight(day))
	for from := window.From; from+shiftLength <= window.To; from += halfHour {
		shifts = append(shifts, roster.Stint{Day: day, Range: roster.Range{From: from, To: from + shiftLength}})
	}
	return shifts
}

func withStint(schedule roster.Schedule, stint roster.Stint) roster.Schedule {
	return roster.Schedule{Stints: roster.Tidy(append(slices.Clone(schedule.Stints), stint))}
}

// allSchedules lists every choice of shifts beside the kept ones, legal or not.
func allSchedules(store *roster.Store, fixed problem.Fixed) []roster.Schedule {
	all := []roster.Schedule{{Stints: fixed.Stints}}
	for day := range store.Days {
		if fixed.Kept[day] {
			continue
		}
		for _, before := range all {
			for _, shift := range shiftsOn(store, day) {
				all = append(all, withStint(before, shift))
			}
		}
	}
	return all
}

// keepOneDay keeps a shift or a day off, where that is legal by itself.
func keepOneDay(store *roster.Store, judge *rules.Judge, random *rand.Rand) (fixed problem.Fixed) {
	day := random.IntN(store.Days)
	kept := roster.Schedule{Stints: shiftsOn(store, day)[:min(1, random.IntN(4))]}
	if len(judge.Violations(0, kept)) == 0 {
		fixed.Kept[day], fixed.Stints = true, kept.Stints
	}
	return fixed
}

func TestWhatTiesTheDaysTogetherIsPricedExactly(t *testing.T) {
	effects := effectsOf("Min weekly rest hours", "Start cost", "Days off cost")
	effects = append(effects, effect{name: "Time zone", remove: func(s *roster.Store) { s.TimeZone = "" }})
	for seed := range uint64(80) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 4))
			store := scatteredStore(random, pick(random, 4*hour, 12*hour, 20*hour))
			judge, fixed := rules.NewJudge(store, roster.Clock24), []problem.Fixed{{}}
			if seed%2 == 0 {
				fixed[0] = keepOneDay(store, judge, random)
			}
			p := problem.New(store, fixed)
			weeks := agreeWithTheJudge(t, p, judge, allSchedules(store, fixed[0]))
			for range 4 {
				table := randomRewards(p, random)
				effects.note(p, table, checkWeeks(t, p, &p.People[0], weeks, table))
			}
		})
	}
	effects.check(t)
}

// agreeWithTheJudge holds all of the first person's weeks against the judge, and returns the legal ones.
func agreeWithTheJudge(t *testing.T, p *problem.Problem, judge *rules.Judge, all []roster.Schedule) (legal []problem.Week) {
	t.Helper()
	who, fixedCost := &p.People[0], math.NaN()
	for _, schedule := range all {
		week, broken := make(problem.Week, p.Days), judge.Violations(0, schedule)
		if p.Read(who, schedule, week) != (len(broken) == 0) {
			t.Fatalf("the problem and the judge differ on %v, which breaks %v", schedule, broken)
		}
		if len(broken) > 0 {
			continue
		}
		legal = append(legal, week)
		difference := judge.Judge(roster.Roster{Schedules: []roster.Schedule{schedule}}).Costs.Total() - who.Cost(week)
		if differ(difference, fixedCost) {
			t.Fatalf("the judge charges %v more for %v, but %v more for another week", difference, schedule, fixedCost)
		}
		fixedCost = difference
	}
	return legal
}

// In the hour that the clocks skip, a later time may really be earlier. Plans and bounds must each err on their own side.
func TestTheSkippedHourLeavesPlansLegalAndBoundsTrue(t *testing.T) {
	erred := 0
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 5))
		store := scatteredStore(random, pick(random, halfHour, 3*halfHour))
		store.WeekStart = time.Date(2027, time.March, 28-random.IntN(8), 0, 0, 0, 0, time.UTC)
		judge, p := rules.NewJudge(store, roster.Clock24), problem.New(store, []problem.Fixed{{}})
		who, table, week := &p.People[0], randomRewards(p, random), make(problem.Week, p.Days)
		least := pricing.New(p).Least(who, table.of(who))
		for _, schedule := range allSchedules(store, who.Fixed) {
			allowed, legal := p.Read(who, schedule, week), len(judge.Violations(0, schedule)) == 0
			if allowed && !legal || legal && table.net(who, week) < least-tolerance {
				t.Fatalf("seed %d: %v is allowed: %v, and legal: %v; the bound is %v", seed, schedule, allowed, legal, least)
			}
			if legal && !allowed {
				erred++
			}
		}
	}
	if erred == 0 {
		t.Error("the skipped hour never mattered")
	}
}
