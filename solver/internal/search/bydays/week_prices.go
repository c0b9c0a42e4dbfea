package bydays

import (
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/simplex"
)

// outlook is what the points known of a day cost at some prices.
type outlook struct {
	cheapest    *point
	least, best float64 // of all, and of the whole ones
}

func (w *week) outlooks(prices *simplex.Prices) []outlook {
	all := slices.Repeat([]outlook{{least: math.Inf(1), best: math.Inf(1)}}, len(w.days))
	for _, c := range w.lp.Columns() {
		if c.Of == nil {
			continue
		}
		o, cost := &all[c.Entries[0].Row], c.Cost-prices.Worth(c.Entries[1:])
		if cost < o.least {
			o.cheapest, o.least = c.Of, cost
		}
		if c.Of.whole && cost < o.best {
			o.best = cost
		}
	}
	return all
}

// beyondDays returns the part of a bound that the days have no share in.
func (w *week) beyondDays(prices *simplex.Prices) float64 {
	value := w.constant
	for i, l := range w.limits {
		value += l.want * prices[len(w.days)+i]
	}
	return value
}

// expected returns the bound that some prices would prove, if the days had no points but those known.
func (w *week) expected(prices *simplex.Prices) float64 {
	value := w.beyondDays(prices)
	for _, o := range w.outlooks(prices) {
		value += o.least
	}
	return value
}

// explore gives the days some prices, and collects the points that they find quickly.
func (w *week) explore(prices *simplex.Prices) {
	for place, o := range w.outlooks(prices) {
		d := w.days[place]
		d.setCharges(w.priced(nil, prices, d.index), o.best)
		if !d.relaxed {
			d.explore(d.root, o.cheapest)
		}
	}
	w.collect()
}

// relax returns the bound that the days' trees prove as they are, at the prices that were last explored.
func (w *week) relax(prices *simplex.Prices) float64 {
	for _, d := range w.days {
		d.relax()
	}
	w.collect()
	return w.proved(prices)
}

func (w *week) proved(prices *simplex.Prices) float64 {
	value := w.beyondDays(prices)
	for _, d := range w.days {
		value += d.bound
	}
	return value
}

// tighten follows relax. It has the days branch until they know their best, or prove a target together.
// It gives up once they have found points that leave less than a floor to expect.
func (w *week) tighten(prices *simplex.Prices, floor, target float64) float64 {
	for _, d := range w.days {
		missing := target - w.proved(prices)
		if missing <= 0 || w.expected(prices) < floor || !w.proceed() {
			break
		}
		if d.bound < d.best-w.leeway() {
			d.tighten(d.bound + missing + w.leeway())
			w.collect()
			w.lp.Recost()
		}
	}
	return w.proved(prices)
}
