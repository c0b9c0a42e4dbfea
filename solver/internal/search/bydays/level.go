package bydays

import "github.com/roster-tui/roster-tui/solver/internal/search/simplex"

// converge tries some sets of prices at most. It stops once a node's bound has reached a target
// or is near its ceiling, or that has sunk to a floor.
//
// The program's own prices swing wildly, so this is a level method: it asks for half of what
// the points known promise, and moves the best prices so far no further than that takes.
func (w *week) converge(n *node, target, floor float64, rounds int) {
	const overshoot = 0.7 // of the way to the target
	w.solve(n)
	for range rounds {
		if n.ceiling <= floor || w.hasConverged(n, target) || !w.proceed() {
			return
		}
		ambition := min(n.ceiling, target+overshoot*(target-n.bound)+w.unit/2)
		learnt := w.tryLevel(n, (n.bound+ambition)/2, target)
		w.solve(n)
		if !learnt {
			return
		}
	}
}

// tryLevel reports whether prices for a level have raised a node's bound, or found points that rule them out.
func (w *week) tryLevel(n *node, level, target float64) bool {
	prices := w.pricesPromising(n, level)
	// Prices that promise less are not worth a proof.
	poor := n.bound + (level-n.bound)/6
	w.explore(&prices)
	if w.expected(&prices) < poor {
		return true
	}
	bound := w.relax(&prices)
	if w.strict {
		bound = w.tighten(&prices, poor, target)
	}
	if bound > n.bound+noGain {
		n.prices, n.bound = prices, bound
		return true
	}
	return w.expected(&prices) < level-w.trifle()
}

func (w *week) hasConverged(n *node, target float64) bool {
	const looseSteps, strictSteps, shareOfGap = 0.1, 0.4, 0.05
	if n.ceiling >= target {
		return n.bound >= target || n.ceiling-n.bound < w.leeway()
	}
	near := looseSteps * w.step
	if w.strict {
		near = strictSteps * w.step
	}
	return n.ceiling-n.bound < max(near, shareOfGap*(target-n.bound))
}

// pricesPromising returns prices near a node's at which the points known would prove a level.
func (w *week) pricesPromising(n *node, level float64) simplex.Prices {
	const firstRadius, growth = 0.06, 1.6
	const perShift = 8 // how much further a price moves that is not for each paid tick
	prices, first := n.prices, w.firstLimit()
	for radius := firstRadius * w.unit; radius < w.penalty && w.expected(&prices) < level; radius *= growth {
		least, most := n.prices, n.prices
		for i, l := range w.limits {
			reach := radius
			if l.terms[0].measure != paidTicks {
				reach *= perShift
			}
			least[first+i], most[first+i] = least[first+i]-reach, most[first+i]+reach
		}
		prices = w.lp.Within(n.basis, first, &least, &most)
	}
	// A day whose prices stay need not be solved again.
	level = min(level, w.expected(&prices))
	for row := first; row < w.lp.Rows(); row++ {
		if prices[row] == n.prices[row] {
			continue
		}
		back := prices
		back[row] = n.prices[row]
		if w.expected(&back) >= level {
			prices = back
		}
	}
	return prices
}
