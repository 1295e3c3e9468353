package sekiguchi

import (
	"context"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/desk"
)

// Imbedding solves an assignment by the method of section 3. If stage is not
// nil it is given the best plan for the first column, then for the first two,
// and so on. Where the instance has fewer rows than columns, rows are meant.
func Imbedding(ctx context.Context, in *model.Instance, working *desk.Working, stage func([]model.Flow)) (*model.Solution, error) {
	m := newMatrix(in, working)
	if err := m.imbedding(ctx, stage); err != nil {
		return nil, err
	}
	return m.solution(), nil
}

func (m *matrix) imbedding(ctx context.Context, stage func([]model.Flow)) error {
	if m.working != nil {
		m.working.Add(m.costs())
	}
	for range m.Cols {
		if err := m.imbed(ctx); err != nil {
			return err
		}
		if stage != nil {
			stage(m.Pairs(m.colOf))
		}
	}
	if m.working != nil {
		m.working.Add(m.plan())
	}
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
	if m.working != nil {
		m.working.Add(m.newColumn())
	}
	return m.circleOneMore()
}

// Extend solves an assignment with no more columns than rows in one step of
// O(nm) time, given a checked solution for all its columns but the last
// (section 5). Earlier's duals are multiplied by scale, since the last column
// may have brought more decimal places.
func Extend(ctx context.Context, in *model.Instance, earlier *model.Solution, scale exact.Int) (*model.Solution, error) {
	m := newMatrix(in, nil)
	for row, dual := range earlier.U {
		m.onRow[row] = dual.Mul(scale).Neg()
	}
	for col, dual := range earlier.V {
		m.onCol[col] = dual.Mul(scale).Neg()
	}
	for _, flow := range earlier.Flows {
		m.colOf[flow.Row], m.rowOf[flow.Col] = flow.Col, flow.Row
	}
	m.width = len(earlier.V)
	if err := m.imbed(ctx); err != nil {
		return nil, err
	}
	return m.solution(), nil
}
