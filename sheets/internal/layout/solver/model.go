// Package solver reads the models that Excel's Solver stores with a sheet, and
// the bare objectives of sheets whose model was not stored.
//
// Formulas are not matched against patterns. Package linear works each out, and this
// one looks in the result for the costs and the sums of a table.
package solver

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver/linear"
	"allot/solve"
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

// GoalOf returns the goal that is an objective, or NoGoal if that is not set.
func GoalOf(o solve.Objective) Goal {
	return map[solve.Objective]Goal{solve.Min: Minimise, solve.Max: Maximise}[o]
}

// Model is what a sheet's formulas, and Solver if it was used, say of a problem.
type Model struct {
	Stored     bool        // by Solver; if not, there is no Goal
	Definition *Definition // nil unless it is Stored
	Goal       Goal
	Changing   []grid.Range
	Objective  grid.Place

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
	// Askew is set if the objective is out of line with its table, and the Pairs are
	// those that it was meant to have.
	Askew bool

	// Reads are the ranges that the objective and the constraints draw on, in no order.
	Reads []grid.Range

	Binary, Integer bool // some of the Pairs' changing cells must be
	Constraints     []Constraint

	binary []grid.Range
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

// MostChanging is far beyond what Solver and its rivals can take.
const MostChanging = 1 << 18

// Stored returns the model that Solver stored with a sheet, or nil.
func (b Book) Stored(s *grid.Sheet) *Model {
	d := b.definition(s)
	if d == nil {
		return nil
	}
	m := &Model{Stored: true, Definition: d, Goal: d.Goal, Scale: 1}
	if d.Size() == 0 || d.Size() > MostChanging {
		return m
	}
	m.Changing = d.Changing
	e := b.Evaluator(m.Changing)
	if at := b.Cells(s, d.Objective); len(at) == 1 {
		m.readObjective(b, e, at[0].Cell(0))
		m.Inputs = e.Inputs
	}
	for _, entry := range d.Entries {
		m.readConstraint(b, e, s, entry)
	}
	m.Reads = e.Reads
	return m
}

// Evaluator returns one for the formulas of a model with some changing cells.
func (b Book) Evaluator(changing []grid.Range) *linear.Evaluator {
	return linear.New(b.Book, b.scope, changing)
}

func (m *Model) readConstraint(b Book, e *linear.Evaluator, home *grid.Sheet, entry Entry) {
	if entry.Kind == Integer || entry.Kind == Binary {
		m.readIntegers(entry.Kind, b.Cells(home, entry.Left))
		return
	}
	c := Constraint{Text: entry.Text(home), Relation: entry.Kind.Relation()}
	if c.Lost = b.isLostName(home, entry.Right); c.Lost {
		entry.Right = "0"
	}
	pairs, ok := b.Side(e, home, entry.Left).Against(b.Side(e, home, entry.Right))
	if !ok || c.Relation == region.Unstated || slices.ContainsFunc(pairs, func(p [2]Operand) bool { return !p[0].Understood() || !p[1].Understood() }) {
		m.Constraints = append(m.Constraints, c)
		return
	}
	for _, p := range pairs {
		if v := p[0].Minus(p[1].Value); !c.Lost || len(v.Terms) > 0 { // with both sides gone, nothing is left to apply
			m.Constraints = append(m.Constraints, c.withTerms(v))
		}
	}
}

func (m *Model) readIntegers(kind Kind, cells []grid.Range) {
	if len(m.Pairs) > 0 && !slices.ContainsFunc(m.Pairs, func(p Pair) bool { return slices.ContainsFunc(cells, p.Changing.Range().Meets) }) {
		return
	}
	if m.Integer = true; kind == Binary {
		m.Binary, m.binary = true, append(m.binary, cells...)
	}
}

// PartlyBinary reports whether some of the Pairs' changing cells must be 0 or 1, but not all.
func (m *Model) PartlyBinary() bool {
	return m.Binary && slices.ContainsFunc(m.Pairs, func(p Pair) bool { return !slices.ContainsFunc(m.binary, p.Changing.Range().Meets) })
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

// withTerms fills in the constraint from v, its left side less its right. It sets Sum and
// Bound only if that is a plain sum.
func (c Constraint) withTerms(v linear.Value) Constraint {
	v.Terms = slices.DeleteFunc(slices.Clone(v.Terms), func(t linear.Term) bool { return t.Price == 0 })
	if len(v.Terms) > 0 && v.Terms[0].Price*v.Terms[0].Scale < 0 {
		v, c.Relation = v.Negated(), c.Relation.Flipped()
	}
	c.Terms, c.Limit = multiples(v), 0-v.Constant // unlike a negation, this gives no -0
	if slices.ContainsFunc(v.Terms, func(t linear.Term) bool { return t.Price*t.Scale != 1 }) {
		return c
	}
	for _, t := range v.Terms {
		c.Sum = append(c.Sum, t.Changing)
	}
	c.Bound = c.Limit
	if at := v.Source; at.Sheet != nil && (at.Cell().Kind != grid.Number || math.Abs(at.Cell().Value) == c.Bound) {
		c.BoundAt = at
	}
	return c
}

// multiples returns what a value multiplies each changing cell by.
func multiples(v linear.Value) map[grid.Place]float64 {
	all := make(map[grid.Place]float64, len(v.Terms))
	for _, t := range v.Terms {
		all[t.Changing] += t.Price * t.Scale
	}
	return all
}
