package highs

import "time"

// engineTimeLimit is the time_limit of every solve, by the engine's own clock.
const engineTimeLimit = 1000 * time.Second

// clock is the time as HiGHS sees it. It all but stands still, so that results
// never depend on the machine's speed. Once the solve must stop, every reading
// leaps past the time limit, which also stops the solvers nested in it.
// Interrupting through wazero would lose the incumbent and be six times slower.
type clock struct {
	now     time.Duration
	stop    <-chan struct{}
	expires time.Time // zero for never
}

func (c *clock) read() time.Duration {
	const latest = 1 << 62
	c.now++
	if c.mustStop() && c.now < latest {
		c.now += 2 * engineTimeLimit
	}
	return c.now
}

func (c *clock) mustStop() bool {
	select {
	case <-c.stop:
		return true
	default:
		return !c.expires.IsZero() && time.Until(c.expires) <= 0
	}
}
