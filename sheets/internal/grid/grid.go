// Package grid holds a workbook's cells in memory, whatever file they came
// from. Only cells with content take room.
package grid

import "slices"

// Book is the content of a workbook.
type Book struct {
	Sheets []*Sheet // in tab order
	Names  []Name
	Tables []Table

	// ManualCalculation is set if Excel recalculates the workbook only on request.
	ManualCalculation bool
}

// Name is a defined name. Excel's Solver stores its model in hidden ones.
type Name struct {
	Name    string
	Scope   *Sheet // nil for the whole workbook
	Formula string // without the leading "="
}

// Table is an Excel table, to whose columns formulas can refer by name.
type Table struct {
	Name    string
	Sheet   *Sheet
	Area    Area // with the header and the row of totals
	Columns []string

	HasHeader, HasTotals bool
}

// Kind is what a cell holds.
type Kind uint8

// The kinds of cell.
const (
	Blank      Kind = iota
	Number          // includes percentages and currency
	Date            // a number shown as a date
	Duration        // a number shown as a time, in days
	Text            // includes every field of a CSV file that is not a plain number
	Bool            // its text is TRUE or FALSE
	Error           // its text is #DIV/0! or the like
	Uncomputed      // a formula that has no stored value and could not be computed
)

// Cell is one cell with content. A formula's cell has the kind of its value.
// It takes 16 bytes, on which the speed of reading a large sheet depends.
type Cell struct {
	// Value is the number in a Number, Date or Duration cell. For other kinds
	// see [Sheet.Text].
	Value      float64
	Col        uint16
	Format     uint8 // index into Sheet.Formats
	Kind       Kind
	HasFormula bool
	Computed   bool // the file stored no value for the formula, so we computed it
	// Stale is set if the file stored another value than the formula gives. The
	// cell has the formula's, and [Sheet.Stored] the file's.
	Stale bool
	// Unverified is set if the cell has the file's value, although that may be out
	// of date, because the formula could not be computed. [Sheet.Obstacle] says why.
	Unverified bool
}

// MaxFormats is how many number formats a sheet tells apart, which is more than
// Excel lets a workbook define.
const MaxFormats = 1 << 8

// Row is the cells with content in one row, left to right.
type Row struct {
	Index int
	Cells []Cell
}

// Sheet is the content of one sheet.
type Sheet struct {
	Name   string
	Hidden bool
	Result bool // allot drew it, or it is the planner's copy of such a sheet
	Chart  bool // a chart or other sheet that has no cells

	Rows    []Row    // those with content, top to bottom
	Texts   []string // the Value of a Text, Bool or Error cell is an index into it
	Formats []string // number format codes; "" is General

	// Formulas has the formula, without "=", of cells that have one. A cell
	// that shares another's formula has it with the references moved.
	Formulas func(Ref) string

	HiddenRows, HiddenCols []int // ascending
	Struck                 []Ref // cells with content whose font is struck through
	Merges                 []Area
	Tables                 []Area // Excel tables, header included
	Arrays                 []Area // of several cells, each filled by the formula in its first

	stored, obstacles map[Ref]string
}

// Row returns the cells with content in a row.
func (s *Sheet) Row(row int) []Cell {
	if len(s.Rows) == 0 {
		return nil
	}
	// In a table with no gaps the row is where its number says.
	if k := row - s.Rows[0].Index; k >= 0 && k < len(s.Rows) && s.Rows[k].Index == row {
		return s.Rows[k].Cells
	}
	if k, ok := slices.BinarySearchFunc(s.Rows, row, func(r Row, row int) int { return r.Index - row }); ok {
		return s.Rows[k].Cells
	}
	return nil
}

// At returns a cell, which is Blank if it has no content or lies off the sheet.
func (s *Sheet) At(ref Ref) Cell {
	cells := s.Row(ref.Row)
	if k := Seek(cells, ref.Col); k < len(cells) && int(cells[k].Col) == ref.Col {
		return cells[k]
	}
	return Cell{}
}

// Seek returns the index of the first of a row's cells that is not left of col.
func Seek(cells []Cell, col int) int {
	if len(cells) == 0 || col <= int(cells[0].Col) {
		return 0
	}
	if col > int(cells[len(cells)-1].Col) {
		return len(cells)
	}
	if k := col - int(cells[0].Col); k < len(cells) && int(cells[k].Col) == col {
		return k
	}
	k, _ := slices.BinarySearchFunc(cells, col, func(c Cell, col int) int { return int(c.Col) - col })
	return k
}

// Text returns the text of a Text, Bool or Error cell, and "" for any other.
func (s *Sheet) Text(c Cell) string {
	if c.Kind == Text || c.Kind == Bool || c.Kind == Error {
		return s.Texts[int(c.Value)]
	}
	return ""
}

// Format returns a cell's number format code, "" for General.
func (s *Sheet) Format(c Cell) string {
	if int(c.Format) < len(s.Formats) {
		return s.Formats[c.Format]
	}
	return ""
}

// Formula returns a cell's formula without the leading "=", or "".
func (s *Sheet) Formula(ref Ref) string {
	if s.Formulas == nil {
		return ""
	}
	return s.Formulas(ref)
}

// Stored returns the value that the file stored in a Stale cell, as text.
func (s *Sheet) Stored(ref Ref) string { return s.stored[ref] }

// SetStored records what [Sheet.Stored] returns.
func (s *Sheet) SetStored(ref Ref, text string) {
	if s.stored == nil {
		s.stored = map[Ref]string{}
	}
	s.stored[ref] = text
}

// Obstacle says what kept an Uncomputed or Unverified cell from being computed.
// It is a function's name, such as "OFFSET", or a noun from the catalogue, such as
// "a circular reference".
func (s *Sheet) Obstacle(ref Ref) string { return s.obstacles[ref] }

// ForgetObstacles leaves no cell with an obstacle.
func (s *Sheet) ForgetObstacles() { s.obstacles = nil }

// SetObstacle records what [Sheet.Obstacle] returns.
func (s *Sheet) SetObstacle(ref Ref, obstacle string) {
	if obstacle == "" {
		delete(s.obstacles, ref)
		return
	}
	if s.obstacles == nil {
		s.obstacles = map[Ref]string{}
	}
	s.obstacles[ref] = obstacle
}
