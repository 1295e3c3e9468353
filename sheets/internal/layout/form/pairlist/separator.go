package pairlist

import (
	"regexp"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// separator is what stands between the two names of a pair that share a cell.
type separator struct {
	*regexp.Regexp
	directed bool // it says which way the route goes
	// common is set if it is in many other texts too, such as "9 to 5".
	common bool
}

// separators are tried in turn, since a name before an arrow may have a hyphen.
var separators = []separator{
	{regexp.MustCompile(`\s*(?:<-+>|<=>|↔|⇄)\s*`), false, false},
	{regexp.MustCompile(`\s*(?:[-–—=]+>|[→⇒➔➜⟶])\s*`), true, false},
	{regexp.MustCompile(`(?i)\s*>\s*|\s+(?:to|nach|vers|hacia|para)\s+`), true, true},
	{regexp.MustCompile(`\s+[-–—]\s+`), false, true},
	{regexp.MustCompile(`[-–—]`), false, true},
}

// split returns the two names in a text, or else the text as the first.
func (j *separator) split(text string) (names [2]string) {
	if parts := j.Split(text, -1); len(parts) == len(names) {
		return [2]string(parts)
	}
	return [2]string{text}
}

// findNames finds the two columns of names, or else one that has both, as in
// "Ayr -> Bude". Such a column gives way to two that are headed as the ends or repeat it,
// and a route that comes again and again is itself the name of one side.
func (l *list) findNames(costCol int) bool {
	t, found := l.table, l.findKeys(costCol)
	if t.Head[grid.Rows] == region.None || found && t.Heading(l.keys[grid.Rows]).Is(vocab.Side) && t.Heading(l.keys[grid.Cols]).Is(vocab.To) {
		return found
	}
	for n := range farthestKey {
		first := grid.Ref{Row: t.Lines[grid.Rows][0].At, Col: t.Head[grid.Rows] + n*t.Outward(grid.Rows)}
		if t.Class(first) == region.Empty {
			break
		}
		if j := separatorIn(t, first.Col); j != nil && (!found || j.split(t.Label(first)) != l.namesIn(first.Row) && !repeats(t, []int{first.Col})) {
			l.keys, l.separator = [2]int{first.Col, first.Col}, j
			return true
		}
	}
	return found
}

// separatorIn returns the separator that most of a column's texts have, or nil. A common one
// takes a heading such as Route, and more than one name before it, unlike "R-1, R-2".
func separatorIn(t *table.Table, col int) *separator {
	const ends = vocab.From | vocab.To
	heading := t.HeadingCell(col)
	headed := vocab.About(t.Label(heading)).Has(vocab.Route) || t.Says(heading).Meaning&ends == ends
	rows := region.Sampled(t.Lines[grid.Rows])
	for k, j := range separators {
		joined, origins := 0, map[string]bool{}
		for n := 0; n < len(rows) && n <= 2*joined+1 && (headed || !j.common); n++ {
			if names := j.split(t.Label(grid.Ref{Row: rows[n].At, Col: col})); names[0] != "" && names[1] != "" {
				joined, origins[names[0]] = joined+1, true
			}
		}
		if 2*joined > len(rows) && (len(origins) > 1 || j.directed) {
			return &separators[k]
		}
	}
	return nil
}

// namesIn returns the names of the pair in a row.
func (l *list) namesIn(row int) (names [2]string) {
	for a, col := range l.keys {
		names[a] = l.table.Label(grid.Ref{Row: row, Col: col})
	}
	if l.separator != nil {
		return l.separator.split(names[0])
	}
	return names
}
