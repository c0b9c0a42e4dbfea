package pricing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Rewards are what one person's work earns, and what their shifts are charged. Rewards must be finite.
type Rewards struct {
	Slots  func(activity, from int, into []float64) // writes what an activity earns in each slot, starting at from
	Work   func(from int, into []float64)           // adds what each slot of work earns, whatever the activity; may be nil
	Breaks func(from int, into []float64)           // the same for each slot of a break
	Paid   float64                                  // for each paid tick

	StartCost, EndCost Charge // by slot
	LengthCost         Charge // by paid ticks
	// Tapers returns those of an activity that reach into some slots. It may be nil.
	Tapers func(activity, from, to int) []Taper
	// WholeStints has the tapers charge each stint as one piece, unless its activity has a closing one.
	// That takes up to four times as long.
	WholeStints bool
	// Favourite returns a day's legal shift, and a cost at which it is on offer beside the others. It may be nil.
	Favourite func(day int) (*problem.Shift, float64)
}

// Flat pays the same for every slot of work.
func Flat(reward float64) Rewards {
	return Rewards{Slots: func(_, _ int, into []float64) {
		for i := range into {
			into[i] = reward
		}
	}}
}

// AtPrices pays a person the price of each row for what they add to it.
func AtPrices(p *problem.Problem, who *problem.Person, prices []float64) Rewards {
	rewards := Rewards{Slots: func(activity, from int, into []float64) {
		for i, need := range p.NeedsOf(activity)[from : from+len(into)] {
			into[i] = prices[need]
		}
	}}
	if len(who.SlotTerms) > 0 {
		rewards.Work = func(from int, into []float64) {
			for _, term := range who.SlotTerms {
				addWorth(term, prices, from, into)
			}
		}
	}
	if slices.ContainsFunc(who.SlotTerms, func(term problem.SlotTerm) bool { return term.OnBreak }) {
		rewards.Breaks = func(from int, into []float64) {
			for _, term := range who.SlotTerms {
				if term.OnBreak {
					addWorth(term, prices, from, into)
				}
			}
		}
	}
	for _, term := range who.PaidTerms {
		rewards.Paid += term.Weight * prices[term.Row]
	}
	return rewards
}

func addWorth(term problem.SlotTerm, prices []float64, from int, into []float64) {
	for i, row := range term.Rows[from : from+len(into)] {
		into[i] += term.Weight * prices[row]
	}
}

// Charge is a cost of a day's shift, by one of its measures. It may be nil.
type Charge func(day, measure int) float64

func (c Charge) of(day, measure int) float64 {
	if c == nil {
		return 0
	}
	return c(day, measure)
}

// favourite is a shift that has a cost of its own.
type favourite struct {
	shift *problem.Shift // nil if there is none
	cost  float64
}

func (r *Rewards) favouriteOn(day int) favourite {
	if r.Favourite == nil {
		return favourite{}
	}
	shift, cost := r.Favourite(day)
	if shift.IsOff() {
		return favourite{}
	}
	return favourite{shift, cost}
}

func (f favourite) startsAt(slot int) bool { return f.shift != nil && f.shift.Start() == slot }

func (f favourite) option() Option {
	outline := problem.Outline{Start: f.shift.Start(), End: f.shift.End(), Paid: f.shift.Paid}
	return Option{Outline: outline, Cost: f.cost, kind: theFavourite}
}
