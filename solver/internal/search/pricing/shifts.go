package pricing

import (
	"github.com/roster-tui/roster-tui/solver/internal/search/minplus"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// batch is a run of starts whose shifts are priced together.
type batch struct{ first, width int }

// shape is a shift without its start, or its first blocks.
type shape struct{ breaks, idle, work int }

func (s shape) span() int { return s.idle + s.work }

// tier is the shifts whose work gives their breaks the same limit. A break that is due may be longer than others.
type tier struct {
	work         problem.Lengths
	longestBreak int
}

// openings price a batch's shifts up to the end of a block that a break follows.
type openings struct {
	batch
	tier
	idles, works int       // sizes of two dimensions
	costs        []float64 // breaks × pending × idle slots × slots worked × start
}

func (o *openings) at(t *dayTables, s shape, pending int) int {
	return (((s.breaks*t.sets+pending)*o.idles+s.idle)*o.works + s.work) * o.width
}

// fitting returns for how many of the batch's starts a shape fits into the day.
func (b batch) fitting(t *dayTables, s shape) int { return min(b.width, t.stride-b.first-s.span()) }

func (pr *Pricer) findTiers() {
	who := pr.who
	pr.tiers = pr.tiers[:0]
	for work := who.Work.Min; work <= who.Work.Max; work++ {
		longest, last := who.LongestBreak(work), len(pr.tiers)-1
		if last >= 0 && pr.tiers[last].longestBreak == longest {
			pr.tiers[last].work.Max = work
		} else {
			pr.tiers = append(pr.tiers, tier{problem.Lengths{Min: work, Max: work}, longest})
		}
	}
}

// eachBatch visits a day's starts up to a last one, from the latest back. Wide limits get narrow batches, to keep the tables small.
func (pr *Pricer) eachBatch(t *dayTables, lastStart int, visit func(batch)) {
	const mostCosts = 1 << 19
	who := pr.who
	idles := min(who.MostBreaks*who.Break.Max, t.slots) + 1
	width := max(1, mostCosts/((who.MostBreaks+1)*t.sets*idles*t.work.Max))
	for end := min(lastStart-t.from, t.slots-t.work.Min) + 1; end > 0 && !pr.mustHurry(); end -= width {
		first := max(0, end-width)
		visit(batch{first, end - first})
	}
}

// priceShifts finds the cheapest shift of each shape with some work, for each start of a batch.
// It lowers the costs that rowOf returns for the shape, so shapes may share them.
func (pr *Pricer) priceShifts(t *dayTables, starts batch, work problem.Lengths, rowOf func(s shape, paid int) []float64) {
	who := pr.who
	for _, tier := range pr.tiers {
		tier.work = tier.work.Within(work)
		if tier.work.IsEmpty() {
			continue
		}
		pr.priceOpenings(t, starts, tier, who.MostBreaks)
		for breaks := range who.MostBreaks + 1 {
			allowed := tier.work
			if breaks > 0 {
				allowed.Min = max(allowed.Min, who.WorkWithBreak.Min)
			}
			pr.eachShape(t, breaks, allowed, func(s shape) {
				if s.idle >= who.LeastIdle(s.work) {
					paid := who.PaidFor(s.work, s.idle)
					pr.finish(t, rowOf(s, paid)[:starts.fitting(t, s)], s, t.lengthCosts[paid]+who.IdleCost(s.work, paid))
				}
			})
		}
	}
}

// eachShape visits the shapes with so many breaks and some work that the openings' first start has room for.
func (pr *Pricer) eachShape(t *dayTables, breaks int, work problem.Lengths, visit func(shape)) {
	who, o := pr.who, &pr.openings
	span := min(who.Span.Max, t.slots-o.first)
	work = work.Within(problem.Lengths{Min: (breaks + 1) * who.Block.Min, Max: (breaks + 1) * who.Block.Max})
	for idle := breaks * who.Break.Min; idle <= min(breaks*o.longestBreak, span-work.Min); idle++ {
		for slots := work.Min; slots <= min(work.Max, span-idle); slots++ {
			visit(shape{breaks, idle, slots})
		}
	}
}

// priceOpenings prices what comes before the last block, in shifts with up to so many breaks.
func (pr *Pricer) priceOpenings(t *dayTables, starts batch, tier tier, mostBreaks int) {
	o := &pr.openings
	o.batch, o.tier = starts, tier
	o.idles, o.works = min(max(0, mostBreaks-1)*tier.longestBreak, t.slots)+1, tier.work.Max+1
	o.costs = resized(o.costs, o.at(t, shape{breaks: mostBreaks}, 0))
	for breaks := range mostBreaks {
		pr.eachShape(t, breaks, problem.Lengths{Max: tier.work.Max - pr.who.Block.Min}, func(s shape) {
			for after := range t.sets {
				into := filled(o.costs[o.at(t, s, after):], starts.fitting(t, s))
				for before := after; before < t.sets; before++ {
					if includes(before, after) {
						pr.addBlock(t, into, s, before, t.blocksBetween(before, after), 0)
					}
				}
			}
		})
	}
}

func (pr *Pricer) finish(t *dayTables, into []float64, s shape, amount float64) {
	for before := range t.sets {
		pr.addBlock(t, into, s, before, t.byLength(t.endings, before), amount)
	}
}

// lastBreaks and lastBlocks return how long the last break and the last block of a shape with a break may be.
func (pr *Pricer) lastBreaks(s shape) problem.Lengths {
	least, most, others := pr.who.Break.Min, pr.openings.longestBreak, s.breaks-1
	return problem.Lengths{Min: max(least, s.idle-others*most), Max: min(most, s.idle-others*least)}
}

func (pr *Pricer) lastBlocks(s shape) problem.Lengths {
	block := pr.who.Block
	return block.Within(problem.Lengths{Min: s.work - s.breaks*block.Max, Max: s.work - s.breaks*block.Min})
}

// addBlock lowers a shape's costs to those of each way to end it with one of some blocks, before which some closers are pending.
func (pr *Pricer) addBlock(t *dayTables, into []float64, s shape, pending int, blocks []float64, amount float64) {
	o := &pr.openings
	if s.breaks == 0 {
		minplus.Join(into, minplus.Row(t.startCosts[o.first:]), minplus.Row(t.row(blocks, s.work)[o.first:]), 1, amount)
		return
	}
	gaps, lengths := pr.lastBreaks(s), pr.lastBlocks(s)
	resumes := o.first + s.span() - lengths.Min
	lasts := minplus.Rows{Table: blocks, At: lengths.Min*t.stride + resumes, Step: t.stride - 1}
	for gap := gaps.Min; gap <= gaps.Max; gap++ {
		longest := shape{s.breaks - 1, s.idle - gap, s.work - lengths.Min}
		earlier := minplus.Rows{Table: o.costs, At: o.at(t, longest, pending), Step: -o.width}
		if !t.hasPins {
			minplus.Join(into, earlier, lasts, lengths.Max-lengths.Min+1, amount)
			continue
		}
		// The same, but no break may hold a pin.
		for longer := range lengths.Max - lengths.Min + 1 {
			before, last := o.costs[earlier.At+longer*earlier.Step:], blocks[lasts.At+longer*lasts.Step:]
			for i := range into {
				cost, breakEnd := before[i]+last[i]+amount, t.from+resumes+i-longer
				if cost < into[i] && pr.who.PinsBetween(breakEnd-gap, breakEnd) == 0 {
					into[i] = cost
				}
			}
		}
	}
}
