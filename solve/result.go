package solve

import (
	"context"
	"time"

	"allot/solve/internal/model"
)

// Options says how to solve. The zero value is ready to use.
type Options struct {
	Method Method
	Steps  bool   // record the method's working
	Seed   uint64 // if not 0, ties for best are broken by lot instead of by order

	// TimeLimit, unless 0, bounds the search that Rules or a Linear model call for.
	// It runs from the call of Solve, and covers Explore too.
	TimeLimit time.Duration

	// CBC, unless empty, is the path of the CBC program. It takes over where
	// allot's own search stalls, and solves Linear models that are no network.
	CBC string
}

// Plan says how much goes on each pair that is used.
type Plan struct {
	Total     Number
	Shipments []Shipment // by row, then column, then route
	Changes   int        // how many of the Current pairs it gives up
	Opening   Number     // the opening costs that it pays, which Total includes
	Values    []Number   // for a Linear model, in place of Shipments: one for each variable
}

// Shipment is a positive amount on one pair. In an assignment the amount is 1.
type Shipment struct {
	Pair
	Amount Number
	Cost   Number // of one unit
	Route  int    // the number of its [Route]
}

// Result is a plan that has been verified against every rule. Unless it has a
// Bound, it is proven best.
type Result struct {
	Method   Method // the one that really ran
	Best     Plan
	Proof    Proof
	Check    Certificate // if the Proof is ByCheck
	Warnings []string    // whole sentences, for a planner

	// Bound is set if time ran out before Best was proven best. No plan that keeps
	// the rules has a better total, and Proof says on whose word.
	Bound *Number

	// Unruled is the best total without Problem.Rules, and so without any opening
	// costs. The same lines must be placed. It is nil if there are no Rules.
	Unruled *Number

	// Heaviest is the heaviest load, with Rules.FairLoad.
	Heaviest *Number

	// Stages is set by Imbedding. Stages[k] is the best plan for the first k+1 lines
	// of the side served in full (the columns, if square). Above 500 lines a warning
	// stands in for them.
	Stages []Plan

	Working    []Step    // with Options.Steps
	MethodPlan *Plan     // with Ones, if it finished: the method's own plan, which need not be best
	Unfixed    *Number   // with fixed pairs: the total of the same problem without them
	Fairness   *Fairness // with Problem.Fair

	// MostCheck is set if Problem.ServeMost was needed. It proves that no plan
	// serves more: it is the Certificate for the Max problem in which no side need
	// be served in full and each unit on a pair is worth 1. (In a network, a unit
	// is worth 1 for leaving a place with a supply, and −1 for entering one.)
	MostCheck *Certificate

	// outlook, unless nil, stands in for the fields below, and does Explore's work.
	outlook func(context.Context, Wanted) *Outlook

	stated *statement

	// in has the plans that compete with the best, at the costs by which they are
	// ranked. It is the stated instance unless a rule narrows or reprices it.
	in  *model.Instance
	sol *model.Solution

	checks []func([]model.Flow) error // that the plan has yet to pass
}

// Proof says on what the claim rests that no plan is better.
type Proof string

// The kinds of proof. Under each, allot has verified the plan against every rule
// and has computed its total.
const (
	ByCheck  Proof = "check"  // the checker accepted Result.Check
	BySearch Proof = "search" // allot's own exact search
	ByCBC    Proof = "cbc"    // the bound is CBC's word
)

// Certificate proves a plan best. For Min, with gap = cost − Rows[i] − Columns[j]:
//
//   - gap ≥ 0 on every allowed pair and gap = 0 on the plan, except that a
//     fixed pair may have any gap, and a pair that carries its limit may have
//     gap < 0. The limit is a RouteLimit, or 1 if the row's and the column's
//     AtMost both exceed 1;
//   - on the side with something left over, a number is 0, or < 0 on a line
//     that is full, or > 0 on a line held at a positive AtLeast.
//
// For Max the inequalities turn round. In a fair plan, pairs worse than
// Fairness.Worst count as forbidden. A Current pair counts as better by the
// ChangeCost. With a MostCheck, each pair, line and place whose gap, number or sum
// there is not 0 is fixed at its amount in the plan, and no side need be served in full.
//
// In a network, Rows and Columns both have a number for each place, as a sender
// and as a receiver. Columns[p], the price of a unit at p, is −Rows[p]. Only at a
// place with a Capacity can their sum be < 0, if it is full, or > 0, if nothing
// passes through. A route at its AtLeast may have gap > 0, and one at its AtMost
// gap < 0. Unless its side is served in full, the number of a place with a supply
// (in Rows) or a demand (in Columns) is 0, or < 0 if all of that is served, or > 0
// if none is.
//
// For a Linear model, Rows has a dual for each constraint, and Columns has each
// variable's cost less the sum of its coefficients times those duals. For Min, each
// is > 0 only at an AtLeast, and < 0 only at an AtMost.
type Certificate struct {
	Rows, Columns []Number
}

// Fairness is what a fair plan gains and what it costs.
type Fairness struct {
	Worst     Number // the worst cell of the fair plan; no plan has a better one
	FreeTotal Number // the best total without the rule
	FreeWorst Number // the worst cell of the plan found without the rule
}
