package exporter

import (
	"cmp"
	"slices"

	"github.com/roster-tui/roster-tui/exporter/internal/sheet"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// assignment is one row of the Assignments sheet.
type assignment struct {
	roster.Stint
	pinned bool
}

// assignmentsSheet lists each person's history, as far as history returns it, then their stints and pins.
func assignmentsSheet(week roster.Week, history func(roster.EmployeeID) []roster.Stint) *sheet.Sheet {
	store := week.Store
	s := &sheet.Sheet{Name: "Assignments", HeaderRows: 1}
	s.Add(sheet.Text("Employee"), sheet.Text("Date"), sheet.Text("Start"), sheet.Text("End"), sheet.Text("Activity"), sheet.Text("Pinned"))
	for id, schedule := range week.Roster.Schedules {
		var rows []assignment
		for _, stint := range history(roster.EmployeeID(id)) {
			rows = append(rows, assignment{Stint: stint})
		}
		for _, row := range append(rows, assignmentsOf(schedule)...) {
			times, pinned := row.Shifted(-roster.Midnight(row.Day)), ""
			if row.pinned {
				pinned = "yes"
			}
			s.Add(sheet.Text(store.Employees[id].Name), sheet.Date(store.Date(row.Day)), sheet.Stamp(times.From), sheet.Stamp(times.To),
				sheet.Text(store.ActivityName(row.Activity)), sheet.Text(pinned))
		}
	}
	return s
}

// assignmentsOf cuts stints where pins begin and end. Pinned time that is not
// worked, such as a day off, gets a row of its own.
func assignmentsOf(schedule roster.Schedule) []assignment {
	stints := schedule.Stints
	inOrder := !anyOverlap(stints) // among stints that overlap, the order says which one counts
	if inOrder {
		stints = roster.Tidy(stints)
	}
	var rows []assignment
	pins := make([]roster.Stint, len(schedule.Pins))
	for i, pin := range schedule.Pins {
		pins[i] = roster.Stint(pin)
	}
	for _, stint := range stints {
		for _, piece := range cut(stint, pins) {
			rows = append(rows, assignment{piece.Stint, piece.shared})
		}
	}
	for _, pin := range pins {
		for _, piece := range cut(pin, stints) {
			if !piece.shared {
				rows = append(rows, assignment{piece.Stint, true})
			}
		}
	}
	if inOrder {
		slices.SortStableFunc(rows, func(a, b assignment) int { return cmp.Or(cmp.Compare(a.Day, b.Day), cmp.Compare(a.From, b.From)) })
	}
	return rows
}

func anyOverlap(stints []roster.Stint) bool {
	for i, stint := range stints {
		if slices.ContainsFunc(stints[:i], func(earlier roster.Stint) bool { return earlier.Overlaps(stint.Range) }) {
			return true
		}
	}
	return false
}

// piece is a part of a stint that others of its activity cover wholly or not at all.
type piece struct {
	roster.Stint
	shared bool
}

func cut(stint roster.Stint, others []roster.Stint) []piece {
	var shared roster.Ranges
	for _, other := range others {
		if other.Activity == stint.Activity && other.Overlaps(stint.Range) {
			shared = append(shared, roster.Range{From: max(other.From, stint.From), To: min(other.To, stint.To)})
		}
	}
	if len(shared) == 0 {
		return []piece{{Stint: stint}}
	}
	var pieces []piece
	rest := stint
	cutOff := func(until roster.Minutes, shared bool) {
		if head := rest; head.From < until {
			head.To, rest.From = until, until
			pieces = append(pieces, piece{head, shared})
		}
	}
	for _, r := range shared.Merged() {
		cutOff(r.From, false)
		cutOff(r.To, true)
	}
	cutOff(stint.To, false)
	return pieces
}

// historyStillNeeded returns the earlier work that limits the days after this
// week: that of someone whose days in a row run through the whole of it.
func historyStillNeeded(week roster.Week, id roster.EmployeeID) []roster.Stint {
	store := week.Store
	history := store.Employees[id].History
	both := roster.Schedule{Stints: slices.Concat(history, week.Roster.Schedules[id].Stints)}
	first := min(store.Days, daysPerWeek)
	earliest := first - store.LimitsOf(id).MaxConsecutiveDays
	for first > earliest && !both.Shift(first-1).IsOff() {
		first--
	}
	return slices.DeleteFunc(slices.Clone(history), func(stint roster.Stint) bool { return stint.Day < first })
}

