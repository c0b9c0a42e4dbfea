package keys

// Checking applies in the preview of an import.
var (
	Checking = newScope(70, "Checking an import")

	FixCell      = Checking.bind("f f2", "fix", "Correct what a cell says; the file stays as it is")
	NextToCheck  = Checking.bind("tab", "next to check", "Go to the next doubtful cell, or changed day")
	ListWarnings = Checking.bind("w", "warnings", "List all warnings")
	AddFile      = Checking.bind("a", "add a file", "Read another file after these")
	QuitImport   = Checking.bind("q", "cancel", "Leave without importing")
)
