package pricing

import "github.com/roster-tui/roster-tui/solver/internal/search/minplus"

// blockTables price every block of one day.
//
// A stint is built from pieces of one to two times its shortest length, which
// keeps the minimum without a state for it. Where a change has a price, a piece
// is a whole stint. A set of closers is "pending"
// while their closing slots are still to come: only then may the activities
// that they close be worked. A shift starts with any set and ends with none.
type blockTables struct {
	sets     int       // of pending closers
	lengths  int       // rows for each kind of piece or block, from a length of zero
	pieces   []float64 // pending × length × slot
	closings []float64 // closer × length × slot: a piece and its closing slot
	blocks   []float64 // pending before × pending after × length × slot
	endings  []float64 // pending before × length × slot: a block that ends the shift, with the cost of that end
}

// byLength returns the rows of one kind of piece or block.
func (t *dayTables) byLength(table []float64, kind int) []float64 {
	size := t.lengths * t.stride
	return table[kind*size:][:size]
}

func (t *dayTables) blocksBetween(before, after int) []float64 {
	return t.byLength(t.blocks, before*t.sets+after)
}

// fitting returns a length's row, as far as something of that length fits into the day.
func (t *dayTables) fitting(byLength []float64, length int) []float64 {
	return byLength[length*t.stride:][:t.stride-length]
}

func includes(set, part int) bool { return part&^set == 0 }

func (pr *Pricer) priceBlocks(t *dayTables) {
	t.sets, t.lengths = 1<<len(pr.closers), min(pr.who.Block.Max, t.slots)+1
	size := t.lengths * t.stride
	t.pieces, t.closings = filled(t.pieces, t.sets*size), filled(t.closings, len(pr.closers)*size)
	t.blocks, t.endings = resized(t.blocks, t.sets*t.sets*size), filled(t.endings, t.sets*size)
	pr.pricePieces(t)
	for before := range t.sets {
		for after := range before + 1 {
			if includes(before, after) {
				pr.joinPieces(t, before, after)
			}
		}
		blocks, endings := t.blocksBetween(before, 0), t.byLength(t.endings, before)
		for length := pr.who.Block.Min; length < t.lengths; length++ {
			minplus.Join(t.fitting(endings, length), minplus.Row(t.row(blocks, length)), minplus.Row(t.endCosts[length:]), 1, 0)
		}
	}
}

func (pr *Pricer) pricePieces(t *dayTables) {
	for first := 0; first < len(pr.jobs); {
		count := 1
		for first+count < len(pr.jobs) && pr.arePricedAlike(t, first, first+count) {
			count++
		}
		if !t.isWhole(first) {
			pr.addPieces(t, t.byLength(t.pieces, pr.jobs[first].needs()), first, count, pr.jobs[first].longest)
		}
		first += count
	}
	pr.priceWholeStints(t)
	longest := min(pr.longest, t.lengths-1)
	for closer := range pr.closers {
		pieces, closings, cells := t.byLength(t.pieces, 1<<closer), t.byLength(t.closings, closer), t.row(t.cells, len(pr.jobs)+closer)
		for length := pr.shortest; length < longest; length++ {
			minplus.Join(t.fitting(closings, length+1), minplus.Row(t.row(pieces, length)), minplus.Row(cells[length:]), 1, 0)
		}
	}
	for pending := 1; pending < t.sets; pending++ {
		for closer := range pr.closers {
			fewer := pending &^ (1 << closer)
			if fewer != pending {
				minplus.Relax(t.byLength(t.pieces, pending), t.byLength(t.pieces, fewer)[:(longest+1)*t.stride], 0)
			}
		}
	}
}

func (pr *Pricer) arePricedAlike(t *dayTables, job, other int) bool {
	return !t.hasPins && len(t.tapers[job])+len(t.tapers[other]) == 0 && pr.jobs[job].pieceRules == pr.jobs[other].pieceRules
}

// addPieces prices pieces as differences of running sums, for some jobs that are priced alike.
func (pr *Pricer) addPieces(t *dayTables, pieces []float64, first, count, longest int) {
	j, cells := &pr.jobs[first], t.row(t.cells, first)
	for from := 0; from < t.slots; {
		to := from
		for to < t.slots && cells[to] < inf {
			to++
		}
		debts := minplus.Rows{Table: pr.debts, At: first*t.stride + from, Step: t.stride}
		for length := j.shortest; length <= min(longest, t.lengths-1, to-from); length++ {
			into, sums := t.row(pieces, length)[from:to-length+1], minplus.Rows{Table: t.sums, At: debts.At + length, Step: t.stride}
			if len(t.tapers[first]) > 0 {
				sums = minplus.Row(pr.taperedSums(t, first, from, len(into), length))
			}
			minplus.Join(into, sums, debts, count, 0)
		}
		from = to + 1
	}
}

// joinPieces prices the blocks between two sets of pending closers. Each is a piece, and a shorter block or none.
func (pr *Pricer) joinPieces(t *dayTables, before, after int) {
	blocks, pieces := filled(t.blocksBetween(before, after), t.lengths*t.stride), t.byLength(t.pieces, before)
	if before == after {
		copy(blocks, pieces)
		clear(t.row(blocks, 0))
	}
	for length := pr.shortest; length < t.lengths; length++ {
		into := t.fitting(blocks, length)
		pr.prepend(t, into, length, pieces, blocks, min(pr.longest, length-pr.shortest), pr.change)
		for closer := range pr.closers {
			bit := 1 << closer
			if includes(before&^after, bit) {
				pr.prepend(t, into, length, t.byLength(t.closings, closer), t.blocksBetween(before&^bit, after), min(pr.longest, length), 0)
			}
		}
		if len(t.wholeJobs) > 0 {
			pr.prependWholeStints(t, before, after, length)
		}
	}
}

// prepend tries pieces up to some length in front of the blocks that make up the rest, at a price for the join.
func (pr *Pricer) prepend(t *dayTables, into []float64, length int, pieces, blocks []float64, longest int, join float64) {
	firsts := minplus.Rows{Table: pieces, At: pr.shortest * t.stride, Step: t.stride}
	rests := minplus.Rows{Table: blocks, At: (length-pr.shortest)*t.stride + pr.shortest, Step: 1 - t.stride}
	minplus.Join(into, firsts, rests, longest-pr.shortest+1, join)
}
