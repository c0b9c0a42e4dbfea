package milp

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// slotLimits are a person's limits for one shift, in whole slots.
type slotLimits struct {
	minBlock, maxBlock roster.Slot
	minBreak, maxBreak roster.Slot
	maxWork, maxSpan   roster.Slot
	maxBreaks          int
}

func (p *person) slotLimits() slotLimits {
	store, limits := p.store, &p.limits
	l := slotLimits{
		minBlock: max(1, slotsFor(store, limits.MinBlock)), minBreak: max(1, slotsFor(store, limits.MinBreak)),
		maxSpan: store.SlotAt(min(limits.MaxSpan, 2*roster.Day)),
	}
	l.maxWork = min(store.SlotAt(limits.MaxDaily), l.maxSpan)
	l.maxBlock = min(store.SlotAt(limits.MaxWithoutBreak), l.maxWork)
	if longest := store.SlotAt(limits.MaxBreak); longest >= l.minBreak {
		l.maxBreaks = max(0, min(limits.MaxBreaks, int(l.maxWork/l.minBlock)-1))
		l.maxBreak = min(longest, l.maxSpan)
	}
	l.maxWork = min(l.maxWork, l.maxBlock*roster.Slot(l.maxBreaks+1))
	l.maxSpan = min(l.maxSpan, l.maxWork+l.maxBreak*roster.Slot(l.maxBreaks))
	return l
}

// slotsOf returns the slots of the timeline that a stretch touches.
func (m *Model) slotsOf(r roster.Range) (from, to roster.Slot) {
	return m.store.SlotAt(max(0, r.From)), min(slotsFor(m.store, max(0, r.To)), m.store.Slots())
}

func (m *Model) rangeOf(from, to roster.Slot) roster.Range {
	return roster.Range{From: m.store.SlotStart(from), To: m.store.SlotStart(to)}
}

// allowedSlots is G5 with the store's hours and the pins of free time: other slots get no variable.
func (p *person) allowedSlots() []bool {
	allowed := p.store.AvailableSlots(p.id)
	for slot := range allowed {
		allowed[slot] = allowed[slot] && p.open[slot]
	}
	for _, pin := range p.schedule().Pins {
		if from, to := p.slotsOf(pin.Range); pin.Activity == roster.Off && from < to {
			clear(allowed[from:to])
		}
	}
	return allowed
}

// restedTime is L6 against history and fixed shifts: the time that a day's shift must lie in.
func (p *person) restedTime(day int) roster.Range {
	within := roster.Range{From: roster.Midnight(day), To: roster.Midnight(day + 2)}
	for _, other := range p.outside.Shifts() {
		if other.Day < day {
			within.From = max(within.From, other.Span().To+p.limits.MinRest)
		} else {
			within.To = min(within.To, other.Span().From-p.limits.MinRest)
		}
	}
	return within
}

// findWindow sets the slots that some legal form of the shift might work.
func (s *shift) findWindow(allowed []bool) {
	within := s.restedTime(s.day)
	s.to = s.store.SlotAt(max(0, within.To))
	s.from = min(slotsFor(s.store, within.From), s.to)
	s.workable = slices.Clone(allowed)
	clear(s.workable[:s.from])
	clear(s.workable[s.to:])
	for slot := s.from; slot < s.to && s.isFrozen(slot); slot++ {
		s.workable[slot] = s.workable[slot] && s.doingNow(slot) != roster.Off
	}
	keepLongRuns(s.workable[s.from:s.to], s.minBlock)

	for s.from < s.to && !s.canStart(s.from) {
		s.from++
	}
	end, latestStart := s.from, s.from
	for slot := s.from; slot < s.to; slot++ {
		if s.canStart(slot) {
			latestStart = slot
		}
		mayGoOn := slot == end || s.maxBreaks > 0 && slot-end <= s.maxBreak
		if s.workable[slot] && slot-latestStart < s.maxSpan && (slot == latestStart || mayGoOn) {
			end = slot + 1
		}
	}
	s.to = end
	clear(s.workable[:s.from])
	clear(s.workable[s.to:])
}

// keepLongRuns clears the runs of set slots that are shorter than least.
func keepLongRuns(slots []bool, least roster.Slot) {
	from := 0
	for to := range len(slots) + 1 {
		if to == len(slots) || !slots[to] {
			if to-from < int(least) {
				clear(slots[from:to])
			}
			from = to + 1
		}
	}
}

func (s *shift) isFrozen(slot roster.Slot) bool {
	return s.store.SlotStart(slot) < s.current.FrozenUntil
}

// blockFits reports whether the shortest block can start in a slot.
func (s *shift) blockFits(slot roster.Slot) bool {
	return slot >= s.from && slot+s.minBlock <= s.to && !slices.Contains(s.workable[slot:slot+s.minBlock], false)
}

// canStart is the shift-start rule: other slots get no variable for the start.
func (s *shift) canStart(slot roster.Slot) bool {
	at := s.store.SlotStart(slot) - roster.Midnight(s.day)
	return at < roster.Day && s.limits.ShiftStarts.Contains(roster.Range{From: at, To: at}) && s.blockFits(slot)
}
