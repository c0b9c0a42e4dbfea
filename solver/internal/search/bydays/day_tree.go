package bydays

import (
	"math"
	"slices"
)

// dayTree shares out all ways to work a day among its leaves. It is kept from one set of the week's prices to the next,
// since solving its leaves again takes a fraction of the time that it took to choose them.
type dayTree struct {
	root     *branch
	splitter *splitter
	splits   int // made so far

	// These hold at the current prices.
	era      int     // counts them
	bound    float64 // that no way to work the day undercuts
	best     float64 // of the whole days known
	cheapest float64 // of all points known, whole or not
	target   float64 // a leaf that costs as much is of no interest
	relaxed  bool    // all leaves have been priced
}

// branch is a part of a day's tree.
type branch struct {
	limit    *limit
	children []*branch
	basis    *basis // nil once its children are there to stay
	bound    float64
	era      int // of the bound
}

func (n *branch) isLeaf() bool { return len(n.children) == 0 }

func (n *branch) leastBound() float64 {
	if n.isLeaf() {
		return n.bound
	}
	return min(n.children[0].leastBound(), n.children[1].leastBound())
}

func (d *day) closes(bound float64) bool { return bound >= min(d.best-d.leeway(), d.target) }

// setCharges gives the day the week's prices, and the cost there of the best whole day known.
func (d *day) setCharges(charges terms, best float64) {
	if d.era == 0 || !slices.Equal(charges, d.charges) {
		d.charges, d.era, d.relaxed = charges, d.era+1, false
		d.bound, d.best, d.cheapest = math.Inf(-1), best, best
		d.lp.Recost()
	}
	d.best, d.cheapest = min(d.best, best), min(d.cheapest, best)
}

// explore prices the leaf that holds a point, which is likely to be the cheapest.
func (d *day) explore(n *branch, x *point) {
	if n.isLeaf() {
		d.priceLeaf(n)
		return
	}
	child := n.children[max(0, d.childHolding(n, x))]
	d.push(child.limit)
	d.explore(child, x)
	d.pop()
}

// relax prices all leaves, and so proves a bound.
func (d *day) relax() {
	if !d.relaxed {
		least := d.eachLeaf(d.root, d.priceLeaf)
		d.bound, d.relaxed = max(d.bound, min(least, d.best)), d.proceed()
	}
}

// eachLeaf visits the leaves under their limits, the promising ones first, and returns the least of their bounds.
func (d *day) eachLeaf(n *branch, visit func(*branch)) float64 {
	if n.isLeaf() {
		visit(n)
		return n.leastBound()
	}
	if n.children[1].leastBound() < n.children[0].leastBound()-d.trifle() {
		slices.Reverse(n.children)
	}
	least := math.Inf(1)
	for _, child := range n.children {
		d.push(child.limit)
		least = min(least, d.eachLeaf(child, visit))
		d.pop()
	}
	return least
}

// priceLeaf solves a leaf as far as it might be the cheapest, and keeps its point if it is.
func (d *day) priceLeaf(n *branch) {
	d.target = d.cheapest - d.trifle()
	d.solveLeaf(n)
	if d.closes(n.bound) || !d.proceed() || n.basis.Cost() >= d.target {
		return
	}
	d.round(n.basis)
	cost := n.basis.Cost()
	if cost < d.best-d.trifle() {
		x := &point{parts: partsOf(n.basis), day: d.index, checkedAt: d.splits}
		x.cost = cost + x.sum(d.p, d.charges)
		d.found, d.cheapest = append(d.found, x), cost
	}
}

// solveLeaf brings a leaf up to the current prices, as far as it stays open.
func (d *day) solveLeaf(n *branch) {
	if n.era != d.era {
		n.era, n.bound = d.era, math.Inf(-1)
	}
	if !d.closes(n.bound) && d.proceed() {
		d.lp.Resume(n.basis)
		n.bound = d.solve(n.basis, n.bound)
	}
}

// holds reports whether a point lies in a leaf. Splits cut off those that are not whole.
func (d *day) holds(x *point) bool {
	const cutOff = -1
	if x.whole || x.checkedAt == d.splits || x.checkedAt == cutOff {
		return x.checkedAt != cutOff
	}
	for n := d.root; !n.isLeaf(); {
		child := d.childHolding(n, x)
		if child < 0 {
			x.checkedAt = cutOff
			return false
		}
		n = n.children[child]
	}
	x.checkedAt = d.splits
	return true
}

func (d *day) childHolding(n *branch, x *point) int {
	const tolerance = 0.002
	sum := x.sum(d.p, n.children[0].limit.terms)
	return slices.IndexFunc(n.children, func(child *branch) bool {
		if child.limit.short > 0 {
			return sum > child.limit.want-tolerance
		}
		return sum < child.limit.want+tolerance
	})
}

// prune takes back the last search's splits that a bound does not need. They only led to whole days.
func (d *day) prune(n *branch, bound float64) {
	if n.isLeaf() {
		return
	}
	if n.basis != nil && n.era == d.era && n.bound >= bound {
		d.release(n.children)
		n.children = nil
		return
	}
	if n.basis != nil {
		d.lp.Release(n.basis)
		n.basis = nil
	}
	for _, child := range n.children {
		d.prune(child, bound)
	}
}

func (d *day) release(branches []*branch) {
	for _, n := range branches {
		if n.basis != nil {
			d.lp.Release(n.basis)
		}
		d.release(n.children)
	}
}
