package cells

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
)

// ReadNames returns a distinct name for each line of a side.
func ReadNames(s *scope.Scope, t *trail.Trail, a grid.Axis) []string {
	lines, names := s.Costs.Lines[a], s.Costs.Labels(a)
	if s.Costs.IsGrid() && !slices.ContainsFunc(names, func(name string) bool { return name != "" }) {
		borrowNames(s, t, a, names)
	}
	uses := make(map[string]int, len(names))
	for _, name := range names {
		uses[name]++
	}
	if len(uses) == len(names) && uses[""] == 0 {
		return names
	}
	if fuller, ok := outerNames(s, a); ok {
		return fuller
	}
	for k, name := range names {
		label := s.Sheet.Place(a.Ref(lines[k].At, s.Table.Head[a]))
		switch place := a.Name(lines[k].At); {
		case name == "" && s.Costs.IsGrid() && label.Cell().Kind == grid.Uncomputed:
			t.Say(diagnostic.OfUncomputed(label))
		case name == "":
			names[k] = catalogue.UnnamedLine.With(a, place)
		case uses[name] > 1:
			names[k] = catalogue.RepeatedName.With(a, name, place)
			t.Say(diagnostic.Of(catalogue.RepeatedNames, a))
		default:
			continue
		}
		for uses[names[k]] > 0 {
			names[k] += "'"
		}
		uses[names[k]]++
	}
	return names
}

// borrowNames fills in the names of a side without labels from the nearest
// line that has a different word for each, such as a column further off or the
// headings of a plan.
func borrowNames(s *scope.Scope, t *trail.Trail, a grid.Axis, names []string) {
	const reach, longest = 12, vocab.LongestTitle / 2 // lines away from the costs; words in a name
	page, lines, b := s.Sheet, s.Costs.Lines[a], a.Other()
	for step := 1; step <= reach && len(lines) > 1; step++ {
		for _, at := range []int{b.Of(s.Costs.Area.First) - step, b.Of(s.Costs.Area.Last) + step} {
			seen := map[string]bool{}
			if slices.ContainsFunc(lines, func(l table.Line) bool {
				ref := a.Ref(l.At, at)
				name := page.Label(ref)
				unfit := seen[name] || page.Class(ref) != region.Word || page.Taken(ref) || page.Says(ref).Words > longest
				seen[name] = true
				return unfit
			}) {
				continue
			}
			for k, l := range lines {
				names[k] = page.Label(a.Ref(l.At, at))
			}
			t.Say(diagnostic.Of(catalogue.NamesFromAfar, a, b.Name(at)))
			return
		}
	}
}

// outerNames joins each label to the one outside it, as in a heading of two
// rows, if that makes them distinct.
func outerNames(s *scope.Scope, a grid.Axis) ([]string, bool) {
	head := s.Table.Head[a]
	if head == region.None || !s.Costs.IsGrid() {
		return nil, false
	}
	names, outer := s.Costs.Labels(a), ""
	for k, l := range s.Costs.Lines[a] {
		if ref := a.Ref(l.At, head+s.Table.Outward(a)); s.Sheet.Class(ref) == region.Word {
			outer = s.Sheet.Label(ref)
		}
		names[k] = outer + " " + l.Label
		if outer == "" || l.Label == "" {
			return nil, false
		}
	}
	return names, region.Distinct(names)
}
