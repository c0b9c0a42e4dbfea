package bound

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// row is something that atoms add to, at a convex cost: a row of the problem, or one of a person's links.
type row struct {
	supply      float64 // what the mixes add to it
	centre      float64
	sensitivity float64 // how far the price moves for a unit of supply
	weight      float64 // the sensitivity, as a share of the scale

	gain           float64 // a further share, which adapts
	earlier, drift float64 // the centre a round ago, and how far it had moved then

	// Between want and the prices least and most, the cost has one kink. Other rows have costs.
	want, least, most    float64
	costs                func(supply int) float64
	near                 int     // the supply at which costs was last cut
	lastWorth, nextWorth float64 // what the units on either side of near save
}

// rescale sets the sensitivity for a round. A price that keeps going one way moves ever faster, and one that swings more slowly.
func (r *row) rescale(scale float64) {
	const faster, slower, leastGain, mostGain = 1.09, 0.6, 0.5, 100
	drift := r.centre - r.earlier
	if drift*r.drift > 0 {
		r.gain = min(r.gain*faster, mostGain)
	} else {
		r.gain = max(r.gain*slower, leastGain)
	}
	r.earlier, r.drift, r.sensitivity = r.centre, drift, scale*r.weight*r.gain
}

func sharedRow(shared *problem.Row) row {
	const flexibleWeight = 1.4
	r := row{want: shared.Want, most: shared.Price, weight: 1 / float64(max(1, shared.To-shared.From))}
	if shared.Flexible {
		r.weight *= flexibleWeight
	}
	if shared.Crowding > 0 {
		return r.withCosts(func(supply int) float64 { return shared.Cost(float64(supply)) })
	}
	return r
}

func limitRow(limit int, weight float64) row {
	return row{want: float64(limit), least: math.Inf(-1), weight: weight}
}

func hoursRow(who *problem.Person) row {
	r := limitRow(who.MaxWeek, hoursWeight)
	if who.HoursCost(0) > 0 || who.HoursCost(who.MaxWeek) > 0 {
		return r.withCosts(func(paid int) float64 {
			if paid > who.MaxWeek {
				return math.Inf(1)
			}
			return who.HoursCost(paid)
		})
	}
	return r
}

// price returns what the row, held near its centre, would pay for the supply that it has.
func (r *row) price() float64 {
	if r.costs == nil {
		price := r.centre + r.sensitivity*(r.want-r.supply)
		if price < r.least {
			return r.least
		}
		if price > r.most {
			return r.most
		}
		return price
	}
	asked := func() float64 { return r.centre + r.sensitivity*(float64(r.near)-r.supply) }
	for r.near > 0 && asked() > r.lastWorth {
		r.cutAt(r.near - 1)
	}
	for asked() < r.nextWorth {
		r.cutAt(r.near + 1)
	}
	return min(asked(), r.lastWorth)
}

// withCosts returns the row with any convex cost of its supply.
func (r row) withCosts(costs func(supply int) float64) row {
	r.costs = costs
	r.cutAt(0)
	return r
}

func (r *row) cutAt(supply int) {
	r.near, r.nextWorth = supply, r.costs(supply)-r.costs(supply+1)
	r.lastWorth = max(0, r.nextWorth)
	if supply > 0 {
		r.lastWorth = r.costs(supply-1) - r.costs(supply)
	}
}
