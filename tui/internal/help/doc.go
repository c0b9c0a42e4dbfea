// Package help shows the keys and marks of the screen beneath, and the command palette.
//
// It imports ui, widget, timeline and what those import.
package help
