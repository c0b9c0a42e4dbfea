package exporter

import (
	"bytes"
	"encoding/csv"
	"regexp"
	"strconv"
	"time"

	"github.com/roster-tui/roster-tui/exporter/internal/safefile"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// WritePayroll writes a CSV file with one row for each shift.
func WritePayroll(path string, week roster.Week) error {
	if err := week.Validate(); err != nil {
		return err
	}
	store := week.Store
	rows := [][]string{{"Employee", "Department", "Date", "Start", "End date", "End", "Break minutes", "Hours", "Activities"}}
	for id, employee := range store.Employees {
		for _, shift := range week.Roster.Schedules[id].Shifts() {
			span := shift.Span()
			start, end := wallTime(store, span.From), wallTime(store, span.To)
			rows = append(rows, []string{
				asText(employee.Name), asText(employee.Department),
				start.Format(time.DateOnly), start.Format("15:04"), end.Format(time.DateOnly), end.Format("15:04"),
				strconv.Itoa(int(span.Length() - shift.Worked())), strconv.FormatFloat(shift.Worked().Hours(), 'f', 2, 64),
				asText(store.ActivitiesOf(shift)),
			})
		}
	}
	data := bytes.NewBufferString("\ufeff") // without this mark Excel garbles accents
	writer := csv.NewWriter(data)
	writer.UseCRLF = true
	if err := writer.WriteAll(rows); err != nil {
		return err
	}
	return safefile.Write(path, data.Bytes())
}

// formulaStart also matches after a semicolon, where Excel starts a new cell in much of Europe.
var formulaStart = regexp.MustCompile(`(^|;)([\s\pZ"]*[=+\-@＝＋－＠])`)

// asText keeps a spreadsheet from running a name as a formula.
func asText(text string) string { return formulaStart.ReplaceAllString(text, "$1'$2") }

// wallTime returns a moment as the store's clock shows it. Its zone means nothing.
func wallTime(store *roster.Store, moment roster.Minutes) time.Time {
	return store.WeekStart.Add(time.Duration(moment) * time.Minute)
}
