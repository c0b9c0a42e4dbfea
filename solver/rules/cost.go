package rules

import "github.com/roster-tui/roster-tui/solver/roster"

// Costs are the terms of the objective; lower is better.
type Costs struct {
	Uncovered, Work, Overtime, Shortfall, Overstaffing, Preference, Balance float64
}

// Total returns the cost of the roster.
func (c Costs) Total() float64 {
	return c.Uncovered + c.Work + c.Overtime + c.Shortfall + c.Overstaffing + c.Preference + c.Balance
}

func quarters(m roster.Minutes) float64 { return float64(m) / 15 }

// addCosts adds the terms that depend on one person alone.
func (p *person) addCosts(c *Costs, w *week) {
	rates := p.store.Costs
	for i := range w.planned {
		c.Work += rates.Work * quarters(p.weightedWork(&w.planned[i]))
		c.Preference += rates.Preference * quarters(p.unwishedWork(&w.planned[i]))
	}
	c.Overtime += rates.Overtime * quarters(max(0, w.worked-p.limits.MaxWeekly))
	c.Shortfall += rates.Shortfall * quarters(max(0, p.limits.MinWeekly-w.worked))
	if usual := p.limits.UsualWeekly; usual > w.worked {
		missing := quarters(usual - w.worked)
		c.Balance += rates.Balance * missing * missing / quarters(usual)
	}
}

// weightedWork returns a shift's minutes, each times its skill level.
func (p *person) weightedWork(s *shift) (total roster.Minutes) {
	for _, stint := range s.stints {
		level := p.levels[stint.Activity]
		if level == roster.Unqualified {
			level = roster.IfNeedBe
		}
		total += stint.Length() * roster.Minutes(level)
	}
	return total
}

func (p *person) unwishedWork(s *shift) (total roster.Minutes) {
	if s.day >= roster.MaxDays || !p.employee.Wishes[s.day].Given {
		return 0
	}
	for _, c := range s.cells {
		at := c.at - roster.Midnight(s.day)
		if !p.employee.Wishes[s.day].Times.Contains(roster.Range{From: at, To: at + p.store.SlotLength}) {
			total += p.store.SlotLength
		}
	}
	return total
}

// addNeedCosts adds the terms of one need that gets some work, and returns what it still lacks.
func (j *Judge) addNeedCosts(c *Costs, need roster.Need, staffed roster.Minutes) roster.Minutes {
	missing := max(0, need.Work-staffed)
	c.Uncovered += j.store.Activities[need.Activity].Priority * float64(missing)
	if above := int(staffed/j.store.SlotLength) - need.MaxPeople; need.Capped && above > 0 {
		c.Overstaffing += j.store.Costs.Overstaffing * float64(above*above) * quarters(j.store.SlotLength)
	}
	return missing
}
