package anneal

import (
	"testing"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
)

func TestANearEdgeMendsItsFault(t *testing.T) {
	const till, floor = 0, 1
	var shift problem.Shift
	shift.Add(10, 22, till)
	shift.Add(22, 26, floor)
	shift.Add(28, 34, till)
	mended := 0
	for slot := range 44 {
		f := fault{activity: till, slot: slot}
		f.short = !f.isDoneIn(&shift)
		at, by := f.nearEdge(&shift)
		if by == 0 {
			continue
		}
		var moved problem.Shift
		slide(&moved, &shift, at, at, by)
		if f.concerns(&moved) {
			t.Errorf("moving the edge at %d by %d leaves %+v in %v", at, by, f, moved)
		}
		mended++
	}
	// All but four slots in the middle of the long stint, and those further than four from the shift.
	if mended != 28 {
		t.Errorf("%d faults have a near edge, want 28", mended)
	}
}
