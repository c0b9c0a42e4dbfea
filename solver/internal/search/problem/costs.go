package problem

import (
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/solver/rules"
)

// costStep is how a cost enters the search. What it charges through the builder or a
// row reaches annealing, pricing, the bound, its Grain and recombination by itself.
type costStep struct {
	cost   rules.Cost
	person func(*builder) // for a cost of one person's work
	rows   func(*Problem) // for a cost across people
}

var uncoveredStep = costStep{cost: rules.UncoveredCost, rows: addNeeds}

// costSteps has an entry for each of the judge's costs. Quotas follow the needs.
var costSteps = []costStep{
	uncoveredStep,
	{cost: rules.OverstaffingCost, rows: capNeeds},
	{cost: rules.WorkCost, person: func(b *builder) {
		for activity := range b.Rate {
			b.Rate[activity] += b.Store.Costs.Work * float64(b.level(activity)) * b.quarters()
		}
	}},
	{cost: rules.PreferenceCost, person: func(b *builder) {
		wishes := &b.Store.Employees[b.ID].Wishes
		b.chargeSlots(b.Store.Costs.Preference*b.quarters(), func(day, slot int) bool {
			at := b.timeOfDay(day, slot)
			return wishes[day].Given && !wishes[day].Times.Contains(roster.Range{From: at, To: at + b.Store.SlotLength})
		})
	}},
	{cost: rules.ShortfallCost, person: func(b *builder) {
		b.Guarantee = Guarantee{Slots: b.leftOf(b.limits.MinWeekly), Price: b.Store.Costs.Shortfall * b.quartersInTick()}
	}},
	{cost: rules.BalanceCost, person: func(b *builder) {
		if b.limits.UsualWeekly <= 0 {
			return
		}
		usual := b.leftOf(b.limits.UsualWeekly)
		price := b.Store.Costs.Balance * b.quartersInTick() * float64(b.tick()) / float64(b.limits.UsualWeekly)
		b.chargeHours(func(paid float64) float64 {
			missing := max(0, usual-paid)
			return price * missing * missing
		})
	}},
	{cost: rules.OvertimeCost, person: func(b *builder) {
		most, price := b.leftOf(b.limits.MaxWeekly), b.Store.Costs.Overtime*b.quartersInTick()
		b.chargeHours(func(paid float64) float64 { return price * max(0, paid-most) })
	}},
	{cost: rules.PresenceCost, rows: addPresence},
	{cost: rules.ShiftsCost, person: func(b *builder) {
		b.chargeStarts(b.Store.Costs.Shift, func(_, _ int) bool { return true })
	}},
	{cost: rules.ChangesCost, person: func(b *builder) { b.ChangePrice = b.Store.Costs.Change }},
	{cost: rules.OddTimesCost, person: func(b *builder) {
		isOdd := func(_, slot int) bool { return b.minutes(slot)%(roster.Hour/2) != 0 }
		b.chargeStarts(b.Store.Costs.OddTime, isOdd)
		b.chargeEnds(b.Store.Costs.OddTime, isOdd)
	}},
	{cost: rules.StartsCost, person: func(b *builder) { b.chargeUnusualStarts(b.Store.Costs.Start) }},
	{cost: rules.DaysOffCost, person: func(b *builder) { b.chargeSplitDaysOff(b.Store.Costs.DaysOff) }},
	{cost: rules.EveningsCost, person: func(b *builder) {
		price, evening := b.Store.Costs.Evening*b.Store.Employees[b.ID].PastEvenings, b.floor(b.Store.Costs.EveningFrom)
		b.chargeEnds(price, func(day, end int) bool { return end > day*b.PerDay+evening })
	}},
	{cost: rules.WeekendsCost, person: func(b *builder) {
		price := b.Store.Costs.Weekend * b.Store.Employees[b.ID].PastWeekendDays
		b.chargeStarts(price, func(day, _ int) bool { return b.Store.IsWeekend(day) })
	}},
	{cost: rules.WagesCost, person: func(b *builder) {
		b.chargePaid(b.Store.Costs.Wage * b.Store.Employees[b.ID].HourlyPay * b.Store.SlotLength.Hours())
	}},
	{cost: rules.BudgetCost, rows: addBudgets},
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// addBudgets counts money in slots at the mean pay.
func addBudgets(p *Problem) {
	costs, length, meanPay := &p.Store.Costs, p.Store.SlotLength, p.Store.MeanPay()
	price := costs.Budget * p.quarters()
	if price > 0 && costs.HoursBudget > 0 {
		p.addPaidQuota(quota{atMost, float64(costs.HoursBudget) / float64(length), price}, func(roster.EmployeeID) float64 { return 1 })
	}
	if price > 0 && costs.WageBudget > 0 && meanPay > 0 {
		weightOf := func(id roster.EmployeeID) float64 { return p.Store.Employees[id].HourlyPay / meanPay }
		p.addPaidQuota(quota{atMost, costs.WageBudget / (meanPay * length.Hours()), price}, weightOf)
	}
}

func addNeeds(p *Problem) {
	length := float64(p.Store.SlotLength)
	p.Rows = []Row{noRow: {Activity: None, Cap: noCap}}
	p.needAt = make([]int32, len(p.Activities)*p.Slots)
	for _, need := range p.Store.Needs() {
		row := Row{
			Activity: int(need.Activity), From: p.floor(need.From), To: p.floor(need.To), Flexible: need.Flexible,
			Want: float64(need.Work) / length, Price: p.Store.Activities[need.Activity].Priority * length, Cap: noCap,
		}
		row.Most = roster.MaxEmployees * (row.To - row.From)
		for slot := row.From; slot < min(row.To, p.Slots); slot++ {
			p.NeedsOf(row.Activity)[slot] = int32(len(p.Rows))
		}
		p.Rows = append(p.Rows, row)
	}
	p.firstQuota = len(p.Rows)
}

func capNeeds(p *Problem) {
	for i, need := range p.Store.Needs() {
		if need.Capped {
			row := &p.Rows[noRow+1+i]
			row.Cap, row.Crowding = need.MaxPeople, p.Store.Costs.Overstaffing*p.quarters()
		}
	}
}
