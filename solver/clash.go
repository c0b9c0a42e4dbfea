package solver

import (
	"fmt"
	"slices"
	"strings"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

// clashesOf names the pins behind each rule that a solved roster breaks.
func clashesOf(store *roster.Store, r roster.Roster, verdict *rules.Verdict, clock roster.Clock) (clashes []Clash) {
	for _, v := range verdict.Violations {
		clash := Clash{Violation: v, Pins: pinsBehind(store, r.Schedules[v.Employee], v)}
		names := make([]string, len(clash.Pins))
		for i, pin := range clash.Pins {
			names[i] = fmt.Sprintf("%s %s %s", store.DayName(pin.Day), clock.Range(pin.Range), store.ActivityName(pin.Activity))
		}
		switch {
		case len(names) == 0:
			clash.Message = v.Message + ". That part of the week was not open to change"
		case len(names) == 1:
			clash.Message = fmt.Sprintf("%s. The pin on %s clashes with this rule", v.Message, names[0])
		case v.Rule == rules.Pin:
			clash.Message = fmt.Sprintf("%s. The pins on %s clash with each other", v.Message, strings.Join(names, ", "))
		default:
			clash.Message = fmt.Sprintf("%s. The pins on %s clash with this rule", v.Message, strings.Join(names, ", "))
		}
		clashes = append(clashes, clash)
	}
	return clashes
}

func pinsBehind(store *roster.Store, schedule roster.Schedule, v rules.Violation) []roster.Pin {
	where := roster.Range{From: store.SlotStart(v.From), To: store.SlotStart(v.To)}
	works := func(pin roster.Pin) bool { return pin.Activity != roster.Off }
	firstDay := v.Day
	switch v.Rule {
	case rules.MaxWeeklyHours, rules.MaxWorkingDays:
		firstDay = 0
	case rules.MaxConsecutiveDays:
		for !schedule.Shift(firstDay - 1).IsOff() {
			firstDay--
		}
	case rules.MinRest:
		for firstDay--; firstDay > 0 && schedule.Shift(firstDay).IsOff(); firstDay-- {
		}
	case rules.Availability, rules.StoreHours, rules.Skill, rules.OffGrid, rules.Pin:
		if pins := pinsWhere(schedule, func(pin roster.Pin) bool { return pin.Overlaps(where) }); len(pins) > 0 {
			return pins
		}
	}
	pins := pinsWhere(schedule, func(pin roster.Pin) bool { return works(pin) && pin.Day >= firstDay && pin.Day <= v.Day })
	if len(pins) == 0 {
		return nil
	}
	// Free time that hems the work in has its part too.
	hems := roster.Range{From: where.From - 1, To: where.To + 1}
	return append(pins, pinsWhere(schedule, func(pin roster.Pin) bool { return !works(pin) && pin.Day == v.Day && pin.Overlaps(hems) })...)
}

func pinsWhere(schedule roster.Schedule, keep func(roster.Pin) bool) []roster.Pin {
	return slices.DeleteFunc(slices.Clone(schedule.Pins), func(pin roster.Pin) bool { return !keep(pin) })
}
