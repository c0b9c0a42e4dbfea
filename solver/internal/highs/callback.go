package highs

import (
	"context"
	"fmt"
	"slices"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// Values of HighsCallbackType.
const (
	onImprovingSolution = 4
	onMIPInterruptCheck = 6
)

// bridge is a module that gives the host's callback a C function pointer, which is an index into HiGHS's table:
//
//	(import "a" "callback" (func $callback (param i32 i32 i32 i32 i32)))
//	(import "highs" TABLE (table 0 funcref))
//	(func $forward (export "forward") (param i32 i32 i32 i32 i32) (call $callback (local.get 0) ... (local.get 4)))
//	(func (export "add") (result i32) (table.grow (ref.func $forward) (i32.const 1)))
func bridge() []byte {
	module := []byte(moduleHeader)
	for _, section := range []struct {
		id      byte
		content string
	}{
		{1, "\x02" + "\x60\x05\x7f\x7f\x7f\x7f\x7f\x00" + "\x60\x00\x01\x7f"},
		{2, "\x02" + "\x01a\x08callback\x00\x00" + "\x05highs" + string(appendSized(nil, []byte(tableName))) + "\x01\x70\x00\x00"},
		{3, "\x02\x00\x01"},
		{7, "\x02" + "\x07forward\x00\x01" + "\x03add\x00\x02"},
		{10, "\x02" + "\x0e\x00\x20\x00\x20\x01\x20\x02\x20\x03\x20\x04\x10\x00\x0b" + "\x09\x00\xd2\x01\x41\x01\xfc\x0f\x00\x0b"},
	} {
		module = appendSized(append(module, section.id), []byte(section.content))
	}
	return module
}

// listen has HiGHS report its progress on a MIP to the sandbox.
func (s *sandbox) listen(p *program) {
	if s.err != nil {
		return
	}
	ctx := experimental.WithImportResolver(s.ctx, func(name string) api.Module {
		if name == "highs" {
			return s.module
		}
		return nil
	})
	var pointer []uint64
	var err error
	if s.bridge, err = p.runtime.InstantiateModule(ctx, p.bridge, wazero.NewModuleConfig().WithName("")); err == nil {
		pointer, err = s.bridge.ExportedFunction("add").Call(ctx)
	}
	if err != nil {
		s.discard(fmt.Errorf("%w to start: %w", ErrFailed, err))
		return
	}
	s.call(fnSetCallback, pointer[0], null)
	s.call(fnStartCallback, onImprovingSolution)
	s.call(fnStartCallback, onMIPInterruptCheck)
}

func provideCallback(builder wazero.HostModuleBuilder) {
	const arguments = 5 // type, message, data out, data in, user data
	builder.NewFunctionBuilder().WithGoFunction(api.GoFunc(func(ctx context.Context, stack []uint64) {
		sandboxOf(ctx).onProgress(api.DecodeI32(stack[0]), uint64(api.DecodeU32(stack[2])))
	}), slices.Repeat([]api.ValueType{api.ValueTypeI32}, arguments), nil).Export("callback")
}

// follow keeps the best solution and bound of the coming solve outside the sandbox, where they outlive it.
func (s *sandbox) follow(columns int, improved func(Result)) *Result {
	best := &Result{Status: Stopped, Bound: -Inf}
	bound, objective, solution := s.putString("mip_dual_bound"), s.putString("objective_function_value"), s.putString("mip_solution")
	s.onProgress = func(event int32, data uint64) {
		item := func(name uint64, count int) []float64 {
			return get[float64](s, s.invoke(fnGetCallbackDataOutItem, data, name), count)
		}
		// Out of time, HiGHS drops a node whose LP it cannot finish, and its bound may be too high.
		if !s.clock.hasLeapt() {
			best.Bound = item(bound, 1)[0]
		}
		if event == onImprovingSolution {
			best.Feasible, best.Objective, best.Values = true, item(objective, 1)[0], item(solution, columns)
			if improved != nil {
				improved(*best)
			}
		}
	}
	return best
}
