package table

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// byPlace judges the lines at each end of the data, working inwards.
func (t *Table) byPlace(a grid.Axis) {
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

// settleUnlabelled counts as data a line without a label that turned out not to
// be amounts, if it touches the data and has numbers like theirs.
func (t *Table) settleUnlabelled() {
	for _, a := range grid.Axes {
		for k, l := range t.Lines[a] {
			if l.Role != Unsure || l.Label != "" || t.HasOn(a.Other(), Amount) {
				continue
			}
			data, across := t.With(a, Data), t.With(a.Other(), Data)
			if len(data) == 0 || len(across) == 0 || l.At != data[0].At-1 && l.At != data[len(data)-1].At+1 {
				continue
			}
			ref, _ := t.first(a, l)
			if t.series(a, l.At, across).Overlaps(t.block(a, data, across)) && !t.At(ref).HasFormula {
				t.doubt(catalogue.LineAsCosts, l.Describe(a), region.CostsLine(t.areaOf(a, data)))
				t.Lines[a][k].Role = Data
			}
		}
	}
}

// judgeEnd gives a role to a line with no data beyond it, and reports whether
// it is other than data.
func (t *Table) judgeEnd(a grid.Axis, k int, last bool) bool {
	l := &t.Lines[a][k]
	says := l.Says
	switch {
	case l.Role == Unsure && says.Has(vocab.Stock):
		l.Role = Amount
	case l.Role != Data || t.inSeries(a, k) || len(t.Lines[a]) < 2 || t.isDepartment(a, k) || t.hasField(a, *l):
	case says.Is(vocab.Plan) && t.summarises(a, k):
		l.Role = Total
	case says.Is(vocab.Measure|vocab.Attribute) && t.hasPlainNames(a), t.mayBeField(a, k):
		l.Role = Aside
	case says.Is(vocab.Quantity) && t.hasPlainNames(a):
		l.Role = Unsure
	case l.Label == "" && t.Head[a] != region.None:
		l.Role = t.roleOfUnlabelled(a, k, last)
	}
	return l.Role != Data
}

// hasPlainNames reports whether at least two labels on an axis are plain names.
func (t *Table) hasPlainNames(a grid.Axis) bool {
	names := 0
	for _, l := range region.Sampled(t.Lines[a]) {
		if !l.Says.Is(vocab.Measure | vocab.Attribute | vocab.Amount | vocab.Total | vocab.Plan | vocab.ID) {
			names++
		}
	}
	return names >= 2
}

func (t *Table) roleOfUnlabelled(a grid.Axis, k int, last bool) Role {
	l := t.Lines[a][k]
	across := t.With(a.Other(), Data)
	s := t.series(a, l.At, across)
	switch {
	case last && k > 1 && t.summarises(a, k):
		return Total
	case s.Numbers == 0 || !last && s.Serial() && s.Numbers > 1:
		return Ignored
	case 2*(s.Numbers+s.Words) <= len(across):
		return Aside
	}
	return Unsure
}
