package bound

import (
	"context"
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

const (
	passes          = 20 // over all mixes in a round
	passesPerCentre = 5
	roundsPerProof  = 10
	roundsToForget  = 3
	roundsToStall   = 50
	gainThatCounts  = 2e-4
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

	grain              float64
	best               float64
	provedAt, gainedAt int // rounds

	shift       problem.Shift
	scratch     []float64 // by row; zero between uses
	change      []portion
	lengthCosts []float64
}

// New returns a prover whose mixes start at a legal plan.
func New(p *problem.Problem, start problem.Plan) *Prover {
	b := &Prover{p: p, pricer: pricing.New(p), grain: p.Grain(), best: math.Inf(-1), provedAt: -1}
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
	b.SetPrices(p.FloorPrices())
	return b
}

func (b *Prover) addPerson(id int, week problem.Week) {
	e, hours := &b.p.People[id], int32(len(b.rows))
	b.rows = append(b.rows, hoursRow(e))
	limits := e.DayLimits()
	for _, limit := range limits {
		b.rows = append(b.rows, limitRow(limit.Most, dayLimitWeight))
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

// SetPrices moves the centre.
func (b *Prover) SetPrices(prices problem.Prices) {
	for id, price := range prices.Needs {
		b.prices[id], b.rows[id].centre = price, price
	}
	for _, m := range b.mixes {
		b.rows[m.hours].centre = prices.Hours[m.person]
	}
}

// addBestShift adds the day's cheapest shift at the current prices to a mix.
func (b *Prover) addBestShift(m *mix) {
	e := &b.p.People[m.person]
	b.lengthCosts = b.lengthCosts[:0]
	for work := range e.MaxDaily + 1 {
		b.lengthCosts = append(b.lengthCosts, -b.prices[m.hours]*float64(work))
	}
	request := pricing.Request{Person: e, Day: m.day, To: b.p.Slots, Pins: m.pins, Rewards: pricing.ByNeed(b.p, b.prices), LengthCosts: b.lengthCosts}
	if b.pricer.Cheapest(request, &b.shift) && b.p.Check(e, m.day, &b.shift) {
		b.add(m, &b.shift)
	}
}

// Round finds each mix a new shift and improves the mixes. Every few rounds it proves a bound.
func (b *Prover) Round(ctx context.Context) {
	if b.rounds%roundsPerProof == 0 && b.rounds > roundsPerProof {
		b.Prove(ctx)
	}
	b.rescale()
	for i := 0; i < len(b.mixes) && ctx.Err() == nil; i++ {
		b.addBestShift(&b.mixes[i])
		b.improve(&b.mixes[i])
	}
	for pass := 0; pass < passes && ctx.Err() == nil; pass++ {
		for i := range b.mixes {
			b.improve(&b.mixes[i])
		}
		if pass%passesPerCentre == passesPerCentre/2 {
			for id := range b.rows {
				b.rows[id].centre = b.prices[id]
				b.prices[id] = b.rows[id].price()
			}
		}
	}
	for i := range b.mixes {
		b.mixes[i].forget(roundsToForget)
	}
	b.rounds++
}

// rescale lets prices move by about their own size for a slot of shortage, and less as the rounds go by.
func (b *Prover) rescale() {
	mean := 0.0
	for _, price := range b.prices[:len(b.p.Needs)] {
		mean += math.Abs(price) / float64(len(b.p.Needs))
	}
	scale := max(30*b.p.Unit(), mean*0.7) / math.Sqrt(1+float64(b.rounds)/100)
	for id := range b.rows {
		b.rows[id].give = scale * b.rows[id].weight
		b.prices[id] = b.rows[id].price()
	}
}

// ForCoverage returns a prover for the uncovered slots alone. It starts from this
// one's prices, cut off at their median: what is scarce at all is scarce there.
func (b *Prover) ForCoverage(start problem.Plan) *Prover {
	start = start.Clone()
	for _, week := range start {
		for day := range week {
			week[day].Cost = 0
		}
	}
	c := New(b.p.CoverageOnly(), start)
	prices := b.Prices()
	level := max(slices.Sorted(slices.Values(prices.Needs))[len(prices.Needs)/2], 10*b.p.Unit())
	for id, price := range prices.Needs {
		prices.Needs[id] = min(max(price/level, 0), 1)
	}
	for id, price := range prices.Hours {
		prices.Hours[id] = min(max(price/level, -1), 0)
	}
	c.SetPrices(prices)
	return c
}

// Rounds returns how many rounds have been made.
func (b *Prover) Rounds() int { return b.rounds }

// Stalled reports whether the bound has stopped rising.
func (b *Prover) Stalled() bool { return b.rounds > b.gainedAt+roundsToStall }

// Prices returns the current prices.
func (b *Prover) Prices() problem.Prices {
	prices := problem.Prices{Needs: slices.Clone(b.prices[:len(b.p.Needs)]), Hours: make([]float64, len(b.p.People))}
	for _, m := range b.mixes {
		prices.Hours[m.person] = b.prices[m.hours]
	}
	return prices
}
