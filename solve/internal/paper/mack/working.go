package mack

import (
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// draw shows the array with w added to its columns and the given bases marked.
func (a *array) draw(title, text string, w []exact.Int, base []int) model.Step {
	return a.Draw(title, text, a.Cols, func(row, col int) model.Entry {
		entry := a.Shifted(row, col, w[col])
		entry.Chosen = base[row] == col
		return entry
	})
}

func (a *array) opening() model.Step {
	text := tableau.Paragraph(a.Layout(), catalogue.BradfordBases.With(a.Objective()), catalogue.BradfordIdea)
	return a.draw(catalogue.BradfordBasesTitle, text, a.w, a.base)
}

func titled(shortForm model.Step, number int) model.Step {
	shortForm.Title = catalogue.BradfordShortFormTitle.With(number)
	return shortForm
}

// raisingForm writes lines C and A over the bases that move, as in figure (e).
func (a *array) raisingForm(s *step) model.Step {
	last := s.alternatives[len(s.alternatives)-1].Col
	form := model.Step{
		Text:    catalogue.BradfordCrowded.With(a.Objective(), a.ColName(s.c[0]), a.ColName(last)),
		Columns: append([]string{catalogue.BradfordStart}, moves(len(s.a))...),
		Lines: []model.Line{
			{Label: catalogue.BradfordLineC, Entries: a.names(append(slices.Clone(s.c), last))},
			{Label: catalogue.BradfordLineA, Entries: append([]model.Entry{{}}, tableau.Map(s.a, a.Value)...)},
		},
	}
	for row := range a.Rows {
		joined := slices.Index(s.c, a.base[row])
		if joined < 0 {
			continue
		}
		entries, value := make([]model.Entry, 1+len(s.a)), a.baseValue(row)
		entries[joined] = a.Value(value)
		entries[joined].Chosen = true
		for k := joined; k < len(s.a); k++ {
			value = value.Add(s.a[k])
			entries[k+1] = a.Value(value)
			entries[k+1].Candidate = s.alternatives[k].Row == row
		}
		form.Lines = append(form.Lines, model.Line{Label: a.RowName(row), Entries: entries})
	}
	return form
}

// loweringForm writes the working variables of figure (l) as lines C and A.
func (a *array) loweringForm(s *step) model.Step {
	line := func(label string, name func(model.Cell) string) model.Line {
		return model.Line{Label: label, Entries: tableau.Map(s.alternatives, func(c model.Cell) model.Entry { return model.Entry{Text: name(c)} })}
	}
	return model.Step{
		Text:    catalogue.BradfordEmpty.With(a.Objective(), a.ColName(s.c[0]), a.ColName(s.transfers[0].from)),
		Columns: moves(len(s.a)),
		Lines: []model.Line{
			{Label: catalogue.BradfordLineC, Entries: a.names(s.c)},
			{Label: catalogue.BradfordLineA, Entries: tableau.Map(s.a, a.Value)},
			line(catalogue.BradfordEqualledIn, func(c model.Cell) string { return a.RowName(c.Row) }),
			line(catalogue.BradfordEqualledBy, func(c model.Cell) string { return a.ColName(c.Col) }),
			line(catalogue.BradfordBaseUnder, func(c model.Cell) string { return a.ColName(a.base[c.Row]) }),
		},
	}
}

func moves(n int) []string {
	return tableau.Each(n, func(k int) string { return catalogue.BradfordMove.With(k + 1) })
}

func (a *array) names(cols []int) []model.Entry {
	return tableau.Map(cols, func(col int) model.Entry { return model.Entry{Text: a.ColName(col)} })
}

// transferOfBases shows the array as it will be once s is applied, over line T.
func (a *array) transferOfBases(s *step, number int) model.Step {
	w, base, lineT := slices.Clone(a.w), slices.Clone(a.base), make([]model.Entry, a.Cols)
	for k, total := range s.t() {
		w[s.c[k]], lineT[s.c[k]] = w[s.c[k]].Add(total), a.Value(total)
	}
	sentences := []string{catalogue.BradfordAboutT}
	for _, move := range s.transfers {
		base[move.row] = move.to
		sentences = append(sentences, catalogue.BradfordTransfer.With(a.RowName(move.row), a.ColName(move.from), a.ColName(move.to)))
	}
	after := a.draw(catalogue.BradfordTransferTitle.With(number), tableau.Paragraph(sentences...), w, base)
	for _, cell := range s.alternatives {
		after.Lines[cell.Row].Entries[cell.Col].Candidate = base[cell.Row] != cell.Col
	}
	for _, move := range s.transfers {
		after.Lines[move.row].Entries[move.from].Candidate = true
	}
	after.Lines = append(after.Lines, model.Line{Label: catalogue.BradfordLineT, Entries: lineT})
	return after
}

// finalArray is the check of section 2.6.
func (a *array) finalArray() model.Step {
	text := catalogue.BradfordCheck.With(a.Objective(), a.Sum(a.Total(a.base)).Text)
	final := a.draw(catalogue.BradfordCheckTitle, text, a.w, a.base)
	final.Lines = append(final.Lines, model.Line{Label: catalogue.BradfordLineW, Entries: tableau.Map(a.w, a.Value)})
	return final
}
