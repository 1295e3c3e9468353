// Package whole reads a stored Solver model as a linear model, with every constraint,
// bound and integer condition, and with no regard to the tables around it.
package whole

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/audit"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/solver/linear"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/trail"
	"allot/solve"
)

// Model is a stored model as it has been read.
type Model struct {
	Sources
	Linear   solve.Linear
	Constant float64 // is added to the total
	Trail    trail.Trail

	// NotLinear names the cell whose formula is not linear, if that is the model's fault.
	NotLinear string
	// Abandoned is set if no changing cell is left, or no formula of the model uses one.
	Abandoned bool
}

type reader struct {
	*Model
	*linear.Evaluator
	book  *survey.Book
	sheet *survey.Sheet
	def   *solver.Definition

	variableAt   map[grid.Place]int
	objective    linear.Value
	entered      [][]grid.Range      // by constraint: the left side of the entry that it came from
	bounded      []bool              // by variable: a constraint gives it a lower bound
	numbers      map[grid.Place]bool // the cells that are coefficients or limits, and so no labels
	texts        []linear.Term       // those that are priced by a text
	usesChanging bool                // some formula depends on the changing cells
}

// Read reads the model that is stored with a sheet. Seeks is set if the planner has asked
// for a lowest or highest total, in place of the model's own goal.
func Read(b *survey.Book, s *survey.Sheet, seeks solver.Goal) *Model {
	r := reader{Model: &Model{}, book: b, sheet: s, def: s.Model.Definition, variableAt: map[grid.Place]int{}, numbers: map[grid.Place]bool{}}
	if !r.readVariables() {
		return r.Model
	}
	r.Evaluator = b.Formulas.Evaluator(r.def.Changing)
	r.readObjective(cmp.Or(seeks, r.def.Goal))
	for _, entry := range r.def.Entries {
		r.readEntry(entry)
	}
	if r.Goal == solver.ReachValue {
		r.readTarget()
	}
	r.Model.Reads, r.Abandoned = slices.Concat(r.def.Changing, r.Reads), !r.usesChanging
	if r.Trail.Failed() {
		return r.Model
	}
	r.applyOptions()
	r.doubtTexts()
	r.findLabels()
	var given []grid.Range
	for _, at := range r.Given {
		given = append(given, at.Range())
	}
	r.Trail.Watch(r.Given...)
	r.Trail.Say(audit.Values(b, s.Sheet, given)...)
	r.Trail.Watch(r.Inputs...)
	return r.Model
}

func (r *reader) start() grid.Place { return r.def.Changing[0].Cell(0) }

func (r *reader) readVariables() bool {
	switch text := r.def.ChangingText; {
	case r.def.Changing == nil:
		r.Abandoned = !slices.ContainsFunc(strings.Split(text, ","), func(part string) bool { return r.book.Formulas.Cells(r.sheet.Sheet, part) != nil })
		r.Trail.Say(diagnostic.At(catalogue.ChangingLost, cmp.Or(r.cellOf(r.def.Objective), r.sheet.Place(grid.Ref{})), solver.Plain(r.sheet.Sheet, text)))
		return false
	case r.def.Size() > solver.MostChanging:
		r.Trail.Say(diagnostic.At(catalogue.TooManyChanging, r.start(), solver.MostChanging))
		return false
	}
	for _, cells := range mergeAdjacent(r.def.Changing) {
		block := Block{Range: cells}
		for k := range cells.Size() {
			at := cells.Cell(k)
			if _, seen := r.variableAt[at]; !seen {
				r.variableAt[at], r.Variables = len(r.Variables), append(r.Variables, at)
			}
			block.Variables = append(block.Variables, r.variableAt[at])
		}
		r.Blocks = append(r.Blocks, block)
	}
	r.Linear.Variables, r.bounded = make([]solve.Variable, len(r.Variables)), make([]bool, len(r.Variables))
	return true
}

// mergeAdjacent returns some ranges, with neighbours that make up a rectangle as one.
func mergeAdjacent(ranges []grid.Range) (all []grid.Range) {
	for _, r := range ranges {
		if n := len(all); n > 0 && all[n-1].Sheet == r.Sheet && !all[n-1].Meets(r) {
			if both := all[n-1].Enclosing(r.First).Enclosing(r.Last); both.Size() == all[n-1].Size()+r.Size() {
				all[n-1].Area = both
				continue
			}
		}
		all = append(all, r)
	}
	return all
}

// cellOf returns the one cell that an entry in Solver's dialog names, or else no cell. A
// merged cell may be entered as its whole area.
func (r *reader) cellOf(text string) grid.Place {
	cells := r.book.Formulas.Cells(r.sheet.Sheet, text)
	if len(cells) != 1 || cells[0].Size() > 1 && !slices.Contains(cells[0].Sheet.Merges, cells[0].Area) {
		return grid.Place{}
	}
	return cells[0].Cell(0)
}

func (r *reader) readObjective(goal solver.Goal) {
	if r.def.Objective == "" {
		return
	}
	at := r.cellOf(r.def.Objective)
	if at.Sheet == nil {
		r.Trail.Say(diagnostic.At(catalogue.ObjectiveLost, r.start(), solver.Plain(r.sheet.Sheet, r.def.Objective)))
		return
	}
	r.Objective, r.Goal, r.objective = at, cmp.Or(goal, solver.Maximise), r.Range(at.Range())[0]
	if !r.accept(solver.Operand{Value: r.objective, At: at}) {
		return
	}
	r.usesChanging = r.objective.Varies() && !r.Changes(at)
	switch {
	case r.objective.Varies():
	case !at.Cell().HasFormula && len(r.objective.Terms) == 0:
		r.Trail.Say(diagnostic.At(catalogue.ObjectiveNoSum, at))
	default:
		r.Trail.Say(diagnostic.At(catalogue.ObjectiveFixed, at, catalogue.IgnoreLine(at.Range().From(r.sheet.Sheet))))
	}
	if goal == solver.NoGoal {
		r.Trail.Say(diagnostic.At(catalogue.GoalUnstated, at, catalogue.ObjectiveMin, catalogue.ObjectiveMax))
	}
	r.notePrices(r.objective, func(text string) bool { return text != "" })
	if r.Goal != solver.ReachValue {
		for _, t := range r.termsOf(r.objective) {
			r.Linear.Variables[t.Variable].Cost = t.Coefficient
		}
		r.Constant = r.objective.Constant
	}
}

// accept reports whether an operand is a number, and if not says why. A cell's fault that
// makes the model other than linear is told before any other, since mending those is no use.
func (r *reader) accept(o solver.Operand) bool {
	text, isText := o.Text()
	switch {
	case o.Fault != nil && o.Fault.Cause == linear.NotLinear && r.NotLinear == "":
		r.NotLinear, r.Trail.Fault = o.Fault.Cell(), &o.Fault.Diagnostic
	case o.Fault != nil:
		r.Trail.Say(o.Fault.Diagnostic)
	case isText && strings.TrimSpace(text) != "":
		r.Trail.Say(diagnostic.At(catalogue.ModelText, o.At, catalogue.Quoted(text)))
	default:
		return true
	}
	r.usesChanging = r.usesChanging || o.Fault != nil && (o.Fault.Cause > linear.BadCell || len(o.Terms) > 0)
	return false
}

func (r *reader) termsOf(v linear.Value) (terms []solve.Term) {
	for _, t := range v.Merged() {
		if t.Scale != 0 {
			terms = append(terms, solve.Term{Variable: r.variableAt[t.Changing], Coefficient: t.Scale})
		}
	}
	return terms
}

// notePrices records the cells that multiply changing cells, and those among them that
// hold a text that matters.
func (r *reader) notePrices(v linear.Value, matters func(text string) bool) {
	for _, t := range v.Terms {
		if t.PriceAt.Sheet == nil {
			continue
		}
		r.numbers[t.PriceAt] = true
		if c := t.PriceAt.Cell(); c.Kind == grid.Text && t.Price == 0 && matters(strings.TrimSpace(t.PriceAt.Sheet.Text(c))) {
			r.texts = append(r.texts, t)
		}
	}
}

// hasWord reports whether a text has a letter or a digit. A dash among a constraint's
// coefficients has neither, and stands for 0.
func hasWord(text string) bool {
	return strings.ContainsFunc(text, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) })
}

// doubtTexts doubts the first text that SUMPRODUCT took for 0, unless its changing cell
// is held at 0 anyway. A number that is stored as text is never meant so.
func (r *reader) doubtTexts() {
	closed := map[int]bool{}
	for _, c := range r.Linear.Constraints {
		if c.AtMost != nil && *c.AtMost == 0 && !slices.ContainsFunc(c.Terms, func(t solve.Term) bool { return t.Coefficient < 0 }) {
			for _, t := range c.Terms {
				closed[t.Variable] = true
			}
		}
	}
	var first *linear.Term
	var cells []grid.Place
	for _, t := range r.texts {
		page := r.book.Sheet(t.PriceAt.Sheet)
		switch _, isNumber := page.Value(t.PriceAt.Ref); {
		case closed[r.variableAt[t.Changing]]:
		case isNumber:
			r.Trail.Say(diagnostic.At(catalogue.ModelText, t.PriceAt, catalogue.Quoted(page.Label(t.PriceAt.Ref))))
		case first == nil || t.PriceAt.Sheet == first.PriceAt.Sheet:
			first, cells = cmp.Or(first, &t), append(cells, t.PriceAt)
		}
	}
	if first != nil {
		at := first.PriceAt
		line := catalogue.IgnoreLine(diagnostic.Places(r.sheet.Sheet, cells))
		r.Trail.Say(diagnostic.At(catalogue.TextAsZero, at, catalogue.Quoted(r.book.Sheet(at.Sheet).Label(at.Ref)), line))
	}
}

func (r *reader) applyOptions() {
	integers, assumed := false, false
	for k := range r.Linear.Variables {
		v := &r.Linear.Variables[k]
		v.Integer = v.Integer || r.def.AllIntegers
		if !r.bounded[k] && *cmp.Or(r.def.NonNegative, new(true)) {
			v.AtLeast, assumed = new(0.0), r.def.NonNegative == nil
		}
		integers = integers || v.Integer
	}
	if assumed {
		r.Trail.Say(diagnostic.Of(catalogue.TakenNonNegative))
	}
	if integers && r.def.Relaxed {
		r.Trail.Say(diagnostic.Of(catalogue.IntegersKept))
	}
}
