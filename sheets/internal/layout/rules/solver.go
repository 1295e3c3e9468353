package rules

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
	"allot/solve"
)

// applyModel applies the constraints that the amounts have not, and names the rest.
func (r *applier) applyModel() {
	m := r.Model
	if stored := r.Sheet.Model; stored != nil && r.Others == 0 && (m == nil || !m.Stored) && r.Origin != candidate.Stated {
		r.Say(catalogue.OtherModel, r.Start(), r.Costs, region.CostsLine(r.Costs.Area))
	}
	if m == nil {
		return
	}
	r.sayRestOfObjective()
	if !m.Stored && m.Constraints == nil {
		return
	}
	totals := amounts.TotalsOf(r.model)
	var left catalogue.List
	for _, c := range m.Constraints {
		r.Trail.Use(c.BoundAt)
		if !r.applyToLine(c, totals) && (c.Lost || !r.applyToPairs(c) && !r.holdsForAll(c, totals)) && !slices.Contains(left, c.Text) {
			left = append(left, c.Text)
		}
	}
	if len(left) > 0 {
		r.Say(catalogue.NotApplied, r.Plan.Whole().Cell(0), catalogue.Count(len(left)), left)
	}
	if m.Integer && r.sides.Transport && (m.Binary || !amounts.Whole(r.model.Supplies...) || !amounts.Whole(r.model.Demands...)) {
		r.Say(catalogue.NotWhole, r.Plan.Whole().Cell(0))
	}
	r.checkChanging()
	r.checkBothSidesBound()
}

func (r *applier) sayRestOfObjective() {
	m := r.Model
	if m.Objective.Sheet == nil {
		return
	}
	at, place := m.Objective, r.Address(m.Objective.Range())
	if len(m.LeftOut) > 0 {
		r.Say(catalogue.ObjectiveRest, at, place, catalogue.List(m.LeftOut), r.Costs)
	}
	switch {
	case m.Constant == 0:
	case m.Whole:
		r.model.Constant = m.Constant
		r.Say(catalogue.ConstantAdded, at, solve.NumberOf(m.Constant), place)
	default:
		r.Say(catalogue.ObjectiveAdds, at, place, solve.NumberOf(m.Constant))
	}
	if m.Scale != 1 {
		r.Say(catalogue.ObjectiveScaled, at, place, solve.NumberOf(m.Scale))
	}
}

// applyToLine reports whether a constraint is on a line and is met, or is
// checked later with the signs.
func (r *applier) applyToLine(c solver.Constraint, totals amounts.Totals) bool {
	for _, a := range grid.Axes {
		k, ok := r.Model.LineOf(c, a)
		if !ok {
			continue
		}
		am := r.sides.Amounts[a]
		if c.Lost {
			r.Note(catalogue.NamesDeleted)
			return am != nil && am.Relations[k] == c.Relation
		}
		least, most := amounts.Bounds(r.model, a, k)
		if am != nil && (am.FromModel && c.Bound == am.Values[k] || c.BoundAt.Sheet != nil && c.BoundAt == am.Cells[k]) {
			return true
		}
		if totals.Filled(a) {
			least = most
		}
		switch {
		case c.Relation == region.NoMore && most <= c.Bound, c.Relation == region.NoLess && least >= c.Bound, least == most && most == c.Bound:
			return true
		case c.Relation == region.NoLess && !r.sides.Transport && c.Bound <= most && amounts.Whole(c.Bound):
			loads := [2]*[]solve.Load{&r.model.RowLoads, &r.model.ColumnLoads}[a]
			if *loads == nil {
				*loads = slices.Repeat([]solve.Load{{AtMost: 1}}, len(r.Costs.Lines[a]))
			}
			(*loads)[k].AtLeast = int(c.Bound)
			r.Trail.Watch(c.BoundAt)
			return true
		}
	}
	return false
}

// pairsOf returns the pairs that a constraint adds up, or nil if it does anything else.
func (r *applier) pairsOf(c solver.Constraint) (pairs []solve.Pair) {
	for _, cell := range c.Sum {
		p, ok := r.Model.PairOf[cell]
		if !ok {
			return nil
		}
		pairs = append(pairs, p)
	}
	return pairs
}

// holdsForAll reports whether a constraint is on the sum of all pairs and every plan keeps
// it. That sum is known, because every plan serves the smaller side in full.
func (r *applier) holdsForAll(c solver.Constraint, totals amounts.Totals) bool {
	pairs := r.pairsOf(c)
	distinct := map[solve.Pair]bool{}
	for _, p := range pairs {
		distinct[p] = true
	}
	sent := totals[grid.Rows]
	if !totals.Filled(grid.Rows) {
		sent = totals[grid.Cols]
	}
	order := sent.Cmp(solve.NumberOf(c.Bound))
	onAll := len(pairs) == len(r.Model.PairOf) && len(distinct) == len(pairs)
	r.totalForced = r.totalForced || onAll && order == 0 && c.Relation != region.NoMore
	return onAll && (order == 0 || order < 0 && c.Relation == region.NoMore || order > 0 && c.Relation == region.NoLess)
}

// applyToPairs reports whether a constraint bans, fixes or limits pairs, or says nothing.
func (r *applier) applyToPairs(c solver.Constraint) bool {
	if len(c.Sum) > 0 && c.Relation == region.NoLess && c.Bound <= 0 {
		return true
	}
	switch pairs, transport := r.pairsOf(c), r.sides.Transport; {
	case len(pairs) > 0 && c.Bound == 0:
		for _, p := range pairs {
			r.ban(p)
		}
	case len(pairs) != 1 || c.Bound < 0:
		return false
	case transport && c.Relation == region.NoMore:
		r.limit(pairs[0], c.Bound)
	case !transport && c.Relation == region.NoMore && c.Bound >= 1:
	case !transport && c.Bound == 1 && r.allowed(pairs[0]):
		r.fix(pairs[0])
	default:
		return false
	}
	r.Trail.Watch(c.BoundAt)
	return true
}

// checkChanging doubts pairs that Solver was not allowed to use.
func (r *applier) checkChanging() {
	n := 0
	for i, j := range r.Costs.Pairs {
		if _, changes := r.Plan.CellOf(i, j); !changes && r.allowed(solve.Pair{Row: i, Column: j}) {
			n++
		}
	}
	if n > 0 {
		r.Say(catalogue.PairsNotChanged, r.Plan.Whole().Cell(0), n)
	}
}

// checkBothSidesBound warns of a side that no constraint bounds, which is usually an oversight.
func (r *applier) checkBothSidesBound() {
	for _, a := range grid.Axes {
		mayBound := func(c solver.Constraint) bool {
			_, onLine := r.Model.LineOf(c, a)
			return onLine || c.Sum == nil
		}
		switch am := r.sides.Amounts[a]; {
		case slices.ContainsFunc(r.Model.Constraints, mayBound):
		case am != nil && !slices.Contains(am.Relations, region.Unstated):
			r.Note(catalogue.SideLeftOut, am.Place(r.Scope))
		default:
			r.Say(catalogue.SideUnbounded, r.Plan.Whole().Cell(0), a)
		}
	}
}
