package whole

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/solver/linear"
	"allot/solve"
)

// precision is how nearly Solver keeps a constraint, unless it is told otherwise.
const precision = 1e-6

func (r *reader) readEntry(entry solver.Entry) {
	home := r.sheet.Sheet
	left, text := r.book.Formulas.Side(r.Evaluator, home, entry.Left), entry.Text(home)
	at := r.start()
	if left.Ranges != nil {
		at = left.Ranges[0].Cell(0)
	}
	switch {
	case !isWorkedOut(left):
		r.Trail.Say(diagnostic.At(catalogue.ConstraintBroken, at, text))
	case entry.Kind == solver.Integer, entry.Kind == solver.Binary:
		r.readIntegers(left, entry.Kind, text)
	case entry.Kind == solver.AllDifferent:
		r.usesChanging = true
		r.Trail.Say(diagnostic.At(catalogue.AllDifferent, at, text))
	case entry.Kind < solver.AtMost || entry.Kind > solver.AtLeast:
		r.Trail.Say(diagnostic.At(catalogue.ConstraintBroken, at, text))
	default:
		right := r.book.Formulas.Side(r.Evaluator, home, entry.Right)
		pairs, fit := left.Against(right)
		switch {
		case !isWorkedOut(right):
			r.Trail.Say(diagnostic.At(catalogue.ConstraintBroken, at, text))
		case !fit:
			r.Trail.Say(diagnostic.At(catalogue.ConstraintUneven, at, text))
		default:
			r.readPairs(entry, pairs, left.Ranges)
		}
	}
}

// isWorkedOut is false if a side cannot be read, or was typed into Solver and is at fault.
// There is then no cell to name in the message.
func isWorkedOut(side solver.Side) bool {
	for _, o := range side.Operands {
		if _, isText := o.Text(); o.At.Sheet == nil && (isText || o.Fault != nil && o.Fault.Ref == formula.Nowhere) {
			return false
		}
	}
	return side.Operands != nil
}

func (r *reader) readIntegers(cells solver.Side, kind solver.Kind, text string) {
	for _, o := range cells.Operands {
		k, changes := r.variableAt[o.At]
		if !changes {
			r.Trail.Say(diagnostic.At(catalogue.NotChanging, cmp.Or(o.At, r.start()), text))
			return
		}
		v := &r.Linear.Variables[k]
		if v.Integer = true; kind == solver.Binary {
			v.AtLeast, v.AtMost, r.bounded[k] = new(0.0), new(1.0), true
		}
	}
}

func (r *reader) readPairs(entry solver.Entry, pairs [][2]solver.Operand, ranges []grid.Range) {
	if k := slices.IndexFunc(pairs, func(p [2]solver.Operand) bool { return isTyped(p[0]) && !p[1].Varies() }); k >= 0 {
		r.Trail.Say(diagnostic.At(catalogue.TypedOver, pairs[k][0].At, entry.Text(r.sheet.Sheet)))
	}
	for _, p := range pairs {
		left, right := p[0], p[1]
		if !r.accept(left) || !r.accept(right) {
			continue
		}
		k, changes := r.variableAt[left.At]
		isBound := changes && !right.Varies()
		r.usesChanging = r.usesChanging || !changes && left.Varies() || right.Varies()
		r.numbers[right.At] = true
		r.notePrices(left.Value, hasWord)
		r.notePrices(right.Value, hasWord)
		// Solver's non-negative option does not apply to a changing cell that has a lower bound
		// of its own. A bound of 0 or more implies the option, so 0 is kept as the variable's bound.
		if isBound && entry.Kind != solver.AtMost {
			if r.bounded[k] = true; right.Constant >= 0 {
				r.Linear.Variables[k].AtLeast = new(0.0)
			}
		}
		if !isBound || entry.Kind != solver.AtLeast || right.Constant != 0 {
			r.add(entry, left, right, ranges)
		}
	}
}

// isTyped reports whether an operand is a cell with a number, and neither a formula nor a changing cell.
func isTyped(o solver.Operand) bool {
	return o.At.Sheet != nil && len(o.Terms) == 0 && o.At.Cell().Kind == grid.Number && !o.At.Cell().HasFormula
}

// add adds a constraint, unless no changing cell bears on it and it holds.
func (r *reader) add(entry solver.Entry, left, right solver.Operand, ranges []grid.Range) {
	difference := left.Minus(right.Value)
	c, limit := solve.Constraint{Terms: r.termsOf(difference)}, 0-difference.Constant // unlike a negation, this gives no -0
	if entry.Kind != solver.AtMost {
		c.AtLeast = &limit
	}
	if entry.Kind != solver.AtLeast {
		c.AtMost = &limit
	}
	if c.Terms == nil && (c.AtLeast == nil || limit <= precision) && (c.AtMost == nil || limit >= -precision) {
		return
	}
	home := r.sheet.Sheet
	for _, side := range []struct {
		text *string
		at   grid.Place
	}{{&entry.Left, left.At}, {&entry.Right, right.At}} {
		if side.at.Sheet != nil {
			*side.text = side.at.Range().From(home)
		}
	}
	r.Linear.Constraints, r.entered = append(r.Linear.Constraints, c), append(r.entered, ranges)
	r.Constraints = append(r.Constraints, Constraint{At: left.At, Text: entry.Text(home), Kind: entry.Kind, Left: r.sideOf(left.Value), Right: r.sideOf(right.Value)})
}

func (r *reader) sideOf(v linear.Value) Side { return Side{r.termsOf(v), v.Constant} }

// readTarget makes "value of" a constraint on the objective.
func (r *reader) readTarget() {
	entry := solver.Entry{Left: r.def.Objective, Kind: solver.Equal, Right: cmp.Or(r.def.Target, "0")}
	target := r.book.Formulas.Side(r.Evaluator, r.sheet.Sheet, entry.Right)
	if len(target.Operands) != 1 || !isWorkedOut(target) || target.Operands[0].Varies() {
		r.Trail.Say(diagnostic.At(catalogue.ConstraintBroken, r.Objective, entry.Text(r.sheet.Sheet)))
	} else if value := target.Operands[0]; r.accept(value) {
		r.Constant = value.Constant
		r.add(entry, solver.Operand{Value: r.objective, At: r.Objective}, value, nil)
	}
}
