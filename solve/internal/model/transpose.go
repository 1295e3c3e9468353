package model

// Transposed returns the same problem with rows and columns swapped. It must not
// be a network or have Caps.
func (in *Instance) Transposed() *Instance {
	t := *in
	t.Rows, t.Row, t.RowName = in.Cols, in.Col, in.ColName
	t.Cols, t.Col, t.ColName = in.Rows, in.Row, in.RowName
	t.Costs = in.Costs.Transposed()
	t.Limits = make(map[Cell]Limit, len(in.Limits))
	for cell, limit := range in.Limits {
		t.Limits[Cell{Row: cell.Col, Col: cell.Row}] = limit
	}
	return &t
}

// Transposed returns m with rows and columns swapped.
func (m *Matrix) Transposed() *Matrix {
	t := *m
	if !m.IsList() {
		t.rows, t.cols = m.cols, m.rows
		t.narrow = transpose(m.narrow, m.rows, m.cols)
		t.words = transpose(m.words, m.rows, m.cols)
		t.factorOf = transpose(m.factorOf, m.rows, m.cols)
		return &t
	}
	tails := make([]int32, 0, m.Len())
	for row := range m.rows {
		for k, end := m.Span(row); k < end; k++ {
			tails = append(tails, int32(row))
		}
	}
	var order []int32
	t.shape, order = listShape(m.cols, m.rows, m.colOf, tails)
	t.narrow, t.words, t.factorOf = gather(m.narrow, order), gather(m.words, order), gather(m.factorOf, order)
	return &t
}

func transpose[T any](cells []T, rows, cols int) []T {
	if cells == nil {
		return nil
	}
	const band = 16 // rows at a time, so that whole cache lines are written
	swapped := make([]T, len(cells))
	for first := 0; first < rows; first += band {
		for col := range cols {
			for row := first; row < min(first+band, rows); row++ {
				swapped[col*rows+row] = cells[row*cols+col]
			}
		}
	}
	return swapped
}

// Transposed returns s as a solution of the transposed instance.
func (s *Solution) Transposed() *Solution {
	start := make([]int, len(s.V)+1) // where each column's flows go
	for k := range s.Flows {
		start[s.Flows[k].Col+1]++
	}
	for col := range s.V {
		start[col+1] += start[col]
	}
	flows := make([]Flow, len(s.Flows))
	for _, flow := range s.Flows {
		flows[start[flow.Col]] = Flow{Cell{Row: flow.Col, Col: flow.Row}, flow.Amount}
		start[flow.Col]++
	}
	return &Solution{Flows: flows, U: s.V, V: s.U}
}
