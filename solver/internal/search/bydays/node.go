package bydays

import (
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/simplex"
)

// node is the week under some limits. Its true value lies between its bound and its ceiling.
type node struct {
	limits  []*limit
	basis   *basis
	prices  simplex.Prices // that proved the bound
	bound   float64
	ceiling float64 // what the points known make of it
	strict  bool    // mixes of shifts have led no further
}

// enter gives the week the limits of a node.
func (w *week) enter(n *node) {
	shared := 0
	for shared < min(len(w.limits), len(n.limits)) && w.limits[shared] == n.limits[shared] {
		shared++
	}
	for len(w.limits) > shared {
		w.pop()
	}
	for _, l := range n.limits[shared:] {
		w.push(l)
	}
}

// child returns a node with a further limit, solved over the points known.
func (w *week) child(parent *node, l *limit) *node {
	n := &node{limits: append(slices.Clip(parent.limits), l), prices: parent.prices, bound: parent.bound}
	w.enter(n)
	n.basis = w.lp.Child(parent.basis)
	w.solve(n)
	return n
}

// solve finds a node's ceiling, and adds the limits that it turns out to need.
func (w *week) solve(n *node) {
	const work = 4
	for {
		w.work += work
		w.enter(n)
		w.lp.Resume(n.basis)
		w.lp.Solve(n.basis, math.Inf(-1))
		n.ceiling = w.constant + n.basis.Cost()
		broken := w.brokenLimit(n.basis)
		if broken == nil || w.lp.Rows() >= simplex.MostRows-1 {
			return
		}
		n.limits = append(slices.Clip(n.limits), broken)
	}
}
