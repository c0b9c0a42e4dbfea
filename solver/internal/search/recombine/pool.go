package recombine

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Pool holds the latest shifts that each person has had on each day.
type Pool struct {
	shifts [][][]problem.Shift // by person and day, oldest first
	depth  int
}

// NewPool returns an empty pool that keeps so many shifts per person and day.
func NewPool(p *problem.Problem, depth int) *Pool {
	pool := &Pool{shifts: make([][][]problem.Shift, len(p.People)), depth: depth}
	for id := range pool.shifts {
		pool.shifts[id] = make([][]problem.Shift, p.Days)
	}
	return pool
}

// Add puts in the shifts of a plan. They must be checked, but the plan need not be legal.
func (pool *Pool) Add(plan problem.Plan) {
	for id, week := range plan {
		for day := range week {
			pool.AddShift(id, day, &week[day])
		}
	}
}

// Merge puts in the shifts of another pool.
func (pool *Pool) Merge(other *Pool) {
	for id, days := range other.shifts {
		for day, shifts := range days {
			for i := range shifts {
				pool.AddShift(id, day, &shifts[i])
			}
		}
	}
}

// AddShift puts in one checked shift.
func (pool *Pool) AddShift(id, day int, shift *problem.Shift) {
	shifts := pool.shifts[id][day]
	i := slices.IndexFunc(shifts, func(old problem.Shift) bool { return old.Equal(shift) })
	if i < 0 && len(shifts) < pool.depth {
		shifts = append(shifts, problem.Shift{})
		i = len(shifts) - 1
	}
	// The shift itself moves to the end, or else the oldest makes room for it.
	latest := shifts[max(i, 0)]
	latest.Set(shift)
	pool.shifts[id][day] = append(slices.Delete(shifts, max(i, 0), max(i, 0)+1), latest)
}
