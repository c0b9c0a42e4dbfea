package main

import (
	"github.com/spf13/cobra"

	"github.com/roster-tui/roster-tui/tui"
)

func newDemoCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "demo",
		Short: "Open a built-in supermarket to try things on",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return tui.Run(cmd.Context(), tui.Options{Demo: true})
		},
	}
}
