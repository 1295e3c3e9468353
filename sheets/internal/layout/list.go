package layout

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// list is the layout with a line for each pair: from, to, cost.
type list struct {
	keys    [2]int // the columns that name each pair's row and column
	entries []entry
	cost    table.Line
	rivals  []table.Line // other columns that could be the costs
	twice   [2]int       // rows of the sheet that name the same pair, if they differ

	byPair map[[2]int32]int32 // the row of the sheet
}

// entry is a line of a list: its row on the sheet, and the pair that it names.
// A name that is missing is absent.
type entry struct {
	row  int
	pair [2]int32
}

func (l *list) at(i, j int) (grid.Ref, bool) {
	row, ok := l.byPair[[2]int32{int32(i), int32(j)}]
	return grid.Ref{Row: int(row), Col: l.cost.At}, ok
}

func (l *list) area() grid.Area { return l.column(l.cost.At) }

func (l *list) column(col int) grid.Area {
	return grid.Area{
		First: grid.Ref{Row: l.entries[0].row, Col: col},
		Last:  grid.Ref{Row: l.entries[len(l.entries)-1].row, Col: col},
	}
}

// listOf reads a table as a list, or returns nil. The costs are in column
// costCol, or if that is table.None wherever the headings say.
func listOf(t *table.Table, costCol int) *matrix {
	lines := slices.DeleteFunc(slices.Clone(t.Lines[rows]), func(l table.Line) bool {
		return l.Role == table.Total || l.Label == "" && t.Head[rows] != table.None && !hasKeys(t, l)
	})
	if len(lines) < 2 {
		return nil
	}
	keys, ok := keyColumns(t, lines, costCol)
	if !ok {
		return nil
	}
	l := &list{keys: keys}
	if !l.chooseCosts(t, costCol) {
		return nil
	}
	m := l.readKeys(t, lines)
	if len(l.entries) < 2 || costCol == table.None && !l.convincing(t, m) {
		return nil
	}
	return m
}

// hasKeys reports whether a line that lacks its nearer name has the further one.
func hasKeys(t *table.Table, l table.Line) bool {
	outer := rows.Ref(l.At, t.Head[rows]+t.Outward(rows))
	return t.Head[rows] != table.None && t.Class(outer) == table.Word && !t.Says(outer).Is(vocab.Total|vocab.Objective)
}

// heading returns what the heading over a column says.
func heading(t *table.Table, col int) vocab.Phrase {
	if t.Head[cols] == table.None {
		return vocab.Phrase{}
	}
	return t.Says(grid.Ref{Row: t.Head[cols], Col: col})
}

// keyColumns returns the two columns that may name the pairs: the labels and
// the filled columns beyond them, or the first columns of numbers.
func keyColumns(t *table.Table, lines []table.Line, costCol int) (keys [2]int, ok bool) {
	const furthest = 5
	var found []int
	for n := 0; n < furthest && t.Head[rows] != table.None; n++ {
		col := t.Head[rows] + n*t.Outward(rows)
		ref := grid.Ref{Row: lines[0].At, Col: col}
		if t.Class(ref) == table.Empty {
			break
		}
		says := heading(t, col)
		if t.Class(ref) != table.Number && !says.Is(vocab.Remark) || col == t.Head[rows] || says.Has(vocab.Side) && !says.Has(vocab.Amount) {
			found = slices.Insert(found, 0, col)
		}
	}
	for _, l := range t.Lines[cols][:min(2, len(t.Lines[cols])-1)] {
		if l.At != costCol && !l.Says.Has(vocab.Amount|vocab.Measure) && (len(found) < 2 || l.Says.Is(vocab.To)) {
			found = append(found, l.At)
		}
	}
	if len(found) < 2 {
		return keys, false
	}
	from := slices.IndexFunc(found, func(col int) bool { return heading(t, col).Has(vocab.From) })
	to := slices.IndexFunc(found, func(col int) bool { return heading(t, col).Has(vocab.To) })
	if from >= 0 && to >= 0 && from != to {
		return [2]int{found[from], found[to]}, true
	}
	// A column that merely numbers or describes the routes comes first.
	for len(found) > 2 && !repeats(t, found[0], lines) {
		found = found[1:]
	}
	return [2]int{found[0], found[1]}, true
}

// repeats reports whether a name stands twice in a column.
func repeats(t *table.Table, col int, lines []table.Line) bool {
	seen := map[string]bool{}
	return slices.ContainsFunc(lines, func(l table.Line) bool {
		name := t.Label(grid.Ref{Row: l.At, Col: col})
		twice := seen[name]
		seen[name] = true
		return twice
	})
}

// chooseCosts picks the column of costs.
func (l *list) chooseCosts(t *table.Table, costCol int) bool {
	var measures, others []table.Line
	for _, c := range t.Lines[cols] {
		switch {
		case c.At == costCol:
			l.cost = c
			return true
		case c.At == l.keys[0] || c.At == l.keys[1] || c.Role == table.Signs || c.Role == table.Ignored:
		case c.Says.Has(vocab.Measure):
			measures = append(measures, c)
		case !c.Says.Has(vocab.Amount|vocab.Load|vocab.Plan|vocab.Total|vocab.Min|vocab.Max|vocab.ID) && c.Role != table.Total:
			others = append(others, c)
		}
	}
	// Money before time and distance; a unit cost before a line's total.
	for _, lesser := range []func(table.Line) bool{
		func(c table.Line) bool { return c.Says.Has(vocab.Total) },
		func(c table.Line) bool { return !c.Says.Has(vocab.Cost | vocab.Profit) },
	} {
		if better := slices.DeleteFunc(slices.Clone(measures), lesser); len(better) > 0 {
			measures = better
		}
	}
	switch {
	case costCol != table.None:
		return false
	case len(measures) > 0:
		l.cost, l.rivals = measures[0], measures[1:]
	case len(others) == 1 || len(others) > 1 && heading(t, l.keys[0]).Has(vocab.From) && heading(t, l.keys[1]).Is(vocab.To):
		l.cost, l.rivals = others[0], others[1:]
	default:
		return false
	}
	return true
}

// readKeys gives each name a line of the matrix, in order of appearance.
func (l *list) readKeys(t *table.Table, lines []table.Line) *matrix {
	m := &matrix{list: l}
	l.byPair, l.entries = make(map[[2]int32]int32, len(lines)), make([]entry, 0, len(lines))
	known := [2]map[string]int32{{}, {}}
	previous := [2]int32{absent, absent}
	for _, line := range lines {
		e, blanks := entry{line.At, [2]int32{absent, absent}}, 0
		for a, col := range l.keys {
			name := t.Label(grid.Ref{Row: line.At, Col: col})
			if name == "" {
				if blanks++; col == min(l.keys[0], l.keys[1]) {
					e.pair[a] = previous[a] // written once for its group
				}
				continue
			}
			e.pair[a] = m.lineFor(table.Axis(a), known[a], name, line.At)
		}
		if blanks > 0 && t.Class(grid.Ref{Row: line.At, Col: l.cost.At}) == table.Empty || blanks == 2 && line.At == lines[len(lines)-1].At {
			continue
		}
		if first, twice := l.byPair[e.pair]; twice && l.twice == [2]int{} {
			l.twice = [2]int{int(first), e.row}
		}
		l.byPair[e.pair], l.entries, previous = int32(e.row), append(l.entries, e), e.pair
	}
	return m
}

// lineFor returns the line with a name, adding it if it is new. Names that
// differ only in case are one name.
func (m *matrix) lineFor(a table.Axis, known map[string]int32, name string, row int) int32 {
	k, ok := known[name]
	if ok {
		return k
	}
	folded := strings.ToLower(name)
	if k, ok = known[folded]; !ok {
		k = int32(len(m.lines[a]))
		m.lines[a] = append(m.lines[a], table.Line{At: row, Label: name})
	}
	known[name], known[folded] = k, k
	return k
}

// convincing tells a list from a table that has two columns of labels, or
// whose first costs happen to repeat.
func (l *list) convincing(t *table.Table, m *matrix) bool {
	height, width := m.size()
	n := len(l.entries)
	if height == 0 || width == 0 || 4*len(l.byPair) < 3*n {
		return false
	}
	from, to := heading(t, l.keys[0]), heading(t, l.keys[1])
	headed := from.Is(vocab.Side) && to.Is(vocab.Side)
	inSeries := slices.ContainsFunc(l.rivals, func(c table.Line) bool { return vocab.Siblings(c.Label, l.cost.Label) })
	measured := l.cost.Says.Has(vocab.Measure) && !inSeries
	bothRepeat := height < n && width < n
	numbered := t.Class(grid.Ref{Row: l.entries[0].row, Col: l.keys[1]}) == table.Number && l.keys[1] != t.Head[rows]
	switch {
	case headed && (measured || bothRepeat || from.Has(vocab.From) && to.Has(vocab.To)):
		return len(l.rivals) == 0 || bothRepeat || from.Has(vocab.From) && to.Has(vocab.To)
	case numbered:
		complete := height > 1 && width > 1 && height*width == n && len(l.byPair) == n
		return complete && (measured || t.Head[cols] == table.None && (n > 4 || t.Head[rows] != table.None))
	}
	return bothRepeat && (measured || len(l.rivals) == 0) || measured && len(l.rivals) == 0 && min(height, width) == 1
}

// checkList reports what keeps a list from being read.
func (d *draft) checkList() {
	l := d.costs.list
	for _, col := range l.keys {
		d.sheet.Explain(l.column(col))
	}
	for _, e := range l.entries {
		for a, k := range e.pair {
			if k == absent {
				d.fail(d.here(grid.Ref{Row: e.row, Col: l.keys[a]}), "is empty, but its line has a cost. Type the name in, or delete the line.")
				return
			}
		}
	}
	if first, second := l.twice[0], l.twice[1]; first != second {
		name := func(a table.Axis) string { return d.sheet.Label(grid.Ref{Row: second, Col: l.keys[a]}) }
		d.fail(d.here(grid.Ref{Row: second, Col: l.cost.At}), "is a second cost for %s with %s, after the one in row %d. Delete one of the two lines.",
			name(rows), name(cols), first+1)
	}
	if len(l.rivals) > 0 {
		this, other := l.area(), l.column(l.rivals[0].At)
		d.fail(d.here(this.First), "starts one of two columns that could be the costs: %s and %s. Settle it with the line %s or %s.",
			l.cost.Describe(cols), l.rivals[0].Describe(cols), table.SettlingLine("Costs", this.String()), table.SettlingLine("Costs", other.String()))
	}
	d.checkOnwardRoutes()
}

// checkOnwardRoutes warns of a network, in which some places both receive and send.
func (d *draft) checkOnwardRoutes() {
	origins := labelsOf(d.costs.lines[rows])
	both := slices.DeleteFunc(slices.Clone(origins), func(name string) bool { return d.costs.find(cols, name) < 0 })
	// Two sides that are each numbered from the same start only seem to share names.
	if _, counted := vocab.Stem(origins[0]); counted && slices.Contains(both, origins[0]) {
		return
	}
	if len(both) > 0 && len(both) < len(origins) {
		d.warn("The list has routes both to and from %s. Each route was taken on its own: nothing that arrives there is sent on.", listed(both))
	}
}
