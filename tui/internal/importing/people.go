package importing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/form"
	"github.com/roster-tui/roster-tui/tui/internal/text"
)

func holidays(store *roster.Store, id roster.EmployeeID) int {
	count := 0
	for _, holiday := range store.Employees[id].Availability.Holiday[:store.Days] {
		if holiday {
			count++
		}
	}
	return count
}

// proposedLeave is a fifth of someone's week for each day of holiday. There is
// nothing to ask if their leave is set already and their holidays are as before.
func (f *flow) proposedLeave(store *roster.Store, id roster.EmployeeID) (leave roster.Minutes, ask bool) {
	const workingDays = 5
	days, limits := holidays(store, id), store.Limits
	for limit, value := range store.Employees[id].Overrides.Values {
		limits.Set(limit, value)
	}
	weekly := limits.UsualWeekly
	if weekly == 0 {
		weekly = limits.MaxWeekly
	}
	leave = weekly * roster.Minutes(min(days, workingDays)) / workingDays
	if base := f.options.Base; base != nil && int(id) < len(base.Store.Employees) {
		return leave, days != holidays(base.Store, id)
	}
	return leave, days > 0 && limits.Leave == 0
}

// askAboutPeople proposes leave hours, and asks about those who gave no availability.
func (f *flow) askAboutPeople(week roster.Week) {
	var fields []*form.Field
	var changes []func(*roster.Store)
	for i, e := range week.Store.Employees {
		id := roster.EmployeeID(i)
		if leave, ask := f.proposedLeave(week.Store, id); ask {
			fields = append(fields, form.Parsed(e.Name+": leave hours", form.Hours(leave), &leave, parseOptionalHours).
				Hinted(text.Count(holidays(week.Store, id), "day is", "days are")+" marked as holiday. Paid leave comes off their hours for this week; type 0 if it is unpaid."))
			changes = append(changes, func(store *roster.Store) { setLeave(&store.Employees[id], leave) })
		}
	}
	for i := range week.Store.Employees {
		if field, change := f.askIfSilent(week.Store, roster.EmployeeID(i)); field != nil {
			fields, changes = append(fields, field), append(changes, change)
		}
	}
	if len(fields) == 0 {
		f.finish(week)
		return
	}
	f.showStep(form.Form{Title: "Holidays, and people who gave no availability", Fields: fields}, func() error {
		store := week.Store.Clone()
		for _, change := range changes {
			change(store)
		}
		f.finish(roster.Week{Store: store, Roster: week.Roster})
		return nil
	})
}

func setLeave(e *roster.Employee, leave roster.Minutes) {
	if delete(e.Overrides.Values, roster.LeaveHours); leave == 0 {
		return
	}
	if e.Overrides.Values == nil {
		e.Overrides.Values = map[roster.Limit]int{}
	}
	e.Overrides.Values[roster.LeaveHours] = int(leave)
}

// askIfSilent returns a field for someone whom the availability leaves out, or who left their row empty.
func (f *flow) askIfSilent(store *roster.Store, id roster.EmployeeID) (*form.Field, func(*roster.Store)) {
	const always, never, unchanged = "can work at any time", "cannot work this week", "is available as before"
	e := &store.Employees[id]
	_, hasRow := f.preview.answered[id]
	isFree := !e.Availability.Given || slices.ContainsFunc(e.Availability.Days[:], func(r roster.Ranges) bool { return len(r) > 0 })
	if len(f.result.Readings) == 0 || f.preview.answered[id] || hasRow && isFree {
		return nil, nil
	}
	meanings := map[string]roster.Availability{always: {}, never: {Given: true}}
	choices, hint := []string{always, never}, "They are not in the file."
	if hasRow {
		choices, hint = []string{never, always}, "Their row in the file is empty."
	}
	if base := f.options.Base; base != nil && int(id) < len(base.Store.Employees) {
		meanings[unchanged] = base.Store.Employees[id].Availability
		if choices = append(choices, unchanged); !hasRow {
			choices = []string{unchanged, always, never}
		}
	}
	chosen := 0
	return form.Choice(e.Name, &chosen, choices...).Hinted(hint), func(store *roster.Store) { store.Employees[id].Availability = meanings[choices[chosen]] }
}
