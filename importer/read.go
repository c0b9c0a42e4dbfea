package importer

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/xuri/excelize/v2"
)

type record map[string]string

// Read reads files in the clean layout.
func Read(paths []string, options Options) (*Result, error) {
	book := map[string][]record{}
	for _, path := range paths {
		if err := readRecords(path, book); err != nil {
			return nil, Errors{{Place: Place{File: path}, Message: err.Error()}}
		}
	}
	s := roster.NewStore()
	if options.Base != nil {
		s = options.Base.Store.Clone()
	}
	readSettings(s, book["Settings"])
	readStaff(s, book)
	week := roster.Week{Store: s, Roster: roster.NewRoster(s)}
	if options.Base != nil && len(book["Assignments"]) == 0 {
		copy(week.Roster.Schedules, options.Base.Roster.Schedules)
	}
	for _, row := range book["Assignments"] {
		id, day := person(s, row["Employee"]), dayOf(s, row["Date"])
		if id >= len(week.Roster.Schedules) {
			return nil, fmt.Errorf("%q is not an employee", row["Employee"])
		}
		activity, listed := s.ActivityNamed(row["Activity"])
		stint := roster.Stint{Day: day, Range: roster.Range{From: clock(row["Start"]), To: clock(row["End"])}.Shifted(roster.Midnight(day)), Activity: activity}
		schedule := &week.Roster.Schedules[id]
		switch {
		case day < 0 && row["Activity"] != "OFF":
			if !listed {
				stint.Activity = roster.OtherWork
			}
			s.Employees[id].History = append(s.Employees[id].History, stint)
		case day >= 0 && listed:
			schedule.Stints = append(schedule.Stints, stint)
		}
		if day >= 0 && (row["Pinned"] == "yes" || row["Activity"] == "OFF") {
			schedule.Pins = append(schedule.Pins, roster.Pin(stint))
		}
	}
	return &Result{Week: week}, week.Validate()
}

func readRecords(path string, book map[string][]record) error {
	f, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	if err != nil {
		return err
	}
	defer f.Close()
	for _, name := range f.GetSheetList() {
		rows, err := f.GetRows(name, excelize.Options{RawCellValue: true})
		if err != nil {
			return err
		}
		if name == "Assignments" {
			book[name] = nil
		}
		for i := 1; i < len(rows); i++ {
			row := record{}
			for c, text := range rows[i] {
				if text != "" && c < len(rows[0]) {
					row[rows[0][c]] = text
				}
			}
			if len(row) > 0 {
				book[name] = append(book[name], row)
			}
		}
	}
	return nil
}

func number(text string) float64 { v, _ := strconv.ParseFloat(text, 64); return v }

func clock(text string) roster.Minutes {
	if h, m, ok := strings.Cut(strings.TrimSpace(text), ":"); ok {
		return roster.Minutes(number(h)*60 + number(m))
	}
	return roster.Minutes(math.Round(number(text) * 1440))
}

func ranges(text string) (rs roster.Ranges) {
	if text == "all day" {
		return roster.Ranges{{To: roster.Day}}
	}
	for part := range strings.SplitSeq(text, ",") {
		if a, b, ok := strings.Cut(part, "-"); ok {
			rs = append(rs, roster.Range{From: clock(a), To: clock(b)})
		}
	}
	return rs
}

func date(text string) time.Time {
	if t, err := time.Parse(time.DateOnly, text); err == nil {
		return t
	}
	return time.Date(1899, 12, 30+int(number(text)), 0, 0, 0, 0, time.UTC)
}

func dayOf(s *roster.Store, text string) int {
	for day := range 7 {
		if s.Date(day).Weekday().String() == text {
			return day
		}
	}
	return int(date(text).Sub(s.WeekStart).Hours() / 24)
}

func limitsOf(row record, set func(roster.Limit, int)) {
	for _, limit := range roster.AllLimits() {
		if text, ok := row[string(limit)]; ok && text != "none" {
			v := number(text)
			if limit.Unit() == roster.InHours {
				v *= 60
			}
			set(limit, int(math.Round(v)))
		}
	}
}

func readSettings(s *roster.Store, rows []record) {
	all := record{}
	for _, row := range rows {
		if row["Value"] != "" {
			all[row["Setting"]] = row["Value"]
		}
	}
	limitsOf(all, s.Limits.Set)
	c := &s.Costs
	costs := map[string]*float64{"Work cost": &c.Work, "Overtime cost": &c.Overtime, "Shortfall cost": &c.Shortfall, "Overstaffing cost": &c.Overstaffing, "Preference cost": &c.Preference, "Balance cost": &c.Balance}
	for key, text := range all {
		switch key {
		case "Store":
			s.Name = text
		case "Week start":
			s.WeekStart = date(text)
		case "Days":
			s.Days = int(number(text))
		case "Slot minutes":
			s.SlotLength = roster.Minutes(number(text))
		case "Shift starts":
			s.Limits.ShiftStarts = ranges(text)
		}
		if cost := costs[key]; cost != nil {
			*cost = number(text)
		}
	}
	for d := range s.Hours {
		for _, key := range []string{"Hours", time.Weekday(d).String() + " hours"} {
			if text, ok := all[key]; ok {
				s.Hours[d] = ranges(text)
			}
		}
	}
}

func person(s *roster.Store, name string) int {
	if id := slices.IndexFunc(s.Employees, func(e roster.Employee) bool { return e.Name == name }); id >= 0 {
		return id
	}
	s.Employees = append(s.Employees, roster.Employee{Name: name, Skills: map[string]roster.Level{}, Overrides: roster.Overrides{Values: map[roster.Limit]int{}}})
	return len(s.Employees) - 1
}

func readStaff(s *roster.Store, book map[string][]record) {
	or := func(row record, key, otherwise string) string {
		if text, ok := row[key]; ok {
			return text
		}
		return otherwise
	}
	for _, row := range book["Activities"] {
		a := roster.Activity{Name: row["Activity"], Department: or(row, "Department", row["Activity"]), Priority: number(or(row, "Priority", "1")), MinStint: roster.Minutes(number(row["Min minutes"])), Closing: row["Closing activity"]}
		for skill := range strings.SplitSeq(or(row, "Requires", a.Name), ",") {
			if skill != "none" {
				a.Requires = append(a.Requires, strings.TrimSpace(skill))
			}
		}
		s.Activities = append(s.Activities, a)
	}
	for _, kind := range []string{"Employees", "Skills", "Availability", "Preferences"} {
		for _, row := range book[kind] {
			id := person(s, row["Employee"])
			e := &s.Employees[id]
			delete(row, "Employee")
			if kind == "Employees" {
				e.Department, e.HourlyPay, e.Overrides.ShiftStarts = row["Department"], number(row["Hourly pay"]), ranges(row["Shift starts"])
				limitsOf(row, func(l roster.Limit, v int) { e.Overrides.Values[l] = v })
				continue
			}
			e.Availability.Given = e.Availability.Given || kind == "Availability"
			for key, text := range row {
				if kind == "Skills" {
					s.UsesSkills, e.Skills[key] = true, roster.Level(number(text))
				} else if day := dayOf(s, key); day < 0 || day >= roster.MaxDays {
					continue
				} else if kind == "Availability" {
					e.Availability.Days[day] = ranges(text)
				} else {
					e.Wishes[day] = roster.Wish{Given: true, Times: ranges(text)}
				}
			}
		}
	}
	for _, row := range book["Demand"] {
		activity, _ := s.ActivityNamed(row["Activity"])
		s.Demand = append(s.Demand, roster.Demand{Activity: activity, Day: dayOf(s, row["Day"]), Window: roster.Range{From: clock(row["From"]), To: clock(row["To"])},
			Flexible: row["Hours"] != "", Work: roster.Minutes(math.Round(number(row["Hours"]) * 60)), People: int(number(row["People"])), Capped: row["Max people"] != "", MaxPeople: int(number(row["Max people"]))})
	}
}
