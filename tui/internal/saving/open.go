package saving

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/roster-tui/roster-tui/exporter/weekfile"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/place"
	"github.com/roster-tui/roster-tui/tui/internal/session"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
)

// Resume opens a saved week where the manager left it, read-only if another instance has it.
func Resume(c *ui.Context, path string) error {
	k, err := resume(c, place.Absolute(path))
	if err == nil && k.s.ReadOnly == nil && k.digest != "" && c.Message == "" {
		if now := digest(k.s.Inputs); now != "" && now != k.digest {
			c.Warn("%s changed after this week was made. To take in the changes, open it: %s, then Import", names(k.s.Inputs), keys.Start.Key())
		}
	}
	return err
}

func resume(c *ui.Context, path string) (*keeper, error) {
	shelf := newShelf(c.DataDir, path)
	locked := shelf.take()
	state, warning, err := shelf.read()
	var s *session.Session
	if err == nil {
		s, err = session.New(state.Week)
	}
	if err != nil {
		return nil, errors.Join(err, shelf.release())
	}
	view, _ := strconv.Atoi(state.Place.View)
	s.Inputs = state.Sources
	s.Publish(state.Published)
	s.SetClock(state.Place.Clock)
	s.MoveTo(session.Cursor{View: view, Employee: state.Place.Employee, Day: state.Place.Day, At: state.Place.Time})
	if locked {
		s.ReadOnly = errReadOnly
	}
	k := keep(c, s, shelf, state.SourcesDigest)
	c.Open(s)
	if locked {
		c.Alarm = fmt.Sprintf("Read-only: this week is open in another window. %s makes a copy to edit.", keys.SaveAs.Key())
	}
	if warning != "" {
		c.Warn("%s", warning)
	}
	return k, nil
}

// ResumeFrom opens the week that was made from some files, if there is one and they are as they were.
func ResumeFrom(c *ui.Context, files []string) bool {
	files = absolute(files)
	for _, recent := range Recent(c.DataDir) {
		if filepath.Dir(recent.Path) != filepath.Dir(files[0]) {
			continue
		}
		state, _, err := newShelf(c.DataDir, recent.Path).read()
		if err != nil || !slices.Equal(state.Sources, files) || state.SourcesDigest == "" || state.SourcesDigest != digest(files) {
			continue
		}
		if _, err := resume(c, recent.Path); err == nil {
			if c.Message == "" {
				c.Say("Resumed your work in %s", filepath.Base(recent.Path))
			}
			return true
		}
	}
	return false
}

// Attach starts saving a week that has just been opened: under its Path, or
// else beside its first input. Where that week is saved already, the saved
// one is opened instead, and the manager is asked which to carry on with.
func Attach(c *ui.Context) {
	s := c.Session
	if s.Keeper != nil || s.Path == "" && len(s.Inputs) == 0 {
		return
	}
	path, sources := s.Path, ""
	if path == "" {
		path, sources = PathFor(place.Absolute(s.Inputs[0]), s.Store()), digest(s.Inputs)
	}
	var unreadable error
	for n := 1; ; n++ {
		shelf := newShelf(c.DataDir, place.Numbered(path, n))
		if exists(shelf.newest()) {
			k, err := resume(c, shelf.path)
			if err == nil {
				k.reconcile(s, sources)
				return
			}
			unreadable = err
		} else if !shelf.take() {
			keep(c, s, shelf, sources).Save()
			break
		}
	}
	if unreadable != nil {
		c.Warn("Starting anew in %s: %s", filepath.Base(s.Path), newShelf(c.DataDir, path).brief(unreadable.Error()))
	}
}

var weekInName = regexp.MustCompile(` \d{4}-\d\d-\d\d( \(\d+\))?$`)

// PathFor returns the file for a store's week, beside a workbook or another saved week and named after it.
func PathFor(beside string, store *roster.Store) string {
	title := strings.TrimSuffix(filepath.Base(beside), filepath.Ext(beside))
	return filepath.Join(filepath.Dir(beside), place.Name(weekInName.ReplaceAllString(title, ""), store)+weekfile.Extension)
}

func absolute(paths []string) (all []string) {
	for _, path := range paths {
		all = append(all, place.Absolute(path))
	}
	return all
}

func names(paths []string) string {
	var all []string
	for _, path := range paths {
		all = append(all, filepath.Base(path))
	}
	return strings.Join(all, " + ")
}

// digest sums what some files hold. It is empty if one of them cannot be read.
func digest(paths []string) string {
	sum := sha256.New()
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			return ""
		}
		file, err := os.Open(path) //nolint:gosec // a file that the user chose
		if err != nil {
			return ""
		}
		_, err = io.Copy(sum, file)
		if errors.Join(err, file.Close()) != nil {
			return ""
		}
	}
	return fmt.Sprintf("%x", sum.Sum(nil))
}
