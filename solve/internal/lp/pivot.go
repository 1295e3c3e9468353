package lp

import "math"

// pivoting is the memory in which one pivot is worked out.
type pivoting struct {
	direction float64   // +1 if the leaving column is above its bounds, −1 if below
	rho       []float64 // the leaving row of the inverse
	alpha     []float64 // the leaving row of the tableau, by column; zero between pivots
	touched   []int32   // the columns at which alpha may not be zero
	breaks    []breakpoint
	flips     []int32
	column    []float64
	other     []float64
}

// breakpoint is the length of the dual step at which a column's reduced cost changes sign.
type breakpoint struct {
	column     int32
	step, size float64 // size is the magnitude of the column's alpha
}

func (s *Simplex) iterate(limit float64, pivots int) Status {
	for range pivots {
		if s.Objective() > limit {
			return AboveLimit
		}
		row, excess := s.chooseLeaving()
		if row < 0 {
			return Optimal
		}
		s.computeRow(row)
		entering, ok := s.chooseEntering(excess)
		if ok {
			s.flip()
			s.exchange(row, entering)
		}
		for _, j := range s.touched {
			s.alpha[j] = 0
		}
		if !ok {
			return Infeasible
		}
	}
	return Unfinished
}

// chooseLeaving returns the row whose basic column is farthest out of its bounds
// along the steepest edge (Forrest and Goldfarb, 1992), and by how much, or −1.
func (s *Simplex) chooseLeaving() (leaving int, excess float64) {
	leaving, best := -1, 0.0
	for row, j := range s.basis {
		by, direction := s.value[j]-s.high[j], 1.0
		if by <= primalTolerance {
			by, direction = s.low[j]-s.value[j], -1
		}
		if by > primalTolerance && by*by > best*s.weight[j] {
			leaving, best, excess, s.direction = row, by*by/s.weight[j], by, direction
		}
	}
	return leaving, excess
}

func (s *Simplex) computeRow(leaving int) {
	s.rho = zeroed(s.rho, len(s.rows))
	s.rho[leaving] = 1
	s.inverse.solveTransposed(s.rho)
	if len(s.alpha) < len(s.columns) {
		s.alpha = zeroed(s.alpha, len(s.columns))
	}
	alpha, touched, length := s.alpha, s.touched[:0], 0.0
	for row, multiple := range s.rho {
		if math.Abs(multiple) < negligible {
			continue
		}
		length += times(multiple, multiple)
		alpha[s.slack(row)], touched = multiple, append(touched, s.slack(row))
		r := &s.rows[row]
		for _, e := range r.entries[:r.movable] {
			before := alpha[e.index]
			if before == 0 {
				touched = append(touched, e.index)
			}
			// A sum that cancels to zero would be listed as touched a second time.
			if alpha[e.index] = before + times(multiple, e.value); alpha[e.index] == 0 {
				alpha[e.index] = negligible * negligible
			}
		}
		s.Work += int64(r.movable)
	}
	s.touched, s.weight[s.basis[leaving]] = touched, length
	s.Work += int64(3*len(touched) + 3*len(s.inverse.entries) + 8*len(s.rows))
}

// chooseEntering takes the longest dual step that still improves the objective.
// The columns whose breakpoints it passes are to flip to their other bounds. Of
// breakpoints that are all but equal it prefers the largest pivot (Harris, 1973).
func (s *Simplex) chooseEntering(excess float64) (entering breakpoint, ok bool) {
	s.findBreakpoints()
	s.flips = s.flips[:0]
	for rest, step := s.breaks, 0.0; len(rest) > 0; {
		reach := math.Inf(1)
		for _, b := range rest {
			reach = min(reach, b.step+dualTolerance/b.size)
		}
		group, absorbed := 0, 0.0
		entering = breakpoint{}
		for k, b := range rest {
			if b.step > reach {
				continue
			}
			if b.size > entering.size {
				entering = b
			}
			absorbed += times(b.size, s.high[b.column]-s.low[b.column])
			rest[group], rest[k] = b, rest[group]
			group++
		}
		s.Work += int64(2 * len(rest))
		s.objective += times(excess, entering.step-step)
		if excess-absorbed <= primalTolerance {
			return entering, true
		}
		for _, b := range rest[:group] {
			s.flips = append(s.flips, b.column)
		}
		rest, step, excess = rest[group:], entering.step, excess-absorbed
	}
	return entering, false
}

func (s *Simplex) findBreakpoints() {
	s.breaks = s.breaks[:0]
	for _, j := range s.touched {
		if s.basic[j] || s.low[j] == s.high[j] {
			continue
		}
		size, reduced := s.alpha[j]*s.direction, s.reduced[j]
		if s.value[j] == s.high[j] {
			size, reduced = -size, -reduced
		}
		if size > pivotTolerance {
			s.breaks = append(s.breaks, breakpoint{j, max(reduced, 0) / size, size})
		}
	}
}

func (s *Simplex) flip() {
	if len(s.flips) == 0 {
		return
	}
	s.column = zeroed(s.column, len(s.rows))
	for _, j := range s.flips {
		before := s.value[j]
		if s.value[j] = s.high[j]; before == s.high[j] {
			s.value[j] = s.low[j]
		}
		for _, e := range s.columns[j] {
			s.column[e.index] += times(e.value, s.value[j]-before)
		}
	}
	s.inverse.solve(s.column)
	for row, change := range s.column {
		s.value[s.basis[row]] -= change
	}
}

// exchange brings a column into the basis in place of that of a row.
func (s *Simplex) exchange(row int, b breakpoint) {
	entering, leaving := b.column, s.basis[row]
	step := b.step * s.direction
	for _, j := range s.touched {
		s.reduced[j] -= times(step, s.alpha[j])
	}
	s.reduced[entering], s.reduced[leaving] = 0, -step

	column := s.solvedColumn(entering)
	if math.Abs(column[row]) < pivotTolerance {
		// The row and the column disagree, so the inverse has decayed. The
		// row's value serves until the inversion that this calls for.
		column[row], s.inverted = s.alpha[entering], -1
	}
	bound := s.low[leaving]
	if s.direction > 0 {
		bound = s.high[leaving]
	}
	change, pivot, weight := (s.value[leaving]-bound)/column[row], column[row], s.weight[leaving]
	s.other = append(s.other[:0], s.rho...)
	s.inverse.solve(s.other)
	for i, entry := range column {
		if entry == 0 {
			continue
		}
		j, ratio := s.basis[i], entry/pivot
		s.value[j] -= times(change, entry)
		s.weight[j] = max(s.weight[j]+times(ratio, times(ratio, weight)-times(2, s.other[i])), leastWeight)
	}
	s.value[leaving], s.value[entering] = bound, s.value[entering]+change
	s.weight[entering] = max(weight/(pivot*pivot), leastWeight)
	s.basis[row], s.basic[entering], s.basic[leaving] = entering, true, false
	s.inverse.push(row, column)
}

// leastWeight keeps rounding errors from making a squared length zero or negative.
const leastWeight = 1e-4

// solvedColumn returns a column of the tableau, in memory that the next call reuses.
func (s *Simplex) solvedColumn(j int32) []float64 {
	s.column = zeroed(s.column, len(s.rows))
	for _, e := range s.columns[j] {
		s.column[e.index] = e.value
	}
	s.inverse.solve(s.column)
	return s.column
}
