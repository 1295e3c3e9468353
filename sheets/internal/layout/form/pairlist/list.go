package pairlist

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// list is a table read as pairs.
type list struct {
	table     *table.Table
	keys      [2]int     // the columns that name each pair's row and column
	separator *separator // between the two names, if they share a cell
	cost      table.Line
	rivals    []table.Line // other columns that could be the costs

	costs    *candidate.Matrix
	pairs    int       // how many different ones
	nameless *grid.Ref // the first name that a cost lacks
}

// farthestKey is how far from the numbers a column of names may stand.
const farthestKey = 5

// listOf reads the rows of a table that lie in an area as a list, or returns nil.
// The costs are in column costCol, or if that is region.None wherever the headings say.
func listOf(t *table.Table, within grid.Area, costCol int) *list {
	if len(t.Lines[grid.Rows]) < 2 {
		return nil
	}
	l := &list{table: t}
	if !l.findNames(costCol) || !l.chooseCosts(costCol) || !l.readEntries(within) {
		return nil
	}
	return l
}

// findKeys finds the two columns that may name the pairs: the labels and the
// filled columns beyond them, or the first columns of numbers.
func (l *list) findKeys(costCol int) bool {
	t := l.table
	var found []int
	for n := 0; n < farthestKey && t.Head[grid.Rows] != region.None; n++ {
		ref := grid.Ref{Row: t.Lines[grid.Rows][0].At, Col: t.Head[grid.Rows] + n*t.Outward(grid.Rows)}
		if t.Class(ref) == region.Empty {
			break
		}
		says := t.Heading(ref.Col)
		named := t.Class(ref) != region.Number && t.At(ref).Kind != grid.Date && !says.Is(vocab.Remark)
		if named || n == 0 || says.Has(vocab.Side) && !says.Has(vocab.Amount) {
			found = slices.Insert(found, 0, ref.Col)
		}
	}
	cols := t.Lines[grid.Cols]
	for _, c := range cols[:min(2, len(cols)-1)] {
		if c.At != costCol && !c.Says.Has(vocab.Amount|vocab.Measure) && (len(found) < 2 || c.Says.Is(vocab.To)) {
			found = append(found, c.At)
		}
	}
	isField := func(col int) bool { return vocab.FieldOf(t.Label(t.HeadingCell(col))).MayHoldWords() }
	if names := slices.DeleteFunc(slices.Clone(found), isField); len(names) > 1 {
		found = names
	}
	if len(found) < 2 {
		return false
	}
	headed := func(m vocab.Meaning) []int {
		return slices.DeleteFunc(slices.Clone(found), func(col int) bool { return !t.Heading(col).Has(m) })
	}
	if from, to := headed(vocab.From), headed(vocab.To); len(from) > 0 && len(to) > 0 && from[0] != to[0] {
		found = []int{from[0], to[0]}
	} else if sides := headed(vocab.Side); len(sides) == 2 {
		found = sides
	}
	// A column that merely numbers the routes, or groups the names, comes first.
	for len(found) > 2 && (!repeats(t, found[:1]) || repeats(t, found[:2]) && !repeats(t, found[1:3])) {
		found = found[1:]
	}
	l.keys = [2]int{found[0], found[1]}
	return true
}

// repeats reports whether two rows have the same names in some columns.
func repeats(t *table.Table, cols []int) bool {
	seen := map[[2]string]bool{}
	return slices.ContainsFunc(t.Lines[grid.Rows], func(l table.Line) bool {
		var names [2]string
		for k, col := range cols {
			names[k] = t.Label(grid.Ref{Row: l.At, Col: col})
		}
		twice := seen[names]
		seen[names] = true
		return twice
	})
}

// chooseCosts picks the column of costs.
func (l *list) chooseCosts(costCol int) bool {
	t := l.table
	var measures, others, rules []table.Line
	for _, c := range t.Lines[grid.Cols] {
		switch {
		case slices.Contains(l.keys[:], c.At) || c.Role == table.Signs || c.Role == table.Ignored && c.At != costCol:
		case c.At == costCol:
			l.cost = c
		case c.Role == table.Aside && vocab.FieldOf(c.Label).Sure:
			rules = append(rules, c)
		case c.Says.Has(vocab.Measure):
			measures = append(measures, c)
		case !c.Says.Has(vocab.Amount|vocab.Load|vocab.Plan|vocab.Total|vocab.Extreme|vocab.ID) && c.Role != table.Total:
			others = append(others, c)
		}
	}
	if costCol != region.None {
		l.rivals = measures
		return l.cost.At == costCol && !slices.Contains(l.keys[:], costCol)
	}
	if len(measures)+len(others) == 0 { // a yes-or-no rule needs costs beside it
		measures = slices.DeleteFunc(rules, func(c table.Line) bool { return !c.Says.Has(vocab.Measure) })
	}
	// Money before time and distance; a unit cost before a line's total.
	for _, lesser := range []func(table.Line) bool{
		func(c table.Line) bool { return c.Says.Has(vocab.Total) || c.Role == table.Total },
		func(c table.Line) bool { return !c.Says.Has(vocab.Cost | vocab.Profit) },
	} {
		if better := slices.DeleteFunc(slices.Clone(measures), lesser); len(better) > 0 {
			measures = better
		}
	}
	switch routes := t.Heading(l.keys[grid.Rows]).Has(vocab.From) && t.Heading(l.keys[grid.Cols]).Is(vocab.To); {
	case len(measures) > 0:
		l.cost, l.rivals = measures[0], measures[1:]
	case len(others) == 1 || len(others) > 1 && routes:
		l.cost, l.rivals = others[0], others[1:]
	default:
		return false
	}
	return true
}

// readEntries gives each name a line of the matrix, in order of appearance.
func (l *list) readEntries(within grid.Area) bool {
	t := l.table
	rows := t.Lines[grid.Rows]
	names := [2]sideNames{{known: map[string]int32{}}, {known: map[string]int32{}}}
	entries := make([]candidate.Entry, 0, len(rows))
	for k, row := range rows {
		if row.At < within.First.Row || row.At > within.Last.Row || row.Role == table.Total {
			continue
		}
		texts, cell := l.namesIn(row.At), grid.Ref{Row: row.At, Col: l.cost.At}
		if blank := slices.Index(texts[:], ""); blank >= 0 {
			given := texts[1-blank]
			switch {
			case t.Class(cell) == region.Empty || given == "" && k == len(rows)-1 || t.Words.Read(given).Has(vocab.Total|vocab.Objective):
				continue
			case given != "" && l.keys[blank] < l.keys[1-blank] && len(entries) > 0: // written once for its group
				texts[blank] = names[blank].lines[entries[len(entries)-1].Pair[blank]].Label
			default:
				if l.nameless == nil {
					l.nameless = &grid.Ref{Row: row.At, Col: l.keys[blank]}
				}
				continue
			}
		}
		entries = append(entries, candidate.Entry{Pair: [2]int32{names[0].lineOf(texts[0], row.At), names[1].lineOf(texts[1], row.At)}, Cell: cell})
	}
	if len(entries) < 2 {
		return false
	}
	l.costs, l.pairs = candidate.Scattered(t.Page, [2][]table.Line{names[0].lines, names[1].lines}, entries)
	l.costs.NameColumns = l.keys
	return true
}

// sideNames are the names met so far on one side.
type sideNames struct {
	lines []table.Line
	known map[string]int32
}

// lineOf returns the line with a name, adding it if it is new. Names that differ
// only in case are one name.
func (s *sideNames) lineOf(name string, row int) int32 {
	k, ok := s.known[name]
	if ok {
		return k
	}
	folded := strings.ToLower(name)
	if k, ok = s.known[folded]; !ok {
		k, s.lines = int32(len(s.lines)), append(s.lines, table.Line{Line: region.Line{At: row, Label: name}})
	}
	s.known[name], s.known[folded] = k, k
	return k
}
