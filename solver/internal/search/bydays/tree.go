package bydays

import (
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// What the week's splits are hoped to gain.
const countHope, dayOffHope, lengthHope = 3, 2, 1

// Tree is branch and price over whole days. A node is closed once it proves that it holds no
// plan cheaper than the best known, and the least bound of the others holds for all plans. It serves one goroutine.
type Tree struct {
	*setting
	finder
	week           *week
	lengths, times *splitter // the latter only matter to rests, so they come last
	open           []*node
	undivided      float64 // the least bound of the nodes that left nothing to split
}

// NewTree returns the tree of a problem that Suits it, given a legal plan and good prices.
func NewTree(p *problem.Problem, plan problem.Plan, prices problem.Prices, seed uint64) *Tree {
	s := newSetting(p, p.Cost(plan))
	t := &Tree{setting: s, lengths: newSplitter(s), times: newSplitter(s), undivided: math.Inf(1)}
	t.finder = finder{cost: math.Inf(1), annealer: anneal.New(p, plan, nil, 1, seed), prices: prices}
	root := &node{basis: &basis{}, bound: math.Inf(-1)}
	t.week, root.prices = newWeek(s, prices, seed)
	root.limits, t.open = slices.Clone(t.week.limits), []*node{root}
	for id := range p.People {
		t.lengths.offer(shiftsOf(1<<id, everyDay), countHope)
	}
	for _, d := range t.week.days {
		for _, person := range d.people {
			t.lengths.offer(shiftsOf(1<<person, 1<<d.index), dayOffHope)
			t.lengths.offerLengths(&p.People[person], d.index, lengthHope)
			t.times.offerTimes(&p.People[person], d.index, lengthHope)
		}
	}
	t.Offer(plan)
	return t
}

// Rounds returns the work so far, as how often it could have priced everyone's week.
func (t *Tree) Rounds() int { return t.work / max(1, len(t.p.People)*t.p.Days) }

// Bound returns a cost that no plan undercuts.
func (t *Tree) Bound() float64 {
	least := min(t.undivided, t.leastOpenBound())
	if least >= t.target() {
		return t.cost
	}
	return problem.RoundUp(least, t.grain)
}

func (t *Tree) leastOpenBound() float64 {
	least := math.Inf(1)
	for _, n := range t.open {
		least = min(least, n.bound)
	}
	return least
}

// target returns the bound that closes a node.
func (t *Tree) target() float64 { return t.cost - t.step + min(t.step/2, 2*problem.Tolerance(t.cost)) }

// CanGrow reports whether more branching could raise the bound, or find a better plan.
func (t *Tree) CanGrow() bool { return t.leastOpenBound() < t.target() }

// Grow works on one node, for as long as it may proceed. The tree must be able to grow.
func (t *Tree) Grow(proceed func() bool) {
	t.proceed = proceed
	n := t.takeNext()
	if math.IsInf(n.bound, -1) {
		t.start(n)
	}
	t.open = append(t.open, t.advance(n)...)
}

// takeNext stays with the latest node while its bound is near the least, since that leads to plans.
func (t *Tree) takeNext() *node {
	const nearLeast = 0.15 // of the gap
	t.open = slices.DeleteFunc(t.open, func(n *node) bool { return n.bound >= t.target() })
	least, next := t.leastOpenBound(), len(t.open)-1
	for t.open[next].bound > least+nearLeast*(t.cost-least) {
		next--
	}
	n := t.open[next]
	t.open = slices.Delete(t.open, next, next+1)
	return n
}

// start shakes the first prices a little, so that the week learns whose hours can move between days for free.
func (t *Tree) start(root *node) {
	const shakes = 6
	w := t.week
	for range shakes {
		prices := root.prices
		for row := w.firstLimit(); row < w.lp.Rows(); row++ {
			prices[row] += w.random.NormFloat64() * t.unit / 20
		}
		w.explore(&prices)
	}
	w.explore(&root.prices)
	root.bound = w.relax(&root.prices)
}

// advance returns the nodes that take the place of one: none, its children, or itself if there is more to do.
//
// Having the days branch is dear. So a node is strict only once it is nearly closed, or no split of the week gains much.
func (t *Tree) advance(n *node) []*node {
	const looseRounds, strictRounds = 60, 14
	const nearlyClosed, muchGain = 8, 0.4 // in units, and of the gap
	w, before := t.week, n.bound
	w.setStrict(false)
	w.converge(n, t.target(), math.Inf(-1), looseRounds)
	n.strict = n.strict || t.target()-n.bound < nearlyClosed*t.unit
	if n.strict {
		w.setStrict(true)
		w.converge(n, t.target(), math.Inf(-1), strictRounds)
	}
	improved := t.findPlans(n)
	if improved || n.bound >= t.target() || !t.proceed() {
		return []*node{n}
	}
	d := t.divide(n)
	switch {
	case !t.proceed():
	case !n.strict && d.score() <= muchGain*d.gap:
		n.strict = true
	case d.children != nil:
		return d.children
	case isDoubtful(n.basis):
		n.basis.Each(func(x *point, _ float64) { x.doubts++ })
	case n.bound <= before:
		t.undivided = min(t.undivided, n.bound)
		return nil
	}
	return []*node{n}
}

// isDoubtful reports whether a solution leans on a point that is not whole, and could still be made dearer.
func isDoubtful(b *basis) (doubtful bool) {
	const mostDoubts = 12
	b.Each(func(x *point, _ float64) { doubtful = doubtful || !x.whole && x.doubts < mostDoubts })
	return doubtful
}
