package exporter

import (
	"errors"
	"fmt"
	"os"

	"github.com/roster-tui/roster-tui/exporter/internal/safefile"
)

// ErrIsInput means that writing would replace a file that the week was read from.
var ErrIsInput = errors.New("it is a file that this week was read from")

// CheckTarget tells beforehand why a file cannot be written, and changes
// nothing. It returns ErrIsInput for one of the inputs, under any name or link.
func CheckTarget(path string, inputs []string) error {
	if target, err := os.Stat(path); err == nil {
		for _, input := range inputs {
			if source, err := os.Stat(input); err == nil && os.SameFile(source, target) {
				return fmt.Errorf("will not write %s: %w", path, ErrIsInput)
			}
		}
	}
	return safefile.Check(path)
}
