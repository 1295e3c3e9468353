package mip

import (
	"slices"

	"allot/solve/internal/exact"
)

// literal is a decision with an answer: twice its variable, plus 1 for yes.
type literal int32

func literalOf(variable int, yes bool) literal {
	if yes {
		return literal(2*variable + 1)
	}
	return literal(2 * variable)
}

func (l literal) variable() int     { return int(l / 2) }
func (l literal) answer() int       { return int(l % 2) }
func (l literal) isYes() bool       { return l%2 == 1 }
func (l literal) opposite() literal { return l ^ 1 }

// domain is the bounds of the variables in one branch. It takes the decisions that
// a constraint forces, given the others (Savelsbergh, 1994).
type domain struct {
	variables   []Variable
	constraints []activity
	occurrences [][]occurrence // by variable
	trail       []literal      // the decisions taken, in order
	pending     []int32        // constraints that may force more
}

// activity is a constraint with the range that its sum can still have.
type activity struct {
	Constraint
	least, most exact.Int
	widest      exact.Int // the largest magnitude of a decision's coefficient
	isPending   bool
}

// occurrence is a term, by its constraint.
type occurrence struct {
	constraint  int32
	coefficient exact.Int
}

func newDomain(p *Program) *domain {
	d := &domain{variables: slices.Clone(p.Variables), occurrences: make([][]occurrence, len(p.Variables))}
	for _, c := range p.Constraints {
		d.add(c)
	}
	return d
}

func (d *domain) add(c Constraint) {
	a, index := activity{Constraint: c, isPending: true}, int32(len(d.constraints))
	a.least, a.most = (&Program{Variables: d.variables}).Range(c.Terms)
	a.Terms = slices.Clone(c.Terms)
	for _, t := range c.Terms {
		d.occurrences[t.Variable] = append(d.occurrences[t.Variable], occurrence{index, t.Coefficient})
		if d.variables[t.Variable].Decision {
			a.widest = exact.Max(a.widest, t.Coefficient.Abs())
		}
	}
	d.constraints, d.pending = append(d.constraints, a), append(d.pending, index)

	// Propagation reads only the bounds of amounts, so a limit on one becomes its bound.
	if len(c.Terms) == 1 && c.Terms[0].Coefficient.Sign() > 0 && c.High.Sign() >= 0 {
		if t, v := c.Terms[0], d.variables[c.Terms[0].Variable]; !v.Decision {
			d.lowerHigh(t.Variable, exact.Max(v.Low, exact.Min(v.High, c.High.Quo(t.Coefficient))))
		}
	}
}

// isOpen reports whether a variable is a decision that has not been taken.
func (d *domain) isOpen(variable int) bool {
	v := &d.variables[variable]
	return v.Decision && v.Low.IsZero() && !v.High.IsZero()
}

// decide takes a decision, and reports false if it was taken the other way.
func (d *domain) decide(l literal) bool {
	v := &d.variables[l.variable()]
	if !d.isOpen(l.variable()) {
		return l.isYes() != v.High.IsZero()
	}
	if l.isYes() {
		v.Low = one
	} else {
		v.High = exact.Int{}
	}
	d.trail = append(d.trail, l)
	for _, o := range d.occurrences[l.variable()] {
		a := &d.constraints[o.constraint]
		if l.isYes() == (o.coefficient.Sign() > 0) {
			a.least = a.least.Add(o.coefficient.Abs())
		} else {
			a.most = a.most.Sub(o.coefficient.Abs())
		}
		d.markPending(o.constraint)
	}
	return true
}

func (d *domain) markPending(constraint int32) {
	if a := &d.constraints[constraint]; !a.isPending {
		a.isPending, d.pending = true, append(d.pending, constraint)
	}
}

// undo takes back all but the first so many decisions.
func (d *domain) undo(keep int) {
	for _, l := range d.trail[keep:] {
		v := &d.variables[l.variable()]
		v.Low, v.High = exact.Int{}, one
		for _, o := range d.occurrences[l.variable()] {
			a := &d.constraints[o.constraint]
			if l.isYes() == (o.coefficient.Sign() > 0) {
				a.least = a.least.Sub(o.coefficient.Abs())
			} else {
				a.most = a.most.Add(o.coefficient.Abs())
			}
		}
	}
	d.trail = d.trail[:keep]
}

// lowerHigh lowers the upper bound of a variable that is no decision, for good.
func (d *domain) lowerHigh(variable int, high exact.Int) {
	v := &d.variables[variable]
	for _, o := range d.occurrences[variable] {
		a, change := &d.constraints[o.constraint], o.coefficient.Mul(high.Sub(v.High))
		if o.coefficient.Sign() > 0 {
			a.most = a.most.Add(change)
		} else {
			a.least = a.least.Add(change)
		}
		d.markPending(o.constraint)
	}
	v.High = high
}

// propagate takes every decision that is forced, and reports false if some
// constraint can no longer be kept.
func (d *domain) propagate() bool {
	for len(d.pending) > 0 {
		a := &d.constraints[d.pending[len(d.pending)-1]]
		d.pending, a.isPending = d.pending[:len(d.pending)-1], false
		rise, fall := a.High.Sub(a.least), a.most.Sub(a.Low)
		if rise.Sign() < 0 || fall.Sign() < 0 {
			return false
		}
		if !rise.Less(a.widest) && !fall.Less(a.widest) {
			continue
		}
		for _, t := range a.Terms {
			if !d.isOpen(t.Variable) {
				continue
			}
			if size := t.Coefficient.Abs(); rise.Less(size) {
				d.decide(literalOf(t.Variable, t.Coefficient.Sign() < 0))
			} else if fall.Less(size) {
				d.decide(literalOf(t.Variable, t.Coefficient.Sign() > 0))
			}
		}
	}
	return true
}

// isZero reports whether a variable can only be 0.
func (d *domain) isZero(variable int) bool {
	v := &d.variables[variable]
	return v.High.IsZero() && v.Low.IsZero()
}
