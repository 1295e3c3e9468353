// Package oracle answers small problems by trying every plan. It is the
// yardstick of the tests and shares no idea with any method.
package oracle

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Plan is one way of meeting every bound.
type Plan struct {
	Total exact.Int
	Flows []model.Flow // by row, then column
}

// Amount returns what p puts on a cell.
func (p Plan) Amount(row, col int) exact.Int {
	for _, f := range p.Flows {
		if f.Row == row && f.Col == col {
			return f.Amount
		}
	}
	return exact.Int{}
}

// Plans returns every plan of in, cheapest first, or none if it is infeasible.
// It tries each whole amount on each cell, so costs may be of any size but
// quantities must be small.
func Plans(in *model.Instance) []Plan {
	s := search{in: in, inCol: make([]exact.Int, in.Cols)}
	s.fill(0, 0, exact.Int{}, exact.Int{})
	slices.SortStableFunc(s.plans, func(a, b Plan) int { return a.Total.Cmp(b.Total) })
	return s.plans
}

// Best returns those of plans, as [Plans] ordered them, that tie for best.
func Best(plans []Plan) []Plan {
	n := 0
	for n < len(plans) && plans[n].Total.Cmp(plans[0].Total) == 0 {
		n++
	}
	return plans[:n]
}

type search struct {
	in    *model.Instance
	inCol []exact.Int // what each column has taken so far
	flows []model.Flow
	plans []Plan
}

// fill tries every amount on the cell and on all those after it.
func (s *search) fill(row, col int, inRow, total exact.Int) {
	switch {
	case row == s.in.Rows:
		s.finish(total)
		return
	case col == s.in.Cols:
		if !inRow.Less(s.in.Row[row].Low) {
			s.fill(row+1, 0, exact.Int{}, total)
		}
		return
	}

	before, limit := s.inCol[col], s.in.Limit(row, col)
	most := exact.Min(s.in.Row[row].High.Sub(inRow), s.in.Col[col].High.Sub(before))
	if limit.Capped {
		most = exact.Min(most, limit.High)
	}
	cost, allowed := s.in.Costs.At(row, col)
	if !allowed {
		most = exact.Int{}
	}
	used := len(s.flows)
	for amount := limit.Low; !most.Less(amount); amount = amount.Add(exact.Of(1)) {
		if !amount.IsZero() {
			s.flows = append(s.flows[:used], model.Flow{Cell: model.Cell{Row: row, Col: col}, Amount: amount})
		}
		s.inCol[col] = before.Add(amount)
		s.fill(row, col+1, inRow.Add(amount), total.Add(cost.Mul(amount)))
	}
	s.flows, s.inCol[col] = s.flows[:used], before
}

func (s *search) finish(total exact.Int) {
	for col, taken := range s.inCol {
		if taken.Less(s.in.Col[col].Low) {
			return
		}
	}
	s.plans = append(s.plans, Plan{total, slices.Clone(s.flows)})
}
