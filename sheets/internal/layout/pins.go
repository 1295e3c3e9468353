package layout

import (
	"maps"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
)

// A table is pinned when something states where its costs are: the planner, in
// a setting or a defined name, or else a model.

func (s *sheet) pinBySettings() {
	for _, set := range s.settings {
		if set.key != keyCosts {
			continue
		}
		ranges := s.book.Ranges(s.Sheet, set.value)
		if d := s.book.pin(ranges, byPlanner); d != nil {
			d.Rules = append(d.Rules, Source{s.Sheet, set.valueAt})
			continue
		}
		d := s.newDraft(s.Pin([2][]int{{set.valueAt.Row}, {set.valueAt.Col}}, nil), nil)
		d.weight, d.pin = sure, byPlanner
		d.fail(d.here(set.valueAt), "says that the costs are in %s, but no such cells hold any. Give their range, such as B4:F9.", set.value)
		s.drafts = append(s.drafts, d)
	}
}

func (s *sheet) pinByNames() {
	if ranges := s.named(keyCosts); len(ranges) > 0 && ranges[0].Sheet == s.Sheet && len(s.drafts) == 0 {
		s.book.pin(ranges, byPlanner)
	} else if ranges := s.named("cost"); len(ranges) == 1 && ranges[0].Sheet == s.Sheet && min(ranges[0].Rows(), ranges[0].Cols()) > 1 {
		s.book.pin(ranges, byModel) // a name of the sheet's own making, not addressed to us
	}
}

// named returns the cells of a defined name, unless it names just one.
func (s *sheet) named(name string) []solver.Range {
	text, _ := s.book.Name(s.Sheet, name)
	ranges := s.book.Ranges(s.Sheet, text)
	if len(ranges) == 1 && ranges[0].Size() == 1 {
		return nil
	}
	return ranges
}

// pin drafts the problem whose costs are in some ranges. It returns nil if they
// hold nothing, and the earlier draft if one has the same cells.
func (w *book) pin(ranges []solver.Range, by pin) *draft {
	if len(ranges) == 0 || reasonToIgnore(ranges[0].Sheet) != "" {
		return nil
	}
	s := w.bySheet[ranges[0].Sheet]
	var areas []grid.Area
	for _, r := range ranges {
		areas = append(areas, r.Area)
	}
	return s.pinLines(s.LinesIn(areas, s.tableAt(areas[0])), by)
}

func (s *sheet) pinLines(lines [2][]int, by pin) *draft {
	if len(lines[rows]) == 0 || len(lines[cols]) == 0 {
		return nil
	}
	area := grid.Area{
		First: grid.Ref{Row: lines[rows][0], Col: lines[cols][0]},
		Last:  grid.Ref{Row: slices.Max(lines[rows]), Col: slices.Max(lines[cols])},
	}
	for _, d := range s.drafts {
		if d.costs != nil && table.Overlaps(d.costs.area(), area) {
			return d
		}
	}
	around := s.tableAt(area)
	t := s.Pin(lines, around)
	d := s.newDraft(t, matrixOf(t))
	if len(lines[cols]) == 1 && around != nil {
		if m := listOf(around, lines[cols][0]); m != nil && (len(m.lines[rows]) < len(m.list.entries) || listOf(around, table.None) != nil) {
			d = s.newDraft(around, m)
		}
	}
	if height, width := d.costs.size(); by == byModel && min(height, width) == 1 && d.costs.list == nil {
		return nil // any weighted sum looks like this
	}
	d.weight, d.pin = sure, by
	s.tables = slices.DeleteFunc(s.tables, func(t *table.Table) bool { return t == around })
	s.drafts = append(s.drafts, d)
	return d
}

// pinByModels drafts the problems that the Solver model and the sheet's
// objective formulas describe.
func (s *sheet) pinByModels() {
	const mostFormulas = 2000
	if s.stored != nil && s.book.pinModel(s.stored) {
		s.stored = nil
	}
	for _, ref := range s.LoneFormulas[:min(len(s.LoneFormulas), mostFormulas)] {
		if m := s.book.Implied(solver.Cell{Sheet: s.Sheet, Ref: ref}, planShare); m != nil {
			s.book.pinModel(m)
		}
	}
}

func (w *book) pinModel(m *solver.Model) bool {
	if len(m.Pairs) == 0 {
		return false
	}
	s := w.bySheet[m.Pairs[0].Cost.Sheet]
	if reasonToIgnore(m.Pairs[0].Cost.Sheet) != "" {
		return false
	}
	used := [2]map[int]bool{{}, {}}
	for _, p := range m.Pairs {
		used[rows][p.Cost.Ref.Row], used[cols][p.Cost.Ref.Col] = true, true
	}
	lines := [2][]int{slices.Sorted(maps.Keys(used[rows])), slices.Sorted(maps.Keys(used[cols]))}
	d := s.pinLines(lines, byModel)
	if d == nil {
		d = s.pinEquations(m, lines)
	}
	if d == nil {
		return false
	}
	if d.model == nil || m.Stored && !d.model.Stored {
		d.adopt(m)
	}
	return true
}

// planShare returns the share of the cells that are empty or zero, or 0 if
// they cannot be a plan.
func planShare(ranges []solver.Range) float64 {
	zeros, size := 0, 0
	for _, r := range ranges {
		for k := range r.Size() {
			switch c := r.Sheet.At(r.Cell(k).Ref); {
			case c.Kind == grid.Blank || c.Kind == grid.Number && negligible(c.Value):
				zeros++
			case c.Kind != grid.Number || c.Value < 0:
				return 0
			}
			size++
		}
	}
	if 4*zeros < size || size == 0 {
		return 0
	}
	return float64(zeros) / float64(size)
}
