package bydays

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/simplex"
)

const (
	pointsKept = 600
	firstDoubt = 0.7 // in units: what a point that is not whole costs extra in a strict week. Each doubt doubles it.
)

// week is the program that mixes the days' points under the limits that span days. Its first rows give each day one point.
type week struct {
	program
	days      []*day
	constant  float64    // what no choice changes
	dayLimits [][]*limit // by person
	// strict has the week prefer whole days, and the days branch to find them.
	strict bool
	random *rand.Rand
}

// newWeek also returns prices for its limits, from those of a relaxation.
func newWeek(s *setting, relaxed problem.Prices, seed uint64) (w *week, prices simplex.Prices) {
	w = &week{random: rand.New(rand.NewPCG(seed, 2))}
	w.program = program{setting: s, lp: simplex.New(pointsKept, w.costOf)}
	inDays := make([]bool, len(s.p.Rows))
	for _, l := range layOut(s.p) {
		w.days = append(w.days, newDay(s, l))
		w.lp.Push(simplex.Row[point]{Want: 1, Short: 1000 * s.penalty, Surplus: 1000 * s.penalty})
		for _, id := range l.rows {
			inDays[id] = true
		}
	}
	pushAt := func(l *limit, price float64) (left float64) {
		row := w.lp.Rows()
		w.push(l)
		prices[row] = w.lp.Clamp(row, price)
		return price - prices[row]
	}
	for id, row := range s.p.Rows {
		if all := paidTerms(s.p, id); len(all) > 0 {
			pushAt(&limit{terms: all, want: row.Want, short: row.Price}, relaxed.Rows[id])
		} else if !inDays[id] {
			w.constant += row.Cost(0)
		}
	}
	for id := range s.p.People {
		who, price := &s.p.People[id], relaxed.Hours[id]
		for _, l := range append(hoursKinks(who), s.atMost(float64(who.MaxWeek), paidOf(id, 1))) {
			price = pushAt(l, price)
		}
		w.constant += who.HoursCost(cheapestHours(who))
		w.dayLimits = append(w.dayLimits, s.dayLimitsOf(who))
	}
	return w, prices
}

func (w *week) dayOf(x *point) *day {
	return w.days[slices.IndexFunc(w.days, func(d *day) bool { return d.index == x.day })]
}

// costOf charges extra for a point that is not whole, where that is asked for or it has been cut off.
func (w *week) costOf(x *point) float64 {
	switch {
	case x.whole:
		return x.cost
	case !w.dayOf(x).holds(x):
		return x.cost + w.penalty
	case w.strict:
		return x.cost + math.Ldexp(firstDoubt*w.unit, x.doubts)
	}
	return x.cost
}

func (w *week) setStrict(strict bool) {
	w.strict = strict
	w.lp.Recost()
}

// addPlan makes columns of the days and shifts of a plan, which may pass weekly limits.
func (w *week) addPlan(plan problem.Plan) {
	for _, d := range w.days {
		var parts []part
		for _, person := range d.people {
			s := &shift{person: person, day: d.index}
			s.Set(&plan[person][d.index])
			d.addShift(person, &s.Shift, s.Stints, 0)
			parts = append(parts, part{s, 1})
		}
		d.found = append(d.found, d.wholeDay(parts))
	}
	w.collect()
}

func (w *week) collect() {
	for place, d := range w.days {
		for _, x := range d.found {
			w.lp.Add(x, simplex.Entry{Row: uint8(place), Amount: 1})
		}
		d.found = nil
	}
}
