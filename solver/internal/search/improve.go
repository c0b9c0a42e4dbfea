package search

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// How the budget is shared out.
const (
	openingShare = 0.15 // of all: first prices, beside a quick roster to show
	// Of a cycle, for what follows the annealing: the bounds, and HiGHS if it is there.
	searchFinishShare, engineFinishShare = 0.12, 0.25
	tidyShare                            = 0.02 // of all: fewer activity changes at equal cost
)

// improver is one run of Improve.
type improver struct {
	Settings
	p        *problem.Problem
	random   *rand.Rand
	display  *display
	best     scored
	everyone []int
	chains   []*anneal.Annealer
	proof    *proof
	engines  []*engine
	coolings int
	steps    int
	meltTime time.Duration
}

// Improve looks for the cheapest plan, and stops early once it has proved one so.
//
// It first finds prices for the needs. Then it repeats a cycle: anneal from
// those prices, and have HiGHS improve the result while the bound is tightened.
func Improve(ctx context.Context, p *problem.Problem, first problem.Plan, settings Settings, listener Listener) {
	if len(p.People) == 0 {
		return
	}
	b := settings.budget()
	ctx, cancel := b.bind(ctx)
	defer cancel()
	m := &improver{
		Settings: settings, p: p, random: rand.New(rand.NewPCG(settings.Seed, 0)), best: score(p, first),
		proof: newProof(p, first, settings.Prove, listener),
	}
	m.display = &display{p: p, listener: listener, shown: m.best}
	for id := range p.People {
		m.everyone = append(m.everyone, id)
	}
	defer func() {
		for _, e := range m.engines {
			e.close()
		}
	}()

	main := b.take(1 - tidyShare)
	m.open(ctx, main.take(openingShare))
	for main.spent(ctx, 0) < 1 && !m.proof.settles(m.best.cost) {
		m.cycle(ctx, &main)
	}
	m.tidy(ctx, b.take(1))
}

func (m *improver) adopt(s scored) {
	if s.beats(m.best) {
		m.best = s
	}
	m.display.show(m.best)
}

func (m *improver) newChain(threads int) *anneal.Annealer {
	return anneal.New(m.p, m.best.plan, nil, threads, m.random.Uint64())
}

// open finds first prices and a first bound. Meanwhile a short anneal makes a roster worth looking at.
func (m *improver) open(ctx context.Context, b budget) {
	const rounds = 250
	quick, guess := m.newChain(m.Threads-1), m.p.GuessPrices()
	quick.SetPrices(guess)
	together(m.Threads, b,
		func(b budget) { m.proof.open(ctx, b, guess) },
		func(b budget) {
			quick.Anneal(anneal.FromScratch, func(done int) float64 {
				m.display.glimpse(quick.Best())
				return b.pace(ctx, rounds)(done)
			})
		})
	plan, _ := quick.Best()
	m.adopt(score(m.p, plan.Clone()))
	m.proof.fallback = quick.Prices()
}

// cycle anneals every chain once, and improves the best of them.
func (m *improver) cycle(ctx context.Context, left *budget) {
	share, finishShare := 1.0, searchFinishShare
	if m.UseEngine {
		finishShare = engineFinishShare
	}
	if left.counted() && left.iterations > 2*m.longestCooling() {
		share = m.longestCooling() / left.iterations
	}
	b, started := left.take(share), time.Now()
	// Melting again pays only with time to cool nearly as slowly as before.
	melt := b.counted() || time.Until(b.until) > m.meltTime/2
	found := m.coolChains(ctx, b.take(1-finishShare), melt)
	m.adopt(found)
	took := time.Since(started)
	m.meltTime = max(m.meltTime, took)
	// A small store cools long before its time is up, and another cooling gains more than a long finish.
	if fair := finishShare / (1 - finishShare) * float64(took); !b.counted() && float64(time.Until(b.until)) > 2*fair {
		b.until = time.Now().Add(time.Duration(fair))
	}
	if !m.proof.settles(m.best.cost) {
		m.finish(ctx, b.take(1), found.plan)
	}
}

// tidy trades the best plan for one of the same cost with fewer activity changes and breaks.
func (m *improver) tidy(ctx context.Context, b budget) {
	const rounds = 1500
	if ctx.Err() != nil {
		return
	}
	chain := m.newChain(1)
	chain.Anneal(anneal.Tidying, b.pace(ctx, rounds))
	plan, _ := chain.Best()
	m.adopt(score(m.p, plan))
}
