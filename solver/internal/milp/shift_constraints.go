package milp

import "github.com/roster-tui/roster-tui/solver/roster"

// shiftConstraints hold for every free shift. Skill, availability, store-hours
// and shift-start need none: what they forbid gets no variable.
var shiftConstraints = []func(*shift){
	oneActivityAtATime,
	endsAfterItBegins,
	maxDailyHours,
	minDailyHours,
	maxWithoutBreak,
	minBlock,
	minBreak,
	maxBreak,
	maxBreaks,
	needlessBreak,
	maxSpan,
	minActivity,
	closing,
	keepFixedWork,
	chargeWork,
}

// noMoreThan makes one kind of event have happened, by every slot, no more
// often than another kind by offset slots later.
func (s *shift) noMoreThan(events, others []series, offset roster.Slot) {
	for slot := s.from; slot <= s.to; slot++ {
		var row sum
		possible := false
		for _, count := range events {
			row = row.plus(1, count.by(slot))
			possible = possible || count.by(slot) != count.by(slot-1)
		}
		for _, count := range others {
			row = row.minus(count.by(slot + offset))
		}
		if possible {
			s.atMost(row, 0)
		}
	}
}

func (s *shift) blockStarts() []series { return []series{s.begun, s.resumed} }
func (s *shift) blockEnds() []series   { return []series{s.paused, s.ended} }

// oneActivityAtATime is D4: one activity inside a block, and none outside.
func oneActivityAtATime(s *shift) {
	for slot := s.from; slot < s.to; slot++ {
		busy := sumOf(s.doing(slot, anyActivity)...)
		s.equal(busy.minus(s.begun.by(slot), s.resumed.by(slot)).plus(1, s.paused.by(slot), s.ended.by(slot)), 0)
	}
}

// endsAfterItBegins is D5. With minBlock, equal totals put the end after the begin.
func endsAfterItBegins(s *shift) {
	s.equal(sumOf(s.works).minus(s.ended.by(s.to)), 0)
	s.equal(sumOf(s.paused.by(s.to)).minus(s.resumed.by(s.to)), 0)
}

// maxDailyHours is L1. Without a break the limit is that of one block.
func maxDailyHours(s *shift) {
	s.atMost(sumOf(s.length).plus(-float64(s.maxBlock), s.works).plus(-float64(s.maxWork-s.maxBlock), s.hasBreak), 0)
}

func minDailyHours(s *shift) {
	s.atLeast(sumOf(s.length).plus(-float64(s.leastWork()), s.works), 0)
}

func (s *shift) leastWork() roster.Slot { return max(s.minBlock, slotsFor(s.store, s.limits.MinDaily)) }

// maxWithoutBreak is the first half of L4.
func maxWithoutBreak(s *shift) { s.noMoreThan(s.blockStarts(), s.blockEnds(), s.maxBlock) }

// minBreak is the second half of L4.
func minBreak(s *shift) { s.noMoreThan([]series{s.resumed}, []series{s.paused}, -s.minBreak) }

// minBlock is G1.
func minBlock(s *shift) { s.noMoreThan(s.blockEnds(), s.blockStarts(), -s.minBlock) }

func maxBreak(s *shift) { s.noMoreThan([]series{s.paused}, []series{s.resumed}, s.maxBreak) }

func maxBreaks(s *shift) {
	s.atMost(sumOf(s.hasBreak).minus(s.works), 0)
	if breaks := s.resumed.by(s.to); breaks != s.hasBreak {
		s.atMost(sumOf(breaks).plus(-float64(s.maxBreaks), s.hasBreak), 0)
	}
}

func needlessBreak(s *shift) {
	least := s.leastWork()
	if more := slotsFor(s.store, s.limits.MinWorkForBreak) - least; more > 0 {
		s.atLeast(sumOf(s.length).plus(-float64(least), s.works).plus(-float64(more), s.hasBreak), 0)
	}
}

// maxSpan is L5.
func maxSpan(s *shift) { s.noMoreThan([]series{s.begun}, []series{s.ended}, s.maxSpan) }

// minActivity is G3. For two slots, the small form is also the tight one.
func minActivity(s *shift) {
	for _, x := range s.tasks {
		switch least := s.activities[x.activity].minStint; {
		case least == 1:
		case least == 2 || s.large:
			s.stintGoesOn(x, least)
		default:
			s.recentStintIsGoingOn(x, least)
		}
	}
}

// stintGoesOn is the paper's form, with y written out.
func (s *shift) stintGoesOn(x task, least roster.Slot) {
	more := float64(least - 1)
	for slot := s.from; slot < s.to; slot++ {
		row := sum(nil).plus(more, x.at(slot)).plus(-more, x.at(slot-1))
		for next := slot + 1; next < slot+least; next++ {
			row = row.minus(x.at(next))
		}
		s.atMost(row, 0)
	}
}

// recentStintIsGoingOn has the tightest LP, for twice the rows and columns.
func (s *shift) recentStintIsGoingOn(x task, least roster.Slot) {
	y := s.defineStintStarts(x, least)
	for slot := s.from; slot < s.to; slot++ {
		row := sum(nil).minus(x.at(slot))
		for start := max(s.from, slot-least+1); start <= slot; start++ {
			row = row.plus(1, y.at(start))
		}
		s.atMost(row, 0)
	}
}

// defineStintStarts is D1, the paper's y where it is positive. It is zero where a stint would not fit.
func (s *shift) defineStintStarts(x task, least roster.Slot) series {
	y := series{s.from, make([]variable, s.to-s.from)}
	room := roster.Slot(0)
	for slot := s.to - 1; slot >= s.from; slot-- {
		if room++; x.at(slot) == never {
			room = 0
		}
		rise := sumOf(x.at(slot)).minus(x.at(slot - 1))
		if room >= least {
			y.variables[slot-s.from] = s.add(1, false, max(0, s.startOf(rise)))
		}
		s.atMost(rise.minus(y.at(slot)), 0)
	}
	return y
}

// closing is G6: at most one closing slot, straight after work that needs it, and after all such work.
func closing(s *shift) {
	for i := range s.activities {
		closer := roster.ActivityID(i)
		if !s.activities[closer].isCloser {
			continue
		}
		needsIt := func(id roster.ActivityID) bool { return s.activities[id].closing == closer }
		later := never // the closing slot comes after this one
		for slot := s.to - 1; slot >= s.from; slot-- {
			s.atMost(sumOf(s.doing(slot, needsIt)...).minus(later), 0)
			if closes := s.doing(slot, just(closer)); len(closes) > 0 {
				s.atMost(sumOf(closes...).minus(s.doing(slot-1, needsIt)...), 0)
				later = s.defined(sumOf(later).plus(1, closes...), 1)
			}
		}
		s.atMost(sumOf(later).minus(s.works), 0)
	}
}

// keepFixedWork bounds the variables of the frozen past and of activities outside the neighbourhood.
func keepFixedWork(s *shift) {
	for _, stint := range s.now.Stints {
		from, to := s.slotsOf(stint.Range)
		for slot := from; slot < to; slot++ {
			if s.mustStay(slot, stint.Activity) {
				s.require(s.doing(slot, just(stint.Activity))...)
			}
		}
	}
}
