package bound

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/cuts"
)

// addCuts must follow the problem's rows.
func (pr *Prover) addCuts() {
	const roundedWeight = 4 // times the need's
	pr.cuts = cuts.New(pr.p)
	pr.missed = make([]float64, len(pr.cuts.All))
	for _, c := range pr.cuts.All {
		for _, t := range c.Rounded() {
			pr.addRow(row{want: t.Want, most: pr.p.Rows[c.Need()].Price, weight: roundedWeight * pr.rows[c.Need()].weight})
		}
	}
}

func (pr *Prover) eachRounded(visit func(index int, c cuts.Cut)) {
	for index, c := range pr.cuts.All {
		if len(c.Rounded()) > 0 {
			visit(index, c)
		}
	}
}

// miss leaves more of a need uncovered, or less.
// A missed slot serves all the rows of a cut, so it pays once their prices add up to its cost.
func (pr *Prover) miss(index int, c cuts.Cut) {
	need := &pr.p.Rows[c.Need()]
	gain, curvature := -need.Price, 0.0
	pr.change = pr.change[:0]
	for _, t := range c {
		gain, curvature = gain+pr.prices[t.Row], curvature+pr.rows[t.Row].sensitivity
		pr.change = append(pr.change, portion{int32(t.Row), 1})
	}
	more := min(max(gain/curvature, -pr.missed[index]), need.Want-pr.missed[index])
	if more != 0 {
		pr.missed[index] += more
		pr.supply(pr.change, more)
	}
}

// cutsValue returns what the rounded rows add to a proof at some prices. Their prices are
// taken off the cost of a missed slot, so it first lowers those that add up to more.
func (pr *Prover) cutsValue(prices []float64) (value float64) {
	pr.eachRounded(func(_ int, c cuts.Cut) {
		need, sum := pr.p.Rows[c.Need()], 0.0
		for _, t := range c {
			sum += prices[t.Row]
		}
		if sum > need.Price {
			for _, t := range c {
				prices[t.Row] *= need.Price / sum
			}
		}
		value -= need.LeastCost(0, prices[c.Need()])
		for _, t := range c.Rounded() {
			value += prices[t.Row] * t.Want
			need.Price -= prices[t.Row]
		}
		value += need.LeastCost(0, prices[c.Need()])
	})
	return value
}

// evenOut gives each need that has a cut one price for all slots: the mean of what a stint that meets it would earn.
func (pr *Prover) evenOut(rows []float64) {
	for _, c := range pr.cuts.All {
		need := &pr.p.Rows[c.Need()]
		slots := min(max(pr.p.Activities[need.Activity].MinSlots, int(math.Ceil(need.Want))), need.To-need.From)
		for _, t := range c {
			rows[c.Need()] += pr.mean[t.Row] * t.Amounts[slots] / float64(slots)
		}
	}
}
