package layout

import (
	"fmt"
	"slices"

	"allot/sheets/internal/layout/table"
)

// names returns a distinct name for each line of an axis.
func (d *draft) names(a table.Axis) []string {
	lines := d.costs.lines[a]
	names := labelsOf(lines)
	if all(names, "") && d.costs.isGrid() {
		d.borrowNames(a, names)
	}
	uses := make(map[string]int, len(names))
	for _, name := range names {
		uses[name]++
	}
	if len(uses) == len(names) && uses[""] == 0 {
		return names
	}
	if fuller, ok := d.outerNames(a); ok {
		return fuller
	}
	for k, name := range names {
		place := a.Place(lines[k].At)
		switch {
		case name == "":
			names[k] = [2]string{"Row ", "Column "}[a] + place
		case uses[name] > 1:
			names[k] = fmt.Sprintf("%s (%s %s)", name, a, place)
			d.note("A name that stands on more than one %s is followed by its %[1]s.", a)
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
func (d *draft) borrowNames(a table.Axis, names []string) {
	const reach = 12
	lines, b := d.costs.lines[a], a.Other()
	for step := 1; step <= reach && len(lines) > 1; step++ {
		for _, at := range []int{b.Of(d.Area.First) - step, b.Of(d.Area.Last) + step} {
			seen := map[string]bool{}
			if slices.ContainsFunc(lines, func(l table.Line) bool {
				ref := a.Ref(l.At, at)
				name := d.sheet.Label(ref)
				unfit := seen[name] || d.sheet.Class(ref) != table.Word || d.sheet.Taken(ref) || d.sheet.Says(ref).Words > longestTitle/2
				seen[name] = true
				return unfit
			}) {
				continue
			}
			for k, l := range lines {
				names[k] = d.sheet.Label(a.Ref(l.At, at))
			}
			d.note("The %ss are named as in %s %s.", a, b, b.Place(at))
			return
		}
	}
}

// outerNames joins each label to the one outside it, as in a heading of two
// rows, if that makes them distinct.
func (d *draft) outerNames(a table.Axis) ([]string, bool) {
	head := d.table.Head[a]
	if head == table.None || !d.costs.isGrid() {
		return nil, false
	}
	names, seen, outer := labelsOf(d.costs.lines[a]), map[string]bool{}, ""
	for k, l := range d.costs.lines[a] {
		if ref := a.Ref(l.At, head+d.table.Outward(a)); d.sheet.Class(ref) == table.Word {
			outer = d.sheet.Label(ref)
		}
		names[k] = outer + " " + l.Label
		if outer == "" || l.Label == "" || seen[names[k]] {
			return nil, false
		}
		seen[names[k]] = true
	}
	return names, true
}
