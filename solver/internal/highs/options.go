package highs

import (
	"cmp"
	"math"

	"github.com/tetratelabs/wazero/api"
)

// Algorithm is a way of solving a linear program.
type Algorithm int

// The algorithms. Only the simplex methods start from the last basis.
const (
	DualSimplex   Algorithm = iota // best after bounds changed
	PrimalSimplex                  // best after columns were added or costs changed
	InteriorPoint
)

// Options steer solves. The zero value solves to optimality.
type Options struct {
	Algorithm      Algorithm // for linear programs
	NoCrossover    bool      // leave an interior solution as it is, without a basis
	NoPresolve     bool
	IterationLimit int     // for linear programs, per solve; zero for none
	NodeLimit      int     // zero for none
	Gap            float64 // a MIP counts as solved within this share of its objective
	Seed           uint64
	// Quick leaves out the costly preparations of a MIP: probing, symmetry
	// detection, the feasibility jump and strong branching.
	Quick bool
	// Improved, if set, is told of each better MIP solution. It must not use the instance.
	Improved func(Result)
}

// SetOptions replaces the options of all later solves.
func (in *Instance) SetOptions(options Options) { in.options = options }

func (s *sandbox) silence() { s.setBool("output_flag", false) }

func (s *sandbox) apply(o Options, mixedInteger bool) {
	const dual, primal = 1, 4 // values of simplex_strategy
	solver, strategy, iterations := "simplex", dual, o.IterationLimit
	switch {
	case mixedInteger:
		solver, iterations = "choose", 0
	case o.Algorithm == PrimalSimplex:
		strategy = primal
	case o.Algorithm == InteriorPoint:
		solver = "ipm"
	}
	s.silence()
	s.setString("solver", solver)
	s.setInt("simplex_strategy", strategy)
	s.setString("run_crossover", offIf(o.NoCrossover, "on"))
	s.setString("presolve", offIf(o.NoPresolve, "choose"))
	s.setLimit("simplex_iteration_limit", iterations)
	s.setLimit("ipm_iteration_limit", iterations)
	s.setLimit("mip_max_nodes", o.NodeLimit)
	s.setFloat("mip_rel_gap", o.Gap)
	s.setInt("random_seed", int(o.Seed%math.MaxInt32))
	s.setQuick(o.Quick)
	s.setFloat("time_limit", engineTimeLimit.Seconds())
}

func (s *sandbox) setQuick(quick bool) {
	const probing, enumeration = 1 << 15, 1 << 16 // bits of presolve_rule_off
	rulesOff, strongBranchings := 0, 8
	if quick {
		rulesOff, strongBranchings = probing|enumeration, 0
	}
	s.setInt("presolve_rule_off", rulesOff)
	s.setInt("mip_pscost_minreliable", strongBranchings)
	s.setBool("mip_detect_symmetry", !quick)
	s.setBool("mip_heuristic_run_feasibility_jump", !quick)
}

func offIf(off bool, otherwise string) string {
	if off {
		return "off"
	}
	return otherwise
}

func (s *sandbox) setLimit(name string, limit int) {
	s.setInt(name, min(cmp.Or(limit, math.MaxInt32), math.MaxInt32))
}

func (s *sandbox) setBool(name string, value bool) {
	var flag uint64
	if value {
		flag = 1
	}
	s.call(fnSetBoolOptionValue, s.putString(name), flag)
}

func (s *sandbox) setInt(name string, value int) {
	s.call(fnSetIntOptionValue, s.putString(name), api.EncodeI32(int32(value)))
}

func (s *sandbox) setFloat(name string, value float64) {
	s.call(fnSetDoubleOptionValue, s.putString(name), api.EncodeF64(value))
}

func (s *sandbox) setString(name, value string) {
	s.call(fnSetStringOptionValue, s.putString(name), s.putString(value))
}
