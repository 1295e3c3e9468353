package report

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
)

// drawWatch draws ticks for what the proof takes as given: the size of the
// planner's tables, the settings and rules around them and, unless the proof can
// follow them, the cells of the numbers.
func (b *builder) drawWatch(tables []grid.Range, numbers func() []layout.Source) {
	if !b.live {
		return
	}
	label, watched := catalogue.HeadSameRules, b.Rules
	if !b.certified() {
		label, watched = catalogue.HeadSameNumbers, slices.Concat(watched, numbers())
	}
	var conditions []string
	for _, t := range tables {
		conditions = append(conditions, sameShape(t)...)
	}
	conditions = append(conditions, allUnchanged(watched...)...)
	p := b.tables
	p.put(0, text(label), asideNameStyle)
	for len(conditions) > 0 {
		col := 0
		for ; len(conditions) > 0 && (col == 0 || col+1 < len(p.Widths)); col++ {
			const mostArguments, mostLength = 200, 7000 // within Excel's limits for one formula
			n, length := 0, 0
			for n < min(len(conditions), mostArguments) && (n == 0 || length+len(conditions[n]) < mostLength) {
				length += len(conditions[n]) + 1
				n++
			}
			p.put(1+col, withFormula(text(tick), tickIf(conditions[:n]...)), b.tickStyle())
			conditions = conditions[n:]
		}
		b.ticks = append(b.ticks, cellsOn{p, area(p.row, 1, p.row, col)})
		p.row++
	}
}

// sameShape returns conditions that fail when the planner inserts a row or
// column into a table, or types a new one against its edge.
func sameShape(table grid.Range) []string {
	sheet, a := grid.QuoteSheet(table.Sheet.Name)+"!", table.Area
	conditions := []string{
		call("ROWS", sheet+a.String()) + "=" + strconv.Itoa(a.Rows()),
		call("COLUMNS", sheet+a.String()) + "=" + strconv.Itoa(a.Cols()),
	}
	// The edges are counted with the costs, because LibreOffice 7.4 miscounts a
	// range that lies wholly beyond a sheet's last column. COUNTA would not do: in
	// Excel it counts the empty texts that Paste Values leaves, which nobody sees.
	taller, wider := a, a
	taller.Last.Row++
	wider.Last.Col++
	for _, grown := range []grid.Area{taller, wider} {
		if grown.Last.Row < grid.MaxRows && grown.Last.Col < grid.MaxCols {
			conditions = append(conditions, call("COUNTBLANK", sheet+grown.String())+">="+strconv.Itoa(blanks(grid.Range{Sheet: table.Sheet, Area: grown})))
		}
	}
	return conditions
}

// blanks counts the cells of an area that show nothing.
func blanks(cells grid.Range) (n int) {
	for k := range cells.Size() {
		if c := cells.Cell(k).Cell(); c.Kind == grid.Blank || c.Kind == grid.Text && cells.Sheet.Text(c) == "" {
			n++
		}
	}
	return n
}

// sameNumbers is a condition, for the result sheet, that the costs and
// quantities still add up as they did. It only decides whether to say that the
// other plans are out of date; the proof does not rest on it.
func (b *builder) sameNumbers() (string, bool) {
	const largestSum = 1e300 // Excel would overflow not far beyond it.
	sum, size := 0.0, 0.0
	for _, v := range slices.AppendSeq(b.quantities(), b.allCosts) {
		sum, size = sum+v, size+math.Abs(v)
	}
	ranges := make([]string, len(b.inputs))
	for k, cells := range b.inputs {
		ranges[k] = cells.seenFrom(b.main)
	}
	return roughly(call("SUM", ranges...), sum, size), size < largestSum
}

// roughly is the condition that a sum of numbers of the given size has a value.
func roughly(formula string, value, size float64) string {
	const leastSlack = 1e-99
	slack := strconv.FormatFloat(max(size*math.Pow10(-trustedDigits), leastSlack), 'E', 0, 64)
	return call("IFERROR", "ABS("+formula+"-"+literal(value)+")<="+slack, never)
}

// allUnchanged returns a condition for each of some cells. A zero Source is no cell.
func allUnchanged(sources ...layout.Source) (conditions []string) {
	for _, source := range sources {
		if source.Sheet != nil {
			conditions = append(conditions, unchanged(source))
		}
	}
	return conditions
}

// unchanged is a condition that a planner's cell still holds what was read.
func unchanged(s layout.Source) string {
	at, cell := sourceRef(s), s.Sheet.At(s.Ref)
	switch content := s.Sheet.Text(cell); cell.Kind {
	case grid.Blank:
		return at + `=""`
	case grid.Number, grid.Duration:
		return call("AND", call("ISNUMBER", at), sameNumber(at, cell.Value))
	case grid.Date:
		// Excel has two calendars, which number the days differently. The days since
		// a date that the formula names are the same in both.
		const firstOf1904, slack = 1462, "1E-8" // The slack is a millisecond.
		return call("AND", call("ISNUMBER", at), call("ABS", at+"-DATE(1904,1,1)-"+literal(cell.Value-firstOf1904))+"<="+slack)
	case grid.Bool:
		return at + "=" + content
	case grid.Error:
		return call("ISERROR", at)
	case grid.Text:
		return sameText(at, content)
	default: // what the formula gives is unknown, so no change can be told
		return always
	}
}

// sameNumber is a condition that a cell holds a number, to the 15 digits that a
// formula can spell.
func sameNumber(at string, v float64) string {
	const (
		largestTyped = 1e307   // A cell can hold larger numbers than a formula can spell.
		lastDigit    = "1E-14" // as a share of a number
	)
	if math.Abs(v) > largestTyped {
		return sameNumber(at+"/100", v/100)
	}
	if spelt, _ := strconv.ParseFloat(literal(v), 64); spelt == v && math.Abs(v) < hugeNumber {
		return at + "=" + literal(v)
	}
	return call("ABS", at+"/"+literal(v)+"-1") + "<=" + lastDigit
}

// sameText is a condition that a cell holds a text. Programs differ in how they
// count characters and store line breaks, so it depends on neither.
func sameText(at, content string) string {
	const longest = 1000 // A formula has room for only the start of a very long text.
	clean := strings.Map(replaceControl(-1), content)
	start := grid.Truncate(clean, longest)
	wanted := quote(start)
	if clean != content {
		at, wanted = call("CLEAN", at), call("CLEAN", wanted)
	}
	if start != clean {
		return call("IFERROR", call("FIND", wanted, at)+"=1", never)
	}
	return call("EXACT", at, wanted)
}

// copyFormula returns the formula of a copy of a planner's cell that was read as
// shown. A plain number is followed wherever it goes. Anything that had to be
// interpreted, such as "x" or "1,5 €", is only watched.
func copyFormula(s layout.Source, shown canvas.Cell) string {
	if shown.Kind == canvas.Text {
		return call("IF", unchanged(s), quote(shown.Text), quote(changedMark))
	}
	cell := s.Sheet.At(s.Ref)
	if (cell.Kind == grid.Number || cell.Kind == grid.Duration) && cell.Value == shown.Number {
		return liveNumber(s)
	}
	return call("IF", unchanged(s), literal(shown.Number), quote(changedMark))
}

// liveNumber returns a planner's number wherever it goes. A bare reference would read
// an emptied cell as zero.
func liveNumber(s layout.Source) string {
	at := sourceRef(s)
	return "IF(ISNUMBER(" + at + ")," + at + `,"` + changedMark + `")`
}

// formula attaches a formula to a cell if the sheet is live.
func (l liveness) formula(c canvas.Cell, build func() string) canvas.Cell {
	if l.live {
		c.Formula = build()
	}
	return c
}

// copyOf returns a cell that follows the planner's, if the number came from one.
func (l liveness) copyOf(source layout.Source, v float64) canvas.Cell {
	cell := number(v)
	if l.live && source.Sheet != nil {
		cell.Formula = copyFormula(source, cell)
	}
	return cell
}

// whileUnchanged returns a text that stands for as long as a planner's cell is unchanged.
func (l liveness) whileUnchanged(source layout.Source, shown string) canvas.Cell {
	return l.formula(text(shown), func() string {
		if source.Sheet == nil {
			return ""
		}
		return copyFormula(source, text(shown))
	})
}

// copyOfLimit is copyOf for a limit that there may not be.
func (l liveness) copyOfLimit(source layout.Source, limit *float64) canvas.Cell {
	if limit == nil {
		return text(noValue)
	}
	return l.copyOf(source, *limit)
}
