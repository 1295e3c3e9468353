package table

import (
	"iter"
	"math"
	"regexp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// assignRoles says what each line is for. The surest evidence goes first, and
// each rule looks only at the lines still taken for data.
func (t *Table) assignRoles() {
	t.bySizeLine()
	t.byWideHeading()
	t.byCodes()
	for _, rule := range []func(grid.Axis){t.bySignCells, t.byFormulas, t.byTableau, t.byField, t.byLabel, t.bySigns, t.byPlace} {
		for _, a := range grid.Axes {
			rule(a)
		}
	}
	t.byCorner()
	t.settleUnlabelled()
	t.checkRagged()
	t.checkNumbersInNames()
	for _, a := range grid.Axes {
		t.doubtOddLines(a)
	}
}

// outer yields the lines that are still data and near enough to an end of the
// table, or in a table small enough, to be worth a close look.
func (t *Table) outer(a grid.Axis) iter.Seq2[int, *Line] {
	return func(yield func(int, *Line) bool) {
		lines := t.Lines[a]
		for k := range lines {
			l := &lines[k]
			if l.Role == Data && (k < region.Edge || k >= len(lines)-region.Edge || l.Says.Has(vocab.Total)) && !yield(k, l) {
				return
			}
		}
	}
}

// first returns the first cell with content on a line, among the data.
func (t *Table) first(a grid.Axis, l Line) (grid.Ref, bool) {
	for _, across := range t.Lines[a.Other()] {
		if ref := a.Ref(l.At, across.At); across.Role == Data && t.Class(ref) != region.Empty {
			return ref, true
		}
	}
	return grid.Ref{}, false
}

// bySignCells finds the lines of signs.
func (t *Table) bySignCells(a grid.Axis) {
	for _, l := range t.outer(a) {
		if ref, ok := t.first(a, *l); ok && t.Class(ref) == region.Sign {
			l.Role = Signs
		}
	}
}

// byCodes sets aside a first column of codes that could pass for numbers with a
// unit, such as the class 5H, before columns of true numbers.
func (t *Table) byCodes() {
	rows, cols := t.Lines[grid.Rows], t.Lines[grid.Cols]
	if len(rows) < 3 || len(cols) < 3 || cols[0].Label == "" || cols[0].Says.Has(vocab.Amount|vocab.Load|vocab.Measure) {
		return
	}
	if !slices.ContainsFunc(rows[:min(region.Sample, len(rows)-1)], func(l Line) bool {
		ref := grid.Ref{Row: l.At, Col: cols[0].At}
		return !code.MatchString(t.Text(t.At(ref))) || t.Class(ref.Step(0, 1)) == region.Number && t.At(ref.Step(0, 1)).Kind == grid.Text
	}) {
		cols[0].Role, cols[0].Says.Meaning = Ignored, cols[0].Says.Meaning|vocab.ID
	}
}

var code = regexp.MustCompile(`^\d{1,2}\pL$`)

// byLabel gives a role to the lines whose labels leave no doubt.
func (t *Table) byLabel(a grid.Axis) {
	for k, l := range t.outer(a) {
		if l.Says.Meaning == 0 || t.inSeries(a, k) || t.isDepartment(a, k) {
			continue
		}
		limit, isLimit := t.roleOfLimit(a, k)
		switch says := l.Says; {
		case isLimit:
			l.Role = limit
		case says.Has(vocab.Total) && says.Has(vocab.Stock) && t.holdsOneNumber(a, *l):
			l.Role = Total
		case saysStock(*l):
			l.Role = Unsure // until byPlace has seen where it stands
		case says.Is(vocab.Total | vocab.Objective):
			l.Role = t.roleOfTotal(a, k)
		case says.Has(vocab.Total|vocab.Min|vocab.Max) && t.summarises(a, k):
			l.Role = Total
		case says.Is(vocab.ID) && !says.Has(vocab.Amount|vocab.Measure) && k < 2:
			l.Role = t.roleOfID(a, k)
		case says.Is(vocab.Remark):
			l.Role = Aside
		}
	}
}

// holdsOneNumber reports whether a line is a lone figure in a table that is wider.
func (t *Table) holdsOneNumber(a grid.Axis, l Line) bool {
	s := t.series(a, l.At, t.Lines[a.Other()])
	return s.Numbers == 1 && s.Blanks > 1
}

// inSeries reports whether a line's label is one of a series, as "Demand 2" is.
func (t *Table) inSeries(a grid.Axis, k int) bool {
	lines := t.Lines[a]
	return k > 0 && vocab.Siblings(lines[k].Label, lines[k-1].Label) || k+1 < len(lines) && vocab.Siblings(lines[k].Label, lines[k+1].Label)
}

// isDepartment reports whether a line called Sales or Stock, say, has numbers
// like those of the lines beside it.
func (t *Table) isDepartment(a grid.Axis, k int) bool {
	l := t.Lines[a][k]
	if !l.Says.Has(vocab.Department) || l.Says.Words > 1 || t.summarises(a, k) {
		return false
	}
	across := t.With(a.Other(), Data)
	s := t.series(a, l.At, across)
	return s.Numbers > 0 && s.Overlaps(t.block(a, t.dataWithout(a, l), across)) && (k == 0 || t.Lines[a][k-1].Role != Unsure)
}

// roleOfTotal tells a true total from amounts that are headed "Total", and
// from a job that is called "Check".
func (t *Table) roleOfTotal(a grid.Axis, k int) Role {
	lines := t.Lines[a]
	across := t.With(a.Other(), Data)
	s := t.series(a, lines[k].At, across)
	ref, _ := t.first(a, lines[k])
	isData := func(l Line) bool { return l.Role == Data && !l.Says.Is(vocab.Total|vocab.Objective|vocab.Stock) }
	switch {
	case s.Numbers == 0 || s.Blanks > 1 && s.Blanks >= s.Numbers || t.At(ref).HasFormula || t.summarises(a, k),
		k > 0 && lines[k-1].Role != Data,
		k+1 < len(lines) && (lines[k+1].Role == Signs || lines[k+1].Says.Is(vocab.Stock)):
		return Total
	case !slices.ContainsFunc(lines[k+1:], isData):
		return Unsure
	}
	t.doubt(catalogue.TotalAsCosts, lines[k].Describe(a))
	return Data
}

// roleOfID tells staff numbers from a job that is called "Phone" or "Code".
func (t *Table) roleOfID(a grid.Axis, k int) Role {
	lines, across := t.Lines[a], t.With(a.Other(), Data)
	s, others := t.series(a, lines[k].At, across), t.block(a, lines[k+1:], across)
	if s.Numbers == 0 || others.Numbers == 0 || s.Whole && !s.Repeats && (s.Counts || s.Least > others.Most) {
		return Ignored
	}
	t.doubt(catalogue.IDsAsCosts, lines[k].Describe(a))
	return Data
}

// summarises reports whether a line holds the sum, the mean, the least or the
// greatest of the data before it.
func (t *Table) summarises(a grid.Axis, k int) bool {
	start := k // of the group that a subtotal would add up
	for start > 0 && t.Lines[a][start-1].Role == Data {
		start--
	}
	return start < k && t.summarisesLines(a, k, t.Lines[a][start:k]) ||
		start > 0 && t.summarisesLines(a, k, slices.DeleteFunc(slices.Clone(t.Lines[a][:k]), func(l Line) bool { return l.Role != Data }))
}

func (t *Table) summarisesLines(a grid.Axis, k int, before []Line) bool {
	if len(before) == 0 {
		return false
	}
	const rounding = 0.05 // of a mean that was typed with one decimal
	says, seen := t.Lines[a][k].Says, 0
	isSum, isMean, isLeast, isGreatest := true, says.Has(vocab.Total), says.Has(vocab.Min), says.Has(vocab.Max)
	for _, across := range region.Sampled(t.Lines[a.Other()]) {
		v, ok := t.Value(a.Ref(t.Lines[a][k].At, across.At))
		if !ok || across.Role != Data || across.Says.Is(vocab.Total|vocab.Amount) {
			continue
		}
		seen++
		s := t.series(a.Other(), across.At, before)
		mean := s.Sum / float64(max(1, s.Numbers))
		isSum = isSum && region.Near(v, s.Sum)
		isMean = isMean && (region.Near(v, mean) || v != math.Trunc(v) && math.Abs(v-mean) <= rounding)
		isLeast, isGreatest = isLeast && region.Near(v, s.Least), isGreatest && region.Near(v, s.Most)
	}
	return seen > 0 && (isSum || isMean) || seen >= region.FewestInPattern && (isLeast || isGreatest)
}

// bySigns reads "total, sign, amount" and its mirror image.
func (t *Table) bySigns(a grid.Axis) {
	lines := t.Lines[a]
	for k := 1; k+1 < len(lines); k++ {
		if lines[k].Role != Signs {
			continue
		}
		total, amount := k-1, k+1
		if lines[amount].Role == Total && lines[total].Role != Total {
			total, amount = amount, total
		}
		lines[amount].Role = Amount
		l := &lines[total]
		if ref, filled := t.first(a, *l); !t.inSeries(a, total) && l.Role != Amount &&
			(!filled || t.At(ref).HasFormula || l.Label == "" || l.Says.Has(vocab.Total|vocab.Plan|vocab.Amount) || t.summarises(a, total)) {
			l.Role = Total
		}
	}
}
