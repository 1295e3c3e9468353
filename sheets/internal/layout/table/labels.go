package table

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// findLabels settles whether the first row and column are numbers that serve
// as labels, and gives every line its label.
func (t *Table) findLabels() {
	var numbered [2]bool // whether the first line of that axis holds labels
	if t.cornerIsLabels() {
		numbered = [2]bool{true, true}
	} else {
		for _, a := range Axes {
			numbered[a] = t.firstIsLabels(a)
		}
	}
	for _, a := range Axes {
		if numbered[a] {
			t.Head[a.Other()], t.Lines[a] = t.Lines[a][0].At, t.Lines[a][1:]
		}
	}
	for _, a := range Axes {
		for k := range t.Lines[a] {
			t.readLabel(a, &t.Lines[a][k])
		}
	}
	t.preferOuterNames()
}

// preferOuterNames labels the rows by the column headed Name, say, when another
// such as Email or Team stands between it and the numbers.
func (t *Table) preferOuterNames() {
	inner, ok := t.Corner()
	outer := grid.Ref{Row: inner.Row, Col: inner.Col - 1}
	if !ok || t.Outward(Rows) > 0 || t.Class(outer) != Word {
		return
	}
	var inners, outers []string
	for _, l := range t.Lines[Rows][:min(sample, len(t.Lines[Rows]))] {
		if ref := (grid.Ref{Row: l.At, Col: outer.Col}); t.Class(ref) == Word {
			inners, outers = append(inners, l.Label), append(outers, t.Label(ref))
		}
	}
	filled := len(outers) >= max(2, min(sample, len(t.Lines[Rows]))-2)
	better := !distinct(inners) || t.Says(outer).Is(vocab.Side) && !t.Says(inner).Is(vocab.Side)
	if !filled || !distinct(outers) || !better {
		return
	}
	for k, l := range t.Lines[Rows] {
		if name := t.Label(grid.Ref{Row: l.At, Col: outer.Col}); name != "" {
			t.Lines[Rows][k] = Line{At: l.At, Label: name, Says: t.Words.Read(name)}
		}
	}
}

// takeLabels keeps the labels that are numbers or marks from starting tables of their own.
func (t *Table) takeLabels() {
	for _, a := range Axes {
		for _, l := range t.Lines[a] {
			if ref := a.Ref(l.At, t.Head[a]); t.Head[a] != None && t.Class(ref) != Word {
				t.Explain(grid.Area{First: ref, Last: ref})
			}
		}
	}
}

func (t *Table) readLabel(a Axis, l *Line) {
	head := t.Head[a]
	if head != None {
		l.Label = t.Label(a.Ref(l.At, head))
		l.Says = t.Words.Read(l.Label)
	} else {
		head = t.Lines[a.Other()][0].At
	}
	if l.Label != "" && !l.Says.Is(vocab.Filler) || l.Says.Has(^vocab.Filler) || t.Outward(a) > 0 {
		return
	}
	// "Supply" often stands a line further out than the names, or alone.
	for at := head - 1; at >= head-2; at-- {
		ref := a.Ref(l.At, at)
		if t.state(ref) == Empty {
			continue
		}
		const margin = vocab.Amount | vocab.Load | vocab.Total | vocab.Attribute | vocab.Cost
		if says := t.Says(ref); t.state(ref) == Word && says.Is(margin) && t.headsOneLine(a, *l, says) {
			l.Label, l.Says = t.Label(ref), says
		}
		return
	}
}

// headsOneLine tells the heading of a line from the title of the table, which
// stands over the first line.
func (t *Table) headsOneLine(a Axis, l Line, says vocab.Phrase) bool {
	if l.At != t.Lines[a][0].At || len(t.Lines[a]) == 1 {
		return true
	}
	return len(t.Lines[a.Other()]) > 1 && says.Has(vocab.Stock|vocab.Load) && !says.Has(vocab.Measure)
}

// cornerIsLabels reports whether a table with no words for labels has numbers
// for them on both sides.
func (t *Table) cornerIsLabels() bool {
	rows, cols := t.Lines[Rows], t.Lines[Cols]
	if !t.bare() || len(rows) < 2 || len(cols) < 2 {
		return false
	}
	corner := Rows.Ref(rows[0].At, cols[0].At)
	top, left := t.series(Rows, rows[0].At, cols[1:]), t.series(Cols, cols[0].At, rows[1:])
	if t.Class(corner) == Number {
		v, _ := t.Value(corner)
		sure := v == 0 && top.serial() && left.serial() && top.start == 1 && left.start == 1 && top.numbers > 2 && left.numbers > 2
		if sure {
			t.doubt("Row %d and column %s count 1, 2, 3 and were read as names. %s", corner.Row+1, Cols.Place(corner.Col), t.ifCosts(t.Body()))
		}
		return sure
	}
	switch {
	case top.counts && left.counts || top.timed || left.timed:
		return true
	case left.words > 0 && t.Says(Rows.Ref(rows[0].At, cols[len(cols)-1].At)).Has(vocab.Amount):
		return true
	case t.Class(corner) == Mark || top.repeats || left.repeats || !top.whole || !left.whole || top.blanks > 1 || left.blanks > 1:
		return false
	case t.Class(corner) == Word && (!near(top.sum, left.sum) || top.least == left.least && top.most == left.most):
		return true
	case near(top.sum, left.sum) && (top.least != left.least || top.most != left.most) || t.blankDiagonal():
		return false
	}
	if !top.rising || !left.rising || !top.counts && !left.counts {
		t.doubt("The numbers in row %d and column %s were read as names. If they are demands and supplies, head them Demand and Supply.",
			corner.Row+1, Cols.Place(corner.Col))
	}
	return true
}

func (t *Table) blankDiagonal() bool {
	rows, cols := t.Lines[Rows], t.Lines[Cols]
	for k := range min(len(rows), len(cols)) {
		if t.Class(Rows.Ref(rows[k].At, cols[k].At)) != Empty {
			return false
		}
	}
	return true
}

// firstIsLabels reports whether the first line of an axis holds numbers that
// label the lines it crosses.
func (t *Table) firstIsLabels(a Axis) bool {
	lines, across := t.Lines[a], t.Lines[a.Other()]
	if len(lines) < 2 {
		return false
	}
	first := lines[0].At
	if head := t.Head[a.Other()]; head > first || head != None && t.namedApart(a, first) {
		return false
	}
	s := t.series(a, first, across)
	if s.numbers == 0 || s.repeats || !s.whole && !s.timed {
		return false
	}
	if t.Head[a] == None {
		return t.bareIsLabels(a, s)
	}
	corner, next := t.Label(a.Ref(first, t.Head[a])), t.Label(a.Ref(lines[1].At, t.Head[a]))
	says := t.Words.Read(corner)
	switch {
	case corner == "":
		return s.blanks <= 2
	case s.serial() && s.numbers > 1 && t.headsMargin(a, first):
		return true
	case says.Is(vocab.Stock|vocab.Load) || vocab.Siblings(corner, next):
		return false
	case says.Is(vocab.Side|vocab.ID|vocab.Plan|vocab.Filler) || strings.ContainsAny(corner, `\/`) && says.Has(vocab.Side):
		return true
	case says.Has(vocab.Measure):
		return a == Rows && !t.Words.Read(next).Has(vocab.Measure) && (says.Unknown == 0 || s.rising) || s.serial() && s.numbers > 2
	case s.timed && !t.series(a, lines[1].At, across).timed:
		return true
	}
	return t.guessLabels(a, s, corner, next)
}

// headsMargin reports whether a line has a heading such as Total or Supply among its cells.
func (t *Table) headsMargin(a Axis, line int) bool {
	across := t.Lines[a.Other()]
	return slices.ContainsFunc(across[max(0, len(across)-edge):], func(l Line) bool {
		return t.Says(a.Ref(line, l.At)).Is(vocab.Total | vocab.Stock)
	})
}

// namedApart reports whether the lines that cross a line already have a name each.
func (t *Table) namedApart(a Axis, line int) bool {
	if a == Cols {
		return true
	}
	var names []string
	numbers := 0
	for _, l := range t.Lines[Cols][:min(sample, len(t.Lines[Cols]))] {
		if t.Class(a.Ref(line, l.At)) == Number {
			numbers++
			if name := t.Label(a.Ref(t.Head[Cols], l.At)); name != "" {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return 2*len(slices.Compact(names)) > numbers || !t.series(a, line, t.Lines[Cols]).counts
}

// guessLabels decides by the numbers alone, where the corner is a word that
// could as well be a name.
func (t *Table) guessLabels(a Axis, s series, corner, next string) bool {
	lines, across := t.Lines[a], t.Lines[a.Other()]
	second := t.series(a, lines[1].At, across)
	_, counted := vocab.Stem(next)
	oddOneOut := len(lines) > 2 && vocab.Siblings(next, t.Label(a.Ref(lines[2].At, t.Head[a])))
	switch {
	case s.rising && (oddOneOut || s.counts && counted):
		return true
	case oddOneOut && len(lines) == len(across)+1:
	case s.numbers < 2 || !s.rising && len(lines) != len(across)+1:
		return false
	case !s.rising:
		t.doubtFirst(a, corner, s)
		return false
	case s.counts && (s.numbers > 2 || len(lines) == 3) && (second.most > s.most || second.most < s.least):
	case s.least > 10*second.most && s.numbers > 2:
	default:
		if s.counts || len(lines) == len(across)+1 {
			t.doubtFirst(a, corner, s)
		}
		return false
	}
	t.doubt("The numbers in %s were read as names. %s", Line{At: lines[0].At, Label: corner}.Describe(a), t.ifCosts(t.Body()))
	return true
}

func (t *Table) doubtFirst(a Axis, corner string, s series) {
	if first := t.Lines[a][0].At; s.numbers > 2 {
		t.doubt("The numbers in %s were read as costs. If they are names, empty the cell %s.", Line{At: first, Label: corner}.Describe(a), a.Ref(first, t.Head[a]))
	}
}

// bareIsLabels decides for a line that has no label of its own.
func (t *Table) bareIsLabels(a Axis, s series) bool {
	lines, across := t.Lines[a], t.Lines[a.Other()]
	if s.words > s.numbers {
		return true
	}
	if t.Head[a.Other()] != None {
		return s.serial() && s.numbers > 1 // under a caption
	}
	if len(lines) == 2 && s.serial() && s.numbers > 2 {
		return true // a numbered list
	}
	if !s.serial() || s.numbers < 3 || t.series(a.Other(), across[0].At, lines).serial() {
		return false
	}
	if len(lines) != len(across)+1 {
		t.doubt("The numbers in %s count up but were read as costs. If they are names, put a word such as Name before them.", lines[0].Describe(a))
		return false
	}
	t.doubt("The numbers in %s count up and were read as names. %s", lines[0].Describe(a), t.ifCosts(t.Body()))
	return true
}

// ifCosts is the remedy for a guess that left some numbers out of the costs.
func (t *Table) ifCosts(area grid.Area) string {
	return "If they are costs, add the line " + SettlingLine("Costs", area.String()) + "."
}

// SettlingLine returns the two cells that a planner types to settle a doubt.
func SettlingLine(label, value string) string { return `"` + label + " | " + value + `"` }
