package simplex

import (
	"math"
	"slices"
)

// MostRows is how many rows a program may have.
const MostRows = math.MaxUint8 + 1

// Prices has a price for each row. An Entry cannot be out of its range, which saves the inner loops a check.
type Prices [MostRows]float64

// Entry is what a column adds to a row.
type Entry struct {
	Row    uint8
	Amount float32
}

// Worth returns what some entries earn.
func (p *Prices) Worth(entries []Entry) (worth float64) {
	other := 0.0 // two sums need not wait for each other
	for ; len(entries) > 1; entries = entries[2:] {
		worth += p[entries[0].Row] * float64(entries[0].Amount)
		other += p[entries[1].Row] * float64(entries[1].Amount)
	}
	if len(entries) == 1 {
		worth += p[entries[0].Row] * float64(entries[0].Amount)
	}
	return worth + other
}

// Basis is a solution of a program's first rows: one column for each, and the prices that follow.
type Basis[T any] struct {
	Prices  Prices
	columns []*Column[T]
	weights []float64
	wants   []float64
	inverse []float64 // by row, then by column
}

// Cost returns what the solution costs.
func (b *Basis[T]) Cost() (cost float64) {
	for row, want := range b.wants {
		cost += want * b.Prices[row]
	}
	return cost
}

// Each visits the columns that have any weight, slack aside.
func (b *Basis[T]) Each(visit func(of *T, weight float64)) {
	const least = 1e-4
	for i, c := range b.columns {
		if c.Of != nil && b.weights[i] > least {
			visit(c.Of, b.weights[i])
		}
	}
}

func (b *Basis[T]) reducedCost(c *Column[T]) float64 { return c.Cost - b.Prices.Worth(c.Entries) }

func (b *Basis[T]) inverseOf(row int) []float64 {
	size := len(b.columns)
	return b.inverse[row*size:][:size]
}

func (b *Basis[T]) set(other *Basis[T]) {
	b.Prices = other.Prices
	b.columns, b.weights = append(b.columns[:0], other.columns...), append(b.weights[:0], other.weights...)
	b.wants, b.inverse = append(b.wants[:0], other.wants...), append(b.inverse[:0], other.inverse...)
}

// addRow takes a further row, with one of its slack columns. The weight of that may be below zero.
func (b *Basis[T]) addRow(r *row[T]) {
	size, slack := len(b.columns), r.short
	if r.Surplus < r.Short {
		slack = r.surplus
	}
	sign := float64(slack.Entries[0].Amount)
	var amounts Prices
	left := r.loosenedWant(size)
	for i, c := range b.columns {
		amounts[i] = r.amountOf(c)
		left -= amounts[i] * b.weights[i]
	}
	b.inverse = slices.Grow(b.inverse, 2*size+1)[:(size+1)*(size+1)]
	clear(b.inverse[size*(size+1):])
	b.inverse[len(b.inverse)-1], b.Prices[size] = sign, sign*slack.Cost
	for earlier := size - 1; earlier >= 0; earlier-- {
		moved, sum := b.inverse[earlier*(size+1):][:size+1], 0.0
		copy(moved, b.inverse[earlier*size:][:size])
		for i, share := range moved[:size] {
			sum += share * amounts[uint8(i)]
		}
		moved[size] = -sign * sum
		b.Prices[earlier] += moved[size] * slack.Cost
	}
	b.columns, b.weights, b.wants = append(b.columns, slack), append(b.weights, sign*left), append(b.wants, r.Want)
}

// reprice works the prices out anew, after costs have changed.
func (b *Basis[T]) reprice() {
	var costs Prices
	for i, c := range b.columns {
		costs[i] = c.Cost
	}
	for row := range b.columns {
		price := 0.0
		for i, share := range b.inverseOf(row) {
			price += share * costs[uint8(i)]
		}
		b.Prices[row] = price
	}
}

// express writes a column as a sum of those in the basis.
func (b *Basis[T]) express(c *Column[T], shares []float64) {
	clear(shares)
	for _, e := range c.Entries {
		addTimes(shares, float64(e.Amount), b.inverseOf(int(e.Row)))
	}
}

// sharesOf returns prices at which a column is worth its share in one place of the basis.
func (b *Basis[T]) sharesOf(place int) (shares Prices) {
	for row := range b.columns {
		shares[row] = b.inverseOf(row)[place]
	}
	return shares
}

// pivot puts a column, which has been expressed, in the place of another and gives it a weight.
func (b *Basis[T]) pivot(c *Column[T], shares []float64, place int, weight float64) {
	const noise = 1e-13
	reduced := b.reducedCost(c)
	addTimes(b.weights, -weight, shares)
	b.columns[place], b.weights[place] = c, weight
	for row := range b.columns {
		inverse := b.inverseOf(row)
		factor := inverse[place] / shares[place]
		if math.Abs(factor) < noise {
			inverse[place] = 0
			continue
		}
		addTimes(inverse, -factor, shares)
		inverse[place] = factor
		b.Prices[row] += reduced * factor
	}
}

func addTimes(into []float64, factor float64, values []float64) {
	into = into[:len(values)]
	for i, value := range values {
		into[i] += factor * value
	}
}
