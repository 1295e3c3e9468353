package tableau

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Working collects a method's steps. A method that is given a nil *Working
// records nothing.
type Working struct{ Steps []model.Step }

// Record adds the step that write returns. It does not call write if w is nil, since
// writing a step takes far longer than making it.
func (w *Working) Record(write func() model.Step) {
	if w != nil {
		w.Steps = append(w.Steps, write())
	}
}

// Layout says how the table differs from the planner's, if it does.
func (t *Table) Layout() string {
	var sentences []string
	if t.Turned {
		sentences = append(sentences, catalogue.WorkingTurned)
	}
	if t.LeftOver != None {
		sentences = append(sentences, catalogue.WorkingExtraColumn.With(catalogue.Count(t.Room(t.LeftOver))))
	}
	return Paragraph(sentences...)
}

// RowName returns the planner's name for a row of the table.
func (t *Table) RowName(row int) string {
	if t.Turned {
		return t.in.ColName(row)
	}
	return t.in.RowName(row)
}

// ColName returns the planner's name for a column of the table.
func (t *Table) ColName(col int) string {
	switch {
	case col == t.LeftOver:
		return catalogue.HeadLeftOver
	case t.Turned:
		return t.in.RowName(col)
	}
	return t.in.ColName(col)
}

// Objective chooses between a phrase's forms for the lowest and the highest total.
func (t *Table) Objective() catalogue.Maximised { return catalogue.Maximised(t.in.Maximise) }

// Value writes a cost, or a change in one, in the planner's sign and decimals.
func (t *Table) Value(cost exact.Int) model.Entry { return t.Gap(t.signed(cost)) }

// Half is like [Table.Value] for a cost that is given doubled.
func (t *Table) Half(twice exact.Int) model.Entry {
	return number(t.signed(twice).Mul(exact.Of(5)), t.in.CostPlaces+1)
}

func (t *Table) signed(cost exact.Int) exact.Int {
	if t.in.Maximise {
		return cost.Neg()
	}
	return cost
}

// Gap writes how much worse one cost is than another.
func (t *Table) Gap(gap exact.Int) model.Entry { return number(gap, t.in.CostPlaces) }

// Amount writes a quantity.
func (t *Table) Amount(amount exact.Int) model.Entry { return number(amount, t.in.AmountPlaces) }

// Sum writes a plan's total in the planner's sign and decimals.
func (t *Table) Sum(total exact.Int) model.Entry {
	return number(t.signed(total), t.in.CostPlaces+t.in.AmountPlaces)
}

func number(units exact.Int, places int) model.Entry {
	return model.Entry{Text: exact.Scaled(units, places).String(), Numeric: true}
}

// Shifted writes a cell with an amount added to it, or x if it is forbidden.
func (t *Table) Shifted(row, col int, added exact.Int) model.Entry {
	cost, allowed := t.At(row, col)
	if !allowed {
		return Forbidden
	}
	return t.Value(cost.Add(added))
}

// Forbidden is the entry of a pair that is not allowed.
var Forbidden = model.Entry{Text: catalogue.WorkingForbidden}

// Draw returns a step that shows the table's first cols columns.
func (t *Table) Draw(title, text string, cols int, entry func(row, col int) model.Entry) model.Step {
	step := model.Step{Title: title, Text: text, Columns: Each(cols, t.ColName)}
	for row := range t.Rows {
		entries := Each(cols, func(col int) model.Entry { return entry(row, col) })
		step.Lines = append(step.Lines, model.Line{Label: t.RowName(row), Entries: entries})
	}
	return step
}

// Each returns f(0) to f(n−1).
func Each[T any](n int, f func(int) T) []T {
	all := make([]T, n)
	for k := range all {
		all[k] = f(k)
	}
	return all
}

// Map returns what f makes of each item.
func Map[From, To any](items []From, f func(From) To) []To {
	return Each(len(items), func(k int) To { return f(items[k]) })
}

// Paragraph runs together those of the sentences that are not empty.
func Paragraph(sentences ...string) string {
	return strings.Join(slices.DeleteFunc(sentences, func(s string) bool { return s == "" }), " ")
}

// MostListed is how many names a sentence of the working may list. A step cannot be
// followed from a shortened list, so it is far more than any table with working has.
const MostListed = 1000
