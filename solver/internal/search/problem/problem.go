package problem

import "github.com/roster-tui/roster-tui/solver/roster"

// None stands for no activity.
const None = -1

// Problem is a store, less whatever the search may not change.
type Problem struct {
	Store      *roster.Store
	Days       int
	PerDay     int // slots in a day
	Slots      int
	Activities []Activity
	Rows       []Row // noRow, then the needs, then the quotas
	People     []Person
	Narrowed   bool // pins were completed in one of several ways, so a bound holds for that way alone

	costs        []costStep
	firstQuota   int
	needAt       []int32
	open         []bool
	clockChanges roster.ClockChanges
}

// Activity is a roster.Activity in slots.
type Activity struct {
	MinSlots int
	Closer   int // the activity that closes it, or None
	IsCloser bool
}

// Fixed is the part of one person's week that the search must leave alone.
type Fixed struct {
	Pins   []roster.Pin // where they overlap, the later counts
	Kept   [roster.MaxDays]bool
	Stints []roster.Stint // the work of kept days and of days after the week, legal or not
}

// New compiles a store, given what is fixed for each person.
func New(store *roster.Store, fixed []Fixed) *Problem { return newProblem(store, fixed, costSteps) }

// CoverageOnly returns the same problem with one cost alone: 1 for each uncovered slot. Its rows are this one's Needs.
func (p *Problem) CoverageOnly() *Problem {
	store, fixed := p.Store.Clone(), make([]Fixed, len(p.People))
	store.Costs = roster.Costs{}
	for id := range store.Activities {
		store.Activities[id].Priority = 1 / float64(store.SlotLength)
	}
	for id := range fixed {
		fixed[id] = p.People[id].Fixed
	}
	return newProblem(store, fixed, []costStep{uncoveredStep})
}

func newProblem(store *roster.Store, fixed []Fixed, costs []costStep) *Problem {
	p := &Problem{
		Store: store, Days: store.Days, PerDay: int(store.SlotAt(roster.Day)), Slots: int(store.Slots()),
		costs: costs, open: store.OpenSlots(), clockChanges: store.ClockChanges(),
	}
	p.addActivities()
	p.People = make([]Person, len(store.Employees))
	for id := range p.People {
		p.People[id] = p.NewPerson(roster.EmployeeID(id), fixed[id], 0)
	}
	for _, cost := range costs {
		if cost.rows != nil {
			cost.rows(p)
		}
	}
	for id := range p.People {
		p.countFixedWork(&p.People[id])
	}
	return p
}

func (p *Problem) addActivities() {
	p.Activities = make([]Activity, len(p.Store.Activities))
	for id, activity := range p.Store.Activities {
		a := &p.Activities[id]
		a.MinSlots, a.Closer = min(max(1, p.ceil(activity.MinStint)), p.Slots), None
		if closer, ok := p.Store.ClosingOf(roster.ActivityID(id)); ok {
			a.Closer = int(closer)
			p.Activities[closer].IsCloser = true
		}
	}
}

// floor and ceil turn minutes into slots. A maximum rounds down, and a minimum up.
func (p *Problem) floor(m roster.Minutes) int { return int(m / p.Store.SlotLength) }
func (p *Problem) ceil(m roster.Minutes) int  { return p.floor(m + p.Store.SlotLength - 1) }

func (p *Problem) minutes(slots int) roster.Minutes { return p.Store.SlotStart(roster.Slot(slots)) }

// DayOf returns the day in which a slot lies. Those after the week count as its last.
func (p *Problem) DayOf(slot int) int { return min(slot/p.PerDay, p.Days-1) }

// timeOfDay counts from a day's midnight, so it passes 24:00 in a night shift.
func (p *Problem) timeOfDay(day, slot int) roster.Minutes {
	return p.minutes(slot) - roster.Midnight(day)
}

// quarters returns the quarters of an hour in one slot: costs are stated per quarter.
func (p *Problem) quarters() float64 { return float64(p.Store.SlotLength) / 15 }
