package bydays

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/cuts"
	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

const (
	mostPeople = 32  // sets of them are bits
	mostRows   = 200 // of one day, which leaves room for its branches
	mostKinks  = 4   // in the cost of one person's hours
)

// layout is what belongs to one day.
type layout struct {
	index    int
	from, to int
	people   []int // who may work on it
	rows     []int // that it alone adds to
}

// Suits reports whether a problem falls into days. Night shifts, needs that span days and prices on habits tie them too closely.
// Crowding and balance have costs with a kink at every slot, and each kink would take a row.
func Suits(p *problem.Problem) bool {
	pricer := pricing.New(p)
	for id := range p.People {
		who := &p.People[id]
		if id >= mostPeople || who.HasWeekHabits() || !pricer.IsExact(who) || len(hoursKinks(who)) > mostKinks {
			return false
		}
	}
	days := layOut(p)
	for i, d := range days {
		if d.size(p) > mostRows || slices.ContainsFunc(days[:i], d.meets) {
			return false
		}
	}
	return !slices.ContainsFunc(p.Rows, func(row problem.Row) bool { return row.Crowding > 0 })
}

// size returns how many rows the day's program can have before it branches.
func (l layout) size(p *problem.Problem) int {
	size := len(l.rows) + len(l.people)
	for _, id := range l.rows {
		size += cuts.MostRoundings * oneIf(p.Rows[id].Flexible)
	}
	return size
}

func (l layout) meets(other layout) bool {
	sharesRow := slices.ContainsFunc(l.rows, func(id int) bool { return slices.Contains(other.rows, id) })
	return sharesRow || other.overlaps(l.from, l.to)
}

func (l layout) overlaps(from, to int) bool { return max(from, l.from) < min(to, l.to) }

// layOut returns the days on which anyone may work.
func layOut(p *problem.Problem) (days []layout) {
	for index := range p.Days {
		l := layout{index: index, from: p.Slots}
		for id := range p.People {
			who := &p.People[id]
			if mayWorkOn(who, 1<<index) {
				l.people = append(l.people, id)
				l.from, l.to = min(l.from, who.Days[index].From), max(l.to, who.Days[index].To)
			}
		}
		for id, row := range p.Rows {
			canCost := row.Price > 0 && row.Want > float64(row.Least)
			if canCost && l.overlaps(row.From, row.To) && len(paidTerms(p, id)) == 0 {
				l.rows = append(l.rows, id)
			}
		}
		if len(l.people) > 0 {
			days = append(days, l)
		}
	}
	return days
}

// mayWorkOn reports whether a legal set of days includes some.
func mayWorkOn(who *problem.Person, wanted uint) bool {
	open := who.OpenDays()
	for days := range open + 1 {
		if days&^open == 0 && wanted&^days == 0 && who.Patterns[days] {
			return true
		}
	}
	return false
}
