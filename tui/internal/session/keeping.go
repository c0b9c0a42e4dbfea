package session

import "github.com/roster-tui/roster-tui/exporter"

// Keeper saves a session as it changes.
type Keeper interface {
	// Save starts saving, for a change that is no step of undo.
	Save()
	// Guard calls leave once the week is safe, or the manager has agreed to lose it.
	Guard(leave func())
	// SaveAs asks for another file, and carries on in that.
	SaveAs()
}

// Published returns the roster as the staff last saw it.
func (s *Session) Published() exporter.Published { return s.published }

// Publish records what the staff have been given.
func (s *Session) Publish(published exporter.Published) {
	if s.published = published; s.Keeper != nil {
		s.Keeper.Save()
	}
}

// Guard calls leave unless that would lose work unasked. There need be no session.
func (s *Session) Guard(leave func()) {
	if s == nil || s.Keeper == nil {
		leave()
	} else {
		s.Keeper.Guard(leave)
	}
}
