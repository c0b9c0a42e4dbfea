package solver

import (
	"context"
	"strings"
	"testing"
)

func TestAPanicInTheSearchIsAnError(t *testing.T) {
	if err := run(t.Context(), func() { panic("out of range") }); err == nil || !strings.Contains(err.Error(), "out of range") {
		t.Errorf("got %v", err)
	}
}

func TestASearchThatIgnoresAStopIsNotWaitedFor(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	release := make(chan struct{})
	defer close(release)
	if err := run(ctx, func() { cancel(); <-release }); err != nil {
		t.Errorf("got %v", err)
	}
}
