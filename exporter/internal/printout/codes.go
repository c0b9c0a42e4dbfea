package printout

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/roster-tui/roster-tui/solver/roster"
)

// codesOf gives each activity a short label of its own, for bars too narrow for its name.
func codesOf(store *roster.Store) []string {
	codes := make([]string, len(store.Activities))
	taken := map[string]bool{}
	for id, activity := range store.Activities {
		base := initials(activity.Name)
		code := base
		for n := 2; taken[code]; n++ {
			code = base + strconv.Itoa(n)
		}
		codes[id], taken[code] = code, true
	}
	return codes
}

// initials shortens "Till close" to "TC", and "Till" to "Ti".
func initials(name string) string {
	const longest = 3
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	switch len(words) {
	case 0:
		return "A"
	case 1:
		letters := []rune(words[0])
		return string(letters[:min(2, len(letters))])
	}
	var code []rune
	for _, word := range words[:min(longest, len(words))] {
		code = append(code, unicode.ToUpper([]rune(word)[0]))
	}
	return string(code)
}
