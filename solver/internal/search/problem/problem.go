package problem

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// None stands for no activity.
const None = -1

// Problem is a store, less whatever the search may not change.
type Problem struct {
	Store      *roster.Store
	Days       int
	PerDay     int // slots in a day
	Slots      int
	Activities []Activity
	Needs      []Need // the first stands for no demand at all
	People     []Person
	Narrowed   bool // pins were completed in one of several ways, so a bound holds for that way alone

	needAt []int32
	open   []bool
}

// Activity is a roster.Activity in slots.
type Activity struct {
	MinSlots int
	Closer   int // the activity that closes it, or None
	IsCloser bool
}

// Need is a roster.Need in slots, less the work that is fixed.
type Need struct {
	Activity int
	From, To int
	Flexible bool
	Want     float64 // slots of work; may be fractional, or below zero
	Price    float64 // of one uncovered slot
	Cap      int     // people above it cost Crowding times their square
	Crowding float64
}

const noCap = math.MaxInt32 / 2

// Cost returns what the need costs with so many slots of work.
func (n *Need) Cost(given int) float64 {
	above := float64(max(0, given-n.Cap))
	return n.Price*max(0, n.Want-float64(given)) + n.Crowding*above*above
}

// Worth returns what one more slot of work saves. A flexible need that is nearly met
// is worth less, or everyone who passes would claim its last minutes for a whole stint.
func (n *Need) Worth(given int) float64 {
	worth := n.Cost(given) - n.Cost(given+1)
	if n.Flexible {
		worth *= min(1, max(0, n.Want-float64(given))/float64(n.To-n.From))
	}
	return worth
}

// Fixed is the part of one person's week that the search must leave alone.
type Fixed struct {
	Pins   []roster.Pin // where they overlap, the later counts
	Kept   [roster.MaxDays]bool
	Stints []roster.Stint // the work of kept days and of days after the week, legal or not
}

// New compiles a store, given what is fixed for each person.
func New(store *roster.Store, fixed []Fixed) *Problem {
	p := &Problem{
		Store: store, Days: store.Days, PerDay: int(store.SlotAt(roster.Day)), Slots: int(store.Slots()),
		open: store.OpenSlots(),
	}
	p.addActivities()
	p.addNeeds()
	p.People = make([]Person, len(store.Employees))
	for id := range p.People {
		p.People[id] = p.NewPerson(roster.EmployeeID(id), fixed[id], 0)
		p.countFixedWork(store.Employees[id].History, fixed[id].Stints)
	}
	return p
}

// CoverageOnly returns the same problem with one cost alone: 1 for each uncovered slot.
func (p *Problem) CoverageOnly() *Problem {
	store, fixed := p.Store.Clone(), make([]Fixed, len(p.People))
	store.Costs = roster.Costs{}
	for id := range store.Activities {
		store.Activities[id].Priority = 1 / float64(store.SlotLength)
	}
	for id := range fixed {
		fixed[id] = p.People[id].Fixed
	}
	return New(store, fixed)
}

func (p *Problem) floor(m roster.Minutes) int { return int(m / p.Store.SlotLength) }
func (p *Problem) ceil(m roster.Minutes) int  { return p.floor(m + p.Store.SlotLength - 1) }

// quarters returns the quarters of an hour in one slot: costs are stated per quarter.
func (p *Problem) quarters() float64 { return float64(p.Store.SlotLength) / 15 }

func (p *Problem) addActivities() {
	p.Activities = make([]Activity, len(p.Store.Activities))
	for id, activity := range p.Store.Activities {
		a := &p.Activities[id]
		a.MinSlots, a.Closer = min(max(1, p.ceil(activity.MinStint)), p.Slots), None
		if closer, has := p.Store.ClosingOf(roster.ActivityID(id)); has {
			a.Closer = int(closer)
			p.Activities[closer].IsCloser = true
		}
	}
}

func (p *Problem) addNeeds() {
	length := float64(p.Store.SlotLength)
	p.Needs = []Need{{Activity: None, Cap: noCap}}
	p.needAt = make([]int32, len(p.Activities)*p.Slots)
	for _, need := range p.Store.Needs() {
		n := Need{
			Activity: int(need.Activity), From: p.floor(need.From), To: p.floor(need.To), Flexible: need.Flexible,
			Want: float64(need.Work) / length, Price: p.Store.Activities[need.Activity].Priority * length, Cap: noCap,
		}
		if need.Capped {
			n.Cap, n.Crowding = need.MaxPeople, p.Store.Costs.Overstaffing*p.quarters()
		}
		for slot := n.From; slot < min(n.To, p.Slots); slot++ {
			p.NeedsOf(n.Activity)[slot] = int32(len(p.Needs))
		}
		p.Needs = append(p.Needs, n)
	}
}

// NeedsOf returns, by slot, the need that work on an activity counts towards.
func (p *Problem) NeedsOf(activity int) []int32 {
	return p.needAt[activity*p.Slots : (activity+1)*p.Slots]
}

func (p *Problem) countFixedWork(history, kept []roster.Stint) {
	doing := map[int]int{}
	var slots []int
	for _, stints := range [][]roster.Stint{history, kept} {
		for _, stint := range stints {
			if stint.From%p.Store.SlotLength != 0 {
				continue
			}
			for slot := max(0, p.floor(stint.From)); stint.To > 0 && slot < min(p.ceil(stint.To), p.Slots); slot++ {
				if _, busy := doing[slot]; !busy {
					slots = append(slots, slot)
				}
				doing[slot] = int(stint.Activity)
			}
		}
	}
	for _, slot := range slots {
		if activity := doing[slot]; activity >= 0 && p.NeedsOf(activity)[slot] != 0 {
			need := &p.Needs[p.NeedsOf(activity)[slot]]
			need.Want--
			need.Cap--
		}
	}
}
