// Package storeedit is the screen on which the store is edited in place: a
// table for each of its parts, and a grid on which demand is painted.
//
// It imports amend, timeline, ui and the parts of screens.
package storeedit
