package rules

import "github.com/roster-tui/roster-tui/solver/roster"

// grid holds a number per activity and slot. Beyond the timeline it is zero.
type grid[T int16 | int32] struct {
	slots  roster.Slot
	values []T
}

func newGrid[T int16 | int32](store *roster.Store) grid[T] {
	return grid[T]{store.Slots(), make([]T, len(store.Activities)*int(store.Slots()))}
}

func (g grid[T]) at(activity roster.ActivityID, slot roster.Slot) int {
	if slot < 0 || slot >= g.slots {
		return 0
	}
	return int(g.values[int(activity)*int(g.slots)+int(slot)])
}

func (g grid[T]) add(activity roster.ActivityID, slot roster.Slot, amount T) {
	if slot >= 0 && slot < g.slots {
		g.values[int(activity)*int(g.slots)+int(slot)] += amount
	}
}
