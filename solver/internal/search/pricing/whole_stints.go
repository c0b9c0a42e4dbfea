package pricing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/minplus"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// wholeJob is a job with tapers whose stints are not built from pieces, since a long one would then pass for two short ones.
type wholeJob struct {
	row    int
	stints []float64 // length × slot
	others []float64 // the blocks that start with another job, laid out as all blocks are
}

func (t *dayTables) addWholeJob(row int) {
	t.wholeJobs = resized(t.wholeJobs, len(t.wholeJobs)+1)
	t.wholeJobs[len(t.wholeJobs)-1].row = row
}

func (t *dayTables) isWhole(row int) bool {
	return slices.ContainsFunc(t.wholeJobs, func(j wholeJob) bool { return j.row == row })
}

func (pr *Pricer) priceWholeStints(t *dayTables) {
	for i := range t.wholeJobs {
		j := &t.wholeJobs[i]
		j.stints, j.others = filled(j.stints, t.lengths*t.stride), resized(j.others, len(t.blocks))
		pr.addPieces(t, j.stints, j.row, 1, t.lengths-1)
	}
}

// prependWholeStints takes the blocks of one kind and length, which so far start with pieces, and adds those that start with whole stints.
func (pr *Pricer) prependWholeStints(t *dayTables, before, after, length int) {
	kind := before*t.sets + after
	blocks := t.fitting(t.byLength(t.blocks, kind), length)
	othersOf := func(job int) []float64 { return t.fitting(t.byLength(t.wholeJobs[job].others, kind), length) }
	for job := range t.wholeJobs {
		copy(othersOf(job), blocks)
	}
	for job, j := range t.wholeJobs {
		if before == after {
			pr.startingWith = append(pr.startingWith[:0], t.fitting(j.stints, length)...)
		} else {
			pr.startingWith = filled(pr.startingWith, len(blocks))
		}
		pr.prepend(t, pr.startingWith, length, j.stints, t.byLength(j.others, kind), length-pr.shortest, pr.change)
		minplus.Relax(blocks, pr.startingWith, 0)
		for other := range t.wholeJobs {
			if other != job {
				minplus.Relax(othersOf(other), pr.startingWith, 0)
			}
		}
	}
}

// firstWholeStint is firstPiece for the whole jobs. None of them may follow itself.
func (pr *Pricer) firstWholeStint(t *dayTables, before, after, slot, length, previous int) piece {
	best := piece{activity: problem.None, cost: inf}
	for _, j := range t.wholeJobs {
		activity, others := pr.jobs[j.row].activity, t.byLength(j.others, before*t.sets+after)
		if activity == previous {
			continue
		}
		for n := pr.jobs[j.row].shortest; n <= length; n++ {
			rest := inf
			if n == length && before == after {
				rest = 0
			} else if length-n >= pr.shortest {
				rest = pr.change + t.row(others, length-n)[slot+n]
			}
			cost := t.row(j.stints, n)[slot] + rest
			if cost < best.cost {
				best = piece{activity, n, before, cost}
			}
		}
	}
	return best
}
