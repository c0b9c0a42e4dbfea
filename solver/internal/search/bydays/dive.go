package bydays

import (
	"cmp"
	"slices"
)

// round tries the day in which everyone works their heaviest shift of a solution.
func (d *day) round(b *basis) {
	heaviest := d.heaviest(partsOf(b))
	for _, person := range d.people {
		if heaviest[person].shift == nil {
			return
		}
	}
	x := d.wholeDay(heaviest)
	cost := d.charged(x)
	if cost < d.best-d.trifle() {
		d.found, d.best, d.cheapest = append(d.found, x), cost, min(d.cheapest, cost)
	}
}

// dive looks for a whole day, by fixing one person's shift after another.
func (d *day) dive(b *basis) {
	const shiftsTried = 2
	var next *basis
	var chosen *shift
	base := b.Cost()
	for _, s := range undecided(b, shiftsTried) {
		if d.isFull() || !d.proceed() {
			break
		}
		d.fix(s)
		child := d.lp.Child(b)
		d.solve(child, base)
		d.unfix(s)
		if next == nil || child.Cost() < next.Cost() {
			next, child, chosen = child, next, s
		}
		if child != nil {
			d.lp.Release(child)
		}
		if next.Cost() < base+d.leeway() {
			break
		}
	}
	if next == nil {
		return
	}
	d.round(next)
	if !d.closes(next.Cost()) {
		d.fix(chosen)
		d.dive(next)
		d.unfix(chosen)
	}
	d.lp.Release(next)
}

// undecided returns the heaviest shifts of a solution among those that are not all of their person's day.
func undecided(b *basis, most int) (shifts []*shift) {
	const nearlyAll = 0.99
	parts := slices.DeleteFunc(partsOf(b), func(p part) bool { return p.weight < 1-nearlyAll || p.weight > nearlyAll })
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(b.weight, a.weight) })
	for _, part := range parts {
		if len(shifts) < most {
			shifts = append(shifts, part.shift)
		}
	}
	return shifts
}

func (d *day) fix(s *shift) {
	d.fixed[s.person] = true
	d.push(d.atLeast(1, term{tally{people: 1 << s.person, days: 1 << s.day, measure: isShift, shift: s}, 1}))
}

func (d *day) unfix(s *shift) {
	d.fixed[s.person] = false
	d.pop()
}
