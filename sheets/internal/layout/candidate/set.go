package candidate

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Set holds the candidates of a workbook, indexed by their claims.
type Set struct {
	bySheet map[*grid.Sheet][]*Candidate
	claims  map[*grid.Sheet]*region.Index[*Candidate]
	byNames map[[2]string][]*Candidate
}

// NewSet returns an empty set.
func NewSet() *Set {
	return &Set{map[*grid.Sheet][]*Candidate{}, map[*grid.Sheet]*region.Index[*Candidate]{}, map[[2]string][]*Candidate{}}
}

// mostWithSameNames bounds the time when a great many tables have the same names.
const mostWithSameNames = 32

// Add adds candidates to the set.
func (s *Set) Add(candidates ...*Candidate) {
	for _, c := range candidates {
		home := c.Subject().Sheet
		s.bySheet[home] = append(s.bySheet[home], c)
		for _, claim := range c.Claims {
			if s.claims[claim.Sheet] == nil {
				s.claims[claim.Sheet] = &region.Index[*Candidate]{}
			}
			s.claims[claim.Sheet].Add(claim.Area, c)
		}
		if key, named := firstNames(c); named && len(s.byNames[key]) < mostWithSameNames {
			s.byNames[key] = append(s.byNames[key], c)
		}
	}
}

// firstNames returns the first name on each side of a problem, in an order that
// is the same if the table is turned.
func firstNames(c *Candidate) (key [2]string, named bool) {
	if c.Problem == nil {
		return key, false
	}
	for a, lines := range c.Problem.Costs.Lines {
		key[a] = vocab.Key(lines[0].Label)
	}
	slices.Sort(key[:])
	return key, key[0] != ""
}

// On returns the candidates whose subjects are on a sheet, in the order of adding.
func (s *Set) On(sheet *grid.Sheet) []*Candidate { return s.bySheet[sheet] }

// Claiming returns the candidates that claim any cell of a range.
func (s *Set) Claiming(r grid.Range) []*Candidate {
	if s.claims[r.Sheet] == nil {
		return nil
	}
	return slices.Compact(s.claims[r.Sheet].Overlapping(r.Area))
}

// Rivals returns the other candidates that claim any of a candidate's subject.
func (s *Set) Rivals(c *Candidate) []*Candidate {
	return slices.DeleteFunc(s.Claiming(c.Subject()), func(other *Candidate) bool { return other == c })
}

// Namesakes returns the problems, on any sheet, that start with the same names as c.
func (s *Set) Namesakes(c *Candidate) []*Candidate {
	key, _ := firstNames(c)
	return slices.DeleteFunc(slices.Clone(s.byNames[key]), func(other *Candidate) bool { return other.Table == c.Table })
}

// Lead returns by how much a problem's score exceeds that of every reading of
// its cells as no problem.
func (s *Set) Lead(c *Candidate) int {
	best := 0
	for _, rival := range s.Rivals(c) {
		if rival.Problem == nil {
			best = max(best, rival.Score())
		}
	}
	return c.Score() - best
}

// Strongest returns for each table of a sheet its problem with the highest score,
// in reading order.
func (s *Set) Strongest(sheet *grid.Sheet) []*Candidate {
	var best []*Candidate
	at := map[*table.Table]int{}
	for _, c := range s.On(sheet) {
		switch k, seen := at[c.Table]; {
		case c.Problem == nil:
		case !seen:
			at[c.Table], best = len(best), append(best, c)
		case c.Score() > best[k].Score():
			best[k] = c
		}
	}
	InReadingOrder(best, func(c *Candidate) grid.Area { return c.Table.Extent() })
	return best
}

// InReadingOrder sorts things by their areas: downwards, and from left to right
// among those that stand side by side.
func InReadingOrder[T any](things []T, area func(T) grid.Area) {
	slices.SortStableFunc(things, func(a, b T) int { return area(a).First.Row - area(b).First.Row })
	for start := 0; start < len(things); {
		end, bottom := start+1, area(things[start]).Last.Row
		for ; end < len(things) && area(things[end]).First.Row <= bottom; end++ {
			bottom = min(bottom, area(things[end]).Last.Row)
		}
		slices.SortStableFunc(things[start:end], func(a, b T) int { return area(a).First.Col - area(b).First.Col })
		start = end
	}
}
