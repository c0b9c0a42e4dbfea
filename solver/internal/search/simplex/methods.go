package simplex

import "math"

const (
	leastPivot = 1e-6
	leastGain  = 1e-7
	// mostSteps, times the rows, ends a solve that goes round in circles.
	mostSteps = 20
)

// Solve makes a basis the cheapest of the program's columns, unless it is cheap enough sooner.
func (p *Program[T]) Solve(b *Basis[T], enough float64) {
	p.restore(b)
	p.improve(b, enough)
	p.clock++
	for _, c := range b.columns {
		c.usedAt = p.clock
	}
}

// restore is the dual method: it pivots until no weight is below zero.
func (p *Program[T]) restore(b *Basis[T]) {
	for range mostSteps * len(b.columns) {
		place := b.furthestBelowZero()
		if place < 0 {
			return
		}
		c := p.cheapestToRaise(b, place)
		if c == nil {
			return
		}
		shares := p.shares[:len(b.columns)]
		b.express(c, shares)
		b.pivot(c, shares, place, b.weights[place]/shares[place])
	}
}

// furthestBelowZero returns the place of a weight, by the steepest edge, or -1.
func (b *Basis[T]) furthestBelowZero() int {
	const tolerance = 1e-9
	worst, furthest := -1, 0.0
	for place, weight := range b.weights {
		if weight > -tolerance {
			continue
		}
		norm := 0.0
		for at := place; at < len(b.inverse); at += len(b.columns) {
			norm += b.inverse[at] * b.inverse[at]
		}
		distance := weight * weight / norm
		if distance > furthest {
			worst, furthest = place, distance
		}
	}
	return worst
}

// cheapestToRaise returns the column that raises a weight at the least cost. Of those that cost nothing, it takes the strongest.
func (p *Program[T]) cheapestToRaise(b *Basis[T], place int) (best *Column[T]) {
	const nothing = 1e-5
	var effects Prices
	for row := range b.columns {
		effects[row] = -b.inverseOf(row)[place]
	}
	least := math.Inf(1)
	for _, c := range p.columns {
		effect := effects.Worth(c.Entries)
		if effect < leastPivot || effect*least <= nothing {
			continue
		}
		ratio := (max(0, b.reducedCost(c)) + nothing) / effect
		if ratio < least {
			best, least = c, ratio
		}
	}
	return best
}

// improve is the primal method. It lists the columns that gain, and takes several steps with those alone.
func (p *Program[T]) improve(b *Basis[T], enough float64) {
	const stepsPerList = 12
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

// mostGaining returns the best column of the list, and strikes off those that do not gain.
func (p *Program[T]) mostGaining(b *Basis[T]) (best *Column[T]) {
	least, kept := 0.0, p.gaining[:0]
	for _, c := range p.gaining {
		reduced := b.reducedCost(c)
		if reduced > -leastGain {
			continue
		}
		kept = append(kept, c)
		if reduced < least {
			best, least = c, reduced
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
		b.pivot(c, shares, place, max(0, b.weights[place]/largest))
	}
}
