package minplus

// Rows are evenly spaced stretches of a table: the first begins at At, and each next one Step further, or back.
type Rows struct {
	Table    []float64
	At, Step int
}

// Row returns a single stretch as rows.
func Row(costs []float64) Rows { return Rows{Table: costs} }

// Relax lowers each cost to the matching one of a source plus an amount, where that is less. The two must not overlap.
func Relax(costs, source []float64, amount float64) {
	if len(source) > 0 {
		relax(costs[:len(source)], source, amount)
	}
}

// Join relaxes some costs by the sum of a row of a and a row of b, for each of so many pairs. No row may overlap the costs.
func Join(costs []float64, a, b Rows, pairs int, amount float64) {
	if len(costs) > 0 && pairs > 0 {
		join(costs, a, b, pairs, amount)
	}
}

func relaxOneByOne(costs, source []float64, amount float64) {
	costs = costs[:len(source)]
	for i, cost := range source {
		costs[i] = min(costs[i], cost+amount)
	}
}

func joinOneByOne(costs []float64, a, b Rows, pairs int, amount float64) {
	for pair := range pairs {
		first, second := a.Table[a.At+pair*a.Step:][:len(costs)], b.Table[b.At+pair*b.Step:][:len(costs)]
		for i, cost := range costs {
			costs[i] = min(cost, first[i]+second[i]+amount)
		}
	}
}
