// Package layout finds a table of people and times in a sheet that was never
// laid out for us, and says what it means.
//
// Every layout is one model: a cell is about the name, day and time that its
// row, its column and its sheet give between them. Find tries each likely
// header, upright and turned on its side, and keeps the reading that
// understands the most cells. Interpret then adds the cells up by person and day.
//
// It imports solver/roster and the importer's sheet, spell and names packages.
package layout
