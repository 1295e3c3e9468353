// Package rules applies what restricts single pairs: lists of fixed and forbidden
// pairs, limits on routes, and the side constraints of a Solver model. What it
// cannot apply, it names. Its [Reader] also serves packages routes and yesno.
package rules

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// applier adds rules to one problem's model.
type applier struct {
	Reader
	typed directive.Typed
	sides amounts.Sides
	model *solve.Problem

	banned  []solve.Pair
	fixed   map[solve.Pair]bool
	limited map[solve.Pair]int // index into model.RouteLimits

	totalForced bool // Solver's model makes the plan send all that it can
}

// Apply adds the rules to a model that has its costs, names and amounts. It returns
// the pairs that it has forbidden whatever their cells hold.
func Apply(s *scope.Scope, t *trail.Trail, typed directive.Typed, sides amounts.Sides, model *solve.Problem) (banned []solve.Pair) {
	r := &applier{Reader: Reader{s, t}, typed: typed, sides: sides, model: model, fixed: map[solve.Pair]bool{}, limited: map[solve.Pair]int{}}
	r.Run(r.applySettings, r.applyEligibility, r.applyModel, r.applyLists, r.checkChangeCost, r.applyCapacities, r.applyRestrictions, r.checkSigns)
	slices.SortFunc(r.banned, func(a, b solve.Pair) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column) })
	return slices.Compact(r.banned)
}

// PairName names a pair of a model for a message.
func PairName(m *solve.Problem, p solve.Pair) string {
	return catalogue.Pair.With(m.RowNames[p.Row], m.ColumnNames[p.Column])
}

func (r *applier) allowed(p solve.Pair) bool { return !math.IsNaN(*cells.CostOf(r.model, r.Costs, p)) }

func (r *applier) fix(p solve.Pair) {
	if !r.fixed[p] {
		r.fixed[p], r.model.Fixed = true, append(r.model.Fixed, p)
	}
}

func (r *applier) ban(p solve.Pair) {
	r.banned, *cells.CostOf(r.model, r.Costs, p) = append(r.banned, p), solve.Forbidden()
}

// limit caps a route. Of two limits on one route the lower holds.
func (r *applier) limit(p solve.Pair, most float64) {
	if k, ok := r.limited[p]; ok {
		r.model.RouteLimits[k].AtMost = min(most, r.model.RouteLimits[k].AtMost)
		return
	}
	r.limited[p] = len(r.model.RouteLimits)
	r.model.RouteLimits = append(r.model.RouteLimits, solve.RouteLimit{Pair: p, AtMost: most})
}

// readLimit caps a route at the number in a cell.
func (r *applier) readLimit(at grid.Place, p solve.Pair) {
	most := r.ReadLimit(at, r.model.Supplies)
	r.Trail.Use(at)
	switch {
	case r.Trail.Failed():
	case r.sides.Transport:
		r.limit(p, most)
	case most == 0:
		r.ban(p)
	case most < 1:
		r.Say(catalogue.LimitBelowOne, at)
	}
}

// applyCapacities reads the columns of a list that give each route its own capacity.
func (r *applier) applyCapacities() {
	for _, o := range r.Capacities {
		holdsAmounts := func(am *amounts.Amounts) bool { return am != nil && o.Whole().Meets(am.Cells[0].Range()) }
		if r.sides.Transport && !slices.ContainsFunc(r.sides.Amounts[:], holdsAmounts) {
			r.readCapacities(o, func(class region.Class) bool { return class != region.Empty })
		}
	}
}

// readCapacities reports whether every allowed pair has a cell that holds a limit.
func (r *applier) readCapacities(o candidate.Overlay, holdsLimit func(region.Class) bool) (complete bool) {
	complete = true
	for i, j := range r.Costs.Pairs {
		ref, ok := o.CellOf(i, j)
		if !ok {
			continue
		}
		p := solve.Pair{Row: i, Column: j}
		if r.Trail.Watch(o.Place(ref)); holdsLimit(o.Class(ref)) {
			r.readLimit(o.Place(ref), p)
		} else if r.allowed(p) {
			complete = false
		}
	}
	r.Note(catalogue.ReadAsCapacities, r.Address(o.Whole()))
	return complete
}

// applyRestrictions reads a second table that is titled as the routes' capacities,
// and doubts any other on the same names that was not understood.
func (r *applier) applyRestrictions() {
	const limit = vocab.Capacity | vocab.AtMost | vocab.Max
	for _, part := range r.Parts {
		if part.Kind != candidate.Restriction && part.Kind != candidate.Unexplained || part.Twin == nil {
			continue
		}
		twin, says := part.Twin, part.Table.Titled(limit)
		if says.Words == 0 && twin.Sheet != r.Sheet.Sheet {
			says = twin.Words.Read(twin.Name)
		}
		place := r.Address(twin.Whole())
		switch at := twin.Whole().Cell(0); {
		case r.Model != nil && slices.ContainsFunc(r.Model.Reads, twin.Whole().Meets): // its constraints have applied it
		case slices.ContainsFunc(r.Allowed, func(p *candidate.Problem) bool { return p.Costs.Whole().Meets(twin.Whole()) }):
		case part.Kind == candidate.Restriction && r.sides.Transport && says.Is(limit) && !says.Has(vocab.Demand|vocab.Supply|vocab.Min|vocab.AtLeast):
			if !r.readCapacities(twin.Overlay, func(class region.Class) bool { return class == region.Number || class == region.Broken }) {
				r.Say(catalogue.LimitsMissing, at, place)
			}
		case part.Kind == candidate.Restriction || !part.Table.Titled(vocab.Step|vocab.Plan).Has(vocab.Step|vocab.Plan):
			r.Say(catalogue.UnusedTwin, at, place, catalogue.IgnoreLine(place))
			return
		}
	}
}
