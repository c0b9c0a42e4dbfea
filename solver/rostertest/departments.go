package rostertest

import (
	"math"
	"strings"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// kind says how an activity is demanded.
type kind int

const (
	counter  kind = iota // staffed as customers come
	closing              // follows the till
	timed                // a task at a set time
	flexible             // hours of work within a window
)

type department struct {
	name       string
	activities []roster.ActivityID // the counter first
	staff      []roster.EmployeeID
}

// catalogue gives each department's activities; small stores take the first few.
var catalogue = []struct{ name, activities string }{
	{"Checkout", "Till,Till count,Trolleys,Self-checkout,Bag refill,Service desk,Returns,Cash office,Lane cleaning"},
	{"Grocery", "Aisle service,Delivery,Shelf fill,Price labels,Facing up,Promotions,Date check,Stock count,Gap scan"},
	{"Deli", "Deli counter,Deli set-up,Slicing,Hot food,Cheese cutting,Sandwiches,Olive bar,Platters,Deli cleaning"},
	{"Produce", "Produce floor,Fruit intake,Veg fill,Salad bar,Culling,Juicing,Flowers,Produce order,Crate return"},
	{"Bakery", "Bread counter,First bake,Bread packing,Second bake,Pastry fill,Cakes,Dough prep,Bakery order,Oven cleaning"},
	{"Meat", "Meat counter,Meat intake,Cutting,Mincing,Meat packing,Sausages,Marinating,Meat order,Block cleaning"},
	{"Chilled", "Dairy floor,Milk intake,Yoghurt fill,Frozen intake,Frozen fill,Markdowns,Egg fill,Fridge log,Defrosting"},
	{"Online", "Pick-up desk,Early picking,Order packing,Late picking,Tote washing,Van loading,Substitutes,Route check,Refunds"},
}

// The first two activities of every store.
const (
	till roster.ActivityID = iota
	tillCount
)

func specialist(department string) string { return department + " specialist" }

func (g *generator) addDepartments(people int) {
	count := min(len(catalogue), max(1, int(math.Sqrt(float64(people))+0.25)))
	each := min(9, max(3, (people*12/11+count/2)/count))
	for _, entry := range catalogue[:count] {
		d := department{name: entry.name}
		for place, name := range strings.Split(entry.activities, ",")[:each] {
			d.activities = append(d.activities, roster.ActivityID(len(g.store.Activities)))
			g.addActivity(d.name, name, place)
		}
		g.departments = append(g.departments, d)
	}
	g.store.Activities[till].Closing = g.store.Activities[tillCount].Name
}

func (g *generator) addActivity(department, name string, place int) {
	activity := roster.Activity{Name: name, Department: department, Requires: []string{department}, Priority: 1, MinStint: 30}
	k := flexible
	switch {
	case place == 0:
		k, activity.Priority, activity.MinStint = counter, 4, hour
	case len(g.kinds) == int(tillCount):
		k, activity.MinStint = closing, 0
	case place%2 == 1:
		k, activity.Priority = timed, float64(2+g.random.IntN(2))
	}
	if place == 5 || place == 7 {
		activity.Requires = append(activity.Requires, specialist(department))
	}
	g.store.Activities, g.kinds = append(g.store.Activities, activity), append(g.kinds, k)
}
