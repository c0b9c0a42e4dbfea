package problem

import "github.com/roster-tui/roster-tui/solver/roster"

// setTicks chooses the longest tick in which all of a person's paid time is whole.
func (b *builder) setTicks() {
	tick := b.Store.SlotLength
	for other := b.limits.PaidBreak; other > 0; {
		tick, other = other, tick%other
	}
	b.Ticks, b.PaidIdle = int(b.Store.SlotLength/tick), int(b.limits.PaidBreak/tick)
}

func (p *Problem) tickOf(who *Person) roster.Minutes {
	return p.Store.SlotLength / roster.Minutes(who.Ticks)
}

func (b *builder) tick() roster.Minutes { return b.tickOf(b.Person) }

// quartersInTick is quarters for a cost of paid time.
func (b *builder) quartersInTick() float64 { return float64(b.tick()) / 15 }

// countFixedPaid returns the paid time of the kept work.
func (b *builder) countFixedPaid() (paid roster.Minutes) {
	for _, shift := range b.keptShifts() {
		var work roster.Minutes
		for _, block := range shift.Blocks() {
			work += b.wholeSlots(max(0, block.Length()))
		}
		paid += b.limits.Paid(work, max(0, b.spanOf(shift).Length()-work))
	}
	return paid
}

// leftOf returns the ticks that kept work leaves of a weekly amount of paid time.
func (b *builder) leftOf(weekly roster.Minutes) float64 {
	return float64(weekly-b.fixedPaid) / float64(b.tick())
}

// chargePaid adds a price to each paid slot. Work bears it in its rate, where the moves of annealing see it.
func (b *builder) chargePaid(price float64) {
	for activity := range b.Rate {
		b.Rate[activity] += price
	}
	if b.PaidIdle > 0 {
		b.idlePrice += price / float64(b.Ticks)
	}
}

// IdleCost returns what the paid part of its breaks adds to the cost of a shift.
func (who *Person) IdleCost(work, paid int) float64 {
	return who.idlePrice * float64(paid-work*who.Ticks)
}
