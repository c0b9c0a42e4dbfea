// Package spell reads the ways in which people write times, days, dates,
// amounts, yes and no. Its words are in one table per language.
//
// It imports solver/roster and nothing else of this project.
package spell
