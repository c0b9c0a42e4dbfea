package form

import (
	"strings"

	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/daytime"
)

// shopHours make 9-5 and 1-5 daytime.
var shopHours = roster.Ranges{{From: 5 * roster.Hour, To: 23 * roster.Hour}}

// readRange takes a single time for a range without length.
func readRange(typed string) (roster.Range, bool) {
	if at, ok := daytime.Time(typed); ok {
		return roster.Range{From: at, To: at}, true
	}
	r, rest, ok := daytime.Cut(typed, shopHours)
	return r, ok && rest == ""
}

// ParseTimes reads times of day and ranges of them, such as "6, 13:30-15".
func ParseTimes(typed string) (roster.Ranges, error) {
	var ranges roster.Ranges
	for part := range strings.SplitSeq(strings.ReplaceAll(typed, ";", ","), ",") {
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
