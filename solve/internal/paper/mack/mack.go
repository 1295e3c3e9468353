// Package mack has the two forms of the Bradford method, from C. Mack, "The
// Bradford method for the assignment problem", New Journal of Statistics and
// Operational Research 1 (1969), 17–29.
//
// Each row has a base, its least entry. A step adds to whole columns until the
// bases can be spread over one more column. Both forms take O(n²m) time for n
// lines on the shorter side and m on the longer. They depart from the paper in that
//
//   - ties are not settled arbitrarily. Of a row's equal minima, the base is the
//     one in the column with the fewest bases so far. Of alternative bases that
//     form together, one that ends the step is taken;
//   - a table need not be square, and a forbidden pair is passed over. For
//     lowering, one more column takes the rows left over;
//   - the least gap is kept for each column or row not yet reached, where section
//     2.5 primes an element in each row and section 3.3 searches again;
//   - maximising (section 2.7) is the same work on the negated costs.
//
// The second-best method of section 5 is not here. Package explore ranks the plans
// of every method.
package mack

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// array is the table with its bases underlined.
type array struct {
	*tableau.Table
	w        []exact.Int // line W: all that has been added to each column
	base     []int       // the column of each row's base
	bases    [][]int     // the rows whose bases lie in each column
	frontier *tableau.Frontier
}

// step is what the short form (section 2.4) notes down.
type step struct {
	c            []int        // line C: the columns in the order that they came in
	a            []exact.Int  // line A: a[k] was added to the columns c[:k+1]
	alternatives []model.Cell // alternatives[k] was formed by adding a[k]
	transfers    []transfer
}

// transfer moves a row's base.
type transfer struct{ row, from, to int }

// Raise solves an assignment by raising crowded columns (section 2). It needs
// no padding, as a column that never gets a base is never raised.
func Raise(ctx context.Context, in *model.Instance, working *tableau.Working) (*model.Solution, error) {
	t := tableau.Wide(in)
	a := &array{Table: t, frontier: t.ColumnFrontier()}
	return a.solve(ctx, form{a.isCrowded, a.raise, a.raisingForm}, working)
}

// Lower solves an assignment by lowering empty columns (section 3).
func Lower(ctx context.Context, in *model.Instance, working *tableau.Working) (*model.Solution, error) {
	t := tableau.Tall(in).WithLeftOver()
	a := &array{Table: t, frontier: t.RowFrontier()}
	return a.solve(ctx, form{a.isEmpty, a.lower, a.loweringForm}, working)
}

// form is what the two forms of the method differ in.
type form struct {
	starts    func(col int) bool    // whether a step starts from that column
	step      func(start int) *step // nil if no alternative base is left to form
	shortForm func(s *step) model.Step
}

func (a *array) solve(ctx context.Context, f form, working *tableau.Working) (*model.Solution, error) {
	if err := a.underline(ctx); err != nil {
		return nil, err
	}
	working.Record(a.opening)
	number := 0
	for col := range a.Cols { // no step undoes the work of an earlier one
		for f.starts(col) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			s := f.step(col)
			if s == nil {
				return nil, model.ErrInfeasible
			}
			number++
			working.Record(func() model.Step { return titled(f.shortForm(s), number) })
			working.Record(func() model.Step { return a.transferOfBases(s, number) })
			a.apply(s)
		}
	}
	working.Record(a.finalArray)
	return a.Assignment(a.base, a.w), nil
}

// underline gives each row its first base.
func (a *array) underline(ctx context.Context) error {
	a.w, a.base, a.bases = make([]exact.Int, a.Cols), make([]int, a.Rows), make([][]int, a.Cols)
	var minima []int
	for row := range a.Rows {
		if err := ctx.Err(); err != nil {
			return err
		}
		if minima = a.RowMinima(minima[:0], row, a.w); len(minima) == 0 {
			return model.ErrInfeasible
		}
		col := slices.MinFunc(minima, func(j, k int) int { return len(a.bases[j]) - len(a.bases[k]) })
		if a.LeftOver != tableau.None && !a.isEmpty(col) {
			// Lowering ends once no column is empty, so only this column may start crowded.
			col = a.LeftOver
		}
		a.base[row], a.bases[col] = col, append(a.bases[col], row)
	}
	return nil
}

func (a *array) isEmpty(col int) bool   { return len(a.bases[col]) == 0 }
func (a *array) isCrowded(col int) bool { return len(a.bases[col]) > 1 }

// baseValue returns a row's base as it stood at the start of the step.
func (a *array) baseValue(row int) exact.Int {
	return a.Cost(row, a.base[row]).Add(a.w[a.base[row]])
}

// raise works out one step of section 2.2, with the transfer rule of 2.3.
func (a *array) raise(start int) *step {
	s := &step{}
	a.frontier.Reset(start)
	col := start
	for !a.isEmpty(col) {
		s.c = append(s.c, col)
		for _, row := range a.bases[col] {
			a.frontier.Join(row, a.baseValue(row).Neg(), a.w)
		}
		var amount exact.Int
		if col, amount = a.frontier.Advance(a.isEmpty); col == tableau.None {
			return nil
		}
		s.a = append(s.a, amount)
		s.alternatives = append(s.alternatives, model.Cell{Row: a.frontier.Via[col], Col: col})
	}
	for !a.isCrowded(col) {
		row := a.frontier.Via[col]
		s.transfers = append(s.transfers, transfer{row, a.base[row], col})
		col = a.base[row]
	}
	return s
}

// lower works out one step of the programme in section 3.3.
func (a *array) lower(start int) *step {
	s := &step{}
	lessBase := tableau.Each(a.Rows, func(row int) exact.Int { return a.baseValue(row).Neg() })
	hasCrowdedBase := func(row int) bool { return a.isCrowded(a.base[row]) }
	a.frontier.Reset(tableau.None)
	var row int
	for col := start; !a.isCrowded(col); col = a.base[row] {
		s.c = append(s.c, col)
		a.frontier.Join(col, a.w[col], lessBase)
		var amount exact.Int
		if row, amount = a.frontier.Advance(hasCrowdedBase); row == tableau.None {
			return nil
		}
		s.a = append(s.a, amount.Neg())
		s.alternatives = append(s.alternatives, model.Cell{Row: row, Col: a.frontier.Via[row]})
	}
	for {
		col := a.frontier.Via[row]
		s.transfers = append(s.transfers, transfer{row, a.base[row], col})
		if col == start {
			return s
		}
		row = a.bases[col][0]
	}
}

// t returns line T: what the step adds in all to each column of line C.
func (s *step) t() []exact.Int {
	totals := slices.Clone(s.a)
	for k := len(totals) - 2; k >= 0; k-- {
		totals[k] = totals[k].Add(totals[k+1])
	}
	return totals
}

func (a *array) apply(s *step) {
	for k, total := range s.t() {
		a.w[s.c[k]] = a.w[s.c[k]].Add(total)
	}
	for _, move := range s.transfers {
		a.bases[move.from] = slices.DeleteFunc(a.bases[move.from], func(row int) bool { return row == move.row })
		a.bases[move.to] = append(a.bases[move.to], move.row)
		a.base[move.row] = move.to
	}
}
