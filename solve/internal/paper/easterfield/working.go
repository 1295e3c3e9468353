package easterfield

import (
	"fmt"
	"slices"
	"strings"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// maxListed is the most best plans that the working lists.
const maxListed = 100

// draw shows the array with its row-minima marked.
func (a *array) draw(title, text string) model.Step {
	return a.Draw(title, text, a.Cols, func(row, col int) model.Entry {
		entry := a.Shifted(row, col, a.added[col])
		entry.Chosen = a.minima[row].has(col)
		return entry
	})
}

func (a *array) name(s set) string {
	cols := s.columns()
	return "(" + strings.Join(tableau.Each(len(cols), func(k int) string { return a.ColName(cols[k]) }), ", ") + ")"
}

func (a *array) opening() model.Step {
	return a.draw("The table", a.Layout()+fmt.Sprintf("Mark the %s entries of each row. "+
		"A set of columns is adjusted when it holds marks from at least as many rows as it has columns. "+
		"Look at the sets in the order (1), (2), (1, 2), (3), (1, 3), (2, 3), (1, 2, 3), (4) and so on, "+
		"and adjust each one that is not. Later steps never spoil earlier ones.", a.Say("least", "greatest")))
}

// adjustment shows the array after s has been lowered by amount.
func (a *array) adjustment(s set, amount exact.Int) model.Step {
	by, holds := a.Gap(amount).Text, "no mark"
	if s.size() > 1 {
		holds = "marks from only " + tableau.Count(s.size()-1, "row")
	}
	step := a.draw(
		fmt.Sprintf("Adjust %s by %s", a.name(s), by),
		fmt.Sprintf("This set holds %s. %s each of its entries, just enough to bring in a mark from another row.",
			holds, a.Say("Take "+by+" from", "Add "+by+" to")))
	added := tableau.Each(a.Cols, func(col int) model.Entry { return a.Value(a.added[col]) })
	step.Lines = append(step.Lines, model.Line{Label: "Added so far", Entries: added})
	return step
}

func (a *array) exactlyAdjustedSets() model.Step {
	colOf := a.anyMinimumSum().ColOf
	sets := a.split(colOf, make([]bool, a.Cols))
	step := a.draw("The exactly adjusted sets", fmt.Sprintf(
		"Every set is now adjusted. The columns fall into sets that each keep their own rows in every best plan: %s. "+
			"A mark outside its row's set is in no best plan, and is dropped. Every other mark is in at least one.",
		tableau.Join(tableau.Each(len(sets), func(k int) string { return a.name(sets[k]) }))))
	for row, own := range colOf {
		for _, col := range a.minima[row].columns() {
			together := col == own || slices.ContainsFunc(sets, func(s set) bool { return s.has(col) && s.has(own) })
			step.Lines[row].Entries[col].Chosen = together
		}
	}
	return step
}

func (a *array) everyBestPlan() model.Step {
	n := a.all.size()
	step := model.Step{
		Title: "Every best plan",
		Text: "Take the first mark in the first column of the first set, strike out its row and column, and split what is left again. " +
			"When nothing is left, go back to the last choice that had another mark.",
		Columns: append(tableau.Each(n, a.ColName), "Total"),
	}
	for colOf := range a.minimumSums() {
		if len(step.Lines) == maxListed {
			step.Title = fmt.Sprintf("The first %d best plans", maxListed)
			break
		}
		entries := tableau.Each(n, func(col int) model.Entry { return model.Entry{Text: a.RowName(slices.Index(colOf, col))} })
		step.Lines = append(step.Lines, model.Line{
			Label:   fmt.Sprintf("Plan %d", len(step.Lines)+1),
			Entries: append(entries, a.Sum(a.Total(colOf))),
		})
	}
	return step
}
