package search

import (
	"context"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
)

const coolingPerPerson = 220 // rounds; beyond them, starting again gains more

// A small store's days go into an album every few rounds, once a share of the cooling is over.
const albumFrom, roundsPerPicture = 0.4, 2

// restlessness is how fast a small store's prices move, in one full cooling after another and in its chains side by side.
var restlessness = []float64{1, 3, 8}

// chain is an annealer, and how its coolings went.
type chain struct {
	*anneal.Annealer
	full  int              // coolings that had most of the rounds that they could use
	album *recombine.Album // nil unless the store is small, and HiGHS is to be used
}

func (im *improver) longestCooling() float64 { return coolingPerPerson * float64(len(im.everyone)) }

func (im *improver) newChain(threads int) *chain {
	c := &chain{Annealer: im.newAnnealer(threads)}
	if im.UseEngine && isSmall(im.p) {
		c.album = recombine.NewAlbum(im.p, im.proof.prices())
	}
	return c
}

// coolChains anneals the chains side by side, and returns the best plan of any.
// Without melt, they only loosen the best plan so far.
func (im *improver) coolChains(ctx context.Context, b budget, melt bool) scored {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	count := max(1, im.Threads/anneal.Threads(im.p))
	for len(im.chains) < count {
		im.chains = append(im.chains, im.newChain(im.Threads/count))
	}
	found := make([]scored, len(im.chains))
	tasks := make([]func(budget), len(im.chains))
	for i, c := range im.chains {
		schedule := anneal.Loosening
		if melt {
			c.SetPrices(im.proof.prices())
			schedule = im.melting(c, i)
		}
		tasks[i] = func(b budget) {
			found[i] = im.cool(ctx, b, c, schedule)
			if im.mayStopAt(b, found[i]) {
				stop()
			}
		}
	}
	together(im.Threads, b, tasks...)
	best := found[0]
	for i := range found {
		if found[i].beats(best) {
			best = found[i]
		}
	}
	return best
}

// melting returns the schedule of the i-th chain.
func (im *improver) melting(c *chain, i int) anneal.Schedule {
	if im.p.Store.Costs.Start > 0 {
		return anneal.Steadying // restless prices would scatter the starts
	}
	if !isSmall(im.p) {
		return anneal.FromPrices
	}
	turn := c.full*len(im.chains) + i
	return anneal.FromPrices.Restless(restlessness[turn%len(restlessness)])
}

func (im *improver) cool(ctx context.Context, b budget, c *chain, schedule anneal.Schedule) scored {
	pace, made := b.pace(ctx, im.longestCooling()), 0
	c.Load(im.best.plan, im.everyone)
	c.Anneal(schedule, func(rounds int) float64 {
		plan, cost := c.Best()
		im.display.glimpse(plan, cost)
		made = rounds
		if im.proof.settles(cost) {
			return 1
		}
		progress := pace(rounds)
		if c.album != nil && progress > albumFrom && rounds%roundsPerPicture == 0 {
			c.album.Add(c.Plan())
		}
		return progress
	})
	if float64(made) > im.longestCooling()/2 {
		c.full++
	}
	plan, _ := c.Best()
	return score(im.p, plan.Clone())
}
