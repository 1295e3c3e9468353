package solver

import (
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver/linear"
)

// Definition is what was entered in Solver's dialog. Excel keeps it in hidden names that
// start with "solver_", and OpenSolver, Analytic Solver and LibreOffice use the same ones.
type Definition struct {
	Goal              Goal
	Objective, Target string // formulas; either may be ""

	ChangingText string
	Changing     []grid.Range // nil unless all can be found

	Entries []Entry

	// NonNegative keeps the changing cells that have no lower bound at 0 or more. It is
	// nil if the file does not say.
	NonNegative *bool
	AllIntegers bool // an option of LibreOffice's
	Relaxed     bool // Solver is set to ignore the integer constraints
	TakenLinear bool // the engine that is chosen solves only linear models
}

// Entry is a line in the list of constraints. Its sides are formulas.
type Entry struct {
	Left  string
	Kind  Kind
	Right string
}

// Kind is the relation of an Entry, numbered as in solver_rel.
type Kind int

// The kinds. Analytic Solver has more, none of which is linear.
const (
	AtMost Kind = iota + 1
	Equal
	AtLeast
	Integer
	Binary
	AllDifferent
)

// Relation returns the kind's sign, or Unstated.
func (k Kind) Relation() region.Relation {
	return map[Kind]region.Relation{AtMost: region.NoMore, Equal: region.Exactly, AtLeast: region.NoLess}[k]
}

// Sign returns what Solver shows between the sides.
func (k Kind) Sign() string {
	switch k {
	case AtMost:
		return "<="
	case AtLeast:
		return ">="
	}
	return "="
}

// Text returns the entry as Solver shows it on a sheet.
func (e Entry) Text(home *grid.Sheet) string {
	return Plain(home, catalogue.ConstraintAt.With(e.Left, e.Kind.Sign(), strings.Trim(e.Right, `"`)))
}

// Plain returns a formula without its dollar signs and the name of its own sheet.
func Plain(home *grid.Sheet, text string) string {
	return strings.NewReplacer(grid.QuoteSheet(home.Name)+"!", "", home.Name+"!", "", "$", "").Replace(text)
}

// Size returns how many changing cells there are, counting those that come twice.
func (d *Definition) Size() (size int) {
	for _, r := range d.Changing {
		size += r.Size()
	}
	return size
}

// definition returns what Solver stored with a sheet, or nil. Some programs give the
// names to the whole workbook, and the model is then that of its changing cells' sheet.
func (b Book) definition(s *grid.Sheet) *Definition {
	const yes, simplex = "1", "2"
	scope := s
	if b.names[scopedName{s, "solver_adj"}] == "" {
		if changing := b.Cells(nil, b.names[scopedName{nil, "solver_adj"}]); changing == nil || changing[0].Sheet != s {
			return nil
		}
		scope = nil
	}
	setting := func(name string) string { return b.names[scopedName{scope, "solver_" + name}] }
	d := &Definition{
		Objective: setting("opt"), Target: setting("val"), ChangingText: setting("adj"),
		AllIntegers: setting("int") == yes && setting("lo_eng") != "",
		Relaxed:     setting("rlx") == yes,
		TakenLinear: setting("eng") == simplex || setting("eng") == "" && setting("lin") == yes,
	}
	if goal, _ := strconv.Atoi(setting("typ")); goal >= int(Maximise) && goal <= int(ReachValue) {
		d.Goal = Goal(goal)
	}
	if option := setting("neg"); option != "" {
		d.NonNegative = new(option == yes || strings.EqualFold(option, "TRUE"))
	}
	// Deleted constraints linger beyond solver_num.
	count, err := strconv.Atoi(setting("num"))
	for k := 1; k <= len(b.names) && (k <= count || err != nil); k++ {
		if n := strconv.Itoa(k); err == nil || setting("lhs"+n) != "" {
			kind, _ := strconv.Atoi(setting("rel" + n))
			d.Entries = append(d.Entries, Entry{setting("lhs" + n), Kind(kind), setting("rhs" + n)})
		}
	}
	// Analytic Solver numbers its further blocks of changing cells.
	for k := 1; setting("adj"+strconv.Itoa(k)) != ""; k++ {
		d.ChangingText += "," + setting("adj"+strconv.Itoa(k))
	}
	d.Changing = b.Cells(s, d.ChangingText)
	return d
}

// Operand is one value on a side of a constraint.
type Operand struct {
	linear.Value
	At grid.Place // zero if it was typed into Solver
}

// Side is the left or the right of an Entry.
type Side struct {
	Operands []Operand    // none if it cannot be read
	Ranges   []grid.Range // nil if it is a number or a formula
}

// Side works out the left or the right of an entry on a sheet.
func (b Book) Side(e *linear.Evaluator, home *grid.Sheet, text string) Side {
	side := Side{Ranges: b.Cells(home, text)}
	for _, r := range side.Ranges {
		for k, v := range e.Range(r) {
			side.Operands = append(side.Operands, Operand{v, r.Cell(k)})
		}
	}
	if root, ok := formula.Parse(strings.TrimPrefix(text, "=")); ok && side.Ranges == nil {
		if number, err := strconv.ParseFloat(root.Name, 64); err == nil && root.Op == formula.OpText {
			root = &formula.Node{Op: formula.OpNumber, Number: number}
		}
		for _, v := range e.Formula(root, grid.Place{Sheet: home, Ref: formula.Nowhere}) {
			side.Operands = append(side.Operands, Operand{Value: v})
		}
	}
	return side
}

// Against pairs the operands of two sides in reading order. A single one goes with every
// other, and a row may stand against a column.
func (s Side) Against(other Side) (pairs [][2]Operand, ok bool) {
	n, m := len(s.Operands), len(other.Operands)
	isBlock := func(r grid.Range) bool { return min(r.Rows(), r.Cols()) > 1 }
	crossed := slices.ContainsFunc(s.Ranges, isBlock) && slices.ContainsFunc(other.Ranges, isBlock) && s.Ranges[0].Rows() != other.Ranges[0].Rows()
	if min(n, m) == 0 || n != m && min(n, m) > 1 || crossed {
		return nil, false
	}
	pairs = make([][2]Operand, max(n, m))
	for k := range pairs {
		pairs[k] = [2]Operand{s.Operands[k%n], other.Operands[k%m]}
	}
	return pairs, true
}
