package bydays

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

const everyone, everyDay = ^uint(0), ^uint(0)

// shift is one person's day, which may be a day off.
type shift struct {
	problem.Shift
	person, day int
}

// measure is what a tally counts of each shift. All are whole numbers, and zero for a day off.
type measure int

const (
	slotsWithin  measure = iota // on its activity, or on any if that is None
	stintsWithin                // of its activity, which must have nothing to do with closing
	paidTicks
	paidAtLeast
	startsBy
	endsFrom
	isShift // only a dive asks, and it prices nothing for that person
	measures
)

// tally counts something of the shifts that some people work on some days. Every branch limits one.
type tally struct {
	people, days uint
	measure      measure
	activity     int
	value, to    int // slots and stints count from value; the others compare with it
	shift        *shift
}

func shiftsOf(people, days uint) tally {
	return tally{people: people, days: days, measure: paidAtLeast, value: 1}
}

func ownTally(person, day int, m measure, value int) tally {
	return tally{people: 1 << person, days: 1 << day, measure: m, value: value}
}

func (t *tally) concerns(person, day int) bool { return (t.people>>person)&(t.days>>day)&1 == 1 }

func (t *tally) counts(activity int) bool {
	return t.activity == problem.None || t.activity == activity
}

func (t *tally) of(p *problem.Problem, s *shift) (count int) {
	if t.measure == isShift {
		return oneIf(s == t.shift)
	}
	if !t.concerns(s.person, s.day) || s.IsOff() {
		return 0
	}
	switch t.measure {
	case paidTicks, paidAtLeast:
		return t.ofPaid(s.Paid)
	case startsBy:
		return t.ofStart(s.Start())
	case endsFrom:
		return t.ofEnd(s.End())
	}
	p.EachRun(&s.Shift, func(activity, from, to int) {
		if t.counts(activity) {
			count += t.ofSlots(max(0, min(to, t.to)-max(from, t.value)))
		}
	})
	return count
}

func (t *tally) ofSlots(slots int) int {
	if t.measure == slotsWithin {
		return slots
	}
	return oneIf(slots > 0)
}

func (t *tally) ofPaid(paid int) int {
	if t.measure == paidTicks {
		return paid
	}
	return oneIf(paid >= t.value)
}

func (t *tally) ofStart(start int) int { return oneIf(start <= t.value) }
func (t *tally) ofEnd(end int) int     { return oneIf(end >= t.value) }

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// term is a tally with a weight, or with a price.
type term struct {
	tally
	weight float64
}

type terms []term

func (all terms) of(p *problem.Problem, s *shift) (sum float64) {
	for i := range all {
		sum += all[i].weight * float64(all[i].of(p, s))
	}
	return sum
}
