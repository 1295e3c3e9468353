package job

import (
	"slices"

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

// OwnMessage is the workbook's message, unless it only repeats a problem's.
func (r *Report) OwnMessage() string {
	if slices.ContainsFunc(r.Problems, func(p *Problem) bool { return p.Message == r.Message }) {
		return ""
	}
	return r.Message
}
