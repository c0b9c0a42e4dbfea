package solving

import (
	"fmt"
	"math"
	"strings"

	"github.com/roster-tui/roster-tui/solver"
	"github.com/roster-tui/roster-tui/solver/roster"
	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/session"
	"github.com/roster-tui/roster-tui/tui/internal/text"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
)

const noEngine = "The HiGHS engine is missing. For better rosters, run: roster-tui setup"

// Headline returns one line on the open week's solve, running or ended.
func Headline(c *ui.Context) string {
	const barWidth = 12
	s, t := c.Session.Solve, c.Theme
	if !s.Running() {
		if len(s.Changes) == 0 {
			return t.Good.Render("Done") + ": no change was worth making"
		}
		return fmt.Sprintf("%s: %s · %s", t.Good.Render("Done"), text.Count(len(s.Changes), "shift", "shifts")+changedWord(s), beforeAndAfter(s))
	}
	done := min(barWidth, int(barWidth*s.Elapsed/s.Limit))
	line := t.Key.Render("Solving ") + t.Accent.Render(text.Repeat("█", done)) + t.Muted.Render(text.Repeat("░", barWidth-done))
	if s.Result.Verdict == nil {
		return line
	}
	line += fmt.Sprintf(" cost %s → %s", text.Number(s.Was.Costs.Total()), text.Number(s.Result.Verdict.Costs.Total()))
	if s.Result.Bound != nil {
		line += " · none can beat " + text.Number(math.Floor(s.Result.Bound.Cost))
	}
	return line
}

func changedWord(s *session.Solve) string {
	if s.Fresh {
		return " made"
	}
	return " changed"
}

func beforeAndAfter(s *session.Solve) string {
	is := s.Result.Verdict
	return fmt.Sprintf("covered %s → %s · cost %s → %s", text.Percent(s.Was.Coverage.Share()), text.Percent(is.Coverage.Share()),
		text.Number(s.Was.Costs.Total()), text.Number(is.Costs.Total()))
}

// Findings says, in a manager's terms, how good a result is proved to be, and what would make it better.
func Findings(c *ui.Context, result solver.Result) []string {
	var lines []string
	if proof := proof(result); proof != "" {
		lines = append(lines, strings.ToUpper(proof[:1])+proof[1:])
	}
	if c.NoEngine {
		lines = append(lines, noEngine)
	}
	return lines
}

func proof(result solver.Result) string {
	if result.Optimal {
		return "this is the best possible roster with these pins"
	}
	if result.Bound == nil || result.Verdict == nil {
		return ""
	}
	var parts []string
	if cost, bound := result.Verdict.Costs.Total(), result.Bound.Cost; bound > 0 && cost < 2*bound {
		parts = append(parts, fmt.Sprintf("within %g%% of the best possible", math.Max(0.1, math.Ceil(1000*(cost-bound)/bound)/10)))
	}
	if hours := int(result.Bound.Uncovered / roster.Hour); hours > 0 {
		parts = append(parts, fmt.Sprintf("no roster leaves under %d h uncovered", hours))
	}
	return strings.Join(parts, "; ")
}

// Hints returns the keys that act on the open week's solve.
func Hints(s *session.Solve) []keys.Hint {
	switch {
	case s.Running():
		return []keys.Hint{keys.Cancel.As("stop, keep the best")}
	case s != nil && len(s.Changes) > 0 && !s.Fresh:
		return keys.Hints(keys.Review)
	}
	return nil
}
