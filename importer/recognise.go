package importer

import (
	"slices"
	"strings"

	"github.com/roster-tui/roster-tui/importer/internal/layout"
	"github.com/roster-tui/roster-tui/importer/internal/sheet"
	"github.com/roster-tui/roster-tui/importer/internal/spell"
	"github.com/roster-tui/roster-tui/importer/internal/table"
)

// sheetKind is one of the sheets of the clean layout, by its name there.
type sheetKind string

const (
	unknownSheet      sheetKind = ""
	settingsSheet     sheetKind = "Settings"
	employeesSheet    sheetKind = "Employees"
	activitiesSheet   sheetKind = "Activities"
	skillsSheet       sheetKind = "Skills"
	availabilitySheet sheetKind = "Availability"
	preferencesSheet  sheetKind = "Preferences"
	demandSheet       sheetKind = "Demand"
	assignmentsSheet  sheetKind = "Assignments"
	proseSheet        sheetKind = "Read me"
)

// sheetNames is searched in order, so that "Staff availability" is availability.
var sheetNames = []struct {
	kind  sheetKind
	names string
}{
	{availabilitySheet, "availability availabilities avail verfugbarkeit verfugbarkeiten disponibilite disponibilites disponibilidad disponibilita"},
	{preferencesSheet, "preferences preference wishes wunsche souhaits preferencias preferenze"},
	{skillsSheet, "skills skill qualifications competencies training"},
	{demandSheet, "demand demands needs requirements staffing workload bedarf besoins demanda fabbisogno"},
	{assignmentsSheet, "assignments assignment history pins"},
	{settingsSheet, "settings setting config configuration parameters options setup rules einstellungen"},
	{activitiesSheet, "activities activity jobs tasks roles positions"},
	{employeesSheet, "employees employee staff people team personnel workers contracts mitarbeiter"},
	{proseSheet, "readme notes help instructions lists legend key about example"},
}

// kindNamed tells a sheet's kind from its whole name, or from any word of it.
func kindNamed(title string, whole bool) sheetKind {
	words := spell.Words(title)
	for _, entry := range sheetNames {
		known := strings.Fields(entry.names)
		if slices.Contains(known, strings.Join(words, "")) ||
			!whole && entry.kind != proseSheet && slices.ContainsFunc(words, func(word string) bool { return slices.Contains(known, word) }) {
			return entry.kind
		}
	}
	return unknownSheet
}

// holdsInput leaves out instructions, and the report sheets of an exported week.
func holdsInput(name string, all []string) bool {
	has := func(wanted string) bool {
		return slices.ContainsFunc(all, func(other string) bool { return strings.EqualFold(strings.TrimSpace(other), wanted) })
	}
	kind := kindNamed(name, true)
	if has(string(assignmentsSheet)) && (has("Coverage") || has("Problems") || has("Week") || has("Summary")) {
		if whole, _ := spell.Headings(name); kind == unknownSheet && (whole&(spell.Week|spell.Total) != 0 || isReportName(name)) {
			return false
		}
	}
	return kind != proseSheet || len(all) == 1
}

func isReportName(name string) bool {
	return slices.Contains([]string{"problems", "summary", "week overview", "changes"}, strings.ToLower(name)) || spell.NewReader(nil).Label(name).HasDay()
}

// exactly reports whether the sheet has the very name of a kind, so that it must be one.
func (s *source) exactly(kind sheetKind) bool {
	return kind != unknownSheet && table.Key(s.title) == table.Key(string(kind))
}

// recognise gives a kind to each sheet that has none yet and passes a test.
func (r *reader) recognise(test func(*source) sheetKind) {
	for _, s := range r.sources {
		if s.kind == unknownSheet && (!s.Hidden || s.exactly(s.named)) {
			s.kind = test(s)
		}
	}
}

// try keeps the sheet's table if it has the columns.
func (s *source) try(columns *table.Matcher, required ...string) bool {
	s.table = columns.Find(s.Sheet)
	return s.table.Has(required...)
}

// mayBe reports whether the sheet's name leaves room for it to be of a kind.
func (s *source) mayBe(kind sheetKind) bool { return s.named == kind || !s.exactly(s.named) }

// isListOfNames recognises the sheets that others refer to.
func (r *reader) isListOfNames(s *source) sheetKind {
	switch {
	case s.mayBe(settingsSheet) && isSettings(s):
		return settingsSheet
	case s.mayBe(activitiesSheet) && (s.named == activitiesSheet || !s.try(employeeColumns, colEmployee)) && s.try(activityColumns, colActivity) &&
		(s.named == activitiesSheet || len(s.table.Columns) > 2 || s.table.Has(colPriority) || s.table.Has(colRequires)) && !r.hasTimes(s):
		return activitiesSheet
	case s.mayBe(employeesSheet) && s.try(employeeColumns) && s.hasNames() &&
		(s.named == employeesSheet || s.named == unknownSheet && s.hasContracts()) && !r.hasTimes(s):
		return employeesSheet
	}
	return unknownSheet
}

func (s *source) hasNames() bool { return s.table.Has(colEmployee) || s.table.Has(colFirstName) }

func (s *source) hasContracts() bool {
	for name := range s.table.Columns {
		if !slices.Contains([]string{colEmployee, colFirstName, colLastName, colDepartment}, name) {
			return true
		}
	}
	return s.table.Has(colDepartment) && len(s.table.Others) == 0
}

// hasTimes reports whether a sheet that lists names also says when: then it is no mere list.
func (r *reader) hasTimes(s *source) bool {
	if !s.exactly(s.named) && slices.ContainsFunc(s.table.Others, func(column int) bool {
		return s.words.Label(s.cellAt(s.table.Header, column).text).Whole&spell.DayOrDate != 0
	}) {
		return true
	}
	if len(s.table.Others) == 0 {
		return false
	}
	found := layout.Find(r.search(s, false))
	return found != nil && (found.DayColumns > 0 || found.OneDay || slices.ContainsFunc(found.Entries, func(e layout.Entry) bool {
		return len(e.Days) > 0 && !e.Negated && (e.Value.Kind == spell.Timed || e.Value.Kind == spell.Yes && !s.exactly(s.named))
	}))
}

// isTableOfTimes recognises the sheets that refer to people, activities and days.
func (r *reader) isTableOfTimes(s *source) sheetKind {
	switch {
	case s.mayBe(assignmentsSheet) && r.isAssignments(s):
		return assignmentsSheet
	case s.mayBe(demandSheet) && isDemandList(s):
		return demandSheet
	case s.mayBe(skillsSheet) && s.try(skillColumns) && s.hasNames() && (s.named == skillsSheet && !r.hasTimes(s) || r.namesSkills(s)):
		return skillsSheet
	case s.mayBe(demandSheet) && s.named != availabilitySheet && r.isDemandMatrix(s):
		return demandSheet
	case !s.mayBe(availabilitySheet) && s.named != preferencesSheet && s.named != employeesSheet:
		return unknownSheet
	}
	if s.found = layout.Find(r.search(s, false)); s.found == nil {
		return unknownSheet
	}
	if s.named == preferencesSheet && (r.staffListed || len(r.sources) > 1) { // alone, it is all that the store has
		return preferencesSheet
	}
	return availabilitySheet
}

// isAssignments tells shifts from a list of availability that also gives each person's role.
func (r *reader) isAssignments(s *source) bool {
	if s.named == availabilitySheet || !s.try(assignmentColumns, colEmployee, colDate, colStart, colEnd, colActivity) {
		return false
	}
	return s.named == assignmentsSheet || s.table.Has(colPinned) || s.isHeaded(colActivity) || s.isRota() && r.activities.Len() > 0
}

func isDemandList(s *source) bool {
	if !s.try(demandColumns, colActivity) || !s.table.Has(colFrom, colTo) && !s.table.Has(colTimes) {
		return false
	}
	return s.table.Has(colPeople) || s.table.Has(colHours) && (s.named == demandSheet || s.table.Has(colDay) && len(s.table.Others) == 0)
}

// isHeaded reports whether a column has its own name for a heading, not a synonym.
func (s *source) isHeaded(column string) bool {
	return table.Key(s.cell(s.table.Header, column).text) == table.Key(column)
}

func (r *reader) search(s *source, demand bool) layout.Search {
	index := &r.people
	if demand {
		index = &r.activities
	}
	return layout.Search{Sheet: s.Sheet, Title: s.title, Words: s.words, Calendar: r.calendar(s), Demand: demand, Known: func(name string) bool {
		_, known := index.Exact(name)
		return known
	}}
}

func (s *source) isRota() bool {
	return s.named != availabilitySheet && slices.ContainsFunc(spell.Words(s.title), func(word string) bool {
		return slices.Contains([]string{"rota", "roster", "schedule", "shifts", "draft", "dienstplan", "planning", "turni", "cuadrante"}, word)
	})
}

func (r *reader) namesSkills(s *source) bool {
	skills := r.skillIndex()
	known := 0
	for _, column := range s.table.Others {
		if _, ok := skills.Find(s.cellAt(s.table.Header, column).text); ok {
			known++
		}
	}
	return 2*known > len(s.table.Others)
}

// neededColumns says, for the error about a sheet that has a kind's name but not its columns, what they are.
var neededColumns = map[sheetKind]string{
	settingsSheet:     "the columns Setting and Value",
	employeesSheet:    "a column headed Employee",
	activitiesSheet:   "a column headed Activity",
	skillsSheet:       "a column headed Employee, then one for each skill",
	availabilitySheet: "a column headed Employee, then one for each day",
	preferencesSheet:  "a column headed Employee, then one for each day",
	demandSheet:       "the columns Day, Activity, From, To, and People or Hours",
	assignmentsSheet:  "the columns Employee, Date, Start, End and Activity",
}

// reportUnread names each sheet and file that gave nothing.
func (r *reader) reportUnread(paths []string) {
	r.dropOtherTables()
	for file, path := range paths {
		sheets := slices.DeleteFunc(slices.Clone(r.sources), func(s *source) bool { return s.file != file })
		understood := slices.ContainsFunc(sheets, func(s *source) bool { return s.kind != unknownSheet })
		for _, s := range sheets {
			switch needs := neededColumns[s.named]; {
			case s.kind != unknownSheet:
			case needs != "" && s.exactly(s.named) && (!understood || !onlyHeader(s.Sheet) && !namesWithoutWishes(s)):
				r.fail(s.placeOf(sheet.At{Row: firstFilled(s.Sheet)}), "no %s table was found here: it needs %s, and rows below", s.named, needs)
			case s.Hidden && understood:
				r.warn(s.place(), "the sheet is hidden, so it was not read: unhide it if it matters")
			case understood && !onlyHeader(s.Sheet):
				r.warn(s.place(), "the sheet was not read, as it holds no table that a roster needs. If it should, name it as in the template")
			}
		}
		if !understood && !slices.ContainsFunc(r.errors, func(n Notice) bool { return n.File == path }) {
			r.fail(Place{File: path}, "no table of people and days was found. It needs names, and days as headings or in a column, as in: Name, Monday, Tuesday")
		}
	}
}

func firstFilled(s *sheet.Sheet) int {
	return max(0, slices.IndexFunc(s.Rows, func(row []string) bool { return len(row) > 0 }))
}

func onlyHeader(s *sheet.Sheet) bool { return firstFilled(s) == len(s.Rows)-1 }

func namesWithoutWishes(s *source) bool {
	return s.named == preferencesSheet && len(s.Rows[firstFilled(s.Sheet)]) > 1 &&
		!slices.ContainsFunc(s.Rows[firstFilled(s.Sheet)+1:], func(row []string) bool { return len(row) > 1 })
}

// dropOtherTables keeps a workbook's rota from overriding its availability, which it looks just like.
func (r *reader) dropOtherTables() {
	tables := r.ofKind(availabilitySheet)
	for _, s := range tables {
		better := slices.IndexFunc(tables, func(other *source) bool {
			return other.file == s.file && (other.exactly(availabilitySheet) && s.named != availabilitySheet || s.isRota() && !other.isRota())
		})
		if _, within := spell.Headings(s.title); better >= 0 && !s.found.OneDay && within&spell.Absence == 0 {
			s.kind = proseSheet
			r.warn(s.place(), "the sheet was not read, because sheet %s gives the availability. To read both, put Availability in its name", tables[better].Name)
		}
	}
}
