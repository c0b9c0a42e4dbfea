package anneal

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// need is the running state of a problem.Row that is a need.
type need struct {
	given, want, cap int32
	flexible         bool
	listed           bool    // among the walker's faulty ones
	last             float64 // true worth of the last wanted slot, which may be a fraction
	crowding         float64
	help             float64 // over k, what a k-th slot that is not wanted is worth; only in tidying
	kink
}

func newNeeds(p *problem.Problem) []need {
	needs, typical := make([]need, len(p.Needs())), p.TypicalPrice()
	for id, row := range p.Needs() {
		want := math.Ceil(row.Want)
		needs[id] = need{
			want: int32(want), cap: int32(row.Cap), flexible: row.Flexible,
			last: row.Price * (1 - want + row.Want), crowding: row.Crowding, kink: rowKink(row.Price, typical),
		}
	}
	return needs
}

func rowKink(price, typicalPrice float64) kink {
	return kink{full: price, urgency: 1.16 * math.Sqrt(min(price/typicalPrice, 2))}
}

// worth returns what the k-th slot of work given to a need saves, with its kink softened.
func (n *need) worth(k int32) (worth float64) {
	lacking := n.want - k
	switch {
	case lacking > 0:
		worth = min(n.dear+n.growth*float64(lacking), n.full)
	case lacking == 0:
		worth = min(n.dear, n.last)
	default:
		worth = max(n.cheap+n.growth*float64(lacking+1), 0)
		if n.help > 0 {
			worth += n.help / float64(k)
		}
	}
	if k > n.cap {
		worth -= n.crowding * float64(2*(k-n.cap)-1)
	}
	return worth
}

// recount moves the needs from an old shift to a new one, touching only slots that differ.
func (w *walker) recount(old, shift *problem.Shift, trade bool) {
	was, is := old.Stints, shift.Stints
	for len(was) > 0 && len(is) > 0 && was[0] == is[0] {
		was, is = was[1:], is[1:]
	}
	for len(was) > 0 && len(is) > 0 && was[len(was)-1] == is[len(is)-1] {
		was, is = was[:len(was)-1], is[:len(is)-1]
	}
	if !trade {
		w.countMissing(was, is, -1)
		w.countMissing(is, was, +1)
	}
	w.countClosings(was, -1)
	w.countClosings(is, +1)
}

// countMissing counts the work of some stints that the others do not have.
func (w *walker) countMissing(stints, others []problem.Stint, change int32) {
	for _, stint := range stints {
		from := stint.From
		for _, other := range others {
			if other.Activity == stint.Activity && other.To > from && other.From < stint.To {
				if other.From > from {
					w.count(int(stint.Activity), from, other.From, change)
				}
				from = other.To
			}
		}
		if from < stint.To {
			w.count(int(stint.Activity), from, stint.To, change)
		}
	}
}

func (w *walker) countClosings(stints []problem.Stint, change int32) {
	for _, stint := range stints {
		if stint.Closes {
			w.count(int(stint.Activity), stint.To-1, stint.To, -change)
			w.count(w.p.Activities[stint.Activity].Closer, stint.To-1, stint.To, change)
		}
	}
}

func (w *walker) count(activity int, from, to int16, change int32) {
	t := &w.trial
	for _, id := range w.p.NeedsOf(activity)[from:to] {
		if id == 0 {
			continue
		}
		n := &w.needs[id]
		if change > 0 {
			n.given++
			t.rowsChange -= n.worth(n.given)
		} else {
			t.rowsChange += n.worth(n.given)
			n.given--
		}
		t.journal = append(t.journal, entry{id, change})
	}
}
