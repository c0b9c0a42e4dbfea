package form

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/roster-tui/roster-tui/solver/roster"
)

const timeOfDay = `(\d{1,2})(?:[:.]?([0-5]\d))?\s*(?:([ap])m?)?`

var rangeOfDay = regexp.MustCompile(`^` + timeOfDay + `(?:\s*(?:-|–|to)\s*` + timeOfDay + `)?$`)

// clockTime is a typed time. An hour from 1 to 12 without a leading zero, am or pm may be either.
type clockTime struct {
	at     roster.Minutes
	either bool
}

func readTime(parts []string) (t clockTime, ok bool) {
	hour, _ := strconv.Atoi(parts[0])
	minute, _ := strconv.Atoi(parts[1])
	t.either = parts[2] == "" && hour <= 12 && parts[0][0] != '0'
	if parts[2] != "" {
		if hour > 12 {
			return t, false
		}
		if hour %= 12; parts[2] == "p" {
			hour += 12
		}
	}
	t.at = roster.Minutes(hour)*roster.Hour + roster.Minutes(minute)
	return t, t.at <= 2*roster.Day
}

// readRange takes 9-5 and 1-5 for daytime, as a shop does, and 22-6 for a night. A single time is a range without length.
func readRange(typed string) (r roster.Range, ok bool) {
	const halfDay, earliest = 12 * roster.Hour, 5 * roster.Hour
	parts := rangeOfDay.FindStringSubmatch(strings.TrimSpace(typed))
	if parts == nil {
		return r, false
	}
	if parts[4] == "" {
		copy(parts[4:], parts[1:4])
	}
	from, fromOK := readTime(parts[1:4])
	to, toOK := readTime(parts[4:7])
	if from.at == to.at {
		return roster.Range{From: from.at, To: to.at}, fromOK && toOK
	}
	if from.either && (from.at < earliest && to.either && to.at < halfDay || parts[6] == "p" && from.at+halfDay < to.at) {
		from.at += halfDay
	}
	if to.either && to.at <= from.at && to.at+halfDay > from.at {
		to.at += halfDay
	}
	if to.at <= from.at {
		if to.either {
			to.at %= halfDay
		}
		to.at += roster.Day
	}
	return roster.Range{From: from.at, To: to.at}, fromOK && toOK && from.at < to.at
}

// ParseTimes reads times of day and ranges of them, such as "6, 13:30-15".
func ParseTimes(typed string) (roster.Ranges, error) {
	var ranges roster.Ranges
	for part := range strings.SplitSeq(strings.ReplaceAll(strings.ToLower(typed), ";", ","), ",") {
		r, ok := readRange(part)
		if !ok {
			return nil, unreadable(typed, "a list of times such as 9-17 or 8-12, 15:30-20")
		}
		ranges = append(ranges, r)
	}
	return ranges.Merged(), nil
}

// ParseRanges is ParseTimes for stretches that have a length.
func ParseRanges(typed string) (roster.Ranges, error) {
	ranges, err := ParseTimes(typed)
	for _, r := range ranges {
		if r.Length() == 0 {
			return nil, unreadable(typed, "a start and a later end, such as 9-17")
		}
	}
	return ranges, err
}
