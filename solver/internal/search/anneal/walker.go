package anneal

import (
	"slices"
	"sync"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
)

// walker makes moves for a group of people on one thread. Within a round it
// does not see what other walkers do to the needs, so groups are dealt by trade:
// people who would go for the same work stay together.
type walker struct {
	*shared
	pricer *pricing.Pricer
	random random
	needs  []need
	spare  []need  // its own copy, when it does not walk alone
	group  []int   // the people whom it moves
	able   [][]int // by activity: those of them who can do it, more often if it is their own job

	trial       trial
	lengthCosts []float64
	cuts        []int
}

func newWalker(s *shared, seed uint64) *walker {
	return &walker{shared: s, pricer: pricing.New(s.p), random: newRandom(seed), able: make([][]int, len(s.p.Activities))}
}

func (a *walker) take(group []int) {
	const ownJobWeight = 8
	a.group = group
	for activity := range a.able {
		a.able[activity] = a.able[activity][:0]
	}
	for _, id := range group {
		w := &a.workers[id]
		for _, job := range w.Jobs {
			a.able[job] = append(a.able[job], id)
		}
		for i := 1; i < ownJobWeight && len(w.OwnJobs) < len(w.Jobs); i++ {
			for _, job := range w.OwnJobs {
				a.able[job] = append(a.able[job], id)
			}
		}
	}
}

// deal shares the free people among some walkers, with the trades in a new order each time.
func (a *Annealer) deal(walkers []*walker) {
	a.free = a.p.ByTrade(a.free, a.random.below)
	for i, w := range walkers {
		w.take(a.free[i*len(a.free)/len(walkers) : (i+1)*len(a.free)/len(walkers)])
	}
}

// round has each walker try some moves for each person of its group, and adds up what they did to the needs.
func (a *Annealer) round(walkers []*walker, moves int) {
	if len(walkers) == 1 {
		walkers[0].needs = a.needs
		walkers[0].walk(moves)
		return
	}
	var others sync.WaitGroup
	for i, w := range slices.Backward(walkers) {
		walk := func() {
			w.spare = append(w.spare[:0], a.needs...)
			w.needs = w.spare
			w.walk(moves)
		}
		if i > 0 {
			others.Go(walk)
		} else {
			walk()
		}
	}
	others.Wait()
	for _, id := range a.live {
		before := a.needs[id].given
		for _, w := range walkers {
			a.needs[id].given += w.needs[id].given - before
		}
	}
}
