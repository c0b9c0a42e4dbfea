package cuts

import (
	"math"
	"sort"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Further rounded rows, or those of needs that take more stints, raise the bound by less than they slow it.
const (
	MostRoundings = 2
	mostStints    = 3
)

// Set is the cuts of a problem. It serves one goroutine.
type Set struct {
	All  []Cut
	Rows int // the problem's, and after them the rounded ones

	byActivity []activityCuts
}

// Cut is what the stints of one need add to its own row, and to its rounded ones. A missed slot adds 1 to each.
type Cut []Term

// Need returns the need's own row.
func (c Cut) Need() int { return c[0].Row }

// Rounded returns the terms of the further rows.
func (c Cut) Rounded() []Term { return c[1:] }

// Term is what a stint adds to a row, by the slots that it has in a need's window.
type Term struct {
	Row     int
	Want    float64
	Amounts []float64
}

// activityCuts are those of one activity in order of time, each with the taper that prices it.
type activityCuts struct {
	cuts   []Cut
	tapers []pricing.Taper
}

// New finds the cuts of a problem.
func New(p *problem.Problem) *Set {
	s := &Set{Rows: len(p.Rows), byActivity: make([]activityCuts, len(p.Activities))}
	for id, need := range p.Needs() {
		if !need.Flexible || need.Want <= 0 || need.Crowding > 0 || p.Activities[need.Activity].IsCloser {
			continue
		}
		c := s.newCut(p, id)
		if len(c) > 1 || need.Want < float64(need.To-need.From) {
			all := &s.byActivity[need.Activity]
			s.All, all.cuts = append(s.All, c), append(all.cuts, c)
			all.tapers = append(all.tapers, pricing.Taper{From: need.From, To: need.To, Costs: make([]float64, need.To-need.From+1)})
		}
	}
	return s
}

func (s *Set) newCut(p *problem.Problem, id int) (c Cut) {
	need := &p.Rows[id]
	add := func(row int, want float64, amount func(slots float64) float64) {
		t := Term{Row: row, Want: want}
		for slots := range need.To - need.From + 1 {
			t.Amounts = append(t.Amounts, amount(float64(slots)))
		}
		c = append(c, t)
	}
	add(id, need.Want, func(slots float64) float64 { return min(0, math.Ceil(need.Want)-slots) }) // beside the slots themselves
	shortest := float64(p.Activities[need.Activity].MinSlots)
	for length := shortest; length < need.Want && len(c) <= MostRoundings; length += 2 {
		remainder, stints := math.Mod(need.Want, length), math.Ceil(need.Want/length)
		if remainder < 1e-6 || stints > mostStints {
			continue
		}
		want := remainder * stints
		add(s.Rows, want, func(slots float64) float64 {
			return min(remainder*math.Floor(slots/length)+min(remainder, math.Mod(slots, length)), want)
		})
		s.Rows++
	}
	return c
}

// reaching returns the range of the cuts that reach into some slots.
func (all *activityCuts) reaching(from, to int) (first, end int) {
	first = sort.Search(len(all.tapers), func(i int) bool { return all.tapers[i].To > from })
	for end = first; end < len(all.tapers) && all.tapers[end].From < to; {
		end++
	}
	return first, end
}

// EachTerm visits what the cuts make of the work of a shift's pieces.
func (s *Set) EachTerm(pieces []problem.Stint, visit func(row int, amount float64)) {
	for _, piece := range pieces {
		all, from, to := &s.byActivity[piece.Activity], int(piece.From), int(piece.To)
		first, end := all.reaching(from, to)
		for i := first; i < end; i++ {
			for _, t := range all.cuts[i] {
				visit(t.Row, t.Amounts[all.tapers[i].Overlap(from, to)])
			}
		}
	}
}

// AtPrices is pricing.AtPrices with the cuts, whose rows have prices too.
func (s *Set) AtPrices(p *problem.Problem, who *problem.Person, prices []float64) pricing.Rewards {
	rewards := pricing.AtPrices(p, who, prices)
	rewards.Tapers = func(activity, from, to int) []pricing.Taper {
		all := &s.byActivity[activity]
		first, end := all.reaching(from, to)
		for i := first; i < end; i++ {
			costs := all.tapers[i].Costs
			clear(costs)
			for _, t := range all.cuts[i] {
				for slots, amount := range t.Amounts {
					costs[slots] -= prices[t.Row] * amount
				}
			}
		}
		return all.tapers[first:end]
	}
	return rewards
}
