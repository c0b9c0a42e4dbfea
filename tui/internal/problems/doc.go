// Package problems lists broken rules and shortages, the worst first, and leads to each.
//
// It imports ui, widget and what those import.
package problems
