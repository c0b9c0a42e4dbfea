package search

import (
	"sync"
	"time"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

// scored is a legal plan that nobody changes any more.
type scored struct {
	plan problem.Plan
	problem.Score
}

func score(p *problem.Problem, plan problem.Plan) scored {
	return scored{plan, p.Score(plan)}
}

func (s scored) beats(rival scored) bool { return s.Beats(rival.Score) }

// display shows the listener each better plan, whichever thread finds it.
type display struct {
	p        *problem.Problem
	listener Listener

	mu    sync.Mutex
	shown scored
	next  time.Time
}

// glimpse shows a plan that is still changing, unless one was shown a moment ago.
func (d *display) glimpse(plan problem.Plan, cost float64) {
	d.mu.Lock()
	due := cost < d.shown.Cost-problem.Tolerance(cost) && time.Now().After(d.next)
	d.mu.Unlock()
	if due {
		d.show(score(d.p, plan.Clone()))
	}
}

// show takes equal plans too, so that the last one shown never depends on which thread came first.
func (d *display) show(s scored) {
	d.mu.Lock()
	defer d.mu.Unlock()
	alreadyShown := &s.plan[0] == &d.shown.plan[0]
	if alreadyShown || d.shown.beats(s) {
		return
	}
	started := time.Now()
	d.shown = s
	d.listener.Plan(s.plan)
	// A slow listener hears less often, and so takes a twentieth of one thread at most.
	d.next = time.Now().Add(100*time.Millisecond + 20*time.Since(started))
}

func (d *display) best() scored {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.shown
}
