package edit_test

import (
	"flag"
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
	"github.com/roster-tui/roster-tui/tui/internal/edit"
	"github.com/roster-tui/roster-tui/tui/internal/tuitest"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func TestParseTyped(t *testing.T) {
	store := tuitest.Corner().Store
	for line, want := range map[string]string{
		"9-17 till": "09:00-17:00|till", "till 9:30 - 17.15": "09:30-17:15|till", "0930-1700": "09:30-17:00|", "930-5": "09:30-17:00|",
		"9am-5PM deli": "09:00-17:00|deli", "9 to 5": "09:00-17:00|", "1-5": "13:00-17:00|", "8-8": "08:00-20:00|", "12-4": "12:00-16:00|",
		"01-05": "01:00-05:00|", "22-6": "22:00-30:00|", "16-24": "16:00-24:00|", "22-25:30": "22:00-25:30|", "9-12 produce": "09:00-12:00|produce",
		"9-17 a": "09:00-17:00|a", "6-14": "06:00-14:00|", "6-10": "06:00-10:00|", "aisle 12": "00:00-00:00|aisle 12",
	} {
		typed, err := edit.ParseTyped(store, 0, line)
		if got := (roster.Ranges{typed.Times}).String() + "|" + typed.Rest; err != nil || got != want {
			t.Errorf("%q reads as %s (%v), want %s", line, got, err, want)
		}
	}
	for _, line := range []string{"9:10-17", "25-27", "9-99", "9:75-17", "14-14", "13pm-15"} {
		if typed, err := edit.ParseTyped(store, 0, line); err == nil {
			t.Errorf("%q reads as %v, want an error", line, typed)
		}
	}
}

func TestPlanIsLegalWheneverTheHoursAllow(t *testing.T) {
	week := tuitest.Corner()
	judge := rules.NewJudge(week.Store, roster.Clock24)
	for hours := 3.0; hours <= 9; hours += 0.25 {
		times := tuitest.Hours(3, 9, 9+hours)
		schedule := edit.In(week, tuitest.Cy).Plan(judge.Judge(week.Roster), 3, times, tuitest.Till)
		if broken := judge.Violations(tuitest.Cy, schedule); len(broken) > 0 || schedule.Shift(3).Span() != times {
			t.Errorf("%v hours: %v breaks %v", hours, schedule.Shift(3), broken)
		}
	}
}

func TestNoEditDamagesTheWeekOrContradictsItsPins(t *testing.T) {
	start := tuitest.Corner()
	judge := rules.NewJudge(start.Store, roster.Clock24)
	verdict := judge.Judge(start.Roster)
	rapid.Check(t, func(t *rapid.T) {
		week := start
		for range 25 {
			p, day := edit.In(week, tuitest.Ada), rapid.SampledFrom([]int{0, 1, 6}).Draw(t, "day")
			from, by := float64(rapid.IntRange(0, 95).Draw(t, "from"))/4, rapid.IntRange(-40, 40).Draw(t, "by")
			r := tuitest.Hours(day, from, from+float64(rapid.IntRange(1, 48).Draw(t, "slots"))/4)
			activity := roster.ActivityID(rapid.IntRange(0, 3).Draw(t, "activity"))
			schedule := rapid.SampledFrom([]func() roster.Schedule{
				func() roster.Schedule { return edit.Assign(p.Store, p.Schedule, r, activity) },
				func() roster.Schedule { return edit.Clear(p.Store, p.Schedule, r) },
				func() roster.Schedule { return edit.Pin(p.Store, p.Schedule, r) },
				func() roster.Schedule { return edit.Unpin(p.Schedule, r) },
				func() roster.Schedule { return p.Plan(verdict, day, r, activity) },
				func() roster.Schedule { return p.Move(day, by) },
				func() roster.Schedule { return p.MoveStart(day, by) },
				func() roster.Schedule { return p.MoveEnd(day, by) },
				func() roster.Schedule { return p.Break(day, r) },
				func() roster.Schedule { return p.Recast(day, activity) },
				func() roster.Schedule { return p.DayOff(day) },
			}).Draw(t, "edit")()
			if week.Roster = week.Roster.With(tuitest.Ada, schedule); week.Validate() != nil {
				t.Fatal(week.Validate())
			}
			broken := map[rules.Rule]bool{}
			for _, v := range judge.Violations(tuitest.Ada, schedule) {
				broken[v.Rule] = true
			}
			if broken[rules.Overlap] {
				return // shifts were laid over each other, which the judge reports
			}
			if broken[rules.Pin] || broken[rules.OffGrid] {
				t.Fatalf("%v breaks %v", schedule, broken)
			}
		}
	})
}
