package bydays

import (
	"math/bits"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// brokenLimit returns the rule about days or rests that the week's solution breaks most, if any.
// They are too many to keep them all as rows.
func (w *week) brokenLimit(b *basis) (worst *limit) {
	const tolerance = 0.002
	mixes := make([]point, len(w.p.People))
	for _, p := range partsOf(b) {
		if !p.IsOff() {
			mixes[p.person].parts = append(mixes[p.person].parts, p)
		}
	}
	most := tolerance
	for person, mix := range mixes {
		who := w.p.People[person].Lenient()
		for _, l := range slices.Concat(w.dayLimits[person], w.dailyRestLimits(who, mix.parts), w.limitsAgainst(who, mix.parts)) {
			excess := mix.sum(w.p, l.terms) - l.want
			if excess > most && !slices.ContainsFunc(w.limits, l.equals) {
				worst, most = l, excess
			}
		}
	}
	return worst
}

func (l *limit) equals(other *limit) bool {
	return l.want == other.want && slices.Equal(l.terms, other.terms)
}

func (s *setting) dayLimitsOf(who *problem.Person) (limits []*limit) {
	for _, l := range who.DayLimits() {
		limits = append(limits, s.atMost(float64(l.Most), term{shiftsOf(1<<who.ID, l.Days), 1}))
	}
	return limits
}

func (s *shift) edge(m measure, value int) term { return term{ownTally(s.person, s.day, m, value), 1} }

// dailyRestLimits returns a limit for any two of a person's shifts that lie too close.
func (s *setting) dailyRestLimits(who *problem.Person, parts []part) (limits []*limit) {
	for _, earlier := range parts {
		for _, later := range parts {
			if earlier.day < later.day && later.Start() < who.RestedAfter(earlier.End()) {
				tooLate := who.LatestEndBefore(later.Start()) + 1
				limits = append(limits, s.atMost(1, earlier.edge(endsFrom, tooLate), later.edge(startsBy, who.RestedAfter(tooLate)-1)))
			}
		}
	}
	return limits
}

// limitsAgainst returns one that rules out the week of a person's heaviest shifts, if its days or its weekly rest are not legal.
func (s *setting) limitsAgainst(who *problem.Person, parts []part) []*limit {
	week, heaviest := make(problem.Week, s.p.Days), make([]part, s.p.Days)
	for _, p := range parts {
		if p.weight > heaviest[p.day].weight {
			week[p.day], heaviest[p.day] = p.Shift, p
		}
	}
	days := week.Days()
	if !mayWorkOn(who, days) {
		for day := range week {
			if !mayWorkOn(who, days&^(1<<day)) {
				days &^= 1 << day
			}
		}
		return []*limit{s.atMost(float64(bits.OnesCount(days)-1), term{shiftsOf(1<<who.ID, days), 1})}
	}
	if who.RestsWeekly(week) {
		return nil
	}
	var edges terms
	for _, p := range heaviest {
		if p.shift != nil {
			edges = append(edges, p.edge(startsBy, p.Start()), p.edge(endsFrom, p.End()))
		}
	}
	return []*limit{s.atMost(float64(len(edges)-1), edges...)}
}
