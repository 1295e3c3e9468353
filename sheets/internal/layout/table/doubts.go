package table

import (
	"regexp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// doubtOddLines raises a doubt for lines that are read as data but stand out.
func (t *Table) doubtOddLines(a grid.Axis) {
	t.checkBlankLines(a)
	t.checkWordsBeyond(a)
	data, across := t.With(a, Data), t.With(a.Other(), Data)
	if len(data) < 3 || len(across) < 2 {
		return
	}
	if t.Bare() {
		t.checkGaps(a, data)
	}
	t.checkRestart(a, data)
	t.checkEnd(a, data[len(data)-1], data[len(data)-2], data[:len(data)-1], across)
	t.checkEnd(a, data[0], data[1], data[1:], across)
}

// checkBlankLines sets aside each line without numbers that is only a heading, and doubts the others.
func (t *Table) checkBlankLines(a grid.Axis) {
	const mostCells = 1 << 25 // which bounds the time on a table of little but labels
	lines := t.Lines[a]
	for k := range min(len(lines), mostCells/len(t.Lines[a.Other()])) {
		l := &lines[k]
		if l.Role != Data {
			continue
		}
		if _, filled := t.first(a, *l); filled || t.inSeries(a, k) || l.Says.Is(vocab.Dummy) {
			continue
		}
		if l.Label == "" || l.Says.Is(vocab.Side|vocab.Measure|vocab.Total|vocab.Plan) || k+2 < len(lines) && t.inSeries(a, k+1) && !t.hasAmount(a, *l) {
			l.Role = Ignored
			continue
		}
		t.doubt(catalogue.EmptyLine, l.Describe(a))
	}
}

func (t *Table) hasAmount(a grid.Axis, l Line) bool {
	return slices.ContainsFunc(t.Lines[a.Other()], func(m Line) bool { return t.Class(a.Ref(l.At, m.At)) == region.Number })
}

// checkWordsBeyond doubts a line of words that has a label like any other, and
// so may be meant as part of the table.
func (t *Table) checkWordsBeyond(a grid.Axis) {
	last := t.Lines[a][len(t.Lines[a])-1]
	if t.Head[a] == region.None || t.Head[a.Other()] > last.At || last.Role != Data {
		return
	}
	line := func(at int) Line { return Line{Line: t.LineAt(a, at)} }
	next := line(last.At + 1)
	// After a spacer, one heading on its own is still in line with the others.
	if _, filled := t.first(a, next); a == grid.Cols && next.Label == "" && !filled && line(last.At+3).Label == "" {
		next = line(last.At + 2)
	}
	says := next.Says
	ref, filled := t.first(a, next)
	named := (says.Unknown > 0 || says.Has(vocab.Stock|vocab.Load)) && !says.Has(vocab.Remark|vocab.Plan|vocab.Measure|vocab.Objective)
	headsNext := (a == grid.Rows || next.At > last.At+1) && t.Class(a.Ref(next.At+1, a.Other().Of(ref))) == region.Number
	if filled && t.Class(ref) == region.Word && !t.Taken(ref) && named && !headsNext {
		t.doubt(catalogue.LineOfWords, next.Describe(a), catalogue.IgnoreLine(Along(a, next, t.Lines[a.Other()]).String()))
	}
}

// checkRagged doubts a table that has neither labels nor a number in every
// cell, since nothing then shows that its lines are all of a kind.
func (t *Table) checkRagged() {
	rows, cols := t.With(grid.Rows, Data), t.With(grid.Cols, Data)
	if !t.Bare() || len(rows) < 2 || len(cols) < 2 || t.CornerInDoubt || t.BlankDiagonal() {
		return
	}
	if t.block(grid.Rows, rows, cols).Blanks+t.series(grid.Rows, rows[len(rows)-1].At, cols).Blanks > 0 {
		t.doubt(catalogue.RaggedTable, region.AreaOf(rows, cols), region.CostsLine(region.AreaOf(rows, cols)))
	}
}

var bracketedNumber = regexp.MustCompile(`[(\[=][^0-9]*[0-9][0-9.,]*[^0-9]*$`)

// checkNumbersInNames doubts names such as "Hull (300)" on both sides.
func (t *Table) checkNumbersInNames() {
	rows, cols := t.With(grid.Rows, Data), t.With(grid.Cols, Data)
	plain := func(l Line) bool { return !bracketedNumber.MatchString(l.Label) }
	if len(rows) > 0 && len(cols) > 0 && !t.HasOn(grid.Cols, Amount) && !slices.ContainsFunc(rows, plain) && !slices.ContainsFunc(cols, plain) {
		t.doubt(catalogue.NumbersInNames, catalogue.Quoted(rows[0].Label))
	}
}

// misspeltHeading reports whether a label is a slip for one of the headings in the manual.
func misspeltHeading(label string) bool {
	nearest, near := vocab.Nearest(label, []string{"at most", "at least", "supply", "demand", "capacity"})
	return near && abs(len(label)-len(nearest)) <= 1
}

// checkGaps doubts a table without labels that has a gap in one place only.
func (t *Table) checkGaps(a grid.Axis, data []Line) {
	step := data[1].At - data[0].At
	for k := 2; k < len(data); k++ {
		if data[k].At-data[k-1].At != step {
			t.doubt(catalogue.GapInTable, a, t.Body(), region.CostsLine(t.Body()))
			return
		}
	}
}

// checkRestart doubts a table whose names begin again, as two tables' would.
func (t *Table) checkRestart(a grid.Axis, data []Line) {
	for k := 2; k+1 < len(data) && data[0].Label != data[1].Label; k++ {
		if data[k].Label == data[0].Label && data[k+1].Label == data[1].Label && t.Class(a.Ref(data[k].At, t.Head[a]-1)) != region.Word {
			t.doubt(catalogue.NamesBeginAgain, data[k].Describe(a), region.CostsLine(t.areaOf(a, data[:k])))
			return
		}
	}
}

// checkEnd doubts a first or last line that looks unlike the rest.
func (t *Table) checkEnd(a grid.Axis, l, neighbour Line, rest, across []Line) {
	if l.Says.Has(vocab.Dummy) || vocab.Siblings(l.Label, neighbour.Label) {
		return
	}
	across = region.Sampled(across)
	s, others := t.series(a, l.At, across), t.block(a, rest, across)
	if s.Numbers == 0 || others.Numbers == 0 {
		return
	}
	const farFactor = 3 // costs in one table seldom differ by more from line to line
	outside := !s.Overlaps(others)
	far := s.Least > farFactor*others.Most && others.Most > 0 || farFactor*s.Most < others.Least && s.Most > 0
	breaksSeries := vocab.Siblings(rest[0].Label, rest[1].Label) && vocab.Siblings(rest[0].Label, rest[len(rest)-1].Label)
	apart := abs(l.At-neighbour.At) > 1 && rest[1].At-rest[0].At == 1 && rest[len(rest)-1].At-rest[0].At == len(rest)-1
	// Each case without a body is a reason for the doubt.
	switch {
	case l.Label == "" && (s.Least == s.Most || s.Numbers < region.FewestInPattern || !far):
		return
	case l.Says.Has(vocab.Stock) || misspeltHeading(l.Label): // headed nearly as amounts are
	case l.Says.Is(vocab.Min|vocab.Max) && (outside || s.Whole && s.Most <= float64(len(rest)) && others.Most > 2*s.Most): // may be limits on pairs
	case outside && (breaksSeries || l.Says.Has(vocab.Amount|vocab.Attribute|vocab.Measure|vocab.Total)):
	case len(rest) >= len(across) && t.mayDescribeOthers(a, l, rest):
	case far && s.Numbers >= region.FewestInPattern && s.Least != s.Most:
	case apart && (breaksSeries || s.Numbers > 1 && far || s.Numbers >= region.FewestInPattern && outside && s.Whole):
	case s.Numbers == 1 && s.Blanks > 1 && others.Blanks == 0 && t.Class(a.Ref(l.At, across[0].At)) == region.Number && a == grid.Rows && l.At > neighbour.At: // a lone figure under a full table
	default:
		return
	}
	t.doubt(catalogue.OddLine, l.Describe(a), region.CostsLine(t.areaOf(a, rest)))
}

// yardstick matches the label of figures that the costs are only compared with.
var yardstick = regexp.MustCompile(`(?i)^(?:target|benchmark|baseline|standard|norm|typical|actual|current|previous)s?\b`)

// mayDescribeOthers reports whether a line alone is headed as a fact about the other side
// would be, as "Years here" and "Rent" are, and has no amount to show that it is a job.
func (t *Table) mayDescribeOthers(a grid.Axis, l Line, rest []Line) bool {
	isFact := func(l Line) bool {
		return l.Says.Has(vocab.Attribute) && !l.Says.Has(vocab.Department) || vocab.About(l.Label).Has(vocab.Period) ||
			yardstick.MatchString(l.Label) || vocab.FieldOf(l.Label).Kind == vocab.OpeningField
	}
	return isFact(l) && !t.HasOn(a.Other(), Amount, AtMost, AtLeast) && !slices.ContainsFunc(region.Sampled(rest), isFact)
}

// areaOf returns the range of some lines, across the data.
func (t *Table) areaOf(a grid.Axis, lines []Line) grid.Area {
	if a == grid.Rows {
		return region.AreaOf(lines, t.With(grid.Cols, Data))
	}
	return region.AreaOf(t.With(grid.Rows, Data), lines)
}

func abs(n int) int { return max(n, -n) }
