package bound

import (
	"context"
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Prover raises a lower bound, one round at a time. It serves one goroutine.
//
// It keeps for each person and day a mix of shifts. Prices are those at a
// centre, moved by how far the mixes miss each row. The mixes improve at those
// prices, and the centre follows them. The mixes ignore rest between days,
// which lets each move alone; the proof itself keeps every rule.
type Prover struct {
	p      *problem.Problem
	pricer *pricing.Pricer
	mixes  []mix
	rows   []row // the needs come first
	prices []float64
	rounds int
	relax float64

	grain float64
	best  float64

	week    problem.Week
	scratch []float64 // by row; zero between uses
	change  []portion
}

var Env func(string, float64) float64

// New returns a prover whose mixes start at a legal plan.
func New(p *problem.Problem, start problem.Plan) *Prover {
	b := &Prover{p: p, pricer: pricing.New(p), week: make(problem.Week, p.Days), grain: p.Grain(), best: math.Inf(-1), relax: Env("RELAX", 1)}
	for id := range p.Needs {
		b.rows = append(b.rows, needRow(&p.Needs[id]))
	}
	for id, week := range start {
		b.addPerson(id, week)
	}
	b.prices, b.scratch = make([]float64, len(b.rows)), make([]float64, len(b.rows))
	for i := range b.mixes {
		m := &b.mixes[i]
		if m.pins == 0 {
			b.add(m, &problem.Shift{})
		}
		a := b.add(m, &start[m.person][m.day])
		a.weight = 1
		for _, part := range a.work {
			b.rows[part.row].supply += float64(part.amount)
		}
	}
	b.payCheapestRates()
	return b
}

func (b *Prover) addPerson(id int, week problem.Week) {
	e, hours := &b.p.People[id], int32(len(b.rows))
	b.rows = append(b.rows, hoursRow(e))
	limits := e.DayLimits()
	for _, limit := range limits {
		b.rows = append(b.rows, limitRow(limit.Most, Env("DW", 3)))
	}
	for day := range e.Days {
		m := mix{person: id, day: day, pins: e.PinsIn(&week[day]), hours: hours}
		for i, limit := range limits {
			if limit.Days&(1<<day) != 0 {
				m.limits = append(m.limits, hours+1+int32(i))
			}
		}
		if e.Days[day].IsOpen() {
			b.mixes = append(b.mixes, m)
		}
	}
}

// payCheapestRates sets the first prices. They prove at once that a roster which wastes nothing is the best.
func (b *Prover) payCheapestRates() {
	cheapest := make([]float64, len(b.p.Activities))
	for activity := range cheapest {
		cheapest[activity] = math.Inf(1)
		for id := range b.p.People {
			cheapest[activity] = min(cheapest[activity], b.p.People[id].Rate[activity])
		}
	}
	for id, need := range b.p.Needs {
		if need.Want > 0 {
			b.prices[id] = min(need.Price, cheapest[need.Activity])
			b.rows[id].centre = b.prices[id]
		}
	}
}

// Bound returns the best bound so far, or minus infinity.
func (b *Prover) Bound() float64 {
	if b.grain == 0 {
		return b.best
	}
	return b.grain * math.Ceil((b.best-problem.Tolerance(b.best))/b.grain)
}

// Prove raises the bound to what some prices on the needs prove, if that is more. Cancelled, it proves nothing.
func (b *Prover) Prove(ctx context.Context, prices []float64) {
	value, rewards := 0.0, pricing.ByNeed(b.p, prices)
	for id := range b.p.Needs {
		value += leastCost(&b.p.Needs[id], prices[id])
	}
	for id := range b.p.People {
		if ctx.Err() != nil {
			return
		}
		value += b.pricer.Week(&b.p.People[id], pricing.Bounding, rewards, b.week)
	}
	b.best = max(b.best, value)
}

// addBestShift adds the day's cheapest shift at the current prices to a mix.
func (b *Prover) addBestShift(m *mix) {
	e := &b.p.People[m.person]
	best, least := pricing.Option{}, math.Inf(1)
	b.pricer.EachOption(e, m.day, pricing.Window{LastStart: b.p.Slots, To: b.p.Slots}, pricing.ByNeed(b.p, b.prices), func(o pricing.Option) {
		if cost := o.Cost - b.prices[m.hours]*float64(o.Work); cost < least && e.PinsBefore(o.End)-e.PinsBefore(o.Start) == m.pins {
			best, least = o, cost
		}
	})
	if shift := &b.week[m.day]; best.Work > 0 {
		if b.pricer.Trace(m.day, best, shift); b.p.Check(e, m.day, shift) {
			b.add(m, shift)
		}
	}
}

// Round finds each mix a new shift and improves the mixes. Every few rounds it proves a bound.
func (b *Prover) Round(ctx context.Context) {
	if b.rounds%int(Env("EVERY", 10)) == 0 {
		b.Prove(ctx, b.prices)
	}
	scale := b.p.Unit() * Env("RHO", 30) / math.Pow(1+float64(b.rounds)/Env("R0", 100), Env("DECAY", 0.5))
	for id := range b.rows {
		b.rows[id].give = scale * b.rows[id].weight
		b.prices[id] = b.rows[id].price()
	}
	for i := range b.mixes {
		if ctx.Err() != nil {
			return
		}
		b.addBestShift(&b.mixes[i])
		b.improve(&b.mixes[i])
	}
	k := int(Env("K", 5))
	for pass := range int(Env("PASSES", 20)) {
		if ctx.Err() != nil {
			return
		}
		for i := range b.mixes {
			b.improve(&b.mixes[i])
		}
		if pass%k == k/2 {
			b.recentre()
		}
	}
	age := int(Env("AGE", 3))
	for i := range b.mixes {
		b.mixes[i].forget(age)
	}
	b.rounds++
}

func (b *Prover) recentre() {
	for id := range b.rows {
		b.rows[id].centre = b.prices[id]
		b.prices[id] = b.rows[id].price()
	}
}

// Mixed returns the cost of the mixes, which no bound can exceed.
func (b *Prover) Mixed() (cost float64) {
	for id := range b.p.Needs {
		whole, part := math.Modf(b.rows[id].supply)
		cost += (1-part)*b.p.Needs[id].Cost(int(whole)) + part*b.p.Needs[id].Cost(int(whole)+1)
	}
	for _, m := range b.mixes {
		for _, a := range m.atoms {
			cost += a.weight * a.cost
		}
	}
	return cost
}

func (b *Prover) Prices() (needs, hours []float64) {
	hours = make([]float64, len(b.p.People))
	for _, m := range b.mixes {
		hours[m.person] = b.prices[m.hours]
	}
	return b.prices[:len(b.p.Needs)], hours
}
