package scope

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
)

// These keep the time linear on a sheet with a great many problems or texts.
const (
	mostTexts      = 2000 // for one problem
	mostShared     = 50   // texts or settings above all of a sheet's problems
	mostNeighbours = 8    // on each side, in reading order
	farthest       = 256  // cells, beyond which nothing belongs to one problem among several
)

// owners says which of a sheet's problems each thing on it belongs to.
type owners struct {
	sheet    *survey.Sheet
	problems []*Scope
	extents  region.Index[*Scope]
}

func newOwners(sheet *survey.Sheet, problems []*Scope) *owners {
	o := &owners{sheet: sheet, problems: problems}
	for _, s := range problems {
		for _, e := range s.Extents {
			o.extents.Add(e, s)
		}
	}
	return o
}

// nearest returns the problem that an area is nearest to, or nil. What stands
// midway belongs to the later one, as its title.
func (o *owners) nearest(a grid.Area) *Scope {
	if len(o.problems) == 1 {
		return o.problems[0]
	}
	s, _ := o.extents.Nearest(a, farthest)
	return s
}

// ofText returns the problem that a text is nearest to, and whether it stands above
// them all and so is shared.
func (o *owners) ofText(ref grid.Ref) (nearest *Scope, shared bool) {
	if len(o.problems) == 1 {
		return o.problems[0], false
	}
	first := o.problems[0]
	return o.nearest(o.paragraph(ref)), ref.Row < first.Extents[0].First.Row && !slices.Contains(first.Table.Captions, ref)
}

// paragraph returns a text with the lines of text directly above and below it.
func (o *owners) paragraph(ref grid.Ref) grid.Area {
	const longest = 12 // lines
	a := ref.Area()
	isFreeText := func(row int) bool {
		at := grid.Ref{Row: row, Col: ref.Col}
		return o.sheet.Class(at) == region.Word && len(o.extents.Overlapping(at.Area())) == 0
	}
	for a.Rows() < longest && isFreeText(a.First.Row-1) {
		a.First.Row--
	}
	for a.Rows() < longest && isFreeText(a.Last.Row+1) {
		a.Last.Row++
	}
	return a
}

// share hands out what is on a sheet to its problems.
func (w *Workbook) share(sheet *survey.Sheet, problems []*Scope) {
	o := newOwners(sheet, problems)
	ignored := problems[0].Book.Ignored(sheet)
	for k, s := range problems {
		s.Ignored, s.Others = ignored, len(problems)-1
		s.Neighbours = slices.Concat(problems[max(0, k-mostNeighbours):k], problems[k+1:min(len(problems), k+1+mostNeighbours)])
	}
	for _, t := range sheet.Tables {
		if s := o.nearest(t.Body()); s != nil && w.partOf[t] == nil && w.ProblemIn(t) == nil {
			s.Tables = append(s.Tables, t)
		}
	}
	o.shareSettings()
	o.shareTexts()
	for _, l := range sheet.Lists {
		o.shareList(List{l, sheet})
	}
}

func (o *owners) shareSettings() {
	counts, shared := map[vocab.Label]int{}, 0
	for _, set := range o.sheet.Settings {
		counts[set.Label]++
	}
	for _, set := range o.sheet.Settings {
		nearest, above := o.ofText(set.At)
		others := Far
		if above {
			others, shared = Shared, shared+1
		}
		if set.GivesRange() {
			nearest = o.targetOf(set, nearest)
		}
		if nearest != nil {
			nearest.Settings = append(nearest.Settings, Setting{set, Own})
		}
		if !set.GivesRange() && (above && shared <= mostShared || counts[set.Label] == 1) {
			for _, s := range o.problems {
				if s != nearest {
					s.Settings = append(s.Settings, Setting{set, others})
				}
			}
		}
	}
}

// targetOf returns the problem that a line with a range is meant for: the one that
// it stands beside, or else the one nearest to the range. A line for the costs is
// always for the problem that has them.
func (o *owners) targetOf(set directive.Setting, nearest *Scope) *Scope {
	const beside = 3 // cells
	ranges := o.problems[0].Book.Formulas.Ranges(o.sheet.Sheet, set.Value)
	if len(ranges) == 0 || ranges[0].Sheet != o.sheet.Sheet {
		return nearest
	}
	if s, ok := o.extents.Nearest(ranges[0].Area, 0); ok && set.Label == vocab.CostsLabel {
		return s
	}
	if s, ok := o.extents.Nearest(set.At.Area().Enclosing(set.ValueAt), beside); ok {
		return s
	}
	return o.nearest(ranges[0].Area)
}

func (o *owners) shareTexts() {
	var last grid.Area // of the table that the previous text was in, which saves most look-ups
	shared := 0
	for k, ref := range o.sheet.TextCells {
		if k > 0 && last.Size() > 1 && last.Contains(ref) {
			continue
		}
		if inside := o.extents.Overlapping(ref.Area()); len(inside) > 0 && inside[0].Extents[0].Contains(ref) {
			last = inside[0].Extents[0]
			continue
		}
		nearest, above := o.ofText(ref)
		if nearest != nil {
			// The first texts are titles and the last are notes; those between are data.
			if len(nearest.Texts) == 2*mostTexts {
				nearest.Texts = slices.Delete(nearest.Texts, mostTexts/2, mostTexts+mostTexts/2)
			}
			nearest.Texts = append(nearest.Texts, Text{ref, Own})
		}
		if !above || shared == mostShared {
			continue
		}
		shared++
		for _, s := range o.problems {
			if s != nearest {
				s.Texts = append(s.Texts, Text{ref, Shared})
			}
		}
	}
}

// shareList gives a list to the nearest problem, unless it names no pair of that one
// and does name pairs of others. Unlike a title, a list midway follows its table.
func (o *owners) shareList(l List) {
	rowHigher := grid.Area{First: l.Heading.Step(-1, 0), Last: l.Area.Last.Step(-1, 0)}
	targets := []*Scope{o.nearest(rowHigher)}
	if targets[0] == nil || !l.NamesPairOf(targets[0]) {
		around := o.problems[:min(len(o.problems), mostNeighbours)]
		if targets[0] != nil {
			around = targets[0].Neighbours
		}
		if named := slices.DeleteFunc(slices.Clone(around), func(s *Scope) bool { return !l.NamesPairOf(s) }); len(named) > 0 || targets[0] == nil {
			targets = named
		}
	}
	for _, s := range targets {
		s.Lists = append(s.Lists, l)
	}
	// Lists mostly follow their table, and a second or third is then nearer to the next one.
	isAbove := func(s *Scope) bool { return s.Extents[0].Last.Row < l.Heading.Row }
	couldOwn := func(s *Scope) bool { return isAbove(s) && l.NamesPairOf(s) }
	if len(targets) == 1 && targets[0].Extents[0].First.Row > l.Heading.Row && slices.ContainsFunc(targets[0].Neighbours, couldOwn) {
		targets[0].Doubts = append(targets[0].Doubts, diagnostic.At(catalogue.ListBetween, l.Sheet.Place(l.Heading), catalogue.Quoted(l.Sheet.Label(l.Heading))))
	}
}
