// Package importing takes the manager from a spreadsheet to a week: a file
// picker, a preview in which doubtful cells are fixed, and short forms for what
// the files leave out. It also reads new availability into the open week.
//
// It imports importer, saving, solving, amend, ui and the parts of screens.
package importing
