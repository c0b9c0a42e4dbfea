package exporter

import (
	"github.com/roster-tui/roster-tui/exporter/internal/safefile"
	"github.com/roster-tui/roster-tui/exporter/internal/sheet"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// WriteWeek writes the workbook that is printed and hung up. Opened after its
// store, it gives the same roster and pins.
func WriteWeek(path string, week roster.Week, clock roster.Clock) error {
	if err := week.Validate(); err != nil {
		return err
	}
	history := func(id roster.EmployeeID) []roster.Stint { return historyStillNeeded(week, id) }
	return writeBook(path, week.Store.Name, []*sheet.Sheet{assignmentsSheet(week, history)})
}

func writeBook(path, title string, sheets []*sheet.Sheet) error {
	data, err := sheet.Encode(title, sheets)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
