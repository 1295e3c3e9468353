package region

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/vocab"
)

// findLabels settles whether the first row and column are numbers that serve
// as labels, and gives every line its label.
func (r *Region) findLabels() {
	var numbered [2]bool // whether the first line of that axis holds labels
	if r.cornerIsLabels() {
		numbered = [2]bool{true, true}
	} else {
		for _, a := range grid.Axes {
			numbered[a] = r.firstIsLabels(a)
		}
	}
	for _, a := range grid.Axes {
		if numbered[a] {
			r.Head[a.Other()], r.Lines[a] = r.Lines[a][0].At, r.Lines[a][1:]
		}
	}
	for _, a := range grid.Axes {
		for k := range r.Lines[a] {
			r.readLabel(a, &r.Lines[a][k])
		}
	}
	r.NamesAt = r.Head[grid.Rows]
	r.preferOuterNames()
}

// preferOuterNames labels the rows by the column headed Name, say, when another
// such as Email or Team stands between it and the numbers.
func (r *Region) preferOuterNames() {
	inner, ok := r.Corner()
	outer := grid.Ref{Row: inner.Row, Col: inner.Col - 1}
	if !ok || r.Outward(grid.Rows) > 0 {
		return
	}
	first := r.Lines[grid.Rows][0].At
	isField := func(heading grid.Ref) bool { return vocab.FieldOf(r.Label(heading)).MayHoldWords() }
	field := isField(inner)
	for field && (isField(outer) || vocab.FieldOf(r.Label(outer)).IsTelling() || r.Class(grid.Ref{Row: first, Col: outer.Col}) == Number) {
		outer.Col--
	}
	if r.Class(outer) != Word && !field {
		return
	}
	var inners, outers []string
	for _, l := range Sampled(r.Lines[grid.Rows]) {
		if ref := (grid.Ref{Row: l.At, Col: outer.Col}); r.Class(ref) == Word {
			inners, outers = append(inners, l.Label), append(outers, r.Label(ref))
		}
	}
	filled := len(outers) >= max(2, min(Sample, len(r.Lines[grid.Rows]))-2)
	better := field || !Distinct(inners) || r.Says(outer).Is(vocab.Side) && !r.Says(inner).Is(vocab.Side)
	if !filled || !Distinct(outers) || !better {
		return
	}
	for k, l := range r.Lines[grid.Rows] {
		if name := r.Label(grid.Ref{Row: l.At, Col: outer.Col}); name != "" {
			r.Lines[grid.Rows][k] = Line{At: l.At, Label: name, Says: r.Words.Read(name)}
		}
	}
	r.NamesAt = outer.Col
}

// takeLabels keeps the labels that are numbers or marks from starting tables of their own.
func (r *Region) takeLabels() {
	for _, a := range grid.Axes {
		for _, l := range r.Lines[a] {
			if ref := a.Ref(l.At, r.Head[a]); r.Head[a] != None && r.Class(ref) != Word {
				r.take(ref.Area())
			}
		}
	}
}

func (r *Region) readLabel(a grid.Axis, l *Line) {
	*l = r.LineAt(a, l.At)
	head := r.Head[a]
	if head == None {
		head = r.Lines[a.Other()][0].At
	}
	if l.Label != "" && !l.Says.Is(vocab.Filler) || l.Says.Has(^vocab.Filler) || r.Outward(a) > 0 {
		return
	}
	// A line with no name may have its heading at its other end, after the numbers.
	across := r.Lines[a.Other()]
	if end := a.Ref(l.At, across[len(across)-1].At+1); l.Label == "" && r.rawClass(end) == Word && r.Says(end).Is(vocab.Stock|vocab.Load) {
		l.Label, l.Says = r.Label(end), r.Says(end)
	}
	// "Supply" often stands a line further out than the names, or alone.
	for at := head - 1; at >= head-2; at-- {
		ref := a.Ref(l.At, at)
		if r.rawClass(ref) == Empty {
			continue
		}
		const margin = vocab.Amount | vocab.Load | vocab.Total | vocab.Attribute | vocab.Cost
		if says := r.Says(ref); r.rawClass(ref) == Word && says.Is(margin) && r.headsOneLine(a, *l, says) {
			l.Label, l.Says = r.Label(ref), says
		}
		return
	}
}

// headsOneLine tells the heading of a line from the title of the table, which
// stands over the first line.
func (r *Region) headsOneLine(a grid.Axis, l Line, says vocab.Phrase) bool {
	if l.At != r.Lines[a][0].At || len(r.Lines[a]) == 1 {
		return true
	}
	return len(r.Lines[a.Other()]) > 1 && says.Has(vocab.Stock|vocab.Load) && !says.Has(vocab.Measure)
}

// cornerIsLabels reports whether a table with no words for labels has numbers
// for them on both sides.
func (r *Region) cornerIsLabels() bool {
	rows, cols := r.Lines[grid.Rows], r.Lines[grid.Cols]
	if !r.Bare() || len(rows) < 2 || len(cols) < 2 {
		return false
	}
	corner := grid.Rows.Ref(rows[0].At, cols[0].At)
	top, left := r.series(grid.Rows, rows[0].At, cols[1:]), r.series(grid.Cols, cols[0].At, rows[1:])
	if r.Class(corner) == Number {
		v, _ := r.Value(corner)
		sure := v == 0 && top.Serial() && left.Serial() && top.Start == 1 && left.Start == 1 && top.Numbers >= FewestInPattern && left.Numbers >= FewestInPattern
		if sure {
			r.doubt(catalogue.CountsAsNames, corner.Row+1, grid.ColumnName(corner.Col), CostsLine(r.Body()))
		}
		return sure
	}
	// The first row and column are either names or amounts. Names count up or are the same on
	// both sides, whereas amounts may repeat, may have fractions and often have equal sums.
	switch {
	case r.EdgesInOtherUnit():
		return false
	case top.Counts && left.Counts || top.Timed || left.Timed:
		return true
	case left.Words > 0 && r.Says(grid.Rows.Ref(rows[0].At, cols[len(cols)-1].At)).Has(vocab.Amount):
		return true
	case r.Class(corner) == Mark || top.Repeats || left.Repeats || !top.Whole || !left.Whole || top.Blanks > 1 || left.Blanks > 1:
		return false
	case r.Class(corner) == Word && (!Near(top.Sum, left.Sum) || top.Least == left.Least && top.Most == left.Most):
		return true
	case Near(top.Sum, left.Sum) && (top.Least != left.Least || top.Most != left.Most) || r.BlankDiagonal():
		return false
	}
	if !top.Rising || !left.Rising || !top.Counts && !left.Counts {
		r.doubt(catalogue.EdgesAsNames, corner.Row+1, grid.ColumnName(corner.Col))
	}
	return true
}

// EdgesInOtherUnit reports whether the first row and column are typed in one
// unit and the cells between them in another, as 30 t and 5 $/t are.
func (r *Region) EdgesInOtherUnit() bool {
	rows, cols := r.Lines[grid.Rows], r.Lines[grid.Cols]
	if len(rows) < 2 || len(cols) < 2 {
		return false
	}
	unit := func(i, j int) string {
		n, _ := numeral.Parse(r.Text(r.At(grid.Ref{Row: rows[i].At, Col: cols[j].At})))
		return n.Unit
	}
	edge := unit(0, 1)
	return edge != "" && edge != numeral.Clock && edge != numeral.Percent && edge == unit(1, 0) && edge != unit(1, 1)
}

// BlankDiagonal reports whether every cell on the diagonal is empty.
func (r *Region) BlankDiagonal() bool {
	rows, cols := r.Lines[grid.Rows], r.Lines[grid.Cols]
	for k := range min(len(rows), len(cols)) {
		if r.Class(grid.Rows.Ref(rows[k].At, cols[k].At)) != Empty {
			return false
		}
	}
	return true
}

// firstIsLabels reports whether the first line of an axis holds numbers that
// label the lines it crosses.
func (r *Region) firstIsLabels(a grid.Axis) bool {
	lines, across := r.Lines[a], r.Lines[a.Other()]
	if len(lines) < 2 {
		return false
	}
	first := lines[0].At
	if head := r.Head[a.Other()]; head > first || head != None && r.haveOwnNames(a, first) {
		return false
	}
	s := r.series(a, first, across)
	if s.Numbers == 0 || s.Repeats || !s.Whole && !s.Timed {
		return false
	}
	if r.Head[a] == None {
		return r.bareIsLabels(a, s)
	}
	corner, next := r.Label(a.Ref(first, r.Head[a])), r.Label(a.Ref(lines[1].At, r.Head[a]))
	says := r.Words.Read(corner)
	switch {
	case corner == "":
		return s.Blanks <= 2
	case s.Serial() && s.Numbers > 1 && r.headsMargin(a, first):
		return true
	case says.Is(vocab.Stock|vocab.Load) || vocab.Siblings(corner, next):
		return false
	case says.Is(vocab.Side|vocab.ID|vocab.Plan|vocab.Filler) || strings.ContainsAny(corner, `\/`) && says.Has(vocab.Side):
		return true
	case says.Has(vocab.Measure):
		return a == grid.Rows && !r.Words.Read(next).Has(vocab.Measure) && (says.Unknown == 0 || s.Rising) || s.Serial() && s.Numbers >= FewestInPattern
	case s.Timed && !r.series(a, lines[1].At, across).Timed:
		return true
	}
	return r.guessLabels(a, s, corner, next)
}

// headsMargin reports whether a line has a heading such as Total or Supply among its cells.
func (r *Region) headsMargin(a grid.Axis, line int) bool {
	across := r.Lines[a.Other()]
	return slices.ContainsFunc(across[max(0, len(across)-Edge):], func(l Line) bool {
		return r.Says(a.Ref(line, l.At)).Is(vocab.Total | vocab.Stock)
	})
}

// haveOwnNames reports whether the lines that cross a line already have a name each.
func (r *Region) haveOwnNames(a grid.Axis, line int) bool {
	if a == grid.Cols {
		return true
	}
	var names []string
	numbers := 0
	for _, l := range Sampled(r.Lines[grid.Cols]) {
		if r.Class(a.Ref(line, l.At)) == Number {
			numbers++
			if name := r.Label(a.Ref(r.Head[grid.Cols], l.At)); name != "" {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return 2*len(slices.Compact(names)) > numbers || !r.series(a, line, r.Lines[grid.Cols]).Counts
}

// guessLabels decides by the numbers alone, where the corner is a word that
// could as well be a name.
func (r *Region) guessLabels(a grid.Axis, s Series, corner, next string) bool {
	const idFactor = 10 // numbers this many times those of the next line are years or codes
	lines, across := r.Lines[a], r.Lines[a.Other()]
	second := r.series(a, lines[1].At, across)
	_, counted := vocab.Stem(next)
	// The corner is the odd one out if the labels after it are a series, such as Van 1 and Van 2.
	oddOneOut := len(lines) > 2 && vocab.Siblings(next, r.Label(a.Ref(lines[2].At, r.Head[a])))
	// The first case is sure. Those without a body take the line for labels, with a doubt.
	switch {
	case s.Rising && (oddOneOut || s.Counts && counted):
		return true
	case oddOneOut && len(lines) == len(across)+1:
	case s.Numbers < 2 || !s.Rising && len(lines) != len(across)+1:
		return false
	case !s.Rising:
		r.doubtFirst(a, corner, s)
		return false
	case s.Counts && (s.Numbers >= FewestInPattern || len(lines) == 3) && (second.Most > s.Most || second.Most < s.Least):
	case s.Least > idFactor*second.Most && s.Numbers >= FewestInPattern:
	default:
		if s.Counts || len(lines) == len(across)+1 {
			r.doubtFirst(a, corner, s)
		}
		return false
	}
	r.doubt(catalogue.NumbersAsNames, diagnostic.SheetLine(a, lines[0].At, corner), CostsLine(r.Body()))
	return true
}

// doubtFirst warns that a first line which was read as costs may be names.
func (r *Region) doubtFirst(a grid.Axis, corner string, s Series) {
	if first := r.Lines[a][0].At; s.Numbers >= FewestInPattern {
		r.doubt(catalogue.NamesAsCosts, diagnostic.SheetLine(a, first, corner), a.Ref(first, r.Head[a]))
	}
}

// bareIsLabels is firstIsLabels for a line that has no label of its own.
func (r *Region) bareIsLabels(a grid.Axis, s Series) bool {
	lines, across := r.Lines[a], r.Lines[a.Other()]
	if s.Words > s.Numbers {
		return true
	}
	if r.Head[a.Other()] != None {
		return s.Serial() && s.Numbers > 1 // under a caption
	}
	if len(lines) == 2 && s.Serial() && s.Numbers >= FewestInPattern {
		return true // a numbered list
	}
	if !s.Serial() || s.Numbers < FewestInPattern || r.series(a.Other(), across[0].At, lines).Serial() {
		return false
	}
	if len(lines) != len(across)+1 {
		r.doubt(catalogue.CountsAsCosts, lines[0].Describe(a))
		return false
	}
	r.doubt(catalogue.NumbersAsNames, lines[0].Describe(a), CostsLine(r.Body()))
	return true
}
