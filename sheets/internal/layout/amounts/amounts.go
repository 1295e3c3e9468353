// Package amounts finds a problem's supplies and demands, or its limits on pairs,
// and so whether it is transport or assignment.
//
// The planner's settings come first, then Solver's constraints, then the layout.
package amounts

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Sides is what bounds the rows and the columns of a problem.
type Sides struct {
	// Amounts are nil for a side that has none. In an assignment they count pairs.
	Amounts   [2]*Amounts
	Transport bool
	// RowsReceive is set if the rows are the destinations.
	RowsReceive bool
	// Loads are an assignment's limits on pairs, or nil for at most one each.
	Loads [2][]solve.Load
	// Limited is set for a side whose limits the planner gave, even if they are all 1.
	Limited [2]bool
	// Unbounded is set for a side that takes any number of pairs because a rule implies it.
	Unbounded [2]bool
	// Candidates are all the strips that fit a side, whether they were used or not.
	Candidates [2][]Fit
}

// IsOneEach reports whether the sheet gives neither side any amounts or limits.
func (s Sides) IsOneEach() bool { return s.Limited == [2]bool{} }

// Amounts are a number for each line of one side.
type Amounts struct {
	Cells     []grid.Place // zero where Solver holds the number itself
	Values    []float64
	Relations []region.Relation
	Format    string
	FromModel bool
	Label     string // their heading, if any
	// Unlimited is set if there are no cells, and each line has enough for the whole other side.
	Unlimited bool

	means vocab.Meaning
	sure  bool // surely amounts, by a heading, a sign or Solver
}

func newAmounts(cells []grid.Place) *Amounts {
	return &Amounts{Cells: cells, Values: make([]float64, len(cells)), Relations: make([]region.Relation, len(cells))}
}

// reader fills in the sides of one problem.
type reader struct {
	*scope.Scope
	Sides
	trail  *trail.Trail
	rules  Rules
	scored bool // the costs are scores or ranks, which count once for each pair
}

// Read returns the sides of a problem whose costs are of the given measure.
func Read(s *scope.Scope, t *trail.Trail, typed directive.Typed, measure vocab.Meaning, rules Rules) Sides {
	r := &reader{Scope: s, trail: t, rules: rules, scored: measure&(vocab.Score|vocab.Rank) != 0}
	r.fromSettings()
	near := s.NearStrips()
	for _, a := range grid.Axes {
		if r.Amounts[a] == nil {
			r.Amounts[a] = r.fromModel(a)
		}
		r.Candidates[a] = slices.DeleteFunc(r.fits(a, near), r.isTaken)
	}
	for _, step := range []func(){r.choose, r.readValues, r.supplyWithoutLimit, r.settleKind, func() { r.readLimits(typed) }, r.doubtOneEach} {
		if !t.Failed() {
			step()
		}
	}
	return r.Sides
}

// Place names the cells of some amounts as seen from a problem's sheet.
func (am *Amounts) Place(s *scope.Scope) string {
	if am.Unlimited {
		return catalogue.NoLimit.With()
	}
	return diagnostic.Places(s.Sheet.Sheet, am.Cells)
}

// At returns the cell of a line's amount, or the first of the costs if it has none.
func (am *Amounts) At(s *scope.Scope, k int) grid.Place { return cmp.Or(am.Cells[k], s.Start()) }

// use takes a fit as the amounts of a side.
func (r *reader) use(f Fit, a grid.Axis) {
	am := newAmounts(f.Places())
	am.means, am.Label, am.sure = f.Means, f.Label, f.IsSurelyAmounts()
	implied := map[table.Role]region.Relation{table.AtMost: region.NoMore, table.AtLeast: region.NoLess}[f.Role]
	for k, ref := range f.Cells {
		am.Relations[k] = cmp.Or(f.Table.RelationAt(f.Axis, f.Index, f.Axis.Other().Of(ref)), implied)
	}
	r.Amounts[a] = am
	r.sayFaults(f)
	if !f.IsSurelyAmounts() && !f.IsLimit() && (f.Means&vocab.Quantity == 0 && f.closeness > inMargin || f.closeness >= byLength) {
		r.trail.Say(diagnostic.At(catalogue.UnheadedAmounts, am.Cells[0], a, am.Place(r.Scope), region.AmountsLine(a, am.Place(r.Scope))))
	}
	// The largest number that could well count jobs instead of goods.
	const mostWorkload = 20
	if f.IsLimit() && slices.Max(f.Values()) <= mostWorkload {
		r.trail.Say(diagnostic.At(catalogue.LimitsAsAmounts, am.Cells[0], am.Place(r.Scope)))
	}
}

// sayFaults says what is wrong or doubtful about a fit that has been chosen.
func (r *reader) sayFaults(f Fit) {
	for _, d := range []*diagnostic.Diagnostic{f.Fault, f.doubt} {
		if d != nil {
			r.trail.Say(*d)
		}
	}
}

func (r *reader) readValues() {
	for a, am := range r.Amounts {
		if am == nil {
			continue
		}
		if am.means&vocab.Stock == [2]vocab.Meaning{vocab.Demand, vocab.Supply}[a] {
			a = 1 - a
		}
		what := [2]catalogue.Quantity{catalogue.Supply, catalogue.Demand}[a]
		numbers := cells.NewReader(r.Scope, r.trail, what)
		for k, at := range am.Cells {
			if at.Sheet != nil && !r.trail.Failed() {
				numbers.Read(at, &am.Values[k])
			}
		}
		numbers.Finish(am.Values)
		r.trail.Use(am.Cells...)
		if am.Cells[0].Sheet != nil {
			am.Format = numbers.Format(am.Cells[0])
		}
		// One list for both sides tells them apart by sign.
		if slices.Max(am.Values) <= 0 && slices.Min(am.Values) < 0 && (len(am.Values) > 1 || am.FromModel) {
			for k, v := range am.Values {
				am.Values[k] = math.Abs(v)
			}
			r.trail.Say(diagnostic.Of(catalogue.SignsDropped, am.Place(r.Scope)))
		}
		if k := slices.IndexFunc(am.Values, func(v float64) bool { return v < 0 }); k >= 0 {
			r.trail.Say(diagnostic.At(catalogue.NegativeAmount, am.At(r.Scope, k), what.Name))
		}
	}
}

// fromModel returns the bounds that Solver has on every line of an axis, or nil.
func (r *reader) fromModel(a grid.Axis) *Amounts {
	if r.Model == nil {
		return nil
	}
	am := newAmounts(make([]grid.Place, len(r.Costs.Lines[a])))
	am.sure, am.FromModel = true, true
	for _, c := range r.Model.Constraints {
		k, ok := r.Model.LineOf(c, a)
		if !ok || c.Lost {
			continue
		}
		old := am.Relations[k]
		// Of several bounds on a line, the lowest upper one is its amount.
		tighter := c.Relation != region.NoLess && (old == region.NoLess || old == region.NoMore && c.Bound < am.Values[k])
		switch {
		case old != region.Unstated && old != c.Relation && c.Bound == am.Values[k]:
			am.Relations[k] = region.Exactly
		case old == region.Unstated || tighter:
			am.Cells[k], am.Values[k], am.Relations[k] = c.BoundAt, c.Bound, c.Relation
		}
	}
	if slices.Contains(am.Relations, region.Unstated) {
		return nil
	}
	return am
}

// Whole reports whether some numbers could all count pairs.
func Whole(values ...float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) || math.Abs(v) > math.MaxInt32 })
}

func all[T comparable](values []T, want T) bool {
	return !slices.ContainsFunc(values, func(v T) bool { return v != want })
}
