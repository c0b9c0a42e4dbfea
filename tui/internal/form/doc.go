// Package form asks for several values in one box, and reads the numbers,
// lengths, times and dates that people type.
//
// It imports ui, widget and daytime, and no screen.
package form
