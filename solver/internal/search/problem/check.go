package problem

import "math"

// Check reports whether a shift keeps every rule about one shift, and if so
// sets its closing slots, Paid and Cost. It does not ask that every pin of the
// day is covered, only that none is contradicted.
func (p *Problem) Check(who *Person, day int, s *Shift) bool {
	if s.IsOff() {
		s.Reset()
		return true
	}
	d, start, end := &who.Days[day], s.Start(), s.End()
	if end-start > who.Span.Max || !d.holds(start, end) {
		return false
	}
	work, breaks, legal := who.checkBlocks(s)
	if !legal || !d.Work.Allows(work) || !p.checkStints(who, d, s) {
		return false
	}
	s.Paid = who.PaidFor(work, end-start-work)
	s.Cost += d.StartCost(start) + d.EndCost(end) + who.IdleCost(work, s.Paid)
	if who.HasHooks() {
		s.Cost += who.HookCost(day, Outline{Start: start, End: end, Work: work, Paid: s.Paid, Breaks: breaks})
	}
	return s.Cost <= math.MaxFloat64 && (who.Pinned == nil || p.keepsPins(who, s))
}

func (who *Person) checkBlocks(s *Shift) (work, breaks int, legal bool) {
	blockStart, end, longestBreak := s.Start(), s.End(), 0
	for i, stint := range s.Stints {
		to, next := int(stint.To), end
		if i+1 < len(s.Stints) {
			next = int(s.Stints[i+1].From)
			if next == to {
				continue
			}
			if !who.Break.Allows(next-to) || next >= end {
				return 0, 0, false
			}
			breaks, longestBreak = breaks+1, max(longestBreak, next-to)
		}
		if !who.Block.Allows(to-blockStart) || to > int(who.FreeUntil[blockStart]) {
			return 0, 0, false
		}
		work, blockStart = work+to-blockStart, next
	}
	if !who.Work.Allows(work) || !who.allowsBreaks(breaks, work) {
		return 0, 0, false
	}
	return work, breaks, end-s.Start()-work >= who.LeastIdle(work) && longestBreak <= who.LongestBreak(work)
}

func (l *Limits) allowsBreaks(breaks, work int) bool {
	return breaks == 0 || breaks <= l.MostBreaks && work >= l.WorkWithBreak.Min
}

// checkStints sets the closing slots and the cost of the slots and changes. Work that the person cannot do costs infinitely much.
func (p *Problem) checkStints(who *Person, d *Day, s *Shift) bool {
	cost := 0.0
	for i := range s.Stints {
		stint := &s.Stints[i]
		activity, length := &p.Activities[stint.Activity], int(stint.To-stint.From)
		stint.Closes = activity.Closer != None && !p.servedAgain(s.Stints[i+1:], activity.Closer)
		if stint.Closes {
			length--
			cost += who.Rate[activity.Closer]
		}
		if length < activity.MinSlots || activity.IsCloser {
			return false
		}
		cost += who.Rate[stint.Activity] * float64(length)
	}
	if d.dislike != nil {
		for _, stint := range s.Stints {
			cost += d.Dislike(int(stint.From), int(stint.To))
		}
	}
	if who.ChangePrice > 0 {
		cost += who.ChangePrice * float64(s.changes())
	}
	s.Cost = cost
	return true
}

// MarkClosings sets the closing slots of a shift that need not pass Check.
func (p *Problem) MarkClosings(s *Shift) {
	for i := range s.Stints {
		closer := p.Activities[s.Stints[i].Activity].Closer
		s.Stints[i].Closes = closer != None && !p.servedAgain(s.Stints[i+1:], closer)
	}
}

func (p *Problem) servedAgain(later []Stint, closer int) bool {
	for _, stint := range later {
		if p.Activities[stint.Activity].Closer == closer {
			return true
		}
	}
	return false
}

// CheckPlan checks everyone's week, and reports whether all are legal.
func (p *Problem) CheckPlan(plan Plan) bool {
	for id := range plan {
		if !p.CheckWeek(&p.People[id], plan[id]) {
			return false
		}
	}
	return true
}

// CheckWeek checks every shift of a week, and reports whether the whole keeps every rule and pin.
func (p *Problem) CheckWeek(who *Person, week Week) bool {
	days, rested, pins := 0, 0, 0
	for day := range week {
		s := &week[day]
		if !p.Check(who, day, s) {
			return false
		}
		if s.IsOff() {
			continue
		}
		if s.Start() < rested {
			return false
		}
		days, rested, pins = days|1<<day, who.RestedAfter(s.End()), pins+who.PinsIn(s)
	}
	return who.Patterns[days] && who.RestsWeekly(week) && week.Paid() <= who.MaxWeek && pins == who.PinsBefore(p.Slots)
}
