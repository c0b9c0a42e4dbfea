package clean

import (
	"cmp"
	"strconv"
	"time"

	"github.com/roster-tui/roster-tui/exporter/internal/sheet"
	"github.com/roster-tui/roster-tui/solver/roster"
)

const (
	shiftStarts        = "Shift starts"
	shiftStartsMeaning = "When a shift may start, such as 06:00-14:00, 22:00-22:00."
)

func limitCell(limit roster.Limit, value int) sheet.Cell {
	if limit.Unit() == roster.InHours {
		return sheet.Number(roster.Minutes(value).Hours())
	}
	return sheet.Number(value)
}

func settings(store *roster.Store) *sheet.Sheet {
	t := newTable("Settings", column{name: "Setting"}, column{name: "Value"}, column{name: "Meaning"})
	add := func(name string, value sheet.Cell, meaning string) {
		t.Add(sheet.Text(name), value, sheet.Text(meaning).In(sheet.Style{Italic: true, Colour: "555555"}))
	}
	if store.Name != "" {
		add("Store", sheet.Text(store.Name), "The name in titles.")
	}
	add("Week start", sheet.Date(store.WeekStart), "The date of the first day, which may be any weekday.")
	add("Days", sheet.Number(store.Days), "1 to 8. Weekly limits apply to all of them together.")
	slot := sheet.Number(store.SlotLength)
	for _, length := range roster.SlotLengths() {
		slot.Choices = append(slot.Choices, strconv.Itoa(int(length)))
	}
	add("Slot minutes", slot, "Shifts and demand start and end on these steps.")
	usual := usualHours(store)
	add("Hours", sheet.Text(usual), "When staff may work, which is usually longer than the shop is open.")
	for day := range 7 {
		if weekday := store.Date(day).Weekday(); hoursOn(store, weekday) != usual {
			add(weekday.String()+" hours", sheet.Text(hoursOn(store, weekday)), "Any weekday may have a row like this, with its own hours or closed.")
		}
	}
	for _, limit := range roster.AllLimits() {
		add(string(limit), limitCell(limit, store.Limits.Get(limit)), limit.Meaning()+".")
	}
	if len(store.Limits.ShiftStarts) > 0 {
		add(shiftStarts, sheet.Text(store.Limits.ShiftStarts.String()), shiftStartsMeaning)
	}
	costs := store.Costs
	add("Work cost", sheet.Number(costs.Work), "Per 15 minutes worked, times the skill level. Costs are weights, not money.")
	add("Overtime cost", sheet.Number(costs.Overtime), "Per 15 minutes above Max weekly hours.")
	add("Shortfall cost", sheet.Number(costs.Shortfall), "Per 15 minutes below Min weekly hours.")
	add("Overstaffing cost", sheet.Number(costs.Overstaffing), "Per 15 minutes, times the square of the people above Max people.")
	add("Preference cost", sheet.Number(costs.Preference), "Per 15 minutes worked against a wish.")
	add("Balance cost", sheet.Number(costs.Balance), "The weight of falling short of Usual weekly hours.")
	return t.finish()
}

func hoursOn(store *roster.Store, weekday time.Weekday) string {
	return cmp.Or(store.Hours[weekday].String(), "closed")
}

// usualHours returns the hours that most open days have.
func usualHours(store *roster.Store) string {
	usual, days := "closed", map[string]int{}
	for _, ranges := range store.Hours {
		if hours := ranges.String(); hours != "" {
			if days[hours]++; days[hours] > days[usual] {
				usual = hours
			}
		}
	}
	return usual
}
