package weekfile

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"sync"

	"github.com/gofrs/flock"

	"github.com/roster-tui/roster-tui/exporter/internal/safefile"
)

// File is a saved week that this instance alone may write. It is safe for concurrent use.
type File struct {
	path      string
	recovered string

	mutex sync.Mutex
	lock  *flock.Flock // nil once closed
	saved []byte       // the last good version on disk
}

// Create reserves the name of a new saved week; the first Save writes it.
// It returns fs.ErrExist rather than replace one, and ErrLocked like Open.
func Create(path string) (*File, error) {
	file, err := hold(path)
	if err != nil {
		return nil, err
	}
	if _, err := os.Stat(path); err == nil {
		return nil, errors.Join(fmt.Errorf("cannot start %s: %w; open it, or choose another name", path, fs.ErrExist), file.Close())
	}
	return file, nil
}

// Open locks and reads a saved week. It returns ErrLocked while another
// instance has it open. A damaged file is set aside, and replaced by its
// previous version: see Recovered.
func Open(path string) (*File, State, error) {
	if _, err := os.Stat(path); err != nil {
		return nil, State{}, cannotOpen(path, err)
	}
	file, err := hold(path)
	if err != nil {
		return nil, State{}, err
	}
	r, err := read(path)
	if err != nil {
		return nil, State{}, errors.Join(err, file.Close())
	}
	file.saved, file.recovered = r.data, r.warning
	if r.warning != "" && !file.repair(r) {
		file.saved = nil // the next Save must write, even if nothing has changed
	}
	return file, r.state, nil
}

func hold(path string) (*File, error) {
	lock, err := acquire(path)
	if err != nil {
		return nil, err
	}
	safefile.Sweep(path)
	safefile.Sweep(safefile.Resolve(path) + previousSuffix)
	return &File{path: path, lock: lock}, nil
}

// repair may fail, as on a full disk, without keeping the manager from the recovered week.
func (f *File) repair(r reading) bool {
	return safefile.Write(safefile.Resolve(f.path)+damagedSuffix, r.damaged) == nil && safefile.Write(f.path, r.data) == nil
}

// Recovered returns what to tell the manager if Open had to fall back on the previous version, or else nothing.
func (f *File) Recovered() string { return f.recovered }

// Save replaces the file, and keeps the version that it held. After an error
// or a crash the file holds one of the two, whole.
func (f *File) Save(state State) error {
	data, err := encode(state)
	if err != nil {
		return fmt.Errorf("cannot save %s: %w", f.path, err)
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.lock == nil {
		return fmt.Errorf("cannot save %s: %w", f.path, fs.ErrClosed)
	}
	if _, err := os.Stat(f.path); err == nil && bytes.Equal(data, f.saved) {
		return nil
	}
	if err := safefile.Write(f.path, data); err != nil {
		return err
	}
	previous := f.saved
	f.saved = data
	if previous == nil {
		previous = data // rather than leave none, or that of an older week with this name
	}
	return safefile.Write(safefile.Resolve(f.path)+previousSuffix, previous)
}

// Close lets other instances open the week. It does not save.
func (f *File) Close() error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.lock == nil {
		return nil
	}
	lock := f.lock
	f.lock = nil
	return release(lock)
}
