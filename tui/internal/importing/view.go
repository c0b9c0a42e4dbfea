package importing

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/form"
	"github.com/roster-tui/roster-tui/tui/internal/text"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
	"github.com/roster-tui/roster-tui/tui/internal/widget"
)

const (
	headHeight   = 3
	personHeight = 2 // as understood, and as written
	detailHeight = 4
)

// shape is where the table was last drawn.
type shape struct{ name, cell, people int }

func (s shape) cellAt(x, y int) (row, day int, ok bool) {
	row = (y - headHeight) / personHeight
	return row, max(0, x-s.name) / max(1, s.cell), y >= headHeight && row < s.people
}

// meaning writes a day's availability as shortly as it can be typed.
func meaning(a roster.Availability, day int) string {
	ranges := a.Days[day].Merged()
	switch {
	case !a.Given, slices.Equal(ranges, roster.Ranges{{To: roster.Day}}):
		return "all day"
	case a.Holiday[day]:
		return "holiday"
	}
	return cmp.Or(shortRanges(ranges), "off")
}

func shortRanges(ranges roster.Ranges) string {
	parts := make([]string, len(ranges))
	for i, r := range ranges {
		parts[i] = form.Hours(r.From) + "-" + form.Hours(r.To)
	}
	return strings.Join(parts, ",")
}

func written(readings []importer.Reading) string {
	var texts []string
	for _, reading := range readings {
		if reading.Text != "" {
			texts = append(texts, reading.Text)
		}
	}
	return strings.Join(texts, " ")
}

func (p *preview) View(size ui.Size) []string {
	const widestCell, mostWarnings = 26, 10
	t, store := p.c.Theme, p.store()
	name := 0
	for _, e := range store.Employees {
		name = max(name, text.Width(e.Name)+3)
	}
	name = min(max(name, 11), size.Width/5)
	warnings := min(len(p.result.Warnings), mostWarnings, max(size.Height/8, size.Height-headHeight-detailHeight-1-personHeight*len(p.people)))
	p.shape = shape{name, min(widestCell, (size.Width-name-1)/store.Days), max(1, (size.Height-headHeight-detailHeight-warnings-min(warnings, 1))/personHeight)}
	p.top = text.Scroll(p.top, p.row, p.shape.people, len(p.people))

	days := text.Spaces(name)
	for day := range store.Days {
		layout := " Mon 2 Jan"
		if slices.Contains(p.result.Missing, importer.WeekStart) {
			layout = " Mon"
		} else if p.shape.cell < 12 {
			layout = " Mon 2"
		}
		days += text.Fit(store.Date(day).Format(layout), p.shape.cell)
	}
	lines := []string{
		text.Spread(" "+t.Title.Render("Import ")+p.title(), p.summary()+" ", size.Width),
		t.Muted.Render(" What was understood, with what the file says beneath it."), t.Title.Render(days),
	}
	for i, id := range p.people[p.top:min(p.top+p.shape.people, len(p.people))] {
		for j, line := range p.personLines(id) {
			bar := widget.ScrollBar(t, i*personHeight+j, p.top*personHeight, p.shape.people*personHeight, len(p.people)*personHeight)
			lines = append(lines, text.Fit(line, size.Width-1)+bar)
		}
	}
	return slices.Concat(lines, p.detail(size.Width), p.warningLines(warnings, size.Width))
}

func (p *preview) summary() string {
	t := p.c.Theme
	parts := []string{text.Count(len(p.people), "person", "people")}
	if p.options.Base != nil {
		parts = []string{t.Accent.Render(text.Count(p.changedPeople(), "person", "people") + " changed")}
	}
	if len(p.unfit) > 0 {
		parts = append(parts, t.Danger.Render(text.Count(len(p.unfit), "shift no longer fits", "shifts no longer fit")))
	}
	if doubts := p.doubts(); doubts > 0 {
		parts = append(parts, t.Warning.Render(text.Count(doubts, "doubtful cell", "doubtful cells")))
	}
	return strings.Join(parts, " · ")
}

func (p *preview) personLines(id roster.EmployeeID) [personHeight]string {
	t, e := p.c.Theme, &p.store().Employees[id]
	lines := [personHeight]string{text.Fit(" "+e.Name, p.shape.name-1) + " ", text.Spaces(p.shape.name)}
	inFile := false
	for day := range p.store().Days {
		at := personDay{id, day}
		mark, style, said := " ", t.Plain, meaning(e.Availability, day)
		_, changed := p.before(at)
		switch _, doubtful := p.doubtAt(at); {
		case doubtful:
			mark, style = "?", t.Warning
		case p.unfit[at]:
			mark, style = "!", t.Danger
		case changed:
			mark, style = "*", t.Accent
		case said != "off" && said != "holiday":
			style = t.Good
		}
		if at == p.cursor() {
			style = t.Selection
		}
		lines[0] += style.Render(text.Fit(mark+said, p.shape.cell))
		lines[1] += t.Muted.Render(text.Fit(" "+written(p.readings[at]), p.shape.cell))
		inFile = inFile || len(p.readings[at]) > 0
	}
	if !inFile {
		lines[1] = text.Spaces(p.shape.name) + t.Muted.Render(" not in the file")
	}
	return lines
}

// detail tells all about the cursor's day.
func (p *preview) detail(width int) []string {
	t, store, at := p.c.Theme, p.store(), p.cursor()
	e, readings := &store.Employees[at.id], p.readings[at]
	first := fmt.Sprintf(" %s, %s: %s", e.Name, store.DayName(at.day), t.Title.Render(meaning(e.Availability, at.day)))
	if was, changed := p.before(at); changed {
		first += ", was " + was
	}
	if p.unfit[at] {
		span := p.result.Week.Roster.Schedules[at.id].Shift(at.day).Span().Shifted(-roster.Midnight(at.day))
		first += t.Danger.Render(" ! the shift " + shortRanges(roster.Ranges{span}) + " no longer fits")
	}
	note, style := "The file has no cell for this day.", t.Muted
	if doubt, ok := p.doubtAt(at); ok {
		note, style = fmt.Sprintf("%s “%s” %s.", doubt.Cell(), doubt.Text, doubt.Doubt), t.Warning
	} else if len(readings) > 0 {
		cells := make([]string, len(readings))
		for i, reading := range readings {
			if cells[i] = reading.Cell() + " “" + reading.Text + "”"; reading.Text == "" {
				cells[i] = reading.Cell() + " is empty"
			}
		}
		note = strings.Join(cells, ", ")
	}
	lines := []string{t.Muted.Render(text.Repeat("─", width)), first}
	for _, line := range form.Paragraph(note, style, width-2) {
		lines = append(lines, " "+line)
	}
	return text.Block(lines, width, detailHeight)
}

func (p *preview) warningLines(count, width int) []string {
	t, warnings := p.c.Theme, p.result.Warnings
	if count == 0 {
		return nil
	}
	heading := "── " + text.Count(len(warnings), "warning", "warnings") + " "
	lines := []string{t.Muted.Render(heading + text.Repeat("─", width-text.Width(heading)))}
	for _, warning := range warnings[:count] {
		lines = append(lines, text.Clip(" "+brief(warning), width))
	}
	return lines
}
