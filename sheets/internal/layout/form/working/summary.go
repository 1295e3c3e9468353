package working

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
)

// summary describes the cells that a table has for a problem's pairs.
type summary struct {
	cells, used, zeros, marks, words int // used: a number other than zero
	binary, negative                 bool
	varied                           bool // the used cells are not all the same
	sums                             [2][]float64
	zeroOn                           [2][]bool // whether each line has a zero
}

func summarise(o candidate.Overlay, costs *candidate.Matrix) summary {
	s := summary{binary: true}
	for a, lines := range costs.Lines {
		s.sums[a], s.zeroOn[a] = make([]float64, len(lines)), make([]bool, len(lines))
	}
	last := 0.0
	for i, j := range costs.Pairs {
		s.cells++
		ref, ok := o.CellOf(i, j)
		if !ok {
			continue
		}
		switch v, isNumber := o.Value(ref); {
		case !isNumber && o.Class(ref) == region.Word:
			s.words++
		case !isNumber && o.Class(ref) != region.Empty:
			s.marks++
		case !isNumber:
		case negligible(v):
			s.zeros++
			s.zeroOn[grid.Rows][i], s.zeroOn[grid.Cols][j] = true, true
		default:
			s.varied, last = s.varied || s.used > 0 && v != last, v
			s.used++
			s.binary, s.negative = s.binary && negligible(v-1), s.negative || v < 0
			s.sums[grid.Rows][i] += v
			s.sums[grid.Cols][j] += v
		}
	}
	return s
}

func negligible(v float64) bool { return math.Abs(v) < solver.Noise }

// sparse reports whether no more cells are used than a best plan needs.
func (s summary) sparse() bool {
	return !s.negative && s.used < s.cells && s.used < len(s.sums[grid.Rows])+len(s.sums[grid.Cols])
}

// reduced reports whether every row, or every column, has a zero, as after the
// first step of the Hungarian method.
func (s summary) reduced() bool {
	return !slices.Contains(s.zeroOn[grid.Rows], false) || !slices.Contains(s.zeroOn[grid.Cols], false)
}

// matching reports whether the cells pair every line of the shorter side with one other.
func (s summary) matching() bool {
	rows, cols := s.sums[grid.Rows], s.sums[grid.Cols]
	return s.binary && s.used == min(len(rows), len(cols)) && max(slices.Max(rows), slices.Max(cols)) <= 1+solver.Noise
}
