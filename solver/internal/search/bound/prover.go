package bound

import (
	"context"
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/cuts"
	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

const (
	passes          = 8 // over all mixes in a round
	passesPerCentre = 2
	roundsToForget  = 4
	roundsToStall   = 50
	gainThatCounts  = 2e-4
)

// Prover raises a lower bound, one round at a time. It serves one goroutine.
//
// It keeps for each person a mix of shifts for each day, and a mix of habits. Prices are those at a
// centre, moved by how far the mixes miss each row. The mixes improve at those prices, and the centre
// follows them. Only links tie a person's mixes together, which lets each move alone; the proof itself keeps every rule.
type Prover struct {
	p       *problem.Problem
	pricer  *pricing.Pricer
	mixes   []mix
	links   []links // by person
	cuts    *cuts.Set
	missed  []float64     // by cut: the slots that the mixes leave uncovered
	answers []weekAnswers // by person; only a tree's nodes have any
	rows    []row         // the problem's come first
	prices  []float64
	mean    []float64 // of the last rounds' prices, which swing
	rounds  int

	grain              float64
	best               float64
	provedAt, gainedAt int // rounds

	shift   problem.Shift
	scratch []float64 // by row; zero between uses
	change  []portion
}

// New returns a prover whose mixes start at a legal plan.
func New(p *problem.Problem, start problem.Plan) *Prover {
	pr := &Prover{p: p, pricer: pricing.New(p), grain: p.Grain(), best: math.Inf(-1), provedAt: -1}
	for id := range p.Rows {
		pr.addRow(sharedRow(&p.Rows[id]))
	}
	pr.addCuts()
	for id := range p.People {
		pr.links = append(pr.links, pr.newLinks(&p.People[id]))
	}
	pr.prices, pr.scratch = make([]float64, len(pr.rows)), make([]float64, len(pr.rows))
	pr.answers = make([]weekAnswers, len(p.People))
	for id, week := range start {
		pr.addMixes(id, week)
	}
	pr.SetPrices(p.FloorPrices())
	return pr
}

func (pr *Prover) addRow(r row) int32 {
	r.gain = 1
	pr.rows = append(pr.rows, r)
	return int32(len(pr.rows) - 1)
}

func (pr *Prover) addMixes(id int, week problem.Week) {
	who := &pr.p.People[id]
	startAt := func(a *atom) {
		a.weight = 1
		pr.supply(a.work, 1)
	}
	for day := range who.Days {
		if !who.Days[day].IsOpen() {
			continue
		}
		m := mix{person: id, day: day, pins: who.PinsIn(&week[day])}
		if m.pins == 0 {
			pr.addShift(&m, &problem.Shift{}, nil, 0)
		}
		startAt(pr.addShift(&m, &week[day], nil, 0))
		pr.mixes = append(pr.mixes, m)
	}
	habits := mix{person: id, day: wholeWeek}
	startAt(pr.addHabit(&habits, habitOf(who, week)))
	pr.mixes = append(pr.mixes, habits)
}

// SetPrices moves the centre.
func (pr *Prover) SetPrices(prices problem.Prices) {
	for id, price := range prices.Rows {
		pr.prices[id], pr.rows[id].centre = price, price
	}
	for id, l := range pr.links {
		pr.prices[l.hours], pr.rows[l.hours].centre = prices.Hours[id], prices.Hours[id]
	}
	pr.mean = slices.Clone(pr.prices)
}

// Round finds each mix a new atom, and improves the mixes.
func (pr *Prover) Round(ctx context.Context) {
	const memory = 9 // the mean is mostly of the last ninth of the rounds
	pr.rescale()
	for i := 0; i < len(pr.mixes) && ctx.Err() == nil; i++ {
		m := &pr.mixes[i]
		if m.day == wholeWeek {
			pr.addBestHabit(m)
		} else {
			pr.addBestShift(m)
		}
		pr.improve(m)
	}
	for pass := 0; pass < passes && ctx.Err() == nil; pass++ {
		for i := range pr.mixes {
			pr.improve(&pr.mixes[i])
		}
		pr.eachRounded(pr.miss)
		if pass%passesPerCentre == passesPerCentre/2 {
			pr.recentre()
		}
	}
	for i := range pr.mixes {
		pr.mixes[i].forget(roundsToForget)
	}
	for id, price := range pr.prices {
		pr.mean[id] += (price - pr.mean[id]) * memory / float64(pr.rounds+memory)
	}
	pr.rounds++
}

func (pr *Prover) recentre() {
	for id := range pr.rows {
		pr.rows[id].centre = pr.prices[id]
		pr.prices[id] = pr.rows[id].price()
	}
}

// rescale lets prices move by about half their own size for a slot of shortage.
// They move less at first, while the mixes have few shifts to answer with, and less again as the rounds go by.
func (pr *Prover) rescale() {
	const warmUp, settling = 13, 100 // rounds
	mean, needs, rounds := 0.0, len(pr.p.Needs()), float64(pr.rounds+1)
	for _, price := range pr.prices[:needs] {
		mean += math.Abs(price) / float64(needs)
	}
	scale := max(18*pr.p.Unit(), mean/2) * rounds / (rounds + warmUp) / math.Sqrt(1+rounds/settling)
	for id := range pr.rows {
		pr.rows[id].rescale(scale)
		pr.prices[id] = pr.rows[id].price()
	}
}

// ForCoverage returns a prover for the uncovered slots alone. It starts from this
// one's prices, cut off at their median: what is scarce at all is scarce there.
func (pr *Prover) ForCoverage(start problem.Plan) *Prover {
	start = start.Clone()
	for _, week := range start {
		for day := range week {
			week[day].Cost = 0
		}
	}
	coverage := New(pr.p.CoverageOnly(), start)
	prices := pr.Prices()
	prices.Rows = prices.Rows[:len(pr.p.Needs())]
	level := max(slices.Sorted(slices.Values(prices.Rows))[len(prices.Rows)/2], 10*pr.p.Unit())
	for id, price := range prices.Rows {
		prices.Rows[id] = min(max(price/level, 0), 1)
	}
	for id, price := range prices.Hours {
		prices.Hours[id] = min(max(price/level, -1), 0)
	}
	coverage.SetPrices(prices)
	return coverage
}

// Rounds returns how many rounds have been made.
func (pr *Prover) Rounds() int { return pr.rounds }

// Stalled reports whether the bound has stopped rising.
func (pr *Prover) Stalled() bool { return pr.provedAt > pr.gainedAt+roundsToStall }

// Prices returns the current prices.
func (pr *Prover) Prices() problem.Prices {
	prices := problem.Prices{Rows: slices.Clone(pr.mean[:len(pr.p.Rows)])}
	pr.evenOut(prices.Rows)
	for _, l := range pr.links {
		prices.Hours = append(prices.Hours, pr.mean[l.hours])
	}
	return prices
}
