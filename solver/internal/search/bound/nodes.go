package bound

import (
	"cmp"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// clone returns a copy that shares only what never changes, and its scratch space.
func (pr *Prover) clone() *Prover {
	c := *pr
	c.rows, c.prices, c.mean = slices.Clone(pr.rows), slices.Clone(pr.prices), slices.Clone(pr.mean)
	c.missed = slices.Clone(pr.missed)
	c.mixes, c.answers = slices.Clone(pr.mixes), slices.Clone(pr.answers)
	for i := range c.mixes {
		atoms := slices.Clone(c.mixes[i].atoms)
		for j := range atoms {
			atoms[j].work, atoms[j].shift.Stints = slices.Clone(atoms[j].work), slices.Clone(atoms[j].shift.Stints)
			atoms[j].pieces = slices.Clone(atoms[j].pieces)
		}
		c.mixes[i].atoms = atoms
	}
	return &c
}

// child returns a copy in which a split has an answer. The shifts that agree take the weight of the others.
func (pr *Prover) child(s split, yes bool) *Prover {
	c := pr.clone()
	m := &c.mixes[s.mix]
	known := &c.answers[m.person][m.day]
	*known = append(slices.Clip(*known), answer{s.question, yes})
	for _, a := range m.atoms {
		c.supply(a.work, -a.weight)
	}
	m.atoms = slices.DeleteFunc(m.atoms, func(a atom) bool { return !known.allow(c.p, &a.shift) })
	kept := 0.0
	for _, a := range m.atoms {
		kept += a.weight
	}
	for i := range m.atoms {
		m.atoms[i].weight /= kept
		c.supply(m.atoms[i].work, m.atoms[i].weight)
	}
	return c
}

// heaviest returns the plan of each mix's heaviest shift, which need not be legal.
func (pr *Prover) heaviest() problem.Plan {
	plan := pr.p.NewPlan()
	for _, m := range pr.mixes {
		if m.day != wholeWeek {
			a := slices.MaxFunc(m.atoms, func(a, b atom) int { return cmp.Compare(a.weight, b.weight) })
			plan[m.person][m.day].Set(&a.shift)
		}
	}
	return plan
}
