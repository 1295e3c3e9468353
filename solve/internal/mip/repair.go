package mip

import (
	"math"
	"math/rand/v2"
	"slices"

	"allot/solve/internal/exact"
)

// repair looks for a solution where the constraints are so tight that branches end
// without one. It rounds the relaxation, and then changes the decisions of broken
// constraints. A constraint that no change helps gets a higher penalty, until one
// does (Morris, 1993). It works in floating point, so what it finds is a proposal.
type repair struct {
	random *rand.Rand
	rows   []softRow
	flips  []flip // by variable
	broken []int  // has every broken row, and perhaps some that were mended
	work   int64
}

// softRow is a constraint on the open decisions, in units of its largest coefficient.
type softRow struct {
	decisions      []int
	sum, low, high float64
	penalty        float64
	isListed       bool
}

// flip is a decision, with what its change does.
type flip struct {
	isYes bool
	cost  float64
	terms []softTerm

	// choice has the decisions, this one included, of which exactly one is yes. They
	// change two at a time.
	choice []int
}

type softTerm struct {
	row         int
	coefficient float64
}

// newRepair starts from a rounding of the root's relaxation, drawn by lot.
func (s *search) newRepair() *repair {
	d, r := s.domain, &repair{random: s.improver.random, flips: make([]flip, len(s.cost))}
	for _, j := range s.live {
		r.flips[j].cost = s.relaxation.column(j, d.variables[j], s.cost[j]).Cost / s.relaxation.small
	}
	for k := range d.constraints {
		r.addRow(d, &d.constraints[k])
	}
	for _, j := range s.live {
		switch choice := r.flips[j].choice; {
		case choice != nil && choice[0] == j:
			lot := r.random.Float64()
			k := slices.IndexFunc(choice, func(j int) bool { lot -= s.root.values[j]; return lot < 0 })
			r.change(choice[max(k, 0)])
		case choice == nil && d.isOpen(j) && r.random.Float64() < s.root.values[j]:
			r.change(j)
		}
	}
	return r
}

// addRow takes each amount in a constraint to be whatever suits it best.
func (r *repair) addRow(d *domain, a *activity) {
	row, low, high, exponent := softRow{penalty: 1, isListed: true}, a.Low.Sub(a.most), a.High.Sub(a.least), 1-a.widest.BitLen()
	for _, t := range a.Terms {
		if f := &r.flips[t.Variable]; d.isOpen(t.Variable) {
			low, high = low.Add(exact.Max(t.Coefficient, exact.Int{})), high.Add(exact.Min(t.Coefficient, exact.Int{}))
			row.decisions, f.terms = append(row.decisions, t.Variable), append(f.terms, softTerm{len(r.rows), t.Coefficient.Float(exponent)})
		}
	}
	row.low, row.high = low.Float(exponent), high.Float(exponent)
	spoilsChoice := func(t Term) bool {
		return d.isOpen(t.Variable) && (t.Coefficient.Cmp(low) != 0 || r.flips[t.Variable].choice != nil)
	}
	if low.Cmp(high) == 0 && !slices.ContainsFunc(a.Terms, spoilsChoice) {
		for _, j := range row.decisions {
			r.flips[j].choice = row.decisions
		}
	}
	r.rows, r.broken, r.work = append(r.rows, row), append(r.broken, len(r.rows)), r.work+4*exactWork*int64(len(a.Terms))
}

// excess returns by how much a sum breaks the row.
func (row *softRow) excess(sum float64) float64 {
	if by := max(row.low-sum, sum-row.high); by > brokenBy {
		return by
	}
	return 0
}

func (f *flip) sign() float64 {
	if f.isYes {
		return -1
	}
	return 1
}

// worsening returns what changing a decision would add to the cost and the penalties.
func (r *repair) worsening(variable int) float64 {
	f := &r.flips[variable]
	sum := float64(f.sign() * f.cost)
	for _, t := range f.terms {
		row := &r.rows[t.row]
		sum += float64(row.penalty * (row.excess(row.sum+float64(f.sign()*t.coefficient)) - row.excess(row.sum)))
	}
	r.work += 6 * int64(len(f.terms))
	return sum
}

func (r *repair) change(variable int) {
	f := &r.flips[variable]
	for _, t := range f.terms {
		row := &r.rows[t.row]
		if row.sum += float64(f.sign() * t.coefficient); !row.isListed {
			row.isListed, r.broken = true, append(r.broken, t.row)
		}
	}
	f.isYes = !f.isYes
}

// run reports whether it mended every row within so much work.
func (r *repair) run(work int64) bool {
	// penaltyGrowth is the share by which a penalty grows.
	const penaltyGrowth = 0.1
	for len(r.broken) > 0 && r.work < work {
		k, last := r.random.IntN(len(r.broken)), len(r.broken)-1
		row := &r.rows[r.broken[k]]
		if row.excess(row.sum) == 0 {
			row.isListed, r.broken[k], r.broken = false, r.broken[last], r.broken[:last]
			continue
		}
		if !r.mend(r.broken[k]) {
			row.penalty = min(row.penalty+float64(penaltyGrowth*row.penalty), math.MaxFloat32)
		}
		r.work += int64(1 + len(row.decisions))
	}
	return len(r.broken) == 0
}

// move is the best change that has been seen while one row is mended.
type move struct {
	row       int
	worsening float64
	decisions []int

	// The decisions that are changed for the moment, and what they add.
	trial []int
	added float64
}

// mend makes the best change that brings a row nearer to its bounds, if it is a gain.
// Trades take long to try, so they are tried only after one in several failures.
func (r *repair) mend(index int) bool {
	const failuresPerTrade = 8
	m, row := move{row: index}, &r.rows[index]
	for _, mayTrade := range []bool{false, true} {
		for _, j := range row.decisions {
			if f := &r.flips[j]; f.sign()*f.coefficient(index) > 0 == (row.sum < row.low) && (f.isYes || !mayTrade) {
				r.try(&m, j, func() { r.completeChoice(&m, j, mayTrade) })
			}
		}
		if m.decisions != nil || r.random.IntN(failuresPerTrade) > 0 {
			break
		}
	}
	for _, j := range m.decisions {
		r.change(j)
	}
	return m.decisions != nil
}

// coefficient returns a decision's coefficient in a row, which may be 0.
func (f *flip) coefficient(row int) float64 {
	for _, t := range f.terms {
		if t.row == row {
			return t.coefficient
		}
	}
	return 0
}

// try changes a decision while something is done, and then changes it back.
func (r *repair) try(m *move, variable int, do func()) {
	before := m.added
	m.trial, m.added = append(m.trial, variable), before+r.worsening(variable)
	r.change(variable)
	do()
	r.change(variable)
	m.trial, m.added = m.trial[:len(m.trial)-1], before
}

// consider weighs the trial, with more changes that are made last.
func (m *move) consider(worsening float64, last ...int) {
	if m.added+worsening < m.worsening {
		m.worsening, m.decisions = m.added+worsening, append(append(m.decisions[:0], m.trial...), last...)
	}
}

// completeChoice follows the change of a decision with each that restores its choice.
func (r *repair) completeChoice(m *move, changed int, mayTrade bool) {
	f := &r.flips[changed]
	if f.choice == nil {
		m.consider(0)
	}
	for _, other := range f.choice {
		switch {
		case other == changed || r.flips[other].isYes != f.isYes:
		case mayTrade:
			r.try(m, other, func() { r.trade(m, other) })
		default:
			m.consider(r.worsening(other), other)
		}
	}
}

// trade makes room for a new yes: another yes of a row that it breaks moves to the
// row that is being mended, as when two people swap jobs.
func (r *repair) trade(m *move, newYes int) {
	for _, t := range r.flips[newYes].terms {
		row := &r.rows[t.row]
		if row.excess(row.sum) == 0 {
			continue
		}
		r.work += int64(len(row.decisions))
		for _, j := range row.decisions {
			f := &r.flips[j]
			if !f.isYes || j == newYes {
				continue
			}
			r.work += 2 * int64(len(f.choice))
			if k := slices.IndexFunc(f.choice, func(k int) bool { return k != j && r.flips[k].coefficient(m.row) != 0 }); k >= 0 {
				r.try(m, j, func() { m.consider(r.worsening(f.choice[k]), f.choice[k]) })
			}
		}
	}
}
