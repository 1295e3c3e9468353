package layout

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/audit"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/whole"
	"allot/solve"
)

// A sheet with a Solver model can be read as a table or as the whole model. This file
// chooses between the two, and model.go reads a whole model.

// Stored says where the parts of a Solver model are, and what they are called.
type Stored = whole.Sources

// tableReading is a table's problem, with the reading that gave it.
type tableReading struct {
	*Problem
	reading *audit.Reading
}

// addModels reads whole each stored model that no table states exactly, and drops the
// tables that such a model reads. It returns why some sheets are left with no problem.
func (f *Findings) addModels(o Options) (reasons map[*grid.Sheet]string) {
	reasons = map[*grid.Sheet]string{}
	kept := map[*Problem]bool{}
	var models []*Problem
	for _, s := range f.book.Open() {
		if s.Model == nil || slices.ContainsFunc(s.Model.Changing, func(r grid.Range) bool { return scope.Within(f.book.Ignored(s), r) }) {
			continue
		}
		var own *tableReading
		if k := slices.IndexFunc(f.tables, func(t tableReading) bool { return t.isOf(s.Model) }); k >= 0 {
			own = &f.tables[k]
		}
		if own != nil && (own.isPreferred(s.Model) || own.isSameAs(s.Model) && !allowsNegatives(f.book, s)) {
			kept[own.Problem] = true
			continue
		}
		switch p, m := readModel(f.book, s, o); {
		case own != nil && (m.Abandoned || own.Fault != nil && p.Reading != Sure):
			kept[own.Problem] = true
		case m.Abandoned:
			reasons[s.Sheet] = catalogue.SkippedAbandoned.With()
		case own == nil && m.NotLinear != "" && !s.Model.Definition.TakenLinear:
			// Its author knows that it is not linear, and it is no allocation.
			reasons[s.Sheet] = catalogue.SkippedNotLinear.With(m.NotLinear)
		default:
			models = append(models, p)
			if own != nil {
				p.replace(own)
			}
		}
	}
	for _, m := range models {
		for _, cells := range m.Stored.Reads {
			reasons[cells.Sheet] = cmp.Or(reasons[cells.Sheet], catalogue.SkippedModelData.With(m.Sheet.Name))
		}
	}
	f.setProblems(models, kept)
	return reasons
}

// replace puts a model in the place of its table, and adds what the planner should know of the difference.
func (p *Problem) replace(t *tableReading) {
	p.Stored.Reads = append(p.Stored.Reads, t.reading.Costs.Whole())
	switch free := t.leftFree(); {
	case p.Fault != nil && t.Sheet == p.Sheet:
		d := diagnostic.At(catalogue.OnlyTheTable, p.Fault.At, p.Fault.Message, t.Range, region.CostsLine(t.Area))
		p.Fault = &Fault{d.Place, d.Text, d.Remedies}
	case p.Fault == nil && free != nil:
		p.Diagnostics = append(p.Diagnostics, diagnostic.Of(catalogue.LeftFree, free))
	}
}

// setProblems lists the models, and the tables that are kept or that none of them reads.
func (f *Findings) setProblems(models []*Problem, kept map[*Problem]bool) {
	f.Problems = slices.Clone(models)
	for _, t := range f.tables {
		reads := func(m *Problem) bool { return slices.ContainsFunc(m.Stored.Reads, t.reading.Costs.Whole().Meets) }
		if kept[t.Problem] || t.reading.Origin == candidate.Stated || !slices.ContainsFunc(models, reads) {
			f.Problems = append(f.Problems, t.Problem)
		}
		if slices.ContainsFunc(models, func(m *Problem) bool { return m.Sheet == t.Sheet }) {
			t.withdraw(catalogue.OtherModel)
		}
	}
	tab := func(p *Problem) int { return slices.Index(f.book.Formulas.Sheets, p.Sheet) }
	slices.SortStableFunc(f.Problems, func(a, b *Problem) int { return tab(a) - tab(b) })
}

// isOf reports whether the table was read as that of a stored model.
func (t tableReading) isOf(m *solver.Model) bool {
	if t.Network != nil {
		return m.Changing != nil && slices.Contains(t.reading.Trail.Used, m.Changing[0])
	}
	return t.reading.Model != nil && t.reading.Model.Definition == m.Definition
}

// departures are the doubts that say that a table's problem is not its model's.
var departures = []catalogue.Message{
	catalogue.ObjectiveRest, catalogue.NotApplied, catalogue.PairsNotChanged, catalogue.SideUnbounded, catalogue.ModelDiffers, catalogue.CannotBeMet,
}

// isPreferred reports whether the table's problem is to be solved though its model may
// differ: because the planner says so or has typed lists of rules for it, or because the
// model is plainly unfinished or has slipped out of line with the table.
func (t tableReading) isPreferred(m *solver.Model) bool {
	// A list that the model reads is its own data, whatever its heading says.
	isForAllot := func(l scope.List) bool { return !slices.ContainsFunc(m.Reads, l.Sheet.Range(l.Area).Meets) }
	return t.reading.Origin == candidate.Stated || slices.ContainsFunc(t.reading.Lists, isForAllot) ||
		m.Definition.Entries == nil || t.reading.Model != nil && t.reading.Model.Askew
}

// allowsNegatives reports whether Solver is set to let some changing cell fall without limit.
func allowsNegatives(b *survey.Book, s *survey.Sheet) bool {
	if option := s.Model.Definition.NonNegative; option == nil || *option {
		return false
	}
	m := whole.Read(b, s, solver.NoGoal)
	return !m.Trail.Failed() && slices.ContainsFunc(m.Linear.Variables, func(v solve.Variable) bool { return v.AtLeast == nil })
}

// isSameAs reports whether the table's problem is its model's. A doubt about how a
// network was read does not apply to its model, so the model is then the safer reading.
func (t tableReading) isSameAs(m *solver.Model) bool {
	if t.Network != nil && t.Reading != Sure {
		return false
	}
	departs := func(d diagnostic.Diagnostic) bool { return slices.ContainsFunc(departures, d.Is) }
	// A table has no negative amounts, and its plans are whole only if its limits are.
	isBeyondTable := func(c solver.Constraint) bool {
		return len(c.Sum) == 1 && (c.Bound < 0 && c.Relation == region.NoLess || m.Integer && c.Bound != float64(int(c.Bound)))
	}
	// Nor can one line of a side fall short so that another may get more.
	isMixed := func(am *amounts.Amounts) bool {
		return am != nil && slices.Contains(am.Relations, region.NoMore) && slices.Contains(am.Relations, region.NoLess)
	}
	return t.Fault == nil && !slices.ContainsFunc(t.reading.Sides.Amounts[:], isMixed) && !slices.ContainsFunc(t.Diagnostics, departs) &&
		!m.PartlyBinary() && !m.Definition.AllIntegers && !slices.ContainsFunc(m.Constraints, isBeyondTable) && t.leftFree() == nil
}

// leftFree names the lines and routes whose limit in the table is in no constraint, as when
// a range in Solver stops one row short. A side with no constraint at all has its own warning.
func (t tableReading) leftFree() (free catalogue.List) {
	m := t.reading.Model
	if m == nil || t.Fault != nil || t.Network != nil {
		return nil
	}
	holds := func(c solver.Constraint, most float64) bool {
		return c.Lost || c.Bound == most || c.Bound < most && c.Relation != region.NoLess
	}
	for a, names := range [2][]string{t.Model.RowNames, t.Model.ColumnNames} {
		held := map[int]bool{} // by line, for those with any constraint
		for _, c := range m.Constraints {
			if k, onLine := m.LineOf(c, grid.Axis(a)); onLine && k < len(names) {
				_, most := amounts.Bounds(&t.Model, grid.Axis(a), k)
				held[k] = held[k] || holds(c, most)
			}
		}
		for k, name := range names {
			if len(held) > 0 && !held[k] {
				free = append(free, name)
			}
		}
	}
	onRoute := map[solve.Pair][]solver.Constraint{}
	for _, c := range m.Constraints {
		if len(c.Sum) != 1 {
			continue
		}
		if pair, priced := m.PairOf[c.Sum[0]]; priced {
			onRoute[pair] = append(onRoute[pair], c)
		}
	}
	for _, limit := range t.Model.RouteLimits {
		if !slices.ContainsFunc(onRoute[limit.Pair], func(c solver.Constraint) bool { return c.Relation != region.NoLess && holds(c, limit.AtMost) }) {
			free = append(free, catalogue.FromTo.With(t.Model.RowNames[limit.Row], t.Model.ColumnNames[limit.Column]))
		}
	}
	return free
}

// withdraw takes back the doubts with a message's code.
func (p *Problem) withdraw(m catalogue.Message) {
	p.Diagnostics = slices.DeleteFunc(p.Diagnostics, func(d diagnostic.Diagnostic) bool { return d.Is(m) })
	if p.Fault == nil && !slices.ContainsFunc(p.Diagnostics, func(d diagnostic.Diagnostic) bool { return d.Severity == catalogue.Doubt }) {
		p.Reading = Sure
	}
}
