package layout

import (
	"maps"
	"slices"

	"github.com/roster-tui/roster-tui/importer/internal/spell"
	"github.com/roster-tui/roster-tui/solver/roster"
)

const halfDay = 12 * roster.Hour

// settle turns the labels of the columns and rows into days and stretches of time.
// Labels are read as a series, because each explains its neighbours.
func (w *walk) settle() {
	for _, p := range w.plans {
		labels, cells := make([]*spell.Label, len(p.data)), make([]Cell, len(p.data))
		for i, c := range p.data {
			labels[i], cells[i] = &c.label, c.heading
		}
		for i, days := range w.settleDays(labels, cells) {
			p.data[i].days = days
		}
		var days [][]*spell.Label
		for _, group := range groupByDay(p.data) {
			series := make([]*spell.Label, len(group))
			for i, c := range group {
				series[i] = &c.label
			}
			days = append(days, series)
		}
		settleTimes(days)
		w.table.DayColumns = max(w.table.DayColumns, count(p.data, func(c *column) bool { return c.label.HasDay() }))
	}
	records := w.table.records
	labels, cells := make([]*spell.Label, len(records)), make([]Cell, len(records))
	for i, r := range records {
		labels[i], cells[i] = &r.label, r.dayCell
	}
	for i, days := range w.settleDays(labels, cells) {
		records[i].days = days
	}
	w.settleRowTimes()
	w.settleStamps()
}

func (w *walk) settleDays(labels []*spell.Label, cells []Cell) [][]spell.Day {
	series := make([]spell.Label, len(labels))
	for i, label := range labels {
		series[i] = *label
	}
	days, assumed := w.Calendar.Days(series)
	for i, label := range series {
		if label.HasDate() && assumed != spell.EitherOrder && w.table.Assumed == spell.EitherOrder {
			w.table.Assumed, w.table.DateCell = assumed, cells[i]
		}
		if label.HasDate() && len(days[i]) == 1 && days[i][0].Date.IsZero() && (i == 0 || !label.SameDay(series[i-1])) {
			w.table.note(cells[i], "the date at %s does not fall on the weekday written with it, so it was read as %s: correct one of them", quote(cells[i]), days[i][0].Weekday)
		}
	}
	return days
}

func (w *walk) settleRowTimes() {
	type key struct {
		name string
		day  spell.Day
	}
	groups := map[key][]*spell.Label{}
	for _, r := range w.table.records {
		k := key{name: r.name.Text}
		if len(r.days) > 0 {
			k.day = r.days[0]
		}
		if r.label.HasTime() {
			groups[k] = append(groups[k], &r.label)
		}
	}
	settleTimes(slices.Collect(maps.Values(groups))) // in any order
}

func (w *walk) settleStamps() {
	labels := make([]spell.Label, len(w.table.records))
	for i, r := range w.table.records {
		labels[i] = w.label(r.row, r.plan.stamp)
	}
	calendar := w.Calendar
	calendar.Order = spell.EitherOrder // a form writes timestamps its own way
	order, _ := calendar.OrderOf(labels)
	for i, r := range w.table.records {
		if moment, ok := calendar.Moment(labels[i], order); ok {
			r.stamp = moment
		}
	}
}

// settleTimes makes slots of single times. One that is alone in its day lasts as long as the shortest of the other days.
func settleTimes(days [][]*spell.Label) {
	var shortest roster.Minutes
	for _, series := range days {
		if length := settleDay(series); length > 0 && (shortest == 0 || length < shortest) {
			shortest = length
		}
	}
	for _, l := range slices.Concat(days...) {
		if l.HasMoment && shortest > 0 {
			l.Window, l.HasMoment = roster.Ranges{{From: l.Moment, To: min(l.Moment+shortest, 2*roster.Day)}}, false
		} else if l.Bare || l.Moment%15 != 0 || l.Moment == 0 {
			l.HasMoment = false // "Mon 4" and "Mo 04.01" are dates
		}
	}
}

// settleDay reads one day's labels in order: after 12 comes 1 in the afternoon, and
// a single time is the slot that lasts until the next. It returns the last slot's length.
func settleDay(series []*spell.Label) (length roster.Minutes) {
	clock24 := slices.ContainsFunc(series, func(l *spell.Label) bool {
		return l.HasMoment && !l.Loose && l.Moment > halfDay
	}) && !slices.ContainsFunc(series, func(l *spell.Label) bool { return l.Suffixed })
	var starts []roster.Minutes
	previous := roster.Range{From: -1}
	for _, l := range series {
		switch {
		case l.HasMoment:
			l.Moment = nextMoment(l.Moment, previous.From, l.Loose && !clock24)
			starts, previous.From = append(starts, l.Moment), l.Moment
		case len(l.Window) == 1:
			r := l.Window[0]
			if l.Loose && r.From < previous.From && r.From+halfDay >= previous.To {
				r = r.Shifted(halfDay)
			}
			if r.From+roster.Day == previous.To && r.From < 6*roster.Hour && r.Length() < halfDay {
				r = r.Shifted(roster.Day)
			}
			l.Window, l.Loose, previous = roster.Ranges{r}, false, r
		}
	}
	starts = slices.Compact(slices.Sorted(slices.Values(starts)))
	step := usualStep(starts)
	for _, l := range series {
		if l.HasMoment && len(starts) > 1 {
			l.Window, l.HasMoment = roster.Ranges{{From: l.Moment, To: min(slotEnd(starts, l.Moment, step), 2*roster.Day)}}, false
			length = l.Window[0].Length()
		}
	}
	return length
}

func nextMoment(moment, previous roster.Minutes, loose bool) roster.Minutes {
	switch {
	case loose && previous < 0 && moment < 5*roster.Hour:
		return moment + halfDay
	case loose && moment < previous:
		for moment < previous && moment < roster.Day+halfDay/2 {
			moment += halfDay
		}
	case moment < 8*roster.Hour && previous >= 20*roster.Hour:
		return moment + roster.Day
	}
	return moment
}

// usualStep returns the distance that at least half of the slots keep, or zero if they are uneven.
func usualStep(starts []roster.Minutes) roster.Minutes {
	seen := map[roster.Minutes]int{}
	var step roster.Minutes
	for i := 1; i < len(starts); i++ {
		gap := starts[i] - starts[i-1]
		if seen[gap]++; seen[gap] > seen[step] || seen[gap] == seen[step] && gap < step {
			step = gap
		}
	}
	if 2*seen[step] < len(starts)-1 || step > roster.Hour && seen[step] < len(starts)-1 {
		return 0
	}
	return step
}

func slotEnd(starts []roster.Minutes, start, step roster.Minutes) roster.Minutes {
	i := slices.Index(starts, start)
	switch last := i == len(starts)-1; {
	case last && step == 0:
		return start + start - starts[i-1]
	case last:
		return start + step
	case step == 0 || starts[i+1]-start <= roster.Hour && i+2 < len(starts) && starts[i+2]-starts[i+1] == starts[i+1]-start:
		return starts[i+1]
	}
	return min(start+step, starts[i+1])
}
