// Package conflict says why a problem has no plan, and finds the best that can
// be done all the same.
//
// Unless fixed pairs clash, a problem without a plan has a group of lines on
// one side that need more than the other side can give them (Hall, 1935;
// Hoffman, 1960). The two sides can be looked at in turn, because the needs of
// both can be met at once if those of each can (Mendelsohn and Dulmage, 1958).
// A network has no sides, and its conflict is a cut (cut.go).
package conflict

import (
	"context"
	"errors"
	"maps"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Conflict is a group of lines that need more than they can get, with all the
// lines of the other side that they can reach. The group would be served if
// any of its lines were left out. In a network, Rows are the places of a cut.
type Conflict struct {
	Rows, Cols     []int
	Reason, Remedy string
}

var errNoConflict = errors.New("no conflict bears out that there is no plan")

// Find returns a conflict in an instance that has no plan.
func Find(ctx context.Context, in *model.Instance) (*Conflict, error) {
	if in.Network {
		return findCut(ctx, in)
	}
	rows, cols := newSide(in, false), newSide(in.Transposed(), true)
	for _, s := range []*side{rows, cols} {
		if c := s.clash(); c != nil {
			return c, nil
		}
	}
	ofRows, err := rows.shortage(ctx)
	if err != nil {
		return nil, err
	}
	// People think of rows as competing for columns, so a group of columns is named
	// only if it is less than half as large.
	beatsRows := func(columns int) bool { return ofRows == nil || 2*columns < len(ofRows.group) }
	if !beatsRows(1) {
		return ofRows.conflict(), nil
	}
	ofCols, err := cols.shortage(ctx)
	switch {
	case err != nil:
		return nil, err
	case ofRows == nil && ofCols == nil:
		return nil, errNoConflict
	case ofCols != nil && beatsRows(len(ofCols.group)):
		return ofCols.conflict(), nil
	}
	return ofRows.conflict(), nil
}

// side is an instance in which only the rows have needs. The fixed pairs are
// taken as made.
type side struct {
	*model.Instance
	transposed bool        // its rows are the planner's columns
	fixed      [][]int     // the columns fixed to each row
	need       []exact.Int // of each row
	room       []exact.Int // of each column
}

func newSide(in *model.Instance, transposed bool) *side {
	s := &side{in, transposed, make([][]int, in.Rows), make([]exact.Int, in.Rows), make([]exact.Int, in.Cols)}
	for row := range s.need {
		s.need[row] = in.Row[row].Low
	}
	for col := range s.room {
		s.room[col] = in.Col[col].High
	}
	for _, cell := range slices.SortedFunc(maps.Keys(in.Limits), model.Cell.Compare) {
		if low := in.Limits[cell].Low; !low.IsZero() {
			s.fixed[cell.Row] = append(s.fixed[cell.Row], cell.Col)
			s.need[cell.Row], s.room[cell.Col] = s.need[cell.Row].Sub(low), s.room[cell.Col].Sub(low)
		}
	}
	return s
}

// capacity returns the most that a row could put on a cell, if the column had
// the room. For an open route that is a number which it can never reach.
func (s *side) capacity(row, col int) exact.Int {
	_, allowed := s.Costs.At(row, col)
	switch limit := s.Limit(row, col); {
	case !allowed:
		return exact.Int{}
	case limit.Capped:
		return limit.High.Sub(limit.Low)
	case s.Transport:
		return s.Row[row].High.Add(s.Col[col].High)
	}
	return exact.Of(1)
}

func (s *side) overFixed(row int) bool {
	return s.Row[row].High.Less(exact.Of(int64(len(s.fixed[row]))))
}

// clash returns the conflict of a row with more fixed pairs than it can take.
func (s *side) clash() *Conflict {
	for row, cols := range s.fixed {
		if s.overFixed(row) {
			most, _ := s.Row[row].High.Int64()
			name, partners, fixed := s.RowName(row), allOf(cols, s.ColName), catalogue.Count(len(cols))
			c := s.among([]int{row}, cols[:most+1])
			if c.Reason = catalogue.FixedToTooMany.With(name, partners, catalogue.Count(most)); most == 0 {
				c.Reason = catalogue.FixedButTakesNone.With(name, partners)
			}
			c.Remedy = catalogue.RemoveFixedPairs.With(fixed-catalogue.Count(most), name, len(cols))
			return c
		}
	}
	return nil
}

func (s *side) among(rows, cols []int) *Conflict {
	if s.transposed {
		rows, cols = cols, rows
	}
	return &Conflict{Rows: rows, Cols: cols}
}
