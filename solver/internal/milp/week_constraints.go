package milp

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// weekConstraints tie one person's shifts together. Where the fixed shifts
// alone exceed a limit, they allow no further work instead of no solution.
var weekConstraints = []func(*person){
	maxWeeklyHours,
	maxWorkingDays,
	maxConsecutiveDays,
	minRest,
	pins,
}

// maxWeeklyHours is L2, in one row with the costs of the week's hours.
func maxWeeklyHours(p *person) {
	var lengths []variable
	var most roster.Slot
	for _, s := range p.shifts {
		if s.length != never {
			lengths, most = append(lengths, s.length), most+s.maxWork
		}
	}
	worked := p.fixed.Worked[p.id]
	most = min(most, p.store.SlotAt(max(0, p.limits.MaxWeekly+p.limits.Overtime-worked)))
	p.chargeConvex(lengths, int(most), func(slots int) float64 {
		return p.costOfHours(worked + p.store.SlotStart(roster.Slot(slots)))
	})
}

// limitDays allows at most so many worked days from the first to the last.
func (p *person) limitDays(first, last, most int) {
	var works sum
	for _, s := range p.shifts {
		if first <= s.day && s.day <= last {
			works = works.plus(1, s.works)
		}
	}
	for _, other := range p.outside.Shifts() {
		if first <= other.Day && other.Day <= last {
			most--
		}
	}
	p.atMost(works, float64(max(0, most)))
}

func maxWorkingDays(p *person) { p.limitDays(0, p.store.Days-1, p.limits.MaxWorkingDays) }

// maxConsecutiveDays is L3, history included.
func maxConsecutiveDays(p *person) {
	most := p.limits.MaxConsecutiveDays
	for last := range p.store.Days {
		p.limitDays(last-most, last, most)
	}
}

// minRest is L6 between free shifts: one cannot have begun while an earlier one
// has not been over for long enough. It also keeps two days' shifts out of one slot.
func minRest(p *person) {
	rest := slotsFor(p.store, p.limits.MinRest)
	for i, s := range p.shifts {
		for _, before := range p.shifts[:i] {
			for slot := s.from; slot < s.to && slot-rest < before.to; slot++ {
				if s.canStart(slot) {
					p.atMost(sumOf(s.begun.by(slot), before.works).minus(before.ended.by(slot-rest)), 1)
				}
			}
		}
	}
}

// pins bound the variable of each pinned slot. Only where the slot could belong to either of two shifts do they take a row.
func pins(p *person) {
	for _, pin := range p.schedule().Pins {
		from, to := p.slotsOf(pin.Range)
		for slot := from; slot < to; slot++ {
			p.pinSlot(pin, slot)
		}
	}
}

func (p *person) pinSlot(pin roster.Pin, slot roster.Slot) {
	keptByFreeShift := slices.ContainsFunc(p.shifts, func(s *shift) bool { return s.doingNow(slot) == pin.Activity })
	fixed := activityIn(p.outside.Stints, p.store.SlotStart(slot))
	if fixed == pin.Activity || !p.isFree(pin.Day) && (pin.Activity == roster.Off || !keptByFreeShift) {
		return
	}
	var candidates []variable
	for _, s := range p.shifts {
		candidates = append(candidates, s.doing(slot, just(pin.Activity))...)
	}
	p.require(candidates...)
}
