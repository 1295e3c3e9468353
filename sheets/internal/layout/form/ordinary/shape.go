package ordinary

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// proportions looks for a table that is much longer than it is wide.
func proportions(s *subject) []evidence.Piece {
	const many, times = 10, 3 // lines on the longer side, and its ratio to the shorter
	height, width := s.costs.Size()
	short, long := min(height, width), max(height, width)
	switch {
	case short == 1 && s.isLoneLine():
		return s.shows(evidence.LoneLine, s.first())
	case short == 1:
		return s.shows(evidence.SingleLine, s.first())
	case long >= times*short && long >= many:
		return s.shows(evidence.Long, s.first())
	case long > 2*short:
		return s.shows(evidence.Lopsided, s.first())
	case s.isOblong():
		return s.shows(evidence.Oblong, s.first())
	}
	return nil
}

func (s *subject) isOblong() bool {
	const fewest = 5 // lines on the longer side
	height, width := s.costs.Size()
	return 2*max(height, width) >= 3*min(height, width) && max(height, width) >= fewest
}

// isLoneLine reports whether a single line is laid out as a grid would be, and is
// all that its sheet holds.
func (s *subject) isLoneLine() bool {
	corner, labelled := s.table.Corner()
	plain := s.table.Class(corner) == region.Empty || s.table.Says(corner).Has(vocab.Measure)
	single := s.sample[grid.Rows]
	if len(single) > 1 {
		single = s.sample[grid.Cols]
	}
	return labelled && len(s.sheet.Tables) == 1 && single[0].Label != "" && (plain || table.Counted(single))
}

// pieces looks for a table that was stitched together over gaps and headings.
func pieces(s *subject) (found []evidence.Piece) {
	uneven := 0
	for _, a := range grid.Axes {
		lines := s.costs.Lines[a]
		if runs := len(candidate.Runs(lines)); runs < len(lines) || len(lines) > 2 && lines[len(lines)-1].At-lines[0].At != (len(lines)-1)*(lines[1].At-lines[0].At) {
			uneven = max(uneven, runs)
		}
		var empty []table.Line
		for k, l := range s.sample[a] {
			if len(s.numbers[a][k]) == 0 && !table.Counted(s.sample[a]) && !s.hasMark(a, l) {
				empty = append(empty, l)
			}
		}
		if len(empty) > 1 && found == nil {
			found = s.shows(evidence.EmptyLines, s.labelOf(a, empty[0]))
		}
	}
	switch {
	case uneven > 2:
		found = append(found, s.shows(evidence.Stitched, s.first())...)
	case uneven == 2:
		found = append(found, s.shows(evidence.TwoPieces, s.first())...)
	}
	return found
}

func (s *subject) hasMark(a grid.Axis, l table.Line) bool {
	return slices.ContainsFunc(s.sample[a.Other()], func(m table.Line) bool { return s.table.Class(a.Ref(l.At, m.At)) == region.Mark })
}

// sheetProfile describes all the tables of a sheet.
type sheetProfile struct {
	labelled  int            // grids with names on both sides
	worked    map[[2]int]int // tables with totals or formulas, by the size of their data
	allWorked int
}

func profileOf(s *survey.Sheet) sheetProfile {
	const fewest = 4 // cells
	c := sheetProfile{worked: map[[2]int]int{}}
	for _, t := range s.Tables {
		size := sizeOf(t)
		if _, ok := t.Corner(); ok && min(size[0], size[1]) > 1 {
			c.labelled++
		}
		if t.Body().Size() >= fewest && (t.Has(table.Total) || t.At(t.Body().Last).HasFormula) {
			c.worked[size]++
			c.allWorked++
		}
	}
	return c
}

func sizeOf(t *table.Table) [2]int {
	return [2]int{len(t.With(grid.Rows, table.Data)), len(t.With(grid.Cols, table.Data))}
}

// neighbours looks for a sheet of accounts. Tables of the same size do not count,
// since they may be the plan and the working.
func neighbours(s *subject) []evidence.Piece {
	const several = 3
	switch others := s.profile.allWorked - s.profile.worked[sizeOf(s.table)]; {
	case others >= several:
		return s.shows(evidence.AmongMany, s.first())
	case others > 0:
		return s.shows(evidence.AmongOthers, s.first())
	}
	return nil
}
