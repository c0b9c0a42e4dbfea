package highs

// reservedMemory is an instance's memory, outside the Go heap. All its
// addresses are reserved at once, so growing never copies; only pages in use
// take up room, and the system has them back as soon as the instance closes.
type reservedMemory struct {
	space []byte // its length is what may be used, its capacity what is reserved
}

// Reallocate implements experimental.LinearMemory.
func (m *reservedMemory) Reallocate(size uint64) []byte {
	if size > uint64(cap(m.space)) {
		return nil
	}
	if size > uint64(len(m.space)) {
		if commit(m.space[len(m.space):size]) != nil {
			return nil
		}
		m.space = m.space[:size]
	}
	return m.space[:size:size]
}

// Free implements experimental.LinearMemory.
func (m *reservedMemory) Free() {
	if m.space != nil {
		// Releasing fails only for addresses that were never reserved.
		_ = release(m.space[:cap(m.space)])
		m.space = nil
	}
}
