package highs

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tetratelabs/wazero/api"
)

// Status says why a solve ended.
type Status int

// The statuses.
const (
	Unknown Status = iota // HiGHS could not confirm its result, as without crossover
	Optimal
	Infeasible
	Unbounded
	InfeasibleOrUnbounded
	Stopped      // by the context or the time limit
	LimitReached // of iterations or nodes
)

// statuses translates HighsModelStatus. The values left out are errors.
var statuses = map[int32]Status{
	7: Optimal, 8: Infeasible, 9: InfeasibleOrUnbounded, 10: Unbounded,
	13: Stopped, 14: LimitReached, 15: Unknown, 16: LimitReached, 17: Stopped,
}

// Values of primal_solution_status and dual_solution_status.
const solutionNone, solutionFeasible = 0, 2

// Result is the outcome of a solve.
type Result struct {
	Status     Status
	Feasible   bool      // Values satisfy the model
	Objective  float64   // of Values
	Bound      float64   // proved: no solution is lower; -Inf where nothing is proved
	Values     []float64 // by column; nil if there are none
	Duals      []float64 // by row, for linear programs: a reduced cost is cost - Σ value × dual; nil if there are none
	Iterations int
}

// Solve minimises the model; a linear program starts from the last basis. It
// stops when ctx ends or after limit, if that is not zero. That is no error:
// the result then holds the best solution so far, as it does beside an error.
//
// If HiGHS is slow to stop, it is abandoned and the model must be passed again.
// That never happens to a linear program that is stopped by limit.
func (in *Instance) Solve(ctx context.Context, limit time.Duration) (Result, error) {
	s := in.box
	if s.err != nil || len(in.integer) == 0 {
		return Result{Bound: -Inf}, cmp.Or(s.err, errShape)
	}
	mixedInteger := slices.Contains(in.integer, true)
	s.apply(in.options)
	// HiGHS holds time_limit against the sum of all its runs.
	s.call(fnZeroAllClocks)
	best := s.follow(len(in.integer), in.options.Improved)
	s.clock = clock{now: time.Second, cancelled: ctx.Done(), patient: !mixedInteger}
	if limit != 0 {
		s.clock.expires = time.Now().Add(limit)
	}
	s.invoke(fnRun, s.highs)
	leapt := s.clock.hasLeapt()
	s.clock = clock{now: s.clock.now}
	if errors.Is(s.err, errAbandoned) {
		return *best, nil
	}
	result := in.result(mixedInteger)
	if err := s.finish(); err != nil {
		return *best, err
	}
	if mixedInteger && leapt {
		result.Status, result.Bound = Stopped, best.Bound
	}
	return result, nil
}

func (in *Instance) result(mixedInteger bool) Result {
	s := in.box
	code := api.DecodeI32(s.invoke(fnGetModelStatus, s.highs))
	status, known := statuses[code]
	if !known && s.err == nil {
		s.err = fmt.Errorf("%w with model status %d", ErrFailed, code)
	}
	r := Result{Status: status, Bound: -Inf}
	primal := info[int32](s, fnGetIntInfoValue, "primal_solution_status")
	r.Feasible = primal == solutionFeasible
	r.Objective = api.DecodeF64(s.invoke(fnGetObjectiveValue, s.highs))
	for _, count := range []string{"simplex_iteration_count", "ipm_iteration_count"} {
		r.Iterations += max(0, int(info[int32](s, fnGetIntInfoValue, count)))
	}
	// HiGHS copies what it has without a size check, so ask only for what is current.
	if primal != solutionNone {
		values := s.borrow(8 * len(in.integer))
		s.call(fnGetSolution, values, null, null, null)
		r.Values = get[float64](s, values, len(in.integer))
	}
	if info[int32](s, fnGetIntInfoValue, "dual_solution_status") != solutionNone {
		duals := s.borrow(8 * in.rows)
		s.call(fnGetSolution, null, null, null, duals)
		r.Duals = get[float64](s, duals, in.rows)
	}
	if mixedInteger {
		r.Bound = info[float64](s, fnGetDoubleInfoValue, "mip_dual_bound")
	} else if status == Optimal {
		r.Bound = r.Objective
	}
	return r
}
