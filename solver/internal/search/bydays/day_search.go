package bydays

import "math"

const (
	splitsPerSearch  = 60
	splitsPerDive    = 4
	daySplitsTried   = 8
	failuresToGiveUp = 4 // splits in a row that do not beat the best
)

// tighten branches until the day's best is known, its bound has reached a target, or it has made many splits.
func (d *day) tighten(target float64) {
	first := d.splits
	var search func(n *branch)
	search = func(n *branch) {
		d.solveLeaf(n)
		if d.closes(n.bound) || d.splits-first >= splitsPerSearch || d.isFull() || !d.proceed() {
			return
		}
		d.round(n.basis)
		if !d.closes(n.bound) && (d.splits-first)%splitsPerDive == 0 {
			d.dive(n.basis)
		}
		if !d.closes(n.bound) {
			d.divide(n)
		}
		if !n.isLeaf() {
			d.eachLeaf(n, search)
		}
	}
	d.target = target
	least := d.eachLeaf(d.root, search)
	d.bound = max(d.bound, min(least, d.best))
	if d.proceed() {
		d.prune(d.root, d.bound-1.5*d.leeway())
	}
	// The splits may have cut off the cheapest point.
	d.cheapest, d.relaxed = d.best, false
	d.relax()
}

// divide gives a solved leaf the children of the best of some splits, if it has any.
func (d *day) divide(n *branch) {
	most, failures := 0.0, 0
	for _, s := range d.splitter.splitsOf(n.basis, daySplitsTried) {
		children, score := d.try(n, s)
		d.splitter.learn(s, score)
		failures++
		if score > most {
			n.children, children, most, failures = children, n.children, score, 0
		}
		d.release(children)
		if failures >= failuresToGiveUp || d.closes(n.leastBound()) {
			break
		}
	}
	d.splits++
}

// try solves both sides of a split, and scores it. A side that closes counts double, and one that gains nothing a little.
func (d *day) try(n *branch, s split) (children []*branch, score float64) {
	product := 1.0
	for _, side := range d.splitter.sides(s) {
		d.push(side)
		child := &branch{limit: side, basis: d.lp.Child(n.basis), era: d.era}
		child.bound = d.solve(child.basis, n.bound)
		d.pop()
		gain := max(0, min(child.basis.Cost(), d.best, d.target)-n.basis.Cost()) + d.unit/20
		if d.closes(child.bound) {
			gain *= 2
		}
		children, product = append(children, child), product*gain
	}
	return children, math.Sqrt(product)
}
