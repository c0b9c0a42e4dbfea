package simplex

import "math"

// improve is the primal method. It lists the columns that gain, and takes several steps with those alone.
func (p *Program[T]) improve(b *Basis[T], enough float64) {
	const stepsPerList = 20
	for _, c := range p.columns {
		c.edge = 1
	}
	for range mostSteps * len(b.columns) {
		p.gaining = append(p.gaining[:0], p.columns...)
		steps := 0
		for ; steps < stepsPerList && b.Cost() > enough; steps++ {
			c := p.mostGaining(b)
			if c == nil {
				break
			}
			p.enter(b, c)
		}
		if steps == 0 {
			return
		}
	}
}

// mostGaining returns the column of the list that gains most steeply, and strikes off those that do not gain.
func (p *Program[T]) mostGaining(b *Basis[T]) (best *Column[T]) {
	steepest, kept := 0.0, p.gaining[:0]
	for _, c := range p.gaining {
		reduced := b.reducedCost(c)
		if reduced > -leastGain {
			continue
		}
		kept = append(kept, c)
		slope := reduced * reduced / c.edge
		if slope > steepest {
			best, steepest = c, slope
		}
	}
	p.gaining = kept
	return best
}

// enter gives a column all the weight that it can take. Of those that reach zero together, the largest pivot leaves.
func (p *Program[T]) enter(b *Basis[T], c *Column[T]) {
	const tolerance = 1e-10
	shares, room := p.shares[:len(b.columns)], math.Inf(1)
	b.express(c, shares)
	for i, share := range shares {
		if share > leastPivot && b.weights[i]+tolerance < room*share {
			room = (b.weights[i] + tolerance) / share
		}
	}
	place, largest := -1, leastPivot
	for i, share := range shares {
		if share > largest && b.weights[i] <= room*share {
			place, largest = i, share
		}
	}
	if place >= 0 {
		p.weighEdges(b, shares, place)
		b.pivot(c, shares, place, max(0, b.weights[place]/largest))
	}
}

// weighEdges updates the edges for a pivot that is about to be made, as Devex does.
func (p *Program[T]) weighEdges(b *Basis[T], shares []float64, place int) {
	edge := 1.0
	for _, share := range shares {
		edge += share * share
	}
	edge /= shares[place] * shares[place]
	effects := b.sharesOf(place)
	for _, c := range p.gaining {
		effect := effects.Worth(c.Entries)
		c.edge = max(c.edge, effect*effect*edge)
	}
	b.columns[place].edge = max(1, edge)
}
