package milp

import (
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

// quarters converts to the unit that the store's costs are given in.
func quarters(length roster.Minutes) float64 { return float64(length) / 15 }

// chargeWork is the paper's c(r,a), and the cost of work outside the day's wish.
func chargeWork(s *shift) {
	rates, wish := s.store.Costs, s.store.Employees[s.id].Wishes[s.day]
	for slot := s.from; slot < s.to; slot++ {
		unwished := wish.Given && !wish.Times.Contains(s.rangeOf(slot, slot+1).Shifted(-roster.Midnight(s.day)))
		for _, t := range s.tasks {
			if x := t.at(slot); x != never {
				s.charge(x, (rates.Work*float64(s.level(t.activity))+rates.Preference*oneIf(unwished))*quarters(s.store.SlotLength))
			}
		}
	}
}

// costOfHours is overtime, shortfall and balance.
func (p *person) costOfHours(worked roster.Minutes) float64 {
	rates, limits := p.store.Costs, &p.limits
	cost := rates.Overtime*quarters(max(0, worked-limits.MaxWeekly)) + rates.Shortfall*quarters(max(0, limits.MinWeekly-worked))
	if missing := quarters(limits.UsualWeekly - worked); missing > 0 {
		cost += rates.Balance * missing * missing / quarters(limits.UsualWeekly)
	}
	return cost
}

// chargeDemand is G2 and G7, and overstaffing, for each need that the neighbourhood can work on.
func (p *problem) chargeDemand() {
	var covers []rules.Cover
	work := map[roster.Need][]variable{}
	for _, who := range p.people {
		for _, s := range who.shifts {
			for _, t := range s.tasks {
				for slot := s.from; slot < s.to; slot++ {
					cover, demanded := p.coverAt(t.activity, slot)
					if !demanded || t.at(slot) == never {
						continue
					}
					if work[cover.Need] == nil {
						covers = append(covers, cover)
					}
					work[cover.Need] = append(work[cover.Need], t.at(slot))
				}
			}
		}
	}
	for _, cover := range covers {
		p.chargeConvex(work[cover.Need], len(work[cover.Need]), func(slots int) float64 { return p.costOfCover(cover, slots) })
	}
}

// costOfCover is the cost of a need that gets some more slots of work.
func (p *problem) costOfCover(cover rules.Cover, slots int) float64 {
	length := p.store.SlotLength
	cover.Given += roster.Minutes(slots) * length
	cost := p.activities[cover.Activity].priority * float64(cover.Missing())
	if above := int(cover.Given/length) - cover.MaxPeople; cover.Capped && above > 0 {
		cost += p.store.Costs.Overstaffing * float64(above*above) * quarters(length)
	}
	return cost
}
