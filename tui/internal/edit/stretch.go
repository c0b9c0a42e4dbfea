package edit

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// outside returns what is left of stints or pins when a range is cut out of them.
func outside[T roster.Stint | roster.Pin](all []T, cut roster.Range) []T {
	var left []T
	for _, item := range all {
		stint := roster.Stint(item)
		if !stint.Overlaps(cut) {
			left = append(left, item)
			continue
		}
		for _, part := range []roster.Range{{From: stint.From, To: cut.From}, {From: cut.To, To: stint.To}} {
			if part.Length() > 0 {
				left = append(left, T(roster.Stint{Day: stint.Day, Range: part, Activity: stint.Activity}))
			}
		}
	}
	return left
}

// Inside returns the parts of stints that lie in a range.
func Inside(stints []roster.Stint, r roster.Range) []roster.Stint {
	var parts []roster.Stint
	for _, stint := range stints {
		if stint.Overlaps(r) {
			stint.Range = roster.Range{From: max(stint.From, r.From), To: min(stint.To, r.To)}
			parts = append(parts, stint)
		}
	}
	return parts
}

// At returns the stint or pin in which a moment lies.
func At[T roster.Stint | roster.Pin](all []T, moment roster.Minutes) (roster.Stint, bool) {
	for _, item := range slices.Backward(all) {
		if stint := roster.Stint(item); stint.From <= moment && moment < stint.To {
			return stint, true
		}
	}
	return roster.Stint{}, false
}

func withPins(pins []roster.Pin, added ...roster.Stint) []roster.Pin {
	all := slices.Clone(added)
	for _, pin := range pins {
		all = append(all, roster.Stint(pin))
	}
	var joined []roster.Pin
	for _, stint := range roster.Tidy(all) {
		joined = append(joined, roster.Pin(stint))
	}
	return joined
}

// dayFor returns the day to which work in a range belongs: that of a night
// shift it adjoins, or else the day on which it starts.
func dayFor(store *roster.Store, s roster.Schedule, r roster.Range) int {
	const reach = 2 * roster.Hour
	day := int(r.From / roster.Day)
	if night := s.Shift(day - 1); !night.IsOff() && r.From <= night.Span().To+reach && r.To <= roster.Midnight(day+1) {
		return day - 1
	}
	return min(day, store.Days-1)
}

// Assign puts someone on an activity in a range, or keeps it free if that is roster.Off.
func Assign(store *roster.Store, s roster.Schedule, r roster.Range, activity roster.ActivityID) roster.Schedule {
	stint := roster.Stint{Day: dayFor(store, s, r), Range: r, Activity: activity}
	stints := outside(s.Stints, r)
	if activity != roster.Off {
		stints = append(stints, stint)
	}
	return roster.Schedule{Stints: roster.Tidy(stints), Pins: withPins(outside(s.Pins, r), stint)}
}

// Clear takes away the work in a range, and keeps the time that it took free.
func Clear(store *roster.Store, s roster.Schedule, r roster.Range) roster.Schedule {
	for _, stint := range Inside(s.Stints, r) {
		s = Assign(store, s, stint.Range, roster.Off)
	}
	return s
}

// Pin fixes a range as it is, both work and free time.
func Pin(store *roster.Store, s roster.Schedule, r roster.Range) roster.Schedule {
	var fixed []roster.Stint
	for _, stint := range Inside(s.Stints, r) {
		fixed = append(outside(fixed, stint.Range), stint)
	}
	free := []roster.Stint{{Day: min(int(r.From/roster.Day), store.Days-1), Range: r, Activity: roster.Off}}
	for _, stint := range fixed {
		free = outside(free, stint.Range)
	}
	s.Pins = withPins(outside(s.Pins, r), append(fixed, free...)...)
	return s
}

// Unpin leaves a range to the solver.
func Unpin(s roster.Schedule, r roster.Range) roster.Schedule {
	s.Pins = outside(s.Pins, r)
	return s
}

// IsPinned reports whether all of a range is pinned.
func IsPinned(s roster.Schedule, r roster.Range) bool {
	loose := []roster.Stint{{Range: r}}
	for _, pin := range s.Pins {
		loose = outside(loose, pin.Range)
	}
	return len(loose) == 0
}
