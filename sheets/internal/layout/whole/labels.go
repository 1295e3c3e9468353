package whole

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
)

// How far labels are looked for.
const (
	farthest     = 200 // lines from the cells that they name
	mostParts    = 3   // cells side by side that make up one label, as From and To do
	longestLabel = 60  // letters; anything longer is a remark
)

// findLabels finds what the planner calls the objective, the changing cells and the constraints.
// A wrong label changes no number, and each is shown with its cell.
func (r *reader) findLabels() {
	if at := r.Objective; at.Sheet != nil {
		r.ObjectiveLabel = r.labelOfCell(at)
	}
	for k := range r.Blocks {
		b := &r.Blocks[k]
		named := r.labelled(b.Range)
		b.Title, b.Labels = named.Title, named.Labels
		for n, variable := range b.Variables {
			at := b.Cell(n)
			r.Linear.Variables[variable].Name = catalogue.Labelled(at.Range().From(r.sheet.Sheet), b.Label(at.Ref))
		}
	}
	blocks := map[grid.Range]Block{}
	for k := range r.Constraints {
		c := &r.Constraints[k]
		if c.At.Sheet != nil {
			cells := c.At.Range()
			if n := slices.IndexFunc(r.entered[k], cells.Meets); n >= 0 {
				cells = r.entered[k][n]
			}
			if n := slices.IndexFunc(r.Blocks, func(b Block) bool { return b.Meets(c.At.Range()) }); n >= 0 {
				cells = r.Blocks[n].Range
			}
			if _, known := blocks[cells]; !known {
				blocks[cells] = r.labelled(cells)
			}
			c.Label = blocks[cells].Label(c.At.Ref)
		}
		r.Linear.Constraints[k].Name = catalogue.Labelled(c.Text, c.Label)
	}
}

// labelOfCell prefers a label that stands next to a cell to those of its row and column.
func (r *reader) labelOfCell(at grid.Place) string {
	for _, a := range grid.Axes {
		if beside := r.labelsIn(at.Range(), a, a.Other().Of(at.Ref)-1, false); beside != nil {
			return beside[0]
		}
	}
	return r.labelled(at.Range()).Label(at.Ref)
}

// Label returns the name of one of the block's cells.
func (b Block) Label(ref grid.Ref) string {
	row, col := b.Labels[grid.Rows][ref.Row-b.First.Row], b.Labels[grid.Cols][ref.Col-b.First.Col]
	if row == "" || col == "" || row == col {
		return cmp.Or(row, col, b.Title)
	}
	return catalogue.PartsOfName.With(row, col)
}

// labelled returns a range with the labels of its rows and columns, and any name that it has.
func (r *reader) labelled(cells grid.Range) Block {
	b := Block{Range: cells}
	for _, a := range grid.Axes {
		b.Labels[a] = r.labels(cells, a)
	}
	// Under a row of other numbers, the word in the corner names that row.
	underNumbers := cells.Sheet.At(cells.First.Step(-1, 0)).Kind == grid.Number
	if counted := r.serialNumbers(cells, grid.Cols); counted == nil && !underNumbers || counted != nil && slices.Equal(counted, r.labelsIn(cells, grid.Cols, cells.First.Row-1, true)) {
		b.Title = r.corner(cells)
	}
	for _, n := range r.book.Formulas.Names {
		if isOwn := !strings.Contains(strings.ToLower(n.Name), "solver_") && !strings.HasPrefix(n.Name, "_"); isOwn && strings.HasSuffix(n.Formula, absolute(cells.Last)) &&
			slices.Equal(r.book.Formulas.Ranges(cells.Sheet, n.Formula), []grid.Range{cells}) {
			b.Title = strings.ReplaceAll(n.Name, "_", " ")
		}
	}
	return b
}

// corner returns the nearest word above and to the left of a grid, which says what it holds.
func (r *reader) corner(cells grid.Range) string {
	if cells.First.Row == 0 || min(cells.Rows(), cells.Cols()) == 1 {
		return ""
	}
	above := grid.Range{Sheet: cells.Sheet, Area: cells.First.Step(-1, 0).Area()}
	for across := cells.First.Col - 1; across >= cells.First.Col-mostParts; across-- {
		if word := r.labelsIn(above, grid.Rows, across, false); word != nil {
			return word[0]
		}
	}
	return ""
}

func absolute(ref grid.Ref) string {
	return "$" + grid.Cols.Name(ref.Col) + "$" + grid.Rows.Name(ref.Row)
}

// labels returns one for each line of a range along an axis: those in the nearest line
// across that names most of them, to the left or above, or else just to the right.
func (r *reader) labels(cells grid.Range, a grid.Axis) []string {
	count, near := a.Of(cells.Last)-a.Of(cells.First)+1, a.Other().Of(cells.First)
	if labels := r.serialNumbers(cells, a); labels != nil {
		return labels
	}
	gap := 0
	for across := near - 1; across >= max(0, near-farthest); across-- {
		if labels := r.labelsIn(cells, a, across, across == near-1); labels != nil {
			return r.madeDistinct(labels, cells, a, across, -1)
		}
		// Over a single line, a heading that stands beyond a gap is another table's.
		if at := (grid.Place{Sheet: cells.Sheet, Ref: a.Ref(a.Of(cells.First), across)}); count == 1 && at.Cell().Kind == grid.Blank && !r.Changes(at) {
			if gap++; a == grid.Cols && (gap > 1 || across < near-1 || cells.Size() == 1) {
				break
			}
		}
	}
	if after := a.Other().Of(cells.Last) + 1; a == grid.Rows {
		for across := after; across <= after+1; across++ {
			if labels := r.labelsIn(cells, a, across, false); labels != nil {
				return r.madeDistinct(labels, cells, a, across, 1)
			}
		}
	}
	return make([]string, count)
}

// serialNumbers returns the numbers 1, 2, 3 or the like that head the columns of a range from
// beyond rows of other numbers, as months stand above their demands.
func (r *reader) serialNumbers(cells grid.Range, a grid.Axis) []string {
	for across := cells.First.Row - 1; a == grid.Cols && across >= max(0, cells.First.Row-farthest); across-- {
		if r.labelsIn(cells, a, across, false) != nil {
			break
		}
		if labels := r.labelsIn(cells, a, across, true); labels != nil && countsUp(labels) {
			return labels
		}
	}
	return nil
}

func countsUp(labels []string) bool {
	first, _ := strconv.Atoi(labels[0])
	for k, label := range labels {
		if label != strconv.Itoa(first+k) {
			return false
		}
	}
	return true
}

// madeDistinct adds the labels of further lines to some labels, until no two are the same.
func (r *reader) madeDistinct(labels []string, cells grid.Range, a grid.Axis, across, step int) []string {
	for parts, skipped := 1, 0; parts < mostParts && skipped < mostParts && len(labels) > 1; {
		if distinct := slices.Compact(slices.Sorted(slices.Values(labels))); len(distinct) == len(labels) {
			break
		}
		across += step
		more := r.labelsIn(cells, a, across, step < 0 && skipped == 0 && isNumeral(labels[0]))
		if more == nil {
			skipped++
			continue
		}
		for k := range labels {
			if step < 0 {
				labels[k], more[k] = more[k], labels[k]
			}
			labels[k] = strings.TrimSpace(labels[k] + " " + more[k])
		}
		parts++
	}
	return labels
}

func isNumeral(label string) bool { return label != "" && strings.Trim(label, "0123456789") == "" }

// labelsIn returns the labels in a line across a range's own, or nil unless most have one.
// Whole numbers, such as those of months, count only if numbers is set.
func (r *reader) labelsIn(cells grid.Range, a grid.Axis, across int, numbers bool) (labels []string) {
	if across < 0 {
		return nil
	}
	page, first := r.book.Sheet(cells.Sheet), a.Of(cells.First)
	labels = make([]string, a.Of(cells.Last)-first+1)
	found := 0
	for k := range labels {
		at := page.Place(a.Ref(first+k, across))
		c, class := at.Cell(), page.Class(at.Ref)
		isName := class == region.Word || class == region.Mark && hasWord(page.Label(at.Ref)) ||
			numbers && len(labels) > 1 && class == region.Number && c.Value == math.Trunc(c.Value) && !r.Varies(at)
		if label := strings.TrimRight(page.Label(at.Ref), " :="); isName && !r.numbers[at] && !r.Changes(at) && len([]rune(label)) <= longestLabel {
			labels[k] = label
			found++
		}
	}
	if 2*found <= len(labels) {
		return nil
	}
	return labels
}
