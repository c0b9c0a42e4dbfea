package anneal

import (
	"fmt"
	"os"
	"strconv"
	"time"
)

var Tune = struct {
	Growth, HS, HG, Picks, Noise, FS, FG, WS, WD float64
	W                                            [13]float64
}{}

var began = time.Now()

func Logf(format string, args ...any) {
	if os.Getenv("LOG") != "" {
		fmt.Printf("%.2f "+format+"\n", append([]any{time.Since(began).Seconds()}, args...)...)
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
	t.Growth, t.HS, t.HG = Env("G", 0.12), Env("HS", 0.7), Env("HG", 0.12)
	t.Picks, t.Noise = Env("PICKS", 2), Env("NOISE", 1.3)
	t.FS, t.FG, t.WS, t.WD = Env("FS", 0.9), Env("FG", 0.09), Env("FSTEP", 0.6), Env("HSTEP", 2)
	for i := range t.W {
		t.W[i] = Env(fmt.Sprint("W", i), -1)
	}
	Redeal()
}
