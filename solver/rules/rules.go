package rules

import "github.com/roster-tui/roster-tui/solver/roster"

// Rule is the id of a working rule.
type Rule string

// The rules.
const (
	Overlap            Rule = "overlap"
	MaxDailyHours      Rule = "max-daily-hours"
	MaxWeeklyHours     Rule = "max-weekly-hours"
	MaxConsecutiveDays Rule = "max-consecutive-days"
	MaxWithoutBreak    Rule = "max-without-break"
	MinBreak           Rule = "min-break"
	MaxSpan            Rule = "max-span"
	MinRest            Rule = "min-rest"
	MinBlock           Rule = "min-block"
	MinActivity        Rule = "min-activity"
	Skill              Rule = "skill"
	Availability       Rule = "availability"
	Closing            Rule = "closing"
	MaxBreaks          Rule = "max-breaks"
	MaxWorkingDays     Rule = "max-working-days"
	MinDailyHours      Rule = "min-daily-hours"
	MaxBreak           Rule = "max-break"
	NeedlessBreak      Rule = "needless-break"
	ShiftStart         Rule = "shift-start"
	StoreHours         Rule = "store-hours"
	OffGrid            Rule = "off-grid"
	Pin                Rule = "pin"
)

// Violation is a rule that one person breaks on one day.
type Violation struct {
	Rule     Rule
	Employee roster.EmployeeID
	Day      int
	From, To roster.Slot // where to look; To is not included
	Message  string
}

// shiftRules are checked on every shift of the week.
var shiftRules = []struct {
	rule  Rule
	check func(*person, *shift) *finding
}{
	{Availability, worksWhenAvailable},
	{StoreHours, worksInStoreHours},
	{Skill, worksWithSkill},
	{MaxDailyHours, worksAtMostDailyHours},
	{MinDailyHours, worksAtLeastDailyHours},
	{MaxWithoutBreak, breaksInTime},
	{MinBlock, worksLongEnoughBlocks},
	{MinBreak, breaksLongEnough},
	{MaxBreak, breaksShortEnough},
	{MaxBreaks, breaksFewEnoughTimes},
	{NeedlessBreak, breaksOnlyInLongShifts},
	{MaxSpan, staysWithinSpan},
	{ShiftStart, startsWhenAllowed},
	{MinActivity, staysOnActivities},
	{Closing, closesAfterLastStint},
}

// weekRules are checked on every person's whole week.
var weekRules = []struct {
	rule  Rule
	check func(*person, *week) []finding
}{
	{Overlap, doesOneThingAtATime},
	{OffGrid, staysOnTheGrid},
	{MaxWeeklyHours, worksAtMostWeeklyHours},
	{MaxWorkingDays, worksFewEnoughDays},
	{MaxConsecutiveDays, worksFewEnoughDaysInARow},
	{MinRest, restsBetweenShifts},
	{Pin, honoursPins},
}
