package table

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// assignRoles says what each line is for. The surest evidence goes first, and
// each rule looks only at the lines still taken for data.
func (t *Table) assignRoles() {
	t.bySizeLine()
	t.byBanner()
	for _, rule := range []func(Axis){t.byContent, t.byTableau, t.byLabel, t.bySigns, t.byPlace} {
		for _, a := range Axes {
			rule(a)
		}
	}
	t.byCorner()
	t.checkRagged()
	t.checkNumbersInNames()
	for _, a := range Axes {
		t.checkOddLines(a)
	}
}

// edge is how many lines at each end of a large table can be other than data.
const edge = 12

// outer yields the lines that are still data and near enough to an end of the
// table, or in a table small enough, to be worth a close look.
func (t *Table) outer(a Axis) func(yield func(int, *Line) bool) {
	return func(yield func(int, *Line) bool) {
		lines := t.Lines[a]
		for k := range lines {
			l := &lines[k]
			if l.Role == Data && (k < edge || k >= len(lines)-edge || l.Says.Has(vocab.Total)) && !yield(k, l) {
				return
			}
		}
	}
}

// first returns the first cell with content on a line, among the data.
func (t *Table) first(a Axis, l Line) (grid.Ref, bool) {
	for _, across := range t.Lines[a.Other()] {
		if ref := a.Ref(l.At, across.At); across.Role == Data && t.Class(ref) != Empty {
			return ref, true
		}
	}
	return grid.Ref{}, false
}

var aggregate = regexp.MustCompile(`(?i)^\+?(?:(?:SUM|MIN|MAX|AVERAGE|COUNTA?|SUMPRODUCT|SMALL|LARGE)\(|SUBTOTAL\(\d+,)([$A-Z0-9]+:[$A-Z0-9]+)`)

// byContent finds the lines of signs, and those whose formulas sum up the table.
func (t *Table) byContent(a Axis) {
	for k, l := range t.outer(a) {
		ref, ok := t.first(a, *l)
		if !ok {
			continue
		}
		if t.Class(ref) == Sign {
			l.Role = Signs
		} else if t.At(ref).HasFormula && (t.sumsUp(a, ref) || t.drawsOnAll(a, ref, t.Lines[a][:k])) {
			l.Role = Total
		}
	}
}

func (t *Table) sumsUp(a Axis, ref grid.Ref) bool {
	m := aggregate.FindStringSubmatch(t.Formula(ref))
	if m == nil {
		return false
	}
	area, ok := grid.ParseArea(m[1])
	b := a.Other()
	return ok && b.Of(area.First) == b.Of(ref) && b.Of(area.Last) == b.Of(ref) && (t.Body().Contains(area.First) || t.Body().Contains(area.Last))
}

var cellInFormula = regexp.MustCompile(`[A-Z]+\d+`)

// drawsOnAll reports whether a formula names its cell on each of some lines, as =B2+B3+B4 does.
func (t *Table) drawsOnAll(a Axis, ref grid.Ref, lines []Line) bool {
	named := cellInFormula.FindAllString(strings.ReplaceAll(t.Formula(ref), "$", ""), -1)
	return len(lines) > 2 && !slices.ContainsFunc(lines, func(l Line) bool {
		return !slices.Contains(named, a.Ref(l.At, a.Other().Of(ref)).String())
	})
}

// byLabel gives a role to the lines whose labels leave no doubt.
func (t *Table) byLabel(a Axis) {
	for k, l := range t.outer(a) {
		switch says := l.Says; {
		case says.Meaning == 0 || t.inSeries(a, k) || t.isDepartment(a, k):
		case says.Has(vocab.Load) || saysWorkload(*l) && !t.derived(a, k):
			l.Role = AtMost
			if says.Has(vocab.AtLeast|vocab.Min) && !says.Has(vocab.AtMost) {
				l.Role = AtLeast
			}
		case says.Has(vocab.Total) && says.Has(vocab.Stock) && t.holdsOneNumber(a, *l):
			l.Role = Total
		case says.Is(vocab.Stock) && !says.Has(vocab.Measure|vocab.Plan|vocab.Attribute):
			l.Role = Unsure // until byPlace has seen where it stands
		case says.Is(vocab.Total | vocab.Objective):
			l.Role = t.roleOfTotal(a, k)
		case says.Has(vocab.Total|vocab.Min|vocab.Max) && t.derived(a, k):
			l.Role = Total
		case says.Is(vocab.ID) && !says.Has(vocab.Amount|vocab.Measure) && k < 2:
			l.Role = t.roleOfID(a, k)
		case says.Is(vocab.Remark):
			l.Role = Aside
		}
	}
}

// holdsOneNumber reports whether a line is a lone figure in a table that is wider.
func (t *Table) holdsOneNumber(a Axis, l Line) bool {
	s := t.series(a, l.At, t.Lines[a.Other()])
	return s.numbers == 1 && s.blanks > 1
}

// saysWorkload reports whether a label is like "Max jobs", but not "Max (driver)".
func saysWorkload(l Line) bool {
	return l.Says.Is(vocab.Min|vocab.Max) && l.Says.Has(vocab.Party|vocab.Filler) &&
		!l.Says.Has(vocab.Amount|vocab.Measure) && !strings.Contains(l.Label, "(")
}

// inSeries reports whether a line's label is one of a series, as "Demand 2" is.
func (t *Table) inSeries(a Axis, k int) bool {
	lines := t.Lines[a]
	return k > 0 && vocab.Siblings(lines[k].Label, lines[k-1].Label) || k+1 < len(lines) && vocab.Siblings(lines[k].Label, lines[k+1].Label)
}

// isDepartment reports whether a line called Sales or Stock, say, has numbers
// like those of the lines beside it.
func (t *Table) isDepartment(a Axis, k int) bool {
	l := t.Lines[a][k]
	if !l.Says.Has(vocab.Department) || l.Says.Words > 1 || t.derived(a, k) {
		return false
	}
	across := t.With(a.Other(), Data)
	rest := slices.DeleteFunc(slices.Clone(t.With(a, Data)), func(m Line) bool { return m.At == l.At })
	s, others := t.series(a, l.At, across), t.block(a, rest, across)
	return s.numbers > 0 && s.least <= others.most && s.most >= others.least && (k == 0 || t.Lines[a][k-1].Role != Unsure)
}

// roleOfTotal tells a true total from amounts that are headed "Total", and
// from a job that is called "Check".
func (t *Table) roleOfTotal(a Axis, k int) Role {
	lines := t.Lines[a]
	across := t.With(a.Other(), Data)
	s := t.series(a, lines[k].At, across)
	ref, _ := t.first(a, lines[k])
	isData := func(l Line) bool { return l.Role == Data && !l.Says.Is(vocab.Total|vocab.Objective|vocab.Stock) }
	switch {
	case s.numbers == 0 || s.blanks > 1 && s.blanks >= s.numbers || t.At(ref).HasFormula || t.derived(a, k),
		k > 0 && lines[k-1].Role != Data,
		k+1 < len(lines) && (lines[k+1].Role == Signs || lines[k+1].Says.Is(vocab.Stock)):
		return Total
	case !slices.ContainsFunc(lines[k+1:], isData):
		return Unsure
	}
	t.doubt("The numbers in %s do not add up the others, and were read as costs. If they are not, move them out of the table.", lines[k].Describe(a))
	return Data
}

// roleOfID tells staff numbers from a job that is called "Phone" or "Code".
func (t *Table) roleOfID(a Axis, k int) Role {
	lines, across := t.Lines[a], t.With(a.Other(), Data)
	s, others := t.series(a, lines[k].At, across), t.block(a, lines[k+1:], across)
	if s.numbers == 0 || others.numbers == 0 || s.whole && !s.repeats && (s.counts || s.least > others.most) {
		return Ignored
	}
	t.doubt("The numbers in %s were read as costs. If they only identify the %ss, move them out of the table.", lines[k].Describe(a), a.Other())
	return Data
}

// derived reports whether a line holds the sum, the mean, the least or the
// greatest of the data before it.
func (t *Table) derived(a Axis, k int) bool {
	start := k // of the group that a subtotal would add up
	for start > 0 && t.Lines[a][start-1].Role == Data {
		start--
	}
	return start < k && t.derivedFrom(a, k, t.Lines[a][start:k]) ||
		start > 0 && t.derivedFrom(a, k, slices.DeleteFunc(slices.Clone(t.Lines[a][:k]), func(l Line) bool { return l.Role != Data }))
}

func (t *Table) derivedFrom(a Axis, k int, before []Line) bool {
	if len(before) == 0 {
		return false
	}
	says := t.Lines[a][k].Says
	var misses [4]int
	seen := 0
	for _, across := range t.Lines[a.Other()][:min(sample, len(t.Lines[a.Other()]))] {
		v, ok := t.Value(a.Ref(t.Lines[a][k].At, across.At))
		if !ok || across.Role != Data || across.Says.Is(vocab.Total|vocab.Amount) {
			continue
		}
		seen++
		s := t.series(a.Other(), across.At, before)
		for i, want := range [4]float64{s.sum, s.sum / float64(max(1, s.numbers)), s.least, s.most} {
			if rounded := i == 1 && says.Has(vocab.Total) && v != math.Trunc(v) && math.Abs(v-want) <= 0.05; !rounded && !near(v, want) {
				misses[i]++
			}
		}
	}
	return seen > 0 && (misses[0] == 0 || misses[1] == 0 && says.Has(vocab.Total) ||
		seen > 2 && (misses[2] == 0 && says.Has(vocab.Min) || misses[3] == 0 && says.Has(vocab.Max)))
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*math.Max(math.Abs(a), math.Abs(b)) }

// bySigns reads "total, sign, amount" and its mirror image.
func (t *Table) bySigns(a Axis) {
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
			(!filled || t.At(ref).HasFormula || l.Label == "" || l.Says.Has(vocab.Total|vocab.Plan|vocab.Amount) || t.derived(a, total)) {
			l.Role = Total
		}
	}
}

// byPlace judges the lines at each end of the data, working inwards.
func (t *Table) byPlace(a Axis) {
	lines := t.Lines[a]
	lo, hi := 0, len(lines)-1
	for hi >= 0 && t.judgeEnd(a, hi, true) {
		hi--
	}
	for lo < hi && t.judgeEnd(a, lo, false) {
		lo++
	}
	for k := lo; k <= hi; k++ {
		l := &lines[k]
		if l.Role == Unsure {
			l.Role = Data // a department called Supply, unless byCorner finds otherwise
		}
	}
}

// judgeEnd gives a role to a line with no data beyond it, and reports whether
// it is other than data.
func (t *Table) judgeEnd(a Axis, k int, last bool) bool {
	l := &t.Lines[a][k]
	says := l.Says
	switch {
	case l.Role == Unsure && says.Has(vocab.Stock):
		l.Role = Amount
	case l.Role != Data || t.inSeries(a, k) || len(t.Lines[a]) < 2 || t.isDepartment(a, k):
	case says.Is(vocab.Plan) && t.derived(a, k):
		l.Role = Total
	case says.Is(vocab.Measure|vocab.Attribute) && t.mostlyNames(a):
		l.Role = Aside
	case says.Is(vocab.Quantity) && t.mostlyNames(a):
		l.Role = Unsure
	case l.Label == "" && t.Head[a] != None:
		l.Role = t.roleOfUnlabelled(a, k, last)
	}
	return l.Role != Data
}

// mostlyNames reports whether at least two labels on an axis are plain names.
func (t *Table) mostlyNames(a Axis) bool {
	names := 0
	for _, l := range t.Lines[a][:min(sample, len(t.Lines[a]))] {
		if !l.Says.Is(vocab.Measure | vocab.Attribute | vocab.Amount | vocab.Total | vocab.Plan | vocab.ID) {
			names++
		}
	}
	return names >= 2
}

func (t *Table) roleOfUnlabelled(a Axis, k int, last bool) Role {
	l := t.Lines[a][k]
	across := t.With(a.Other(), Data)
	s := t.series(a, l.At, across)
	switch {
	case last && k > 1 && t.derived(a, k):
		return Total
	case s.numbers == 0 || !last && s.serial() && s.numbers > 1:
		return Ignored
	case 2*(s.numbers+s.words) <= len(across):
		return Aside
	}
	return Unsure
}
