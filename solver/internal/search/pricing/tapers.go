package pricing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Taper charges each piece of a stint by how many of its slots lie in a stretch.
// Without WholeStints, a stint is priced as whichever pieces cost least.
type Taper struct {
	From, To int
	Costs    []float64 // by slots, from none to all
}

// Overlap returns how many slots of another stretch lie in the taper's.
func (t *Taper) Overlap(from, to int) int { return max(0, min(to, t.To)-max(from, t.From)) }

func (t *Taper) chargesUpTo(slots int) bool {
	return slices.ContainsFunc(t.Costs[:min(slots+1, len(t.Costs))], func(cost float64) bool { return cost != 0 })
}

// Pieces returns those of the shift that was last traced, without closing slots, and
// what it cost to cut stints into them. They change with the next shift.
func (pr *Pricer) Pieces() (pieces []problem.Stint, cost float64) {
	for i := 1; i < len(pr.traced); i++ {
		if pr.traced[i-1].To == pr.traced[i].From && pr.traced[i-1].Activity == pr.traced[i].Activity {
			cost += pr.change
		}
	}
	return pr.traced, cost
}

func (pr *Pricer) findTapers(t *dayTables, rewards *Rewards) {
	t.tapers, t.wholeJobs = resized(t.tapers, len(pr.jobs)), t.wholeJobs[:0]
	for row, j := range pr.jobs {
		t.tapers[row] = nil
		if rewards.Tapers == nil {
			continue
		}
		tapers := rewards.Tapers(j.activity, t.from, t.from+t.slots)
		whole, longest := rewards.WholeStints && j.closer == problem.None, j.longest
		if whole {
			longest = pr.who.Block.Max
		}
		if !slices.ContainsFunc(tapers, func(taper Taper) bool { return taper.chargesUpTo(longest) }) {
			continue
		}
		t.tapers[row] = tapers
		if whole {
			t.addWholeJob(row)
		}
	}
}

// pieceCost returns the cost of a piece of a job, if none of its slots is barred.
func (t *dayTables) pieceCost(row, slot, length int) float64 {
	sums := t.row(t.sums, row)
	cost := sums[slot+length] - sums[slot]
	for i := range t.tapers[row] {
		taper := &t.tapers[row][i]
		cost += taper.Costs[taper.Overlap(t.from+slot, t.from+slot+length)]
	}
	return cost
}

// taperedSums returns a job's running sums, from where some pieces of one length end, with their tapers added.
func (pr *Pricer) taperedSums(t *dayTables, row, first, count, length int) []float64 {
	pr.tapered = append(pr.tapered[:0], t.row(t.sums, row)[first+length:][:count]...)
	from := t.from + first
	for i := range t.tapers[row] {
		taper := &t.tapers[row][i]
		for start := max(from, taper.From-length+1); start < min(from+count, taper.To); start++ {
			pr.tapered[start-from] += taper.Costs[taper.Overlap(start, start+length)]
		}
	}
	return pr.tapered
}
