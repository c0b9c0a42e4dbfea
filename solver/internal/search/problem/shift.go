package problem

import "slices"

// Stint is a run of slots on one activity. Closing slots are not stints of
// their own: Closes turns a stint's last slot into one. So any edit of a
// shift keeps the closing rule, because Check sets the flag anew.
type Stint struct {
	From, To int16
	Activity int16
	Closes   bool
}

// Shift is one person's work on one day. Without stints it is a day off.
type Shift struct {
	Stints []Stint
	Paid   int     // ticks; set by Check
	Cost   float64 // of all that it alone decides; set by Check
}

// IsOff reports whether the shift has no work.
func (s *Shift) IsOff() bool { return len(s.Stints) == 0 }

// Start returns the first slot of a shift that has work.
func (s *Shift) Start() int { return int(s.Stints[0].From) }

// End returns the slot after the last of a shift that has work.
func (s *Shift) End() int { return int(s.Stints[len(s.Stints)-1].To) }

// Work returns the slots that are worked.
func (s *Shift) Work() (slots int) {
	for _, stint := range s.Stints {
		slots += int(stint.To - stint.From)
	}
	return slots
}

// Reset makes the shift a day off, and keeps its memory.
func (s *Shift) Reset() { s.Stints, s.Paid, s.Cost = s.Stints[:0], 0, 0 }

// Set makes the shift a copy of another.
func (s *Shift) Set(other *Shift) {
	s.Stints, s.Paid, s.Cost = append(s.Stints[:0], other.Stints...), other.Paid, other.Cost
}

// Equal reports whether two checked shifts are the same.
func (s *Shift) Equal(other *Shift) bool { return slices.Equal(s.Stints, other.Stints) }

// Add appends work, joining it to the last stint where it continues that. Empty work is dropped.
func (s *Shift) Add(from, to, activity int) {
	if from >= to {
		return
	}
	last := len(s.Stints) - 1
	if last >= 0 && int(s.Stints[last].To) == from && int(s.Stints[last].Activity) == activity {
		s.Stints[last].To = int16(to)
		return
	}
	s.Stints = append(s.Stints, Stint{From: int16(from), To: int16(to), Activity: int16(activity)})
}

// Interruptions counts the activity changes and breaks. At equal cost, less is better.
func (s *Shift) Interruptions() (interruptions int) {
	for i := 1; i < len(s.Stints); i++ {
		if s.Stints[i].Activity != s.Stints[i-1].Activity {
			interruptions++
		}
		if s.Stints[i].From != s.Stints[i-1].To {
			interruptions++
		}
	}
	return interruptions
}

// EachRun visits the shift's work, with closing slots as runs of their own.
func (p *Problem) EachRun(s *Shift, visit func(activity, from, to int)) {
	for _, stint := range s.Stints {
		activity, from, to := int(stint.Activity), int(stint.From), int(stint.To)
		if stint.Closes {
			visit(activity, from, to-1)
			visit(p.Activities[activity].Closer, to-1, to)
		} else {
			visit(activity, from, to)
		}
	}
}
