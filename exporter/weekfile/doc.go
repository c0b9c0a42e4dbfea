// Package weekfile keeps the open week in a .roster file: versioned, replaced
// whole or not at all, with the previous version kept, and locked against a
// second instance. docs/saved-week.md describes the format.
//
// It may import exporter and solver/roster.
package weekfile
