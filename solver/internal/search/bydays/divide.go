package bydays

import "math"

const (
	weekSplitsTried = 20
	splitsPriced    = 4
	roundsPerSide   = 12
)

// division is a split of a node, and its sides.
type division struct {
	parent   *node
	children []*node // the more promising one last
	gap      float64 // that a child must gain to close
}

// leastGain is what a side counts that gains nothing.
func (d *division) leastGain() float64 { return d.gap / 50 }

func (d *division) gain(side int) float64 {
	return min(max(0, d.children[side].ceiling-d.parent.ceiling), d.gap) + d.leastGain()
}

// score returns the geometric mean of the gains, or zero without children.
func (d *division) score() float64 {
	if d.children == nil {
		return 0
	}
	return math.Sqrt(d.gain(0) * d.gain(1))
}

// divide returns the best of some splits.
//
// Over the points known, most splits seem to gain: it takes new prices to show that the days can make up for them.
// That is dear, so it is done only for a few splits that would otherwise be the best.
func (t *Tree) divide(n *node) (best division) {
	const margin = 1.1
	w := t.week
	sp, splits := t.splitsOf(n)
	if len(splits) == 0 || w.isFull() {
		return best
	}
	w.setStrict(false)
	w.solve(n)
	priced, gap := 0, max(t.target()-n.ceiling, t.step/2)+t.step/4
	for _, s := range splits {
		sides := sp.sides(s)
		d := division{n, []*node{w.child(n, sides[0]), w.child(n, sides[1])}, gap}
		if d.children[0].ceiling < d.children[1].ceiling {
			d.children[0], d.children[1] = d.children[1], d.children[0]
		}
		toBeat := max(margin*best.score(), math.Sqrt(0.9*d.leastGain()*gap))
		if d.score() > toBeat {
			t.price(&d, toBeat)
			priced++
		}
		sp.learn(s, d.score())
		if d.score() > best.score() {
			best = d
		}
		closes := min(best.children[0].bound, best.children[1].bound) >= t.target()
		if closes || priced >= splitsPriced || !t.proceed() {
			break
		}
	}
	return best
}

func (t *Tree) splitsOf(n *node) (*splitter, []split) {
	splits := t.lengths.splitsOf(n.basis, weekSplitsTried)
	if len(splits) > 0 {
		return t.lengths, splits
	}
	return t.times, t.times.splitsOf(n.basis, weekSplitsTried)
}

// price finds what the sides truly gain, for as long as they could beat a score.
func (t *Tree) price(d *division, toBeat float64) {
	for side := 1; side >= 0 && d.score() > toBeat; side-- {
		needed := toBeat*toBeat/d.gain(1-side) - d.leastGain()
		t.week.converge(d.children[side], t.target(), d.parent.ceiling+max(t.leeway(), needed), roundsPerSide)
	}
}
