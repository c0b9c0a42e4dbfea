package bound

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// mix is a weighted mean of the shifts that one person might work on one day, or of their habits.
type mix struct {
	person, day int // the day is wholeWeek for habits
	pins        int // pinned slots that its shifts cover
	atoms       []atom
}

const wholeWeek = -1

// atom is a shift or a habit, and what it adds to the rows.
type atom struct {
	shift  problem.Shift
	pieces []problem.Stint
	habit  habit
	cost   float64
	work   []portion
	weight float64
	idle   int // rounds without weight
}

type portion struct {
	row    int32
	amount float32
}

func (part portion) worth(prices []float64) float64 { return prices[part.row] * float64(part.amount) }

// grow appends an empty atom, in a forgotten one's memory if there is one.
func (m *mix) grow() *atom {
	m.atoms = slices.Grow(m.atoms, 1)[:len(m.atoms)+1]
	a := &m.atoms[len(m.atoms)-1]
	a.work, a.weight, a.idle = a.work[:0], 0, 0
	return a
}

// value returns the atom's cost less its pay.
func (a *atom) value(prices []float64) float64 {
	value := a.cost
	for _, part := range a.work {
		value -= part.worth(prices)
	}
	return value
}

// forget drops the atoms that have had no weight for some rounds. A day off stays.
func (m *mix) forget(rounds int) {
	for i := len(m.atoms) - 1; i >= 0; i-- {
		a, last := &m.atoms[i], len(m.atoms)-1
		a.idle++
		if a.weight > 0 || len(a.work) == 0 {
			a.idle = 0
		}
		if a.idle > rounds {
			*a, m.atoms[last] = m.atoms[last], *a
			m.atoms = m.atoms[:last]
		}
	}
}

// improve moves weight from a mix's dearest atom to its cheapest: a pairwise Frank-Wolfe step.
func (pr *Prover) improve(m *mix) {
	if len(m.atoms) < 2 {
		return
	}
	var cheap, dear *atom
	var least, most float64
	for i := range m.atoms {
		a := &m.atoms[i]
		value := a.value(pr.prices)
		if cheap == nil || value < least {
			cheap, least = a, value
		}
		if a.weight > 0 && (dear == nil || value > most) {
			dear, most = a, value
		}
	}
	if most-least < 1e-9 {
		return
	}
	curvature := 0.0 // how fast the two values draw together as weight moves
	for _, part := range pr.difference(cheap, dear) {
		curvature += pr.rows[part.row].sensitivity * float64(part.amount*part.amount)
	}
	weight := min(dear.weight, (most-least)/curvature)
	cheap.weight, dear.weight = cheap.weight+weight, dear.weight-weight
	pr.supply(pr.change, weight)
}

// supply adds work to the rows, and moves their prices.
func (pr *Prover) supply(work []portion, weight float64) {
	for _, part := range work {
		r := &pr.rows[part.row]
		r.supply += weight * float64(part.amount)
		pr.prices[part.row] = r.price()
	}
}

// difference sets change to what one atom adds to the rows beyond another.
func (pr *Prover) difference(x, y *atom) []portion {
	for _, part := range x.work {
		pr.scratch[part.row] = float64(part.amount)
	}
	for _, part := range y.work {
		pr.scratch[part.row] -= float64(part.amount)
	}
	pr.change = pr.change[:0]
	for _, work := range [][]portion{x.work, y.work} {
		for _, part := range work {
			amount := &pr.scratch[part.row]
			if *amount != 0 {
				pr.change, *amount = append(pr.change, portion{part.row, float32(*amount)}), 0
			}
		}
	}
	return pr.change
}
