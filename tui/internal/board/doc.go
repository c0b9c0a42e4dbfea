// Package board is the main screen: the header over one of the views, and what
// the keys and the mouse do to the roster there.
//
// It imports views, edit, solving, problems, ui, widget and what those import.
package board
