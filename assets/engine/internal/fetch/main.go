// Command fetch downloads the pinned engine into the folder that the build embeds.
package main

import (
	"context"
	"log"
	"os"
	"path/filepath"

	"github.com/roster-tui/roster-tui/assets/engine"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: fetch FOLDER")
	}
	if err := fetch(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func fetch(dir string) error {
	files, err := engine.Download(context.Background())
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(dir, "LICENSE"), files.Licence, 0o644); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, "highs.wasm"), files.Module, 0o644)
}
