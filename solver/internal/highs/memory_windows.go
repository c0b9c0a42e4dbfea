package highs

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

func reserve(size int) ([]byte, error) {
	address, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE, windows.PAGE_READWRITE)
	if err != nil {
		return nil, err
	}
	// The address lies outside the Go heap, so the collector never moves or frees it.
	return unsafe.Slice(*(**byte)(unsafe.Pointer(&address)), size), nil
}

func commit(part []byte) error {
	_, err := windows.VirtualAlloc(addressOf(part), uintptr(len(part)), windows.MEM_COMMIT, windows.PAGE_READWRITE)
	return err
}

func release(space []byte) error {
	return windows.VirtualFree(addressOf(space), 0, windows.MEM_RELEASE)
}

func addressOf(memory []byte) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(memory))) }
