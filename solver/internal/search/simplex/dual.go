package simplex

import (
	"math"
	"slices"
)

// restore is the dual method: it pivots until no weight is below zero.
func (p *Program[T]) restore(b *Basis[T]) {
	if p.raise(b, len(b.columns)) {
		return
	}
	// Where many columns cost the same, it wanders among them. Slightly different costs give it a direction.
	const difference = 1e-3
	costs := make([]float64, len(p.columns))
	for i, c := range p.columns {
		costs[i] = c.Cost
		if !slices.Contains(b.columns, c) {
			c.Cost += max(0, -b.reducedCost(c)) + difference*scattered(i)
		}
	}
	p.raise(b, mostSteps*len(b.columns))
	for i, c := range p.columns {
		c.Cost = costs[i]
	}
	b.reprice()
}

// raise takes some steps at most, and reports whether that was enough.
func (p *Program[T]) raise(b *Basis[T], steps int) bool {
	for range steps {
		place := b.furthestBelowZero()
		if place < 0 {
			return true
		}
		c := p.cheapestToRaise(b, place)
		if c == nil {
			return true
		}
		shares := p.shares[:len(b.columns)]
		b.express(c, shares)
		b.pivot(c, shares, place, b.weights[place]/shares[place])
	}
	return false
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
	effects, least := b.sharesOf(place), math.Inf(1)
	for _, c := range p.columns {
		effect := -effects.Worth(c.Entries)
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
