// Package formulation states an instance as a program for package mip, to which
// yes-or-no rules can then be added as linear constraints.
//
// A route that carries all or nothing is itself a decision. Any other has an amount,
// which a rule reaches only through a decision whether the route or its line is used.
// So once every decision is taken, what is left is again an instance, and the network
// solver finds its amounts exactly.
package formulation

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/mip"
	"allot/solve/internal/model"
)

// Line is a row or a column. In a network it is the routes that leave a node, or
// those that enter it.
type Line struct {
	IsColumn bool
	Index    int
}

// Route is an allowed cell that can carry something.
type Route struct {
	model.Route
	Amount mip.Term // what it carries
	most   exact.Int
	used   int // the decision whether it is used, or none
}

const none = -1

// Formulation is an instance as a program.
type Formulation struct {
	mip.Program
	Routes []*Route // by row, then column

	in       *model.Instance
	byRow    [][]*Route
	byColumn [][]*Route
	openings map[Line]opening
	derived  []func(values []exact.Int)

	// hasAmounts is set if the decisions alone do not make a plan.
	hasAmounts bool
}

// Solver returns the plan that is wanted of an instance, or [model.ErrInfeasible].
type Solver func(context.Context, *model.Instance) ([]model.Flow, error)

var one = exact.Of(1)

// New states the bounds of an instance. Each of the unsplit lines uses at most one
// route. Minimums is the sum of the least amounts that will be given to [Formulation.Open].
func New(in *model.Instance, unsplit []Line, minimums exact.Int, solve Solver) *Formulation {
	f := &Formulation{in: in, byRow: make([][]*Route, in.Rows), byColumn: make([][]*Route, in.Cols), openings: map[Line]opening{}}
	f.Complete = func(ctx context.Context, values []exact.Int) (bool, error) { return f.complete(ctx, values, solve) }
	wholes := wholeAmounts(in, unsplit)
	for _, r := range boundedRoutes(in, minimums) {
		whole, isWhole := wholes[Line{false, r.Row}]
		if !isWhole {
			whole = wholes[Line{true, r.Col}]
		}
		f.addRoute(r, exact.Max(whole, one))
	}
	for node := range in.Nodes() {
		b := in.Range(node)
		f.Between(f.Balance(node), b.Low, b.High)
	}
	for _, line := range unsplit {
		if _, isWhole := wholes[line]; !isWhole {
			f.AtMost(f.Count(f.Along(line)), one)
		}
	}
	return f
}

// wholeAmounts returns what each unsplit line takes, where that is known. Its routes
// then carry all of it or nothing, which gives far better bounds than a count of them.
func wholeAmounts(in *model.Instance, unsplit []Line) map[Line]exact.Int {
	wholes := map[Line]exact.Int{}
	for _, line := range unsplit {
		node := nodeOf(in, line)
		if b := in.Range(node); b.Low.Cmp(b.High) == 0 && !b.Low.IsZero() && !passesOn(in, node) {
			wholes[line] = b.Low.Abs()
		}
	}
	return wholes
}

// passesOn reports whether a node that receives can also send.
func passesOn(in *model.Instance, node int) bool {
	if !in.Network {
		return false
	}
	first, end := in.Costs.Span(node)
	return first < end
}

func nodeOf(in *model.Instance, line Line) int {
	if line.IsColumn {
		return in.Head(line.Index)
	}
	return line.Index
}

// addRoute adds a route that carries multiples of a unit.
func (f *Formulation) addRoute(r *Route, unit exact.Int) {
	v := mip.Variable{Low: f.in.LimitOf(r.Route).Low.QuoUp(unit), High: r.most.Quo(unit)}
	if v.High.Less(v.Low) {
		f.AtLeast(nil, one) // An empty sum is 0, so the program has no solution.
		return
	}
	if v.High.IsZero() {
		return
	}
	if v.Decision = !one.Less(v.High); v.Decision {
		r.used = len(f.Variables)
	}
	r.Amount, r.most = mip.Term{Variable: f.addVariable(v), Coefficient: unit}, v.High.Mul(unit)
	f.Routes, f.byRow[r.Row], f.byColumn[r.Col] = append(f.Routes, r), append(f.byRow[r.Row], r), append(f.byColumn[r.Col], r)
	f.hasAmounts = f.hasAmounts || !v.Decision
}

func (f *Formulation) addVariable(v mip.Variable) int {
	f.Variables = append(f.Variables, v)
	return len(f.Variables) - 1
}

// Along returns the routes of a line, in the order of their partners.
func (f *Formulation) Along(line Line) []*Route {
	if line.IsColumn {
		return f.byColumn[line.Index]
	}
	return f.byRow[line.Index]
}

// Weigh returns the sum of what the routes carry, at a weight for each unit.
func Weigh(routes []*Route, weight func(*Route) exact.Int) []mip.Term {
	terms := make([]mip.Term, 0, len(routes))
	for _, r := range routes {
		if w := weight(r); !w.IsZero() {
			terms = append(terms, mip.Term{Variable: r.Amount.Variable, Coefficient: r.Amount.Coefficient.Mul(w)})
		}
	}
	return terms
}

// PerUnit is the weight of 1, with which [Weigh] gives plain amounts.
func PerUnit(*Route) exact.Int { return one }

// Balance returns what a node sends, less what it receives.
func (f *Formulation) Balance(node int) (terms []mip.Term) {
	if node < f.in.Rows {
		terms = Weigh(f.byRow[node], PerUnit)
	}
	if col := node - f.in.Head(0); col >= 0 {
		terms = append(terms, Weigh(f.byColumn[col], func(*Route) exact.Int { return one.Neg() })...)
	}
	return terms
}

// Count returns how many of the routes are used.
func (f *Formulation) Count(routes []*Route) []mip.Term {
	terms := make([]mip.Term, len(routes))
	for k, r := range routes {
		if r.used == none {
			r.used = f.addVariable(mip.Variable{High: one, Decision: true})
			f.link([]mip.Term{r.Amount}, r.used, one, r.most)
		}
		terms[k] = mip.Term{Variable: r.used, Coefficient: one}
	}
	return terms
}

// link adds the linking constraints that keep a sum between two bounds if a decision
// is yes, and at 0 otherwise.
func (f *Formulation) link(sum []mip.Term, decision int, least, most exact.Int) {
	f.AtMost(Minus(sum, decision, most), exact.Int{})
	f.AtLeast(Minus(sum, decision, least), exact.Int{})
}

// Minus returns a sum less a multiple of a variable that it does not have.
func Minus(sum []mip.Term, variable int, multiple exact.Int) []mip.Term {
	if multiple.IsZero() {
		return sum
	}
	return append(slices.Clip(sum), mip.Term{Variable: variable, Coefficient: multiple.Neg()})
}

// opening is the decision whether a line is used, and the least that it then takes.
type opening struct {
	decision int
	least    exact.Int
}

// Open adds the decision whether a line is used, in which case it takes at least so
// much. In a network the line must be the routes that leave a node with no balance
// and only one way in.
func (f *Formulation) Open(line Line, least exact.Int) int {
	routes := f.Along(line)
	o := opening{f.addVariable(mip.Variable{High: one, Decision: true}), exact.Max(least, one)}
	f.openings[line] = o
	_, most := f.Range(Weigh(routes, PerUnit))
	if b := f.in.Range(nodeOf(f.in, line)); !f.in.Network {
		most = exact.Min(most, exact.Max(b.High, b.Low.Neg()))
	} else if ways := f.byColumn[line.Index]; len(ways) > 0 {
		most = exact.Min(most, ways[0].most)
	}
	f.link(Weigh(routes, PerUnit), o.decision, o.least, most)

	// In whole numbers a bound on each route follows from that on their sum, but it
	// makes the relaxation far stronger (Balinski, 1965).
	for _, r := range routes {
		f.AtMost(Minus([]mip.Term{r.Amount}, o.decision, r.most), exact.Int{})
	}
	return o.decision
}
