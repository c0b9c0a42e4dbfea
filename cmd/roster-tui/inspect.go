package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// inspection is the JSON of inspect.
type inspection struct {
	Availability map[string]map[string][]string `json:"availability"`
	EighthDay    map[string][]string            `json:"eighth_day,omitempty"` // its weekday is taken by the first
	Warnings     []string                       `json:"warnings"`
	Missing      []importer.Part                `json:"missing,omitempty"`
}

func newInspectCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "inspect FILE...",
		Short:   "Show what was understood from the files",
		Long:    "Show what was understood from the files. An availability sheet alone is enough.",
		Example: "  roster-tui inspect availability.csv\n  roster-tui inspect store.xlsx responses.csv --blank available --json",
		Args:    cobra.MinimumNArgs(1),
	}
	in := newInput(cmd)
	asJSON := cmd.Flags().Bool("json", false, "print one JSON object")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		result, err := in.read(paths)
		if err != nil {
			return err
		}
		if *asJSON {
			encoder := json.NewEncoder(cmd.OutOrStdout())
			encoder.SetEscapeHTML(false)
			return encoder.Encode(inspect(result))
		}
		_, err = io.WriteString(cmd.OutOrStdout(), inspectionText(result))
		printWarnings(cmd, result)
		return err
	}
	return cmd
}

func inspect(result *importer.Result) inspection {
	store := result.Week.Store
	report := inspection{map[string]map[string][]string{}, map[string][]string{}, warningsOf(result), result.Missing}
	for _, employee := range store.Employees {
		days := map[string][]string{}
		for day := range 7 {
			days[store.Date(day).Weekday().String()] = availableRanges(employee.Availability, day)
		}
		report.Availability[employee.Name] = days
		if store.Days > 7 {
			report.EighthDay[employee.Name] = availableRanges(employee.Availability, 7)
		}
	}
	return report
}

func availableRanges(availability roster.Availability, day int) []string {
	ranges := availability.Days[day].Merged()
	if !availability.Given {
		ranges = roster.Ranges{{To: roster.Day}}
	}
	texts := []string{}
	for _, r := range ranges {
		texts = append(texts, roster.Ranges{r}.String())
	}
	return texts
}

func inspectionText(result *importer.Result) string {
	store := result.Week.Store
	var text strings.Builder
	for _, employee := range store.Employees {
		fmt.Fprintln(&text, employee.Name)
		for day := range store.Days {
			times := strings.Join(availableRanges(employee.Availability, day), ", ")
			switch {
			case employee.Availability.Holiday[day]:
				times = "holiday"
			case times == "":
				times = "off"
			case times == "00:00-24:00":
				times = "all day"
			}
			fmt.Fprintf(&text, "  %-10s %s\n", store.DayName(day), times)
		}
	}
	fmt.Fprintf(&text, "\nPeople: %d. Activities: %d. Rows of demand: %d.\n", len(store.Employees), len(store.Activities), len(store.Demand))
	for _, part := range result.Missing {
		fmt.Fprintf(&text, "Still missing for a roster: %s.\n", part)
	}
	return text.String()
}
