package edit

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// Person is someone whose shifts are edited whole.
type Person struct {
	Store *roster.Store
	ID    roster.EmployeeID
	roster.Schedule
}

// In returns a person with their schedule in a week.
func In(week roster.Week, id roster.EmployeeID) Person {
	return Person{week.Store, id, week.Roster.Schedules[id]}
}

func (p Person) wholeSlots(length roster.Minutes) int {
	return int(p.Store.SlotAt(length + p.Store.SlotLength - 1))
}

// DayRange returns the time to pin so that a day stays as it is: from the end
// of the night before until its own shift could no longer go on after a break.
func (p Person) DayRange(day int) roster.Range {
	r := roster.Range{From: roster.Midnight(day), To: roster.Midnight(day + 1)}
	for _, stint := range slices.Concat(p.Store.Employees[p.ID].History, p.Stints) {
		if stint.Day < day {
			r.From = max(r.From, min(stint.To, roster.Midnight(day+1)))
		}
	}
	if shift := p.Shift(day); !shift.IsOff() {
		span := shift.Span()
		end := p.Store.SlotStart(p.Store.SlotAt(span.To+p.Store.LimitsOf(p.ID).MaxBreak) + 1)
		if next := p.Shift(day + 1); !next.IsOff() {
			end = max(span.To, min(end, next.Span().From))
		}
		r = roster.Range{From: min(r.From, span.From), To: max(r.To, min(end, roster.Midnight(day+2)))}
	}
	return r
}

// SetShift replaces a day's work, and pins it with the free time around it.
// Without stints it gives a day off.
func (p Person) SetShift(day int, stints []roster.Stint) roster.Schedule {
	p.Stints = slices.DeleteFunc(slices.Clone(p.Stints), func(s roster.Stint) bool { return s.Day == day })
	p.Pins = slices.DeleteFunc(slices.Clone(p.Pins), func(pin roster.Pin) bool { return pin.Day == day })
	for _, stint := range stints {
		stint.Range = stint.Shifted(roster.Midnight(day - stint.Day))
		stint.Day = day
		p.Stints = append(p.Stints, stint)
	}
	p.Stints = roster.Tidy(p.Stints)
	return Pin(p.Store, p.Schedule, p.DayRange(day))
}

// DayOff frees a day and keeps it free.
func (p Person) DayOff(day int) roster.Schedule { return p.SetShift(day, nil) }

// strip is a shift slot by slot, with roster.Off in its breaks.
type strip struct {
	start roster.Minutes
	slots []roster.ActivityID
}

func (p Person) stripOf(day int) strip {
	shift := p.Shift(day)
	span := shift.Span()
	s := strip{start: p.Store.SlotStart(p.Store.SlotAt(span.From))}
	for at := s.start; at < span.To; at += p.Store.SlotLength {
		activity := roster.Off
		if parts := Inside(shift.Stints, roster.Range{From: at, To: at + p.Store.SlotLength}); len(parts) > 0 {
			activity = parts[len(parts)-1].Activity
		}
		s.slots = append(s.slots, activity)
	}
	return s
}

func (p Person) stintsOf(day int, s strip) []roster.Stint {
	var stints []roster.Stint
	for i, activity := range s.slots {
		if from := s.start + p.Store.SlotStart(roster.Slot(i)); activity != roster.Off {
			stints = append(stints, roster.Stint{Day: day, Range: roster.Range{From: from, To: from + p.Store.SlotLength}, Activity: activity})
		}
	}
	return roster.Tidy(stints)
}

// reshape changes a day's shift, unless there is none or it would vanish or leave its day.
func (p Person) reshape(day int, change func(*strip)) roster.Schedule {
	s := p.stripOf(day)
	if len(s.slots) == 0 {
		return p.Schedule
	}
	change(&s)
	stints := p.stintsOf(day, s)
	if len(stints) == 0 || stints[0].From < roster.Midnight(day) || stints[0].From >= roster.Midnight(day+1) ||
		stints[len(stints)-1].To > roster.Midnight(day+2) {
		return p.Schedule
	}
	return p.SetShift(day, stints)
}

// Move makes a day's whole shift some slots later.
func (p Person) Move(day, slots int) roster.Schedule {
	return p.reshape(day, func(s *strip) { s.start += p.Store.SlotStart(roster.Slot(slots)) })
}

// MoveStart makes a day's shift start some slots later.
func (p Person) MoveStart(day, slots int) roster.Schedule {
	return p.reshape(day, func(s *strip) {
		s.start += p.Store.SlotStart(roster.Slot(slots))
		slices.Reverse(s.slots)
		s.slots = resized(s.slots, -slots)
		slices.Reverse(s.slots)
		p.placeClosings(s.slots)
	})
}

// MoveEnd makes a day's shift end some slots later. A closing slot moves with the end.
func (p Person) MoveEnd(day, slots int) roster.Schedule {
	return p.reshape(day, func(s *strip) {
		p.dropClosings(s.slots)
		s.slots = resized(s.slots, slots)
		p.placeClosings(s.slots)
	})
}

func resized(slots []roster.ActivityID, by int) []roster.ActivityID {
	if by < 0 {
		return slots[:max(0, len(slots)+by)]
	}
	return append(slots, slices.Repeat(slots[len(slots)-1:], by)...)
}

// Break puts a break into a day's shift; an empty range gets the shortest legal length.
// Where no further break is allowed, it takes the place of the nearest.
func (p Person) Break(day int, r roster.Range) roster.Schedule {
	limits, breaks := p.Store.LimitsOf(p.ID), p.Shift(day).Breaks()
	if r.Length() == 0 {
		r.To += p.Store.SlotStart(roster.Slot(max(1, p.wholeSlots(limits.MinBreak))))
	}
	if span := p.Shift(day).Span(); r.From <= span.From || r.To >= span.To {
		return p.Schedule
	}
	var old roster.Range
	if len(breaks) >= max(1, limits.MaxBreaks) {
		distance := func(b roster.Range) int { return int(max(b.From-r.From, r.From-b.From)) }
		old = slices.MinFunc(breaks, func(a, b roster.Range) int { return distance(a) - distance(b) })
	}
	return p.reshape(day, func(s *strip) {
		p.dropClosings(s.slots)
		index := func(at roster.Minutes) int { return int(p.Store.SlotAt(at - s.start)) }
		for i := max(1, index(old.From)); i < index(old.To); i++ {
			s.slots[i] = s.slots[i-1]
		}
		for i := index(r.From); i < index(r.To); i++ {
			s.slots[i] = roster.Off
		}
		p.placeClosings(s.slots)
	})
}

func (p Person) closingOf(activity roster.ActivityID) roster.ActivityID {
	if activity == roster.Off {
		return roster.Off
	}
	closing, _ := p.Store.ClosingOf(activity)
	return closing
}

// dropClosings gives each closing slot back to the activity that it closes.
func (p Person) dropClosings(slots []roster.ActivityID) {
	for i := 1; i < len(slots); i++ {
		if slots[i] != roster.Off && p.closingOf(slots[i-1]) == slots[i] {
			slots[i] = slots[i-1]
		}
	}
}

// placeClosings turns the last slot of each activity that needs closing into its closing slot.
func (p Person) placeClosings(slots []roster.ActivityID) {
	p.dropClosings(slots)
	closed := []roster.ActivityID{roster.Off}
	for i := len(slots) - 1; i > 0; i-- {
		if closing := p.closingOf(slots[i]); !slices.Contains(closed, closing) {
			closed = append(closed, closing)
			if p.closingOf(slots[i-1]) == closing {
				slots[i] = closing
			}
		}
	}
}

// Recast puts all of a day's shift on one activity, with the same times and breaks.
func (p Person) Recast(day int, activity roster.ActivityID) roster.Schedule {
	return p.reshape(day, func(s *strip) {
		for i, was := range s.slots {
			if was != roster.Off {
				s.slots[i] = activity
			}
		}
		p.placeClosings(s.slots)
	})
}
