package main

import (
	"fmt"

	"github.com/spf13/cobra"
)

func newRootCommand() *cobra.Command {
	cobra.MousetrapHelpText = "" // a double click on Windows opens the start screen
	root := &cobra.Command{
		Use:           "roster-tui [FILE...]",
		Short:         "Make a supermarket's weekly roster",
		Args:          cobra.ArbitraryArgs,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.AddCommand(
	// One line per command.
	)
	return root
}

// needsFiles accepts one or more arguments.
func needsFiles(cmd *cobra.Command, files []string) error {
	if len(files) == 0 {
		return fmt.Errorf("name at least one file: %s", cmd.UseLine())
	}
	return nil
}
