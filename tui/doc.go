// Package tui is the terminal program on which a manager builds a week.
//
// It may import importer, solver, exporter and assets. It computes no rule or
// cost itself, and all but Run lies under internal.
package tui
