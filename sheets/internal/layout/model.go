package layout

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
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
	p.Range = strings.Join(ranges, ",")
	if len(m.Blocks) > 0 {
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
	lines := &scope.Scope{Book: b, Sheet: s, Ignored: b.Ignored(s)}
	p.report(t, lines.Settles)
	return p, m
}

// modelSettings returns the choices on a sheet with a model, and the line that gives the
// objective. Such sheets are full of words like Objective and Method, so a line that makes
// no sense, or that heads more cells, is no setting.
func modelSettings(s *survey.Sheet) (typed directive.Typed, goalAt directive.Setting) {
	for _, set := range s.Settings {
		if !set.GivesRange() && s.Class(set.ValueAt.Step(0, 1)) == region.Empty && set.Apply(&directive.Typed{}, s.Words) {
			set.Apply(&typed, s.Words)
			if set.Label == vocab.ObjectiveLabel {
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
