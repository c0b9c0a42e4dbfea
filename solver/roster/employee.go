package roster

// EmployeeID is a position in Store.Employees.
type EmployeeID int

// Level says how well someone can do something; lower is better.
type Level int

// The skill levels.
const (
	Unqualified Level = iota
	OwnJob
	Fine
	IfNeedBe
)

// Employee is one person, with what they can do and when.
type Employee struct {
	Name         string
	Department   string
	HourlyPay    float64 // zero where it is not given
	Overrides    Overrides
	Skills       map[string]Level
	Availability Availability
	Wishes       [MaxDays]Wish
	History      []Stint // work on days before the week
}

// Availability is when a person can work.
type Availability struct {
	Given   bool            // if not, they are always available
	Days    [MaxDays]Ranges // times of day, by day of the week
	Holiday [MaxDays]bool   // days that are empty only because of this week's leave
}

// Wish is when a person would like to work on one day.
type Wish struct {
	Given bool
	Times Ranges // times of day; none is a wished day off
}

// Level returns the worst of the skills that a person brings to an activity.
func (s *Store) Level(id EmployeeID, activity ActivityID) Level {
	level := OwnJob
	if !s.UsesSkills {
		return level
	}
	for _, skill := range s.Activities[activity].Requires {
		held := s.Employees[id].Skills[skill]
		if held == Unqualified {
			return Unqualified
		}
		level = max(level, held)
	}
	return level
}

// AvailableSlots tells for each slot whether a person is available in all of it.
func (s *Store) AvailableSlots(id EmployeeID) []bool {
	available := make([]bool, s.Slots())
	availability := &s.Employees[id].Availability
	if !availability.Given {
		for slot := range available {
			available[slot] = true
		}
		return available
	}
	for day, ranges := range availability.Days {
		s.markSlots(available, Midnight(day), ranges)
	}
	// After the last midnight, availability is that of seven days earlier.
	week := s.SlotAt(7 * Day)
	for slot := max(week, s.SlotAt(Midnight(s.Days))); slot < s.Slots(); slot++ {
		available[slot] = available[slot] || available[slot-week]
	}
	return available
}
