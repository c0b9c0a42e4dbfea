package bound

import (
	"slices"

	"github.com/roster-tui/roster-tui/solver/internal/search/pricing"
	"github.com/roster-tui/roster-tui/solver/internal/search/problem"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// question is a yes or no about one person's shift of one day. A day off always answers no.
type question struct {
	about    topic
	value    int // ticks, or a slot
	activity int
}

type topic int

const (
	paidAtLeast topic = iota
	startsBy
	worksIn
	doesIn
)

// worksAtAll asks whether there is a shift.
var worksAtAll = question{about: paidAtLeast, value: 1}

func (q question) of(p *problem.Problem, shift *problem.Shift) (yes bool) {
	switch {
	case shift.IsOff():
		return false
	case q.about == paidAtLeast:
		return shift.Paid >= q.value
	case q.about == startsBy:
		return shift.Start() <= q.value
	}
	p.EachRun(shift, func(activity, from, to int) {
		yes = yes || q.concerns(activity) && from <= q.value && q.value < to
	})
	return yes
}

// concerns reports whether an activity in the question's slot makes a yes.
func (q question) concerns(activity int) bool {
	return q.about == worksIn || q.about == doesIn && q.activity == activity
}

// answer takes away the shifts that answer a question otherwise.
type answer struct {
	question
	yes bool
}

// answers are all that a branch has settled about one day. Pricing learns of them as rewards, which the
// proof takes back. So the proof holds whatever their size, and the dynamic program needs no word of branches.
type answers []answer

// reward returns what a shift earns for saying yes.
func (a answer) reward() float64 {
	const decisive = 1e6
	if a.yes {
		return decisive
	}
	return -decisive
}

func (all answers) allow(p *problem.Problem, shift *problem.Shift) bool {
	return !slices.ContainsFunc(all, func(a answer) bool { return a.of(p, shift) != a.yes })
}

// earned returns the rewards of a shift that is allowed.
func (all answers) earned() (sum float64) {
	for _, a := range all {
		sum += max(0, a.reward())
	}
	return sum
}

func (all answers) forPaid(paid int) (sum float64) {
	for _, a := range all {
		if a.about == paidAtLeast && paid >= a.value {
			sum += a.reward()
		}
	}
	return sum
}

func (all answers) forStart(start int) (sum float64) {
	for _, a := range all {
		if a.about == startsBy && start <= a.value {
			sum += a.reward()
		}
	}
	return sum
}

// forSlots returns rewards with those of the answers about slots added.
func (all answers) forSlots(rewards pricing.Rewards) pricing.Rewards {
	if len(all) == 0 {
		return rewards
	}
	plain := rewards.Slots
	rewards.Slots = func(activity, from int, into []float64) {
		plain(activity, from, into)
		for _, a := range all {
			if a.concerns(activity) && from <= a.value && a.value < from+len(into) {
				into[a.value-from] += a.reward()
			}
		}
	}
	return rewards
}

// weekAnswers are one person's, by day.
type weekAnswers [roster.MaxDays]answers

// least is Pricer.Least among the weeks that the answers allow.
func (week *weekAnswers) least(pricer *pricing.Pricer, who *problem.Person, rewards pricing.Rewards) float64 {
	all := slices.Concat(week[:]...)
	if len(all) > 0 {
		rewards = all.forSlots(rewards)
		rewards.StartCost = func(day, start int) float64 { return -week[day].forStart(start) }
		rewards.LengthCost = func(day, paid int) float64 { return -week[day].forPaid(paid) }
	}
	return pricer.Least(who, rewards) + all.earned()
}
