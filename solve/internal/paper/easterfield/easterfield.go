// Package easterfield has the method of T. E. Easterfield, "An algorithm for
// the allocation problem", Operational Research Quarterly 11 (1960), 123–129.
//
// It visits every set of columns, so m rows and n ≤ m columns take O(2ⁿm) time.
// It departs from the paper in that
//
//   - one more column takes the rows left over, where the paper's tables are
//     square, and a forbidden pair is passed over;
//   - the exactly adjusted sets are found from one matching of the row-minima,
//     not from the excess of every set (paragraphs 16 and 17);
//   - a row-minimum outside its row's set is dropped, without the small
//     subtraction of paragraph 9;
//   - the best plans are listed whole, where paragraph 18 deals with each set
//     separately.
package easterfield

import (
	"cmp"
	"context"
	"iter"
	"math/bits"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

const (
	// maxColumns is the most lines that the shorter side may have. Each doubles the time.
	maxColumns = 20

	// setsPerCancelCheck is how often the context is asked whether to stop.
	setsPerCancelCheck = 256
)

// set is a set of columns, the first in the lowest bit. Counting upwards
// visits the sets in the order of paragraph 7.
type set uint32

func (s set) has(col int) bool { return s>>col&1 != 0 }
func (s set) size() int        { return bits.OnesCount32(uint32(s)) }

func (s set) columns() (cols []int) {
	for ; s != 0; s &= s - 1 {
		cols = append(cols, bits.TrailingZeros32(uint32(s)))
	}
	return cols
}

// array is the table with its row-minima underlined.
type array struct {
	*tableau.Table
	all     set         // the planner's columns
	added   []exact.Int // to each column so far
	minima  []set       // where each row is least
	working *tableau.Working
}

// Solve solves an assignment. Its plan is the first that paragraph 18 lists.
func Solve(ctx context.Context, in *model.Instance, working *tableau.Working) (*model.Solution, error) {
	a, err := adjusted(ctx, in, working)
	if err != nil {
		return nil, err
	}
	working.Record(a.exactlyAdjustedSets)
	working.Record(a.everyBestPlan)
	var first []int
	for first = range a.minimumSums() {
		break
	}
	return a.Assignment(first, a.added), nil
}

// adjusted adjusts each set of columns in turn (paragraphs 7 and 8).
func adjusted(ctx context.Context, in *model.Instance, working *tableau.Working) (*array, error) {
	t := tableau.Tall(in)
	if t.Cols > maxColumns {
		return nil, &model.UnfitError{Reason: catalogue.UnfitShorterSide.With(maxColumns, t.Cols)}
	}
	a := &array{Table: t.WithLeftOver(), all: 1<<t.Cols - 1, minima: make([]set, t.Rows), working: working}
	a.added = make([]exact.Int, a.Cols)
	a.underline()
	if slices.Contains(a.minima, 0) {
		return nil, model.ErrInfeasible
	}
	working.Record(a.opening)
	for s := set(1); s <= a.all; s++ {
		if s%setsPerCancelCheck == 1 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if a.isAdjusted(s) {
			continue
		}
		if err := cmp.Or(ctx.Err(), a.adjust(s)); err != nil {
			return nil, err
		}
	}
	return a, nil
}

func (a *array) underline() {
	var cols []int
	for row := range a.Rows {
		cols, a.minima[row] = a.RowMinima(cols[:0], row, a.added), 0
		for _, col := range cols {
			a.minima[row] |= 1 << col
		}
	}
}

// isAdjusted reports whether s holds minima from as many rows as it has
// columns. Its subsets come before it, so they are adjusted already.
func (a *array) isAdjusted(s set) bool {
	wanted := s.size()
	for _, minima := range a.minima {
		if minima&s == 0 {
			continue
		}
		if wanted--; wanted == 0 {
			return true
		}
	}
	return false
}

// adjust lowers s by the least amount that brings in one more row's minimum.
func (a *array) adjust(s set) error {
	var amount exact.Int // every gap is positive, so zero means none yet
	cols := s.columns()
	for row, minima := range a.minima {
		if minima&s != 0 {
			continue
		}
		at := bits.TrailingZeros32(uint32(minima))
		least := a.Cost(row, at).Add(a.added[at])
		for _, col := range cols {
			cost, allowed := a.At(row, col)
			if gap := cost.Add(a.added[col]).Sub(least); allowed && (amount.IsZero() || gap.Less(amount)) {
				amount = gap
			}
		}
	}
	if amount.IsZero() {
		return model.ErrInfeasible
	}
	for _, col := range cols {
		a.added[col] = a.added[col].Sub(amount)
	}
	a.underline()
	a.working.Record(func() model.Step { return a.adjustment(s, amount) })
	return nil
}

// anyMinimumSum chooses one minimum in each row, as theorem I allows once the
// whole array is adjusted.
func (a *array) anyMinimumSum() *tableau.Matching {
	marks := tableau.Map(a.minima, set.columns)
	return tableau.Match(marks, tableau.Each(a.Cols, a.Room))
}

// split breaks the columns not settled into exactly adjusted sets that have no
// exactly adjusted subset (paragraph 9), in the order of paragraph 7.
//
// Paragraph 16 would count the excess of every set. Given one minimum sum, the
// same sets are the groups of columns that can pass rows round among
// themselves. Finding those takes O(m + n²) operations on sets.
func (a *array) split(colOf []int, settled []bool) []set {
	passesTo := make([]set, a.Cols)
	for row, col := range colOf {
		if !settled[col] {
			passesTo[col] |= a.minima[row]
		}
	}
	for via := range passesTo {
		for col := range passesTo {
			if passesTo[col].has(via) {
				passesTo[col] |= passesTo[via]
			}
		}
	}
	var sets []set
	for col := range a.all.size() {
		var s set
		for _, other := range passesTo[col].columns() {
			if passesTo[other].has(col) {
				s |= 1 << other
			}
		}
		if s != 0 {
			sets = append(sets, s)
		}
	}
	slices.Sort(sets)
	return slices.Compact(sets)
}

// minimumSums yields every best plan, as each row's column, by the process of
// paragraph 18. A slice is valid only until the next is asked for.
func (a *array) minimumSums() iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		a.choose(a.anyMinimumSum(), make([]bool, a.Cols), yield)
	}
}

// choose takes in turn each row-minimum in the first column of the first set,
// deletes its row and column, and treats what remains likewise.
func (a *array) choose(sum *tableau.Matching, settled []bool, yield func([]int) bool) (more bool) {
	sets := a.split(sum.ColOf, settled)
	if len(sets) == 0 {
		return yield(sum.ColOf)
	}
	col := sets[0].columns()[0]
	for row, minima := range a.minima {
		if !minima.has(col) || !sets[0].has(sum.ColOf[row]) {
			continue
		}
		sum.Force(row, col, settled) // within such a set every minimum can be chosen (theorem I)
		settled[col] = true
		if !a.choose(sum, settled, yield) {
			return false
		}
		settled[col] = false
	}
	return true
}
