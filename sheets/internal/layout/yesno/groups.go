package yesno

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// grouping is a field read as the group of each line. Any field may be one, whatever
// its heading: it becomes a rule once a list of limits names its groups.
type grouping struct {
	*fields.Field
	solve.Groups
	byKey   map[string]int
	sources GroupCells
	// quota, if set, is a list of limits that has no title to say how they hold.
	quota *grid.Range
}

func groupingOf(f *fields.Field) *grouping {
	g := &grouping{Field: f, byKey: map[string]int{}, sources: GroupCells{Heading: cmp.Or(f.Label, catalogue.Group.With()), Of: f.Cells}}
	g.Groups = solve.Groups{Side: sideOf(f.Side), Of: make([]int, len(f.Cells))}
	for k := range f.Cells {
		name := f.Text(k)
		key := groupKey(name)
		if _, known := g.byKey[key]; !known && key != "" {
			g.byKey[key], g.Groups.Names = len(g.byKey), append(g.Groups.Names, name)
		}
		g.Of[k] = g.index(name)
	}
	return g
}

// groupKey keeps the signs that tell A+ from A-.
func groupKey(name string) string {
	key := vocab.Key(name)
	if last := len(name) - 1; key != "" && (name[last] == '+' || name[last] == '-') {
		return key + name[last:]
	}
	return key
}

// index returns the group that has a name, or -1.
func (g *grouping) index(name string) int {
	if k, ok := g.byKey[groupKey(name)]; ok {
		return k
	}
	return -1
}

func groupingsAmong(all []*fields.Field) (groupings []*grouping) {
	for _, f := range all {
		if f.Kind == vocab.GroupField || f.Conflict == nil && (f.Kind == vocab.NoField || !f.Numeric()) {
			groupings = append(groupings, groupingOf(f))
		}
	}
	return groupings
}

// isQuota reports whether a strip is headed as a limit of any kind.
func isQuota(st *table.Strip) bool {
	return (st.IsLimit() || st.Says.Has(vocab.Capacity|vocab.Extreme)) && !st.Says.Has(vocab.Measure|vocab.Attribute|vocab.Supply|vocab.Demand)
}

// mayHaveGroups reports whether it is worth searching every list for the lines' groups.
func (r *Reader) mayHaveGroups() bool {
	strips := r.NearStrips()
	for _, s := range r.SupportingSheets() {
		strips = append(strips, s.Strips...)
	}
	return slices.ContainsFunc(r.Lists, scope.List.OfGroups) || slices.ContainsFunc(strips, isQuota)
}

func (r *Reader) readGroups() {
	groupings := groupingsAmong(r.fields)
	for _, l := range r.Lists {
		if l.OfGroups() && !r.Trail.Failed() {
			r.readGroupList(l, groupings)
		}
	}
	for _, g := range groupings {
		if g.Limits == nil && !r.sidesAreGroups(g) && (r.Model == nil || !r.Model.Stored) {
			r.readQuotas(g)
		}
		if g.Limits == nil && g.Mix == nil {
			continue
		}
		r.take(g.Field)
		r.checkUnmatched(g.Field)
		r.checkSpelling(g)
		r.rules.Groups, r.sources.Groups, r.groupings = append(r.rules.Groups, g.Groups), append(r.sources.Groups, g.sources), append(r.groupings, g)
	}
}

// sidesAreGroups reports whether a field names lines of the problem, whose limits are their own.
func (r *Reader) sidesAreGroups(g *grouping) bool {
	return slices.ContainsFunc(g.Groups.Names, r.isName)
}

// limitColumns returns which cells of a list's lines have the least and the most, or 0
// for neither, and the first line after any headings.
func limitColumns(l scope.List) (least, most, first int, headed bool) {
	first = l.Area.First.Row
	for _, row := range []int{first, l.Heading.Row} {
		for n := 1; n < l.Area.Cols(); n++ {
			switch says := l.Sheet.Says(l.Cell(row, n)); {
			case l.Sheet.Class(l.Cell(row, n)) != region.Word:
			case says.Has(vocab.AtLeast | vocab.Min):
				least = n
			case says.Has(vocab.AtMost | vocab.Max | vocab.Capacity), vocab.About(l.Sheet.Label(l.Cell(row, n))).Has(vocab.Limit):
				most = n
			}
		}
		if least+most > 0 {
			if row == first {
				first++
			}
			return least, most, first, true
		}
	}
	if l.Sheet.Class(l.Cell(first, 1)) == region.Word && l.Sheet.Class(l.Cell(first, 2)) == region.Word {
		first++
	}
	return 1, 2, first, false
}

func (r *Reader) readGroupList(l scope.List, groupings []*grouping) {
	least, most, first, headed := limitColumns(l)
	var lines []LimitCells
	for row := first; row < l.Area.Last.Row; row++ {
		cell := func(n int) grid.Place {
			if class := l.Sheet.Class(l.Cell(row, n)); n == 0 || class == region.Empty || class == region.Mark {
				return grid.Place{}
			}
			return l.Sheet.Place(l.Cell(row, n))
		}
		lines = append(lines, LimitCells{Group: l.Sheet.Place(l.Cell(row, 0)), AtLeast: cell(least), AtMost: cell(most)})
	}
	likeliest := r.likeliest(groupings, lines...)
	if likeliest == nil && r.isForAnother(l, lines) {
		return
	}
	whole, mix := r.useList(l), l.Kind == vocab.MixLimits
	for _, line := range lines {
		name := l.Sheet.Label(line.Group.Ref)
		// One list may limit both the teams and the grades, say.
		g := likeliest
		if g == nil || g.index(name) < 0 {
			g = r.likeliest(groupings, line)
		}
		switch {
		case name == "":
			r.Say(catalogue.GroupNameless, line.Group)
		case g == nil:
			r.failGroup(line.Group, name, likeliest, groupings)
		case line.AtLeast.Sheet == nil && line.AtMost.Sheet == nil && l.Sheet.Class(line.Group.Ref.Step(0, 1)) == region.Empty:
			r.Say(catalogue.GroupUnbounded, l.Sheet.Place(line.Group.Ref.Step(0, 1)), catalogue.Quoted(name))
		default:
			r.addLimit(g, g.index(name), mix, line, whole)
		}
	}
	r.checkCutOff(l, func(row int) bool {
		hasLimit := l.Sheet.Class(l.Cell(row, 1)) == region.Number || l.Sheet.Class(l.Cell(row, 2)) == region.Number
		startsLines := l.Sheet.Class(l.Cell(row-1, 0)) == region.Empty // and not a table with its own heading
		return hasLimit && startsLines && likeliest != nil && likeliest.index(l.Sheet.Label(l.Cell(row, 0))) >= 0
	})
	if !headed && len(lines) > 0 && !slices.ContainsFunc(lines, func(line LimitCells) bool { return line.AtMost.Sheet != nil }) {
		r.Say(catalogue.OnlyLeast, whole.Cell(0), r.Address(whole))
	}
}

// likeliest returns the grouping that has most of the groups of some lines, or nil if none has any.
func (r *Reader) likeliest(groupings []*grouping, lines ...LimitCells) (best *grouping) {
	most := 0
	for _, g := range groupings {
		n := 0
		for _, line := range lines {
			if g.index(r.Book.Sheet(line.Group.Sheet).Label(line.Group.Ref)) >= 0 {
				n++
			}
		}
		if n > most || n == most && n > 0 && g.Kind == vocab.GroupField && best.Kind != vocab.GroupField {
			best, most = g, n
		}
	}
	return best
}

// isForAnother reports whether some other problem that was given a list has its groups.
func (r *Reader) isForAnother(l scope.List, lines []LimitCells) bool {
	const most = 32 // problems, which bounds the time
	return slices.ContainsFunc(r.Workbook.Scopes[:min(most, len(r.Workbook.Scopes))], func(s *scope.Scope) bool {
		return s != r.Scope && slices.Contains(s.Lists, l) && r.likeliest(groupingsAmong(fields.Of(s.Book, s.Table, s.Problem, true)), lines...) != nil
	})
}

func (r *Reader) failGroup(at grid.Place, name string, likeliest *grouping, groupings []*grouping) {
	if k := slices.IndexFunc(groupings, func(g *grouping) bool { return g.Kind == vocab.GroupField }); likeliest == nil && k >= 0 {
		likeliest = groupings[k]
	}
	if likeliest == nil {
		r.Say(catalogue.NoGroups, at, catalogue.Quoted(name))
		return
	}
	nearest, _ := vocab.Nearest(name, likeliest.Groups.Names)
	r.Say(catalogue.GroupUnknown, at, catalogue.Quoted(name), r.Address(likeliest.Range), catalogue.Quoted(nearest))
}

func (r *Reader) addLimit(g *grouping, group int, mix bool, line LimitCells, list grid.Range) {
	places := []grid.Place{line.AtLeast, line.AtMost}
	bounds := r.numbersIn(places, catalogue.Workload)
	if k := slices.IndexFunc(bounds, func(v float64) bool { return !amounts.Whole(v) }); k >= 0 {
		r.Say(catalogue.LoadNotWhole, places[k], catalogue.Quoted(r.Book.Sheet(places[k].Sheet).Label(places[k].Ref)))
	}
	limit := solve.GroupLimit{Group: group, AtLeast: int(bounds[0])}
	if line.AtMost.Sheet != nil {
		if limit.AtMost = new(int(bounds[1])); limit.AtLeast > *limit.AtMost {
			r.Say(catalogue.GroupLeastAbove, line.AtLeast, limit.AtLeast, *limit.AtMost)
		}
	}
	if mix {
		g.Mix, g.sources.Mix = append(g.Mix, limit), append(g.sources.Mix, line)
		r.Note(catalogue.MixLimitsRead, r.Address(list), r.Address(g.Range))
		r.share(g.Field.Side, list.Cell(0))
	} else {
		g.Limits, g.sources.Limits = append(g.Limits, limit), append(g.sources.Limits, line)
		r.Note(catalogue.GroupLimitsRead, r.Address(list), r.Address(g.Range))
	}
}

// readQuotas reads a list of a field's groups with a least or a most for each, and no title.
func (r *Reader) readQuotas(g *grouping) {
	names := make([]table.Line, len(g.Groups.Names))
	for k, name := range g.Groups.Names {
		names[k].Label = name
	}
	lines := make([]LimitCells, len(names))
	for _, st := range r.Book.StripsNaming(names) {
		whole := st.Range()
		if !isQuota(st) || scope.Within(r.Ignored, whole) || r.isAnothers(whole) || r.Workbook.ProblemIn(st.Table) != nil || g.quota != nil && !g.quota.Meets(st.Table.Range(st.Table.Body())) {
			continue
		}
		items := st.Items()
		named := slices.DeleteFunc(slices.Clone(items), func(it table.Item) bool { return g.index(it.Name) < 0 })
		// Numbers in the same list as the groups are for its names, as a room's seats are for the seminar in it.
		if st.Table.Range(st.Table.Extent()).Meets(g.Range) || 2*len(named) <= min(len(items), len(names)) {
			continue
		}
		g.quota = new(st.Table.Range(st.Table.Body()))
		r.use(whole)
		for _, it := range named {
			k, at := g.index(it.Name), st.Table.Place(it.Ref)
			lines[k].Group = st.Table.Place(st.Table.NameCell(st.Axis.Other(), st.Axis.Other().Of(it.Ref)))
			if r.Trail.Watch(at, lines[k].Group); st.Says.Has(vocab.AtLeast | vocab.Min) {
				lines[k].AtLeast = at
			} else {
				lines[k].AtMost = at
			}
		}
	}
	for k, line := range lines {
		if line.Group.Sheet != nil {
			r.addLimit(g, k, false, line, *g.quota)
		}
	}
}

// checkGroups doubts limits that may be meant for amounts, and limits without a title that
// could as well hold for each partner.
func (r *Reader) checkGroups() {
	for _, g := range r.groupings {
		if at := slices.Concat(g.sources.Limits, g.sources.Mix)[0].Group; r.sides.Transport {
			r.Say(catalogue.LimitsCountRoutes, at)
		}
		if g.quota != nil && r.takesSeveral(g.Field.Side.Other()) {
			r.Say(catalogue.LimitsInAll, g.quota.Cell(0), r.Address(*g.quota))
		}
	}
}

// checkSpelling doubts a group that has no limits if its name includes that of a group that
// has, as "Nurse, Driver" does, or nearly is that name. A slip seldom changes the first letter,
// so Junior is not taken for Senior, nor North for South.
func (r *Reader) checkSpelling(g *grouping) {
	var limited []string
	for _, limit := range slices.Concat(g.Limits, g.Mix) {
		limited = append(limited, g.Groups.Names[limit.Group])
	}
	for k, name := range g.Groups.Names {
		if slices.Contains(limited, name) {
			continue
		}
		at := g.Cells[slices.Index(g.Of, k)]
		for _, m := range membersOf(name, at) {
			if n := slices.IndexFunc(limited, func(other string) bool { return groupKey(other) == groupKey(m.name) }); n >= 0 {
				r.Say(catalogue.SeveralGroups, at, catalogue.Quoted(name), catalogue.Quoted(limited[n]))
				return
			}
		}
		if meant, near := vocab.Misspelling(name, limited); near && []rune(groupKey(name))[0] == []rune(groupKey(meant))[0] {
			r.Say(catalogue.GroupVariant, at, catalogue.Quoted(name), catalogue.Quoted(meant))
			return
		}
	}
}
