package importer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/roster-tui/roster-tui/importer/internal/names"
	"github.com/roster-tui/roster-tui/importer/internal/sheet"
	"github.com/roster-tui/roster-tui/importer/internal/spell"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// alias returns the name that the user said a written one stands for.
func (r *reader) alias(name cell) cell {
	if meant, ok := r.aliases[names.Key(name.text)]; ok {
		name.text = meant
	}
	return name
}

func (r *reader) findPerson(name cell) (roster.EmployeeID, bool) {
	id, known := r.people.Find(r.alias(name).text)
	return roster.EmployeeID(id), known
}

// addPerson adds someone new. Of those allowed, it offers one whom the name resembles.
func (r *reader) addPerson(name cell, unexpected bool, allowed func(id int) bool) (roster.EmployeeID, bool) {
	clean := names.Clean(r.alias(name).text)
	if clean == "" {
		r.fail(name.Place, "the row has no name: write one, or delete the row")
		return 0, false
	}
	if len(r.store.Employees) >= roster.MaxEmployees {
		r.fail(Place{File: name.File, Sheet: name.Sheet}, "%s", tooManyPeople)
		return 0, false
	}
	if near, ok := r.people.Nearest(clean, allowed); ok {
		r.NearMisses = append(r.NearMisses, NearMiss{name.Place, clean, near})
		r.add(&r.Warnings, Notice{name.Place, sheet.Quote(clean) + " was read as a new person, but looks like " + sheet.Quote(near) + ": if they are one, correct the spelling",
			`--same "` + clean + "=" + near + `"`})
	} else if unexpected {
		r.warn(name.Place, "%s is not on the list of staff, and was added to it", sheet.Quote(clean))
	}
	r.store.Employees = append(r.store.Employees, roster.Employee{Name: clean})
	r.Week.Roster.Schedules = append(r.Week.Roster.Schedules, roster.Schedule{})
	return roster.EmployeeID(r.people.Add(clean)), true
}

var tooManyPeople = fmt.Sprintf("there are more than the limit of %d people: make a roster for each store or department", roster.MaxEmployees)

// person finds a name, or else adds it. It offers no near miss among the people
// that the same sheet lists, since it lists everyone once.
func (r *reader) person(name cell, listed map[roster.EmployeeID]bool) (roster.EmployeeID, bool) {
	id, ok := r.findPerson(name)
	if !ok {
		id, ok = r.addPerson(name, r.staffListed, func(id int) bool { return !listed[roster.EmployeeID(id)] })
	}
	return id, ok
}

// nameIn joins a row's first and last name where they stand apart.
func (s *source) nameIn(row int) cell {
	full, first, last := s.cell(row, colEmployee), s.cell(row, colFirstName), s.cell(row, colLastName)
	holds := func(half cell) bool { return strings.Contains(spell.Fold(full.text), spell.Fold(half.text)) }
	switch {
	case !s.table.Has(colEmployee):
		first.text += " " + last.text
		return first
	case !holds(first) && last.text == "":
		full.text = first.text + " " + full.text
	case !holds(last) && first.text == "":
		full.text += " " + last.text
	}
	return full
}

func (r *reader) readEmployees(s *source) {
	r.checkColumns(s, employeeColumns)
	listed, before := map[int]cell{}, len(r.store.Employees)
	for _, row := range s.rows(colEmployee) {
		name := r.alias(s.nameIn(row))
		id, known := r.findListed(&r.people, name, listed)
		if !known {
			added, ok := r.addPerson(name, false, func(id int) bool { _, here := listed[id]; return id < before && !here })
			if id = int(added); !ok && len(r.store.Employees) >= roster.MaxEmployees {
				return
			} else if !ok {
				continue
			}
		}
		listed[id] = name
		for _, column := range employeeColumns.Names() {
			if s.table.Has(column) {
				r.setDetail(s, &r.store.Employees[id], column, s.cell(row, column))
			}
		}
	}
	r.staffListed = true
}

// setDetail sets a column of Employees. An empty cell gives back the store's value.
func (r *reader) setDetail(s *source, e *roster.Employee, column string, c cell) {
	switch limit := roster.Limit(column); {
	case column == colDepartment:
		e.Department = r.department(c.text)
	case column == colPay:
		if e.HourlyPay = 0; s.given(c) {
			e.HourlyPay, _ = r.amount(c, column)
		}
	case column == colShiftStarts:
		if e.Overrides.ShiftStarts = nil; s.given(c) {
			e.Overrides.ShiftStarts, _ = r.ranges(s, c, column)
		}
	case slices.Contains(roster.AllLimits(), limit):
		noTarget := limit == roster.UsualWeeklyHours && strings.EqualFold(c.text, "none")
		if delete(e.Overrides.Values, limit); !s.given(c) && !noTarget {
			return
		}
		if value, ok := r.limit(s, c, limit); ok {
			if e.Overrides.Values == nil {
				e.Overrides.Values = map[roster.Limit]int{}
			}
			e.Overrides.Values[limit] = value
		}
	}
}

// skillIndex holds the skills that the columns of Skills are matched to.
func (r *reader) skillIndex() *names.Index { return indexOf(r.store.SkillNames()) }

func (r *reader) readSkills(s *source) {
	r.store.UsesSkills = true
	skills := r.skillHeadings(s)
	rows, listed, seen := s.rows(colEmployee), map[roster.EmployeeID]bool{}, map[roster.EmployeeID]cell{}
	for _, row := range rows {
		if id, known := r.findPerson(s.nameIn(row)); known {
			listed[id] = true
		}
	}
	for _, row := range rows {
		name := s.nameIn(row)
		id, ok := r.person(name, listed)
		if !ok {
			continue
		}
		if earlier, twice := seen[id]; twice {
			r.fail(name.Place, "%s is also listed in cell %s: join the two rows", name.quoted(), earlier.Cell())
		}
		listed[id], seen[id] = true, name
		e := &r.store.Employees[id]
		if e.Skills == nil {
			e.Skills = map[string]roster.Level{}
		}
		for _, column := range s.table.Others {
			if skill := skills[column]; skill != "" {
				if e.Skills[skill] = r.level(s, s.cellAt(row, column)); e.Skills[skill] == roster.Unqualified {
					delete(e.Skills, skill)
				}
			}
		}
	}
}

// skillHeadings returns the skill of each column that is one.
func (r *reader) skillHeadings(s *source) map[int]string {
	const aside = spell.Number | spell.Contact | spell.Notes | spell.Total | spell.Department
	known, all := r.skillIndex(), r.store.SkillNames()
	skills, headed := map[int]string{}, map[string]bool{}
	var unknown []cell
	for _, column := range s.table.Others {
		heading := s.cellAt(s.table.Header, column)
		id, required := known.Find(heading.text)
		whole, _ := spell.Headings(heading.text)
		switch {
		case required:
			skills[column] = all[id]
		case whole&aside != 0:
			continue
		default:
			skills[column], unknown = r.skillNamed(heading.text), append(unknown, heading)
		}
		if headed[skills[column]] {
			r.fail(heading.Place, "the skill %s has two columns: delete or rename one", heading.quoted())
		}
		headed[skills[column]] = true
	}
	for _, heading := range unknown {
		if near, ok := known.Nearest(heading.text, func(id int) bool { return !headed[all[id]] }); ok {
			r.warn(heading.Place, "no activity requires the skill %s (did you mean %s?)", heading.quoted(), sheet.Quote(near))
		}
	}
	return skills
}

func (r *reader) level(s *source, c cell) roster.Level {
	if value, _, ok := spell.Amount(c.text); ok && slices.Contains([]float64{0, 1, 2, 3}, value) {
		return roster.Level(value)
	}
	switch s.words.Cell(c.text, roster.Range{}).Kind {
	case spell.Yes, spell.Cross:
		return roster.OwnJob
	case spell.Blank, spell.No:
	default:
		r.fail(c.Place, "%s is not a skill level: write 1 (their own job), 2 (fine) or 3 (if need be), or leave it empty", c.quoted())
	}
	return roster.Unqualified
}

// warnOfUnheldSkills names the demand that nobody could ever meet for want of a skill.
func (r *reader) warnOfUnheldSkills() {
	sheets := r.ofKind(skillsSheet)
	if len(sheets) == 0 {
		return
	}
	for id, a := range r.store.Activities {
		wanted := slices.ContainsFunc(r.store.Demand, func(row roster.Demand) bool { return int(row.Activity) == id })
		for _, skill := range a.Requires {
			if wanted && !slices.ContainsFunc(r.store.Employees, func(e roster.Employee) bool { return e.Skills[skill] != roster.Unqualified }) {
				r.warn(sheets[len(sheets)-1].place(), "nobody has the skill %s, which %s requires: give someone a level in its column", sheet.Quote(skill), sheet.Quote(a.Name))
			}
		}
	}
}
