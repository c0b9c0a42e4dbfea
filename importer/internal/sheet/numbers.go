package sheet

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// format is how a style shows a number.
type format int

const (
	asNumber format = iota
	asDate
	asTime // or a length of time
)

// numberWriter writes Excel's numbers as text: 2027-01-04, 2027-01-04 09:12:44, 09:30, 7.5.
type numberWriter struct {
	file     *excelize.File
	from1904 bool
	formats  map[int]format // by style
}

func newNumberWriter(file *excelize.File) *numberWriter {
	props, err := file.GetWorkbookProps()
	return &numberWriter{file, err == nil && props.Date1904 != nil && *props.Date1904, map[int]format{}}
}

func (w *numberWriter) write(raw string, style int) string {
	const firstDate, lastDate = 367, 2_958_465 // smaller numbers are lengths of time, such as 40:00
	value, err := strconv.ParseFloat(raw, 64)
	if err != nil {
		return raw
	}
	switch shown := w.formatOf(style); {
	case shown != asNumber && value >= firstDate && value <= lastDate:
		if moment, err := excelize.ExcelDateToTime(value, w.from1904); err == nil {
			return strings.TrimSuffix(moment.Round(time.Second).Format(time.DateTime), " 00:00:00")
		}
	case shown == asTime && value >= 0 && value < firstDate:
		minutes := int(math.Round(value * 24 * 60))
		return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60)
	}
	return strconv.FormatFloat(value, 'g', 15, 64) // Excel's own precision
}

// literals are the parts of a number format that stand for no part of a date, except [h].
var literals = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]h][^\]]*\]|general`)

func (w *numberWriter) formatOf(style int) format {
	shown, known := w.formats[style]
	if known {
		return shown
	}
	if s, err := w.file.GetStyle(style); err == nil {
		code := ""
		if s.CustomNumFmt != nil {
			code = literals.ReplaceAllString(strings.ToLower(*s.CustomNumFmt), "")
		}
		switch id := s.NumFmt; {
		case strings.ContainsAny(code, "hs"), id >= 18 && id <= 22, id >= 45 && id <= 47, id == 32, id == 33:
			shown = asTime
		case strings.ContainsAny(code, "ymd"), id >= 14 && id <= 17, id >= 27 && id <= 36, id >= 50 && id <= 58:
			shown = asDate
		}
	}
	w.formats[style] = shown
	return shown
}
