package printout

import (
	"fmt"

	"github.com/roster-tui/roster-tui/exporter/internal/sheet"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

// Problems returns the broken rules, then what is uncovered, the most costly first.
func (p *Printout) Problems() *sheet.Sheet {
	const textWidth = 52
	t := p.Table("Problems", 9, "Problem", "Day", "From", "To", "Hours missing")
	t.Widths[0], t.Widths[1] = textWidth, 12
	heading := func(text string) {
		t.Next(sheet.Part)
		t.AddTall(20, sheet.Text(text).In(sheet.Style{Size: 11, Bold: true, Bottom: sheet.Solid}).Across(len(t.Widths)))
		t.Next(sheet.Joined)
	}
	line := func(text string, day int, from, to roster.Minutes, missing sheet.Cell) {
		t.Line(text, sheet.Date(p.store.Date(day)).As("ddd d mmm"), sheet.Time(from, p.clock), sheet.Time(to, p.clock), missing)
	}
	noFigures := make([]sheet.Cell, len(t.Widths)-1)
	heading("Broken rules")
	for _, v := range p.verdict.Violations {
		line(v.Message, v.Day, p.store.SlotStart(v.From), p.store.SlotStart(v.To), sheet.Cell{})
	}
	if len(p.verdict.Violations) == 0 {
		t.Line("No rule is broken.", noFigures...)
	}
	heading("Uncovered demand, the most costly first")
	shortages := p.verdict.Shortages()
	for _, shortage := range shortages {
		line(p.describe(shortage), int(shortage.From/roster.Day), shortage.From, shortage.To, sheet.Duration(shortage.Missing))
	}
	if len(shortages) == 0 {
		t.Line("All demand is covered.", noFigures...)
	}
	return t.Sheet
}

func (p *Printout) describe(shortage rules.Shortage) string {
	name := p.store.ActivityName(shortage.Activity)
	switch {
	case shortage.Flexible:
		return name + " is not finished"
	case shortage.People == 1:
		return name + " is 1 person short"
	case shortage.Missing == roster.Minutes(shortage.People)*shortage.Length():
		return fmt.Sprintf("%s is %d people short", name, shortage.People)
	}
	return fmt.Sprintf("%s is up to %d people short", name, shortage.People)
}
