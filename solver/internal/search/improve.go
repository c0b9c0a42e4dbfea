package search

import (
"context"
"fmt"
"github.com/roster-tui/roster-tui/solver/internal/search/recombine"
"github.com/roster-tui/roster-tui/solver/internal/highs"
"os"
"strings"
"encoding/json"
"time"
"github.com/roster-tui/roster-tui/solver/internal/search/bound"

	"github.com/roster-tui/roster-tui/solver/internal/search/anneal"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// Improve looks for the cheapest plan.
func Improve(ctx context.Context, p *problem.Problem, first problem.Plan, s Settings, listener Listener) {
	if anneal.Env("ROUNDS", 0) > 0 {
tryBound(ctx, p, first)
return
}
	a := anneal.New(p, first, nil, s.Threads, s.Seed)
if anneal.Env("LP", 0) > 0 {
		var c struct{ N, H []float64; B float64 }
		name := fmt.Sprintf("/tmp/lp-%s-%d.json", strings.ReplaceAll(p.Store.Name, " ", ""), len(p.Needs)+len(p.People))
		if data, err := os.ReadFile(name); err == nil {
			json.Unmarshal(data, &c)
		} else {
			bound.Env = anneal.Env
			b := bound.New(p, first)
			for range 121 { b.Round(ctx) }
			c.N, c.H = b.Prices()
			c.B = b.Bound()
			data, _ := json.Marshal(c)
			os.WriteFile(name, data, 0o644)
		}
		a.SetPrices(c.N, c.H)
		listener.Bound(Bound{Cost: c.B})
	}
	spent := s.budget(ctx, p)
	pool := recombine.NewPool(p, int(anneal.Env("DEPTH", 10)))
	from, every := anneal.Env("PFROM", 0.5), anneal.Env("PEVERY", 0.005)
	a.Anneal(func(rounds int) float64 {
		share := spent(rounds * anneal.MovesPerRound * len(p.People))
		if share > from && s.UseEngine {
			from += every
			pool.Add(a.Plan())
		}
		return share
	})
	best, cost := a.Best()
	if s.UseEngine {
		in, err := highs.New(ctx, highs.DefaultMemory)
		if err != nil { panic(err) }
		var all []int
		for id := range p.People { all = append(all, id) }
		t := time.Now()
		o, err := recombine.Improve(ctx, in, p, best, pool, all, 20*time.Second)
		fmt.Printf("[%.0f>%.0f %v %.1fs %v]", cost, p.Cost(o.Plan), o.Exhausted, time.Since(t).Seconds(), err)
		best = o.Plan
	}
	listener.Plan(best)
}

// Repair improves a plan that the manager has seen, and changes little.
func Repair(ctx context.Context, p *problem.Problem, first problem.Plan, _ roster.Roster, s Settings, listener Listener) {
	a := anneal.New(p, first, &anneal.Anchor{Plan: first, Price: 100 * p.Unit()}, 1, s.Seed)
	a.Anneal(s.budget(ctx, p))
	best, _ := a.Best()
	listener.Plan(best)
}

func tryBound(ctx context.Context, p *problem.Problem, first problem.Plan) {
	bound.Env = anneal.Env
	b := bound.New(p, first)
	t := time.Now()
	n := int(anneal.Env("ROUNDS", 0))
	for i := range n {
		b.Round(ctx)
		if (i+1)%(n/4) == 0 {
			fmt.Printf("%6.0f/%-6.0f ", b.Bound(), b.Mixed())
		}
	}
	fmt.Printf("%.1fs |", time.Since(t).Seconds())
}
