package bydays

import "github.com/roster-tui/roster-tui/solver/internal/search/problem"

func paidOf(person int, weight float64) term {
	return term{tally{people: 1 << person, days: everyDay, measure: paidTicks}, weight}
}

// paidTerms returns the terms of a row that is a quota on paid time.
func paidTerms(p *problem.Problem, row int) (all terms) {
	for id := range p.People {
		for _, t := range p.People[id].PaidTerms {
			if t.Row == row {
				all = append(all, paidOf(id, t.Weight))
			}
		}
	}
	return all
}

func cheapestHours(who *problem.Person) (cheapest int) {
	for paid := range who.MaxWeek + 1 {
		if who.HoursCost(paid) < who.HoursCost(cheapest) {
			cheapest = paid
		}
	}
	return cheapest
}

// hoursKinks returns limits that add up to what a person's hours cost beyond the least, from the cheapest hours outwards.
func hoursKinks(who *problem.Person) (kinks []*limit) {
	for _, way := range []int{1, -1} {
		slope := 0.0
		for paid := cheapestHours(who); 0 <= paid+way && paid+way <= who.MaxWeek; paid += way {
			rise := who.HoursCost(paid+way) - who.HoursCost(paid) - slope
			if rise < noGain {
				continue
			}
			kink := &limit{terms: terms{paidOf(int(who.ID), 1)}, want: float64(paid), surplus: rise}
			if way < 0 {
				kink.short, kink.surplus = rise, 0
			}
			kinks, slope = append(kinks, kink), slope+rise
		}
	}
	return kinks
}
