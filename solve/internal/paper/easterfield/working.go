package easterfield

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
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

// name writes a set in the paper's notation.
func (a *array) name(s set) string {
	return "(" + strings.Join(tableau.Map(s.columns(), a.ColName), ", ") + ")"
}

func (a *array) opening() model.Step {
	return a.draw(catalogue.WorkingTable, tableau.Paragraph(a.Layout(), catalogue.EasterfieldMark.With(a.Objective()), catalogue.EasterfieldIdea))
}

// adjustment shows the array after s has been lowered by amount.
func (a *array) adjustment(s set, amount exact.Int) model.Step {
	by, holds := a.Gap(amount).Text, catalogue.EasterfieldNoMark
	if s.size() > 1 {
		holds = catalogue.EasterfieldFewMarks.With(catalogue.Count(s.size() - 1))
	}
	step := a.draw(catalogue.EasterfieldAdjustTitle.With(a.name(s), by), tableau.Paragraph(holds, catalogue.EasterfieldAdjust.With(a.Objective(), by)))
	step.Lines = append(step.Lines, model.Line{Label: catalogue.EasterfieldAdded, Entries: tableau.Map(a.added, a.Value)})
	return step
}

func (a *array) exactlyAdjustedSets() model.Step {
	colOf := a.anyMinimumSum().ColOf
	sets := a.split(colOf, make([]bool, a.Cols))
	names := catalogue.List(tableau.Map(sets, a.name))
	step := a.draw(catalogue.EasterfieldSetsTitle, catalogue.EasterfieldSets.With(names.UpTo(tableau.MostListed)))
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
		Title:   catalogue.EasterfieldPlansTitle,
		Text:    catalogue.EasterfieldPlans,
		Columns: append(tableau.Each(n, a.ColName), catalogue.HeadTotal),
	}
	for colOf := range a.minimumSums() {
		if len(step.Lines) == maxListed {
			step.Title = catalogue.EasterfieldFirstPlansTitle.With(maxListed)
			break
		}
		entries := tableau.Each(n, func(col int) model.Entry { return model.Entry{Text: a.RowName(slices.Index(colOf, col))} })
		step.Lines = append(step.Lines, model.Line{
			Label:   catalogue.EasterfieldPlan.With(len(step.Lines) + 1),
			Entries: append(entries, a.Sum(a.Total(colOf))),
		})
	}
	return step
}
