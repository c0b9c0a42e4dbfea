package roster

import (
	"strings"
	"unicode"
)

// Printable makes a user's text safe for one line of a terminal: line breaks
// and tabs become spaces, and other control characters a replacement mark.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t', r == '\n', r == '\r', r == '\u2028', r == '\u2029':
			return ' '
		case unicode.Is(unicode.Bidi_Control, r):
			return -1
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
