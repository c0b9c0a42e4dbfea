package bydays

import (
	"math/rand/v2"
	"time"

	"github.com/roster-tui/roster-tui/solver/roster"
)

const hour = roster.Hour

// shop returns a store that is too large to try every roster, and small enough for the paper's model.
// Its three people are short of hours, and it has most of what ties days together.
func shop(seed uint64) roster.Week {
	random := rand.New(rand.NewPCG(seed, 5))
	hours := func(least, most int) roster.Minutes { return roster.Minutes(least+random.IntN(most-least+1)) * hour }
	s := roster.NewStore()
	s.Days, s.WeekStart, s.SlotLength, s.UsesSkills = 7, time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC), hour, true
	open := roster.Range{From: 9 * hour, To: 15 * hour}
	s.Activities = []roster.Activity{
		{Name: "Till", Priority: 5, MinStint: hours(1, 2), Requires: []string{"Till"}},
		{Name: "Fill", Priority: float64(1 + random.IntN(3)), MinStint: 2 * hour, Requires: []string{"Fill"}},
	}
	s.Hours = [7]roster.Ranges{}
	for _, day := range [][]int{{0, 1, 2}, {1, 2, 4}, {0, 3, 6}}[random.IntN(3)] {
		s.Hours[(day+1)%7] = roster.Ranges{open}
		for from := open.From; from < open.To; from += hour {
			people := 1 + random.IntN(5)/3
			s.Demand = append(s.Demand, roster.Demand{Day: day, Window: roster.Range{From: from, To: from + hour}, People: people})
		}
		s.Demand = append(s.Demand, roster.Demand{Day: day, Activity: 1, Window: open, Flexible: true, Work: hours(1, 5)})
		if random.IntN(4) == 0 {
			keyholders := roster.Group{Names: []string{"Ann", "Ben"}}
			s.Presence = append(s.Presence, roster.Presence{Day: day, Window: open, AtLeast: 1, Priority: 2, Who: keyholders})
		}
	}
	l := &s.Limits
	l.MinDaily, l.MaxDaily, l.MinBlock, l.MaxWithoutBreak = hours(2, 3), 5*hour, hours(1, 2), hours(3, 5)
	l.MaxWeekly, l.MinWeekly, l.Overtime = hours(7, 13), hours(0, 6), hours(0, 1)
	l.MinRest, l.MaxWorkingDays, l.MinWeeklyRest = hours(18, 22), 2+random.IntN(2), hours(0, 1)*hours(66, 72)/hour
	s.Costs.HoursBudget = hours(0, 1) * hours(18, 30) / hour
	for _, name := range []string{"Ann", "Ben", "Cy"} {
		level := func() roster.Level { return roster.Level(1 + random.IntN(3)) }
		s.Employees = append(s.Employees, roster.Employee{Name: name, Skills: map[string]roster.Level{"Till": level(), "Fill": level()}})
	}
	return roster.Week{Store: s, Roster: roster.NewRoster(s)}
}
