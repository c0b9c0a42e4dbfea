package highs

import (
	"context"
	"errors"
	"slices"

	"github.com/tetratelabs/wazero/api"
)

// DefaultMemory is the memory that an instance may use unless told otherwise.
const DefaultMemory = 896 << 20

// Errors of the engine itself. After either, the instance may have lost its model: Pass one again.
var (
	ErrFailed      = errors.New("the HiGHS engine failed")
	ErrOutOfMemory = errors.New("the HiGHS engine ran out of memory")
)

var errClosed = errors.New("highs: the instance is closed")

// Instance holds one model at a time, for one goroutine at a time.
type Instance struct {
	program     *program
	memoryLimit int
	box         *sandbox
	options     Options
	rows        int
	integer     []bool // by column
}

// New waits for the engine and returns an instance that may use memoryLimit bytes. Close it.
func New(ctx context.Context, memoryLimit int) (*Instance, error) {
	p := sharedProgram()
	if err := p.wait(ctx); err != nil {
		return nil, err
	}
	box, err := p.newSandbox(memoryLimit)
	if err != nil {
		return nil, err
	}
	return &Instance{program: p, memoryLimit: memoryLimit, box: box}, nil
}

// Close frees the instance's memory.
func (in *Instance) Close() { in.box.discard(errClosed) }

// Pass replaces the model, and revives an instance that has failed. Options stay.
func (in *Instance) Pass(m *Model) error {
	if !numbers(len(m.RowLower), m.RowLower, m.RowUpper) || !m.wellFormed(len(m.RowLower)) {
		return errShape
	}
	if in.box.discarded() && !errors.Is(in.box.err, errClosed) {
		box, err := in.program.newSandbox(in.memoryLimit)
		if err != nil {
			return err
		}
		in.box = box
	}
	const columnWise, minimise = 1, 1
	s := in.box
	in.rows, in.integer = len(m.RowLower), slices.Clone(m.Integer)
	s.silence()
	s.call(fnPassMip, uint64(m.Len()), uint64(in.rows), uint64(len(m.Rows)), columnWise, minimise, api.EncodeF64(m.Offset),
		put(s, m.Cost), put(s, m.Lower), put(s, m.Upper), put(s, m.RowLower), put(s, m.RowUpper),
		put(s, m.Starts), put(s, m.Rows), put(s, m.Values), put(s, integrality(m.Integer)))
	return s.finish()
}

// SetStart offers the next MIP solve a solution, with a value for every column.
// Passing another model drops it.
func (in *Instance) SetStart(values []float64) error {
	if !numbers(len(in.integer), values) {
		return errShape
	}
	in.box.call(fnSetSolution, put(in.box, values), null, null, null)
	return in.box.finish()
}
