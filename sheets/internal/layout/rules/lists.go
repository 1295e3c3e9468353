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
	lines := r.UseList(l)
	for row := lines.First.Row; row <= lines.Last.Row && !r.Trail.Failed(); row++ {
		switch p, isPair := r.pairAt(l, row); {
		case isPair:
			r.applyRule(l, row, p)
		case row == lines.First.Row && r.headedAt(l, row):
		case l.Kind == vocab.CurrentPlan && r.hasLapsed(l, row):
		default:
			r.failName(l, row)
		}
	}
	isPair := func(row int) bool { _, ok := r.pairAt(l, row); return ok }
	if rest, found := r.CutOff(l, isPair); found {
		p, _ := r.pairAt(l, rest.First.Row)
		r.Say(catalogue.RuleCutOff, rest.Cell(0), PairName(r.model, p), catalogue.Quoted(l.Sheet.Label(l.Heading)))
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

func (r *applier) isName(text string) bool {
	return r.lineNamed(grid.Rows, text) != candidate.Absent || r.lineNamed(grid.Cols, text) != candidate.Absent
}

// headedAt reports whether a line holds headings, such as From and To.
func (r *applier) headedAt(l scope.List, row int) bool {
	for n := range 2 {
		name := l.Sheet.Label(l.Cell(row, n))
		if name == "" || r.isName(name) {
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
		if r.isName(name) {
			continue
		}
		line := l.Sheet.Range(l.Cell(row, 0).Area().Enclosing(l.Cell(row, 1)))
		r.Say(catalogue.CurrentLapsed, l.Sheet.Place(l.Cell(row, n)), catalogue.Quoted(name), r.IgnoreLine(line))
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
			r.Trail.Say(diagnostic.OfUncomputed(at))
		case name == "":
			r.Say(catalogue.RuleNameMissing, at, catalogue.Quoted(l.Sheet.Label(l.Heading)))
		default:
			r.Trail.Say(UnknownName(at, name, r.Costs, a, r.names(a)))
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
		r.Say(catalogue.CurrentRoutes, l.Sheet.Place(l.Heading), r.IgnoreLine(l.Sheet.Range(l.Heading.Area())))
	case l.Kind == vocab.CurrentPlan:
		r.model.Current = append(r.model.Current, p)
	case l.Kind == vocab.FixedPairs && r.sides.Transport:
		r.Say(catalogue.FixedRoute, at, name)
	case l.Kind == vocab.FixedPairs && !r.allowed(p):
		r.Say(catalogue.FixedButBanned, at, name)
	case l.Kind == vocab.FixedPairs:
		r.fix(p)
	case l.Kind == vocab.ForbiddenPairs && r.fixed[p]:
		r.Say(catalogue.BannedButFixed, at, name)
	case l.Kind == vocab.ForbiddenPairs:
		r.ban(p)
	case r.sides.Amounts[grid.Rows] == nil || r.sides.Amounts[grid.Cols] == nil:
		r.Say(catalogue.LimitWithoutLoad, at)
	default:
		r.readLimit(l.Sheet.Place(l.Cell(row, 2)), p)
	}
}
