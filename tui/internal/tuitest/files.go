package tuitest

import (
	"path/filepath"
	"testing"

	"github.com/roster-tui/roster-tui/exporter"
	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// Workbook writes a week as store.xlsx in a new folder, and returns its path.
func Workbook(t testing.TB, week roster.Week) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "store.xlsx")
	if err := exporter.WriteStore(path, week); err != nil {
		t.Fatal(err)
	}
	return path
}

// Another starts a second instance for the same user, with files or on the start screen.
func (s *Scenario) Another(files ...string) *Scenario {
	s.t.Helper()
	other := New(s.t)
	other.Context.DataDir = s.Context.DataDir
	if err := other.Model.Begin(files, importer.Options{}, false); err != nil {
		s.t.Fatal(err)
	}
	return other.Idle()
}

// Restart ends the program and starts it again.
func (s *Scenario) Restart(files ...string) *Scenario {
	s.t.Helper()
	if err := s.Close(); err != nil {
		s.t.Fatal(err)
	}
	return s.Another(files...)
}
