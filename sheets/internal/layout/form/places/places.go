// Package places recognises two lists of places with coordinates. A pair costs the
// distance between its two places.
package places

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Recognise proposes the problem whose home is on a sheet, if there is one.
func Recognise(b *survey.Book, s *survey.Sheet, _ *candidate.Set) []*candidate.Candidate {
	home, other, ok := records.TwoSides(b, s, listsOn)
	if !ok || isSpherical(home) != isSpherical(other) || !asksForPlan(home, other) {
		return nil
	}
	home.CountsPairs, other.CountsPairs = countsPartners(home, other), countsPartners(other, home)
	m := &candidate.Map{Spherical: isSpherical(home)}
	c := home.Propose(b, catalogue.FormPlaces.With(), &candidate.Derived{
		Objective: solve.Min, Why: catalogue.NearIsBest.With(), Measure: vocab.Distance, Map: m,
		Cost: func(row, col int) float64 {
			return distance(m.Points[grid.Rows][row], m.Points[grid.Cols][col], m.Spherical)
		},
		Partners: func(farthest float64) func(int) []int { return within(m, farthest) },
	})
	c.Evidence = []evidence.Piece{evidence.TwoListsOfPlaces.At(home.Place(home.Data[0].In(home.Head)))}
	p := c.Problem
	for a, side := range inOrder(home, other) {
		side.AddTo(b, c, grid.Axis(a))
		var faults []diagnostic.Diagnostic
		m.Points[a], faults = pointsOf(side, m.Spherical)
		p.Diagnostics = append(p.Diagnostics, faults...)
		if k := slices.Index(m.Points[a], candidate.Point{}); k >= 0 && m.Spherical && faults == nil {
			at := side.Place(side.Data[0].In(side.Rows[k]))
			p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.Unlocated, at, catalogue.Quoted(side.Name(side.Names, side.Rows[k])), catalogue.IgnoreLine(at.Range().From(s.Sheet))))
		}
	}
	for k, ours := range home.Data {
		if theirs := other.Data[k]; axesDiffer(ours.Label, theirs.Label) {
			p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.AxesDiffer, home.Place(ours.In(home.Head)), catalogue.Quoted(ours.Label), catalogue.Quoted(theirs.Label)))
			break
		}
	}
	if at, text, ok := noteOfDetour(b, home, other); ok {
		p.Explained = append(p.Explained, at.Range())
		p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.NoteOfDistance, at, catalogue.Quoted(text), catalogue.IgnoreLine(at.Range().From(s.Sheet))))
	}
	p.Diagnostics = append(p.Diagnostics, diagnostic.Of(catalogue.DistancesMade, home.Under(home.Data...).From(s.Sheet), other.Under(other.Data...).From(s.Sheet)))
	return []*candidate.Candidate{c}
}

// listsOn returns a sheet's lists of named places. The data of each are the columns
// that run east and north.
func listsOn(s *survey.Sheet) (sides []records.Side) {
	for _, l := range records.On(s, func(s *survey.Sheet, h survey.Heading) bool {
		return h.About.Has(vocab.Latitude|vocab.Longitude) || isAxis(s.Label(h.Ref), "y", "northing")
	}) {
		east := l.Where(func(c records.Column) bool { return c.About.Has(vocab.Longitude) })
		north := l.Where(func(c records.Column) bool { return c.About.Has(vocab.Latitude) })
		if len(east) == 0 || len(north) == 0 {
			east = l.Where(func(c records.Column) bool { return isAxis(c.Label, "x", "easting") })
			north = l.Where(func(c records.Column) bool { return isAxis(c.Label, "y", "northing") })
		}
		if len(east) != 1 || len(north) != 1 || east[0] == north[0] || !l.HoldsNumbers(east[0]) || !l.HoldsNumbers(north[0]) {
			continue
		}
		l.BridgeGaps(func(row int) bool {
			return l.Class(east[0].In(row)) == region.Number && l.Class(north[0].In(row)) == region.Number
		})
		side := records.Side{List: l, Data: slices.Concat(east, north), Kept: l.Rows, MayHaveGoods: true}
		if side.Names = l.NameColumns(side.Data...); side.Names != nil && (isSpherical(side) || !isGridOfCosts(side)) {
			sides = append(sides, side)
		}
	}
	return sides
}

// isGridOfCosts reports whether X and Y are more likely the names of two destinations.
func isGridOfCosts(side records.Side) bool {
	corner := side.Names[0]
	return corner.Label == "" || corner.Says.Has(vocab.Measure) || corner.Says.Has(vocab.From) && corner.Says.Has(vocab.To) ||
		side.Says(corner.In(side.Rows[len(side.Rows)-1])).Is(vocab.Stock|vocab.Load) ||
		slices.ContainsFunc(side.Others(), func(c records.Column) bool { return vocab.Siblings(c.Label, side.Data[0].Label) })
}

// isAxis reports whether a heading is one such as "X", "x (km)" or "X coordinate".
func isAxis(heading, letter, word string) bool {
	name, _, _ := strings.Cut(heading, "(")
	words := slices.DeleteFunc(strings.Fields(vocab.Key(name)), func(w string) bool {
		return w == "km" || strings.HasPrefix(w, "pos") || w != word && vocab.About(w).Has(vocab.Coordinate)
	})
	return len(words) == 1 && (words[0] == letter || words[0] == word)
}

// axesDiffer reports whether two headings of an axis state different units, or only one
// counts to the west or the south.
func axesDiffer(a, b string) bool {
	backwards := func(heading string) bool {
		words := strings.Fields(vocab.Key(heading))
		return slices.Contains([]string{"w", "west", "s", "south"}, words[len(words)-1]) && !slices.Contains(words, "e") && !slices.Contains(words, "n")
	}
	return vocab.UnitsIn(a).Differ(vocab.UnitsIn(b), vocab.Lengths) || backwards(a) != backwards(b)
}

// noteOfDetour returns a text that measures distance in some other way than the straight line.
// It may be outside the lists on their sheets, or on a sheet that has no table.
func noteOfDetour(b *survey.Book, home, other records.Side) (at grid.Place, text string, ok bool) {
	const mostTexts = 64 // on a sheet, which bounds the time
	for _, s := range b.Open() {
		if s != home.Sheet && s != other.Sheet && slices.ContainsFunc(s.Tables, func(t *table.Table) bool { return t.Body().Size() > 1 }) {
			continue
		}
		read := 0
		for _, ref := range s.TextCells {
			if at = s.Place(ref); home.Extent().Meets(at.Range()) || other.Extent().Meets(at.Range()) {
				continue
			}
			if read++; read > mostTexts {
				break
			}
			text = strings.TrimSpace(s.Label(ref) + " " + s.Label(ref.Step(0, 1))) // as in "Distance | Manhattan"
			// "Straight lines, not by road" agrees with the reading, unless it gives a factor.
			if about := vocab.About(text); about.Has(vocab.Detour) && (!about.Has(vocab.Straight) || strings.ContainsAny(text, "0123456789")) {
				return at, text, true
			}
		}
	}
	return at, "", false
}

func isSpherical(side records.Side) bool { return side.Data[1].About.Has(vocab.Latitude) }

// asksForPlan reports whether two lists are the sides of a problem, and not two sets of
// measurements. They are if they have amounts or a setting, or if they are named in words
// and hold little but their coordinates.
func asksForPlan(a, b records.Side) bool {
	names, shared := map[string]bool{}, 0
	for _, row := range a.Rows {
		names[a.Name(a.Names, row)] = true
	}
	for _, row := range b.Rows {
		if names[b.Name(b.Names, row)] {
			shared++
		}
	}
	isPlain := func(side records.Side) bool {
		measured := func(c records.Column) bool { return side.HoldsNumbers(c) && !c.Says.Has(vocab.ID) }
		return side.HoldsText(side.Names[0]) && len(side.Bounds()) == 0 && !slices.ContainsFunc(side.Others(), measured)
	}
	// Only lists with all the same names are of the same things, since a depot may stand in a
	// town that it serves. Numbers show nothing, since both lists may count from 1.
	same := a.HoldsText(a.Names[0]) && shared == len(a.Rows) && shared == len(b.Rows)
	// Orders may be a measurement too, unless the other list has something to meet them.
	hasSureBounds := func(side records.Side) bool {
		return slices.ContainsFunc(side.Bounds(), func(c records.Column) bool { return side.RoleOf(c) != table.Unsure })
	}
	opposite := len(a.Bounds()) > 0 && len(b.Bounds()) > 0 && vocab.Key(a.Bounds()[0].Label) != vocab.Key(b.Bounds()[0].Label)
	if hasSureBounds(a) || hasSureBounds(b) || opposite || len(a.Settings) > 0 || slices.ContainsFunc(slices.Concat(a.Columns, b.Columns), isOpeningCost) {
		return !same
	}
	return isPlain(a) && isPlain(b) && 2*shared < min(len(a.Rows), len(b.Rows))
}

// countsPartners reports whether a side's capacities can only be how many of the other
// side each takes, since they are in no unit and nothing else has an amount.
func countsPartners(side, other records.Side) bool {
	return len(other.Bounds()) == 0 && !slices.ContainsFunc(side.Bounds(), func(c records.Column) bool {
		return c.Says.Has(vocab.Supply|vocab.Demand) || vocab.UnitsIn(c.Label)&vocab.Goods != 0
	})
}

func isOpeningCost(c records.Column) bool { return vocab.FieldOf(c.Label).Is(vocab.OpeningField) }

// inOrder returns the rows and the columns. Origins are the rows; where only one side
// has limits, the rows are those who are shared out.
func inOrder(first, second records.Side) [2]records.Side {
	demands := func(side records.Side) bool {
		return slices.ContainsFunc(side.Bounds(), func(c records.Column) bool { return c.Says.Has(vocab.Demand) })
	}
	if len(first.Bounds()) > 0 && (len(second.Bounds()) == 0 || demands(first) && !demands(second)) {
		return [2]records.Side{second, first}
	}
	return [2]records.Side{first, second}
}
