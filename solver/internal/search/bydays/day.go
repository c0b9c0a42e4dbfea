package bydays

import (
	"math"
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/internal/search/simplex"
)

const shiftsKept = 320

// day is the program of one day, whose columns are shifts. The week's limits reach it only as prices.
type day struct {
	program
	layout
	dayTree
	charges terms // the week's

	lpRows    map[int]uint8 // by row of the problem or the cuts
	choices   []uint8       // by person: the row that gives them one shift
	rowPrices []float64     // by row of the problem or the cuts
	fixed     []bool        // by person, while a dive holds their shift
	found     []*point      // that the week has not collected yet
	scratch   problem.Shift
}

func newDay(s *setting, l layout) *day {
	people := len(s.p.People)
	d := &day{
		layout: l, lpRows: map[int]uint8{}, rowPrices: make([]float64, s.cuts.Rows),
		choices: make([]uint8, people), fixed: make([]bool, people),
	}
	d.program = program{setting: s, lp: simplex.New(shiftsKept, d.charged)}
	d.addRows()
	for _, person := range d.people {
		d.choices[person] = d.lp.Push(simplex.Row[point]{Want: 1, Short: 5 * s.penalty, Surplus: 5 * s.penalty})
	}
	d.root, d.splitter = &branch{basis: d.lp.Child(&basis{})}, d.newSplitter()
	return d
}

func (d *day) addRows() {
	for _, id := range d.rows {
		d.lpRows[id] = d.lp.Push(simplex.Row[point]{Want: d.p.Rows[id].Want, Short: d.p.Rows[id].Price})
	}
	for _, c := range d.cuts.All {
		own, ok := d.lpRows[c.Need()]
		if !ok || len(c.Rounded()) == 0 {
			continue
		}
		price, missed := d.p.Rows[c.Need()].Price, []simplex.Entry{{Row: own, Amount: 1}}
		for _, t := range c.Rounded() {
			d.lpRows[t.Row] = d.lp.Push(simplex.Row[point]{Want: t.Want, Short: price})
			missed = append(missed, simplex.Entry{Row: d.lpRows[t.Row], Amount: 1})
		}
		d.lp.AddSlack(price, missed...)
	}
}

// charged returns the cost of a point at the week's prices.
func (d *day) charged(x *point) float64 { return x.cost - x.sum(d.p, d.charges) }

// addShift makes a column of a copy of a checked shift. The cuts count its pieces, which may cost extra.
func (d *day) addShift(person int, checked *problem.Shift, pieces []problem.Stint, extra float64) {
	s := &shift{person: person, day: d.index}
	s.Set(checked)
	entries := append(make([]simplex.Entry, 0, checked.Work()+8), simplex.Entry{Row: d.choices[person], Amount: 1})
	add := func(id int, amount float64) {
		row, ok := d.lpRows[id]
		if !ok || amount == 0 {
			return
		}
		i := slices.IndexFunc(entries, func(e simplex.Entry) bool { return e.Row == row })
		if i >= 0 {
			entries[i].Amount += float32(amount)
		} else {
			entries = append(entries, simplex.Entry{Row: row, Amount: float32(amount)})
		}
	}
	d.p.EachTerm(&d.p.People[person], checked, add)
	d.cuts.EachTerm(pieces, add)
	d.lp.Add(&point{parts: []part{{s, 1}}, cost: checked.Cost + extra}, entries...)
}

// solve generates columns until a basis closes, is the best there is, or costs no more than is known to be needed. It returns a bound.
func (d *day) solve(b *basis, bound float64) float64 {
	const mostRounds = 100
	for range mostRounds {
		d.lp.Solve(b, bound+d.trifle())
		if b.Cost() <= bound+d.trifle() || !d.proceed() {
			break
		}
		proved, added := d.generate(&b.Prices)
		bound = max(bound, proved)
		if !added || d.closes(bound) {
			break
		}
	}
	return bound
}

// generate adds each person's best shift if it gains at some prices, and returns the bound that those prove.
func (d *day) generate(prices *simplex.Prices) (bound float64, added bool) {
	for id, row := range d.lpRows {
		d.rowPrices[id] = prices[row]
	}
	tallies := d.priced(slices.Clip(d.charges), prices, d.index)
	bound = d.lp.Dual(prices, float64(len(d.people)*(d.to-d.from)))
	for _, person := range d.people {
		if d.fixed[person] {
			continue
		}
		reduced := d.priceShifts(person, prices[d.choices[person]], tallies)
		bound, added = bound+reduced, added || reduced < -noGain
	}
	return bound, added
}

// priceShifts returns by how much a person's cheapest day costs more than they are paid for having one.
func (d *day) priceShifts(person int, pay float64, tallies terms) float64 {
	d.work++
	who := &d.p.People[person]
	request := pricing.Request{Person: who, Day: d.index, To: d.p.Slots, Pins: who.PinsBetween(d.from, d.to)}
	request.Rewards = d.cuts.AtPrices(d.p, who, d.rowPrices)
	request.Rewards.WholeStints = true
	tallies.payIn(&request.Rewards, person, d.index)

	worthAdding, dayOff := pay-noGain, math.Inf(1)
	if request.Pins == 0 {
		dayOff = 0
	}
	if dayOff < worthAdding {
		d.addShift(person, &problem.Shift{}, nil, 0)
	}
	cost := d.pricer.CheapestUnder(worthAdding, request, &d.scratch)
	if cost < worthAdding && d.p.Check(who, d.index, &d.scratch) {
		pieces, extra := d.pricer.Pieces()
		d.addShift(person, &d.scratch, pieces, extra)
	}
	return min(cost, dayOff) - pay
}

// wholeDay returns the point in which some people work some shifts.
func (d *day) wholeDay(parts []part) *point {
	x, amounts := &point{day: d.index, whole: true}, map[int]float64{}
	for _, part := range parts {
		if part.shift != nil && !part.IsOff() {
			part.weight = 1
			x.parts, x.cost = append(x.parts, part), x.cost+part.Cost
			d.p.EachTerm(&d.p.People[part.person], &part.Shift, func(id int, amount float64) { amounts[id] += amount })
		}
	}
	for _, id := range d.rows {
		x.cost += d.p.Rows[id].Cost(amounts[id])
	}
	return x
}
