package job

import (
	"cmp"
	"errors"

	"allot/internal/catalogue"
	"allot/sheets"
	"allot/solve"
)

// This file turns a workbook's answers into its [Report].

func newReport(file string) Report {
	return Report{File: file, Problems: []*Problem{}, Skipped: []Skipped{}, Timing: &Timing{}}
}

func (r *Report) describe(w *workbook, o sheets.Options) {
	*r.Timing = w.timing
	// The what-if sheet is on by default, but its matrix would swamp the line.
	whatIf := *cmp.Or(o.Flags.WhatIf, o.Rule.WhatIf, o.Defaults.WhatIf, new(false))
	counts := map[Status]int{}
	for i, p := range w.book.Problems {
		r.Problems = append(r.Problems, newProblem(p, w.answers[i], whatIf))
		counts[r.Problems[i].Status]++
	}
	for _, s := range w.book.Skipped {
		r.Skipped = append(r.Skipped, Skipped{s.Sheet, s.Reason})
	}
	switch {
	case len(r.Problems) == 0:
		r.Status, r.Message = Failed, catalogue.NoProblemInFile
	case counts[Optimal]+counts[Feasible] == 0:
		r.Status, r.Message = Failed, r.Problems[0].Message
	case counts[Optimal] < len(r.Problems):
		r.Status = Partial
	default:
		r.Status = Solved
	}
}

func newProblem(found *sheets.Problem, a sheets.Answer, whatIf bool) *Problem {
	model := cmp.Or(found.Model, &solve.Problem{})
	p := &Problem{
		Sheet: found.Sheet, Range: found.Range, Kind: found.Kind(), Objective: cmp.Or(model.Objective, solve.Min),
		Alternatives: []plan{}, NextBest: []plan{}, Warnings: []string{}, Reading: Check, Diagnostics: []Diagnostic{},
	}
	if found.Sure {
		p.Reading = Sure
	}
	for _, d := range found.Diagnostics {
		p.warn(Diagnostic(d))
	}
	p.Brief = found.Brief(a)
	n := namesOf(model, found.ChangingCells())
	switch none, infeasible := errors.AsType[*solve.InfeasibleError](a.Err); {
	case found.Fault != "":
		p.Status, p.Message = InError, found.Fault
	case infeasible:
		p.Status, p.Message = Infeasible, none.Error()
		p.setConflict(none, model, n)
	case a.Err != nil:
		p.Status, p.Message = InError, found.Message(a.Err)
	default:
		p.Seed = found.Options.Seed
		p.setResult(a.Result, model, n)
		if len(model.Current) > 0 {
			p.Changes = new(a.Result.Best.Changes)
		}
		if bound := a.Result.Bound; bound != nil {
			p.Status, p.Bound = Feasible, new(*bound)
			p.Message = catalogue.UnprovenPlan.With(found.Text(*bound), catalogue.Maximised(p.Objective == solve.Max))
			break
		}
		p.setOutlook(a.Outlook, n)
		if whatIf && a.Outlook.WhatIf != nil {
			p.setWhatIf(a.Outlook, model)
		}
	}
	return p
}

// setResult copies out of r, so that the report does not keep its matrices alive.
func (p *Problem) setResult(r *solve.Result, model *solve.Problem, n names) {
	best := n.plan(r.Best)
	p.Status, p.Method, p.Proof = Optimal, r.Method, r.Proof
	p.Total, p.Plan, p.Values = &best.Total, best.Shipments, best.Values
	if r.Proof == solve.ByCheck {
		p.Check = &check{Rows: r.Check.Rows, Columns: r.Check.Columns}
		if model.Places != nil {
			p.Check.Places = n.rows
		}
	}
	p.UnfixedTotal, p.FreeTotal, p.HeaviestLoad = r.Unfixed, r.Unruled, r.Heaviest
	if rules := model.Rules; rules != nil && rules.Opening != nil && rules.Opening.Costs != nil {
		p.OpeningCosts = new(r.Best.Opening)
	}
	if most := r.MostCheck; most != nil {
		p.MostCheck = &check{Rows: most.Rows, Columns: most.Columns}
	}
	for _, text := range r.Warnings {
		p.warn(Diagnostic{Code: "solving", Text: text})
	}
	if r.MethodPlan != nil {
		p.MethodTotal = &r.MethodPlan.Total
	}
	for _, stage := range r.Stages {
		p.StageTotals = append(p.StageTotals, stage.Total)
	}
	if f := r.Fairness; f != nil {
		p.Fairness = &fairness{f.Worst, f.FreeTotal, f.FreeWorst}
	}
}

func (p *Problem) setConflict(none *solve.InfeasibleError, model *solve.Problem, n names) {
	p.Conflict = &conflict{Rows: fromOne(none.Rows), Columns: fromOne(none.Columns)}
	for _, r := range none.Rules {
		named := rule{Kind: r.Kind, List: r.List + 1, Index: r.Index + 1}
		if r.Kind == solve.ConstraintRule {
			named.Name = model.Linear.Constraints[r.Index].Name
		}
		p.Conflict.Rules = append(p.Conflict.Rules, named)
	}
	if model.Linear == nil {
		p.Partial = new(n.plan(none.Partial))
	}
}

func (p *Problem) setOutlook(o *solve.Outlook, n names) {
	p.Optima = &Optima{o.Optima, o.OptimaExact}
	for _, other := range o.Alternatives {
		p.Alternatives = append(p.Alternatives, n.plan(other))
	}
	for _, other := range o.NextBest {
		p.NextBest = append(p.NextBest, n.plan(other))
	}
	if o.CutShort {
		p.warn(Diagnostic{Code: "cut-short", Text: catalogue.OutlookCutShort})
	}
}

func (p *Problem) setWhatIf(o *solve.Outlook, model *solve.Problem) {
	switch w := o.WhatIf; {
	case model.Places != nil:
		p.NetworkWhatIf = &networkWhatIf{Unit: o.Unit, MoreSupply: w.MoreSupply, MoreDemand: w.MoreDemand}
		for k, r := range model.Routes {
			p.NetworkWhatIf.Routes = append(p.NetworkWhatIf.Routes, routePrice{model.Places[r.Row].Name, model.Places[r.Column].Name, w.WorseByRoute[k]})
		}
	case model.IsTransport():
		p.TransportWhatIf = &transportWhatIf{o.Unit, w.Worse, w.MoreSupply, w.MoreDemand}
	default:
		p.WhatIf = w.Worse
	}
}

func fromOne(indices []int) []int {
	counted := append([]int{}, indices...)
	for i := range counted {
		counted[i]++
	}
	return counted
}
