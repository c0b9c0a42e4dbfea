package importing

import (
	"path/filepath"
	"slices"

	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/place"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
	"github.com/roster-tui/roster-tui/tui/internal/widget"
)

// personDay is one cell of the preview.
type personDay struct {
	id  roster.EmployeeID
	day int
}

// preview shows each person's days as written and as understood.
type preview struct {
	*flow
	readings map[personDay][]importer.Reading
	answered map[roster.EmployeeID]bool // some cell of theirs is filled
	unfit    map[personDay]bool
	people   []roster.EmployeeID // those whose availability changed come first

	row, day, top int
	shape         shape
}

func (p *preview) store() *roster.Store { return p.result.Week.Store }

func (p *preview) refresh() {
	p.readings, p.answered = map[personDay][]importer.Reading{}, map[roster.EmployeeID]bool{}
	for _, reading := range p.result.Readings {
		at := personDay{reading.Employee, reading.Day}
		p.readings[at], p.answered[at.id] = append(p.readings[at], reading), p.answered[at.id] || reading.Text != ""
	}
	var same []roster.EmployeeID
	p.people = nil
	for i := range p.store().Employees {
		if id := roster.EmployeeID(i); p.personChanged(id) {
			p.people = append(p.people, id)
		} else {
			same = append(same, id)
		}
	}
	p.people = append(p.people, same...)
	if base := p.options.Base; base != nil {
		p.unfit = newlyUnfit(*base, p.result.Week)
	}
	p.move(0, 0)
}

// newlyUnfit finds the shifts that lie outside availability, and did not before.
func newlyUnfit(before, after roster.Week) map[personDay]bool {
	unfit := map[personDay]bool{}
	for i, week := range []roster.Week{after, before} {
		for _, violation := range rules.NewJudge(week.Store, roster.Clock24).Judge(week.Roster).Violations {
			if at := (personDay{violation.Employee, violation.Day}); violation.Rule == rules.Availability && i == 0 {
				unfit[at] = true
			} else if violation.Rule == rules.Availability {
				delete(unfit, at)
			}
		}
	}
	return unfit
}

// before returns what the open week said of a day, if the import changes it.
func (p *preview) before(at personDay) (was string, changed bool) {
	base := p.options.Base
	switch {
	case base == nil:
		return "", false
	case int(at.id) >= len(base.Store.Employees):
		return "not on the staff", true
	}
	was = meaning(base.Store.Employees[at.id].Availability, at.day)
	return was, was != meaning(p.store().Employees[at.id].Availability, at.day)
}

func (p *preview) personChanged(id roster.EmployeeID) bool {
	for day := range p.store().Days {
		if _, changed := p.before(personDay{id, day}); changed {
			return true
		}
	}
	return false
}

func (p *preview) changedPeople() int {
	return len(slices.DeleteFunc(slices.Clone(p.people), func(id roster.EmployeeID) bool { return !p.personChanged(id) }))
}

func (p *preview) doubtAt(at personDay) (importer.Reading, bool) {
	if i := slices.IndexFunc(p.readings[at], func(r importer.Reading) bool { return r.Doubt != "" }); i >= 0 {
		return p.readings[at][i], true
	}
	return importer.Reading{}, false
}

func (p *preview) doubts() int {
	places := map[importer.Place]bool{}
	for _, reading := range p.result.Readings {
		if reading.Doubt != "" && reading.Day < p.store().Days {
			places[reading.Place] = true
		}
	}
	return len(places)
}

func (p *preview) cursor() personDay { return personDay{p.people[p.row], p.day} }

func (p *preview) move(rows, days int) {
	p.row = max(0, min(p.row+rows, len(p.people)-1))
	p.day = max(0, min(p.day+days, p.store().Days-1))
}

func (p *preview) toFirstMark() {
	if p.row, p.day = len(p.people)-1, p.store().Days-1; !p.toNextMark() {
		p.row, p.day = 0, 0
	}
}

// toNextMark goes round the doubtful cells or, when there are none, the changed days.
func (p *preview) toNextMark() bool {
	days, doubtful := p.store().Days, p.doubts() > 0
	for step := 1; step <= len(p.people)*days; step++ {
		next := (p.row*days + p.day + step) % (len(p.people) * days)
		at := personDay{p.people[next/days], next % days}
		_, marked := p.doubtAt(at)
		if !doubtful {
			_, marked = p.before(at)
		}
		if marked {
			p.row, p.day = next/days, next%days
			return true
		}
	}
	return false
}

func (p *preview) Look() ui.Look {
	footer := []keys.Hint{keys.Confirm.As("continue"), keys.FixCell.As("fix cell")}
	if p.doubts() > 0 || p.changedPeople() > 0 {
		footer = append(footer, keys.NextToCheck.As("next"))
	}
	if len(p.result.Warnings) > 0 {
		footer = append(footer, keys.ListWarnings.As("warnings"))
	}
	return ui.Look{
		Keys:   []*keys.Scope{keys.Checking, keys.Dialog, keys.Moving},
		Footer: append(footer, keys.AddFile.As("add file"), keys.Back.As("cancel")),
	}
}

func (p *preview) Update(e ui.Event) bool {
	if by, moves := widget.Rows(e.Action, p.shape.people); moves {
		p.move(by, 0)
		return true
	}
	switch e.Action {
	case keys.Left:
		p.move(0, -1)
	case keys.Right:
		p.move(0, 1)
	case keys.Home:
		p.move(-len(p.people), 0)
	case keys.End:
		p.move(len(p.people), 0)
	case keys.Click:
		if row, day, ok := p.shape.cellAt(e.X, e.Y); ok && p.top+row < len(p.people) {
			if p.move(p.top+row-p.row, day-p.day); e.Double {
				p.fix()
			}
		}
	case keys.NextToCheck:
		p.toNextMark()
	case keys.FixCell:
		p.fix()
	case keys.ListWarnings:
		p.listWarnings()
	case keys.AddFile:
		pickFile(p.c, "Add a file", filepath.Dir(place.Absolute(p.files[0])), spreadsheets(), p.add)
	case keys.Confirm:
		if !p.askNext() {
			p.complete()
		}
	case keys.Back, keys.QuitImport:
		p.c.Close(p)
	default:
		return false
	}
	return true
}
