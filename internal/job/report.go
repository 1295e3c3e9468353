package job

import (
	"cmp"
	"errors"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets"
	"allot/solve"
)

// Status is how a workbook or a problem fared.
type Status string

// The statuses of a workbook, then those of a problem.
const (
	Solved  Status = "solved"
	Partial Status = "partial"
	Failed  Status = "failed"

	Optimal    Status = "optimal"
	Feasible   Status = "feasible" // a plan that keeps the rules, but is not proven best
	Infeasible Status = "infeasible"
	InError    Status = "error"
)

// Report is a workbook's line of JSON. Scripts depend on its every name.
type Report struct {
	File     string     `json:"file"`
	Output   string     `json:"output,omitempty"`
	Status   Status     `json:"status"`
	Message  string     `json:"message,omitempty"`
	Problems []*Problem `json:"problems"`
	Skipped  []Skipped  `json:"skipped"`
	Timing   *Timing    `json:"timing_ms,omitempty"`
}

// Timing is in milliseconds.
type Timing struct {
	Read    float64 `json:"read"`
	Solve   float64 `json:"solve"`
	Explore float64 `json:"explore"`
	Write   float64 `json:"write"`
}

// Skipped is a sheet that holds no problem.
type Skipped struct {
	Sheet  string `json:"sheet"`
	Reason string `json:"reason"`
}

// Problem is the report of one problem.
type Problem struct {
	Sheet     string          `json:"sheet"`
	Range     string          `json:"range"`
	Kind      string          `json:"kind"`
	Objective solve.Objective `json:"objective"`
	Method    solve.Method    `json:"method,omitempty"`
	Status    Status          `json:"status"`
	Message   string          `json:"message,omitempty"`

	Total        *solve.Number `json:"total,omitempty"`
	Bound        *solve.Number `json:"bound,omitempty"`
	Proof        solve.Proof   `json:"proof,omitempty"`
	Plan         shipments     `json:"plan"`
	Values       *values       `json:"values,omitempty"`
	Optima       *Optima       `json:"optima,omitempty"`
	Alternatives []plan        `json:"alternatives"`
	NextBest     []plan        `json:"next_best"`
	Check        *check        `json:"check,omitempty"`

	MethodTotal     *solve.Number     `json:"method_total,omitempty"`
	StageTotals     []solve.Number    `json:"stage_totals,omitempty"`
	UnfixedTotal    *solve.Number     `json:"unfixed_total,omitempty"`
	FreeTotal       *solve.Number     `json:"free_total,omitempty"`
	OpeningCosts    *solve.Number     `json:"opening_costs,omitempty"`
	HeaviestLoad    *solve.Number     `json:"heaviest_load,omitempty"`
	Changes         *int              `json:"changes,omitempty"`
	MostCheck       *check            `json:"most_check,omitempty"`
	Fairness        *fairness         `json:"fairness,omitempty"`
	Seed            uint64            `json:"seed,omitempty"`
	WhatIf          [][]*solve.Number `json:"what_if,omitempty"`
	TransportWhatIf *transportWhatIf  `json:"transport_what_if,omitempty"`
	NetworkWhatIf   *networkWhatIf    `json:"network_what_if,omitempty"`
	Partial         *plan             `json:"partial,omitempty"`
	Conflict        *conflict         `json:"conflict,omitempty"`

	Warnings    []string     `json:"warnings"`
	Reading     Reading      `json:"reading"`
	Diagnostics []Diagnostic `json:"diagnostics"` // one for each of Warnings

	Brief sheets.Brief `json:"-"` // for people
}

// Reading is how sure allot is that it read a sheet as the planner meant it.
type Reading string

// The readings.
const (
	Sure  Reading = "sure"
	Check Reading = "check"
)

// Diagnostic is a warning with its code and its cell, which may be "".
type Diagnostic struct {
	Code string `json:"code"`
	Cell string `json:"cell"`
	Text string `json:"text"`
}

func (p *Problem) warn(d Diagnostic) {
	p.Warnings, p.Diagnostics = append(p.Warnings, d.Text), append(p.Diagnostics, d)
}

// Optima counts the plans with the best total.
type Optima struct {
	Count int64 `json:"count"`
	Exact bool  `json:"exact"`
}

type check struct {
	Rows    []solve.Number `json:"rows"`
	Columns []solve.Number `json:"columns"`
	Places  []string       `json:"places,omitempty"` // of a network, in the order of both lists
}

type fairness struct {
	Worst     solve.Number `json:"worst"`
	FreeTotal solve.Number `json:"free_total"`
	FreeWorst solve.Number `json:"free_worst"`
}

type transportWhatIf struct {
	Unit       solve.Number      `json:"unit"`
	Routes     [][]*solve.Number `json:"routes"`
	MoreSupply []*solve.Number   `json:"more_supply"`
	MoreDemand []*solve.Number   `json:"more_demand"`
}

type networkWhatIf struct {
	Unit       solve.Number    `json:"unit"`
	Routes     []routePrice    `json:"routes"`
	MoreSupply []*solve.Number `json:"more_supply"`
	MoreDemand []*solve.Number `json:"more_demand"`
}

type routePrice struct {
	From  string        `json:"from"`
	To    string        `json:"to"`
	Worse *solve.Number `json:"worse"`
}

type conflict struct {
	Rows    []int  `json:"rows"`
	Columns []int  `json:"columns"`
	Rules   []rule `json:"rules,omitempty"`
}

// rule is a [solve.Rule] that counts from 1.
type rule struct {
	Kind  solve.RuleKind `json:"kind"`
	List  int            `json:"list"`
	Index int            `json:"index"`
	Name  string         `json:"name,omitempty"` // of a model's constraint
}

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

// OwnMessage is the workbook's message, unless it only repeats a problem's.
func (r *Report) OwnMessage() string {
	if slices.ContainsFunc(r.Problems, func(p *Problem) bool { return p.Message == r.Message }) {
		return ""
	}
	return r.Message
}
