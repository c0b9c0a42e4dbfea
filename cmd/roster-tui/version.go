package main

import (
	"cmp"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/roster-tui/roster-tui/solver"
)

// version is set by the linker in a release.
var version string

// addVersion gives the root command --version. The engine is looked for only when that is asked.
func addVersion(root *cobra.Command) {
	root.Version = strings.TrimPrefix(cmp.Or(version, moduleVersion(), "(devel)"), "v")
	cobra.AddTemplateFunc("engine", describeEngine)
	root.SetVersionTemplate("{{.Name}} {{.Version}}\nengine: {{engine}}\n")
}

func moduleVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		return info.Main.Version
	}
	return ""
}

func describeEngine() string {
	engine := solver.Engine()
	if engine == solver.NoEngine {
		return engine + " (`roster-tui setup` installs it)"
	}
	return engine
}
