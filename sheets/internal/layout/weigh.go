package layout

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

func (d *draft) weigh() weight {
	t := d.table
	height, width := d.costs.size()
	named := 0
	for _, a := range table.Axes {
		if t.Head[a] != table.None {
			named++
		}
	}
	switch {
	case height == 0 || width == 0:
		return none
	case len(t.With(rows, table.Amount)) > 0 && len(t.With(cols, table.Amount)) > 0 && (named == 2 || height*width > 1):
		return sure
	case describes(d.costs.lines[rows]) || describes(d.costs.lines[cols]) || d.ticksOnly():
		return none
	case height == 1 || width == 1:
		return d.weighSingleLine(named)
	case caption(t, vocab.Measure|vocab.Minimise|vocab.Maximise).Words > 0:
		return sure
	case d.isPivot() || !d.announced() && (halfDescribes(d.costs.lines[cols]) || d.wordy(named < 2)):
		return slight
	case named != 1 || height == width || d.announced() || counted(d.costs.lines[rows]) || counted(d.costs.lines[cols]):
		return plain
	}
	return slight
}

const properties = vocab.Measure | vocab.Attribute | vocab.Amount | vocab.Load | vocab.Total | vocab.Plan | vocab.ID | vocab.Objective

// halfDescribes reports whether half the labels so much as mention a price or an amount.
func halfDescribes(lines []table.Line) bool {
	n := 0
	for _, l := range lines {
		if l.Says.Has(vocab.Attribute|vocab.Amount) && !l.Says.Has(vocab.Department) {
			n++
		}
	}
	return n > 1 && 2*n >= len(lines) && !counted(lines)
}

// wordy reports whether a column is all words in what may be a list of records.
func (d *draft) wordy(halfLabelled bool) bool {
	hasAttribute := slices.ContainsFunc(d.costs.lines[cols], func(c table.Line) bool { return c.Says.Has(vocab.Attribute) })
	return (halfLabelled || hasAttribute) && slices.ContainsFunc(d.costs.lines[cols], func(c table.Line) bool {
		return !slices.ContainsFunc(d.costs.lines[rows], func(r table.Line) bool { return d.sheet.Class(grid.Ref{Row: r.At, Col: c.At}) != table.Word })
	})
}

// describes reports whether most labels name properties, as Price and Weight
// do, rather than people or places.
func describes(lines []table.Line) bool {
	lines = lines[:min(len(lines), 50)]
	n := 0
	for _, l := range lines {
		if (l.Says.Is(properties) || l.Says.Has(vocab.Attribute|vocab.Objective)) && (len(lines) == 1 || !l.Says.Has(vocab.Department)) {
			n++
		}
	}
	return 2*n > len(lines) && (len(lines) == 1 || !counted(lines))
}

// counted reports whether labels are a series, as Van 1 and Van 2 are.
func counted(lines []table.Line) bool {
	first, second := lines[0].Label, lines[min(1, len(lines)-1)].Label
	return vocab.Siblings(first, second) && (len(lines) == 1 || vocab.Key(first) != vocab.Key(second))
}

// announced reports whether the sheet's name, settings or rules promise a problem.
func (d *draft) announced() bool {
	s := d.sheet
	return len(s.settings)+len(s.lists) > 0 || s.Words.Read(s.Name).Has(vocab.Measure)
}

// ticksOnly reports whether a table has no numbers and is not wholly forbidden either.
func (d *draft) ticksOnly() bool {
	blanks := false
	for _, r := range d.costs.lines[rows] {
		for _, c := range d.costs.lines[cols] {
			ref := grid.Ref{Row: r.At, Col: c.At}
			class := d.sheet.Class(ref)
			if class == table.Number || class == table.Broken && d.Sheet.At(ref).Kind != grid.Bool {
				return false
			}
			blanks = blanks || class != table.Mark
		}
		if d.costs.lines[rows][0].At+1000 < r.At {
			break
		}
	}
	_, labelled := d.table.Corner()
	return blanks || !labelled
}

func (d *draft) isPivot() bool {
	corner, ok := d.table.Corner()
	return ok && d.sheet.Label(corner) == "Row Labels"
}

// weighSingleLine is wary, since any list of names and numbers is one column wide.
func (d *draft) weighSingleLine(named int) weight {
	t := d.table
	single := d.costs.lines[rows]
	if len(single) > 1 {
		single = d.costs.lines[cols]
	}
	corner, _ := t.Corner()
	switch {
	case named < 2 || single[0].Label == "" || d.isPivot():
		return none
	case caption(t, vocab.Stock|vocab.Measure).Is(vocab.Stock) || d.sheet.Words.Read(d.Sheet.Name).Is(vocab.Stock):
		return none
	case single[0].Says.Has(vocab.Amount|vocab.Measure|vocab.Total) && !counted(single):
		return none
	case counted(single) || d.announced() || caption(t, vocab.Measure).Words > 0 || d.sheet.Class(corner) == table.Empty:
		return plain
	case d.sheet.Says(corner).Has(vocab.Side):
		return slight
	}
	return none
}
