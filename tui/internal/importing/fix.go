package importing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/form"
	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/text"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
	"github.com/roster-tui/roster-tui/tui/internal/widget"
)

// fix corrects the cursor's doubtful cell, or else asks which of the day's cells to change.
func (p *preview) fix() {
	readings := p.readings[p.cursor()]
	if doubt, ok := p.doubtAt(p.cursor()); ok {
		readings = []importer.Reading{doubt}
	}
	switch len(readings) {
	case 0:
		p.c.Say("The file has no cell for this day. Once the week is open, %s edits availability.", keys.EditStore.Key())
	case 1:
		p.fixCell(readings[0])
	default:
		items := make([]widget.Item[importer.Reading], len(readings))
		for i, reading := range readings {
			items[i] = widget.Item[importer.Reading]{Label: reading.Cell(), Detail: cmp.Or(reading.Text, "empty"), Value: reading}
		}
		widget.Pick(p.c, "Which cell?", items, p.fixCell)
	}
}

func (p *preview) fixCell(reading importer.Reading) {
	store := p.store()
	askForCell(p.c, store.Employees[reading.Employee].Name+", "+store.DayName(reading.Day), reading, func(typed string) error {
		before, options := p.options, p.options
		options.Fixes = with(options.Fixes, reading.Place, typed)
		if reading.Partner != (importer.Place{}) {
			options.Fixes[reading.Partner] = ""
		}
		if err := p.reread(options); err != nil {
			return err
		}
		if i := slices.IndexFunc(p.result.Readings, func(r importer.Reading) bool { return r.Place == reading.Place && r.Doubt != "" }); i >= 0 {
			doubt := errors.New("that " + p.result.Readings[i].Doubt)
			return cmp.Or(p.reread(before), doubt)
		}
		if reading.Doubt != "" && p.doubts() > 0 {
			p.toNextMark()
		}
		return nil
	})
}

// listWarnings leads to a warning's cell, or shows it whole.
func (p *preview) listWarnings() {
	if len(p.result.Warnings) == 0 {
		p.c.Say("There are no warnings")
		return
	}
	items := make([]widget.Item[importer.Notice], len(p.result.Warnings))
	for i, warning := range p.result.Warnings {
		items[i] = widget.Item[importer.Notice]{Label: brief(warning), Value: warning}
	}
	widget.Pick(p.c, "Warnings", items, func(warning importer.Notice) {
		i := slices.IndexFunc(p.result.Readings, func(r importer.Reading) bool { return r.Place == warning.Place })
		if i < 0 {
			widget.Ask(p.c, "Warning", warning.String(), widget.Answer{Label: "Back"})
			return
		}
		reading := p.result.Readings[i]
		p.move(slices.Index(p.people, reading.Employee)-p.row, reading.Day-p.day)
		p.fixCell(reading)
	})
}

// brief leaves out the file, which the title names.
func brief(n importer.Notice) string {
	if where := strings.TrimSpace(roster.Printable(n.Sheet) + " " + n.Cell()); where != "" {
		return where + ": " + n.Message
	}
	return n.Message
}

func askForCell(c *ui.Context, title string, reading importer.Reading, accept func(string) error) {
	var typed string
	field := form.Text("Read it as", &typed).Hinted("Times such as 9-17 or 8-12, 15-20; or all day, off, holiday, after 3. The file itself is not changed.")
	field.Value = reading.Text
	form.Show(c, form.Form{
		Title: title, Confirm: "fix", Fields: []*form.Field{field},
		Intro:  fmt.Sprintf("%s says “%s”.", reading.Place, text.Clip(reading.Text, 100)),
		Submit: func() error { return accept(typed) },
	})
}
