package edit

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/roster-tui/roster-tui/solver/roster"
)

const timePattern = `(\d{1,2})(?:[:.h]?(\d\d))?(?:\s?([ap])m|([ap]))?`

var typedRange = regexp.MustCompile(`(?i)(?:^|\s)` + timePattern + `\s*(?:-|–|to)\s*` + timePattern + `(?:\s|$)`)

// Typed is a line such as "9-17 till", taken apart.
type Typed struct {
	Times roster.Range // of day; empty if the line has none
	Rest  string
}

// ParseTyped finds start and end times in a line: 9-17, 9:30-17, 0930-1700, 9am-5pm, 22-6.
// Where an hour could be morning or afternoon, as in 1-5, the day's opening hours decide.
func ParseTyped(store *roster.Store, day int, line string) (Typed, error) {
	match := typedRange.FindStringSubmatch(line)
	if match == nil {
		return Typed{Rest: strings.TrimSpace(line)}, nil
	}
	typed := Typed{Rest: strings.TrimSpace(strings.Replace(line, match[0], " ", 1))}
	var options roster.Ranges
	for _, from := range readings(match[1:5]) {
		shortest := 2 * roster.Day
		for _, to := range readings(match[5:9]) {
			shortest = min(shortest, (to-from+2*roster.Day-1)%roster.Day+1)
		}
		if from < roster.Day && shortest < roster.Day {
			options = append(options, roster.Range{From: from, To: from + shortest})
		}
	}
	if len(options) == 0 {
		return typed, fmt.Errorf("%s is no shift: type its start and end, such as 9-17 or 9:30am-5pm", strings.TrimSpace(match[0]))
	}
	best := likeliest(options, store.Hours[store.Date(day).Weekday()])
	if best.From%store.SlotLength != 0 || best.To%store.SlotLength != 0 {
		return typed, fmt.Errorf("times go in steps of %d minutes here", int(store.SlotLength))
	}
	typed.Times = best
	return typed, nil
}

// likeliest returns the first range with the least time outside the opening hours, or beyond a long shift.
func likeliest(options, open roster.Ranges) roster.Range {
	const longShift = 14 * roster.Hour
	doubt := func(r roster.Range) roster.Minutes {
		closed := r.Length()
		for _, hours := range open.Merged() {
			closed -= max(0, min(r.To, hours.To)-max(r.From, hours.From))
		}
		return closed + max(0, r.Length()-longShift)
	}
	best := options[0]
	for _, option := range options {
		if doubt(option) < doubt(best) {
			best = option
		}
	}
	return best
}

// readings returns the times of day that an hour, its minutes and a mark for am or pm may mean.
func readings(parts []string) []roster.Minutes {
	hour, _ := strconv.Atoi(parts[0])
	minute, _ := strconv.Atoi(parts[1])
	at := func(hour int) roster.Minutes { return roster.Minutes(hour)*roster.Hour + roster.Minutes(minute) }
	switch half := strings.ToLower(parts[2] + parts[3]); {
	case minute > 59 || hour > 36 || half != "" && hour > 12:
		return nil
	case half == "a":
		return []roster.Minutes{at(hour % 12)}
	case half == "p":
		return []roster.Minutes{at(hour%12 + 12)}
	case hour > 12 || parts[0][0] == '0':
		return []roster.Minutes{at(hour)}
	}
	return []roster.Minutes{at(hour), at((hour + 12) % 24)}
}
