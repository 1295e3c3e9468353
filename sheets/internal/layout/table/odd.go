package table

import (
	"regexp"
	"slices"

	"allot/sheets/internal/layout/vocab"
)

// checkOddLines raises a doubt for lines that are read as data but stand out.
func (t *Table) checkOddLines(a Axis) {
	t.checkBlankLines(a)
	t.checkWordsBeyond(a)
	data, across := t.With(a, Data), t.With(a.Other(), Data)
	if len(data) < 3 || len(across) < 2 {
		return
	}
	if t.bare() {
		t.checkGaps(a, data)
	}
	t.checkRestart(a, data)
	t.checkEnd(a, data[len(data)-1], data[len(data)-2], data[:len(data)-1], across)
	t.checkEnd(a, data[0], data[1], data[1:], across)
}

// checkBlankLines tells a heading between rows from a line whose costs are all blank.
func (t *Table) checkBlankLines(a Axis) {
	const mostCells = 1 << 25 // which bounds the time on a table of little but labels
	lines := t.Lines[a]
	for k := range min(len(lines), mostCells/len(t.Lines[a.Other()])) {
		l := &lines[k]
		if l.Role != Data {
			continue
		}
		if _, filled := t.first(a, *l); filled || t.inSeries(a, k) || l.Says.Is(vocab.Dummy) && t.hasAmount(a, *l) {
			continue
		}
		if l.Says.Is(vocab.Side|vocab.Measure|vocab.Total|vocab.Plan) || k+2 < len(lines) && t.inSeries(a, k+1) && !t.hasAmount(a, *l) {
			l.Role = Ignored
			continue
		}
		t.doubt("There are no costs in %s, which was still read as part of the table. If it is only a heading or a note, move it away.", l.Describe(a))
	}
}

func (t *Table) hasAmount(a Axis, l Line) bool {
	return slices.ContainsFunc(t.Lines[a.Other()], func(m Line) bool { return t.Class(a.Ref(l.At, m.At)) == Number })
}

// checkWordsBeyond doubts a line of words that has a label like any other, and
// so may be meant as part of the table.
func (t *Table) checkWordsBeyond(a Axis) {
	last := t.Lines[a][len(t.Lines[a])-1]
	if t.Head[a] == None || t.Head[a.Other()] > last.At || last.Role != Data {
		return
	}
	line := func(at int) Line { return Line{At: at, Label: t.Label(a.Ref(at, t.Head[a]))} }
	next := line(last.At + 1)
	// After a spacer, one heading on its own is still in line with the others.
	if _, filled := t.first(a, next); a == Cols && next.Label == "" && !filled && line(last.At+3).Label == "" {
		next = line(last.At + 2)
	}
	says := t.Words.Read(next.Label)
	ref, filled := t.first(a, next)
	named := (says.Unknown > 0 || says.Has(vocab.Stock|vocab.Load)) && !says.Has(vocab.Remark|vocab.Plan|vocab.Measure|vocab.Objective)
	headsNext := (a == Rows || next.At > last.At+1) && t.Class(a.Ref(next.At+1, a.Other().Of(ref))) == Number
	if filled && t.state(ref) == Word && named && !headsNext {
		t.doubt("There are words instead of numbers in %s, so it was left out. If it belongs to the table, type its costs, or x where a pair is not allowed.", next.Describe(a))
	}
}

// checkRagged doubts a table that has neither labels nor a number in every
// cell, since nothing then shows that its lines are all of a kind.
func (t *Table) checkRagged() {
	rows, cols := t.With(Rows, Data), t.With(Cols, Data)
	if !t.bare() || len(rows) < 2 || len(cols) < 2 || t.CornerInDoubt || t.blankDiagonal() {
		return
	}
	if t.block(Rows, rows, cols).blanks+t.series(Rows, rows[len(rows)-1].At, cols).blanks > 0 {
		t.doubt("The numbers in %s have no names and some gaps, and were all read as costs. Confirm it with the line %s, or give the right range there.",
			AreaOf(rows, cols), SettlingLine("Costs", AreaOf(rows, cols).String()))
	}
}

var bracketedNumber = regexp.MustCompile(`[(\[=][^0-9]*[0-9][0-9.,]*[^0-9]*$`)

// checkNumbersInNames doubts names such as "Hull (300)" on both sides.
func (t *Table) checkNumbersInNames() {
	rows, cols := t.With(Rows, Data), t.With(Cols, Data)
	plain := func(l Line) bool { return !bracketedNumber.MatchString(l.Label) }
	if len(rows) > 0 && len(cols) > 0 && len(t.With(Cols, Amount)) == 0 && !slices.ContainsFunc(rows, plain) && !slices.ContainsFunc(cols, plain) {
		t.doubt("The numbers inside names such as %s were not used. If they are supplies and demands, put them in a column headed Supply and a row headed Demand.", Quote(rows[0].Label))
	}
}

func misspeltHeading(label string) bool {
	nearest, near := vocab.Nearest(label, []string{"at most", "at least", "supply", "demand", "capacity"})
	return near && abs(len(label)-len(nearest)) <= 1
}

// checkGaps doubts a table without labels that has a gap in one place only.
func (t *Table) checkGaps(a Axis, data []Line) {
	step := data[1].At - data[0].At
	for k := 2; k < len(data); k++ {
		if data[k].At-data[k-1].At != step {
			t.doubt("The numbers on both sides of an empty %s were read as one table, %s. If they are not, give each part a line such as %s.",
				a, t.Body(), SettlingLine("Costs", "B4:F9"))
			return
		}
	}
}

// checkRestart doubts a table whose names begin again, as two tables' would.
func (t *Table) checkRestart(a Axis, data []Line) {
	for k := 2; k+1 < len(data) && data[0].Label != data[1].Label; k++ {
		if data[k].Label == data[0].Label && data[k+1].Label == data[1].Label && t.Class(a.Ref(data[k].At, t.Head[a]-1)) != Word {
			t.doubt("The names begin again in %s, but all was read as one table. If that is wrong, add the line %s.", data[k].Describe(a), SettlingLine("Costs", t.areaOf(a, data[:k])))
			return
		}
	}
}

// checkEnd doubts a first or last line that looks unlike the rest.
func (t *Table) checkEnd(a Axis, l, neighbour Line, rest, across []Line) {
	if l.Says.Has(vocab.Dummy) || vocab.Siblings(l.Label, neighbour.Label) {
		return
	}
	across = across[:min(sample, len(across))]
	s, others := t.series(a, l.At, across), t.block(a, rest, across)
	if s.numbers == 0 || others.numbers == 0 {
		return
	}
	outside := s.least > others.most || s.most < others.least
	far := s.least > 3*others.most && others.most > 0 || 3*s.most < others.least && s.most > 0
	breaksSeries := vocab.Siblings(rest[0].Label, rest[1].Label) && vocab.Siblings(rest[0].Label, rest[len(rest)-1].Label)
	apart := abs(l.At-neighbour.At) > 1 && rest[1].At-rest[0].At == 1 && rest[len(rest)-1].At-rest[0].At == len(rest)-1
	switch {
	case l.Label == "" && (s.least == s.most || s.numbers < 3 || !far):
		return
	case l.Says.Has(vocab.Stock) || misspeltHeading(l.Label):
	case l.Says.Is(vocab.Min|vocab.Max) && (outside || s.whole && s.most <= float64(len(rest)) && others.most > 2*s.most):
	case outside && (breaksSeries || l.Says.Has(vocab.Amount|vocab.Attribute|vocab.Measure|vocab.Total)):
	case far && s.numbers > 2 && s.least != s.most:
	case apart && (breaksSeries || s.numbers > 1 && far || s.numbers > 2 && outside && s.whole):
	case s.numbers == 1 && s.blanks > 1 && others.blanks == 0 && t.Class(a.Ref(l.At, across[0].At)) == Number && a == Rows && l.At > neighbour.At:
	default:
		return
	}
	t.doubt("The numbers in %s were read as costs, but look unlike the rest. If they are something else, head them Supply, Demand or At most, or add the line %s.",
		l.Describe(a), SettlingLine("Costs", t.areaOf(a, rest)))
}

// areaOf returns the range of some lines, across the data.
func (t *Table) areaOf(a Axis, lines []Line) string {
	if a == Rows {
		return AreaOf(lines, t.With(Cols, Data)).String()
	}
	return AreaOf(t.With(Rows, Data), lines).String()
}

func abs(n int) int { return max(n, -n) }
