package pricing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// optionTables hold the shifts of a day that the week chooses from.
type optionTables struct {
	lengthOnly bool     // only a shift's paid time matters to the other days
	options    []Option // those that the week needs, in order of start
	charged    []Option // the same and more, at their costs under one usual start
	offered    []Option // what the week chooses from: the former, or some of the latter
	endClass   []int
	byStart    []float64 // paid ticks × start: the cheapest shift; only with lengthOnly, or where starts have a price
	byPaid     []float64 // the same for any start
}

// findOptions keeps the shifts of a day that the week needs to choose from. Starts from
// latestReady on suit any earlier shift, and ends up to earliestEnd any later one, so there
// only the cheapest of each length counts. A usual start gets its shifts back in chargeOthers.
func (pr *Pricer) findOptions(day int, rewards *Rewards) {
	d := &pr.who.Days[day]
	t := pr.priceDay(day, d.From, d.To, rewards)
	latestReady, earliestEnd := pr.latestReady(day), pr.earliestEnd(day)
	t.lengthOnly = latestReady <= d.From && earliestEnd >= d.To && !t.hasPins && !pr.who.HasHooks()
	if t.lengthOnly {
		pr.priceByLength(t)
		t.options = t.listLengths(t.options)
		return
	}
	pr.classifyEnds(t, earliestEnd)
	pr.keepOutlines(t, latestReady)
	slices.Reverse(t.options) // which nearly sorts them
	slices.SortStableFunc(t.options, func(a, b Option) int { return a.Start - b.Start })
}

// classWidth returns how many starts, or ends, count as one where they matter to a rest.
func (pr *Pricer) classWidth() int {
	if pr.mode == legal && pr.who.Pinned == nil {
		return pr.p.PerDay / 12
	}
	return 1
}

func (pr *Pricer) classifyEnds(t *dayTables, earliestEnd int) {
	t.endClass = append(t.endClass[:0], 0)
	for end := t.from + 1; end <= t.from+t.slots; end++ {
		class := t.endClass[len(t.endClass)-1]
		restTellsApart := end > earliestEnd && end%pr.classWidth() == 0
		if restTellsApart || pr.who.PinsBetween(end-1, end) > 0 {
			class++
		}
		t.endClass = append(t.endClass, class)
	}
}

func (pr *Pricer) keepOutlines(t *dayTables, latestReady int) {
	who := pr.who
	pr.forgetOptions(t)
	if who.StartPrice > 0 {
		pr.forgetLengths(t)
	}
	start, startClass := t.from+t.slots, 0
	keep := func(o Option) {
		for start > o.Start {
			start--
			if who.PinsBetween(start, start+1) > 0 {
				pr.forgetOptions(t)
			}
			if start < latestReady && start%pr.classWidth() == 0 {
				startClass++
			}
		}
		if who.StartPrice > 0 {
			t.note(o)
		}
		pr.keepIfBetter(t, &t.options, o, startClass)
	}
	pr.eachBatch(t, who.Days[t.day].LastStart(), func(starts batch) { pr.eachOutline(t, starts, t.work, keep) })
}

// latestReady returns the slot from which a later start of a day's shift helps neither the daily nor the weekly rest.
func (pr *Pricer) latestReady(day int) (latest int) {
	who, lastStart := pr.who, pr.who.Days[day].LastStart()
	if who.WeeklyRestAfter(0) <= lastStart {
		latest = who.WeeklyRestAfter(0)
	}
	for _, earlier := range who.Days[:day] {
		if !earlier.IsOpen() {
			continue
		}
		latest = max(latest, who.RestedAfter(earlier.To))
		if who.WeeklyRestAfter(earlier.FirstEnd()) <= lastStart {
			latest = max(latest, who.WeeklyRestAfter(earlier.To))
		}
	}
	return latest
}

// earliestEnd returns the slot up to which an earlier end of a day's shift helps neither rest.
func (pr *Pricer) earliestEnd(day int) int {
	who, d := pr.who, &pr.who.Days[day]
	earliest := who.LatestEndBefore(pr.week.nextStart[day+1])
	if !who.WatchesWeeklyRest() {
		return earliest
	}
	// The first of the later days that the weekly rest could precede is the hardest to suit.
	soonest, deadline := who.WeeklyRestAfter(d.FirstEnd()), problem.Never-1
	for _, later := range who.Days[day+1:] {
		if later.IsOpen() && soonest <= later.LastStart() {
			deadline = min(deadline, later.From)
		}
	}
	end := d.To
	for soonest != problem.Never && end > d.From && who.WeeklyRestAfter(end) > deadline {
		end--
	}
	return min(earliest, end)
}

// forgetOptions lets none of the options so far displace one to come.
func (pr *Pricer) forgetOptions(t *dayTables) {
	pr.seen = resized(pr.seen, (t.endClass[t.slots]+1)*(pr.who.MostPaid()+1))
	clear(pr.seen)
}

// keepIfBetter adds a shift to some options, unless one that starts no sooner serves as well. Later starts must come first.
func (pr *Pricer) keepIfBetter(t *dayTables, options *[]Option, o Option, startClass int) {
	seen := &pr.seen[t.endClass[o.End-t.from]*(pr.who.MostPaid()+1)+o.Paid]
	o.startClass = startClass
	if *seen != 0 {
		rival := &(*options)[*seen-1]
		if rival.Cost <= o.Cost {
			return
		}
		if rival.startClass == startClass {
			*rival = o
			return
		}
	}
	*options = append(*options, o)
	*seen = int32(len(*options))
}
