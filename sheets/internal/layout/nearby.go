package layout

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// checkNeighbours warns when another problem on the sheet has the same names,
// since the two may be meant as one.
func (d *draft) checkNeighbours() {
	const most = 50
	for _, other := range d.sheet.drafts[:min(most, len(d.sheet.drafts))] {
		if d.continues(other) || other.continues(d) {
			d.warn("The table in %s has the same names on one side, and was solved as a separate problem. If the two are one table, join them; if not, give each a title.", other.Range)
			return
		}
		if t, ok := d.twinOf(other); !ok || !t.named {
			continue
		}
		switch ours, theirs := d.says(), other.says(); {
		case !d.Model.IsTransport() && other.Model.IsTransport():
			d.warn("This table was solved as an assignment, though the one in %s has the same names and has supplies and demands. If those hold here too, copy them beside this table.", other.Range)
		case d.pin == unpinned && (ours.Measure != theirs.Measure || len(d.table.Captions) == 0 || len(other.table.Captions) == 0):
			d.warn("The table in %s has the same names, and was solved as a separate problem. To solve only this one, add the line %s.", other.Range, table.SettlingLine("Costs", d.Range))
		default:
			continue
		}
		return
	}
}

// continues reports whether d could be the rest of an earlier table: it has no
// title, the same names on one side and new ones on the other.
func (d *draft) continues(earlier *draft) bool {
	corner, labelled := d.table.Corner()
	earlierCorner, _ := earlier.table.Corner()
	titled := slices.ContainsFunc(d.table.Captions, func(ref grid.Ref) bool { return ref != corner }) ||
		d.sheet.Label(corner) != d.sheet.Label(earlierCorner)
	later := slices.Index(d.sheet.drafts, d) > slices.Index(d.sheet.drafts, earlier)
	whole := d.pin != unpinned || d.Model.IsTransport() && earlier.Model.IsTransport()
	if !labelled || titled || !later || whole || earlier.costs == nil {
		return false
	}
	return slices.ContainsFunc(table.Axes[:], func(a table.Axis) bool {
		return earlier.costs.orderOf(a, d.costs.lines[a]) != nil && earlier.costs.find(a.Other(), d.costs.lines[a.Other()][0].Label) == absent
	})
}

// checkLoosePairs warns of a row's name beside a column's name, which is a
// rule whose heading is missing or misspelt.
func (d *draft) checkLoosePairs() {
	const most = 2000
	s, seen := d.sheet, 0
	for _, ref := range s.TextCells {
		beside := grid.Ref{Row: ref.Row, Col: ref.Col + 1}
		if d.covers(ref) || s.Taken(ref) || s.Class(beside) != table.Word || d.covers(beside) {
			continue
		}
		if seen++; seen > most {
			return
		}
		first, second := s.Label(ref), s.Label(beside)
		headings := d.costs.find(cols, first) >= 0 && s.Class(grid.Ref{Row: ref.Row + 1, Col: beside.Col}) == table.Number
		if first == second || headings || d.costs.find(rows, first) < 0 || d.costs.find(cols, second) < 0 {
			continue
		}
		if !s.Says(s.paragraph(ref).First).Has(vocab.Plan | vocab.Objective) {
			d.warn("The pair in %s, %s with %s, is not under a heading that allot knows, and was not used. If it is a rule, head its list Fixed pairs, Forbidden pairs or Route limits.",
				table.Enclose(cellArea(ref), beside), first, second)
		}
		return
	}
}

// checkOtherSheets warns of what may be meant for the problem, but is on a
// sheet where it does not count.
func (d *draft) checkOtherSheets() {
	for _, s := range d.sheet.book.spare {
		for _, set := range s.settings {
			var says Settings
			_, _, own := d.setting(set.key)
			differs := set.key == keyObjective && setObjective(&says, set.value, s.Words) && says.Objective != d.Model.Objective
			if !own && set.value != "" && (differs || set.key == keySupplies || set.key == keyDemands || set.key == keyFair) {
				d.warn("The setting in %s was not used. A setting counts only on the sheet that has the costs.", d.place(s.Sheet, cellArea(set.at)))
			}
		}
	}
	if d.amounts != [2]*amounts{} {
		return
	}
	for _, s := range d.sheet.book.withStrips {
		if s == d.sheet || slices.Contains(d.sheet.book.spare, s) {
			continue
		}
		for _, st := range s.strips {
			names := func(a table.Axis) bool {
				f, ok := d.match(st, st.items(), a)
				return ok && f.closeness == byName && f.fault == nil
			}
			if st.says&vocab.Stock != 0 && (names(rows) || names(cols)) {
				d.warn("This table was solved as an assignment, though %s has amounts for the same names. If they hold here, add a line such as %s.",
					d.place(s.Sheet, st.area()), table.SettlingLine("Supplies", d.place(s.Sheet, st.area())))
				return
			}
		}
	}
}

// checkWordTables warns of a table on the same names that holds yes and no, or
// more ticks than a plan has. With no numbers, nothing else would notice it.
func (d *draft) checkWordTables() {
	const most = 2000
	down, along := d.costs.lines[rows], d.costs.lines[cols]
	if d.costs.list != nil {
		return
	}
	for _, s := range append([]*sheet{d.sheet}, d.sheet.book.unsolved...) {
		for _, ref := range s.TextCells[:min(most, len(s.TextCells))] {
			if s.Text(s.At(ref)) != along[0].Label || d.costs.find(rows, s.Label(grid.Ref{Row: ref.Row + 1, Col: ref.Col - 1})) < 0 {
				continue
			}
			area := grid.Area{First: grid.Ref{Row: ref.Row + 1, Col: ref.Col}, Last: grid.Ref{Row: ref.Row + len(down), Col: ref.Col + len(along) - 1}}
			if (s != d.sheet || !d.covers(ref)) && s.wordsWithoutNumbers(area) > max(len(down), len(along)) {
				d.warnOfTwin(d.place(s.Sheet, area))
				return
			}
		}
	}
}

// wordsWithoutNumbers counts the filled cells of an area, or returns 0 if any is a number.
func (s *sheet) wordsWithoutNumbers(a grid.Area) (n int) {
	for row := a.First.Row; row <= a.Last.Row; row++ {
		cells := s.Row(row)
		for _, c := range cells[table.Seek(cells, a.First.Col):table.Seek(cells, a.Last.Col+1)] {
			if n++; s.Class(grid.Ref{Row: row, Col: int(c.Col)}) == table.Number {
				return 0
			}
		}
	}
	return n
}

func (d *draft) warnOfTwin(place string) {
	d.warn("The table in %s has the same rows and columns as the costs, and was not used. If it rules pairs out or limits routes, list those under Forbidden pairs or Route limits.", place)
}

// checkMileageChart warns of distances between the same places, which are
// usually meant for a round trip.
func (d *draft) checkMileageChart() {
	const fewest = 4 // below which it could be chance
	m := &d.Model
	if m.IsTransport() || len(m.RowNames) < fewest || !slices.Equal(m.RowNames, m.ColumnNames) {
		return
	}
	for i, costs := range m.Costs {
		for j, cost := range costs[:i+1] {
			if i == j && cost > 0 || i != j && (cost <= 0 || cost != m.Costs[j][i]) {
				return
			}
		}
	}
	d.warn("The table gives the distances between the same places. Each was paired with one of them, which does not make a round trip or a shortest route.")
}
