package sekiguchi

import (
	"context"

	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// Hungarian solves an assignment by the method of section 2. Only columns are
// reduced at the start, since some rows may be left over.
func Hungarian(ctx context.Context, in *model.Instance, working *tableau.Working) (*model.Solution, error) {
	m := newMatrix(tableau.Tall(in), working)
	if err := m.hungarian(ctx); err != nil {
		return nil, err
	}
	return m.solution(), nil
}

func (m *matrix) hungarian(ctx context.Context) error {
	for range m.Cols {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := m.takeColumn(); err != nil {
			return err
		}
	}
	circles := m.circleInOrder()
	m.working.Record(m.columnMinima)
	m.working.Record(func() model.Step { return m.firstCircles(circles) })
	for range m.Cols - circles {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := m.circleOneMore(); err != nil {
			return err
		}
	}
	m.working.Record(m.plan)
	return nil
}

// circleInOrder circles, row by row, each zero that shares no line with a
// circle (block 2), and returns how many.
func (m *matrix) circleInOrder() (circles int) {
	for row := range m.Rows {
		for col := range m.Cols {
			if m.rowOf[col] != tableau.None {
				continue
			}
			if value, allowed := m.reduced(row, col); allowed && value.IsZero() {
				m.colOf[row], m.rowOf[col] = col, row
				circles++
				break
			}
		}
	}
	return circles
}
