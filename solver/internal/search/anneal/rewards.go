package anneal

import "github.com/roster-tui/roster-tui/solver/internal/search/pricing"

// rewardsOf pays a person what their work would save the rows as they stand, with some noise.
//
// A flexible need saves less once it is met, which no reward by the slot can say. Mostly, just the slots
// that it lacks pay in full, where the person has them now. Otherwise all pay alike, so that the stint can move.
func (w *walker) rewardsOf(who *person) (rewards pricing.Rewards) {
	const shareInPlace = 70 // of a hundred
	inPlace := w.random.below(100) < shareInPlace
	rewards.Slots = func(activity, from int, into []float64) {
		needs := w.p.NeedsOf(activity)[from : from+len(into)]
		noise := w.noise[w.random.below(len(w.noise)-len(into)):][:len(into)]
		last, pay := int32(-1), offer{}
		for i, id := range needs {
			if id != last {
				last, pay = id, w.offerOf(who, id, inPlace)
			}
			into[i] = pay.at(from+i) + w.temperature*noise[i]
		}
	}
	if len(who.SlotTerms) > 0 {
		rewards.Work = func(from int, into []float64) { w.addQuotaRewards(who, from, into, false) }
		rewards.Breaks = func(from int, into []float64) { w.addQuotaRewards(who, from, into, true) }
	}
	return rewards
}

// offer is what a need pays for a slot: more inside a stretch, which may be empty.
type offer struct {
	plain, inside float64
	from, to      int
}

func (o *offer) at(slot int) float64 {
	if o.from <= slot && slot < o.to {
		return o.inside
	}
	return o.plain
}

func (w *walker) offerOf(who *person, id int32, inPlace bool) offer {
	n := &w.needs[id]
	if !n.flexible {
		return offer{plain: n.worth(n.given + 1)}
	}
	row := &w.p.Rows[id]
	lacking := min(int(n.want-n.given), row.To-row.From)
	if !inPlace || lacking <= 0 {
		return offer{plain: n.meanWorth(w.p.Activities[row.Activity].MinSlots + w.random.below(w.p.PerDay/8))}
	}
	first, last := row.From, row.To-lacking // where the stretch may start
	for _, stint := range who.week[w.p.DayOf(row.From)].Stints {
		from, to := int(stint.From), int(stint.To)
		if int(stint.Activity) == row.Activity && from < row.To && to > row.From {
			within := func(slot int) int { return min(max(slot, first), last) }
			first, last = within(min(from, to-lacking)), within(max(from, to-lacking))
			break
		}
	}
	from := first + w.random.below(last-first+1)
	return offer{plain: n.worth(n.want + 1), inside: n.meanWorth(lacking), from: from, to: from + lacking}
}

// meanWorth returns about what each of so many more slots would save.
func (n *need) meanWorth(slots int) float64 {
	return (n.worth(n.given+1) + n.worth(n.given+int32(slots+1)/2) + n.worth(n.given+int32(slots))) / 3
}
