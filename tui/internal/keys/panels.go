package keys

// More of the commands that work on the whole week.
var (
	SaveAs = Week.bind("ctrl+s", "save as", "Save under another name; every change is saved anyway")
	Tell   = Week.bind("M", "who to tell", "Who must be told what, since the last export")
)

// Starting applies on the start screen.
var (
	Starting = newScope(60, "The start screen")

	Exit = Starting.bind("q", "quit", "Quit")
)

// Summing applies in the summary.
var (
	Summing = newScope(61, "The summary")

	SortSummary = Summing.bind("s", "sort", "Sort the people by the next column")
)
