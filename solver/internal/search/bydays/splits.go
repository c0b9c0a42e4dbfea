package bydays

import (
	"cmp"
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// splitter knows the tallies that a tree may branch on, and what branching on them has gained.
type splitter struct {
	*setting
	options  []option
	byPerson [][]int
	kinds    map[tally]*record
	sums     []float64 // by option
}

type option struct {
	tally
	hope      float64 // in units, before anything is known
	own, kind *record
}

// record is the mean of some gains.
type record struct{ sum, count float64 }

// mean takes a guess for so many further gains.
func (r *record) mean(guess, weight float64) float64 {
	return (r.sum + guess*weight) / (r.count + weight)
}

// split is an option whose sum in a solution is no whole number.
type split struct {
	*option
	sum, promise float64
}

func newSplitter(s *setting) *splitter {
	return &splitter{setting: s, byPerson: make([][]int, len(s.p.People)), kinds: map[tally]*record{}}
}

// offer adds a tally. It is first judged by those that count the same of the same people at other times.
func (sp *splitter) offer(t tally, hope float64) {
	kind := tally{people: t.people, measure: t.measure, activity: t.activity}
	if sp.kinds[kind] == nil {
		sp.kinds[kind] = &record{}
	}
	for person := range sp.byPerson {
		if t.people>>person&1 == 1 {
			sp.byPerson[person] = append(sp.byPerson[person], len(sp.options))
		}
	}
	sp.options, sp.sums = append(sp.options, option{t, hope, &record{}, sp.kinds[kind]}), append(sp.sums, 0)
}

// offerLengths offers how long a person's shift of a day is.
func (sp *splitter) offerLengths(who *problem.Person, day int, hope float64) {
	for paid := who.PaidFor(who.Days[day].Work.Min, 0) + 1; paid <= who.MostPaid(); paid++ {
		sp.offer(ownTally(int(who.ID), day, paidAtLeast, paid), hope)
	}
}

// offerTimes offers when it starts and ends.
func (sp *splitter) offerTimes(who *problem.Person, day int, hope float64) {
	for slot := who.Days[day].From; slot < who.Days[day].To; slot++ {
		sp.offer(ownTally(int(who.ID), day, startsBy, slot), hope)
		sp.offer(ownTally(int(who.ID), day, endsFrom, slot+1), hope)
	}
}

// splitsOf returns the most promising splits of a solution, best first.
func (sp *splitter) splitsOf(b *basis, most int) (splits []split) {
	const leastFraction, trust = 0.002, 0.3
	clear(sp.sums)
	for _, part := range partsOf(b) {
		for _, i := range sp.byPerson[part.person] {
			sp.sums[i] += part.weight * float64(sp.options[i].of(sp.p, part.shift))
		}
	}
	for i, sum := range sp.sums {
		if math.Abs(sum-math.Round(sum)) > leastFraction {
			o := &sp.options[i]
			guess := o.hope * o.kind.mean(1, 1)
			splits = append(splits, split{o, sum, o.own.mean(guess, trust) * evenness(sum)})
		}
	}
	slices.SortStableFunc(splits, func(a, b split) int { return cmp.Compare(b.promise, a.promise) })
	return splits[:min(len(splits), most)]
}

func evenness(sum float64) float64 {
	fraction := sum - math.Floor(sum)
	return math.Sqrt(fraction * (1 - fraction))
}

// sides returns the two limits that share out all whole sums.
func (sp *splitter) sides(s split) [2]*limit {
	return [2]*limit{sp.atMost(math.Floor(s.sum), term{s.tally, 1}), sp.atLeast(math.Ceil(s.sum), term{s.tally, 1})}
}

// learn notes the score of a split: the geometric mean of what its sides gained.
func (sp *splitter) learn(s split, score float64) {
	const leastEvenness = 0.1
	gain := score / max(evenness(s.sum), leastEvenness) / sp.unit
	s.own.sum, s.own.count = s.own.sum+gain, s.own.count+1
	s.kind.sum, s.kind.count = s.kind.sum+gain/s.hope, s.kind.count+1
}
