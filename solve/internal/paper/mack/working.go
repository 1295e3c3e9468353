package mack

import (
	"fmt"
	"slices"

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
	text := a.Layout() + fmt.Sprintf("Mark the %s entry in each row: that is the row's base. "+
		"Adding the same amount all down a column does not change which plan is best, "+
		"so each step does that until the bases can spread over one more column.", a.Say("least", "greatest"))
	return a.draw("The bases", text, a.w, a.base)
}

func titled(shortForm model.Step, number int) model.Step {
	shortForm.Title = fmt.Sprintf("Step %d in short form", number)
	return shortForm
}

// raisingForm writes lines C and A over the bases that move, as in figure (e).
func (a *array) raisingForm(s *step) model.Step {
	last := s.alternatives[len(s.alternatives)-1].Col
	form := model.Step{
		Text: fmt.Sprintf("%s holds more than one base. %s the columns listed so far in line C by the amount in line A: "+
			"just enough for one of their bases to equal another entry in its row, an alternative base. "+
			"That entry's column joins line C. Stop at %s, which has no base.",
			a.ColName(s.c[0]), a.Say("Raise", "Lower"), a.ColName(last)),
		Columns: append([]string{"Start"}, moves(len(s.a))...),
		Lines: []model.Line{
			{Label: "C", Entries: a.names(append(slices.Clone(s.c), last))},
			{Label: "A", Entries: append([]model.Entry{{}}, a.values(s.a)...)},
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
	met := func(label string, name func(model.Cell) string) model.Line {
		return model.Line{Label: label, Entries: tableau.Each(len(s.a), func(k int) model.Entry {
			return model.Entry{Text: name(s.alternatives[k])}
		})}
	}
	return model.Step{
		Text: fmt.Sprintf("%s has no base. %s the columns listed so far in line C by the amount in line A: "+
			"just enough for one of their entries to equal the base of its row and become an alternative base. "+
			"The column of that base joins line C. Stop at %s, which has a base to spare.",
			a.ColName(s.c[0]), a.Say("Lower", "Raise"), a.ColName(s.transfers[0].from)),
		Columns: moves(len(s.a)),
		Lines: []model.Line{
			{Label: "C", Entries: a.names(s.c)},
			{Label: "A", Entries: a.values(s.a)},
			met("Base equalled in", func(c model.Cell) string { return a.RowName(c.Row) }),
			met("By its entry under", func(c model.Cell) string { return a.ColName(c.Col) }),
			met("The base is under", func(c model.Cell) string { return a.ColName(a.base[c.Row]) }),
		},
	}
}

func moves(n int) []string {
	return tableau.Each(n, func(k int) string { return fmt.Sprintf("Move %d", k+1) })
}

func (a *array) names(cols []int) []model.Entry {
	return tableau.Each(len(cols), func(k int) model.Entry { return model.Entry{Text: a.ColName(cols[k])} })
}

func (a *array) values(costs []exact.Int) []model.Entry {
	return tableau.Each(len(costs), func(k int) model.Entry { return a.Value(costs[k]) })
}

// transferOfBases shows the array as it will be once s is applied, over line T.
func (a *array) transferOfBases(s *step, number int) model.Step {
	w, base, lineT := slices.Clone(a.w), slices.Clone(a.base), make([]model.Entry, a.Cols)
	for k, total := range s.t() {
		w[s.c[k]], lineT[s.c[k]] = w[s.c[k]].Add(total), a.Value(total)
	}
	var phrases []string
	for _, move := range s.transfers {
		base[move.row] = move.to
		phrases = append(phrases, fmt.Sprintf("of %s from %s to %s", a.RowName(move.row), a.ColName(move.from), a.ColName(move.to)))
	}
	after := a.draw(fmt.Sprintf("Step %d: transfer of bases", number),
		"Line T is all that line A added to each column. Move the base "+tableau.Join(phrases)+".", w, base)
	for _, cell := range s.alternatives {
		after.Lines[cell.Row].Entries[cell.Col].Candidate = base[cell.Row] != cell.Col
	}
	for _, move := range s.transfers {
		after.Lines[move.row].Entries[move.from].Candidate = true
	}
	after.Lines = append(after.Lines, model.Line{Label: "T", Entries: lineT})
	return after
}

// finalArray is the check of section 2.6.
func (a *array) finalArray() model.Step {
	text := fmt.Sprintf("Line W totals the lines T. Add it to the original columns: each base is the %s in its row "+
		"and has a place of its own, so the bases are a best plan. In the original table they come to %s.",
		a.Say("least", "greatest"), a.Sum(a.Total(a.base)).Text)
	final := a.draw("The check", text, a.w, a.base)
	final.Lines = append(final.Lines, model.Line{Label: "W", Entries: a.values(a.w)})
	return final
}
