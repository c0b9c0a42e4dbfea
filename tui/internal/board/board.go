// Package board is the main screen.
package board

import (
	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
)

// Board shows the open week.
type Board struct{ c *ui.Context }

// New returns the main screen of the open week.
func New(c *ui.Context) *Board { return &Board{c} }

// Look implements ui.Screen.
func (b *Board) Look() ui.Look { return ui.Look{Keys: []*keys.Scope{keys.Undoing, keys.Week}} }

// Update implements ui.Screen.
func (b *Board) Update(ui.Event) bool { return false }

// View implements ui.Screen.
func (b *Board) View(ui.Size) []string { return []string{" " + b.c.Session.Store().Name} }
