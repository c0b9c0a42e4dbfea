package views

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/edit"
	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/session"
	"github.com/roster-tui/roster-tui/tui/internal/text"
	"github.com/roster-tui/roster-tui/tui/internal/timeline"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
)

// dayView is the grid of people and time, over the coverage that matters most to the cursor's row.
type dayView struct {
	*Lens
	rows    rows
	left    int
	axis    timeline.Axis
	coverY  int
	covered []roster.ActivityID
}

func (v *dayView) Step(dx, dy int) session.Cursor { return v.later(v.NextPerson(dy), dx) }

func (v *dayView) Locate(x, y int) (session.Cursor, bool) {
	cursor := v.week.Cursor
	if len(v.people) == 0 {
		return cursor, false
	}
	if x >= v.left {
		cursor.At = v.axis.Moment(x - v.left)
	}
	inGrid := x < v.left+v.axis.Width+dayHoursWidth+weekHoursWidth
	row, exact := v.rows.at(y)
	cursor.Employee = v.people[row]
	if at := y - v.coverY; inGrid && at >= 0 && at < len(v.covered) {
		cursor.View, cursor.Activity, exact = session.CoverageView, v.covered[at], true
	}
	return cursor, exact && inGrid
}

func (v *dayView) Draw(size ui.Size) []string {
	const besideFrom, margins = 150, dayHoursWidth + weekHoursWidth + 2
	if len(v.people) == 0 {
		return nothingYet("people")
	}
	v.left = v.gutter(size.Width)
	room := size.Width - v.left - margins
	if size.Width >= besideFrom {
		room -= size.Width / 5
	}
	v.axis = v.Zoom.Axis(v.Window(), room, v.slot())
	if size.Width < besideFrom {
		v.left += min(room-v.axis.Width, 4)
		return v.grid(ui.Size{Width: v.left + v.axis.Width + margins, Height: size.Height})
	}
	width := v.left + v.axis.Width + margins
	lines := text.Block(v.grid(ui.Size{Width: width, Height: size.Height}), width, size.Height)
	for i, line := range v.beside(ui.Size{Width: size.Width - width - 1, Height: size.Height}) {
		lines[i] += " " + line
	}
	return lines
}

func (v *dayView) grid(size ui.Size) []string {
	cursor, tally, selection := v.week.Cursor, v.tally(), v.Selection()
	wanted := slices.DeleteFunc(v.activities(), func(id roster.ActivityID) bool { return tally.of(cursor.Day, id).Demanded == 0 })
	const fixedLines = 3 // the ruler, the rule and the total
	coverRoom := min(len(wanted), max((size.Height-fixedLines)/5, size.Height-fixedLines-len(v.people)))
	v.rows.scroll(1, size.Height-fixedLines-coverRoom, len(v.people), slices.Index(v.people, cursor.Employee))
	v.low = slices.Index(v.people, cursor.Employee)-v.rows.top >= size.Height/2-1
	lines := []string{v.theme.Muted.Render(text.Fit(v.rowsShown(v.rows), v.left)) + v.ruler(v.axis) +
		v.theme.Muted.Render(text.Right("day", dayHoursWidth)+text.Right("week", weekHoursWidth+1))}
	for row := v.rows.top; row < v.rows.end(); row++ {
		id := v.people[row]
		lines = append(lines, v.personHeading(id, cursor.Day, v.left)+v.work(v.axis, id, cursor.Day, selection)+
			v.dayHours(id, cursor.Day)+v.weekHours(id)+v.scrollBar(v.rows, row))
	}
	title := "Coverage"
	if v.covered = v.mostRelevant(wanted, coverRoom, tally); len(v.covered) < len(wanted) {
		title = fmt.Sprintf("Coverage: %d of %d activities; press %s for all", len(v.covered), len(wanted), keys.CoverageView.Key())
	}
	shares := func(ids ...roster.ActivityID) string {
		return v.share(tally.of(cursor.Day, ids...), dayHoursWidth) + v.share(tally.of(everyDay, ids...), weekHoursWidth+1)
	}
	all := v.activities()
	lines = append(lines, v.rule(title, size.Width), v.theme.Title.Render(text.Fit(" "+cmp.Or(v.Department, "Whole store"), v.left))+
		v.painter.Total(v.axis, v.week.Verdict(), all).String()+shares(all...))
	v.coverY = len(lines)
	for _, id := range v.covered {
		lines = append(lines, v.activityHeading(id, false, v.left)+v.painter.Cover(v.axis, v.week.Verdict(), id).String()+shares(id))
	}
	if len(lines)+1 < size.Height {
		lines = append(lines, "", v.theme.Muted.Render(" "+timeline.Legend))
	}
	return lines
}

func (l *Lens) rowsShown(r rows) string {
	if r.count <= r.height {
		return " " + text.Count(r.count, "person", "people")
	}
	return fmt.Sprintf(" %d-%d of %d", r.top+1, r.end(), r.count)
}

// mostRelevant picks activities for the cursor's person: what they do that day, then the shortest that they could do.
func (v *dayView) mostRelevant(ids []roster.ActivityID, room int, tally tally) []roster.ActivityID {
	store, cursor := v.week.Store(), v.week.Cursor
	doing := edit.Inside(v.schedule(cursor.Employee).Stints, v.axis.Window)
	rank := make([]int, len(store.Activities))
	for _, id := range ids {
		switch does := func(s roster.Stint) bool { return s.Activity == id }; {
		case slices.ContainsFunc(edit.Inside(doing, v.slot()), does):
			rank[id] = -3
		case slices.ContainsFunc(doing, does):
			rank[id] = -2
		case store.Level(cursor.Employee, id) != roster.Unqualified:
			rank[id] = -1
		}
	}
	best := slices.SortedStableFunc(slices.Values(ids), func(a, b roster.ActivityID) int {
		return cmp.Or(rank[a]-rank[b], cmp.Compare(tally[b][cursor.Day].Uncovered, tally[a][cursor.Day].Uncovered))
	})[:room]
	return slices.DeleteFunc(slices.Clone(ids), func(id roster.ActivityID) bool { return !slices.Contains(best, id) })
}
