//go:build !amd64

package minplus

func relax(costs, source []float64, amount float64) { relaxOneByOne(costs, source, amount) }

func join(costs []float64, a, b Rows, pairs int, amount float64) {
	joinOneByOne(costs, a, b, pairs, amount)
}
