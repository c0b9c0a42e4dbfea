package bound

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// rewardsAt pays a person the price of each row, the cuts' too.
func (pr *Prover) rewardsAt(who *problem.Person, prices []float64) pricing.Rewards {
	rewards := pricing.AtPrices(pr.p, who, prices)
	rewards.Tapers = func(activity, from, to int) []pricing.Taper {
		all := &pr.cuts[activity]
		first, end := all.reaching(from, to)
		for i := first; i < end; i++ {
			costs := all.tapers[i].Costs
			clear(costs)
			for _, t := range all.cuts[i].terms {
				for slots, amount := range t.amounts {
					costs[slots] -= prices[t.row] * amount
				}
			}
		}
		return all.tapers[first:end]
	}
	return rewards
}

// miss leaves more of a need uncovered, or less.
// A missed slot serves all the rows of a cut, so it pays once their prices add up to its cost.
func (pr *Prover) miss(c *cut) {
	need := &pr.p.Rows[c.need]
	gain, curvature := -need.Price, 0.0
	pr.change = pr.change[:0]
	for _, t := range c.terms {
		gain, curvature = gain+pr.prices[t.row], curvature+pr.rows[t.row].sensitivity
		pr.change = append(pr.change, portion{t.row, 1})
	}
	more := min(max(gain/curvature, -pr.missed[c.index]), need.Want-pr.missed[c.index])
	if more != 0 {
		pr.missed[c.index] += more
		pr.supply(pr.change, more)
	}
}

// cutsValue returns what the rounded rows add to a proof at some prices. Their prices are
// taken off the cost of a missed slot, so it first lowers those that add up to more.
func (pr *Prover) cutsValue(prices []float64) (value float64) {
	pr.eachRounded(func(c *cut) {
		need, sum := pr.p.Rows[c.need], 0.0
		for _, t := range c.terms {
			sum += prices[t.row]
		}
		if sum > need.Price {
			for _, t := range c.terms {
				prices[t.row] *= need.Price / sum
			}
		}
		value -= need.LeastCost(0, prices[c.need])
		for _, t := range c.terms[1:] {
			value += prices[t.row] * pr.rows[t.row].want
			need.Price -= prices[t.row]
		}
		value += need.LeastCost(0, prices[c.need])
	})
	return value
}

// evenOut gives each need that has a cut one price for all slots: the mean of what a stint that meets it would earn.
func (pr *Prover) evenOut(rows []float64) {
	for _, all := range pr.cuts {
		for _, c := range all.cuts {
			need := &pr.p.Rows[c.need]
			slots := min(max(pr.p.Activities[need.Activity].MinSlots, int(math.Ceil(need.Want))), need.To-need.From)
			for _, t := range c.terms {
				rows[c.need] += pr.mean[t.row] * t.amounts[slots] / float64(slots)
			}
		}
	}
}
