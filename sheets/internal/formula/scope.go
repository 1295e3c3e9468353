package formula

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
)

// Scope holds what the formulas of a workbook can refer to by name. Names match
// in any case.
type Scope struct {
	sheets map[string]*grid.Sheet
	names  map[scopedName]string
	tables map[string]*grid.Table
}

type scopedName struct {
	sheet *grid.Sheet // nil for the whole workbook
	name  string
}

// NewScope indexes a workbook's sheets, defined names and tables.
func NewScope(book *grid.Book) *Scope {
	s := &Scope{map[string]*grid.Sheet{}, map[scopedName]string{}, map[string]*grid.Table{}}
	for _, sheet := range slices.Backward(book.Sheets) {
		s.sheets[strings.ToLower(sheet.Name)] = sheet
	}
	for _, n := range book.Names {
		s.names[scopedName{n.Scope, strings.ToLower(n.Name)}] = n.Formula
	}
	for i, table := range book.Tables {
		s.tables[strings.ToLower(table.Name)] = &book.Tables[i]
	}
	return s
}

// Sheet returns the sheet with a name, or nil.
func (s *Scope) Sheet(name string) *grid.Sheet { return s.sheets[strings.ToLower(name)] }

// Name returns the formula that a defined name stands for, as seen from a sheet.
func (s *Scope) Name(home *grid.Sheet, name string) (string, bool) {
	name = strings.ToLower(name)
	if text, ok := s.names[scopedName{home, name}]; ok {
		return text, true
	}
	text, ok := s.names[scopedName{nil, name}]
	return text, ok
}

// Nowhere is the place of a formula that is not in a cell.
var Nowhere = grid.Ref{Row: -1, Col: -1}

// Cells returns the cells that a node refers to by address, or as a table or a
// part of one, given the place of its formula.
func (s *Scope) Cells(n *Node, home *grid.Sheet, at grid.Ref) (*grid.Sheet, grid.Area, bool) {
	switch n.Op {
	case OpCells:
		if n.Sheet != "" {
			home = s.Sheet(n.Sheet)
		}
		return home, n.Area, home != nil
	case OpName, OpTable:
		if table := s.tables[strings.ToLower(n.Name)]; table != nil {
			area, ok := tablePart(table, n.Part, at.Row)
			return table.Sheet, area, ok
		}
	}
	return nil, grid.Area{}, false
}

// tablePart reads a structured reference ([MS-XLSX] 2.2.2) from a formula in a row.
func tablePart(table *grid.Table, part string, row int) (grid.Area, bool) {
	items := tableItems(part)
	if !slices.ContainsFunc(items, isKeyword) {
		items = append(items, "#data")
	}
	var rows, cols []int
	for _, item := range items {
		if isKeyword(item) {
			first, last := tableRows(table, strings.ToLower(item), row)
			if first > last {
				return grid.Area{}, false
			}
			rows = append(rows, first, last)
			continue
		}
		name := unescapeColumn.Replace(item)
		k := slices.IndexFunc(table.Columns, func(column string) bool { return strings.EqualFold(column, name) })
		if k < 0 {
			return grid.Area{}, false
		}
		cols = append(cols, table.Area.First.Col+k)
	}
	if cols == nil {
		cols = []int{table.Area.First.Col, table.Area.Last.Col}
	}
	return grid.Area{
		First: grid.Ref{Row: slices.Min(rows), Col: slices.Min(cols)},
		Last:  grid.Ref{Row: slices.Max(rows), Col: slices.Max(cols)},
	}, true
}

func isKeyword(item string) bool { return strings.HasPrefix(item, "#") }

var unescapeColumn = strings.NewReplacer("''", "'", "'[", "[", "']", "]", "'#", "#", "'@", "@")

// tableItems returns the keywords and column names in the brackets after a table's name.
func tableItems(part string) (items []string) {
	inner := strings.TrimSuffix(strings.TrimPrefix(part, "["), "]")
	if inner != "" && !strings.HasPrefix(strings.TrimSpace(inner), "[") {
		return []string{inner}
	}
	for kind, token := range Tokens(inner) {
		if kind == Brackets {
			items = append(items, strings.TrimSuffix(token[1:], "]"))
		}
	}
	return items
}

// tableRows returns the rows that a keyword stands for. There are none if the
// first is after the last.
func tableRows(table *grid.Table, keyword string, row int) (first, last int) {
	top, bottom := table.Area.First.Row, table.Area.Last.Row
	first, last = top, bottom
	if table.HasHeader {
		first++
	}
	if table.HasTotals {
		last--
	}
	switch keyword {
	case "#all":
		return top, bottom
	case "#headers":
		return top, first - 1
	case "#data":
		return first, last
	case "#totals":
		return last + 1, bottom
	case "#this row":
		return max(first, row), min(last, row)
	}
	return 0, -1
}
