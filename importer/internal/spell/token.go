package spell

import (
	"regexp"
	"strings"
)

// token is a number, a sign, a phrase of the tables, or an unknown word, which has no sense.
type token struct {
	text  string
	sense sense
	days  Weekdays
	glued bool // to the token before
}

func (t token) is(senses sense) bool { return t.sense&senses != 0 }

var (
	piece       = regexp.MustCompile(`\d+(?:[:.]\d+)*|\pL[\pL']*\.?|[^ ]`)
	hourLetter  = regexp.MustCompile(`(\d)(?:h|uhr)(\d\d)`)
	spacedHours = regexp.MustCompile(`(\d) (?:h|uhr|:) (00|15|30|45)\b`)
)

// split cuts folded text into words, numbers and signs.
func split(text string) []token {
	text = spacedHours.ReplaceAllString(hourLetter.ReplaceAllString(text, "$1:$2"), "$1:$2")
	var tokens []token
	for _, span := range piece.FindAllStringIndex(text, -1) {
		t := token{text: text[span[0]:span[1]], glued: span[0] > 0 && text[span[0]-1] != ' '}
		switch first := t.text[0]; {
		case first >= '0' && first <= '9':
			t.sense = digits
		case first == ',' || first == '\n':
			t.sense = and
		case len(t.text) > 1:
			t.text = strings.ReplaceAll(strings.TrimSuffix(t.text, "."), "'", "")
		}
		tokens = append(tokens, t)
	}
	return tokens
}

func keyOf(tokens []token) string {
	key := tokens[0].text
	for _, t := range tokens[1:] {
		key += " " + t.text
	}
	return key
}

// isPhrase reports whether the first pieces are a phrase here: 24h is none in "18h-24h", nor "and after" before a time.
func isPhrase(pieces []token, length int, afterDash bool) bool {
	meaning := vocabulary().senses[keyOf(pieces[:length])]
	switch meaning {
	case allDay:
		return !afterDash || !pieces[0].is(digits)
	case onwards:
		return length == len(pieces) || !pieces[length].is(digits)
	}
	return meaning != 0
}

// tokens gives folded text its senses, longest phrase first.
func (r *Reader) tokens(text string) []token {
	pieces, known := split(strings.TrimRight(text, ". ")), vocabulary()
	var tokens []token
	for len(pieces) > 0 {
		length := min(longestPhrase, len(pieces))
		afterDash := len(tokens) > 0 && tokens[len(tokens)-1].is(to|until)
		for length > 1 && !isPhrase(pieces, length, afterDash) {
			length--
		}
		t := pieces[0]
		if length > 1 {
			t.text, t.sense = keyOf(pieces[:length]), 0
		}
		t.sense |= known.senses[t.text]
		if own := r.own.senses[t.text]; t.is(yes) && t.is(away) && own != 0 {
			t.sense = own
		}
		if t.days = r.own.days[t.text] | known.fullDays[t.text]; t.days != 0 {
			t.sense |= dayName
		}
		tokens, pieces = append(tokens, t), pieces[length:]
	}
	return tokens
}
