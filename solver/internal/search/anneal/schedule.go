package anneal

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/parallel"
)

// movesPerRound is how many moves each person gets between two updates of the prices.
const movesPerRound = 60

// glide is a value that moves geometrically from a start to an end.
type glide struct{ from, to float64 }

func (g glide) at(share float64) float64 { return g.from * math.Pow(g.to/g.from, share) }

// Schedule is a way of cooling. Its values are multiples of a unit that follows the store's costs.
type Schedule struct {
	temperature glide
	stiffness   glide // the penalty on the first slot past a kink
	priceStep   glide
	// hardening is the share at the end in which the kinks become the true ones.
	hardening float64
	// coarse takes the unit from the cost of uncovered work, where the fine costs do not matter.
	coarse bool
	// tidiness is the price of an activity change or a break, and of as much waste. Most schedules have none.
	tidiness glide
}

var rigid, still = glide{1e12, 1e12}, glide{1e-9, 1e-9}

// The schedules. Their figures were tuned on stores of many kinds at once.
var (
	// FromScratch is a short cooling that has to correct guessed prices.
	FromScratch = Schedule{temperature: glide{1.5, 0.7}, stiffness: glide{2, 12}, priceStep: glide{0.15, 0.4}, hardening: 0.15}
	// FromPrices is the main cooling. It melts the plan, so it needs good prices.
	FromPrices = Schedule{temperature: glide{1.1, 0.46}, stiffness: glide{0.24, 5.5}, priceStep: glide{0.042, 0.063}, hardening: 0.14}
	// Steadying takes its place where starts have a price. A usual start moves on all days at once, so it needs softer kinks.
	Steadying = Schedule{temperature: glide{0.32, 0.6}, stiffness: glide{0.12, 6.5}, priceStep: glide{0.045, 0.085}, hardening: 0.13}
	// Loosening stirs a good plan without melting it.
	Loosening = Schedule{temperature: glide{0.7, 0.45}, stiffness: glide{2.7, 7}, priceStep: glide{0.08, 0.05}, hardening: 0.35}
	// Stirring is Loosening for a few dozen rounds, whose result HiGHS picks apart. It need not end well as a whole.
	Stirring = Schedule{temperature: glide{0.63, 0.45}, stiffness: glide{2.6, 7.5}, priceStep: glide{0.09, 0.055}, hardening: 0.2}
	// Settling mends the hours of a plan whose days are at their best. Its prices move fast, and it is too cold to spoil the days.
	Settling = Schedule{temperature: glide{0.25, 0.18}, stiffness: glide{4, 8}, priceStep: glide{0.5, 0.5}, hardening: 0.2}
	// Repairing fills large gaps quickly.
	Repairing = Schedule{temperature: glide{0.5, 0.2}, stiffness: glide{0.7, 3}, priceStep: glide{0.1, 0.1}, hardening: 0.25, coarse: true}
	// Tidying only drifts among plans of the same cost, towards those with fewer interruptions.
	Tidying = Schedule{temperature: glide{0.004, 0.002}, stiffness: rigid, priceStep: still, tidiness: glide{0.02, 0.01}}
	// Spreading is Tidying that cools further, until guaranteed hours lie where they help most.
	Spreading = Schedule{temperature: glide{0.002, 0.00002}, stiffness: rigid, priceStep: still, tidiness: glide{0.01, 0.01}}
)

func (s Schedule) tidies() bool { return s.tidiness.from > 0 }

// Restless returns the schedule with prices that move faster. That keeps a plan
// in motion, which pays in a small store, and is only noise in a large one.
func (s Schedule) Restless(factor float64) Schedule {
	s.priceStep = glide{s.priceStep.from * factor, s.priceStep.to * factor}
	return s
}

// heat is where a schedule has got to, in the store's costs.
type heat struct {
	temperature, stiffness, priceStep, tidiness float64
}

// Anneal cools once. Before each round it tells spent how many it has made,
// and learns what share of its budget is gone; it ends at 1.
func (a *Annealer) Anneal(s Schedule, spent func(rounds int) float64) {
	const roundsPerDeal = 12
	if len(a.free) == 0 {
		return
	}
	walkers := a.walkers[:min(len(a.walkers), len(a.free))]
	team := parallel.NewTeam(len(walkers))
	defer team.Close()
	for rounds := 0; ; rounds++ {
		share := spent(rounds)
		if share >= 1 {
			return
		}
		if rounds == 0 || len(walkers) > 1 && rounds%roundsPerDeal == 0 {
			a.deal(walkers)
		}
		a.setHeat(s, share)
		a.reprice()
		a.round(team, walkers, movesPerRound)
		a.keepIfBest()
	}
}

func (a *Annealer) setHeat(s Schedule, share float64) {
	// Where scarce work has made prices far higher than the fine costs, those set the scale.
	unit := max(a.unit, a.meanPrice/40)
	// So does the price of an unusual start, until it is so high that it acts as a rule.
	if !s.tidies() {
		unit = max(unit, min(a.p.Store.Costs.Start, a.typicalPrice)/10)
	}
	if s.coarse {
		unit = a.typicalPrice / 10
	}
	soft := min(1, share/(1-s.hardening))
	a.heat = heat{
		temperature: unit * s.temperature.at(soft), stiffness: unit * s.stiffness.at(soft), priceStep: unit * s.priceStep.at(soft),
	}
	// Where work is not scarce, the fine costs are all there is to gain, and heat would blur them.
	if !s.coarse {
		a.temperature *= 0.7 + 0.3*min(1, a.meanPrice/(20*a.unit))
	}
	if soft == 1 {
		hard := (share - 1 + s.hardening) / s.hardening
		a.temperature, a.priceStep = glide{a.temperature, min(a.temperature, a.unit/10)}.at(hard), 0
		// Most of the gain comes while penalties reach ordinary prices; the rest makes the plan legal.
		a.stiffness = glide{a.stiffness, 200 * unit}.at(min(1, hard/0.8))
		if hard > 0.8 {
			a.stiffness = max(a.stiffness, 100*a.steepest)
		}
	}
	if s.tidies() {
		a.tidiness = a.temperature * s.tidiness.at(soft) / s.temperature.at(soft)
	}
}
