package problem

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// Person is one employee's choices and limits, in slots.
type Person struct {
	ID roster.EmployeeID
	Limits
	Habits
	rests
	Rate      []float64 // cost of a slot by activity; infinite if they cannot do it
	Jobs      []int     // the activities that they can do, closers aside
	OwnJobs   []int     // those of them with the lowest rate
	FreeUntil []int16   // by slot, the first slot from there in which they cannot work
	Days      []Day
	Patterns  [1 << roster.MaxDays]bool // which sets of worked days are legal
	Guarantee Guarantee
	SlotTerms []SlotTerm
	PaidTerms []PaidTerm
	Fixed     Fixed

	// Pinned is the activity that each slot must have, or None. It is nil without such pins.
	Pinned     []int16
	pinsBefore []int16

	lenient    rests
	hooks      []hook
	idlePrice  float64   // of a paid tick of break
	hoursCosts []float64 // by paid ticks, without the guarantee
	fixedPaid  roster.Minutes
}

// Guarantee is the paid ticks that a person is owed, and the cost of each one short.
type Guarantee struct{ Slots, Price float64 }

// HoursCost returns the cost of a week of so many paid ticks.
func (who *Person) HoursCost(paid int) float64 {
	return who.Guarantee.Price*max(0, who.Guarantee.Slots-float64(paid)) + who.MildHoursCost(paid)
}

// MildHoursCost is HoursCost without the guarantee, whose kink is steep.
func (who *Person) MildHoursCost(paid int) float64 { return who.hoursCosts[paid] }

// CanDo reports whether a person may work on an activity.
func (who *Person) CanDo(activity int) bool { return !math.IsInf(who.Rate[activity], 1) }

// IsFree reports whether a person could work in a slot.
func (who *Person) IsFree(slot int) bool { return int(who.FreeUntil[slot]) > slot }

// CanWork reports whether a person could be at work in any of some slots.
func (who *Person) CanWork(from, to int) bool {
	for _, day := range who.Days {
		for slot := max(from, day.From); slot < min(to, day.To); slot++ {
			if who.IsFree(slot) {
				return true
			}
		}
	}
	return false
}

// OpenDays returns the set of days that may have a shift.
func (who *Person) OpenDays() (open uint) {
	for day := range who.Days {
		if who.Days[day].IsOpen() {
			open |= 1 << day
		}
	}
	return open
}

// DaysReaching returns the set of days whose shift could have any of some slots.
func (who *Person) DaysReaching(from, to int) (days uint) {
	for day, d := range who.Days {
		if max(from, d.From) < min(to, d.To) {
			days |= 1 << day
		}
	}
	return days
}

// Day is when one day's shift may lie. It is closed if From equals To.
type Day struct {
	From, To  int
	Work      Lengths
	lastStart int
	leastPaid int         // ticks; zero if no shift has room
	starts    []bool      // by slot from From
	dislike   []float64   // running cost of slots from From; nil if there is none
	edges     []edgeCosts // by slot from From up to To; nil if they are all free
}

// IsOpen reports whether the day may have a shift.
func (d *Day) IsOpen() bool { return d.To > d.From }

// HasShifts reports whether any shape of shift has room on the day. It errs only towards yes.
func (d *Day) HasShifts() bool { return d.leastPaid > 0 }

// CanStart reports whether the shift may start in a slot between From and To.
func (d *Day) CanStart(slot int) bool { return d.starts[slot-d.From] }

// LastStart returns a slot after which the shift of an open day cannot start.
func (d *Day) LastStart() int { return min(d.lastStart, d.To-d.Work.Min) }

// FirstEnd returns a slot before which the shift of an open day cannot end.
func (d *Day) FirstEnd() int { return min(d.From+d.Work.Min, d.To) }

// holds reports whether a shift may lie in a stretch.
func (d *Day) holds(start, end int) bool {
	return d.From <= start && start < end && end <= d.To && d.CanStart(start)
}

// Dislike returns the cost of working some slots, on top of the activity's rate.
func (d *Day) Dislike(from, to int) float64 {
	if d.dislike == nil {
		return 0
	}
	return d.dislike[to-d.From] - d.dislike[from-d.From]
}

// edgeCosts are what it costs to start a shift at the beginning of a slot, and to end one there.
type edgeCosts struct{ start, end float64 }

// StartCost returns the cost of starting the shift in a slot.
func (d *Day) StartCost(slot int) float64 {
	if d.edges == nil {
		return 0
	}
	return d.edges[slot-d.From].start
}

// EndCost returns the cost of ending the shift before a slot.
func (d *Day) EndCost(slot int) float64 {
	if d.edges == nil {
		return 0
	}
	return d.edges[slot-d.From].end
}
