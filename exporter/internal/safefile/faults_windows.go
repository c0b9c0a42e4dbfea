package safefile

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

var (
	diskFull             = []error{windows.ERROR_DISK_FULL, windows.ERROR_HANDLE_DISK_FULL, windows.ERROR_DISK_QUOTA_EXCEEDED}
	heldByAnother        = []error{windows.ERROR_SHARING_VIOLATION, windows.ERROR_LOCK_VIOLATION}
	writeProtected error = windows.ERROR_WRITE_PROTECT
)

// inUse asks by opening the file, because a rename onto an open file only reports "access denied".
func inUse(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if errors.Is(err, os.ErrPermission) {
		return errReadOnlyFile
	}
	if err != nil {
		return err
	}
	return file.Close()
}
