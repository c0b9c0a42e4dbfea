// Package exporter hands a week on: as a workbook to print, calendars, a
// payroll file, the store in the clean layout, and the start of next week.
// Every file is written whole or not at all.
//
// It may import solver, solver/roster and solver/rules.
package exporter
