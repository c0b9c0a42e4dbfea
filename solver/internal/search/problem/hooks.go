package problem

import "math"

// Outline is all that a hook knows of a shift. Pricing finds the cheapest shift of every outline,
// so whatever depends on the outline alone is priced exactly.
type Outline struct {
	Start, End int // slots of the timeline
	Work       int
	Paid       int // ticks
	Breaks     int
}

// Idle returns the slots of all its breaks together.
func (o Outline) Idle() int { return o.End - o.Start - o.Work }

// hook charges a shift a price for each of something that it counts. A rule's price is infinite.
// Pricing takes several times as long for someone who has one, so it is only for what no start, end or slot decides.
type hook struct {
	price float64
	count func(day int, o Outline) int
}

// HasHooks reports whether HookCost is ever above zero.
func (who *Person) HasHooks() bool { return len(who.hooks) > 0 }

// HookCost returns what the hooks charge a shift. That is infinite if it is not allowed.
func (who *Person) HookCost(day int, o Outline) (cost float64) {
	for _, h := range who.hooks {
		count := h.count(day, o)
		if count > 0 {
			cost += h.price * float64(count)
		}
	}
	return cost
}

// allowShifts forbids the shifts that fail a test.
func (b *builder) allowShifts(allowed func(day int, o Outline) bool) {
	b.chargeShifts(math.Inf(1), func(day int, o Outline) int { return oneIf(!allowed(day, o)) })
}

// chargeShifts adds a price to each shift, so many times. It takes no rewards: pricing drops shifts that are dear without it.
func (b *builder) chargeShifts(price float64, count func(day int, o Outline) int) {
	if price > 0 {
		b.hooks = append(b.hooks, hook{price, count})
	}
}
