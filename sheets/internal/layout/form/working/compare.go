package working

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// comparison is a table held against a problem that it may belong to.
type comparison struct {
	recogniser
	of, other *candidate.Candidate
	costs     *candidate.Matrix

	// twin is nil if the table has no cell for each pair; the summaries are then zero.
	twin         *candidate.Twin
	ours, theirs summary // of the costs, and of the twin
}

// mostByHand is the size above which a table was not worked by hand.
const mostByHand = 250_000

// mostByChance is the number of cells up to which costs may look like a plan or a step by chance.
const mostByChance = 4

func (r recogniser) compare(of, other *candidate.Candidate) comparison {
	c := comparison{recogniser: r, of: of, other: other, costs: of.Problem.Costs}
	if twin, ok := c.costs.TwinOf(other); ok && (c.costs.Area.Size() <= mostByHand || twin.Table.Sheet == c.costs.Sheet) {
		c.twin, c.ours, c.theirs = twin, summarise(c.costs.Overlay, c.costs), summarise(twin.Overlay, c.costs)
	}
	return c
}

// as returns the table as a part. One that could only have been made for a problem
// adds to that problem's evidence.
func (c comparison) as(kind candidate.PartKind, telling bool) *candidate.Part {
	part := &candidate.Part{Of: c.of, Kind: kind, Twin: c.twin}
	if telling {
		part.Support = []evidence.Piece{evidence.SolvedByHand.At(c.other.Subject().Cell(0))}
	}
	return part
}

func (c comparison) asPlan() *candidate.Part {
	laidOut := c.other.Table.Has(table.Signs) || c.theirs.used == 0 && c.says().Has(vocab.Plan)
	part := c.as(candidate.ItsPlan, laidOut || c.meetsAmounts() || c.theirs.matching() && c.theirs.used > 2)
	headed := func(a grid.Axis) bool {
		return slices.ContainsFunc(c.twin.Margins(a), func(m candidate.Margin) bool { return m.Means&vocab.Stock != 0 || m.Table.HasOn(m.Axis, table.Signs) })
	}
	if headed(grid.Rows) && headed(grid.Cols) && len(c.of.Problem.Margins[grid.Rows]) == 0 {
		part.Support = append(part.Support, evidence.BothAmounts.At(c.other.Subject().Cell(0)))
	}
	return part
}

// onSameSheet returns what the table is to the problem, or nil. Leads is set if the problem
// comes first or is known for certain, which decides between two tables that are copies.
func (c comparison) onSameSheet(leads bool) *candidate.Part {
	if c.twin == nil && leads && c.isExcerpt() || c.isSource() {
		return &candidate.Part{Of: c.of, Kind: candidate.Working}
	}
	if c.twin == nil {
		return nil
	}
	plan := c.of.Problem.Plan
	switch {
	case c.restricts():
		return c.as(candidate.Restriction, false)
	case leads && c.theirs.used > 0 && c.isCopy():
		return c.as(candidate.Working, false)
	case leads && c.theirs.used > 0 && c.isStep():
		return c.as(candidate.Working, c.theirs.reduced() && c.differsByLines())
	case plan != nil && reads(c.other, plan.Whole()), leads && c.theirs.sparse() && reads(c.other, c.costs.Whole()):
		return c.as(candidate.Working, false) // what each pair of a plan comes to
	case c.isPlan():
		return c.asPlan()
	case c.feedsCosts():
		return c.as(candidate.Input, false)
	case c.of.Problem.Origin == candidate.Stated && c.twin.Named && !c.otherAmounts():
		return c.as(candidate.Working, false)
	case leads && !c.twin.HasOtherNames() && c.unlikeCosts():
		return c.as(candidate.Unexplained, false)
	}
	return nil
}

// onOtherSheet asks for more than [comparison.onSameSheet], since another sheet
// with the same names is as often another problem.
func (c comparison) onOtherSheet() *candidate.Part {
	if c.twin == nil || !c.other.Problem.Costs.IsGrid() && c.costs.IsGrid() {
		if c.isExcerpt() && !c.other.Problem.Costs.IsGrid() {
			return c.as(candidate.Working, false)
		}
		return nil
	}
	says := c.says()
	if !says.Has(vocab.Measure) {
		says.Meaning |= c.other.Table.Words.Read(c.other.Table.Name).Meaning
	}
	declared := says.Has(vocab.Plan|vocab.Step) && !says.Has(vocab.Measure) || c.other.Table.Has(table.Signs)
	emptier := c.theirs.used < c.ours.used
	const telling = 9 // cells, below which a likeness could be chance
	switch {
	case !c.twin.Named:
		return nil
	case says.Has(vocab.Step) && c.theirs.zeros > c.ours.zeros:
		return c.as(candidate.Working, false)
	case declared && c.theirs.sparse() && emptier, !says.Has(vocab.Measure) && c.theirs.cells > 2 && emptier && c.meetsAmounts():
		return c.asPlan()
	case c.theirs.cells >= telling && c.theirs.reduced() && !c.ours.reduced() && c.theirs.varied && c.differsByLines():
		return c.as(candidate.Working, true)
	case says.Is(vocab.Capacity|vocab.AtMost) && !says.Has(vocab.Measure):
		return c.as(candidate.Restriction, false)
	}
	return nil
}

// says returns what the table's nearest telling caption says.
func (c comparison) says() vocab.Phrase { return saysOf(c.other) }

func saysOf(c *candidate.Candidate) vocab.Phrase {
	const telling = vocab.Measure | vocab.Plan | vocab.Step | vocab.Minimise | vocab.Maximise
	if heading := c.Table.Says(c.Problem.Heading); !c.Problem.Costs.IsGrid() && c.Problem.HasHeading && heading.Has(telling) {
		return heading
	}
	return c.Table.Titled(telling)
}

// reads reports whether the first of a table's costs is a formula on a range.
func reads(c *candidate.Candidate, r grid.Range) bool {
	return slices.ContainsFunc(c.Table.Mentions(c.Problem.Costs.Area.First), r.Meets)
}

// feedsCosts reports whether the costs are worked out from the twin, as from distances.
func (c comparison) feedsCosts() bool {
	if !c.twin.SameShape() || c.twin.Turned || !reads(c.of, c.twin.Whole()) {
		return false
	}
	if back := c.compare(c.other, c.of); back.twin != nil && (back.isStep() || back.isCopy()) && c.of.Problem.Origin == candidate.Found {
		return false
	}
	return c.of.Problem.Origin != candidate.Found || !c.ours.sparse() && c.ours.used > 0 // costs × a plan is no table of costs
}

// restricts reports whether the twin says which pairs are allowed, or how much each may carry.
func (c comparison) restricts() bool {
	t, s := c.twin.Table, c.theirs
	says := t.Titled(vocab.Measure | vocab.Plan | vocab.Capacity | vocab.Load | vocab.Max | vocab.Quantity)
	if says.Has(vocab.Measure|vocab.Plan|vocab.Step) || says.Words > vocab.LongestTitle || !c.twin.Named || t.Has(table.Signs) {
		return false
	}
	if says.Has(vocab.Capacity|vocab.Load|vocab.Max) || says.Has(vocab.Quantity) && !s.sparse() && !summed(t) {
		return true
	}
	return s.binary && s.used > 0 && slices.Max(s.sums[grid.Rows]) > 1 && slices.Max(s.sums[grid.Cols]) > 1 && !summed(t) && !c.ours.binary
}

// summed reports whether a table's lines are added up beside it, as a plan's are.
func summed(t *table.Table) bool { return t.Has(table.Total, table.Signs) }

// unlikeCosts reports whether the twin has been scribbled on or emptied out, as a
// second problem on the same names would not be.
func (c comparison) unlikeCosts() bool {
	const share = 4 // one cell in so many
	ours, theirs := c.ours, c.theirs
	if c.says().Is(vocab.Measure) && !c.says().Has(vocab.Step|vocab.Plan) {
		return false
	}
	emptied := share*(ours.used-theirs.used) >= ours.cells && ours.used-theirs.used > 1 && theirs.marks <= ours.marks
	return emptied || theirs.words > 1 || theirs.negative && !ours.negative && theirs.zeros > 0 || theirs.reduced() && !ours.reduced()
}
