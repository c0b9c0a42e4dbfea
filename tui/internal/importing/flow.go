package importing

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/roster-tui/roster-tui/exporter/weekfile"
	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/place"
	"github.com/roster-tui/roster-tui/tui/internal/saving"
	"github.com/roster-tui/roster-tui/tui/internal/session"
	"github.com/roster-tui/roster-tui/tui/internal/solving"
	"github.com/roster-tui/roster-tui/tui/internal/text"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
	"github.com/roster-tui/roster-tui/tui/internal/widget"
)

const firstRosterTime = 3 * time.Second

// flow is one import. Each answer becomes an option, and the files are read again with it.
type flow struct {
	c       *ui.Context
	files   []string
	options importer.Options // with a Base, the import is into the open week
	result  *importer.Result
	asked   map[string]bool // topics and names
	preview *preview
	typed   map[string]string // into the forms, by title and label
}

func newFlow(c *ui.Context, files []string, options importer.Options) *flow {
	return &flow{c: c, files: files, options: options, asked: map[string]bool{}, typed: map[string]string{}}
}

// Begin opens the files named on the command line: a saved week may come first.
func Begin(c *ui.Context, files []string, options importer.Options) error {
	if weekfile.Is(files[0]) {
		if err := saving.Resume(c, files[0]); err != nil || len(files) == 1 {
			return err
		}
		week := c.Session.Week()
		files, options.Base = files[1:], &week
	}
	f := newFlow(c, files, options)
	result, err := f.read(files, options)
	if err == nil {
		f.show(result)
	}
	return err
}

// Open asks for a file from which to start a week.
func Open(c *ui.Context) {
	pickFile(c, "Import a spreadsheet", place.Folder(c), append(spreadsheets(), weekfile.Extension), func(path string, done func()) {
		if !weekfile.Is(path) {
			newFlow(c, nil, importer.Options{}).add(path, done)
		} else if err := saving.Resume(c, path); err != nil {
			refuse(c, path, err)
		}
	})
}

// Again asks for a file to read into the open week.
func Again(c *ui.Context) {
	if err := c.Session.ReadOnly; err != nil {
		c.Warn("Not changed: %v", err)
		return
	}
	pickFile(c, "Import into this week", place.Folder(c), spreadsheets(), func(path string, done func()) {
		week := c.Session.Week()
		newFlow(c, nil, importer.Options{Base: &week}).add(path, done)
	})
}

func refuse(c *ui.Context, path string, err error) {
	widget.Ask(c, filepath.Base(path)+" cannot be read", err.Error(), widget.Answer{Label: "Back"})
}

func (f *flow) read(files []string, options importer.Options) (*importer.Result, error) {
	if slices.ContainsFunc(files, weekfile.Is) {
		return nil, errors.New("a saved week holds a whole store, and cannot be read into another: open it first, from the start screen")
	}
	result, err := importer.Read(files, options)
	if err == nil && slices.Contains(result.Missing, importer.Employees) {
		return nil, errors.New("no staff are listed: start with a file that has their names, such as the availability sheet")
	}
	return result, err
}

// waiting stands over the picker while a file is read.
type waiting struct {
	name string
	job  *ui.Job
}

func (w *waiting) Look() ui.Look {
	return ui.Look{Place: ui.Centre, Size: ui.Size{Width: 50, Height: 1}, Typing: true, Keys: []*keys.Scope{keys.Dialog}, Footer: []keys.Hint{keys.Back.As("cancel")}}
}

func (w *waiting) View(ui.Size) []string {
	return []string{"Reading " + roster.Printable(w.name) + "…"}
}

func (w *waiting) Update(e ui.Event) bool {
	if e.Action == keys.Back {
		w.job.Drop()
	}
	return false
}

// add reads one more file, in the background since its size is not known.
func (f *flow) add(path string, done func()) {
	files, options := append(slices.Clone(f.files), path), f.options
	w := &waiting{name: filepath.Base(path)}
	f.c.Push(w)
	w.job = f.c.Go(func(_ context.Context, post func(func())) {
		result, err := f.read(files, options)
		post(func() {
			if f.c.Close(w); err != nil {
				refuse(f.c, path, err)
				return
			}
			done()
			f.files = files
			f.show(result)
		})
	})
}

// reread takes in a changed option. It keeps the old options if the files fail.
func (f *flow) reread(options importer.Options) error {
	result, err := f.read(f.files, options)
	if err == nil {
		f.options, f.result = options, result
		f.preview.refresh()
	}
	return err
}

// show opens a whole store that raises no doubt at once, and previews anything else.
func (f *flow) show(result *importer.Result) {
	f.result = result
	if f.preview == nil && f.options.Base == nil && len(result.Missing) == 0 && !f.hasHolidays() &&
		!slices.ContainsFunc(result.Warnings, func(n importer.Notice) bool { return n.File != "" }) {
		f.open(result.Week)
		return
	}
	if f.preview == nil {
		f.preview = &preview{flow: f}
		f.c.Push(f.preview)
	}
	f.preview.refresh()
	f.preview.toFirstMark()
	f.askNext()
}

// hasHolidays reports whether someone's holiday still needs its leave hours.
func (f *flow) hasHolidays() bool {
	store := f.result.Week.Store
	for id := range store.Employees {
		if _, ask := f.proposedLeave(store, roster.EmployeeID(id)); ask {
			return true
		}
	}
	return false
}

func (f *flow) title() string {
	names := make([]string, len(f.files))
	for i, path := range f.files {
		names[i] = filepath.Base(path)
	}
	return roster.Printable(strings.Join(names, " + "))
}

func (f *flow) open(week roster.Week) {
	c := f.c
	opened, err := session.New(week)
	if err != nil {
		c.Warn("%v", err)
		return
	}
	opened.Inputs = f.files
	if c.Open(opened); c.Session != opened {
		return // it was saved already, and the manager is being asked
	}
	if warnings := f.result.Warnings; f.preview == nil && len(warnings) > 0 && c.Message == "" {
		c.Say("Note: %s", warnings[0])
	}
	if f.preview != nil && !week.Roster.HasUnpinnedWork() {
		solving.Start(c, "First roster", solver.Options{Time: firstRosterTime})
	}
}

func (f *flow) finish(week roster.Week) {
	if f.options.Base == nil {
		f.open(week)
	} else {
		f.apply(week)
	}
}

// apply changes the open week as one step of undo, with its roster and pins as they were.
func (f *flow) apply(week roster.Week) {
	c := f.c
	// A solve may have gone on meanwhile. Its roster stays, unless the files bring one.
	if base := f.options.Base.Roster; len(roster.Changes(base, week.Roster)) == 0 && samePins(base, week.Roster) {
		week.Roster.Schedules = slices.Clone(week.Roster.Schedules)
		copy(week.Roster.Schedules, c.Session.Roster().Schedules)
	}
	changed, unfit := f.preview.changedPeople(), len(newlyUnfit(c.Session.Week(), week))
	if !c.Apply("Import "+f.title(), week) {
		return
	}
	c.Close(f.preview)
	c.Session.TookIn(f.files)
	if c.Say("Availability changed for %s.", text.Count(changed, "person", "people")); unfit > 0 {
		c.Warn("Availability changed for %s; %s. %s repairs the week.", text.Count(changed, "person", "people"),
			text.Count(unfit, "shift no longer fits", "shifts no longer fit"), keys.Reoptimise.Key())
	}
}

func samePins(before, after roster.Roster) bool {
	return slices.EqualFunc(before.Schedules, after.Schedules[:len(before.Schedules)], func(a, b roster.Schedule) bool { return slices.Equal(a.Pins, b.Pins) })
}
