package pricing

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

const deadEnd = -1

// patternGraph is the smallest automaton of a person's legal sets of worked
// days. A node is the set of ways in which the week may go on, so rules that
// cannot bind for this person cost no states.
type patternGraph struct {
	nodes [roster.MaxDays + 1][]futures
	edges [roster.MaxDays][][2]int16 // by node: after a day off, after a shift

	ways, laterWays []way // by node
}

// way is the cheapest set of the remaining days.
type way struct {
	cost float64
	days uint
}

// futures are the ways in which a week may go on, and those of them that have the price of dear days.
type futures struct{ legal, dear daySets }

// daySets has a bit for each set of the remaining days that may be worked.
type daySets [1 << roster.MaxDays / 64]uint64

func (s *daySets) add(days int)      { s[days/64] |= 1 << (days % 64) }
func (s *daySets) has(days int) bool { return s[days/64]&(1<<(days%64)) != 0 }

func (f *futures) add(days int, dear bool) {
	f.legal.add(days)
	if dear {
		f.dear.add(days)
	}
}

// patternsOf returns a person's graph. Few differ, so each is built once.
func (pr *Pricer) patternsOf(who *problem.Person) *patternGraph {
	open := int(who.OpenDays())
	var all futures
	for days := range 1 << len(who.Days) {
		if who.Patterns[days] && days&^open == 0 {
			all.add(days, who.DearDays[days])
		}
	}
	if pr.graphs[all] == nil {
		pr.graphs[all] = newPatternGraph(all, len(who.Days))
	}
	return pr.graphs[all]
}

func newPatternGraph(all futures, length int) *patternGraph {
	g := &patternGraph{}
	g.nodes[0] = []futures{all}
	for day := range length {
		for _, node := range g.nodes[day] {
			var next [2]futures
			for days := range 1 << (length - day) {
				if node.legal.has(days) {
					next[days&1].add(days>>1, node.dear.has(days))
				}
			}
			g.edges[day] = append(g.edges[day], [2]int16{g.node(day+1, next[0]), g.node(day+1, next[1])})
		}
	}
	return g
}

func (g *patternGraph) node(day int, s futures) int16 {
	if s == (futures{}) {
		return deadEnd
	}
	known := slices.Index(g.nodes[day], s)
	if known >= 0 {
		return int16(known)
	}
	g.nodes[day] = append(g.nodes[day], s)
	return int16(len(g.nodes[day]) - 1)
}

func (g *patternGraph) next(day int, node int16, works bool) int16 {
	if works {
		return g.edges[day][node][1]
	}
	return g.edges[day][node][0]
}

// finalCost returns the cost of the sets of days that end in a node.
func (g *patternGraph) finalCost(who *problem.Person, node int) float64 {
	if g.nodes[len(who.Days)][node].dear.has(0) {
		return who.DaysPrice
	}
	return 0
}

// cheapest returns the cheapest legal set of days, given the cost of a shift on each.
func (g *patternGraph) cheapest(who *problem.Person, shifts *dayCosts) (cost float64, days uint) {
	g.ways = g.ways[:0]
	for node := range g.nodes[len(who.Days)] {
		g.ways = append(g.ways, way{cost: g.finalCost(who, node)})
	}
	for day := len(who.Days) - 1; day >= 0; day-- {
		g.ways, g.laterWays = g.laterWays[:0], g.ways
		for _, edges := range g.edges[day] {
			best := way{cost: inf}
			if edges[0] != deadEnd {
				best = g.laterWays[edges[0]]
			}
			if edges[1] != deadEnd && g.laterWays[edges[1]].cost+shifts[day] < best.cost {
				best = way{g.laterWays[edges[1]].cost + shifts[day], g.laterWays[edges[1]].days | 1<<day}
			}
			g.ways = append(g.ways, best)
		}
	}
	return g.ways[0].cost, g.ways[0].days
}
