package rules

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

func (r *applier) applyLists() {
	for _, l := range r.Lists {
		if l.OfPairs() {
			r.applyList(l)
		}
	}
}

func (r *applier) applyList(l scope.List) {
	end := l.Area.Last.Row
	r.trail.Used = append(r.trail.Used, l.Sheet.Range(grid.Area{First: l.Area.First, Last: l.Area.Last.Step(-1, 0)}))
	for row := l.Area.First.Row; row <= end && !r.trail.Failed(); row++ {
		for n := range l.Area.Cols() {
			r.trail.Watch(l.Sheet.Place(l.Cell(row, n)))
		}
		if row == end {
			break
		}
		if p, ok := r.pairAt(l, row); ok {
			r.applyRule(l, row, p)
		} else if (row > l.Area.First.Row || !r.headedAt(l, row)) && (l.Kind != vocab.CurrentPlan || !r.hasLapsed(l, row)) {
			r.failName(l, row)
		}
	}
	// A line just after the end was surely meant to count.
	const reach = 3 // rows
	for row := end + 1; row <= end+reach && !l.Sheet.Taken(l.Cell(row, 0)); row++ {
		covered := l.Sheet == r.Sheet && r.Covers(l.Cell(row, 0))
		if p, ok := r.pairAt(l, row); ok && !covered && l.Sheet.Class(l.Cell(end, 0)) == region.Empty {
			r.trail.Say(diagnostic.At(catalogue.RuleCutOff, l.Sheet.Place(l.Cell(row, 0)), PairName(r.model, p), catalogue.Quoted(l.Sheet.Label(l.Heading))))
		}
	}
}

// pairAt returns the pair on a line, whichever way round its names are.
func (r *applier) pairAt(l scope.List, row int) (solve.Pair, bool) {
	first, second := l.Sheet.Label(l.Cell(row, 0)), l.Sheet.Label(l.Cell(row, 1))
	for _, names := range [][2]string{{first, second}, {second, first}} {
		if i, j := r.lineNamed(grid.Rows, names[0]), r.lineNamed(grid.Cols, names[1]); i >= 0 && j >= 0 {
			return solve.Pair{Row: i, Column: j}, true
		}
	}
	return solve.Pair{}, false
}

func (r *applier) names(a grid.Axis) []string {
	return [2][]string{r.model.RowNames, r.model.ColumnNames}[a]
}

// lineNamed finds a line by its label, or by the name that a result gives it.
func (r *applier) lineNamed(a grid.Axis, name string) int {
	if k := r.Costs.Find(a, name); k != candidate.Absent {
		return k
	}
	return slices.IndexFunc(r.names(a), func(n string) bool { return strings.EqualFold(n, name) })
}

// headedAt reports whether a line holds headings, such as From and To.
func (r *applier) headedAt(l scope.List, row int) bool {
	for n := range 2 {
		name := l.Sheet.Label(l.Cell(row, n))
		if name == "" || r.lineNamed(grid.Rows, name) != candidate.Absent || r.lineNamed(grid.Cols, name) != candidate.Absent {
			return false
		}
	}
	if l.Kind == vocab.RouteLimits {
		return l.Sheet.Class(l.Cell(row, 2)) == region.Word
	}
	first, second := l.Cell(row, 0), l.Cell(row, 1)
	return l.Sheet.Says(first).Is(vocab.Side) || l.Sheet.Says(second).Is(vocab.Side) || slices.Contains(r.SideNames[:], l.Sheet.Label(first))
}

// hasLapsed reports whether a line of the current plan names somebody who has no
// partner, or who is no longer in the table.
func (r *applier) hasLapsed(l scope.List, row int) bool {
	first, second := l.Sheet.Label(l.Cell(row, 0)), l.Sheet.Label(l.Cell(row, 1))
	if l.Sheet.Class(l.Cell(row, 1)) == region.Mark || second == "" || l.Sheet.Says(l.Cell(row, 1)).Is(vocab.Dummy|vocab.Total) {
		return true
	}
	for n, name := range []string{first, second} {
		if r.lineNamed(grid.Rows, name) != candidate.Absent || r.lineNamed(grid.Cols, name) != candidate.Absent {
			continue
		}
		line := l.Sheet.Range(l.Cell(row, 0).Area().Enclosing(l.Cell(row, 1)))
		r.trail.Say(diagnostic.At(catalogue.CurrentLapsed, l.Sheet.Place(l.Cell(row, n)), catalogue.Quoted(name), catalogue.IgnoreLine(line.From(r.Sheet.Sheet))))
		return true
	}
	return false
}

// failName reports the name on a line that the table does not have.
func (r *applier) failName(l scope.List, row int) {
	for _, a := range grid.Axes {
		at := l.Sheet.Place(l.Cell(row, int(a)))
		name := l.Sheet.Label(at.Ref)
		switch k := r.lineNamed(a, name); {
		case k >= 0:
		case at.Cell().Kind == grid.Uncomputed:
			r.trail.Say(diagnostic.OfUncomputed(at))
		case name == "":
			r.trail.Say(diagnostic.At(catalogue.RuleNameMissing, at, catalogue.Quoted(l.Sheet.Label(l.Heading))))
		default:
			r.trail.Say(UnknownName(at, name, r.Costs, a, r.names(a)))
		}
	}
}

// UnknownName returns the fault of a name that is not that of one line of a side. It
// offers the nearest of some others.
func UnknownName(at grid.Place, name string, costs *candidate.Matrix, a grid.Axis, others []string) diagnostic.Diagnostic {
	if costs.Find(a, name) == candidate.Repeated {
		return diagnostic.At(catalogue.RuleNameRepeated, at, a, catalogue.Quoted(name))
	}
	message := catalogue.RuleNameUnknown
	nearest, near := vocab.Nearest(name, others)
	if near {
		message = catalogue.RuleNameMisspelt
	}
	return diagnostic.At(message, at, a, catalogue.Quoted(name), costs, catalogue.Quoted(nearest))
}

func (r *applier) applyRule(l scope.List, row int, p solve.Pair) {
	at, name := l.Sheet.Place(l.Cell(row, 0)), PairName(r.model, p)
	switch {
	case l.Kind == vocab.CurrentPlan && r.sides.Transport:
		r.trail.Say(diagnostic.At(catalogue.CurrentRoutes, l.Sheet.Place(l.Heading), catalogue.IgnoreLine(l.Sheet.Range(l.Heading.Area()).From(r.Sheet.Sheet))))
	case l.Kind == vocab.CurrentPlan:
		r.model.Current = append(r.model.Current, p)
	case l.Kind == vocab.FixedPairs && r.sides.Transport:
		r.trail.Say(diagnostic.At(catalogue.FixedRoute, at, name))
	case l.Kind == vocab.FixedPairs && !r.allowed(p):
		r.trail.Say(diagnostic.At(catalogue.FixedButBanned, at, name))
	case l.Kind == vocab.FixedPairs:
		r.fix(p)
	case l.Kind == vocab.ForbiddenPairs && r.fixed[p]:
		r.trail.Say(diagnostic.At(catalogue.BannedButFixed, at, name))
	case l.Kind == vocab.ForbiddenPairs:
		r.ban(p)
	case r.sides.Amounts[grid.Rows] == nil || r.sides.Amounts[grid.Cols] == nil:
		r.trail.Say(diagnostic.At(catalogue.LimitWithoutLoad, at))
	default:
		r.readLimit(l.Sheet.Place(l.Cell(row, 2)), p)
	}
}
