package minplus

import "golang.org/x/sys/cpu"

func relax(costs, source []float64, amount float64) {
	if !cpu.X86.HasAVX {
		relaxOneByOne(costs, source, amount)
		return
	}
	relaxAVX(&costs[0], &source[0], len(source), amount)
}

func join(costs []float64, a, b Rows, pairs int, amount float64) {
	if !cpu.X86.HasAVX {
		joinOneByOne(costs, a, b, pairs, amount)
		return
	}
	joinAVX(&costs[0], len(costs), a.checked(pairs, len(costs)), a.Step, b.checked(pairs, len(costs)), b.Step, pairs, amount)
}

// checked returns the first cost of some rows. Assembly checks no bounds, so it panics if any lies outside the table.
func (r *Rows) checked(count, width int) *float64 {
	last := r.At + (count-1)*r.Step
	_, _, _ = r.Table[last], r.Table[last+width-1], r.Table[r.At+width-1]
	return &r.Table[r.At]
}

//go:noescape
func relaxAVX(costs, source *float64, width int, amount float64)

//go:noescape
func joinAVX(costs *float64, width int, a *float64, aStep int, b *float64, bStep, pairs int, amount float64)
