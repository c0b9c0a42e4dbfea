package rules_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

const hour = roster.Hour

const (
	mon = iota
	tue
	wed
	thu
	fri
	sat
	sun
)

const (
	shelf   roster.ActivityID = iota
	deli                      // stints of an hour or more
	till                      // closed by count
	express                   // closed by count too
	count
	bakery // nobody has the skill
)

// corner returns a store with the default rules that is always open, and in which Ada and Ben work.
func corner() *roster.Store {
	s := roster.NewStore()
	s.WeekStart = time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC)
	for weekday := range s.Hours {
		s.Hours[weekday] = times("0-24")
	}
	s.UsesSkills = true
	s.Activities = []roster.Activity{
		shelf:   {Name: "Shelf", Priority: 1},
		deli:    {Name: "Deli", Priority: 3, MinStint: hour, Requires: []string{"Deli"}},
		till:    {Name: "Till", Priority: 2, Closing: "Count"},
		express: {Name: "Express", Priority: 2, Closing: "Count"},
		count:   {Name: "Count", Priority: 1, MinStint: hour},
		bakery:  {Name: "Bakery", Priority: 1, Requires: []string{"Bakery"}},
	}
	s.Employees = []roster.Employee{
		{Name: "Ada", Skills: map[string]roster.Level{"Deli": roster.Fine}},
		{Name: "Ben"},
	}
	return s
}

// times reads ranges such as "9-12:30 13-17".
func times(text string) (ranges roster.Ranges) {
	read := func(clock string) roster.Minutes {
		var hours, minutes roster.Minutes
		if _, err := fmt.Sscanf(clock+":0", "%d:%d", &hours, &minutes); err != nil {
			panic(err)
		}
		return hours*hour + minutes
	}
	for field := range strings.FieldsSeq(text) {
		from, to, _ := strings.Cut(field, "-")
		ranges = append(ranges, roster.Range{From: read(from), To: read(to)})
	}
	return ranges
}

func on(day int, text string) roster.Range { return times(text)[0].Shifted(roster.Midnight(day)) }

// work is a list of stints that reads like a sentence: does(mon, shelf, "9-12").then(...).
type work []roster.Stint

func does(day int, activity roster.ActivityID, text string) work {
	return work{}.then(day, activity, text)
}

func (w work) then(day int, activity roster.ActivityID, text string) work {
	for _, r := range times(text) {
		w = append(w, roster.Stint{Day: day, Range: r.Shifted(roster.Midnight(day)), Activity: activity})
	}
	return w
}

func daily(first, last int, text string) (w work) {
	for day := first; day <= last; day++ {
		w = w.then(day, shelf, text)
	}
	return w
}

// setup changes the corner store.
type setup func(*roster.Store)

func limit(name roster.Limit, value roster.Minutes) setup {
	return func(s *roster.Store) { s.Limits.Set(name, int(value)) }
}

func history(w work) setup { return func(s *roster.Store) { s.Employees[0].History = w } }

func available(day int, text string) setup {
	return func(s *roster.Store) {
		s.Employees[0].Availability.Given, s.Employees[0].Availability.Days[day] = true, times(text)
	}
}

func both(first, second setup) setup { return func(s *roster.Store) { first(s); second(s) } }

func verdictOn(t *testing.T, change setup, schedules ...roster.Schedule) *rules.Verdict {
	t.Helper()
	store := corner()
	if change != nil {
		change(store)
	}
	week := roster.Week{Store: store, Roster: roster.NewRoster(store)}
	copy(week.Roster.Schedules, schedules)
	if err := week.Validate(); err != nil {
		t.Fatal(err)
	}
	return rules.NewJudge(store, roster.Clock24).Judge(week.Roster)
}
