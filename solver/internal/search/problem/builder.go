package problem

import (
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// builder is a person in the making. The steps of rules and costs work on it.
type builder struct {
	*Problem
	*Person
	limits  roster.Limits
	settled []roster.Stint

	usable       []bool    // by slot
	proper       []bool    // by slot: no waived rule speaks against it
	workOn       []Lengths // by day
	dailyRest    roster.Minutes
	startTests   []func(timeOfDay roster.Minutes) bool
	slotCharges  []slotCharge
	startCharges []slotCharge
	endCharges   []slotCharge
	hoursCharges []func(paid float64) float64
}

type slotCharge struct {
	price   float64
	applies func(day, slot int) bool
}

// NewPerson compiles one employee. Waived rules do not bind them. Only those in People have quotas.
func (p *Problem) NewPerson(id roster.EmployeeID, fixed Fixed, waived Waiver) Person {
	b := p.newBuilder(id, fixed)
	for _, step := range p.costs {
		if step.person != nil {
			step.person(b)
		}
	}
	for i, step := range ruleSteps {
		if waived&(1<<i) == 0 {
			step.keep(b)
		} else if step.waived != nil {
			step.waived(b)
		}
	}
	return *b.finish()
}

// finish works out what follows from the steps.
func (b *builder) finish() *Person {
	b.tightenLimits()
	b.setJobs()
	b.setHoursCosts()
	b.setFreeUntil()
	b.setDays()
	b.settleWeeklyRest()
	return b.Person
}

// newBuilder returns a person whom nothing limits but the two days that a shift may last.
func (p *Problem) newBuilder(id roster.EmployeeID, fixed Fixed) *builder {
	anyLength := p.anyLength()
	who := &Person{
		ID: id, Fixed: fixed, Rate: make([]float64, len(p.Activities)),
		Limits: Limits{
			Span: anyLength, Work: anyLength, Block: anyLength, Break: anyLength, WorkWithBreak: anyLength,
			MostBreaks: anyLength.Max, MaxWeek: math.MaxInt,
		},
	}
	for days := range 1 << p.Days {
		who.Patterns[days] = true
	}
	b := &builder{
		Problem: p, Person: who, limits: p.Store.LimitsOf(id), settled: p.settledWork(who),
		usable: slices.Repeat([]bool{true}, p.Slots), proper: slices.Repeat([]bool{true}, p.Slots),
		workOn: slices.Repeat([]Lengths{anyLength}, p.Days),
	}
	b.setTicks()
	b.fixedPaid = b.countFixedPaid()
	return b
}

func (p *Problem) anyLength() Lengths { return Lengths{Min: 1, Max: 2 * p.PerDay} }

func (b *builder) level(activity int) roster.Level {
	return b.Store.Level(b.ID, roster.ActivityID(activity))
}

func (b *builder) atLeast(l *Lengths, m roster.Minutes) {
	l.Min = max(l.Min, min(b.ceil(m), 2*b.PerDay+1))
}
func (b *builder) atMost(l *Lengths, m roster.Minutes) { l.Max = min(l.Max, b.floor(m)) }

// allowStarts forbids the starts that fail a test.
func (b *builder) allowStarts(allowed func(timeOfDay roster.Minutes) bool) {
	b.startTests = append(b.startTests, allowed)
}

// allowDays forbids the sets of worked days that fail a test. A week off is always allowed.
func (b *builder) allowDays(allowed func(days uint) bool) {
	for days := uint(1); days < 1<<b.Store.Days; days++ {
		b.Patterns[days] = b.Patterns[days] && allowed(days)
	}
}

// mostAfterSchool reports false unless the day is one of the person's school days.
func (b *builder) mostAfterSchool(day int) (roster.Minutes, bool) {
	return b.limits.MostAfterSchool(b.Store.Date(day).Weekday())
}

// chargeSlots adds a price to some slots of a day's shift, whatever the activity.
func (b *builder) chargeSlots(price float64, applies func(day, slot int) bool) {
	b.slotCharges = append(b.slotCharges, slotCharge{price, applies})
}

// chargeStarts adds a price to a day's shift if it starts in one of some slots.
func (b *builder) chargeStarts(price float64, applies func(day, slot int) bool) {
	if price > 0 {
		b.startCharges = append(b.startCharges, slotCharge{price, applies})
	}
}

// chargeEnds is chargeStarts for the slot after the shift's last.
func (b *builder) chargeEnds(price float64, applies func(day, slot int) bool) {
	if price > 0 {
		b.endCharges = append(b.endCharges, slotCharge{price, applies})
	}
}

// chargeHours adds a cost of the week's paid ticks. It must be convex.
func (b *builder) chargeHours(cost func(paid float64) float64) {
	b.hoursCharges = append(b.hoursCharges, cost)
}

func (b *builder) setJobs() {
	for id, activity := range b.Activities {
		if b.KeepsClosings && activity.Closer != None && !b.CanDo(activity.Closer) {
			b.Rate[id] = math.Inf(1)
		}
		onlyCloses := b.KeepsClosings && activity.IsCloser
		if b.CanDo(id) && !onlyCloses {
			b.Jobs = append(b.Jobs, id)
		}
	}
	for _, job := range b.Jobs {
		if len(b.OwnJobs) > 0 && b.Rate[job] < b.Rate[b.OwnJobs[0]] {
			b.OwnJobs = b.OwnJobs[:0]
		}
		if len(b.OwnJobs) == 0 || b.Rate[job] == b.Rate[b.OwnJobs[0]] {
			b.OwnJobs = append(b.OwnJobs, job)
		}
	}
}

// setHoursCosts goes on past MaxWeek, as annealing does.
func (b *builder) setHoursCosts() {
	b.hoursCosts = make([]float64, b.MostPaid()*b.Store.Days+1)
	for _, cost := range b.hoursCharges {
		for paid := range b.hoursCosts {
			b.hoursCosts[paid] += cost(float64(paid))
		}
	}
}

func (b *builder) setFreeUntil() {
	b.FreeUntil = make([]int16, b.Slots+1)
	b.FreeUntil[b.Slots] = int16(b.Slots)
	for slot := b.Slots - 1; slot >= 0; slot-- {
		b.FreeUntil[slot] = int16(slot)
		if b.usable[slot] {
			b.FreeUntil[slot] = b.FreeUntil[slot+1]
		}
	}
}

func (b *builder) setDays() {
	b.chargeSlots(trespass, func(_, slot int) bool { return b.usable[slot] && !b.proper[slot] })
	days := make([]Day, b.Store.Days)
	for day := range days {
		if !b.Fixed.Kept[day] && len(b.Jobs) > 0 {
			days[day] = b.newDay(day)
		}
	}
	b.Person.Days = days
}

func (b *builder) newDay(day int) Day {
	free := b.freeAround(day)
	from, to := day*b.PerDay, b.lastEndBefore(day, free.To)
	var starts []int
	for slot := from; slot < min(to, (day+1)*b.PerDay); slot++ {
		blockFits := min(to, int(b.FreeUntil[slot]))-slot >= b.Block.Min
		if blockFits && b.restsBetween(free.From, b.minutes(slot)) && b.mayStart(b.timeOfDay(day, slot)) {
			starts = append(starts, slot)
		}
	}
	if len(starts) == 0 {
		return Day{}
	}
	lastStart := starts[len(starts)-1]
	d := Day{From: starts[0], To: min(to, lastStart+b.Span.Max), Work: b.Work.Within(b.workOn[day]), lastStart: lastStart}
	for d.IsOpen() && !b.IsFree(d.To-1) {
		d.To--
	}
	d.starts = make([]bool, d.To-d.From)
	for _, slot := range starts {
		if slot < d.To {
			d.starts[slot-d.From] = true
		}
	}
	d.dislike, d.edges = b.runningCharges(day, d.From, d.To), b.edgeCharges(day, d.From, d.To)
	d.leastPaid = b.leastPaidOn(&d)
	return d
}

func (b *builder) mayStart(timeOfDay roster.Minutes) bool {
	for _, allowed := range b.startTests {
		if !allowed(timeOfDay) {
			return false
		}
	}
	return true
}

// runningCharges returns the sum of the charges before each slot of a stretch, or nil if there are none.
func (b *builder) runningCharges(day, from, to int) []float64 {
	sums, total := make([]float64, 1, to-from+1), 0.0
	for slot := from; slot < to; slot++ {
		total += sumOf(b.slotCharges, day, slot)
		sums = append(sums, total)
	}
	if total == 0 {
		return nil
	}
	return sums
}

func (b *builder) edgeCharges(day, from, to int) (edges []edgeCosts) {
	if len(b.startCharges)+len(b.endCharges) == 0 {
		return nil
	}
	for slot := from; slot <= to; slot++ {
		edges = append(edges, edgeCosts{sumOf(b.startCharges, day, slot), sumOf(b.endCharges, day, slot)})
	}
	return edges
}

func sumOf(charges []slotCharge, day, slot int) (sum float64) {
	for _, charge := range charges {
		if charge.applies(day, slot) {
			sum += charge.price
		}
	}
	return sum
}
