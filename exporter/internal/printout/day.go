package printout

import (
	"cmp"
	"slices"

	"github.com/roster-tui/roster-tui/exporter/internal/sheet"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// timeline is a day sheet being made: a few columns of text, then one for each slot.
type timeline struct {
	*Printout
	*sheet.Sheet
	day        int
	first, end roster.Slot
	slotWidth  float64
}

// Day returns a day's timeline: who does what when, then how many are needed and staffed.
func (p *Printout) Day(day int) *sheet.Sheet {
	const pageWidth, narrowest, widest = 148, 1.3, 8
	window := p.window(day)
	t := &timeline{Printout: p, day: day, first: p.store.SlotAt(window.From), end: p.store.SlotAt(window.To)}
	nameWidth, slots := max(p.nameWidth(), 22), int(t.end-t.first)
	t.slotWidth = max(narrowest, min((pageWidth-nameWidth-18)/float64(slots), widest))
	title := p.store.Date(day).Format("Monday 2 January 2006")
	if p.store.Name != "" {
		title = p.store.Name + ", " + title
	}
	t.Sheet = p.newSheet(p.store.DayName(day), title, slices.Concat([]float64{nameWidth}, p.shiftWidths(), slices.Repeat([]float64{t.slotWidth}, slots)))
	t.Landscape, t.KeyColumns = true, 1
	t.addAxis()
	t.addPeople()
	t.addCounts()
	return t.Sheet
}

// window returns the whole hours that hold a day's shifts and demand.
func (p *Printout) window(day int) roster.Range {
	var used roster.Ranges
	for _, row := range p.store.Demand {
		if row.Day == day {
			used = append(used, row.Window.Shifted(roster.Midnight(day)))
		}
	}
	for _, schedule := range p.roster.Schedules {
		used = append(used, schedule.Shift(day).Blocks()...)
	}
	used = slices.DeleteFunc(used, func(r roster.Range) bool { return r.Length() <= 0 }).Merged()
	if len(used) == 0 {
		return roster.Range{From: 8 * roster.Hour, To: 20 * roster.Hour}.Shifted(roster.Midnight(day))
	}
	return roster.Range{From: used[0].From / roster.Hour * roster.Hour, To: (used[len(used)-1].To + roster.Hour - 1) / roster.Hour * roster.Hour}
}

func (t *timeline) addAxis() {
	cells := []sheet.Cell{{}, sheet.Text("from"), sheet.Text("to"), sheet.Text("hours")}
	for i := range cells {
		cells[i] = cells[i].In(headerStyle)
		cells[i].Style.Size = 8
	}
	style, perHour := headerStyle, t.store.SlotAt(roster.Hour)
	style.Align, style.Left, style.Size = sheet.Left, sheet.Solid, 9
	for slot := t.first; slot < t.end; slot += perHour {
		hour := sheet.Time(t.store.SlotStart(slot), t.clock)
		if t.clock == roster.Clock12 {
			hour = hour.As("h AM/PM")
		}
		cells = append(cells, hour.In(style).Across(int(perHour)))
	}
	t.AddTall(15, cells...)
}

// ground is the empty timeline, with a line at each hour.
func (t *timeline) ground(slot roster.Slot) sheet.Style {
	style := sheet.Style{Size: 8, Align: sheet.Centre, Shrink: true, Bottom: sheet.Faint}
	if t.store.SlotStart(slot)%roster.Hour == 0 {
		style.Left = sheet.Faint
	}
	return style
}

// addPeople lists those at work by department, in the order in which they come in.
func (t *timeline) addPeople() {
	type line struct {
		id    roster.EmployeeID
		doing []mark
		from  int
	}
	before := len(t.Rows)
	for _, g := range t.groups {
		var lines []line
		for _, id := range g.people {
			doing := t.marks(id)
			if from := slices.IndexFunc(doing, func(m mark) bool { return m.kind != free }); from >= 0 {
				lines = append(lines, line{id, doing, from})
			}
		}
		slices.SortStableFunc(lines, func(a, b line) int { return cmp.Compare(a.from, b.from) })
		if len(lines) > 0 {
			t.addBand(t.Sheet, g.name)
		}
		for _, l := range lines {
			t.addPerson(l.id, l.doing)
		}
	}
	if len(t.Rows) == before {
		t.Add(sheet.Text("Nobody works on this day.").In(sheet.Style{Italic: true}).Across(len(t.Widths)))
	}
}

// mark is what a person does in one slot.
type mark struct {
	kind     markKind
	activity roster.ActivityID
	otherDay bool // part of a shift that belongs to the day before or after
}

type markKind int

const (
	free markKind = iota
	onBreak
	atWork
)

func (t *timeline) marks(id roster.EmployeeID) []mark {
	marks := make([]mark, t.end-t.first)
	paint := func(r roster.Range, m mark) {
		for slot := max(t.first, t.store.SlotAt(r.From)); slot < t.end && t.store.SlotStart(slot) < r.To; slot++ {
			marks[slot-t.first] = m
		}
	}
	all := roster.Schedule{Stints: slices.Concat(t.store.Employees[id].History, t.roster.Schedules[id].Stints)}
	for day := t.day - 1; day <= t.day+1; day++ {
		for _, pause := range all.Shift(day).Breaks() {
			paint(pause, mark{kind: onBreak})
		}
	}
	for _, stint := range all.Stints {
		paint(stint.Range, mark{atWork, stint.Activity, stint.Day != t.day})
	}
	return marks
}

func (t *timeline) addPerson(id roster.EmployeeID, marks []mark) {
	cells := make([]sheet.Cell, 1+shiftColumns, len(t.Widths))
	if shift := t.roster.Schedules[id].Shift(t.day); !shift.IsOff() {
		cells[1], cells[2] = sheet.Time(shift.Span().From, t.clock), sheet.Time(shift.Span().To, t.clock)
		cells[3] = sheet.Duration(max(0, shift.Worked()))
	}
	for i := range cells {
		cells[i] = cells[i].In(figureStyle)
		cells[i].Style.Size = 9
	}
	cells[0] = sheet.Text(t.name(id)).In(nameStyle)
	for i := 0; i < len(marks); {
		length := 1
		for marks[i].kind != free && i+length < len(marks) && marks[i+length] == marks[i] {
			length++
		}
		cells = append(cells, t.bar(marks[i], t.first+roster.Slot(i), length))
		i += length
	}
	t.AddTall(cells[0].Height(t.Widths[0]), cells...)
}

func (t *timeline) bar(m mark, slot roster.Slot, length int) sheet.Cell {
	style := t.ground(slot)
	if m.kind == free {
		return sheet.Cell{}.In(style)
	}
	label, short := "break", "b"
	style.Italic = true
	if m.kind == atWork {
		label, short, style.Fill = t.store.ActivityName(m.activity), "", t.colours[""]
		if m.activity >= 0 {
			short = t.codes[m.activity]
			if !m.otherDay {
				style.Italic, style.Fill = false, t.colours[t.store.Activities[m.activity].Department]
			}
		}
		style.Left, style.Right, style.Top, style.Bottom = sheet.Solid, sheet.Solid, sheet.Solid, sheet.Solid
	} else {
		style.Left, style.Right = sheet.Solid, sheet.Solid
	}
	const shrinksTo = 0.85 // of its size, and is still easily read
	if style.Width(label)*shrinksTo > float64(length)*t.slotWidth {
		label = short
	}
	return sheet.Text(label).In(style).Across(length)
}
