//go:build !windows

package safefile

import (
	"os"
	"path/filepath"
	"testing"
)

func openInExcel(t *testing.T, path, marker string) (closeExcel func() error) {
	t.Helper()
	marker = filepath.Join(filepath.Dir(path), marker)
	if err := os.WriteFile(marker, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	return func() error { return os.Remove(marker) }
}
