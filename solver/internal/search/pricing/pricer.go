package pricing

import (
	"cmp"
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

var inf = math.Inf(1)

// mode says which way an answer may err, where being exact would take too long.
type mode int

const (
	legal    mode = iota // it may cost more than the cheapest
	bounding             // it may cost less, by breaking the closing rule or changing for free
)

// maxClosers is how many closing activities are tracked; each triples the tables.
const maxClosers = 3

// Pricer holds the tables, so that they are allocated once. It serves one goroutine.
type Pricer struct {
	p        *problem.Problem
	who      *problem.Person
	mode     mode
	jobs     []job
	closers  []int
	shortest int     // piece
	longest  int     // piece, with its closing slot
	change   float64 // the price of a join between two pieces
	tiers    []tier
	starts   []usualStart
	byStart  []float64 // by slot: the cheapest shift from there, at the price of paid time that ranks the starts
	days     [roster.MaxDays]dayTables
	openings openings
	outlines outlineTables
	week     weekTables
	graphs   map[futures]*patternGraph
	hurry    <-chan struct{}

	// These serve one day at a time.
	breakRewards, slotCosts []float64       // by slot, whatever the activity
	debts                   []float64       // the day's sums, with the sign turned
	tapered                 []float64       // one job's sums, with its tapers
	startingWith            []float64       // by slot: the blocks of one length that start with one whole job
	traced                  []problem.Stint // the pieces of the last shift
	seen                    []int32         // end class × paid ticks: the best option so far, plus one
}

// job is an activity that the person can do.
type job struct {
	activity int
	pieceRules
}

type pieceRules struct {
	shortest, longest int
	closer            int // index into closers, or None
}

// needs returns the set of closers that must be pending while the job is done.
func (r pieceRules) needs() int {
	if r.closer == problem.None {
		return 0
	}
	return 1 << r.closer
}

// New returns a pricer for a problem.
func New(p *problem.Problem) *Pricer { return &Pricer{p: p, graphs: map[futures]*patternGraph{}} }

// HurryOnce makes Week settle for the shifts that it has priced so far, once a channel is closed.
// Those who have pins still get all their time, since a week without shifts would not do for them.
func (pr *Pricer) HurryOnce(closed <-chan struct{}) { pr.hurry = closed }

func (pr *Pricer) mustHurry() bool {
	select {
	case <-pr.hurry:
		return pr.mode == legal && pr.who.Pinned == nil
	default:
		return false
	}
}

// choose sets the person whom the tables are about.
func (pr *Pricer) choose(who *problem.Person, mode mode) {
	pr.who, pr.mode, pr.jobs = who, mode, pr.jobs[:0]
	pr.findClosers()
	untracked := pr.closers[min(len(pr.closers), maxClosers):]
	pr.closers = pr.closers[:len(pr.closers)-len(untracked)]
	pr.change = who.ChangePrice
	if len(who.Jobs) < 2 || mode == bounding && len(untracked) > 0 { // a change to a closing activity is free
		pr.change = 0
	}
	pr.findTiers()
	for _, id := range who.Jobs {
		activity := pr.p.Activities[id]
		j := job{id, pieceRules{shortest: activity.MinSlots, closer: slices.Index(pr.closers, activity.Closer)}}
		if !who.KeepsMinSlots || activity.IsCloser {
			j.shortest = 1
		}
		j.longest = 2*j.shortest - 1
		if pr.change > 0 {
			j.longest = who.Block.Max
		}
		breaksClosing := slices.Contains(untracked, activity.Closer)
		if j.shortest <= who.Block.Max && (mode == bounding || !breaksClosing) {
			pr.jobs = append(pr.jobs, j)
		}
	}
	if mode == bounding {
		for _, closer := range untracked {
			pr.jobs = append(pr.jobs, job{closer, pieceRules{1, 1, problem.None}})
		}
	}
	// Neighbours with the same rules are priced together.
	slices.SortStableFunc(pr.jobs, func(a, b job) int { return cmp.Or(a.closer-b.closer, b.shortest-a.shortest) })
	pr.shortest, pr.longest = max(1, who.Block.Max), 0
	for _, j := range pr.jobs {
		pr.shortest, pr.longest = min(pr.shortest, j.shortest), max(pr.longest, min(j.longest+1, who.Block.Max))
	}
}

// findClosers lists the person's closing activities, those that pins call for first.
func (pr *Pricer) findClosers() {
	pr.closers = pr.closers[:0]
	if !pr.who.KeepsClosings {
		return
	}
	note := func(id int) {
		closer := pr.p.Activities[id].Closer
		if pr.p.Activities[id].IsCloser {
			closer = id
		}
		if closer != problem.None && !slices.Contains(pr.closers, closer) {
			pr.closers = append(pr.closers, closer)
		}
	}
	for _, pinned := range pr.who.Pinned {
		if pinned != problem.None {
			note(int(pinned))
		}
	}
	for _, id := range pr.who.Jobs {
		note(id)
	}
}

// resized returns a slice of n values, in the old one's memory if it fits. The values are any.
func resized[T any](old []T, n int) []T { return slices.Grow(old[:0], n)[:n] }

// filled returns a slice of n infinite costs, in the old one's memory if it fits.
func filled(old []float64, n int) []float64 {
	s := resized(old, n)
	if n > 0 {
		s[0] = inf
	}
	for done := 1; done < n; done *= 2 {
		copy(s[done:], s[:done])
	}
	return s
}
