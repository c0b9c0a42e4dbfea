package search

import (
	"context"
	"math/rand/v2"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
)

// How the budget is shared out, and how the threads are.
var (
	openingShare = anneal.Env("OPEN", 0.12)   // of all: first prices, beside a quick roster to show
	tidyShare    = 0.02                       // of all: fewer activity changes at equal cost
	finishShare  = anneal.Env("FINISH", 0.12) // of a cycle: HiGHS and the bound

	coolingPerPerson = anneal.Env("COOL", 700)    // rounds; beyond them, starting again gains more
	peoplePerThread  = int(anneal.Env("PPT", 30)) // with fewer, HiGHS is better off with all of them on one thread
	poolDepth        = int(anneal.Env("DEPTH", 4))
)

// restlessness is how fast prices move in one cooling after another.
var restlessness = []float64{anneal.Env("R", 1), 3, 8}

// improver is one run of Improve.
type improver struct {
	Settings
	p        *problem.Problem
	random   *rand.Rand
	display  *display
	best     scored
	everyone []int
	chains   []*anneal.Annealer
	pool     *recombine.Pool
	proof    *proof
	engines  []*engine
	coolings int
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
		pool: recombine.NewPool(p, int(anneal.Env("DEPTH2", 8))), proof: newProof(p, first, settings.Prove, listener),
	}
	m.display = &display{p: p, listener: listener, shown: m.best}
	for id := range p.People {
		m.everyone = append(m.everyone, id)
	}
	defer m.closeEngines()

	main := b.take(1 - tidyShare)
	m.open(ctx, main.take(openingShare))
	for main.spent(ctx, 0) < 1 && !m.proof.settles(m.best.cost) {
		m.cycle(ctx, &main)
	}
	anneal.Logf("finished %.0f fuss %d bound %v rounds %d", m.best.cost, m.best.fuss, m.proof.told, m.proof.prover.Rounds())
	m.tidy(ctx, b.take(1))
	anneal.Logf("tidied %.0f fuss %d", m.best.cost, m.best.fuss)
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
	const rounds = 3000
	quick := m.newChain(m.Threads - 1)
	together(m.Threads, b,
		func(b budget) { m.proof.tighten(ctx, b, openingRounds) },
		func(b budget) {
			quick.Anneal(anneal.FromScratch, func(done int) float64 {
				m.display.glimpse(quick.Best())
				return b.pace(ctx, rounds)(done)
			})
		})
	plan, _ := quick.Best()
	m.adopt(score(m.p, plan.Clone()))
	anneal.Logf("opened %.0f bound %v rounds %d", m.best.cost, m.proof.told, m.proof.prover.Rounds())
	m.proof.fallback = quick.Prices()
}

// longestCooling returns the rounds beyond which starting again gains more. Small stores get there soon.
func (m *improver) longestCooling() float64 { return coolingPerPerson * float64(len(m.everyone)) }

// cycle anneals every chain once, and improves the best of them.
func (m *improver) cycle(ctx context.Context, left *budget) {
	if m.chains == nil {
		count := max(1, m.Threads/anneal.Threads(m.p))
		for range count {
			m.chains = append(m.chains, m.newChain(m.Threads/count))
		}
	}
	share := 1.0
	if left.counted() && left.iterations > 2*m.longestCooling() {
		share = m.longestCooling() / left.iterations
	}
	b := left.take(share)
	found := m.coolChains(ctx, b.take(1-finishShare))
	anneal.Logf("cooled %.0f bound %v rounds %d", found.cost, m.proof.told, m.proof.prover.Rounds())
	if m.adopt(found); !m.proof.settles(m.best.cost) {
		m.finish(ctx, b.take(1))
	}
}

// coolChains anneals the chains side by side, and pools the shifts that they pass through late.
func (m *improver) coolChains(ctx context.Context, b budget) scored {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	found, pools := make([]scored, len(m.chains)), make([]*recombine.Pool, len(m.chains))
	tasks := make([]func(budget), len(m.chains))
	for i, chain := range m.chains {
		pools[i] = recombine.NewPool(m.p, poolDepth)
		schedule := anneal.FromPrices.Restless(restlessness[m.coolings%len(restlessness)])
		m.coolings++
		tasks[i] = func(b budget) {
			found[i] = m.cool(ctx, b, chain, schedule, pools[i])
			if !b.counted() && m.proof.settles(found[i].cost) {
				stop()
			}
		}
	}
	together(m.Threads, b, tasks...)
	best := found[0]
	for i := range found {
		if found[i].beats(best) {
			best = found[i]
		}
		m.pool.Merge(pools[i])
		m.pool.Add(found[i].plan)
	}
	return best
}

func (m *improver) cool(ctx context.Context, b budget, chain *anneal.Annealer, schedule anneal.Schedule, pool *recombine.Pool) scored {
	nextSample, sampleEvery := anneal.Env("PFROM", 0.6), anneal.Env("PEVERY", 0.004)
	chain.Load(m.best.plan, m.everyone)
	chain.SetPrices(m.proof.prices())
	chain.Anneal(schedule, func(rounds int) float64 {
		plan, cost := chain.Best()
		if m.display.glimpse(plan, cost); m.proof.settles(cost) {
			return 1
		}
		spent := b.pace(ctx, m.longestCooling())(rounds)
		if m.UseEngine && spent >= nextSample {
			nextSample = spent + sampleEvery
			pool.Add(chain.Plan())
		}
		return spent
	})
	plan, _ := chain.Best()
	return score(m.p, plan.Clone())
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
