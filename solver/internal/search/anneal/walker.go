package anneal

import (
	"math/rand/v2"

	"github.com/roster-tui/roster-tui/solver/internal/search/parallel"
	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Threads returns how many threads one annealer can use. Each needs people enough to be worth waiting for, and a few days of its own.
// Night shifts reach into other days, so there each needs trades of its own too, or all would fill the same gaps.
func Threads(p *problem.Problem) int {
	const daysPerThread, tradesPerThread = 2, 3
	peoplePerThread := 12
	if p.Store.Costs.Start > 0 {
		peoplePerThread = 30 // usual starts are traded, which takes a wide choice of partners
	}
	threads := min(len(p.People)/peoplePerThread, p.Days/daysPerThread)
	if hasNights(p) {
		threads = min(threads, p.Trades()/tradesPerThread)
	}
	return max(1, threads)
}

func hasNights(p *problem.Problem) bool {
	for id := range p.People {
		for day, window := range p.People[id].Days {
			if window.To > (day+1)*p.PerDay {
				return true
			}
		}
	}
	return false
}

// walker makes moves on one thread. In a round it has a group of people and
// a set of days to itself, so no two walkers go for the same person or the
// same gap. They exchange days after each round.
type walker struct {
	days []int // on which it moves them
	*shared
	pricer *pricing.Pricer
	random random
	noise  []float64 // in temperatures; a stretch of it is quicker than a draw for each slot
	rows
	spare rows    // its own copy, when it does not walk alone
	group []int   // the people whom it moves
	able  [][]int // by activity: those of them who can do it, more often if it is their own job

	faulty []int32 // needs that have a fault, or had one in this round

	trial       trial
	scratch     problem.Shift
	scratchWeek problem.Week
	confined    problem.Person
	spans       [2][1]problem.Stint
}

func newWalker(s *shared, seed uint64) *walker {
	w := &walker{
		shared: s, pricer: pricing.New(s.p), random: newRandom(seed), able: make([][]int, len(s.p.Activities)),
		scratchWeek: make(problem.Week, s.p.Days),
	}
	for range 8 * s.p.PerDay {
		w.noise = append(w.noise, float64(w.random.below(64))/64-0.5)
	}
	return w
}

func (w *walker) take(group []int) {
	const ownJobWeight = 8
	w.group = group
	for activity := range w.able {
		w.able[activity] = w.able[activity][:0]
	}
	for _, id := range group {
		who := &w.people[id]
		for _, job := range who.Jobs {
			w.able[job] = append(w.able[job], id)
		}
		for i := 1; i < ownJobWeight && len(who.OwnJobs) < len(who.Jobs); i++ {
			for _, job := range who.OwnJobs {
				w.able[job] = append(w.able[job], id)
			}
		}
	}
}

// deal shares the free people among some walkers, by trade so that they find partners, and the days at random.
func (a *Annealer) deal(walkers []*walker) {
	a.free = a.p.ByTrade(a.free, a.random.below)
	days := rand.New(&a.random.source).Perm(a.p.Days)
	for i, w := range walkers {
		w.take(a.free[i*len(a.free)/len(walkers) : (i+1)*len(a.free)/len(walkers)])
		w.days = days[i*len(days)/len(walkers) : (i+1)*len(days)/len(walkers)]
	}
}

func (w *walker) anyDay() int { return w.days[w.random.below(len(w.days))] }

// weeksDue returns how many whole weeks a walker plans along with some moves. One takes
// as long as hundreds of moves, so walkers plan theirs in the same round, and none waits.
func (a *Annealer) weeksDue(moves int) int {
	movesPerWeek := 3700
	if a.p.Store.Costs.Start > 0 {
		movesPerWeek = 520 // nothing else finds a usual start with shifts that suit it
	}
	a.sinceWeek += moves
	weeks := a.sinceWeek / movesPerWeek
	a.sinceWeek %= movesPerWeek
	return weeks
}

// round has each walker try some moves for each person of its group, and adds up what they did to the rows.
func (a *Annealer) round(team *parallel.Team, walkers []*walker, moves int) {
	weeks := a.weeksDue(moves * len(a.free) / len(walkers))
	if len(walkers) == 1 {
		walkers[0].rows = a.rows
		walkers[0].walk(moves, weeks)
		return
	}
	team.Run(func(i int) {
		w := walkers[i]
		w.spare = rows{append(w.spare.needs[:0], a.needs...), append(w.spare.quotas[:0], a.quotas...)}
		w.rows = w.spare
		w.shareWideQuotas(len(walkers), i == 0)
		w.walk(moves, weeks)
	})
	for i := 1; i < len(walkers); i++ {
		walkers[i-1].days, walkers[i].days = walkers[i].days, walkers[i-1].days
	}
	for _, id := range a.live {
		before := a.needs[id].given
		for _, w := range walkers {
			a.needs[id].given += w.needs[id].given - before
		}
	}
	for i := range a.quotas {
		before := a.quotas[i].amount
		for _, w := range walkers {
			a.quotas[i].amount += w.quotas[i].amount - before
		}
	}
}
