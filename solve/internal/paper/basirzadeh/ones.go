// Package basirzadeh has the method of H. Basirzadeh, "Ones assignment method
// for solving assignment problems" (2012).
//
// The paper says that its plan is optimal, which is false: dividing a line
// keeps the order of products, not of sums. Nor need its steps ever end. So the
// caller must test the plan, and the method gives up after 2n² rounds on a table
// of n lines. A round takes O(n³) operations on fractions.
//
// It departs from the paper in that
//
//   - the arithmetic is exact, where the paper's second example rounds;
//   - a table that is not square gets as many lines of ones as it lacks, and a
//     forbidden pair is passed over;
//   - the covering lines are found from the columns that have no assigned one;
//   - step 4 divides a column and a row in turn, where the paper allows either;
//   - under the priority rule a row looks ahead, and takes only a one that leaves
//     a one for every later row. Without that the rule can leave a row unserved,
//     as it would in the paper's first example.
package basirzadeh

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// maxLines is the most rows or columns that a table may have.
const maxLines = 50

// ErrUnfinished says that the steps did not reach a plan in 2n² rounds.
var ErrUnfinished = errors.New("the ones method did not finish")

// matrix is the table made square with ones.
type matrix struct {
	table    *tableau.Table
	n        int
	maximise bool
	cells    [][]*big.Rat // nil where a pair is forbidden
	side     []*big.Rat   // aᵢ, the number written beside each row

	maxRounds int
	working   *tableau.Working
}

// Plan returns the plan that the method arrives at for an assignment.
func Plan(ctx context.Context, in *model.Instance, working *tableau.Working) ([]model.Flow, error) {
	m, err := newMatrix(in, working)
	if err != nil {
		return nil, err
	}
	return m.run(ctx)
}

func (m *matrix) run(ctx context.Context) ([]model.Flow, error) {
	if err := m.divideRows(); err != nil {
		return nil, err
	}
	if !m.matchOnes().Complete() {
		if err := m.divideColumns(); err != nil {
			return nil, err
		}
		if err := m.makeMoreOnes(ctx); err != nil {
			return nil, err
		}
	}
	colOf := m.assign()[:m.table.Rows]
	for row, col := range colOf {
		if col >= m.table.Cols {
			colOf[row] = tableau.None
		}
	}
	return m.table.Pairs(colOf), nil
}

func newMatrix(in *model.Instance, working *tableau.Working) (*matrix, error) {
	n := max(in.Rows, in.Cols)
	if n > maxLines {
		return nil, &model.UnfitError{Reason: catalogue.UnfitSize.With(maxLines, in.Rows, in.Cols)}
	}
	m := &matrix{table: tableau.NewTable(in, false), n: n, maximise: in.Maximise, maxRounds: 2 * n * n, working: working}
	unit := exact.Pow10(in.CostPlaces).Big()
	for row := range n {
		cells := tableau.Each(n, func(int) *big.Rat { return big.NewRat(1, 1) })
		for col := 0; row < in.Rows && col < in.Cols; col++ {
			cost, allowed := in.Costs.At(row, col)
			if in.Maximise {
				cost = cost.Neg()
			}
			switch {
			case !allowed:
				cells[col] = nil
			case cost.Sign() > 0:
				cells[col].SetFrac(cost.Big(), unit)
			default:
				return nil, &model.UnfitError{
					Reason: catalogue.UnfitNotAboveZero.With(in.RowName(row), in.ColName(col), exact.Scaled(cost, in.CostPlaces)),
				}
			}
		}
		m.cells = append(m.cells, cells)
	}
	return m, nil
}

// compare orders the better entry first.
func (m *matrix) compare(a, b *big.Rat) int {
	if m.maximise {
		return b.Cmp(a)
	}
	return a.Cmp(b)
}

// best returns the first of the least entries in the given rows and columns,
// or of the greatest when maximising. Wherever the method asks, finding none
// means that there is no plan.
func (m *matrix) best(rows, cols []int) (at model.Cell, value *big.Rat, err error) {
	for _, row := range rows {
		for _, col := range cols {
			if cell := m.cells[row][col]; cell != nil && (value == nil || m.compare(cell, value) < 0) {
				at, value = model.Cell{Row: row, Col: col}, cell
			}
		}
	}
	if value == nil {
		return at, nil, model.ErrInfeasible
	}
	return at, new(big.Rat).Set(value), nil
}

func (m *matrix) divide(rows, cols []int, by *big.Rat) {
	for _, row := range rows {
		for _, col := range cols {
			if cell := m.cells[row][col]; cell != nil {
				cell.Quo(cell, by)
			}
		}
	}
}

// lines returns the numbers of all the rows, which are also those of the columns.
func (m *matrix) lines() []int { return tableau.Each(m.n, func(line int) int { return line }) }

// divideRows is step 1.
func (m *matrix) divideRows() error {
	for row := range m.n {
		_, best, err := m.best([]int{row}, m.lines())
		if err != nil {
			return err
		}
		m.side = append(m.side, best)
	}
	m.working.Record(m.opening)
	for row, best := range m.side {
		m.divide([]int{row}, m.lines(), best)
	}
	m.working.Record(m.rowsDivided)
	return nil
}

// divideColumns is step 2.
func (m *matrix) divideColumns() error {
	var divisors []*big.Rat
	for col := range m.n {
		_, best, err := m.best(m.lines(), []int{col})
		if err != nil {
			return err
		}
		m.divide(m.lines(), []int{col}, best)
		divisors = append(divisors, best)
	}
	m.working.Record(func() model.Step { return m.columnsDivided(divisors) })
	return nil
}

// makeMoreOnes repeats steps 3 and 4 until the ones hold a complete assignment.
func (m *matrix) makeMoreOnes(ctx context.Context) error {
	for round := 1; ; round++ {
		ones := m.matchOnes()
		if ones.Complete() {
			return nil
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		if round > m.maxRounds {
			m.working.Record(m.givingUp)
			return ErrUnfinished
		}
		rows, cols := m.uncovered(ones.ColOf)
		at, d, err := m.best(rows, cols)
		if err != nil {
			return err
		}
		m.working.Record(func() model.Step { return m.coveringLines(rows, cols, at, round) })
		if dividesColumn(round) {
			m.divide(m.lines(), []int{at.Col}, d)
		} else {
			m.divide([]int{at.Row}, m.lines(), d)
		}
	}
}

// dividesColumn makes step 4's choice between a row and a column. If it always
// took the same kind of line, the method would cycle on most tables of 10 by 10.
func dividesColumn(round int) bool { return round%2 == 1 }

func (m *matrix) isOne(row, col int) bool {
	cell := m.cells[row][col]
	return cell != nil && cell.IsInt() && cell.Num().BitLen() == 1
}

func (m *matrix) onesIn(row int) []int {
	return slices.DeleteFunc(m.lines(), func(col int) bool { return !m.isOne(row, col) })
}

func (m *matrix) matchOnes() *tableau.Matching {
	return tableau.Match(tableau.Each(m.n, m.onesIn), slices.Repeat([]int{1}, m.n))
}

// uncovered returns the rows and columns that the fewest lines through all the
// ones leave free (step 3). By König's theorem, those lines are the rows that
// can be reached from a column with no assigned one, and the columns that cannot.
func (m *matrix) uncovered(colOf []int) (rows, cols []int) {
	cols = slices.DeleteFunc(m.lines(), func(col int) bool { return slices.Contains(colOf, col) })
	reached := make([]bool, m.n)
	for k := 0; k < len(cols); k++ {
		for row := range m.n {
			if !reached[row] && m.isOne(row, cols[k]) {
				reached[row], cols = true, append(cols, colOf[row])
			}
		}
	}
	slices.Sort(cols)
	return slices.DeleteFunc(m.lines(), func(row int) bool { return reached[row] }), cols
}

// assign applies the priority rule: the rows choose in the order of the numbers
// beside them, each taking the first of its ones that leaves a one for every later row.
func (m *matrix) assign() (colOf []int) {
	order := m.lines()
	slices.SortStableFunc(order, func(i, k int) int { return m.compare(m.side[i], m.side[k]) })
	ones, taken := m.matchOnes(), make([]bool, m.n)
	for _, row := range order {
		for _, col := range m.onesIn(row) {
			if ones.Force(row, col, taken) {
				taken[col] = true
				break
			}
		}
	}
	m.working.Record(func() model.Step { return m.assignment(order, ones.ColOf) })
	return ones.ColOf
}
