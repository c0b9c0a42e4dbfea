package simplex_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/search/simplex"
)

const mostRows = 14

// choice has an amount for each row that a program could come to have.
type choice struct {
	cost    float64
	amounts [mostRows]float64
}

// model is a program, and what it should hold.
type model struct {
	*simplex.Program[choice]
	random *rand.Rand
	rows   []simplex.Row[choice]
	first  int // rows
}

func newModel(seed uint64) *model {
	m := &model{Program: simplex.New(12, func(c *choice) float64 { return c.cost }), random: rand.New(rand.NewPCG(seed, 3))}
	for m.first = 2 + m.random.IntN(6); len(m.rows) < m.first; {
		m.push(nil)
	}
	return m
}

func (m *model) push(amount func(*choice) float64) {
	price := func() float64 { return float64(m.random.IntN(3) * m.random.IntN(20)) }
	row := simplex.Row[choice]{Want: float64(m.random.IntN(5)), Short: price(), Surplus: price(), Amount: amount}
	m.rows = append(m.rows, row)
	m.Push(row)
}

func (m *model) pushLater() {
	index := len(m.rows)
	m.push(func(c *choice) float64 { return c.amounts[index] })
}

func (m *model) addChoice() {
	c := &choice{cost: float64(m.random.IntN(12))}
	var entries []simplex.Entry
	for row := range c.amounts {
		c.amounts[row] = float64(m.random.IntN(2) * m.random.IntN(4))
		if row < m.first {
			entries = append(entries, simplex.Entry{Row: uint8(row), Amount: float32(c.amounts[row])})
		}
	}
	m.Add(c, entries...)
}

// check solves a basis. Its weights must cost what its prices prove, which makes both the best.
func (m *model) check(t *testing.T, b *simplex.Basis[choice]) {
	t.Helper()
	const tolerance = 0.02
	m.Solve(b, math.Inf(-1))
	var sums [mostRows]float64
	cost, proved := 0.0, 0.0
	b.Each(func(c *choice, weight float64) {
		cost += weight * c.cost
		for row, amount := range c.amounts {
			sums[row] += weight * amount
		}
	})
	for i, row := range m.rows {
		cost += row.Short*max(0, row.Want-sums[i]) + row.Surplus*max(0, sums[i]-row.Want)
		proved += row.Want * b.Prices[i]
		if b.Prices[i] > row.Short+1e-6 || b.Prices[i] < -row.Surplus-1e-6 {
			t.Fatalf("row %+v has the price %v", row, b.Prices[i])
		}
	}
	for _, column := range m.Columns() {
		earned := 0.0
		for row := 0; column.Of != nil && row < len(m.rows); row++ {
			earned += b.Prices[row] * column.Of.amounts[row]
		}
		if column.Of != nil && earned > column.Of.cost+1e-6 {
			t.Fatalf("%+v earns %v", column.Of, earned)
		}
	}
	if math.Abs(cost-proved) > tolerance || math.Abs(b.Cost()-proved) > 1e-6 || math.Abs(m.Dual(&b.Prices, 100)-proved) > tolerance {
		t.Fatalf("the weights cost %v, the prices prove %v, and the basis says %v", cost, proved, b.Cost())
	}
}

func TestSolutionsStayTheBestAsRowsColumnsAndCostsChange(t *testing.T) {
	for seed := range uint64(200) {
		m := newModel(seed)
		path := []*simplex.Basis[choice]{m.Child(&simplex.Basis[choice]{})}
		for range 40 {
			last := path[len(path)-1]
			switch change := m.random.IntN(4); {
			case change == 0 && len(m.rows) < mostRows:
				m.pushLater()
				path = append(path, m.Child(last))
			case change == 1 && len(path) > 1:
				m.Pop()
				m.Release(last)
				m.rows, path = m.rows[:len(m.rows)-1], path[:len(path)-1]
			case change == 2:
				last.Each(func(c *choice, _ float64) { c.cost += float64(m.random.IntN(9)) })
				m.Recost()
			default:
				for range 5 {
					m.addChoice()
				}
			}
			m.Resume(path[len(path)-1])
			m.check(t, path[len(path)-1])
		}
	}
}

func TestPricesStayWithinTheirBox(t *testing.T) {
	m := simplex.New(10, func(c *choice) float64 { return c.cost })
	m.Push(simplex.Row[choice]{Want: 2, Short: 50})
	m.Push(simplex.Row[choice]{Want: 1, Short: 50})
	m.Add(&choice{cost: 30}, simplex.Entry{Row: 0, Amount: 1}, simplex.Entry{Row: 1, Amount: 1})
	b := m.Child(&simplex.Basis[choice]{})
	m.Solve(b, math.Inf(-1))
	boxed := m.Within(b, 0, &simplex.Prices{}, &simplex.Prices{18, 40})
	if b.Prices != (simplex.Prices{30, 0}) || boxed != (simplex.Prices{18, 12}) {
		t.Errorf("the prices are %v, and %v within the box", b.Prices[:2], boxed[:2])
	}
}
