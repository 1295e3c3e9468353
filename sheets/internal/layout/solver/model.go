// Package solver reads the models that Excel's Solver stores with a sheet, and
// the bare objectives of sheets whose model was not stored.
//
// Formulas are not matched against patterns. Each is worked out as a sum of
// multiples of the changing cells, so it does not matter how it was written.
package solver

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
)

// Goal is what Solver was asked to do with the objective.
type Goal int

// The goals, numbered as in solver_typ.
const (
	NoGoal Goal = iota
	Maximise
	Minimise
	ReachValue
)

// Model is what a sheet's formulas, and Solver if it was used, say of a problem.
type Model struct {
	Stored    bool // by Solver; if not, there is no Goal
	Goal      Goal
	Changing  []grid.Range
	Objective grid.Place

	// Pairs are the changing cells that the objective multiplies by a cost.
	Pairs []Pair
	// Scale is a factor on all of those products, usually 1.
	Scale float64
	// Constant is added to those products whatever the plan is.
	Constant float64
	// Coefficients has the multiple of each changing cell in the whole objective,
	// however that is made up. It is nil if the objective is not linear.
	Coefficients map[grid.Place]float64
	// Offset is the constant that goes with the Coefficients.
	Offset float64
	// Inputs are the cells, other than formulas and changing cells, that a stored
	// objective reads.
	Inputs []grid.Place
	// LeftOut are the other parts of the objective, as written.
	LeftOut []string

	// Reads are the ranges that the objective and the constraints draw on, in no order.
	Reads []grid.Range

	Binary, Integer bool // some of the Pairs' changing cells must be
	Constraints     []Constraint
}

// Pair is a changing cell and its cost.
type Pair struct{ Changing, Cost grid.Place }

// Constraint bounds the sum of some changing cells.
type Constraint struct {
	Text     string       // as Solver shows it; one stored for a range gives many with the same Text
	Sum      []grid.Place // nil if the constraint is anything but a plain sum
	Relation region.Relation
	Bound    float64
	BoundAt  grid.Place // holds the bound or its negative; zero if it was typed into Solver
	Lost     bool       // the bound was a name that has since been deleted, and is unknown

	// Terms and Limit state any linear constraint, a plain sum or not: the changing
	// cells, each times its term, add up to no more than Limit, or as Relation says.
	Terms map[grid.Place]float64
	Limit float64
}

// Noise is the size below which a number in one of Solver's answers is zero.
const Noise = 1e-5

// mostChanging is far beyond what Solver and its rivals can take.
const mostChanging = 1 << 18

// Stored returns the model that Solver stored with a sheet, or nil.
func (b Book) Stored(s *grid.Sheet) *Model {
	setting := func(name string) string { return b.names[scopedName{s, "solver_" + name}] }
	if setting("adj") == "" {
		return nil
	}
	m := &Model{Stored: true, Scale: 1, Changing: b.rangesOrName(s, setting("adj"))}
	if goal, _ := strconv.Atoi(setting("typ")); goal >= int(Maximise) && goal <= int(ReachValue) {
		m.Goal = Goal(goal)
	}
	size := 0
	for _, r := range m.Changing {
		size += r.Size()
	}
	if size == 0 || size > mostChanging {
		m.Changing = nil
		return m
	}
	e := b.newEvaluator(m.Changing)
	if at := b.rangesOrName(s, setting("opt")); len(at) == 1 {
		m.readObjective(e, at[0].Cell(0))
		m.Inputs = e.inputs
	}
	// Deleted constraints linger beyond solver_num.
	count, err := strconv.Atoi(setting("num"))
	for k := 1; k <= len(b.names) && (k <= count || err != nil); k++ {
		n := strconv.Itoa(k)
		if lhs := setting("lhs" + n); lhs != "" {
			m.readConstraint(e, s, lhs, setting("rel"+n), setting("rhs"+n))
		}
	}
	m.Reads = slices.Collect(maps.Keys(e.read))
	return m
}

func (b Book) rangesOrName(home *grid.Sheet, text string) []grid.Range {
	if named, ok := b.Name(home, text); ok {
		text = named
	}
	return b.Ranges(home, text)
}

var relations = map[string]struct {
	region.Relation
	sign string
}{"1": {region.NoMore, " <= "}, "2": {region.Exactly, " = "}, "3": {region.NoLess, " >= "}, "6": {sign: " is "}}

func (m *Model) readConstraint(e *evaluator, home *grid.Sheet, lhs, code, rhs string) {
	const integer, binary = "4", "5"
	if code == integer || code == binary {
		if len(m.Pairs) == 0 || m.pricesAny(e.book.rangesOrName(home, lhs)) {
			m.Integer, m.Binary = true, m.Binary || code == binary
		}
		return
	}
	relation := relations[code]
	plain := strings.NewReplacer(grid.QuoteSheet(home.Name)+"!", "", home.Name+"!", "", "$", "")
	c := Constraint{Text: plain.Replace(lhs + relation.sign + rhs), Relation: relation.Relation}
	if c.Lost = e.book.isLostName(home, rhs); c.Lost {
		rhs = "0"
	}
	var values []linear
	if root, ok := e.book.parse(home, lhs+"-("+rhs+")"); ok && c.Relation != region.Unstated {
		values, _ = e.eval(root) // none is the answer for a constraint that is not understood
	}
	if len(values) == 0 {
		m.Constraints = append(m.Constraints, c)
	}
	for _, v := range values {
		if !c.Lost || len(v.terms) > 0 { // with both sides gone, nothing is left to apply
			m.Constraints = append(m.Constraints, c.on(v))
		}
	}
}

var plainName = regexp.MustCompile(`^\pL[\pL\d_.]*$`)

// isLostName reports whether a text is a name that the workbook does not define.
func (b Book) isLostName(home *grid.Sheet, text string) bool {
	_, defined := b.Name(home, text)
	return !defined && plainName.MatchString(text) && b.Ranges(home, text) == nil
}

// LostProduct reports whether all that was left out of a model's objective is
// the product of two names that have since been deleted.
func (b Book) LostProduct(m *Model) bool {
	n, ok := formula.Parse(strings.Join(m.LeftOut, "+"))
	return ok && n.Op == formula.OpCall && n.Name == "SUMPRODUCT" && len(n.Args) == 2 &&
		b.isLostName(m.Objective.Sheet, n.Args[0].Source) && b.isLostName(m.Objective.Sheet, n.Args[1].Source)
}

func (m *Model) pricesAny(ranges []grid.Range) bool {
	return slices.ContainsFunc(m.Pairs, func(p Pair) bool { return within(ranges, p.Changing) })
}

// on returns the constraint "v Relation 0" as a bound on a sum, if it is one.
func (c Constraint) on(v linear) Constraint {
	v.terms = slices.DeleteFunc(slices.Clone(v.terms), func(t term) bool { return t.price == 0 })
	if len(v.terms) > 0 && v.terms[0].price*v.terms[0].scale < 0 {
		v, c.Relation = v.negated(), c.Relation.Flipped()
	}
	c.Terms, c.Limit = map[grid.Place]float64{}, 0-v.constant
	for _, t := range v.terms {
		c.Terms[t.changing] += t.price * t.scale
	}
	if slices.ContainsFunc(v.terms, func(t term) bool { return t.price*t.scale != 1 }) {
		return c
	}
	for _, t := range v.terms {
		c.Sum = append(c.Sum, t.changing)
	}
	c.Bound = 0 - v.constant
	if at := v.source; at.Sheet != nil && (at.Sheet.At(at.Ref).Kind != grid.Number || math.Abs(at.Sheet.At(at.Ref).Value) == c.Bound) {
		c.BoundAt = at
	}
	return c
}
