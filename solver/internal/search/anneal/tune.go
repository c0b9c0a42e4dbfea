package anneal

import (
	"fmt"
	"os"
	"strconv"
	"syscall"
)

var Tune = struct {
	Growth, HS, HG, Picks, Noise, FS, FG, WS, WD float64
	W                                            [13]float64
}{}

func cpu() float64 {
	var r syscall.Rusage
	_ = syscall.Getrusage(0, &r)
	return float64(r.Utime.Nano()+r.Stime.Nano()) / 1e9
}

func Logf(format string, args ...any) {
	if os.Getenv("LOG") != "" {
		fmt.Printf("%.2f "+format+"\n", append([]any{cpu()}, args...)...)
	}
}

func Env(name string, v float64) float64 {
	if s := os.Getenv(name); s != "" {
		v, _ = strconv.ParseFloat(s, 64)
	}
	return v
}

func init() {
	t := &Tune
	t.Growth, t.HS, t.HG = Env("G", 0.1), Env("HS", 0.65), Env("HG", 0.12)
	t.Picks, t.Noise = Env("PICKS", 8), Env("NOISE", 1.3)
	t.FS, t.FG, t.WS, t.WD = Env("FS", 1), Env("FG", 0.09), Env("FSTEP", 0.5), Env("HSTEP", 1.8)
	for i := range t.W {
		t.W[i] = Env(fmt.Sprint("W", i), -1)
	}
	Redeal()
}

var logged float64
var verbose = os.Getenv("LOG") == "2"

func (a *Annealer) log(share float64) {
	if !verbose || share < logged && share > logged-0.11 {
		return
	}
	logged = share + 0.05
	if share > 0.85 {
		logged = share + 0.015
	}
	short, spare, over := 0, 0, 0
	for _, n := range a.needs[1:] {
		short += int(max(0, n.want-n.given))
		spare += int(max(0, n.given-n.want))
	}
	for _, w := range a.workers {
		over += max(0, w.hours-w.MaxWeek) + max(0, w.owed-w.hours)
	}
	Logf("%.2f T=%.2f S=%.1f cost=%.0f best=%.0f short=%d spare=%d hours=%d price=%.2f", share, a.temperature, a.stiffness, a.cost, a.bestCost, short, spare, over, a.meanPrice)
}
