package minplus

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomCosts(random *rand.Rand, count int) []float64 {
	costs := make([]float64, count)
	for i := range costs {
		costs[i] = 200*random.Float64() - 100
		if random.IntN(5) == 0 {
			costs[i] = math.Inf(1)
		}
	}
	return costs
}

// randomRows returns rows that reach both ends of their table.
func randomRows(random *rand.Rand, count, width int) Rows {
	step := random.IntN(41) - 20
	reach := (count - 1) * step
	return Rows{Table: randomCosts(random, max(reach, -reach)+width), At: max(0, -reach), Step: step}
}

// The costs have neighbours on both sides, which must stay as they are.
func TestEveryWidthGivesWhatOneByOneDoes(t *testing.T) {
	const margin = 8
	random := rand.New(rand.NewPCG(1, 2))
	for width := range 40 {
		for pairs := 1; pairs < 12; pairs++ {
			a, b, amount := randomRows(random, pairs, width), randomRows(random, pairs, width), random.NormFloat64()
			got := randomCosts(random, width+2*margin)
			want := slices.Clone(got)
			Join(got[margin:][:width], a, b, pairs, amount)
			joinOneByOne(want[margin:][:width], a, b, pairs, amount)
			if !slices.Equal(got, want) {
				t.Fatalf("joining %d pairs of width %d gives %v, want %v", pairs, width, got, want)
			}
			source := randomCosts(random, width)
			Relax(got[margin:], source, -50*amount)
			relaxOneByOne(want[margin:], source, -50*amount)
			if !slices.Equal(got, want) {
				t.Fatalf("relaxing a width of %d gives %v, want %v", width, got, want)
			}
		}
	}
}

func TestJoinKeepsTheLeastSum(t *testing.T) {
	costs := []float64{9, 9, 0}
	Join(costs, Rows{Table: []float64{1, 2, 3, 4}, Step: 1}, Rows{Table: []float64{0, 7, 1, 5, 2, 2}, At: 3, Step: -3}, 2, 0.5)
	if want := []float64{2.5, 4.5, 0}; !slices.Equal(costs, want) {
		t.Errorf("the costs are %v, want %v", costs, want)
	}
}

func TestARowOutsideItsTableIsNotRead(t *testing.T) {
	table := make([]float64, 20)
	for _, rows := range []Rows{{table, 13, -1}, {table, 11, 1}, {table, 1, -1}, {table, -1, 1}} {
		func() {
			defer func() {
				if recover() == nil {
					t.Errorf("three rows of eight from %d, %d apart, were read in a table of 20", rows.At, rows.Step)
				}
			}()
			Join(make([]float64, 8), rows, Row(table), 3, 0)
		}()
	}
}
