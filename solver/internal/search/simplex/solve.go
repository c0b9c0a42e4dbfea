package simplex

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
