package pairlist

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// check reports what keeps a list from being read, or casts doubt on it.
func (l *list) check() (said []diagnostic.Diagnostic) {
	if l.nameless != nil && l.separator != nil {
		said = append(said, diagnostic.At(catalogue.NotTwoNames, l.table.Place(*l.nameless)))
	} else if l.nameless != nil {
		said = append(said, diagnostic.At(catalogue.NameMissing, l.table.Place(*l.nameless)))
	}
	if l.pairs < len(l.costs.Entries) {
		said = append(said, l.pairTwice())
	}
	if both := l.onward(); len(both) > 0 {
		said = append(said, diagnostic.At(catalogue.OnwardRoutes, l.table.Place(l.costs.Area.First), catalogue.List(both)))
	}
	return said
}

// pairTwice reports the first pair that comes again. If another column changes
// just there, the list holds the same pairs for several weeks, say.
func (l *list) pairTwice() diagnostic.Diagnostic {
	t, m := l.table, l.costs
	k := slices.IndexFunc(m.Entries, func(e candidate.Entry) bool { return m.FirstOf(e) != e.Cell })
	again := m.Entries[k]
	for col := max(0, t.Extent().First.Col-farthestKey); col <= t.Body().Last.Col && k > 1; col++ {
		label := func(e candidate.Entry) string { return t.Label(grid.Ref{Row: e.Cell.Row, Col: col}) }
		group := label(m.Entries[0])
		if col != l.cost.At && group != "" && label(again) != group && !slices.ContainsFunc(m.Entries[:k], func(e candidate.Entry) bool { return label(e) != group }) {
			heading := diagnostic.SheetLine(grid.Cols, col, t.Label(t.HeadingCell(col)))
			return diagnostic.At(catalogue.PairsByGroup, t.Place(again.Cell), heading, region.CostsLine(grid.Area{First: m.Area.First, Last: m.Entries[k-1].Cell}))
		}
	}
	name := func(a grid.Axis) string { return m.Lines[a][again.Pair[a]].Label }
	return diagnostic.At(catalogue.PairTwice, t.Place(again.Cell), name(grid.Rows), name(grid.Cols), m.FirstOf(again).Row+1)
}

// onward returns the places that both receive and send, which make a network.
func (l *list) onward() []string {
	origins := l.costs.Labels(grid.Rows)
	both := slices.DeleteFunc(slices.Clone(origins), func(name string) bool { return l.costs.Find(grid.Cols, name) < 0 })
	// Two sides that are each numbered from the same start only seem to share names.
	_, counted := vocab.Stem(origins[0])
	if counted && slices.Contains(both, origins[0]) || len(both) == len(origins) {
		return nil
	}
	return both
}
