package spell

import (
	"math/bits"
	"slices"
	"time"
)

// Weekdays is a set of days of the week.
type Weekdays uint8

func (w Weekdays) has(day time.Weekday) bool { return w&(1<<day) != 0 }

// Day is a weekday, with its date if one was written.
type Day struct {
	Weekday time.Weekday
	Date    time.Time
}

// Order says which number of a date such as 3/4/2027 is the day.
type Order int

// The orders.
const (
	EitherOrder Order = iota
	DayFirst
	MonthFirst
)

// Calendar settles the days that labels name.
type Calendar struct {
	Order     Order     // if the user has said
	Usual     Order     // that of the file's other dates
	Near      time.Time // the week's first day, or else today
	WeekKnown bool
}

// Days returns the days of each label; one whose date does not exist has none.
// Labels explain each other: T between M and W is Tuesday, and 1/4, 1/5, 1/6
// are days of January. If both orders fit equally, it returns the one it assumed.
func (c Calendar) Days(labels []Label) (days [][]Day, assumed Order) {
	order, sure := c.OrderOf(labels)
	if !sure {
		assumed = order
	}
	days = make([][]Day, len(labels))
	chosen := chooseWeekdays(labels)
	for i, label := range labels {
		if label.date.given() {
			if date, ok := c.dateOf(label, order); ok {
				days[i] = []Day{{date.Weekday(), date}}
				continue
			}
		}
		for weekday := time.Monday; weekday <= 7; weekday++ {
			if chosen[i].has(weekday % 7) {
				days[i] = append(days[i], Day{Weekday: weekday % 7})
			}
		}
	}
	return days, assumed
}

func (c Calendar) dateOf(label Label, order Order) (time.Time, bool) {
	return label.date.in(order, c.Near, label.weekdays)
}

// fit measures how well an order suits labels.
type fit struct {
	valid       int
	first, last time.Time
}

func (c Calendar) fitOf(labels []Label, order Order) (f fit) {
	for _, label := range labels {
		if date, ok := c.dateOf(label, order); label.date.given() && ok {
			if f.valid++; f.valid == 1 || date.Before(f.first) {
				f.first = date
			}
			if date.After(f.last) {
				f.last = date
			}
		}
	}
	return f
}

// OrderOf finds the order under which the labels' dates exist, fall on the
// weekdays written beside them, and lie close together.
func (c Calendar) OrderOf(labels []Label) (order Order, sure bool) {
	if c.Order != EitherOrder {
		return c.Order, true
	}
	if !slices.ContainsFunc(labels, func(l Label) bool { return l.date.eitherOrder && l.date.day != l.date.month }) {
		return EitherOrder, true
	}
	const fortnight = 14 * 24 * time.Hour
	a, b := c.fitOf(labels, DayFirst), c.fitOf(labels, MonthFirst)
	near := func(f fit) bool { return c.WeekKnown && f.first.Sub(c.Near).Abs() < fortnight }
	pick := func(monthFirst bool) Order {
		if monthFirst {
			return MonthFirst
		}
		return DayFirst
	}
	switch spanA, spanB := a.last.Sub(a.first), b.last.Sub(b.first); {
	case a.valid != b.valid:
		return pick(b.valid > a.valid), true
	case min(spanA, spanB) < 2*fortnight && max(spanA, spanB) >= 2*fortnight:
		return pick(spanB < spanA), true
	case near(a) != near(b):
		return pick(near(b)), true
	case c.Usual != EitherOrder:
		return c.Usual, true
	case (a.first.Weekday() == time.Monday) != (b.first.Weekday() == time.Monday):
		return pick(b.first.Weekday() == time.Monday), false
	}
	return pick(b.first.Sub(c.Near).Abs() < a.first.Sub(c.Near).Abs()), false
}

// chooseWeekdays settles single letters by the run of days that steps most evenly, forward or back.
func chooseWeekdays(labels []Label) []Weekdays {
	chosen := make([]Weekdays, len(labels))
	var run []int
	for i, label := range labels {
		if chosen[i] = label.weekdays; label.oneOf || bits.OnesCount8(uint8(label.weekdays)) == 1 {
			run = append(run, i)
		}
	}
	if !slices.ContainsFunc(labels, func(l Label) bool { return l.oneOf }) {
		return chosen
	}
	options := make([]Weekdays, len(run))
	for i, position := range run {
		options[i] = labels[position].weekdays
	}
	days, score := bestRun(options)
	slices.Reverse(options)
	if backwards, backwardsScore := bestRun(options); backwardsScore > score {
		slices.Reverse(backwards)
		days = backwards
	}
	for i, position := range run {
		chosen[position] = 1 << days[i]
	}
	return chosen
}

// bestRun picks one weekday from each set, and scores how evenly they step forward.
func bestRun(options []Weekdays) (days []int, total int) {
	const impossible = -1 << 30
	stepScore := [7]int{3, 4, 2, 1}
	// score[i][day] is the best that the run from i on can reach, with i on that day.
	score := make([][7]int, len(options)+1)
	bestAfter := func(i, day int) (best, bestDay int) {
		best = impossible
		for _, next := range []int{1, 2, 3, 4, 5, 6, 0} {
			reached := score[i][next]
			if day >= 0 && i < len(options) {
				reached += stepScore[(next-day+7)%7]
			}
			if reached > best {
				best, bestDay = reached, next
			}
		}
		return best, bestDay
	}
	for i := len(options) - 1; i >= 0; i-- {
		for day := range 7 {
			if score[i][day] = impossible; options[i].has(time.Weekday(day)) {
				score[i][day], _ = bestAfter(i+1, day)
			}
		}
	}
	total, _ = bestAfter(0, -1)
	for i, day := 0, -1; i < len(options); i++ {
		_, day = bestAfter(i, day)
		days = append(days, day)
	}
	return days, total
}

// Moment reads a form's timestamp.
func (c Calendar) Moment(label Label, order Order) (time.Time, bool) {
	date, ok := c.dateOf(label, order)
	return date.Add(time.Duration(label.Moment) * time.Minute), ok && label.date.given()
}
