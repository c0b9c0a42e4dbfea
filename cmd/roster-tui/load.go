package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/roster-tui/roster-tui/exporter/weekfile"
	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver/roster"
)

// input turns a command's FILE... into a week.
type input struct {
	options importer.Options
}

// newInput adds the flags that settle what files leave open.
func newInput(cmd *cobra.Command) *input {
	in := &input{}
	meanings := map[string]importer.Meaning{"off": importer.Unavailable, "available": importer.Available}
	orders := map[string]importer.DateOrder{"day-first": importer.DayFirst, "month-first": importer.MonthFirst}
	addChoice(cmd, string(importer.AboutBlank), "what an empty availability cell means", meanings, &in.options.Blank)
	addChoice(cmd, string(importer.AboutCross), "what an x in an availability cell means", meanings, &in.options.Cross)
	addChoice(cmd, string(importer.AboutDates), "how to read a date such as 3/4/2027", orders, &in.options.DateOrder)
	cmd.Flags().Func("week-start", "the week's first day, as `YYYY-MM-DD`, instead of that in the files", func(text string) (err error) {
		if in.options.WeekStart, err = time.Parse(time.DateOnly, text); err != nil {
			return errors.New("write a date such as 2027-01-04")
		}
		return nil
	})
	cmd.Flags().Func("same", "read one name as another: `\"Ada Burg=Ada Berg\"`; may be repeated", in.addSameName)
	return in
}

func addChoice[T ~int | ~string](cmd *cobra.Command, flag, usage string, choices map[string]T, chosen *T) {
	words := slices.Sorted(maps.Keys(choices))
	cmd.Flags().Func(flag, usage+": `"+strings.Join(words, "|")+"`", func(word string) error {
		choice, ok := choices[word]
		if !ok {
			return errors.New("write " + strings.Join(words, " or "))
		}
		*chosen = choice
		return nil
	})
	// Registering fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

func (in *input) addSameName(pair string) error {
	written, meant, ok := strings.Cut(pair, "=")
	if !ok {
		return errors.New(`write two names, as in "Ada Burg=Ada Berg"`)
	}
	if in.options.SameAs == nil {
		in.options.SameAs = map[string]string{}
	}
	in.options.SameAs[strings.TrimSpace(written)] = strings.TrimSpace(meant)
	return nil
}

// read reads the files on top of the saved week among them, if there is one.
func (in *input) read(paths []string) (*importer.Result, error) {
	options := in.options
	var recovery []importer.Notice
	if len(paths) > 0 && weekfile.Is(paths[0]) {
		saved, warning, err := weekfile.Read(paths[0])
		if err != nil {
			return nil, err
		}
		if warning != "" {
			recovery = append(recovery, importer.Notice{Place: importer.Place{File: paths[0]}, Message: roster.Printable(warning)})
		}
		options.Base, paths = &saved.Week, paths[1:]
	}
	if i := slices.IndexFunc(paths, weekfile.Is); i >= 0 {
		return nil, fmt.Errorf("%s is a saved week, which holds a whole store: name only one, before the other files", roster.Printable(paths[i]))
	}
	result, err := importer.Read(paths, options)
	if err == nil {
		result.Warnings = append(recovery, result.Warnings...)
	}
	return result, err
}

// week reads a week that can be solved or judged, and prints the warnings.
func (in *input) week(cmd *cobra.Command, paths []string) (roster.Week, error) {
	result, err := in.read(paths)
	if err != nil {
		return roster.Week{}, err
	}
	printWarnings(cmd, result)
	if len(result.Missing) > 0 {
		return roster.Week{}, errors.New(missingText(result.Missing))
	}
	return result.Week, nil
}

func printWarnings(cmd *cobra.Command, result *importer.Result) {
	for _, warning := range warningsOf(result) {
		cmd.PrintErrln("warning:", warning)
	}
}

// warningsOf adds to each assumption the flag that changes it.
func warningsOf(result *importer.Result) []string {
	warnings := []string{}
	for _, warning := range result.Warnings {
		text := warning.String()
		if warning.Flag != "" {
			text += " (" + warning.Flag + " changes this)"
		}
		warnings = append(warnings, text)
	}
	return warnings
}

func missingText(missing []importer.Part) string {
	supply := map[importer.Part]string{
		importer.WeekStart:  "give Week start on a Settings sheet, or --week-start YYYY-MM-DD",
		importer.Employees:  "add an Employees or Availability sheet",
		importer.Activities: "add an Activities sheet",
		importer.Demand:     "add a Demand sheet",
	}
	var text strings.Builder
	text.WriteString("a roster needs more than these files give. Missing:\n")
	for _, part := range missing {
		fmt.Fprintf(&text, "  %s: %s\n", part, supply[part])
	}
	text.WriteString("Run `roster-tui FILE` to answer a short form instead. Or fill in the workbook from\n" +
		"`roster-tui template store.xlsx`, and name it before your own file.")
	return text.String()
}
