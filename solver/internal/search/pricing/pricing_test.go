package pricing_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/tiny"
	"github.com/roster-tui/roster-tui/solver/roster"
)

const tolerance = 1e-6

func differ(a, b float64) bool { return math.Abs(a-b) > tolerance }

// readAll returns the weeks of some legal schedules.
func readAll(t *testing.T, p *problem.Problem, who *problem.Person, legal []roster.Schedule) (weeks []problem.Week) {
	t.Helper()
	for _, schedule := range legal {
		week := make(problem.Week, p.Days)
		if !p.Read(who, schedule, week) {
			t.Fatalf("the legal %v is refused", schedule)
		}
		weeks = append(weeks, week)
	}
	return weeks
}

// checkWeeks holds Least and Week against all legal weeks, and returns the cost of the cheapest.
func checkWeeks(t *testing.T, p *problem.Problem, who *problem.Person, weeks []problem.Week, table rewardTable) float64 {
	t.Helper()
	want, pricer, week := math.Inf(1), pricing.New(p), make(problem.Week, p.Days)
	for _, legal := range weeks {
		want = min(want, table.net(who, legal))
	}
	least := pricer.Least(who, table.of(who))
	if differ(least, want) {
		t.Errorf("Least is %v, want %v", least, want)
	}
	if !pricer.Week(who, table.of(who), week) || !p.CheckWeek(who, week) {
		t.Fatalf("no legal week, but %v", week)
	}
	// Week rounds times to two hours where rest can bind, and tries few usual starts.
	got, exact := table.net(who, week), who.StartPrice == 0 && (who.Pinned != nil || !restCanBind(who))
	if got < want-tolerance || exact && got > want+tolerance {
		t.Errorf("Week costs %v, want %v", got, want)
	}
	return want
}

func restCanBind(who *problem.Person) bool {
	ready := 0
	for _, day := range who.Days {
		if day.IsOpen() {
			if day.From < ready {
				return true
			}
			ready = who.RestedAfter(day.To)
		}
	}
	return who.WatchesWeeklyRest()
}

// checkCheapest holds a day's cheapest shift against those of all legal weeks. It may beat them, as it knows no weekly limit.
func checkCheapest(t *testing.T, p *problem.Problem, who *problem.Person, day int, weeks []problem.Week, table rewardTable) {
	t.Helper()
	request := pricing.Request{Person: who, Day: day, To: p.Slots, Rewards: table.of(who)}
	net := func(s *problem.Shift) float64 { return table.costOf(who, day, s) }
	var shift problem.Shift
	got := math.Inf(1)
	if pricing.New(p).Cheapest(request, &shift) {
		if !p.Check(who, day, &shift) {
			t.Fatalf("the cheapest shift %v is not legal", shift)
		}
		got = net(&shift)
	}
	for _, week := range weeks {
		legal := &week[day]
		if !legal.IsOff() && who.PinsIn(legal) == 0 && net(legal) < got-tolerance {
			t.Fatalf("%v costs %v, less than the cheapest at %v", legal, net(legal), got)
		}
	}
}

func TestThePricerFindsTheCheapestLegalWeek(t *testing.T) {
	for seed := range uint64(40) {
		tinyWeek, random := tiny.Week(seed), rand.New(rand.NewPCG(seed, 1))
		var fixed []problem.Fixed
		for _, schedule := range tinyWeek.Roster.Schedules {
			fixed = append(fixed, problem.Fixed{Pins: schedule.Pins})
		}
		p := problem.New(tinyWeek.Store, fixed)
		for id, legal := range tiny.LegalSchedules(tinyWeek) {
			who := &p.People[id]
			weeks := readAll(t, p, who, legal)
			// Of pins that contradict each other the pricer keeps the later, so it may find a week where none is legal.
			for try := 0; try < 5 && len(legal) > 0; try++ {
				table := randomRewards(p, random)
				checkCheapest(t, p, who, random.IntN(p.Days), weeks, table)
				checkWeeks(t, p, who, weeks, table)
				table.favourites = weeks[random.IntN(len(weeks))]
				checkWeeks(t, p, who, weeks, table)
			}
		}
		if t.Failed() {
			t.Fatalf("that was seed %d", seed)
		}
	}
}

func TestAHurriedWeekIsLegalAndKeepsItsPins(t *testing.T) {
	closed := make(chan struct{})
	close(closed)
	store := scatteredStore(rand.New(rand.NewPCG(1, 0)), 12*roster.Hour)
	store.Limits.MinWeeklyRest, store.Employees[0].History = 0, nil
	pin := roster.Pin(shiftsOn(store, 3)[0])
	for _, pins := range [][]roster.Pin{nil, {pin}} {
		p := problem.New(store, []problem.Fixed{{Pins: pins}})
		pricer, who, week := pricing.New(p), &p.People[0], make(problem.Week, p.Days)
		pricer.HurryOnce(closed)
		found := pricer.Week(who, pricing.Flat(1000), week)
		if !found || !p.CheckWeek(who, week) || (week.Paid() > 0) != (pins != nil) {
			t.Errorf("with the pins %v, the week is %v", pins, week)
		}
	}
}
