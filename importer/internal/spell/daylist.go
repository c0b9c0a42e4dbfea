package spell

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// DayAnswer is some days that a cell lists, and what it says of them.
type DayAnswer struct {
	Days  Label
	Value Value
}

// DayList reads a cell that lists days, such as "Monday;Tuesday" or "Mon-Fri 9-5, Sat mornings".
func (r *Reader) DayList(text string, part roster.Range) ([]DayAnswer, bool) {
	var answers []DayAnswer
	for _, item := range strings.FieldsFunc(text, func(c rune) bool { return c == ',' || c == ';' || c == '\n' }) {
		if label := r.Label(strings.TrimSpace(item)); label.HasDate() && label.Unknown == 0 && !label.HasTime() {
			answers = append(answers, DayAnswer{label, Value{Kind: Yes}})
		} else if answers != nil {
			return nil, false
		} else {
			return r.weekdayList(r.tokens(Fold(text)), part)
		}
	}
	return answers, answers != nil
}

func (r *Reader) weekdayList(tokens []token, part roster.Range) (answers []DayAnswer, ok bool) {
	const days = dayName | workdays | weekend | everyDay
	tokens = slices.DeleteFunc(tokens, func(t token) bool { return t.is(filler) && !t.is(days) })
	for len(tokens) > 0 {
		end := 0
		for end < len(tokens) && (tokens[end].is(days) || end > 0 && joinsDays(tokens[end:], days)) {
			end++
		}
		next := slices.IndexFunc(tokens[end:], func(t token) bool { return t.is(days) })
		if next < 0 {
			next = len(tokens) - end
		}
		answer := DayAnswer{Value: Value{Kind: Yes}}
		answer.Days.readDays(tokens[:end])
		if next > 0 {
			if answer.Value, ok = readValue(tokens[end:end+next], part); !ok {
				return nil, false
			}
		}
		if end == 0 || answer.Days.oneOf || slices.ContainsFunc(tokens[:end], func(t token) bool { return bits.OnesCount8(uint8(t.days)) > 1 }) {
			return nil, false
		}
		answers, tokens = append(answers, answer), tokens[end+next:]
	}
	return answers, answers != nil
}

// joinsDays tells the "until" of "Monday until Friday" from that of "Monday until 2".
func joinsDays(tokens []token, days sense) bool {
	return tokens[0].is(and|to) && (!tokens[0].is(until) || len(tokens) > 1 && tokens[1].is(days))
}
