package clean

import "github.com/roster-tui/roster-tui/exporter/internal/sheet"

// column is a header, with the help that a manager gets in its column.
type column struct {
	name, note string
	choices    []string
	source     string // the sheet whose names are offered instead
}

var (
	employeeColumn = column{name: "Employee", note: "A name from the store's Employees sheet."}
	headerStyle    = sheet.Style{Bold: true, Colour: "FFFFFF", Fill: "2F4858", Wrap: true}
)

// table is a sheet with its header in the first row.
type table struct{ *sheet.Sheet }

func newTable(name string, columns ...column) table {
	t := table{&sheet.Sheet{Name: name, HeaderRows: 1, KeyColumns: 1}}
	header := make([]sheet.Cell, len(columns))
	for i, c := range columns {
		header[i] = sheet.Text(c.name).In(headerStyle)
		header[i].Note = c.note
		if c.source != "" || len(c.choices) > 0 {
			t.Choices = append(t.Choices, sheet.Choice{Column: i, Values: c.choices, Source: c.source})
		}
	}
	t.Add(header...)
	return t
}

// from offers the names on another sheet of the workbook.
func (c column) from(source string) column {
	c.source = source
	return c
}

// finish aligns the cells with their headers, and sizes the columns to them.
func (t table) finish() *sheet.Sheet {
	const narrowest, widest, widestHeader, portrait = 10, 90, 16, 100
	t.Widths = make([]float64, len(t.Rows[0].Cells))
	for i, header := range t.Rows[0].Cells {
		t.Widths[i] = max(narrowest, min(header.Width()+1, widestHeader))
	}
	t.Widths[0] = 2 * narrowest // room for the names that will be typed
	for _, row := range t.Rows[1:] {
		for i := range row.Cells {
			row.Cells[i].Style.Align = sheet.Left
			t.Widths[i] = max(t.Widths[i], min(row.Cells[i].Width()+2, widest))
		}
	}
	for i, header := range t.Rows[0].Cells {
		t.Rows[0].Height = max(t.Rows[0].Height, header.Height(t.Widths[i])+3)
	}
	t.Landscape = t.Width() > portrait
	return t.Sheet
}

// optional leaves a cell empty for zero.
func optional[N ~int](number N) sheet.Cell {
	if number == 0 {
		return sheet.Cell{}
	}
	return sheet.Number(number)
}
