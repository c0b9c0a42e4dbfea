// Package nextweek is the dialog that moves on to the week after the open one.
//
// It imports exporter, saving, form and ui, and no other screen.
package nextweek
