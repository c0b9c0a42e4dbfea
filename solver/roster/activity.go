package roster

import "strings"

// ActivityID is a position in Store.Activities, or one of the values below.
type ActivityID int

const (
	// Off is the activity of a pin that keeps time free.
	Off ActivityID = -1
	// OtherWork is the activity of history that the store no longer lists.
	OtherWork ActivityID = -2
)

// Activity is a job that people are assigned to.
type Activity struct {
	Name       string
	Department string
	Requires   []string // skills; none means that anyone can do it
	Priority   float64  // cost of one uncovered minute
	MinStint   Minutes  // zero for one slot
	Closing    string   // name of the activity that must follow a shift's last stint on this one
}

// ActivityName names an activity as a workbook does.
func (s *Store) ActivityName(id ActivityID) string {
	switch id {
	case Off:
		return "OFF"
	case OtherWork:
		return "Other work"
	}
	return s.Activities[id].Name
}

// ActivitiesOf lists what is done in a shift, each activity once: "Till, Deli".
func (s *Store) ActivitiesOf(shift Shift) string {
	var names []string
	for _, stint := range shift.Stints {
		names = appendNew(names, s.ActivityName(stint.Activity))
	}
	return strings.Join(names, ", ")
}

// ActivityNamed finds an activity by its exact name.
func (s *Store) ActivityNamed(name string) (ActivityID, bool) {
	for id := range s.Activities {
		if s.Activities[id].Name == name {
			return ActivityID(id), true
		}
	}
	return Off, false
}

// ClosingOf returns the activity that must follow a shift's last stint on this one, if any.
func (s *Store) ClosingOf(id ActivityID) (ActivityID, bool) {
	if s.Activities[id].Closing == "" {
		return Off, false
	}
	return s.ActivityNamed(s.Activities[id].Closing)
}

// IsClosing reports whether an activity closes another.
func (s *Store) IsClosing(id ActivityID) bool {
	for i := range s.Activities {
		if s.Activities[i].Closing == s.Activities[id].Name {
			return true
		}
	}
	return false
}
