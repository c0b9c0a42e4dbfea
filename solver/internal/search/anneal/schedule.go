package anneal

import (
	"fmt"
	"math"
	"os"
	"strconv"
)

var Tune = struct {
	T0, T1, S0, S1, Growth, HS, HG, Step, Clip, Picks, Noise, Epoch, Fuss, Hard, FS, FG, WS, WD, Log float64
	W                                                                                [13]float64
}{}

func Env(name string, v float64) float64 {
	if s := os.Getenv(name); s != "" {
		v, _ = strconv.ParseFloat(s, 64)
	}
	return v
}

func init() {
	t := &Tune
	t.T0, t.T1, t.S0, t.S1 = Env("T0", 1.2), Env("T1", 0.5), Env("S0", 1), Env("S1", 6)
	t.Growth, t.HS, t.HG = Env("G", 0.2), Env("HS", 1), Env("HG", 0.2)
	t.Step, t.Clip, t.Picks, t.Noise = Env("STEP", 0.02), Env("CLIP", 2), Env("PICKS", 2), Env("NOISE", 1)
	t.Epoch, t.Fuss, t.Hard, t.Log = Env("EPOCH", 100), Env("FUSS", 0), Env("HARD", 0.1), Env("LOG", 0)
	t.FS, t.FG, t.WS, t.WD = Env("FS", 1), Env("FG", 0.2), Env("WS", 0), Env("WD", 0.01)
	for i := range t.W {
		t.W[i] = Env(fmt.Sprint("W", i), -1)
	}
	Redeal()
}

// heat is the state of the schedule.
type heat struct {
	temperature float64
	stiffness   float64 // the least penalty on the first slot past a kink
	priceStep, penaltyStep float64
	memory float64 // the share of a learnt penalty that outlasts a round
	fussPrice   float64
}

func between(from, to, share float64) float64 { return from * math.Pow(to/from, share) }

// MovesPerRound is how many moves each person gets between two updates of the prices.
const MovesPerRound = 100

// Anneal cools once. Before each round it tells spent how many it has made,
// and learns what share of its budget is gone; it ends at 1.
func (a *Annealer) Anneal(spent func(rounds int) float64) {
	if len(a.free) == 0 {
		return
	}
	t := &Tune
	unit := a.p.Unit()
	steepest := unit
	for _, id := range a.live {
		steepest = max(steepest, a.needs[id].full)
	}
	logged := 0.0
	var walkers []*walker
	for rounds := 0; ; rounds++ {
		share := spent(rounds)
		if share >= 1 {
			return
		}
		soft := min(1, share/(1-t.Hard))
		a.temperature, a.stiffness = unit*between(t.T0, t.T1, soft), unit*between(t.S0, t.S1, soft)
		a.priceStep, a.penaltyStep, a.memory = t.Step*a.stiffness, unit*t.WS, 1-t.WD
		a.fussPrice = t.Fuss * a.temperature
		team := min(len(a.walkers), len(a.free))
		if hard := (share - 1 + t.Hard) / t.Hard; hard > 0 {
			a.stiffness = between(unit*t.S1, max(300*unit, steepest), hard)
			a.temperature = unit * between(t.T1, 0.1, hard)
			a.priceStep = 0
			if hard > 0.5 {
				team = 1
			}
		}
		if team != len(walkers) || team > 1 && rounds%20 == 0 {
			walkers = a.walkers[:team]
			a.deal(walkers)
		}
		a.reprice()
		a.round(walkers, MovesPerRound)
		a.keepIfBest()
		if t.Log > 0 && share >= logged {
			logged += 0.05
			short, spare, over, under, sum, mu := 0, 0, 0, 0, 0.0, 0.0
			for _, n := range a.needs[1:] {
				short += int(max(0, n.want-n.given))
				spare += int(max(0, n.given-n.want))
				sum += n.price
			}
			for _, w := range a.workers {
				over += max(0, w.hours-w.MaxWeek)
				under += max(0, w.MaxWeek-w.hours)
				mu += w.limit.price
			}
			fmt.Printf("%.2f T=%.2f S=%.1f cost=%.0f best=%.0f short=%d spare=%d over=%d under=%d price=%.1f mu=%.1f fuss=%d\n", share, a.temperature, a.stiffness, a.cost, a.bestCost, short, spare, over, under, sum/float64(len(a.needs)), mu/float64(len(a.workers)), a.fuss)
		}
	}
}
