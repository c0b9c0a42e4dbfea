package anneal

import (
	"fmt"
	"math"
	"os"
	"strconv"
)

var Tune = struct {
	T0, T1, S0, S1, Growth, HS, HG, Step, Clip, Picks, Noise, Epoch, Fuss, Hard, Log float64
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
	t.T0, t.T1, t.S0, t.S1 = Env("T0", 2), Env("T1", 0.5), Env("S0", 1), Env("S1", 10)
	t.Growth, t.HS, t.HG = Env("G", 0.2), Env("HS", 1), Env("HG", 0.2)
	t.Step, t.Clip, t.Picks, t.Noise = Env("STEP", 0.05), Env("CLIP", 2), Env("PICKS", 2), Env("NOISE", 1)
	t.Epoch, t.Fuss, t.Hard, t.Log = Env("EPOCH", 100), Env("FUSS", 0), Env("HARD", 0.1), Env("LOG", 0)
	for i := range t.W {
		t.W[i] = Env(fmt.Sprint("W", i), -1)
	}
	Redeal()
}

func between(from, to, share float64) float64 { return from * math.Pow(to/from, share) }

// Anneal cools once. Before each round of moves it tells spent how many it
// has made, and learns what share of its budget is gone; it ends at 1.
func (a *Annealer) Anneal(spent func(moves int) float64) {
	if len(a.free) == 0 {
		return
	}
	t := &Tune
	round := int(t.Epoch) * len(a.free)
	logged := 0.0
	for moves := 0; ; moves += round {
		share := spent(moves)
		if share >= 1 {
			return
		}
		soft := min(1, share/(1-t.Hard))
		a.temperature, a.stiffness = between(t.T0, t.T1, soft), between(t.S0, t.S1, soft)
		step := t.Step * a.stiffness
		if hard := (share - 1 + t.Hard) / t.Hard; hard > 0 {
			a.stiffness = between(t.S1, 300, hard)
			a.temperature = between(t.T1, 0.1, hard)
			step = t.Step * t.S1
		}
		a.growth, a.hoursStiffness, a.hoursGrowth = t.Growth*a.stiffness, t.HS*a.stiffness, t.HG*a.stiffness
		a.fussPrice = t.Fuss * a.temperature
		a.walk(round)
		a.adjustPrices(step)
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
				mu += w.limitPrice
			}
			fmt.Printf("%.2f T=%.2f S=%.1f cost=%.0f best=%.0f short=%d spare=%d over=%d under=%d price=%.1f mu=%.1f fuss=%d\n", share, a.temperature, a.stiffness, a.cost, a.best.cost, short, spare, over, under, sum/float64(len(a.needs)), mu/float64(len(a.workers)), a.fuss)
		}
	}
}
