package bydays

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/simplex"
)

// point is a column: for a day's program one shift, and for the week's a solution of one day.
type point struct {
	parts []part
	cost  float64
	day   int
	whole bool // each person has one shift, so it can be worked

	doubts    int // how often the week has leant on it in vain
	checkedAt int // the day's count of splits, when it last lay in a leaf
}

type part struct {
	*shift
	weight float64
}

func (x *point) sum(p *problem.Problem, all terms) (sum float64) {
	for _, part := range x.parts {
		sum += part.weight * all.of(p, part.shift)
	}
	return sum
}

type basis = simplex.Basis[point]

// limit is a row over tallies, with the price of each unit that their sum is short of want, or surplus.
type limit struct {
	terms                terms
	want, short, surplus float64
}

// program is a linear program with a stack of limits after its first rows.
type program struct {
	*setting
	lp     *simplex.Program[point]
	limits []*limit
}

func (pr *program) firstLimit() int { return pr.lp.Rows() - len(pr.limits) }

func (pr *program) isFull() bool { return pr.lp.Rows() >= simplex.MostRows }

func (pr *program) push(l *limit) {
	amount := func(x *point) float64 { return x.sum(pr.p, l.terms) }
	pr.lp.Push(simplex.Row[point]{Want: l.want, Short: l.short, Surplus: l.surplus, Amount: amount})
	pr.limits = append(pr.limits, l)
}

func (pr *program) pop() {
	pr.lp.Pop()
	pr.limits = pr.limits[:len(pr.limits)-1]
}

// priced appends the terms of the limits that concern a day, each with its price.
func (pr *program) priced(all terms, prices *simplex.Prices, day int) terms {
	const noise = 1e-9
	first := pr.firstLimit()
	for i, l := range pr.limits {
		price := prices[first+i]
		for _, t := range l.terms {
			if t.days>>day&1 == 1 && math.Abs(price) > noise {
				all = append(all, term{t.tally, t.weight * price})
			}
		}
	}
	return all
}

// partsOf returns all shifts of a solution with their weights.
func partsOf(b *basis) (parts []part) {
	b.Each(func(x *point, weight float64) {
		for _, p := range x.parts {
			parts = append(parts, part{p.shift, p.weight * weight})
		}
	})
	return parts
}
