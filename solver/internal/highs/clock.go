package highs

import (
	"errors"
	"time"
)

const (
	// engineTimeLimit is the time_limit of every solve, by the engine's own clock.
	engineTimeLimit = 1000 * time.Second
	// grace is how long HiGHS has to stop by itself. Some of its phases never look at the clock.
	grace = 40 * time.Millisecond
)

var errAbandoned = errors.New("highs: the last solve was abandoned; pass the model again")

// clock is the time as HiGHS sees it. It all but stands still, so that results
// never depend on the machine's speed. Once the solve must stop, every reading
// leaps past the time limit, which also stops the solvers nested in it.
// Interrupting through wazero would be six times slower.
type clock struct {
	now       time.Duration
	cancelled <-chan struct{}
	expires   time.Time // zero for never
	patient   bool      // expiry never abandons the solve
	toldAt    time.Time // when the solve was first found overdue
}

func (c *clock) read() time.Duration {
	const latest = 1 << 62
	c.now++
	if (c.isCancelled() || c.hasExpired()) && c.now < latest {
		c.now += 2 * engineTimeLimit
	}
	return c.now
}

// poll unwinds a solve that has used up its grace.
func (c *clock) poll() {
	switch {
	case !c.isCancelled() && (c.patient || !c.hasExpired()):
	case c.toldAt.IsZero():
		c.toldAt = time.Now()
	case time.Since(c.toldAt) > grace:
		panic(errAbandoned) // wazero turns it into the error of the running call
	}
}

// hasLeapt reports whether HiGHS has seen its time run out.
func (c *clock) hasLeapt() bool { return c.now > engineTimeLimit }

func (c *clock) hasExpired() bool { return !c.expires.IsZero() && time.Until(c.expires) <= 0 }

func (c *clock) isCancelled() bool {
	select {
	case <-c.cancelled:
		return true
	default:
		return false
	}
}
