package anneal

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// kink stands in for a steep cost on one side of a target. Past the target, each
// slot costs the price and a penalty; short of it, each refunds the price less most of it.
type kink struct {
	price   float64 // the Lagrange multiplier, from 0 to full
	full    float64 // the true cost of a slot past the target
	urgency float64 // scales the penalty past the target, so that what is missed in the end is cheap
	// The slope on each side of the target, and what each further slot adds.
	dear, cheap, growth float64
}

// learn moves the price, given how far past the target the plan is.
func (k *kink) learn(past float64, h *heat, shape shape) {
	k.price = min(max(k.price+h.priceStep*shape.step*min(max(past, -2), 2), 0), k.full)
	penalty := h.stiffness * shape.penalty
	k.dear, k.cheap, k.growth = min(k.price+penalty*k.urgency, k.full), max(k.price-0.9*penalty, 0), h.stiffness*shape.growth
}

// shape says how a kind of kink follows the heat.
type shape struct{ penalty, growth, step float64 }

var (
	punctualShape = shape{penalty: 1, growth: 0.1, step: 1}
	flexibleShape = shape{penalty: 1.08, growth: 0.09, step: 0.55}
	hoursShape    = shape{penalty: 0.75, growth: 0.13, step: 1.4}
	presenceShape = shape{penalty: 2, growth: 0.1, step: 7}
	// Nearly every move changes a budget's amount, so its penalty is slight, and its price does the work.
	budgetShape = shape{penalty: 0.1, growth: 0.01, step: 1}
)

// perTick returns the shape for an amount that counts so many ticks in a slot.
func (s shape) perTick(ticks float64) shape {
	return shape{s.penalty / ticks, s.growth / (ticks * ticks), s.step / ticks}
}

// cost returns what being some slots past the target costs; short of it, that is a refund.
func (k *kink) cost(past int) float64 {
	if past >= 0 {
		return ramp(float64(past), k.dear, k.growth, k.full)
	}
	return ramp(float64(-past), -k.cheap, k.growth, 0)
}

// ramp sums n slopes that start at first and grow by a step, up to a ceiling.
func ramp(n, first, step, ceiling float64) float64 {
	if first+step*(n-1) <= ceiling {
		return n * (first + step*(n-1)/2)
	}
	rising := math.Ceil((ceiling - first) / step)
	return rising*(first+step*(rising-1)/2) + (n-rising)*ceiling
}

// hoursCost returns the cost of a week's length, with both its kinks softened.
func (who *person) hoursCost(paid int) float64 {
	cost := who.MildHoursCost(paid) + who.limit.cost(paid-who.MaxWeek)
	if who.owed > 0 {
		cost += who.guarantee.cost(who.owed - paid)
	}
	return cost
}

// reprice learns from the current plan, and applies the current heat.
func (a *Annealer) reprice() {
	h, sum := &a.heat, 0.0
	for _, id := range a.live {
		n := &a.needs[id]
		if n.flexible {
			n.learn(float64(n.want-n.given), h, flexibleShape)
		} else {
			n.learn(float64(n.want-n.given), h, punctualShape)
		}
		sum += n.price
		if a.countsWaste {
			n.help = h.tidiness * a.p.HelpWeight(&a.p.Rows[id])
		}
	}
	a.meanPrice = sum / float64(max(1, len(a.live)))
	for i := range a.quotas {
		q := &a.quotas[i]
		q.learn(q.want-q.amount, h, q.shape())
	}
	for _, id := range a.free {
		who := &a.people[id]
		ticks := float64(who.Ticks)
		who.limit.learn(float64(who.paid-who.MaxWeek)/ticks, h, hoursShape.perTick(ticks))
		who.guarantee.learn(float64(who.owed-who.paid)/ticks, h, hoursShape.perTick(ticks))
	}
}

// SetPrices starts from known prices.
func (a *Annealer) SetPrices(prices problem.Prices) {
	for id := range a.needs {
		a.needs[id].price = max(0, prices.Rows[id])
	}
	for i := range a.quotas {
		a.quotas[i].price = max(0, prices.Rows[len(a.needs)+i])
	}
	for id := range a.people {
		who, price := &a.people[id], prices.Hours[id]
		who.limit.price, who.guarantee.price = max(0, -price), min(max(0, price), who.guarantee.full)
	}
}

// Prices returns the prices that it has learnt.
func (a *Annealer) Prices() (prices problem.Prices) {
	for id := range a.needs {
		prices.Rows = append(prices.Rows, a.needs[id].price)
	}
	for i := range a.quotas {
		prices.Rows = append(prices.Rows, a.quotas[i].price)
	}
	for id := range a.people {
		prices.Hours = append(prices.Hours, a.people[id].guarantee.price-a.people[id].limit.price)
	}
	return prices
}
