package sheet

import (
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"
)

// The page is A4. Excel fits it to Letter paper by itself.
const (
	paperA4                  = 9
	shortSide, longSide      = 595.0, 842.0 // points
	margin, marginWithFooter = 0.4, 0.6     // inches
	pointsPerInch            = 72
)

// layOut sets what the sheet looks like on the screen.
func (b *book) layOut(s *Sheet) {
	for i, width := range s.Widths {
		column, err := excelize.ColumnNumberToName(i + 1)
		b.check(err)
		b.check(b.file.SetColWidth(s.Name, column, column, min(width, excelize.MaxColumnWidth)))
	}
	b.check(b.file.SetSheetView(s.Name, 0, &excelize.ViewOptions{ShowGridLines: new(!s.NoGrid)}))
	if s.HeaderRows == 0 {
		return
	}
	corner, pane := b.name(s.KeyColumns, s.HeaderRows), "bottomLeft"
	if s.KeyColumns > 0 {
		pane = "bottomRight"
	}
	b.check(b.file.SetPanes(s.Name, &excelize.Panes{
		Freeze: true, XSplit: s.KeyColumns, YSplit: s.HeaderRows, TopLeftCell: corner, ActivePane: pane,
		Selection: []excelize.Selection{{SQRef: corner, ActiveCell: corner, Pane: pane}},
	}))
}

// setUpPages makes the sheet print one page wide and as many pages long as it needs.
func (b *book) setUpPages(s *Sheet) {
	if s.Unprinted {
		// The format has no switch for this, so the print area is one empty cell.
		beside := b.name(len(s.Widths)+1, 0, true)
		b.check(b.file.SetDefinedName(&excelize.DefinedName{
			Name: "_xlnm.Print_Area", Scope: s.Name, RefersTo: fmt.Sprintf("'%s'!%s:%[2]s", s.Name, beside),
		}))
		return
	}
	orientation := "portrait"
	if s.Landscape {
		orientation = "landscape"
	}
	pagesLong := 0
	if s.onePage {
		pagesLong = 1
	}
	b.check(b.file.SetSheetProps(s.Name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.file.SetPageLayout(s.Name, &excelize.PageLayoutOptions{
		Size: new(paperA4), Orientation: &orientation, FitToWidth: new(1), FitToHeight: &pagesLong,
	}))
	b.check(b.file.SetPageMargins(s.Name, &excelize.PageLayoutMarginsOptions{
		Left: new(margin), Right: new(margin), Top: new(margin), Bottom: new(marginWithFooter),
		Header: new(margin / 2), Footer: new(marginWithFooter / 2), Horizontally: new(true),
	}))
	// A footer holds 255 characters, and an ampersand starts a code there: &A is the sheet's name.
	footer := strings.ReplaceAll(fmt.Sprintf("%.100s", s.Footer), "&", "&&")
	b.check(b.file.SetHeaderFooter(s.Name, &excelize.HeaderFooterOptions{OddFooter: "&L&8 " + footer + "&R&8&A, page &P"}))
	if s.HeaderRows > 0 {
		b.check(b.file.SetDefinedName(&excelize.DefinedName{
			Name: "_xlnm.Print_Titles", Scope: s.Name, RefersTo: fmt.Sprintf("'%s'!$1:$%d", s.Name, s.HeaderRows),
		}))
	}
	for _, row := range s.pageBreaks {
		b.check(b.file.InsertPageBreak(s.Name, b.name(0, row)))
	}
}

// printableArea returns the page less its margins, in points.
func (s *Sheet) printableArea() (width, height float64) {
	width, height = shortSide, longSide
	if s.Landscape {
		width, height = longSide, shortSide
	}
	return width - 2*margin*pointsPerInch, height - (margin+marginWithFooter)*pointsPerInch
}
