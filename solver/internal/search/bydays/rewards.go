package bydays

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
)

// payIn adds to one person's rewards what their shift earns from some priced tallies.
func (all terms) payIn(rewards *pricing.Rewards, person, day int) {
	var by [measures]terms
	for _, t := range all {
		if t.concerns(person, day) {
			by[t.measure] = append(by[t.measure], t)
		}
	}
	for _, t := range by[paidTicks] {
		rewards.Paid += t.weight
	}
	by[slotsWithin].payBySlot(rewards)
	by[stintsWithin].payByStint(rewards)
	rewards.LengthCost = by[paidAtLeast].asCharge((*tally).ofPaid)
	rewards.StartCost, rewards.EndCost = by[startsBy].asCharge((*tally).ofStart), by[endsFrom].asCharge((*tally).ofEnd)
}

func (all terms) payBySlot(rewards *pricing.Rewards) {
	if len(all) == 0 {
		return
	}
	plain := rewards.Slots
	rewards.Slots = func(activity, from int, into []float64) {
		plain(activity, from, into)
		for _, t := range all {
			if !t.counts(activity) {
				continue
			}
			for slot := max(from, t.value); slot < min(t.to, from+len(into)); slot++ {
				into[slot-from] += t.weight
			}
		}
	}
}

func (all terms) payByStint(rewards *pricing.Rewards) {
	if len(all) == 0 {
		return
	}
	plain := rewards.Tapers
	rewards.Tapers = func(activity, from, to int) []pricing.Taper {
		tapers := slices.Clip(plain(activity, from, to))
		for _, t := range all {
			if t.activity != activity {
				continue
			}
			taper := pricing.Taper{From: t.value, To: t.to, Costs: make([]float64, t.to-t.value+1)}
			for slots := range taper.Costs {
				taper.Costs[slots] = -t.weight * float64(t.ofSlots(slots))
			}
			tapers = append(tapers, taper)
		}
		return tapers
	}
}

func (all terms) asCharge(count func(*tally, int) int) pricing.Charge {
	if len(all) == 0 {
		return nil
	}
	return func(_, measured int) (cost float64) {
		for i := range all {
			cost -= all[i].weight * float64(count(&all[i].tally, measured))
		}
		return cost
	}
}
