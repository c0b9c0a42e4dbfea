package bydays

import (
	"cmp"

	"github.com/roster-tui/roster-tui/solver/internal/search/cuts"
	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// noGain is less than any difference of cost that matters, and more than the errors of rounding.
const noGain = 1e-5

// setting is what the week and its days share.
type setting struct {
	p      *problem.Problem
	cuts   *cuts.Set
	pricer *pricing.Pricer

	unit    float64
	grain   float64
	step    float64 // a cheaper plan is cheaper by so much at least, or does not count as one
	penalty float64 // for passing a hard limit by one

	work    int         // in the time that it takes to price one person's day
	proceed func() bool // once it says no, it must keep doing so until the tree returns
}

// newSetting is given the cost of any legal plan.
func newSetting(p *problem.Problem, known float64) *setting {
	s := &setting{p: p, cuts: cuts.New(p), pricer: pricing.New(p), unit: p.Unit(), grain: p.Grain()}
	s.step = cmp.Or(s.grain, s.unit/1000)
	const slots = 20 // about as many as one step past a limit can win
	dearest := s.unit
	for _, row := range p.Rows {
		dearest = max(dearest, row.Price)
	}
	s.penalty = max(slots*dearest, known)
	return s
}

// leeway is how far a day's bound may stay under its optimum. All days together lose well under a step.
func (s *setting) leeway() float64 { return s.step / 20 }

// trifle is a difference of cost that counts as none.
func (s *setting) trifle() float64 { return s.step / 100 }

func (s *setting) atMost(want float64, all ...term) *limit {
	return &limit{terms: all, want: want, surplus: s.penalty}
}

func (s *setting) atLeast(want float64, all ...term) *limit {
	return &limit{terms: all, want: want, short: s.penalty}
}
