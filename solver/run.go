package solver

import (
	"context"
	"fmt"
	"time"
)

// stopDelay is how long a search may take to hand over its best plan once asked to stop.
// Some steps cannot be interrupted, such as building a model for HiGHS.
const stopDelay = 60 * time.Millisecond

// run waits for a search, but not for long once ctx has ended: one that is late is left to wind down unheard.
func run(ctx context.Context, search func()) error {
	done := make(chan error, 1)
	go func() {
		defer close(done)
		defer func() {
			if cause := recover(); cause != nil {
				done <- fmt.Errorf("the solver failed, so its roster was not used: %v", cause)
			}
		}()
		search()
	}()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(stopDelay):
		return nil
	}
}
