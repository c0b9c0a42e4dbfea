package bound

import (
	"math"
	"sort"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// Further rounded rows, or those of needs that take more stints, raise the bound by less than they slow it.
const (
	mostRoundings = 2
	mostStints    = 3
	roundedWeight = 4 // times the need's
)

// cut keeps the mixes from meeting a small flexible need as no plan could:
// two slots with half a stint of four, or six with one and a half.
//
// No piece of a stint counts for more than the need wants. And where it wants some stints of a length and a remainder,
// a further row counts such a stint as only the remainder, and wants one more of them: mixed-integer rounding.
type cut struct {
	need  int32
	index int    // into the prover's missed
	terms []term // the need's own comes first
}

// term is what a piece adds to a row, by the slots that it has in a need's window.
type term struct {
	row     int32
	amounts []float64
}

// activityCuts are those of one activity in order of time, each with the taper that prices it.
type activityCuts struct {
	cuts   []cut
	tapers []pricing.Taper
}

func (pr *Prover) addCuts() {
	pr.cuts = make([]activityCuts, len(pr.p.Activities))
	for id, need := range pr.p.Needs() {
		if !need.Flexible || need.Want <= 0 || need.Crowding > 0 || pr.p.Activities[need.Activity].IsCloser {
			continue
		}
		c := pr.newCut(int32(id))
		if len(c.terms) > 1 || need.Want < float64(need.To-need.From) {
			all := &pr.cuts[need.Activity]
			all.cuts, pr.missed = append(all.cuts, c), append(pr.missed, 0)
			all.tapers = append(all.tapers, pricing.Taper{From: need.From, To: need.To, Costs: make([]float64, need.To-need.From+1)})
		}
	}
}

func (pr *Prover) newCut(id int32) cut {
	need, c := &pr.p.Rows[id], cut{need: id, index: len(pr.missed)}
	add := func(row int32, amount func(slots float64) float64) {
		t := term{row: row}
		for slots := range need.To - need.From + 1 {
			t.amounts = append(t.amounts, amount(float64(slots)))
		}
		c.terms = append(c.terms, t)
	}
	add(id, func(slots float64) float64 { return min(0, math.Ceil(need.Want)-slots) }) // beside the slots themselves
	shortest := float64(pr.p.Activities[need.Activity].MinSlots)
	for length := shortest; length < need.Want && len(c.terms) <= mostRoundings; length += 2 {
		remainder, stints := math.Mod(need.Want, length), math.Ceil(need.Want/length)
		if remainder < 1e-6 || stints > mostStints {
			continue
		}
		want := remainder * stints
		add(pr.addRow(row{want: want, most: need.Price, weight: roundedWeight * pr.rows[id].weight}), func(slots float64) float64 {
			return min(remainder*math.Floor(slots/length)+min(remainder, math.Mod(slots, length)), want)
		})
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

// eachOfPieces visits what the cuts make of some pieces' work.
func (pr *Prover) eachOfPieces(pieces []problem.Stint, visit func(row int, amount float64)) {
	for _, piece := range pieces {
		all, from, to := &pr.cuts[piece.Activity], int(piece.From), int(piece.To)
		first, end := all.reaching(from, to)
		for i := first; i < end; i++ {
			for _, t := range all.cuts[i].terms {
				visit(int(t.row), t.amounts[all.tapers[i].Overlap(from, to)])
			}
		}
	}
}

func (pr *Prover) eachRounded(visit func(*cut)) {
	for _, all := range pr.cuts {
		for i := range all.cuts {
			if len(all.cuts[i].terms) > 1 {
				visit(&all.cuts[i])
			}
		}
	}
}
