package storeedit

import (
	"errors"
	"slices"
	"strconv"
	"time"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/amend"
	"github.com/roster-tui/roster-tui/tui/internal/form"
)

const shiftStarts = "Shift starts"

func showLimit(unit roster.Unit, value int) string {
	if unit == roster.InHours {
		return form.Hours(roster.Minutes(value))
	}
	return strconv.Itoa(value)
}

func parseLimit(unit roster.Unit, typed string) (int, error) {
	if unit == roster.InHours {
		length, err := form.ParseHours(typed)
		return int(length), err
	}
	return form.ParseCount(typed)
}

func startsCell(starts roster.Ranges, clock roster.Clock, set func(*amend.Draft, roster.Ranges)) cell {
	c := timesCell(starts, clock, "")
	c.hint = "When a shift may start, such as 6-8, 14"
	c.set = parsed(func(typed string) (roster.Ranges, error) {
		if times, err := parseTimes(typed); err == nil {
			return times, nil
		}
		return form.ParseTimes(typed)
	}, set)
	return c
}

// settings is a sheet with one value in each row.
type settings struct {
	names []string
	cells []cell
}

func (s *settings) add(name string, c cell) {
	s.names, s.cells = append(s.names, name), append(s.cells, c)
}

func (s *settings) sheet(heading string) sheet {
	return sheet{heading: heading, names: s.names, explains: true, columns: []column{{"Value", func(row int) cell { return s.cells[row] }}}}
}

func rulesSheet(store *roster.Store, clock roster.Clock) sheet {
	var s settings
	for _, limit := range roster.AllLimits() {
		s.add(string(limit), cell{value: showLimit(limit.Unit(), store.Limits.Get(limit)), hint: limit.Meaning(), set: func(d *amend.Draft, typed string) error {
			value, err := parseLimit(limit.Unit(), typed)
			d.Store.Limits.Set(limit, value)
			return err
		}})
	}
	s.add(shiftStarts, startsCell(store.Limits.ShiftStarts, clock, func(d *amend.Draft, starts roster.Ranges) {
		if d.Store.Limits.ShiftStarts = starts; len(starts) == 0 {
			d.Store.Limits.ShiftStarts = roster.NewStore().Limits.ShiftStarts
		}
	}))
	return s.sheet("Rule for everyone")
}

func settingsSheet(store *roster.Store, clock roster.Clock) sheet {
	var s settings
	s.add("Store", cell{value: store.Name, hint: "Its name, for titles", set: func(d *amend.Draft, typed string) error { d.Store.Name = typed; return nil }})
	for day := range len(store.Hours) {
		weekday := store.Date(day).Weekday()
		c := timesCell(store.Hours[weekday], clock, "closed")
		c.hint, c.set = "When staff may work, or closed", parsed(parseTimes, func(d *amend.Draft, hours roster.Ranges) { d.Store.Hours[weekday] = hours })
		s.add(weekday.String()+" hours", c)
	}
	s.add("Week start", cell{value: store.WeekStart.Format(time.DateOnly), hint: "The date of the first day", set: parsed(form.ParseDate, (*amend.Draft).SetWeekStart)})
	s.add("Days", cell{value: strconv.Itoa(store.Days), hint: "1 to 8; fewer drops the last days", set: parsed(parseDays, (*amend.Draft).SetDays)})
	s.add("Slot minutes", cell{value: strconv.Itoa(int(store.SlotLength)), hint: "10, 15, 20, 30 or 60; rounds times", set: parsed(parseSlot, (*amend.Draft).SetSlotLength)})
	cost := func(name, hint string, of func(*roster.Costs) *float64) {
		s.add(name+" cost", cell{value: form.Number(*of(&store.Costs)), hint: hint, set: parsed(form.ParseNumber, func(d *amend.Draft, cost float64) { *of(&d.Store.Costs) = cost })})
	}
	cost("Work", "Per 15 minutes, times skill level", func(c *roster.Costs) *float64 { return &c.Work })
	cost("Overtime", "Per 15 minutes of overtime", func(c *roster.Costs) *float64 { return &c.Overtime })
	cost("Shortfall", "Per 15 minutes below the guarantee", func(c *roster.Costs) *float64 { return &c.Shortfall })
	cost("Overstaffing", "For going above Max people", func(c *roster.Costs) *float64 { return &c.Overstaffing })
	cost("Preference", "Per 15 minutes against a wish", func(c *roster.Costs) *float64 { return &c.Preference })
	cost("Balance", "For missing the usual hours", func(c *roster.Costs) *float64 { return &c.Balance })
	return s.sheet("Setting")
}

func parseDays(typed string) (int, error) {
	days, err := form.ParseCount(typed)
	if err != nil || days < 1 || days > roster.MaxDays {
		return 0, errors.New("a week has 1 to 8 days")
	}
	return days, nil
}

func parseSlot(typed string) (roster.Minutes, error) {
	minutes, err := form.ParseCount(typed)
	if err != nil || !slices.Contains(roster.SlotLengths(), roster.Minutes(minutes)) {
		return 0, errors.New("a slot is 10, 15, 20, 30 or 60 minutes")
	}
	return roster.Minutes(minutes), nil
}
