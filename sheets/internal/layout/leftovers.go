package layout

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// reportLeftovers warns of numbers that may belong to the problem but were not
// used. It is the net under every other rule: a layout that was only half
// understood leaves something over. It runs once all problems have been read.
func (d *draft) reportLeftovers() {
	if d.Fault != nil {
		return
	}
	d.explainRepeats()
	d.explainSums()
	left := &leftovers{d: d}
	left.inTable()
	for _, t := range d.sheet.tables {
		if t == d.table || d.sheet.isProblem(t) {
			continue
		}
		if of := d.sheet.parts[t]; of == d {
			left.inMargins(t)
		} else if area, n := d.sheet.Unexplained(t.Body(), false); of == nil && n > 0 && d.mayConcern(t, n) {
			left.add(t.Sheet, area, table.Line{})
		}
	}
	for _, s := range append([]*sheet{d.sheet}, d.sheet.book.spare...) {
		for _, st := range s.strips {
			if area, n := s.Unexplained(st.area(), st.Says.Has(vocab.Amount|vocab.Load) || len(st.items()) > 2); n > 0 && d.missesStrip(st, n) &&
				(n > 1 || s != d.sheet || !d.isResult(area.First)) {
				left.add(s.Sheet, area, st.Line)
			}
		}
	}
	left.inFacts()
	left.warn()
	d.checkNeighbours()
	d.checkFactsSolved()
	d.checkLoosePairs()
	d.checkOtherSheets()
	d.checkRemarks()
	d.checkWordTables()
	d.checkMileageChart()
}

// leftovers are the places of numbers that were not used.
type leftovers struct {
	d      *draft
	ranges []solver.Range
	places []string
}

func (left *leftovers) add(s *grid.Sheet, area grid.Area, on table.Line) {
	const most = 100
	if len(left.ranges) == most || overlapsAny(left.ranges, s, area) {
		return
	}
	place := left.d.place(s, area)
	if on.Label != "" {
		place += " (" + table.Quote(on.Label) + ")"
	}
	left.ranges, left.places = append(left.ranges, solver.Range{Sheet: s, Area: area}), append(left.places, place)
}

// warn names the places, with the remedy that suits the first.
func (left *leftovers) warn() {
	if len(left.places) == 0 {
		return
	}
	d, first := left.d, left.ranges[0]
	remedy := "If they add to the costs or multiply them, work them into " + d.Range + "."
	height, width := d.costs.size()
	if n := first.Size(); !d.Model.IsTransport() && min(first.Rows(), first.Cols()) == 1 && (n == height || n == width) {
		label := "Supplies"
		if n != height || n == width && first.Cols() > 1 {
			label = "Demands"
		}
		remedy += " If they are " + strings.ToLower(label) + ", add the line " + table.SettlingLine(label, d.place(first.Sheet, first.Area)) + "."
	} else if first.Size() > 1 {
		remedy += " If they are costs themselves, give the whole range in a line such as " + table.SettlingLine("Costs", "B4:F9") + "."
	}
	d.warn("The numbers in %s were not used. %s", listed(left.places), remedy)
}

func (s *sheet) isProblem(t *table.Table) bool {
	return slices.ContainsFunc(s.drafts, func(d *draft) bool { return d.table == t })
}

// explainRepeats accounts for lines that only say again what was read elsewhere.
func (d *draft) explainRepeats() {
	for _, a := range table.Axes {
		for _, f := range d.loadFits[a] {
			if f.fault != nil || d.costs.list == nil && d.uses(f) {
				continue
			}
			same := true
			for k := 0; same && k < len(f.refs); k++ {
				v, _ := f.sheet.Value(f.refs[k])
				_, most := d.bounds(a, k)
				same = v == most || d.amounts[a] != nil && d.amounts[a].cells[k] == Source{f.sheet.Sheet, f.refs[k]}
			}
			if same && d.costs.list != nil && f.closeness == inMargin {
				f.sheet.Explain(f.area())
			}
			for k := 0; same && k < len(f.refs); k++ {
				f.sheet.Explain(cellArea(f.refs[k]))
			}
		}
	}
}

// explainSums accounts for typed numbers that only sum the problem up, such as
// "Total supply" and "Number of jobs".
func (d *draft) explainSums() {
	const longest = 200 // rows
	height, width := d.costs.size()
	totals := d.totals()
	for _, s := range append([]*sheet{d.sheet}, d.sheet.book.spare...) {
		for _, t := range s.tables {
			for _, row := range t.Lines[rows][max(0, len(t.Lines[rows])-longest):] {
				says := row.Says
				if row.Label == "" && t.Head[rows] != table.None {
					says = s.Says(grid.Ref{Row: row.At, Col: t.Head[rows] - 1})
				}
				if t == d.table || !says.Has(vocab.Total|vocab.ID) {
					continue
				}
				for _, col := range t.Lines[cols] {
					ref := grid.Ref{Row: row.At, Col: col.At}
					v, _ := s.Value(ref)
					if says.Has(vocab.Total) && (v == totals[rows].Float64() || v == totals[cols].Float64()) ||
						says.Has(vocab.ID) && says.Is(vocab.Side) && (v == float64(height) || v == float64(width)) {
						s.Explain(cellArea(ref))
					}
				}
			}
		}
	}
}

// inTable adds the lines of the problem's own table that were not used.
func (left *leftovers) inTable() {
	d := left.d
	for _, a := range table.Axes {
		for _, l := range d.table.Lines[a] {
			if d.accountedFor(a, l) {
				continue
			}
			area := d.Area
			area.First, area.Last = a.Ref(l.At, a.Other().Of(area.First)), a.Ref(l.At, a.Other().Of(area.Last))
			if area, n := d.sheet.Unexplained(area, l.Label != "" && !l.Says.Has(vocab.Total|vocab.Plan) && !d.isResult(area.First)); n > 0 {
				left.add(d.Sheet, area, l)
			}
		}
	}
}

// isResult reports whether a cell's formula works on the costs or the plan.
func (d *draft) isResult(ref grid.Ref) bool {
	mentions := d.sheet.book.Mentions(solver.Cell(d.here(ref)))
	return overlapsAny(mentions, d.Sheet, d.Area) || d.plan != nil && overlapsAny(mentions, d.plan.sheet, d.plan.area)
}

func overlapsAny(ranges []solver.Range, s *grid.Sheet, area grid.Area) bool {
	return slices.ContainsFunc(ranges, func(r solver.Range) bool { return r.Sheet == s && table.Overlaps(r.Area, area) })
}

func (d *draft) accountedFor(a table.Axis, l table.Line) bool {
	if list := d.costs.list; list != nil {
		return a == rows || l.At == list.cost.At || l.At == list.keys[0] || l.At == list.keys[1] || l.Role == table.Total || l.Role == table.Ignored ||
			l.Says.Has(vocab.Total|vocab.Plan) || l.Says.Is(vocab.Side) || d.pin != unpinned && l.Says.Has(vocab.Measure)
	}
	if l.Role == table.Aside && l.Says.Has(vocab.Total) && d.Model.IsTransport() {
		return true // the penalties of Vogel's method, say
	}
	if l.Role == table.Aside && d.pin == byPlanner {
		// The planner has ruled these out, unless they look like forgotten amounts.
		return d.Model.IsTransport() || len(d.table.With(a.Other(), table.Aside)) == 0
	}
	return l.Role == table.Data || l.Role == table.Total || l.Role == table.Signs || l.Role == table.Ignored
}

// inMargins adds the bounds beside a plan that were not used.
func (left *leftovers) inMargins(t *table.Table) {
	d := left.d
	for _, st := range margins(d.sheet, t) {
		across := t.With(st.axis.Other(), table.Data)
		if len(across) == 0 || t.RelationAt(st.axis, st.index, across[0].At) == table.Unstated && !st.isLoad() {
			continue
		}
		area := table.Enclose(cellArea(st.axis.Ref(st.At, across[0].At)), st.axis.Ref(st.At, across[len(across)-1].At))
		if area, n := d.sheet.Unexplained(area, false); n > 0 && !d.repeatsAmounts(st) {
			left.add(d.Sheet, area, st.Line)
		}
	}
}

func (d *draft) repeatsAmounts(st *strip) bool {
	return slices.ContainsFunc(d.amounts[:], func(am *amounts) bool {
		return am != nil && slices.EqualFunc(st.items(), am.values, func(it item, want float64) bool {
			v, _ := st.sheet.Value(it.ref)
			return v == want
		})
	})
}

// mayConcern reports whether a table with n unexplained numbers is near enough
// to the problem, or like enough, to be a part of it.
func (d *draft) mayConcern(t *table.Table, n int) bool {
	const near = 3 // cells
	if d.sheet.owner(t.Body()) != d {
		return false
	}
	height, width := d.costs.size()
	first := t.Lines[rows][0]
	if n == 1 && (first.Says.Has(vocab.Total|vocab.Objective) || t.Lines[cols][0].Says.Has(vocab.Total|vocab.Objective)) {
		return false
	}
	if v, _ := d.sheet.Value(t.Body().First); n == 1 && d.Existing != nil && v == d.Existing.Total.Float64() {
		return false
	}
	if n == t.Body().Rows() && t.Body().Cols() == 1 && d.sheet.numbersLines(t) {
		return false
	}
	distance := table.Distance(t.Body(), d.extents[0])
	above := t.Body().Last.Row < d.extents[0].First.Row && first.Label != ""
	if n > 1 {
		return n == height || n == width || n > 3 || distance <= near
	}
	// One number over the table is usually part of its title, as in "Week | 12".
	const parameter = vocab.Amount | vocab.Load | vocab.Max | vocab.Min | vocab.Measure | vocab.Attribute
	return distance <= near && (!above || first.Says.Has(parameter))
}

// numbersLines reports whether a column only counts or identifies the lines beside it.
func (s *sheet) numbersLines(t *table.Table) bool {
	if t.Lines[cols][0].Role == table.Ignored {
		return true
	}
	for k, l := range t.Lines[rows] {
		if v, _ := s.Value(grid.Ref{Row: l.At, Col: t.Lines[cols][0].At}); v != float64(k+1) {
			return false
		}
	}
	return len(t.Lines[rows]) > 1 && t.Head[rows] == table.None && !t.Lines[cols][0].Says.Has(vocab.Amount)
}

// missesStrip reports whether n unused numbers on a strip look like this problem's amounts.
func (d *draft) missesStrip(st *strip, n int) bool {
	if st.sheet == d.sheet && d.sheet.owner(st.area()) != d {
		return false
	}
	for _, a := range table.Axes {
		if slices.ContainsFunc(d.loadFits[a], func(f fit) bool { return f.strip == st && (st.firm() || st.isLoad() || f.closeness < byLength) }) {
			return true
		}
	}
	return st.says&vocab.Stock != 0 && (st.sheet == d.sheet || n > 1 && !d.Model.IsTransport())
}
