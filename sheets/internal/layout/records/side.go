package records

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Side is a list whose records are the rows, or the columns, of a problem.
type Side struct {
	*List
	Names Names
	Data  []Column // from which the costs follow
	Kept  []int    // the rows of the records that count
	// CountsPairs makes every amount a limit on the number of pairs.
	CountsPairs bool
	// MayHaveGoods lets a vague heading, such as Quantity or Orders, be that of amounts.
	MayHaveGoods bool
}

// RoleOf returns what a column of numbers is to the side: amounts, a limit, or Aside.
func (s Side) RoleOf(c Column) table.Role {
	switch says := c.Says; {
	case slices.Contains(s.Data, c) || slices.Contains(s.Names, c) || says.Has(vocab.Measure|vocab.Plan) || !s.HoldsNumbers(c):
		return table.Aside
	case says.Has(vocab.Attribute) && !c.About.Has(vocab.Seats): // as in "Max age"
		return table.Aside
	case says.Has(vocab.AtLeast | vocab.Min):
		return table.AtLeast
	case s.CountsPairs && (says.Has(vocab.Stock) || c.About.Has(vocab.Seats)), says.Has(vocab.AtMost|vocab.Max) && !says.Has(vocab.Stock):
		return table.AtMost
	case says.Has(vocab.Stock):
		return table.Amount
	case s.MayHaveGoods && says.Has(vocab.Quantity) && !says.Has(vocab.ID):
		return table.Unsure
	}
	return table.Aside
}

// Bounds returns the columns that hold the side's amounts or limits.
func (s Side) Bounds() []Column {
	return s.Where(func(c Column) bool { return s.RoleOf(c) != table.Aside })
}

// Others returns the columns that are neither names, data nor bounds.
func (s Side) Others() []Column {
	return s.Where(func(c Column) bool {
		return !slices.Contains(s.Data, c) && !slices.Contains(s.Names, c) && s.RoleOf(c) == table.Aside
	})
}

// Table returns the list as a table of its data and its bounds.
func (s Side) Table(b *survey.Book) *table.Table {
	columns := s.Where(func(c Column) bool { return slices.Contains(s.Data, c) || s.RoleOf(c) != table.Aside })
	t := s.TableOf(b, s.Rows, columns)
	for k := range t.Lines[grid.Rows] {
		t.Lines[grid.Rows][k].Role = table.Data
	}
	for k, c := range columns {
		if t.Lines[grid.Cols][k].Role = s.RoleOf(c); slices.Contains(s.Data, c) {
			t.Lines[grid.Cols][k].Role = table.Data
		}
	}
	return t
}

// TableOf returns some rows and columns of the list as a table.
func (s Side) TableOf(b *survey.Book, rows []int, columns []Column) *table.Table {
	lines := [2][]int{rows, nil}
	for _, c := range columns {
		lines[grid.Cols] = append(lines[grid.Cols], c.At)
	}
	return table.Of(region.Of(s.Page, lines, [2]int{s.Names[0].At, s.Head}), b.Formulas, nil)
}

// Propose returns a candidate for a problem whose costs are worked out from lists, and that
// stands on this side's sheet. It has no evidence yet, and no lines until sides are added.
func (s Side) Propose(b *survey.Book, form string, costs *candidate.Derived) *candidate.Candidate {
	subject := s.Under(s.Data...)
	return &candidate.Candidate{
		Form: form, Table: s.Table(b), Claims: []grid.Range{subject},
		Problem: &candidate.Problem{Costs: candidate.Unplaced(s.Page, subject.Area), Derived: costs},
	}
}

// AddTo makes the side's records the lines of one axis of a candidate's problem.
func (s Side) AddTo(b *survey.Book, c *candidate.Candidate, a grid.Axis) {
	p, t := c.Problem, c.Table
	if !c.Subject().Meets(s.Extent()) {
		t = s.Table(b)
	}
	p.Costs.Lines[a], p.SideNames[a] = s.Lines(s.Names, s.Kept), s.Names.Heading()
	p.Derived.Records[a] = candidate.Records{Sheet: s.Sheet, Head: s.Head, Names: s.Names[0].At}
	p.Watched = append(p.Watched, s.Watched(slices.Concat(s.Names, s.Data)...)...)
	for _, column := range slices.Concat(s.Data, s.Bounds()) {
		c.Claims = append(c.Claims, s.Under(column))
	}
	for _, st := range t.Margins() {
		if st.IsLimit() {
			st.Means &^= vocab.Stock
		}
		m := candidate.Margin{Strip: st}
		for _, row := range s.Kept {
			m.Cells = append(m.Cells, grid.Ref{Row: row, Col: st.At})
		}
		p.Margins[a] = append(p.Margins[a], m)
	}
	for _, column := range slices.Concat(s.Names, s.Data, s.Others()) {
		p.Explained = append(p.Explained, s.Under(column))
	}
	if s.Detached != nil {
		DoubtUnused(p, catalogue.StrayRecords, *s.Detached, "")
	}
	for _, column := range s.Others() {
		if s.MayMatter(column) {
			DoubtUnused(p, catalogue.UnusedColumn, s.Under(column), column.Label)
			continue
		}
		if at, ok := s.RulesOut(column, s.Kept); ok {
			p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.MayRuleOut, s.Place(at), catalogue.Quoted(s.Label(at)), catalogue.Quoted(s.Name(s.Names, at.Row)),
				catalogue.IgnoreLine(s.Under(column).From(p.Costs.Sheet))))
		}
		if a == grid.Rows && s.describes(column) {
			p.Derived.Details = append(p.Derived.Details, s.detail(column))
		}
	}
}

// DoubtUnused gives a problem a doubt about some cells that it leaves out, and keeps the audit
// from asking again. The message takes their place and the line that ignores them.
func DoubtUnused(p *candidate.Problem, doubt catalogue.Message, cells grid.Range, heading string) {
	place := cells.From(p.Costs.Sheet)
	p.Explained = append(p.Explained, cells)
	p.Diagnostics = append(p.Diagnostics, diagnostic.At(doubt, cells.Cell(0), catalogue.Labelled(place, heading), catalogue.IgnoreLine(place)))
}

// DoubtMatch doubts a column of the jobs that has values from a column of the people and does not
// suit them all, as "Open to | Year 8" does. Neither column is used, so it forbids nothing.
func DoubtMatch(p *candidate.Problem, people, jobs Side) {
	const widest = 32 // columns, which bounds the time
	wanted, offered := jobs.Others(), people.Others()
	for _, wants := range wanted[:min(len(wanted), widest)] {
		for _, has := range offered[:min(len(offered), widest)] {
			if jobs.HoldsText(wants) && !wants.Says.Has(vocab.Remark) && selects(jobs, wants, people, has) {
				place := jobs.Under(wants).From(p.Costs.Sheet)
				p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.UnusedMatch, jobs.Under(wants).Cell(0),
					catalogue.Labelled(place, wants.Label), catalogue.Quoted(has.Label), catalogue.IgnoreLine(place)))
				return
			}
		}
	}
}

// selects reports whether most cells of one column name values of another, and some leave one out.
// A bare number counts only under a like heading, since "Room 7" says nothing of year 7.
func selects(jobs Side, wants Column, people Side, has Column) bool {
	values := map[string]bool{}
	for _, row := range people.Sample() {
		if text := people.Label(has.In(row)); vocab.Key(text) != "" && vocab.LabelOf(text) != vocab.Yes && vocab.LabelOf(text) != vocab.No {
			values[vocab.Key(text)] = true
		}
	}
	// A value of its own for each job describes it, as a club's teacher does, unless one is open to all.
	openToAll := func(row int) bool { return vocab.MeansAny(jobs.Label(wants.In(row))) }
	if jobs.mostlyDistinct(wants) && !strings.Contains(vocab.Key(wants.Label), vocab.Key(has.Label)) && !slices.ContainsFunc(jobs.Sample(), openToAll) {
		return false
	}
	leavesOut, numbered := false, people.HoldsNumbers(has)
	return jobs.Mostly(wants, func(ref grid.Ref) bool {
		text, named := " "+vocab.Key(jobs.Label(ref))+" ", 0
		for value := range values {
			if strings.Contains(text, " "+value+" ") && (!numbered || strings.Contains(vocab.Key(wants.Label)+text, vocab.Key(has.Label))) {
				named++
			}
		}
		leavesOut = leavesOut || 0 < named && named < len(values)
		return named > 0 || vocab.MeansAny(jobs.Label(ref))
	}) && leavesOut
}

// RulesOut returns a cell of a column, in one of some rows, whose words may take its record out of the plan:
// "withdrawn", "cannot swim", or a no among yeses under a heading that is no question.
func (l *List) RulesOut(c Column, rows []int) (grid.Ref, bool) {
	const terse = 2 // words, as a status has and a question or a comment has not
	holdsWords := l.HoldsText(c) || l.Mostly(c, func(ref grid.Ref) bool { return l.At(ref).Kind == grid.Bool })
	if !holdsWords || l.HoldsAddresses(c) || l.holdsTimes(c) || c.About.Has(vocab.NamePart|vocab.Choice|vocab.Skill) {
		return grid.Ref{}, false
	}
	isStatus := (c.Says.Words <= terse || c.About.Has(vocab.Period) || c.Says.Has(vocab.Supply)) && slices.ContainsFunc(l.Sample(), func(row int) bool { return vocab.LabelOf(l.Label(c.In(row))) == vocab.Yes })
	for _, row := range rows {
		text, says := l.Label(c.In(row)), l.Says(c.In(row))
		about := vocab.About(text)
		if says.Has(vocab.Ban) || about.Has(vocab.Closed) || says.Words <= terse && about&(vocab.Unable|vocab.Bad) == vocab.Unable || isStatus && vocab.LabelOf(text) == vocab.No {
			return c.In(row), true
		}
	}
	return grid.Ref{}, false
}

// MayMatter reports whether a column of numbers that is not used could be meant to bear on the plan.
func (s Side) MayMatter(c Column) bool {
	const bearing = vocab.Amount | vocab.Load | vocab.Extreme | vocab.Measure
	// "Number in party" is a count, where "Room number" only names.
	counts := strings.Contains(c.Label, " of ") || strings.Contains(c.Label, " in ")
	if c.Says.Has(vocab.ID) && !c.Says.Has(bearing) && !counts || s.holdsTimes(c) || !s.HoldsNumbers(c) {
		return false
	}
	return c.Says.Has(bearing) || c.About.Has(vocab.Seats|vocab.Money|vocab.Countable) || c.Says.Unknown > 0 && !c.About.Has(vocab.Period)
}

// describes reports whether a column is worth carrying along with each name.
func (s Side) describes(c Column) bool {
	return c.Label != "" && c.Says.Words <= LongestHeading && !s.holdsTimes(c) && !c.About.Has(vocab.Choice) && s.HasContent(c)
}

func (s Side) detail(c Column) candidate.Detail {
	d := candidate.Detail{Heading: c.Label}
	for _, row := range s.Kept {
		d.Cells = append(d.Cells, s.Place(c.In(row)))
	}
	return d
}

// TwoSides finds the lists of a problem that has one for each side. Either they are the only
// two on a sheet, or each is alone on its sheet. Of more such sheets, only those whose lists
// have bounds count. The problem belongs to one of the two sheets, and is not found from the other.
func TwoSides(b *survey.Book, s *survey.Sheet, find func(*survey.Sheet) []Side) (home, other Side, ok bool) {
	const most = 32 // lists, which bounds the time
	own := find(s)
	if len(own) == 2 {
		return own[0], own[1], true
	}
	if len(own) != 1 {
		return home, other, false
	}
	var lone []Side
	for _, sheet := range b.Open() {
		if sides := find(sheet); len(sides) == 1 {
			lone = append(lone, sides[0])
		}
		if len(lone) > most {
			return home, other, false
		}
	}
	if len(lone) > 2 {
		lone = slices.DeleteFunc(lone, func(side Side) bool { return len(side.Bounds()) == 0 })
	}
	if len(lone) != 2 {
		return home, other, false
	}
	// Settings count only on the problem's own sheet, so it is the one that has more.
	if home, other = lone[0], lone[1]; len(other.Settings) > len(home.Settings) {
		home, other = other, home
	}
	return home, other, home.Sheet == s
}

// Unreadable returns the fault of a cell that holds an error or has no value.
func Unreadable(at grid.Place, what string) (diagnostic.Diagnostic, bool) {
	switch c := at.Cell(); c.Kind {
	case grid.Uncomputed:
		return diagnostic.OfUncomputed(at), true
	case grid.Error:
		return diagnostic.At(catalogue.CellIsError, at, at.Sheet.Text(c), what), true
	default:
		return diagnostic.Diagnostic{}, false
	}
}
