package simplex

import (
	"math"
	"slices"
)

// Row wants an amount, and charges for each unit that is short of it and each that is surplus.
// So every program has a solution, and a hard limit is a high price.
type Row[T any] struct {
	Want, Short, Surplus float64
	// Amount returns what a column adds. It is nil for the first rows, whose entries come with the columns.
	Amount func(of *T) float64
}

type row[T any] struct {
	Row[T]
	short, surplus *Column[T]
}

func (r *row[T]) amountOf(c *Column[T]) float64 {
	if r.Amount == nil || c.Of == nil {
		return 0
	}
	return r.Amount(c.Of)
}

// loosenedWant gives way by a trifle, another for each row, so that weights seldom reach zero together.
func (r *row[T]) loosenedWant(index int) float64 {
	trifle := 1e-6 * scattered(index)
	switch {
	case r.Surplus == 0:
		return r.Want - trifle
	case r.Short == 0:
		return r.Want + trifle
	}
	return r.Want
}

// scattered returns a number from 1 to 2, far from those of the indices near it.
func scattered(index int) float64 { return 1 + math.Mod(float64(index)*math.Phi, 1) }

// Column is a choice that can have any weight from zero up.
type Column[T any] struct {
	Of      *T // nil for slack
	Cost    float64
	Entries []Entry

	given  int // how many of the entries came with it
	listed bool
	usedAt int
	edge   float64 // an estimate of how far the weights move for one of its own, squared
}

// Program is a stack of rows, and the columns that were used most recently. It serves one goroutine.
type Program[T any] struct {
	costOf  func(of *T) float64
	size    int
	rows    []row[T]
	columns []*Column[T]
	clock   int

	spare   []*Basis[T]
	gaining []*Column[T]
	shares  [MostRows]float64
}

// New returns a program that keeps about so many columns.
func New[T any](size int, costOf func(of *T) float64) *Program[T] {
	return &Program[T]{size: size, costOf: costOf}
}

// Rows returns how many rows there are.
func (p *Program[T]) Rows() int { return len(p.rows) }

// Columns returns those that are kept, with the slack.
func (p *Program[T]) Columns() []*Column[T] { return p.columns }

// Push adds a row, and returns its number. There must be fewer than MostRows.
func (p *Program[T]) Push(r Row[T]) uint8 {
	index := uint8(len(p.rows))
	if r.Amount != nil {
		for _, c := range p.columns {
			c.addEntry(index, &r)
		}
	}
	p.rows = append(p.rows, row[T]{r, p.AddSlack(r.Short, Entry{index, 1}), p.AddSlack(r.Surplus, Entry{index, -1})})
	return index
}

func (c *Column[T]) addEntry(index uint8, r *Row[T]) {
	if c.Of == nil {
		return
	}
	amount := r.Amount(c.Of)
	if amount != 0 {
		c.Entries = append(c.Entries, Entry{index, float32(amount)})
	}
}

// Pop removes the last row, which must have an Amount.
func (p *Program[T]) Pop() {
	index := len(p.rows) - 1
	last := p.rows[index]
	p.rows = p.rows[:index]
	p.columns = slices.DeleteFunc(p.columns, func(c *Column[T]) bool { return c == last.short || c == last.surplus })
	for _, c := range p.columns {
		end := len(c.Entries) - 1
		if int(c.Entries[end].Row) == index {
			c.Entries = c.Entries[:end]
		}
	}
}

// AddSlack adds a column that stands for nothing, and is never dropped.
func (p *Program[T]) AddSlack(cost float64, entries ...Entry) *Column[T] {
	c := &Column[T]{Cost: cost, Entries: entries}
	p.columns = append(p.columns, c)
	return c
}

// Add adds a column, given its entries in the first rows. It must have one.
func (p *Program[T]) Add(of *T, entries ...Entry) {
	p.list(&Column[T]{Of: of, Entries: entries, given: len(entries)})
}

func (p *Program[T]) list(c *Column[T]) {
	c.Cost, c.Entries = p.costOf(c.Of), c.Entries[:c.given]
	for index := len(p.rows) - 1; index >= 0 && p.rows[index].Amount != nil; index-- {
		c.addEntry(uint8(index), &p.rows[index].Row)
	}
	slices.Reverse(c.Entries[c.given:])
	c.listed, c.usedAt = true, p.clock
	p.columns = append(p.columns, c)
}

// Recost asks for every column's cost again.
func (p *Program[T]) Recost() {
	for _, c := range p.columns {
		if c.Of != nil {
			c.Cost = p.costOf(c.Of)
		}
	}
}

// Resume makes a basis fit for today's costs, and for rows that were pushed since. Columns that have long been idle are dropped.
func (p *Program[T]) Resume(b *Basis[T]) {
	p.clock++
	for _, c := range b.columns {
		if c.Of != nil && !c.listed {
			p.list(c)
		}
		c.usedAt = p.clock
	}
	p.dropIdle()
	b.reprice()
	p.extend(b)
}

func (p *Program[T]) extend(b *Basis[T]) {
	for len(b.columns) < len(p.rows) {
		b.addRow(&p.rows[len(b.columns)])
	}
}

func (p *Program[T]) dropIdle() {
	if len(p.columns)-2*len(p.rows) < p.size*3/2 {
		return
	}
	var times []int
	for _, c := range p.columns {
		if c.Of != nil {
			times = append(times, c.usedAt)
		}
	}
	slices.Sort(times)
	oldest := times[max(0, len(times)-p.size)]
	for _, c := range p.columns {
		c.listed = c.Of == nil || c.usedAt >= oldest
	}
	p.columns = slices.DeleteFunc(p.columns, func(c *Column[T]) bool { return !c.listed })
}

// Child returns a copy of a basis that was just resumed or solved, with the rows that were pushed since.
func (p *Program[T]) Child(parent *Basis[T]) *Basis[T] {
	b := &Basis[T]{}
	if last := len(p.spare) - 1; last >= 0 {
		b, p.spare = p.spare[last], p.spare[:last]
	}
	b.set(parent)
	p.extend(b)
	return b
}

// Release takes back the memory of a basis.
func (p *Program[T]) Release(b *Basis[T]) { p.spare = append(p.spare, b) }

// Dual returns what the wants and the slack add to a bound at some prices, if no slack is more than reach.
func (p *Program[T]) Dual(prices *Prices, reach float64) (value float64) {
	for index := range p.rows {
		value += p.rows[index].Want * prices[index]
	}
	for _, c := range p.columns {
		if c.Of == nil {
			value += reach * min(0, c.Cost-prices.Worth(c.Entries))
		}
	}
	return value
}

// Clamp returns the nearest price that a row can have.
func (p *Program[T]) Clamp(index int, price float64) float64 {
	return min(max(price, -p.rows[index].Surplus), p.rows[index].Short)
}

// Within returns the best prices that lie between two others in the rows from first on. It starts from a solved basis.
func (p *Program[T]) Within(solved *Basis[T], first int, least, most *Prices) (prices Prices) {
	b, count := p.Child(solved), len(p.columns)
	for index := first; index < len(p.rows); index++ {
		p.AddSlack(most[index], Entry{uint8(index), 1})
		p.AddSlack(-least[index], Entry{uint8(index), -1})
	}
	p.improve(b, math.Inf(-1))
	p.columns = p.columns[:count]
	for index := range p.rows {
		prices[index] = p.Clamp(index, b.Prices[index])
	}
	p.Release(b)
	return prices
}
