package exporter

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	ics "github.com/arran4/golang-ical"
	"golang.org/x/text/unicode/norm"

	"github.com/roster-tui/roster-tui/exporter/internal/safefile"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// floatingTime has no zone, so a shift shows at the store's wall-clock time, also when the clocks change.
const floatingTime = "20060102T150405"

// WriteCalendars writes an iCalendar file for each person who works, and makes
// the folder if need be. A later export of the week updates the events of an
// earlier one; written to the same folder, it also cancels shifts that are gone.
func WriteCalendars(folder string, week roster.Week, now time.Time) error {
	if err := week.Validate(); err != nil {
		return err
	}
	if err := safefile.MakeFolder(folder); err != nil {
		return err
	}
	for id, name := range calendarNames(week.Store) {
		path := filepath.Join(folder, name)
		calendar := calendarOf(week, roster.EmployeeID(id), eventsIn(path), now)
		if len(calendar.Components) == 0 {
			continue // RFC 5545 has no empty calendar
		}
		if err := safefile.Write(path, []byte(calendar.Serialize(ics.WithNewLineWindows))); err != nil {
			return err
		}
	}
	return nil
}

// eventsIn returns the events of an earlier export, if there is one that can be read.
func eventsIn(path string) []*ics.VEvent {
	const farAboveAWeek = 1 << 20
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > farAboveAWeek {
		return nil
	}
	data, err := os.ReadFile(path) //nolint:gosec // in the folder that the user chose
	if err != nil {
		return nil
	}
	calendar, err := ics.ParseCalendar(bytes.NewReader(data))
	if err != nil {
		return nil
	}
	return calendar.Events()
}

func calendarOf(week roster.Week, id roster.EmployeeID, earlier []*ics.VEvent, now time.Time) *ics.Calendar {
	store := week.Store
	calendar := ics.NewCalendar()
	calendar.SetProductId("-//roster-tui//Roster//EN")
	calendar.SetMethod(ics.MethodPublish)
	for day := range roster.MaxDays {
		uid := fingerprint(store.Name, store.Employees[id].Name, store.Date(day).Format(time.DateOnly)) + "@roster-tui"
		var before *ics.VEvent
		if i := slices.IndexFunc(earlier, func(event *ics.VEvent) bool { return event.Id() == uid }); i >= 0 {
			before = earlier[i]
		}
		event, sequence := before, nextSequence(before, now)
		switch shift := week.Roster.Schedules[id].Shift(day); {
		case !shift.IsOff():
			event = eventOf(store, shift, uid)
		case before != nil:
			event.SetStatus(ics.ObjectStatusCancelled)
			event.SetSummary("Shift cancelled") // for the calendars that ignore the status
		default:
			continue
		}
		event.SetDtStampTime(now)
		event.SetModifiedAt(now)
		event.SetSequence(sequence)
		calendar.AddVEvent(event)
	}
	return calendar
}

// nextSequence counts seconds, so that it also rises where the earlier export is not at hand. It fits 32 bits until 2093.
func nextSequence(before *ics.VEvent, now time.Time) int {
	sequence := max(0, int(now.Sub(time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)).Seconds()))
	if before != nil && before.HasProperty(ics.ComponentPropertySequence) {
		if last, err := strconv.Atoi(before.GetProperty(ics.ComponentPropertySequence).Value); err == nil {
			sequence = max(sequence, last+1)
		}
	}
	return sequence
}

func eventOf(store *roster.Store, shift roster.Shift, uid string) *ics.VEvent {
	event := ics.NewEvent(uid)
	event.SetProperty(ics.ComponentPropertyDtStart, wallTime(store, shift.Span().From).Format(floatingTime))
	event.SetProperty(ics.ComponentPropertyDtEnd, wallTime(store, shift.Span().To).Format(floatingTime))
	event.SetStatus(ics.ObjectStatusConfirmed)
	event.SetSummary("Work: " + store.ActivitiesOf(shift))
	if store.Name != "" {
		event.SetLocation(store.Name)
	}
	var lines []string
	for i, stint := range shift.Stints {
		if i > 0 && shift.Stints[i-1].To < stint.From {
			lines = append(lines, roster.Clock24.Range(roster.Range{From: shift.Stints[i-1].To, To: stint.From})+" Break")
		}
		lines = append(lines, roster.Clock24.Range(stint.Range)+" "+store.ActivityName(stint.Activity))
	}
	event.SetDescription(strings.Join(lines, "\n"))
	return event
}

func fingerprint(parts ...string) string {
	sum := sha256.Sum256([]byte(strings.Join(parts, "\n")))
	return fmt.Sprintf("%x", sum[:16])
}

// calendarNames gives each person a file name that every system accepts and tells from the others.
func calendarNames(store *roster.Store) []string {
	const longest = 40 // letters, of up to four bytes each
	names := make([]string, len(store.Employees))
	uses := map[string]int{}
	for id, employee := range store.Employees {
		safe := []rune(strings.Map(func(r rune) rune {
			if strings.ContainsRune(`<>:"/\|?*.`, r) {
				return '_'
			}
			return r
		}, norm.NFC.String(employee.Name)))
		names[id] = strings.TrimSpace(string(safe[:min(len(safe), longest)]))
		uses[strings.ToLower(names[id])]++
	}
	for id, name := range names {
		if uses[strings.ToLower(name)] > 1 {
			name += " " + fingerprint(store.Employees[id].Name)[:8]
		}
		names[id] = name + " " + store.WeekStart.Format(time.DateOnly) + ".ics"
	}
	return names
}
