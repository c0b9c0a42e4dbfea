package daytime

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/roster-tui/roster-tui/solver/roster"
)

const timePattern = `(\d{1,2})(?:[:.h]?(\d\d))?(?:\s?([ap])m|([ap]))?`

var (
	oneTime = regexp.MustCompile(`(?i)^\s*` + timePattern + `\s*$`)
	inLine  = regexp.MustCompile(`(?i)(?:^|\s)` + timePattern + `\s*(?:-|–|to)\s*` + timePattern + `(?:\s|$)`)
)

// Time reads a single time, as written: 6 is in the morning.
func Time(typed string) (at roster.Minutes, ok bool) {
	if match := oneTime.FindStringSubmatch(typed); match != nil {
		if all := readings(match[1:]); len(all) > 0 {
			return all[0], true
		}
	}
	return 0, false
}

// Cut finds a start and an end in a line, such as 9-17, 0930-1700, 9am-5pm or
// 22-6, and returns the rest of the line. The range has no length if the two
// are the same moment, and is not ok if either cannot be. Where an hour could
// be morning or afternoon, as in 1-5, the opening hours decide.
func Cut(line string, open roster.Ranges) (r roster.Range, rest string, ok bool) {
	match := inLine.FindStringSubmatch(line)
	if match == nil {
		return r, strings.TrimSpace(line), false
	}
	rest = strings.TrimSpace(strings.Replace(line, match[0], " ", 1))
	starts, ends := readings(match[1:5]), readings(match[5:9])
	if match[2] != "" && len(starts) > 0 && slices.Equal(starts, ends) {
		return roster.Range{From: starts[0], To: starts[0]}, rest, true // as a single shift start is written
	}
	if hour, _ := strconv.Atoi(match[5]); hour > 12 && len(starts) > 1 {
		starts = starts[:1] // the end shows that this is a 24-hour clock
	}
	if len(starts) == 1 && starts[0] < roster.Hour && len(ends) > 1 {
		ends = ends[:1] // 00:00-12:30 is more than half an hour
	}
	for _, from := range starts {
		if option, can := until(from, ends); can && (!ok || doubt(option, open) < doubt(r, open)) {
			r, ok = option, true
		}
	}
	return r, rest, ok
}

// until returns the shortest range from a start to one reading of its end, which may be on the next day.
func until(from roster.Minutes, ends []roster.Minutes) (r roster.Range, ok bool) {
	for _, to := range ends {
		if to < from || to == from && len(ends) > 1 {
			to += roster.Day
		}
		if to >= from && (!ok || to < r.To) {
			r, ok = roster.Range{From: from, To: to}, true
		}
	}
	return r, ok
}

// doubt is how much of a range lies outside the opening hours, or beyond a long shift.
func doubt(r roster.Range, open roster.Ranges) roster.Minutes {
	const longShift = 14 * roster.Hour
	closed := r.Length()
	for _, hours := range open.Merged() {
		closed -= max(0, min(r.To, hours.To)-max(r.From, hours.From))
	}
	return closed + max(0, r.Length()-longShift)
}

// readings returns the times that an hour, its minutes and a mark for am or pm may mean, the literal one first.
func readings(parts []string) []roster.Minutes {
	hour, _ := strconv.Atoi(parts[0])
	minute, _ := strconv.Atoi(parts[1])
	at := func(hour int) roster.Minutes { return roster.Minutes(hour)*roster.Hour + roster.Minutes(minute) }
	switch half := strings.ToLower(parts[2] + parts[3]); {
	case minute > 59 || at(hour) > 2*roster.Day || half != "" && hour > 12:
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
