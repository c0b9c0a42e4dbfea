package engine

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// emptyCache gives the test a cache folder of its own on every system, and returns the module.
func emptyCache(t *testing.T) []byte {
	t.Helper()
	module, err := Module()
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, t.TempDir())
	}
	return module
}

func write(t *testing.T, path string, data []byte) string {
	t.Helper()
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantInstalled(t *testing.T, want bool) {
	t.Helper()
	if _, err := installedModule(); errors.Is(err, ErrMissing) == want {
		t.Fatalf("want installed to be %v, got %v", want, err)
	}
}

func TestInstalledModuleIsFoundUntilItIsDamaged(t *testing.T) {
	module := emptyCache(t)
	wantInstalled(t, false)
	path, err := Install(t.Context(), write(t, filepath.Join(t.TempDir(), "any name"), module))
	if err != nil {
		t.Fatal(err)
	}
	wantInstalled(t, true)
	write(t, path, module[:len(module)-1])
	wantInstalled(t, false)
}

func TestModuleBesideTheProgramIsFound(t *testing.T) {
	module := emptyCache(t)
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	defer os.Remove(write(t, filepath.Join(filepath.Dir(program), moduleFile), module))
	wantInstalled(t, true)
}

func archiveOf(t *testing.T, module []byte) []byte {
	t.Helper()
	var archive bytes.Buffer
	zipped, _ := gzip.NewWriterLevel(&archive, gzip.NoCompression)
	entries := tar.NewWriter(zipped)
	headerErr := entries.WriteHeader(&tar.Header{Name: "package/build/highs.wasm", Size: int64(len(module))})
	_, writeErr := entries.Write(module)
	if err := errors.Join(headerErr, writeErr, entries.Close(), zipped.Close()); err != nil {
		t.Fatal(err)
	}
	return archive.Bytes()
}

func TestUnpackChecksTheModule(t *testing.T) {
	module := emptyCache(t)
	whole := archiveOf(t, module)
	if files, err := unpack(whole); err != nil || !bytes.Equal(files.Module, module) {
		t.Errorf("the right module gives %v", err)
	}
	for name, archive := range map[string][]byte{"empty": nil, "cut": whole[:1000], "other module": archiveOf(t, module[1:])} {
		if _, err := unpack(archive); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func TestFailedInstallNamesTheCause(t *testing.T) {
	module, dir := emptyCache(t), t.TempDir()
	t.Setenv("PATH", dir)
	for from, want := range map[string]string{
		"":                           "setup --from FILE",
		filepath.Join(dir, "absent"): "cannot read",
		write(t, filepath.Join(dir, "cut.wasm"), module[:100]):             "cut.wasm is damaged",
		write(t, filepath.Join(dir, "repacked.tgz"), archiveOf(t, module)): "npm pack " + npmPackage,
	} {
		if _, err := Install(t.Context(), from); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("from %q: got %v, want %q", from, err, want)
		}
	}
	wantInstalled(t, false)
}
