package tableau

import (
	"fmt"
	"strings"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Working collects a method's steps. A method that is given a nil *Working
// records nothing.
type Working struct{ Steps []model.Step }

// Add appends steps.
func (w *Working) Add(steps ...model.Step) { w.Steps = append(w.Steps, steps...) }

// Layout returns the sentences, each with a space after it, that say how the
// table differs from the planner's.
func (t *Table) Layout() string {
	text := ""
	if t.Turned {
		text += "The table is turned on its side for this method. "
	}
	if t.LeftOver != None {
		text += fmt.Sprintf("An extra column, with the same number all the way down, takes the %s left over. ",
			Count(t.Room(t.LeftOver), "row"))
	}
	return text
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
		return "Left over"
	case t.Turned:
		return t.in.RowName(col)
	}
	return t.in.ColName(col)
}

// Say picks the wording for the objective.
func (t *Table) Say(minimising, maximising string) string {
	if t.in.Maximise {
		return maximising
	}
	return minimising
}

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
var Forbidden = model.Entry{Text: "x"}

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

// List names lines as a sentence does: "A, B and C".
func List(lines []int, name func(int) string) string {
	return Join(Each(len(lines), func(k int) string { return name(lines[k]) }))
}

// Join strings phrases together as a sentence does: "A, B and C".
func Join(phrases []string) string {
	if last := len(phrases) - 1; last > 0 {
		return strings.Join(phrases[:last], ", ") + " and " + phrases[last]
	}
	return strings.Join(phrases, "")
}

// Count returns "1 row" or "2 rows".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
