package sekiguchi

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// Imbedding solves an assignment by the method of section 3. If stage is not
// nil it is given the best plan for the first column, then for the first two,
// and so on. A table with fewer rows than columns is taken a row at a time.
func Imbedding(ctx context.Context, in *model.Instance, working *tableau.Working, stage func([]model.Flow)) (*model.Solution, error) {
	m := newMatrix(tableau.Tall(in), working)
	if err := m.imbedding(ctx, stage); err != nil {
		return nil, err
	}
	return m.solution(), nil
}

func (m *matrix) imbedding(ctx context.Context, stage func([]model.Flow)) error {
	m.working.Record(m.costs)
	for range m.Cols {
		if err := m.imbed(ctx); err != nil {
			return err
		}
		if stage != nil {
			stage(m.Pairs(m.colOf))
		}
	}
	m.working.Record(m.plan)
	return nil
}

// imbed goes from the best plan for k columns to the best for k + 1.
func (m *matrix) imbed(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := m.takeColumn(); err != nil {
		return err
	}
	m.working.Record(m.newColumn)
	return m.circleOneMore()
}

// Extend solves an assignment in one step of O(nm) time, given a checked
// solution for all its columns but the last (section 5). Earlier's duals are
// multiplied by scale, since the last column may have brought decimal places.
func Extend(ctx context.Context, in *model.Instance, earlier *model.Solution, scale exact.Int) (*model.Solution, error) {
	// With more columns than rows, one more column must go unserved, and a row of zeros
	// takes it. That row's dual is 0, which needs every column's dual to be at most 0.
	// The solution of a square table need not be like that, so its duals are shifted.
	padded, shift := in, exact.Int{}
	if in.Rows < in.Cols {
		padded, shift = withRowOfZeros(in), slices.MaxFunc(earlier.V, exact.Int.Cmp)
	}
	m := newMatrix(tableau.NewTable(padded, false), nil)
	m.width = len(earlier.V)
	for row, dual := range earlier.U {
		m.onRow[row] = dual.Add(shift).Mul(scale).Neg()
	}
	for col, dual := range earlier.V {
		m.onCol[col] = dual.Sub(shift).Mul(scale).Neg()
		m.rowOf[col] = in.Rows // one that was unserved stays so
	}
	for _, flow := range earlier.Flows {
		m.colOf[flow.Row], m.rowOf[flow.Col] = flow.Col, flow.Row
	}
	if err := m.imbed(ctx); err != nil {
		return nil, err
	}
	solution := m.solution()
	solution.U, solution.Flows = solution.U[:in.Rows], solution.Flows[:min(in.Rows, in.Cols)]
	return solution, nil
}

func withRowOfZeros(in *model.Instance) *model.Instance {
	return &model.Instance{
		Rows: in.Rows + 1, Cols: in.Cols,
		Costs: model.NewMatrix(in.Rows+1, in.Cols, func(row, col int) (exact.Int, bool) {
			if row == in.Rows {
				return exact.Int{}, true
			}
			return in.Costs.At(row, col)
		}),
	}
}
