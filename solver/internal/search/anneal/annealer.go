package anneal

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// Annealer walks from plan to plan. Shifts, rest and working days are always
// legal; only the weekly limit may be passed on the way.
type Annealer struct {
	*shared
	rows
	walkers   []*walker
	random    random
	sinceWeek int // moves since whole weeks were last planned

	free []int // the people who may change

	unit, typicalPrice, steepest, meanPrice float64 // scales of the costs

	score     problem.Score // the true one at the last tally, with the anchor's prices
	settled   problem.Score // the part of it that free people cannot change
	best      problem.Plan
	bestScore problem.Score
}

// rows are the running state of the problem's rows, in the same order.
type rows struct {
	needs  []need
	quotas []quota
}

// shared is what all walkers use. Each writes only to the people it has been dealt.
type shared struct {
	p      *problem.Problem
	plan   problem.Plan
	people []person
	live   []int32 // the needs that those who may change can reach
	anchor *Anchor
	// countsWaste says whether untidiness includes the waste of guaranteed hours.
	countsWaste bool
	halfHour    int // the slots by which an edge can move and not become odd; 1 where odd times are free
	heat
}

// person is the running state of one person.
type person struct {
	*problem.Person
	week problem.Week
	days uint // days that have a shift
	paid int  // ticks
	owed int  // ticks guaranteed
	decks

	habits, trialHabits float64 // the cost of the week's starts and days off, now and in the last trial

	limit, guarantee kink // of the week's length

	changed bool // since the last tally
	unsaved bool // since the best plan
	score   problem.Score
}

// New returns an annealer at a legal plan, in which everyone may change. It uses up to so many threads.
func New(p *problem.Problem, start problem.Plan, anchor *Anchor, threads int, seed uint64) *Annealer {
	a := &Annealer{
		shared: &shared{
			p: p, plan: p.NewPlan(), people: make([]person, len(p.People)), anchor: anchor,
			countsWaste: p.HasGuarantees(), halfHour: halfHourOf(p.Store),
		},
		rows: rows{newNeeds(p), newQuotas(p)}, random: newRandom(seed), best: p.NewPlan(),
		unit: p.Unit(), typicalPrice: p.TypicalPrice(),
	}
	for _, row := range p.Rows {
		a.steepest = max(a.steepest, row.Price)
	}
	decksOf := map[repertoire]decks{}
	for id := range a.people {
		a.people[id] = newPerson(&p.People[id], a.plan[id])
		a.steepest = max(a.steepest, a.people[id].guarantee.full*float64(p.People[id].Ticks))
		moves := repertoireOf(&p.People[id])
		if _, built := decksOf[moves]; !built {
			decksOf[moves] = moves.decks()
		}
		a.people[id].decks = decksOf[moves]
	}
	for range max(1, min(threads, Threads(p))) {
		a.walkers = append(a.walkers, newWalker(a.shared, a.random.source.Uint64()))
	}
	a.Load(start, p.Everyone())
	return a
}

func halfHourOf(store *roster.Store) int {
	slots := roster.Slot(1)
	for store.Costs.OddTime > 0 && store.SlotStart(slots)%(roster.Hour/2) != 0 {
		slots++
	}
	return int(slots)
}

func newPerson(who *problem.Person, week problem.Week) person {
	return person{
		Person: who, week: week, owed: int(math.Ceil(who.Guarantee.Slots)),
		limit: kink{full: math.Inf(1), urgency: 1}, guarantee: kink{full: who.Guarantee.Price, urgency: 1},
	}
}

func (who *person) works(day int) bool { return who.days&(1<<day) != 0 }

// Load moves to a legal plan, makes it the best so far, and names the people who may change. Prices stay.
func (a *Annealer) Load(plan problem.Plan, people []int) {
	a.MoveTo(plan)
	for id := range a.people {
		a.best[id].Set(plan[id])
		a.tallyPerson(id)
	}
	a.setFree(people)
	a.settled = problem.Score{}
	a.tally()
	a.bestScore = a.p.Score(plan)
	for id, week := range plan {
		a.bestScore.Cost += a.anchor.Cost(id, week)
	}
	a.settled = a.bestScore.Minus(a.score)
}

// MoveTo moves to a plan that may pass weekly limits, and differs from the last only for those who may change. The best so far stays.
func (a *Annealer) MoveTo(plan problem.Plan) {
	amounts := a.p.Amounts(plan)
	for id := range a.needs {
		a.needs[id].given = int32(amounts[id])
	}
	for i := range a.quotas {
		a.quotas[i].amount = amounts[len(a.needs)+i]
	}
	for id := range a.people {
		who := &a.people[id]
		who.week.Set(plan[id])
		who.paid, who.days, who.habits, who.changed = who.week.Paid(), who.week.Days(), who.WeekHabitsCost(who.week), true
	}
}

func (a *Annealer) setFree(people []int) {
	a.free, a.live = a.free[:0], a.live[:0]
	reached := make([]bool, len(a.p.Activities))
	for _, id := range people {
		who := &a.people[id]
		if who.CanWork(0, a.p.Slots) {
			a.free = append(a.free, id)
			for activity := range reached {
				reached[activity] = reached[activity] || who.CanDo(activity)
			}
		}
	}
	for id := 1; id < len(a.needs); id++ {
		if reached[a.p.Rows[id].Activity] {
			a.live = append(a.live, int32(id))
		}
	}
}

// Plan returns the current plan, which may pass weekly limits. It changes with the next round.
func (a *Annealer) Plan() problem.Plan { return a.plan }

// Best returns the best legal plan since Load, and its cost. The plan changes with the next round.
func (a *Annealer) Best() (problem.Plan, float64) { return a.best, a.bestScore.Cost }
