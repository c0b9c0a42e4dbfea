package form_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rostertest"
	"github.com/roster-tui/roster-tui/tui/internal/form"
	"github.com/roster-tui/roster-tui/tui/internal/tuitest"
)

func TestFormKeepsAskingUntilEveryFieldIsRight(t *testing.T) {
	s := tuitest.Open(t, rostertest.Busy(2, 1))
	name, hours, contract, got := "Ada", roster.Minutes(0), 0, ""
	form.Show(s.Context, form.Form{
		Title: "New person",
		Fields: []*form.Field{
			form.Text("Name", &name),
			form.Parsed("Hours", "40", &hours, form.ParseHours).Hinted("in a usual week"),
			form.Choice("Contract", &contract, "Staff", "Student", "Minor"),
		},
		Submit: func() error {
			if name == "Ada" {
				return errors.New("there is an Ada already")
			}
			got = fmt.Sprint(name, " ", hours, " ", contract)
			return nil
		},
	})
	s.Press("tab").See("in a usual week").Type("lots").Press("tab", "m", "left", "enter").See(`"lots" is not a number of hours`)
	s.Type("7,5").Press("enter").See("there is an Ada already")
	s.Click(s.Find("› Hours")).Press("up", "end").Type(" 山田").Press("enter").Miss("New person")
	if want := "Ada 山田 7:30 1"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLongFormScrolls(t *testing.T) {
	s := tuitest.Open(t, rostertest.Busy(2, 1))
	long := form.Form{Title: "Long"}
	for i := range 40 {
		long.Fields = append(long.Fields, &form.Field{Label: fmt.Sprint("Field ", i)})
	}
	form.Show(s.Context, long)
	s.Press("shift+tab").See("› Field 39").Miss("Field 0").Press("esc").Miss("Field 39")
}

func reading[T any](parse func(string) (T, error)) func(string) string {
	return func(typed string) string {
		value, err := parse(typed)
		if err != nil {
			return "refused"
		}
		return fmt.Sprint(value)
	}
}

func TestParsing(t *testing.T) {
	number, count, hours, date := reading(form.ParseNumber), reading(form.ParseCount), reading(form.ParseHours), reading(form.ParseDate)
	fourth := time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC).String()
	for i, c := range [][2]string{
		{number("12,5"), "12.5"}, {number("1,500"), "refused"}, {number("NaN"), "refused"}, {number("-1"), "refused"}, {number("1e3"), "refused"},
		{count("3"), "3"}, {count("2.5"), "refused"}, {count(""), "refused"},
		{hours("7:30"), "7:30"}, {hours("7.5 h"), "7:30"}, {hours("7:75"), "refused"},
		{date("2027-01-04"), fourth}, {date("jan 4, 2027"), fourth}, {date("4/1/2027"), "refused"},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d: got %s, want %s", i, c[0], c[1])
		}
	}
}

func TestParseRanges(t *testing.T) {
	for typed, want := range map[string]string{
		"9-5": "09:00-17:00", "1-5": "13:00-17:00", "6-9": "06:00-09:00", "6-9pm": "18:00-21:00", "11-2pm": "11:00-14:00", "4-12": "04:00-12:00",
		"22-6": "22:00-30:00", "18-12": "18:00-24:00", "9pm to 12am": "21:00-24:00", "00:00-24:00": "00:00-24:00", "01:00-05:00": "01:00-05:00",
		"15.30-20; 0800-1200": "08:00-12:00, 15:30-20:00", "22:00-30:00": "22:00-30:00",
		"9-9": "09:00-21:00", "10-25": "10:00-25:00", "00:00-25:30": "00:00-25:30", "25:30-28": "25:30-28:00", "9 AM - 5 PM": "09:00-17:00",
		"9": "refused", "14-14": "refused", "9-17 till": "refused", "9-": "refused", "9:75-12": "refused", "13pm-15": "refused", "9-99": "refused", "40-2": "refused", "": "refused",
	} {
		if got := reading(form.ParseRanges)(typed); got != want {
			t.Errorf("%q: got %s, want %s", typed, got, want)
		}
	}
}

func TestWrittenTimesReadBackTheSame(t *testing.T) {
	for from := roster.Minutes(0); from < roster.Day; from += 30 {
		for to := from; to <= 2*roster.Day; to += 30 {
			want := roster.Ranges{{From: from, To: to}}.String()
			if got := reading(form.ParseTimes)(want); got != want {
				t.Errorf("%s reads as %s", want, got)
			}
		}
	}
}
