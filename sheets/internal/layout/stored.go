package layout

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/audit"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/objective"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/sheets/internal/layout/whole"
	"allot/solve"
)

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
			if models = append(models, p); own != nil {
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

// replace makes a model stand for its table, and says what the planner should know of that.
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

// isSameAs reports whether the table's problem is its model's. What is doubtful about a
// network is no matter to its model, which is then the safer reading.
func (t tableReading) isSameAs(m *solver.Model) bool {
	if t.Network != nil && t.Reading != Sure {
		return false
	}
	departs := func(d diagnostic.Diagnostic) bool {
		return slices.ContainsFunc(departures, func(message catalogue.Message) bool { return d.Is(message) })
	}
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

// readModel returns the problem that is all of a sheet's stored model.
func readModel(b *survey.Book, s *survey.Sheet, o Options) (*Problem, *whole.Model) {
	typed, goalAt := modelSettings(s)
	seeks := solver.GoalOf(cmp.Or(o.Flags.Objective, typed.Objective))
	m := whole.Read(b, s, seeks)
	t := &m.Trail
	sought := objective.OfGoal(cmp.Or(m.Goal, seeks, s.Model.Goal))
	choice := objective.Because(sought, catalogue.SolverSays)
	switch {
	case o.Flags.Objective != "":
		choice = objective.Because(sought, catalogue.CommandSays)
	case typed.Objective != "":
		choice = objective.Because(sought, catalogue.CellSays, goalAt.ValueAt, catalogue.Quoted(goalAt.Value))
		t.Watch(s.Place(goalAt.ValueAt))
		if s.Model.Goal != solver.NoGoal && s.Model.Goal != seeks {
			t.Say(diagnostic.At(catalogue.GoalOverridden, s.Place(goalAt.ValueAt), catalogue.Quoted(goalAt.Value)))
		}
	}
	p := &Problem{
		Sheet: s.Sheet, Why: choice.Why, CostAt: candidate.NoCell, Stored: &m.Sources,
		Model: solve.Problem{Objective: sought, Linear: &m.Linear, Constant: m.Constant},
	}
	var ranges []string
	for _, block := range m.Blocks {
		ranges = append(ranges, block.From(s.Sheet))
	}
	if p.Range = strings.Join(ranges, ","); len(m.Blocks) > 0 {
		p.Area = m.Blocks[0].Area
	}
	if at := m.Objective; at.Sheet != nil {
		p.Format = at.Sheet.Format(at.Cell())
	}
	if !t.Failed() {
		p.Existing = m.Existing(p.Range)
	}
	var fair bool
	if p.Choices, fair = o.settle(typed.Settings, 0); fair {
		t.Say(diagnostic.Of(catalogue.ModelNotFair))
	}
	p.Choices.Wanted.WhatIf = false
	doubtRules(s, m.Reads, t)
	answers := &scope.Scope{Book: b, Sheet: s, Ignored: b.Ignored(s)}
	p.report(t, answers.Answers)
	return p, m
}

// modelSettings returns the choices on a sheet with a model, and the line that gives the
// objective. Such sheets are full of words like Objective and Method, so a line that makes
// no sense, or that heads more cells, is no setting.
func modelSettings(s *survey.Sheet) (typed directive.Typed, goalAt directive.Setting) {
	for _, set := range s.Settings {
		if !set.GivesRange() && s.Class(set.ValueAt.Step(0, 1)) == region.Empty && set.Apply(&directive.Typed{}, s.Words) {
			if set.Apply(&typed, s.Words); set.Label == vocab.ObjectiveLabel {
				goalAt = set
			}
		}
	}
	return typed, goalAt
}

// forModels are the settings that a model can have, or that are about a table beside it.
var forModels = []vocab.Label{
	vocab.ObjectiveLabel, vocab.MethodLabel, vocab.SeedLabel, vocab.SolveLabel, vocab.StepsLabel, vocab.WhatIfLabel, vocab.FairLabel,
	vocab.AlternativesLabel, vocab.NextBestLabel,
}

// doubtRules speaks of the rules that were typed for allot, unless the model reads them.
func doubtRules(s *survey.Sheet, reads []grid.Range, t *trail.Trail) {
	doubt := func(label grid.Ref, values grid.Area) {
		if !slices.ContainsFunc(reads, s.Range(values).Meets) {
			t.Say(diagnostic.At(catalogue.NotForModel, s.Place(label), catalogue.Quoted(s.Label(label)), catalogue.IgnoreLine(label.String())))
		}
	}
	for _, set := range s.Settings {
		if !set.GivesRange() && !slices.Contains(forModels, set.Label) && set.Apply(&directive.Typed{}, s.Words) {
			doubt(set.At, set.ValueAt.Area())
		}
	}
	for _, list := range s.Lists {
		if list.Area.Rows() > 1 {
			doubt(list.Heading, list.Area)
		}
	}
}

// modelFault words an error of solving a stored model.
func (p *Problem) modelFault(err error) Fault {
	at := cmp.Or(p.Stored.Objective, p.Stored.Variables[0])
	if errors.Is(err, solve.ErrUnbounded) {
		message := catalogue.Unbounded
		if !slices.ContainsFunc(p.Model.Linear.Variables, func(v solve.Variable) bool { return v.AtLeast != nil }) {
			message = catalogue.UnboundedBelow
		}
		return Fault{At: at, Message: diagnostic.At(message, at).Text}
	}
	return Fault{At: at, Message: err.Error()}
}
