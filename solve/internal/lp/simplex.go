package lp

import (
	"math"
	"math/rand/v2"
	"slices"
)

// Simplex solves a sequence of programs that differ in their bounds and rows, each
// from the basis of the last, by the dual simplex method (Koberstein, 2005).
// Every bound must be finite. Any basis is then dual feasible once its
// other columns stand at the right bounds, so there is no first phase.
//
// Each row has a slack column, with which it sums to zero.
type Simplex struct {
	// Work measures time in a way that is the same on every machine. Each step adds
	// the number of entries that it handles, times roughly the number of operations
	// that it spends on each.
	Work int64

	structurals int     // the columns that are not slacks, which come first
	active      []int32 // those of them that have not been dropped
	columns     [][]entry
	rows        []row
	low, high   []float64
	stated      []float64 // the costs, in units of costUnit
	cost        []float64 // the same, perturbed
	costUnit    float64

	state
	inverse  inverse
	inverter inverter
	inverted int // how many etas the last inversion made; −1 if rows have changed since

	// Of the columns that could move when the rows were last sorted, how many there
	// were and how many have been fixed since; and whether another has been freed.
	movable, fixedSince int
	hasFreed            bool

	pivoting
	saved state
}

// row keeps the entries of the columns that can move at its front. Deep in a search
// there are few of those, and a pivot need not read the others or update their
// reduced costs.
type row struct {
	entries []entry
	movable int
	scale   float64
}

// state is a basic solution.
type state struct {
	basis     []int32 // the basic column of each row
	basic     []bool
	value     []float64
	reduced   []float64
	weight    []float64 // of a basic column: the squared length of its row of the inverse
	objective float64
}

func (s *state) copyFrom(t *state) {
	s.basis, s.basic = append(s.basis[:0], t.basis...), append(s.basic[:0], t.basic...)
	s.value, s.reduced = append(s.value[:0], t.value...), append(s.reduced[:0], t.reduced...)
	s.weight, s.objective = append(s.weight[:0], t.weight...), t.objective
}

// Tolerances, for rows whose largest coefficient is about 1 and for costs in units
// of a small one.
const (
	primalTolerance = 1e-9 // by which a value may be out of its bounds
	dualTolerance   = 1e-9 // by which a reduced cost may have the wrong sign
	pivotTolerance  = 1e-8 // below which an entry is no pivot

	// perturbation is the most that is added to a cost, so that ties do not stall
	// the method.
	perturbation = 1e-6
)

// NewSimplex returns a program with the given columns and no rows. The unit is the
// size of a small cost.
func NewSimplex(columns []Column, unit float64) *Simplex {
	s := &Simplex{structurals: len(columns), costUnit: unit, inverted: -1, hasFreed: true}
	s.inverter.Simplex = s
	for _, byColumn := range s.numbersByColumn() {
		*byColumn = slices.Grow(*byColumn, len(columns))
	}
	s.columns = slices.Grow(s.columns, len(columns))
	random := rand.NewPCG(1, 1)
	for j, c := range columns {
		s.addColumn(c.Low, c.High, nil)
		share := float64(random.Uint64()>>11) / (1 << 53) // from 0 to 1, in the 53 bits of a float64
		s.active, s.stated[j] = append(s.active, int32(j)), c.Cost/unit
		s.cost[j] = s.stated[j] + times(perturbation/2, 1+share)
	}
	return s
}

func (s *Simplex) numbersByColumn() []*[]float64 {
	return []*[]float64{&s.low, &s.high, &s.stated, &s.cost, &s.value, &s.reduced, &s.weight}
}

func (s *Simplex) addColumn(low, high float64, entries []entry) {
	s.columns, s.low, s.high = append(s.columns, entries), append(s.low, low), append(s.high, high)
	s.stated, s.cost, s.basic = append(s.stated, 0), append(s.cost, 0), append(s.basic, false)
	s.value, s.reduced, s.weight = append(s.value, low), append(s.reduced, 0), append(s.weight, 1)
}

func (s *Simplex) slack(row int) int32 { return int32(s.structurals + row) }

// AddRow adds a row, which has no term in a dropped column.
func (s *Simplex) AddRow(r Row) {
	largest := 0.0
	for _, t := range r.Terms {
		largest = max(largest, math.Abs(t.Coefficient))
	}
	_, exponent := math.Frexp(largest)
	index, scale := int32(len(s.rows)), math.Ldexp(1, 1-exponent)
	entries := make([]entry, len(r.Terms))
	for k, t := range r.Terms {
		entries[k] = entry{int32(t.Column), t.Coefficient * scale}
		s.columns[t.Column] = append(s.columns[t.Column], entry{index, entries[k].value})
	}
	s.addColumn(-r.High*scale, -r.Low*scale, []entry{{index, 1}})
	s.rows, s.basis = append(s.rows, row{entries: entries, scale: scale}), append(s.basis, s.slack(int(index)))
	s.basic[s.slack(int(index))], s.inverted = true, -1
	s.sortRow(&s.rows[index])
}

func (s *Simplex) canMove(j int32) bool { return s.basic[j] || s.low[j] < s.high[j] }

func (s *Simplex) sortRow(r *row) {
	r.movable = 0
	for k, e := range r.entries {
		if s.canMove(e.index) {
			r.entries[k], r.entries[r.movable] = r.entries[r.movable], e
			r.movable++
		}
	}
	s.Work += int64(2 * len(r.entries))
}

// sortRows sorts every row again if a column has been freed, or a good share of them
// fixed, since the last time. It reports whether it did.
func (s *Simplex) sortRows() bool {
	const fixedShare = 4 // one in so many
	if !s.hasFreed && s.fixedSince*fixedShare <= s.movable {
		return false
	}
	for k := range s.rows {
		s.sortRow(&s.rows[k])
	}
	s.movable, s.fixedSince, s.hasFreed = 0, 0, false
	for _, j := range s.active {
		if s.canMove(j) {
			s.movable++
		}
	}
	return true
}

// DropLooseRows removes the rows that do not bind, and returns the former numbers
// of those that are left.
func (s *Simplex) DropLooseRows() (kept []int) {
	for row := range s.rows {
		j := s.slack(row)
		if !s.basic[j] || min(s.value[j]-s.low[j], s.high[j]-s.value[j]) <= primalTolerance {
			kept = append(kept, row)
		}
	}
	s.rows = keep(s.rows, 0, kept)
	for _, byColumn := range s.numbersByColumn() {
		*byColumn = keep(*byColumn, s.structurals, kept)
	}
	s.basic, s.columns, s.basis = keep(s.basic, s.structurals, kept), s.columns[:s.structurals+len(kept)], s.basis[:0]
	for j := range s.columns {
		if s.columns[j] = s.columns[j][:0]; s.basic[j] {
			s.basis = append(s.basis, int32(j))
		}
	}
	for row, r := range s.rows {
		s.columns[s.slack(row)] = append(s.columns[s.slack(row)], entry{int32(row), 1})
		for _, e := range r.entries {
			s.columns[e.index] = append(s.columns[e.index], entry{int32(row), e.value})
		}
	}
	s.inverted = -1
	return kept
}

// keep moves the chosen elements after an offset together, and drops the others.
func keep[T any](s []T, offset int, chosen []int) []T {
	for to, from := range chosen {
		s[offset+to] = s[offset+from]
	}
	return s[:offset+len(chosen)]
}

// DropColumns spends no more time on columns that are to stay at zero.
func (s *Simplex) DropColumns(staysAtZero func(column int) bool) {
	isDropped := func(j int32) bool { return !s.basic[j] && staysAtZero(int(j)) }
	s.active = slices.DeleteFunc(s.active, func(j int32) bool {
		if isDropped(j) {
			s.value[j] = 0
		}
		return isDropped(j)
	})
	for row := range s.rows {
		s.rows[row].entries = slices.DeleteFunc(s.rows[row].entries, func(e entry) bool { return isDropped(e.index) })
	}
	s.hasFreed = true // so that the rows are sorted again
}

// SetBounds changes the bounds of a column.
func (s *Simplex) SetBounds(column int, low, high float64) {
	if wasFixed := s.low[column] == s.high[column]; wasFixed && low < high {
		s.hasFreed = true
	} else if !wasFixed && low == high {
		s.fixedSince++
	}
	s.low[column], s.high[column] = low, high
}

// Values returns the value of each column. The caller must not change them.
func (s *Simplex) Values() []float64 { return s.value[:s.structurals] }

// Objective returns the total of the present solution, which is a bound on the best.
func (s *Simplex) Objective() float64 { return s.objective * s.costUnit }

// Multipliers returns the dual of each row. They hold until the next call of a method.
func (s *Simplex) Multipliers() []float64 {
	duals := s.duals(s.stated)
	for row := range duals {
		duals[row] *= s.rows[row].scale * s.costUnit
	}
	return duals
}

// Ray returns, after the status Infeasible, multipliers under which the rows
// contradict the bounds (Farkas's lemma). They hold until the next call of a method.
func (s *Simplex) Ray() []float64 {
	for row := range s.rho {
		s.rho[row] *= s.rows[row].scale * s.direction
	}
	return s.rho
}

func (s *Simplex) duals(cost []float64) []float64 {
	s.rho = zeroed(s.rho, len(s.rows))
	for row, j := range s.basis {
		s.rho[row] = cost[j]
	}
	s.inverse.solveTransposed(s.rho)
	s.Work += int64(len(s.inverse.entries) + len(s.rows))
	return s.rho
}

// Status is how a solve ended.
type Status int8

// The ways in which a solve ends.
const (
	Optimal    Status = iota
	Infeasible        // see Ray
	AboveLimit        // the objective has passed the limit
	Unfinished        // the pivots are used up
)

// Solve pivots at most so many times, and stops if the objective passes a limit.
func (s *Simplex) Solve(limit float64, pivots int) Status {
	// Pivots lengthen the inverse and spoil its accuracy.
	const pivotsPerInversion = 40
	for {
		isStale := s.inverted < 0 || len(s.inverse.etas) >= s.inverted+pivotsPerInversion
		if isStale {
			s.inverter.invert()
		}
		if s.sortRows() || isStale {
			s.computeReduced()
		}
		s.computeValues()
		batch := min(pivots, pivotsPerInversion)
		if status := s.iterate(limit, batch); status != Unfinished || pivots == batch {
			return status
		}
		pivots -= batch
	}
}

// Probe returns a bound on the objective if a basic column were fixed at a value,
// from a few pivots that it then takes back. It is +Inf if that passes the limit.
func (s *Simplex) Probe(column int, value, limit float64, pivots int) float64 {
	low, high, etas := s.low[column], s.high[column], len(s.inverse.etas)
	s.saved.copyFrom(&s.state)
	s.low[column], s.high[column] = value, value
	status, objective := s.iterate(limit, pivots), math.Inf(1)
	if status == Optimal || status == Unfinished {
		objective = s.Objective()
	}
	s.low[column], s.high[column] = low, high
	s.state, s.saved = s.saved, s.state
	s.inverse.truncate(etas)
	s.Work += int64(len(s.value))
	return objective
}

func (s *Simplex) computeReduced() {
	for _, j := range s.active {
		s.reduced[j] = s.cost[j]
	}
	for row, dual := range s.duals(s.cost) {
		if s.reduced[s.slack(row)] = -dual; dual == 0 {
			continue
		}
		r := &s.rows[row]
		for _, e := range r.entries[:r.movable] {
			s.reduced[e.index] -= times(dual, e.value)
		}
		s.Work += int64(r.movable)
	}
}

// computeValues puts each column outside the basis at the bound that its reduced
// cost calls for, and solves for the others.
func (s *Simplex) computeValues() {
	s.column, s.objective = zeroed(s.column, len(s.rows)), 0
	place := func(j int32) {
		if s.basic[j] {
			return
		}
		value := s.low[j]
		if d := s.reduced[j]; d < -dualTolerance || d <= dualTolerance && s.value[j] >= s.high[j] {
			value = s.high[j]
		}
		if s.value[j] = value; value != 0 {
			s.objective += times(s.cost[j], value)
			for _, e := range s.columns[j] {
				s.column[e.index] -= times(e.value, value)
			}
		}
	}
	for _, j := range s.active {
		place(j)
	}
	for row := range s.rows {
		place(s.slack(row))
	}
	s.inverse.solve(s.column)
	for row, j := range s.basis {
		s.value[j] = s.column[row]
		s.objective += times(s.cost[j], s.value[j])
	}
	s.Work += int64(2*len(s.active) + len(s.inverse.entries))
}
