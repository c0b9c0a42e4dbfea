package anneal

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// heat is the state of the schedule.
type heat struct {
	temperature    float64
	stiffness      float64 // penalty, beyond the price, on the first slot past a kink
	growth         float64 // what each further slot adds to it
	hoursStiffness float64
	hoursGrowth    float64
	fussPrice      float64
}

// need is the running state of a problem.Need.
type need struct {
	given, want, cap int32
	price            float64 // the Lagrange multiplier, from 0 to full
	full, last       float64 // true worth of a wanted slot, and of the last, which may be a fraction
	crowding         float64
}

func newNeeds(p *problem.Problem) []need {
	needs := make([]need, len(p.Needs))
	for id, n := range p.Needs {
		want := math.Ceil(n.Want)
		needs[id] = need{want: int32(want), cap: int32(n.Cap), full: n.Price, last: n.Price * (1 - want + n.Want), crowding: n.Crowding}
	}
	return needs
}

// worth returns what the k-th slot of work given to a need saves, with its kink softened.
func (h *heat) worth(n *need, k int32) (worth float64) {
	switch lacking := n.want - k; {
	case lacking > 0:
		worth = n.price + h.stiffness + h.growth*float64(lacking)
		if worth > n.full {
			worth = n.full
		}
	case lacking == 0:
		worth = n.price + h.stiffness
		if worth > n.last {
			worth = n.last
		}
	default:
		worth = n.price - h.stiffness + h.growth*float64(lacking+1)
		if worth < 0 {
			worth = 0
		}
	}
	if k > n.cap {
		worth -= n.crowding * float64(2*(k-n.cap)-1)
	}
	return worth
}

// hoursCost returns the cost of a week's length, with both its kinks softened.
func (h *heat) hoursCost(w *worker, hours int) float64 {
	cost := w.MildHoursCost(hours) + h.softened(hours-w.MaxWeek, w.limitPrice, math.Inf(1))
	if w.owed > 0 {
		cost += h.softened(w.owed-hours, w.owedPrice, w.owedRate)
	}
	return cost
}

// softened returns the cost of being some slots past a kink, or the refund for being short of it.
// Its slope starts at the price, plus or less the stiffness, and stays between zero and full.
func (h *heat) softened(past int, price, full float64) float64 {
	if past >= 0 {
		return ramp(float64(past), price+h.hoursStiffness, h.hoursGrowth, full)
	}
	return ramp(float64(-past), h.hoursStiffness-price, h.hoursGrowth, 0)
}

// ramp sums n slopes that start at first and grow by a step, up to a ceiling.
func ramp(n, first, step, ceiling float64) float64 {
	if first >= ceiling {
		return n * ceiling
	}
	if first+step*(n-1) <= ceiling {
		return n * (first + step*(n-1)/2)
	}
	rising := math.Ceil((ceiling - first) / step)
	return rising*(first+step*(rising-1)/2) + (n-rising)*ceiling
}

// adjustPrices raises the price of what is lacking and lowers that of what is spare.
func (a *Annealer) adjustPrices(step float64) {
	nudge := func(price float64, lacking int, full float64, most int) float64 {
		return min(max(price+step*float64(min(max(lacking, -most), most)), 0), full)
	}
	for id := 1; id < len(a.needs); id++ {
		n := &a.needs[id]
		n.price = nudge(n.price, int(n.want-n.given), n.full, int(Tune.Clip))
	}
	for _, id := range a.free {
		w := &a.workers[id]
		w.limitPrice = nudge(w.limitPrice, w.hours-w.MaxWeek, math.Inf(1), int(Tune.Clip))
		w.owedPrice = nudge(w.owedPrice, w.owed-w.hours, w.owedRate, int(Tune.Clip))
	}
}

// Prices writes the current price of each need.
func (a *Annealer) Prices(into []float64) {
	for id := range a.needs {
		into[id] = a.needs[id].price
	}
}
