package roster

import "slices"

// Week is a store together with its roster.
type Week struct {
	Store  *Store
	Roster Roster
}

// Roster says who does what when. It may break rules: package rules tells.
type Roster struct {
	Schedules   []Schedule // by EmployeeID
	FrozenUntil Minutes    // the solver changes nothing before this moment
}

// Schedule is one person's week.
type Schedule struct {
	Stints []Stint // where stints overlap, the later in the list counts
	Pins   []Pin
}

// Stint is an unbroken stretch of one activity.
type Stint struct {
	Day      int // on which its shift starts
	Range        // on the week's timeline
	Activity ActivityID
}

// Pin is a stretch that the manager fixed, to an activity or to Off.
type Pin Stint

// NewRoster returns a roster in which nobody works.
func NewRoster(s *Store) Roster {
	return Roster{Schedules: make([]Schedule, len(s.Employees))}
}

// With returns the roster with one person's week replaced.
func (r Roster) With(id EmployeeID, schedule Schedule) Roster {
	r.Schedules = slices.Clone(r.Schedules)
	r.Schedules[id] = schedule
	return r
}

// HasUnpinnedWork reports whether the roster is more than its pins, so that there is something to stay close to.
func (r Roster) HasUnpinnedWork() bool {
	return slices.ContainsFunc(r.Schedules, func(s Schedule) bool {
		var pinned Ranges
		for _, pin := range s.Pins {
			pinned = append(pinned, pin.Range)
		}
		pinned = pinned.Merged()
		return slices.ContainsFunc(s.Stints, func(stint Stint) bool { return !pinned.Contains(stint.Range) })
	})
}
