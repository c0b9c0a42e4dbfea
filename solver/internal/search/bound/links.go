package bound

import (
	"math"

	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// A row that sums many slots must move less for each, and one that counts shifts more.
const (
	hoursWeight, roomWeight             = 0.03, 0.006
	daysWeight, startWeight, restWeight = 2.3, 3.6, 1.2
)

// restStride is the time between two links of the daily rest. Closer ones prove no more.
const restStride = 2 * roster.Hour

// links are the rows that tie one person's mixes together. They only steer the search for prices, so they need not be exact.
type links struct {
	hours int32      // paid ticks
	room  int32      // paid ticks, less those that the habits' days could hold
	days  []dayLinks // and an empty one after the last
}

// dayLinks are the rows of one day.
type dayLinks struct {
	worked int32   // shifts, less the habits that have the day
	starts []int32 // by time of day: habits with that usual start, less shifts; nil where starts are free
	rests  []restLink
}

// restLink counts the day's shifts that start by a slot, and those of the day before whose rest is not over then.
type restLink struct {
	slot int
	row  int32
}

func (pr *Prover) newLinks(who *problem.Person) links {
	l := links{hours: pr.addRow(hoursRow(who)), room: pr.addRow(limitRow(0, roomWeight)), days: make([]dayLinks, len(who.Days)+1)}
	for day := range who.Days {
		if who.Days[day].IsOpen() {
			worked := pr.addRow(row{least: math.Inf(-1), most: math.Inf(1), weight: daysWeight})
			l.days[day] = dayLinks{worked, pr.newStartLinks(who, day), pr.newRestLinks(who, day)}
		}
	}
	return l
}

func (pr *Prover) newStartLinks(who *problem.Person, day int) []int32 {
	if who.StartPrice == 0 {
		return nil
	}
	d, starts := &who.Days[day], make([]int32, pr.p.PerDay)
	for start := d.From; start <= d.LastStart(); start++ {
		if d.CanStart(start) {
			starts[start%pr.p.PerDay] = pr.addRow(row{most: who.StartPrice, weight: startWeight})
		}
	}
	return starts
}

func (pr *Prover) newRestLinks(who *problem.Person, day int) (rests []restLink) {
	if day == 0 || !who.Days[day-1].IsOpen() {
		return nil
	}
	d, stride := &who.Days[day], int(pr.p.Store.SlotAt(restStride))
	for slot := d.From; slot < min(who.RestedAfter(who.Days[day-1].To), d.LastStart()+1); slot += stride {
		rests = append(rests, restLink{slot, pr.addRow(limitRow(1, restWeight))})
	}
	return rests
}

// startRow returns the row of a time of day, or that of no price.
func (d *dayLinks) startRow(start int) int32 {
	if start < 0 || start >= len(d.starts) {
		return 0
	}
	return d.starts[start]
}

// eachAtStart visits what a shift adds to the links by its start.
func (l *links) eachAtStart(day, start int, visit func(portion)) {
	d := &l.days[day]
	if d.starts != nil {
		visit(portion{d.starts[start%len(d.starts)], -1})
	}
	for _, rest := range d.rests {
		if start <= rest.slot {
			visit(portion{rest.row, 1})
		}
	}
}

// eachAtRest visits what a shift adds to the links by the slot in which its rest is over.
func (l *links) eachAtRest(day, rested int, visit func(portion)) {
	for _, rest := range l.days[day+1].rests {
		if rest.slot < rested {
			visit(portion{rest.row, 1})
		}
	}
}

// eachOfShift visits all that a shift with work adds to the links.
func (l *links) eachOfShift(who *problem.Person, day int, shift *problem.Shift, visit func(portion)) {
	visit(portion{l.hours, float32(shift.Paid)})
	visit(portion{l.room, float32(shift.Paid)})
	visit(portion{l.days[day].worked, 1})
	l.eachAtStart(day, shift.Start(), visit)
	l.eachAtRest(day, who.RestedAfter(shift.End()), visit)
}
