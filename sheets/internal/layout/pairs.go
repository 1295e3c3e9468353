package layout

import (
	"math"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// listKind is what a list of pairs does.
type listKind int

const (
	fixedPairs listKind = iota + 1
	forbiddenPairs
	routeLimits
)

var listHeadings = map[string]listKind{
	"fixed pairs": fixedPairs, "fixed pair": fixedPairs, "fixed assignments": fixedPairs,
	"forbidden pairs": forbiddenPairs, "forbidden pair": forbiddenPairs, "forbidden routes": forbiddenPairs, "closed routes": forbiddenPairs,
	"forbidden assignments": forbiddenPairs,
	"route limits":          routeLimits, "route limit": routeLimits,
}

// ruleList is a heading with a pair of names on each line under it.
type ruleList struct {
	kind    listKind
	sheet   *sheet
	heading grid.Ref
	area    grid.Area // the lines, and the empty one that ends them
}

func (s *sheet) listKindAt(ref grid.Ref) listKind {
	const shortest, longest = 10, 80 // bytes
	text, _, _ := strings.Cut(s.Text(s.At(ref)), "(")
	// Every text on the sheet comes here, so most must leave at little cost.
	if text = strings.TrimSpace(text); len(text) < shortest || len(text) > longest || !strings.ContainsAny(text[:1], "FfRrCc") {
		return 0
	}
	return listHeadings[vocab.Key(text)]
}

// findRuleLists takes the lists of pairs off the sheet.
func (s *sheet) findRuleLists() {
	for _, ref := range s.TextCells {
		if kind := s.listKindAt(ref); kind != 0 {
			l := &ruleList{kind: kind, sheet: s, heading: ref}
			l.outline()
			s.lists = append(s.lists, l)
		}
	}
}

func (l *ruleList) outline() {
	s, col, width := l.sheet, l.heading.Col, 2
	if l.kind == routeLimits {
		width = 3
	}
	class := func(row, n int) table.Class { return s.Class(grid.Ref{Row: row, Col: col + n}) }
	first := l.heading.Row + 1
	// There may be a gap under the heading, but what follows it may as well be a table.
	startsTable := class(first+1, width) != table.Empty || class(first+1, 1) != table.Number && class(first+2, 1) == table.Number
	if class(first, 0) == table.Empty && l.filled(first, width) == 0 && l.filled(first+1, width) == width && !startsTable {
		first++
	}
	end := first
	for l.filled(end, width) > 0 {
		end++
	}
	l.area = grid.Area{First: grid.Ref{Row: first, Col: col}, Last: grid.Ref{Row: min(end, grid.MaxRows-1), Col: min(col+width, grid.MaxCols) - 1}}
	s.Explain(cellArea(l.heading))
	s.Explain(grid.Area{First: l.area.First, Last: grid.Ref{Row: end - 1, Col: l.area.Last.Col}})
}

// filled counts the cells of a line. A setting or another heading leaves none.
func (l *ruleList) filled(row, width int) (n int) {
	for col := l.heading.Col; col < l.heading.Col+width; col++ {
		at := grid.Ref{Row: row, Col: col}
		if l.sheet.Taken(at) || l.sheet.listKindAt(at) != 0 {
			return 0
		}
		if l.sheet.Class(at) != table.Empty {
			n++
		}
	}
	return n
}

// applyLists applies the lists on the problem's sheet, and those on a sheet of
// their own that name its rows and columns.
func (d *draft) applyLists() {
	for _, l := range d.sheet.lists {
		if l.isFor(d, d.sheet.drafts) {
			d.applyList(l)
		}
	}
	for _, s := range d.sheet.book.spare {
		for _, l := range s.lists {
			if l.isFor(d, d.sheet.book.drafts) {
				d.applyList(l)
				s.skip = "holds rules for " + d.Sheet.Name
			}
		}
	}
}

// isFor reports whether a list belongs to d, among some problems: it does if
// it names d's pairs and is no nearer to another that it names, or if it names
// nobody's and so is a fault.
func (l *ruleList) isFor(d *draft, among []*draft) bool {
	named := slices.DeleteFunc(slices.Clone(among), func(o *draft) bool { return o.costs == nil || !l.names(o) })
	nearest := l.sheet.owner(l.area)
	if len(named) == 0 {
		return nearest == d || nearest == nil
	}
	return slices.Contains(named, d) && (nearest == d || !slices.Contains(named, nearest))
}

func (l *ruleList) names(d *draft) bool {
	for row := l.area.First.Row; row < l.area.Last.Row; row++ {
		if _, ok := l.pairAt(d, row); ok {
			return true
		}
	}
	return false
}

func (l *ruleList) cell(row, n int) Source {
	return Source{l.sheet.Sheet, grid.Ref{Row: row, Col: l.area.First.Col + n}}
}

// pairAt returns the pair on a line, whichever way round its names are.
func (l *ruleList) pairAt(d *draft, row int) (solve.Pair, bool) {
	first, second := l.sheet.Label(l.cell(row, 0).Ref), l.sheet.Label(l.cell(row, 1).Ref)
	for _, names := range [][2]string{{first, second}, {second, first}} {
		if i, j := d.lineNamed(rows, names[0]), d.lineNamed(cols, names[1]); i >= 0 && j >= 0 {
			return solve.Pair{Row: i, Column: j}, true
		}
	}
	return solve.Pair{}, false
}

// lineNamed finds a line by its label, or by the name that a result gives it.
func (d *draft) lineNamed(a table.Axis, name string) int {
	k := d.costs.find(a, name)
	if k != absent {
		return k
	}
	return slices.IndexFunc([2][]string{d.Model.RowNames, d.Model.ColumnNames}[a], func(n string) bool { return strings.EqualFold(n, name) })
}

func (d *draft) applyList(l *ruleList) {
	for row := l.area.First.Row; row <= l.area.Last.Row && d.Fault == nil; row++ {
		for n := range l.area.Cols() {
			d.watch(l.cell(row, n))
		}
		if row == l.area.Last.Row {
			break
		}
		if p, ok := l.pairAt(d, row); ok {
			d.applyRule(l, row, p)
		} else if row > l.area.First.Row || !l.headedAt(d, row) {
			d.failName(l, row)
		}
	}
	// A line after the end was surely meant to count.
	for row := l.area.Last.Row + 1; row <= l.area.Last.Row+3 && !l.sheet.Taken(l.cell(row, 0).Ref); row++ {
		if p, ok := l.pairAt(d, row); ok && !d.covers(l.cell(row, 0).Ref) && l.sheet.Class(l.cell(l.area.Last.Row, 0).Ref) == table.Empty {
			d.fail(l.cell(row, 0), "names %s, but an empty line cuts it off from the list under %s. Close the gap, or delete the line.", d.pairName(p), table.Quote(l.sheet.Label(l.heading)))
		}
	}
}

// headedAt reports whether a line holds headings, such as From and To.
func (l *ruleList) headedAt(d *draft, row int) bool {
	corner, _ := d.table.Corner()
	for n := range 2 {
		ref := l.cell(row, n).Ref
		name := l.sheet.Label(ref)
		if name == "" || d.lineNamed(rows, name) != absent || d.lineNamed(cols, name) != absent {
			return false
		}
	}
	if l.kind == routeLimits {
		return l.sheet.Class(l.cell(row, 2).Ref) == table.Word
	}
	first, second := l.cell(row, 0).Ref, l.cell(row, 1).Ref
	return l.sheet.Says(first).Is(vocab.Side) || l.sheet.Says(second).Is(vocab.Side) || l.sheet.Label(first) == d.sheet.Label(corner)
}

// failName reports the name on a line that the table does not have.
func (d *draft) failName(l *ruleList, row int) {
	for _, a := range table.Axes {
		at := l.cell(row, int(a))
		name, names := l.sheet.Label(at.Ref), [2][]string{d.Model.RowNames, d.Model.ColumnNames}[a]
		switch k := d.lineNamed(a, name); {
		case k >= 0:
		case name == "":
			d.fail(at, "is empty, but each line under %s needs a row's name and a column's name. Type it in, or delete the line.", table.Quote(l.sheet.Label(l.heading)))
		case k == repeated:
			d.fail(at, "says %s, which is the name of more than one %s. Give them different names.", table.Quote(name), a)
		default:
			hint := "The nearest is %s."
			nearest, near := vocab.Nearest(name, names)
			if near {
				hint = "Did you mean %s?"
			}
			d.fail(at, "says %s, but no %s of %s has that name. "+hint, table.Quote(name), a, d.Range, table.Quote(nearest))
		}
	}
}

func (d *draft) applyRule(l *ruleList, row int, p solve.Pair) {
	at := l.cell(row, 0)
	transport := d.Model.IsTransport()
	switch l.kind {
	case fixedPairs:
		if transport {
			d.fail(at, "fixes %s, but only an assignment can have fixed pairs. For a route, take its amount off the supply and the demand instead.", d.pairName(p))
		} else if math.IsNaN(d.Model.Costs[p.Row][p.Column]) {
			d.fail(at, "fixes %s, but that pair is also forbidden. Give it a cost, or delete one of the two rules.", d.pairName(p))
		}
		d.fix(p)
	case forbiddenPairs:
		if slices.Contains(d.Model.Fixed, p) {
			d.fail(at, "forbids %s, but that pair is also fixed. Delete one of the two rules.", d.pairName(p))
		}
		d.ban(p)
	case routeLimits:
		if d.amounts[rows] == nil || d.amounts[cols] == nil {
			d.fail(at, "limits a route, but the table has no supplies and demands to send. Add those, or list the pair under Forbidden pairs.")
		}
		d.readLimit(l.cell(row, 2), p)
	}
}

func (d *draft) fix(p solve.Pair) {
	if !slices.Contains(d.Model.Fixed, p) {
		d.Model.Fixed = append(d.Model.Fixed, p)
	}
}

func (d *draft) ban(p solve.Pair) {
	if d.banned == nil {
		d.banned = map[solve.Pair]bool{}
	}
	if !d.banned[p] {
		d.banned[p], d.Banned = true, append(d.Banned, p)
	}
	d.Model.Costs[p.Row][p.Column] = solve.Forbidden()
}
