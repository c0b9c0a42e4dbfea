package bydays

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// What a day's splits are hoped to gain. Where a stint may lie anywhere, ruling out one slot after another gains nothing.
const slotHope, dayHope, stintHope = 1.2, 1.5, 2.2

// newSplitter offers all that tells one shift from another, and sums that no trade between like people changes.
func (d *day) newSplitter() *splitter {
	sp, today := newSplitter(d.setting), uint(1)<<d.index
	within := func(m measure, people uint, activity, from, to int) tally {
		return tally{people: people, days: today, measure: m, activity: activity, value: from, to: to}
	}
	for _, id := range d.rows {
		row := &d.p.Rows[id]
		if !row.IsQuota() {
			sp.offer(within(slotsWithin, everyone, row.Activity, row.From, row.To), dayHope)
		}
	}
	for id, activity := range d.p.Activities {
		for _, group := range d.groupsFor(id) {
			sp.offer(within(slotsWithin, group, id, d.from, d.to), dayHope)
			sp.offer(shiftsOf(group, today), dayHope)
			if !activity.IsCloser && activity.Closer == problem.None {
				sp.offer(within(stintsWithin, group, id, d.from, d.to), stintHope)
			}
		}
	}
	for _, person := range d.people {
		who := &d.p.People[person]
		sp.offerLengths(who, d.index, dayHope)
		sp.offerTimes(who, d.index, dayHope)
		for slot := who.Days[d.index].From; slot < who.Days[d.index].To; slot++ {
			sp.offer(within(slotsWithin, 1<<person, problem.None, slot, slot+1), dayHope)
			for _, activity := range who.Jobs {
				sp.offer(within(slotsWithin, 1<<person, activity, slot, slot+1), slotHope)
			}
		}
	}
	return sp
}

// groupsFor returns those who can do an activity: all together, by their rates, and one by one.
func (d *day) groupsFor(activity int) (groups []uint) {
	var able uint
	byRate := map[float64]uint{}
	for _, person := range d.people {
		who, alone := &d.p.People[person], uint(1)<<person
		if who.CanDo(activity) {
			able, groups = able|alone, append(groups, alone)
			byRate[who.Rate[activity]] |= alone
		}
	}
	for _, alike := range byRate {
		groups = append(groups, alike, able)
	}
	slices.Sort(groups)
	return slices.Compact(groups)
}
