package report

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
)

// changed is what a copy of a planner's cell shows once it cannot follow it.
const changed = "!"

// maxLiteral is under Excel's limit of 255 characters for text in a formula.
const maxLiteral = 200

func quote(s string) string { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }

// quotable reports whether a text can stand in a formula as it is.
func quotable(s string) bool {
	return len(s) <= maxLiteral && !strings.Contains(s, "_x") && !strings.ContainsFunc(s, unicode.IsControl)
}

func literal(v float64) string { return strconv.FormatFloat(v, 'G', 15, 64) }

func call(function string, arguments ...string) string {
	return function + "(" + strings.Join(arguments, ",") + ")"
}

func ref(row, col int) string { return grid.Ref{Row: row, Col: col}.String() }

func area(top, left, bottom, right int) grid.Area {
	return grid.Area{First: grid.Ref{Row: top, Col: left}, Last: grid.Ref{Row: bottom, Col: right}}
}

// from returns what goes before a reference to this page in a formula on another.
func (p *page) from(other *page) string {
	if p == other {
		return ""
	}
	return grid.QuoteSheet(p.Name) + "!"
}

func sourceRef(s layout.Source) string { return grid.QuoteSheet(s.Sheet.Name) + "!" + s.Ref.String() }

// holds is the formula of a tick that turns to a cross unless every condition
// is true. An error counts as false.
func holds(conditions ...string) string {
	return call("IF", call("IFERROR", call("AND", conditions...), "FALSE"), quote(tick), quote(cross))
}

// orChanged keeps a formula from showing an error when a cost has turned to text.
func orChanged(formula string) string { return call("IFERROR", formula, quote(changed)) }

// unchanged is a condition that a planner's cell still holds what was read.
func unchanged(s layout.Source) string {
	at, cell := sourceRef(s), s.Sheet.At(s.Ref)
	switch content := s.Sheet.Text(cell); cell.Kind {
	case grid.Blank:
		return at + `=""`
	case grid.Number, grid.Date, grid.Duration:
		return call("AND", call("ISNUMBER", at), at+"="+literal(cell.Value))
	case grid.Bool:
		return at + "=" + content
	case grid.Error:
		return call("ISERROR", at)
	case grid.Text:
		if quotable(content) {
			return call("EXACT", at, quote(content))
		}
		return call("LEN", at) + "=" + strconv.Itoa(len(utf16.Encode([]rune(content))))
	default: // what the formula gives is unknown, so no change can be told
		return "TRUE"
	}
}

// mirror returns the formula of a copy of a planner's cell that was read as
// shown. A plain number is followed wherever it goes. Anything that had to be
// interpreted, such as "x" or "1,5 €", is only watched.
func mirror(s layout.Source, shown canvas.Cell) string {
	if shown.Kind == canvas.Text {
		return call("IF", unchanged(s), quote(shown.Text), quote(changed))
	}
	cell := s.Sheet.At(s.Ref)
	if (cell.Kind == grid.Number || cell.Kind == grid.Duration) && cell.Value == shown.Number {
		// Not a bare reference, which would read an emptied cell as zero.
		at := sourceRef(s)
		return "IF(ISNUMBER(" + at + ")," + at + `,"` + changed + `")`
	}
	return call("IF", unchanged(s), literal(shown.Number), quote(changed))
}

// run is a stretch of consecutive indices, both ends included.
type run struct{ first, last int }

// runsOf returns the stretches of 0..n-1 on which in is true.
func runsOf(n int, in func(int) bool) []run {
	var runs []run
	for k := range n {
		switch {
		case !in(k):
		case len(runs) > 0 && runs[len(runs)-1].last == k-1:
			runs[len(runs)-1].last = k
		default:
			runs = append(runs, run{k, k})
		}
	}
	return runs
}

// across returns the cells of a run of a table's columns in one row of the
// sheet. Tables keep their names in column A, so they start in B.
func (r run) across(row int) string { return area(row, 1+r.first, row, 1+r.last).String() }

func acrossAll(prefix string, runs []run, row int) []string {
	ranges := make([]string, len(runs))
	for k, r := range runs {
		ranges[k] = prefix + r.across(row)
	}
	return ranges
}
