package working

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// mayBeWorking reports whether the twin could be working. One with names of its own could
// not, unless it is titled as a step or the costs are known for certain.
func (c comparison) mayBeWorking() bool {
	return !c.twin.HasOtherNames() || c.says().Has(vocab.Step) || c.of.Problem.Origin != candidate.Found
}

// isCopy reports whether the twin has the same costs, though some may be crossed
// out, and asks no other question of them.
func (c comparison) isCopy() bool {
	const telling = 6 // cells, from which the same numbers show a copy under any names
	compared := 0
	for i, j := range c.costs.Pairs {
		ours, isOurs := c.costs.Number(i, j)
		theirs, isTheirs := c.twin.Number(i, j)
		if isOurs && isTheirs && !negligible(ours-theirs) {
			return false
		} else if isOurs && isTheirs {
			compared++
		}
	}
	const direction = vocab.Minimise | vocab.Maximise
	says, original := c.says(), saysOf(c.of)
	sameMeasure := !says.Has(vocab.Measure) || says.Measure == original.Measure || c.of.Problem.Origin != candidate.Found || compared >= telling
	otherWay := says.Has(direction) && says.Meaning&direction != original.Meaning&direction && says.Has(vocab.Maximise) != original.Has(vocab.Maximise|vocab.Reward)
	// A copy with a route or two closed asks what if, whereas working crosses out whole lines.
	moreMarks := c.theirs.marks - c.ours.marks
	closed := moreMarks > 0 && moreMarks <= 2 && moreMarks < c.costs.Shorter()
	return compared > 1 && (c.mayBeWorking() || compared >= telling && c.ours.varied) && sameMeasure && !otherWay && !closed && !c.otherAmounts()
}

// isStep reports whether the twin is the costs reduced on the way to a solution.
func (c comparison) isStep() bool {
	says, s := c.says(), c.theirs
	if !c.mayBeWorking() || s.zeros == 0 && !s.negative {
		return false
	}
	if says.Has(vocab.Step) && (!says.Has(vocab.Measure) || says.Has(vocab.Plan) || s.zeros >= len(s.sums[grid.Rows])) {
		return true
	}
	telling := c.costs.Shorter() > 1 && (s.cells > mostByChance || reads(c.other, c.costs.Whole()))
	return telling && c.differsByLines() && (!c.isSame() || !c.otherAmounts())
}

func (c comparison) isSame() bool {
	return slices.Equal(c.ours.sums[grid.Rows], c.theirs.sums[grid.Rows]) && slices.Equal(c.ours.sums[grid.Cols], c.theirs.sums[grid.Cols])
}

// differsByLines reports whether the twin is the costs, or their negatives, plus a
// number for each row and one for each column.
func (c comparison) differsByLines() bool {
	return slices.ContainsFunc([]float64{1, -1}, func(sign float64) bool {
		gap := func(i, j int) (float64, bool) {
			theirs, isTheirs := c.twin.Number(i, j)
			ours, isOurs := c.costs.Number(i, j)
			return theirs - sign*ours, isTheirs && isOurs
		}
		// Each cell is held against the first of its row and the first of that column.
		compared := 0
		for i, j := range c.costs.Pairs {
			here, ok := gap(i, j)
			for n := 0; ok && n < min(j, 2); n++ {
				top, okTop := gap(max(0, i-1), j)
				left, okLeft := gap(i, j-1-n)
				corner, okCorner := gap(max(0, i-1), j-1-n)
				if !okTop || !okLeft || !okCorner || i == 0 {
					continue
				}
				compared++
				if !negligible(here - top - left + corner) {
					return false
				}
			}
		}
		return compared > 0
	})
}

// otherAmounts reports whether the twin comes with other supplies or demands, as a
// second question on the same costs does. Amounts that are being used up, as in
// Vogel's method, are not other amounts.
func (c comparison) otherAmounts() bool {
	differ, grew, spent := false, false, len(c.twin.Own.Lines[grid.Rows]) > len(c.costs.Lines[grid.Rows])+1
	for _, a := range grid.Axes {
		ours, theirs := amountsAmong(c.of.Problem.Margins[a]), amountsAmong(c.twin.Margins(a))
		for k := 0; ours != nil && theirs != nil && k < len(ours.Cells); k++ {
			v, _ := ours.Table.Value(ours.Cells[k])
			w, _ := theirs.Table.Value(theirs.Cells[k])
			differ, grew, spent = differ || v != w, grew || w > v, spent || w == 0 && v > 0
		}
	}
	return differ && (grew || !spent)
}

func amountsAmong(margins []candidate.Margin) *candidate.Margin {
	if k := slices.IndexFunc(margins, func(m candidate.Margin) bool { return m.Role == table.Amount }); k >= 0 {
		return &margins[k]
	}
	return nil
}

// isExcerpt reports whether a table repeats some of the problem's pairs with their
// costs: a list of the chosen pairs, or what is left after lines are crossed out.
func (c comparison) isExcerpt() bool {
	part := c.other.Problem.Costs
	if height, width := c.costs.Size(); part.Area.Size() > mostByHand || !part.IsGrid() && len(part.Entries) >= height+width {
		return false // more than a plan needs
	}
	compared := 0
	for i, j := range part.Pairs {
		row, col := part.Lines[grid.Rows][i], part.Lines[grid.Cols][j]
		theirs, ok := part.Number(i, j)
		if !ok || row.Label == "" || col.Label == "" || row.Says.Has(vocab.Dummy) || col.Says.Has(vocab.Dummy) {
			continue
		}
		r, k := c.costs.Find(grid.Rows, row.Label), c.costs.Find(grid.Cols, col.Label)
		if r < 0 || k < 0 {
			return false
		}
		if ours, ok := c.costs.Number(r, k); !ok || ours != theirs {
			return false
		}
		compared++
	}
	return compared > 0
}

// isSource reports whether a table holds the costs of a model that has them laid out
// along one line.
func (c comparison) isSource() bool {
	own := c.other.Problem.Costs
	if c.costs.IsGrid() || c.of.Problem.Origin == candidate.Found || !own.IsGrid() || own.Area.Size() > mostByHand {
		return false
	}
	values := map[float64]int{}
	for i, j := range own.Pairs {
		v, _ := own.Number(i, j)
		values[v]++
	}
	for i, j := range c.costs.Pairs {
		v, _ := c.costs.Number(i, j)
		if values[v]--; values[v] < 0 {
			return false
		}
	}
	return true
}
