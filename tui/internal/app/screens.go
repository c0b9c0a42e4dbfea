package app

import (
	"time"

	"github.com/roster-tui/roster-tui/assets/demo"
	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/board"
	"github.com/roster-tui/roster-tui/tui/internal/help"
	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/session"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
)

// Begin shows the first screen: the demo, some files, or the start screen.
func (m *Model) Begin(files []string, options importer.Options, isDemo bool) error {
	if isDemo || len(files) == 0 {
		err := m.openWeek(demo.Week(time.Now()), nil)
		if err == nil {
			m.Do(keys.Reoptimise)
		}
		return err
	}
	read, err := importer.Read(files, options)
	if err != nil {
		return err
	}
	return m.openWeek(read.Week, files)
}

func (m *Model) openWeek(week roster.Week, inputs []string) error {
	opened, err := session.New(week)
	if err != nil {
		return err
	}
	opened.Inputs = inputs
	m.Open(opened)
	return nil
}

// opened sets up a week that has just been opened.
func opened(c *ui.Context) {
	c.Push(board.New(c))
}

// command runs what no screen has used.
func command(c *ui.Context, action *keys.Binding) {
	switch action {
	case keys.Help:
		help.Show(c)
	case keys.Palette:
		help.Palette(c)
	case keys.Quit, keys.Leave:
		c.Quit()
	}
	if c.Session != nil {
		weekCommand(c, action)
	}
}

// weekCommand runs the commands that need an open week.
func weekCommand(c *ui.Context, action *keys.Binding) {
	switch action {
	case keys.Undo:
		travel(c, c.Session.Undo, "Undone: ", "There is nothing to undo")
	case keys.Redo:
		travel(c, c.Session.Redo, "Redone: ", "There is nothing to redo")
	}
}

func travel(c *ui.Context, step func() (string, bool), done, refusal string) {
	before := c.Session.Verdict()
	if label, ok := step(); ok {
		c.SayEffect(done+label, before)
	} else {
		c.Say("%s", refusal)
	}
}
