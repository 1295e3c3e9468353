package layout

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/solve"
)

// equations is the layout of a course in linear programming: the costs stand
// along one line, and only Solver's constraints say which pair each is for.
type equations struct {
	area  grid.Area
	costs map[solve.Pair]grid.Ref
}

// pinEquations drafts the problem of a model in which each changing cell is in
// one sum for a row and one for a column. It returns nil for any other model.
func (s *sheet) pinEquations(m *solver.Model, costs [2][]int) *draft {
	sides, lineOf := splitSums(m.Constraints)
	if len(sides[rows]) < 2 || len(sides[cols]) < 2 {
		return nil
	}
	e := &equations{cellArea(m.Pairs[0].Cost.Ref), map[solve.Pair]grid.Ref{}}
	for _, p := range m.Pairs {
		i, inRow := lineOf[rows][p.Changing]
		j, inColumn := lineOf[cols][p.Changing]
		pair := solve.Pair{Row: i, Column: j}
		if _, twice := e.costs[pair]; twice || !inRow || !inColumn {
			return nil
		}
		e.costs[pair], e.area = p.Cost.Ref, table.Enclose(e.area, p.Cost.Ref)
	}
	if len(lineOf[rows]) != len(e.costs) || len(lineOf[cols]) != len(e.costs) {
		return nil // some changing cells have no cost
	}
	d := s.newDraft(s.Pin(costs, nil), &matrix{equations: e})
	d.weight, d.pin = sure, byModel
	used := e.area
	for a, side := range sides {
		for _, c := range side {
			line := table.Line{At: c.BoundAt.Ref.Row}
			if c.BoundAt.Sheet == s.Sheet {
				line.Label, used = s.firstWord(line.At), table.Enclose(used, c.BoundAt.Ref)
			}
			d.costs.lines[a] = append(d.costs.lines[a], line)
		}
	}
	for _, t := range s.tables {
		if table.Overlaps(t.Body(), used) {
			s.parts[t] = d
		}
	}
	s.drafts = append(s.drafts, d)
	return d
}

// splitSums sorts the constraints on several cells into two sides, in neither
// of which a cell comes twice, and says which of a side's sums has each cell.
// It leaves out those that fit neither.
func splitSums(constraints []solver.Constraint) (sides [2][]solver.Constraint, lineOf [2]map[solver.Cell]int) {
	lineOf = [2]map[solver.Cell]int{{}, {}}
	for _, c := range constraints {
		for _, a := range table.Axes {
			if len(c.Sum) < 2 || slices.ContainsFunc(c.Sum, func(cell solver.Cell) bool { _, ok := lineOf[a][cell]; return ok }) {
				continue
			}
			for _, cell := range c.Sum {
				lineOf[a][cell] = len(sides[a])
			}
			sides[a] = append(sides[a], c)
			break
		}
	}
	// The rows send, so theirs are the upper bounds.
	if len(sides[cols]) > 0 && (sides[rows][0].Relation == table.NoLess || sides[rows][0].Relation == table.Exactly && sides[cols][0].Relation == table.NoMore) {
		slices.Reverse(sides[:])
		slices.Reverse(lineOf[:])
	}
	return sides, lineOf
}

func (s *sheet) firstWord(row int) string {
	for _, c := range s.Row(row) {
		if ref := (grid.Ref{Row: row, Col: int(c.Col)}); s.Class(ref) == table.Word {
			return s.Label(ref)
		}
	}
	return ""
}

func (r *costReader) readEquations() {
	for i, costs := range r.d.Model.Costs {
		for j := range costs {
			costs[j] = solve.Forbidden()
			if ref, ok := r.d.costs.at(i, j); ok {
				r.readCell(ref, &costs[j])
			}
		}
	}
}
