package bound

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

const (
	splitsTried     = 2 // for each node; the one that raises both bounds most is kept
	roundsPerTry    = 6
	roundsToPolish  = 40 // for a node whose mixes agree
	triesPerNode    = 3
	mostOpen        = 200 // beyond them, the nodes that are nearly closed go first, which saves memory
	roundsAtRestart = 6   // a node's prices move as gently as the root's did after so many
)

// Tree is branch and price. A node is a prover with some questions answered. It is closed once it proves that
// it holds no plan cheaper than the best known, and the least bound of the others holds for all plans.
type Tree struct {
	open      []*Prover
	undivided float64           // the least bound of the nodes that left no question to ask
	gains     map[split]float64 // when each was last tried
	cost      float64           // of the best plan known
	found     problem.Plan
	rounds    int
}

// NewTree returns a tree whose root is a copy of a prover. They serve one goroutine.
func NewTree(root *Prover) *Tree {
	return &Tree{open: []*Prover{root.clone()}, undivided: math.Inf(1), gains: map[split]float64{}, cost: math.Inf(1)}
}

// Beat tells the tree the cost of a legal plan.
func (t *Tree) Beat(cost float64) { t.cost = min(t.cost, cost) }

// Found returns the last plan that the tree found cheaper than all before it, or nil.
func (t *Tree) Found() problem.Plan { return t.found }

// Rounds returns how many rounds its nodes have made.
func (t *Tree) Rounds() int { return t.rounds }

// Bound returns a cost that no plan undercuts.
func (t *Tree) Bound() float64 {
	least := min(t.undivided, t.cost)
	for _, node := range t.open {
		least = min(least, node.Bound())
	}
	return least
}

// CanGrow reports whether more branching could raise the bound.
func (t *Tree) CanGrow() bool {
	return slices.ContainsFunc(t.open, func(node *Prover) bool { return !t.closes(node) && node.Bound() < t.undivided })
}

func (t *Tree) closes(node *Prover) bool {
	return t.cost < math.Inf(1) && node.p.Settles(node.Bound(), t.cost)
}

// Grow divides one node. The tree must be able to.
func (t *Tree) Grow(ctx context.Context) {
	node := t.takeNext()
	splits := t.splitsOf(node)
	if len(splits) == 0 {
		t.try(ctx, node, roundsToPolish)
		splits = t.splitsOf(node)
	}
	if len(splits) == 0 {
		t.undivided = min(t.undivided, node.Bound())
		return
	}
	t.open = append(t.open, t.divide(ctx, node, splits[:min(len(splits), splitsTried)])...)
}

func (t *Tree) takeNext() *Prover {
	t.open = slices.DeleteFunc(t.open, t.closes)
	slices.SortStableFunc(t.open, func(a, b *Prover) int { return cmp.Compare(b.Bound(), a.Bound()) })
	next := len(t.open) - 1
	if len(t.open) > mostOpen {
		next = 0
	}
	node := t.open[next]
	t.open = slices.Delete(t.open, next, next+1)
	return node
}

// divide returns the two children of the best of some splits.
func (t *Tree) divide(ctx context.Context, node *Prover, splits []split) (best []*Prover) {
	rise := func(child *Prover) float64 { return (min(child.best, t.cost)-node.best)/node.p.Unit() + 0.05 }
	most := 0.0
	for _, s := range splits {
		yes, no := node.child(s, true), node.child(s, false)
		t.solve(ctx, yes)
		t.solve(ctx, no)
		t.gains[s] = math.Sqrt(rise(yes) * rise(no))
		if t.closes(yes) || t.closes(no) {
			return []*Prover{yes, no}
		}
		if best == nil || t.gains[s] > most {
			best, most = []*Prover{yes, no}, t.gains[s]
		}
	}
	return best
}

// solve raises a node's bound for as long as that promises to close it.
func (t *Tree) solve(ctx context.Context, node *Prover) {
	node.rounds, node.provedAt = roundsAtRestart, -1
	for try := range triesPerNode {
		before := node.best
		t.try(ctx, node, roundsPerTry)
		slow := try > 0 && node.best-before < (t.cost-node.best)/10
		if slow || t.closes(node) {
			return
		}
	}
}

func (t *Tree) try(ctx context.Context, node *Prover, rounds int) {
	for range rounds {
		node.Round(ctx)
	}
	t.rounds += rounds + 1 // a proof takes about as long as a round
	node.Prove(ctx)
	t.offer(node.p, node.heaviest())
}

func (t *Tree) offer(p *problem.Problem, plan problem.Plan) {
	if !p.CheckPlan(plan) {
		return
	}
	if cost := p.Cost(plan); cost < t.cost-problem.Tolerance(cost) {
		t.found, t.cost = plan, cost
	}
}
