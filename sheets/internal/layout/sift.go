package layout

import (
	"cmp"
	"context"
	"slices"

	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// weight is how much speaks for a table's being a problem.
type weight uint8

const (
	none   weight = iota
	slight        // solved only if the workbook has nothing better
	plain         // solved unless it lacks labels that a neighbour has
	sure
)

// layouts are the ways in which a table can hold costs. The first that
// recognises a table has it; each returns nil for a table that is not its kind.
var layouts = []func(*sheet, *table.Table) *draft{
	(*sheet).asList,
	(*sheet).asMatrix,
}

// sift settles which tables are problems.
func (w *book) sift(ctx context.Context) error {
	for _, step := range []func(*sheet){
		(*sheet).pinBySettings, (*sheet).pinByNames, (*sheet).pinByModels,
		(*sheet).draftTables, (*sheet).siftTwins, (*sheet).siftExtracts, (*sheet).siftBare, (*sheet).siftAcrossSheets, (*sheet).siftFacts,
	} {
		for _, s := range w.sheets {
			if err := ctx.Err(); err != nil {
				return err
			}
			if !s.Hidden {
				step(s)
			}
		}
	}
	best := none
	for _, s := range w.sheets {
		for _, d := range s.drafts {
			best = max(best, d.weight)
		}
	}
	for _, s := range w.sheets {
		s.drafts = slices.DeleteFunc(s.drafts, func(d *draft) bool { return d.weight == slight && best > slight })
		w.drafts = append(w.drafts, s.drafts...)
		s.matchStoredModel()
		s.gatherStrips()
		if len(s.strips) > 0 {
			w.withStrips = append(w.withStrips, s)
		}
		if s.Hidden || len(s.drafts) > 0 {
			continue
		}
		if w.unsolved = append(w.unsolved, s); len(s.strips)+len(s.lists)+len(s.settings) > 0 {
			w.spare = append(w.spare, s)
		}
	}
	return nil
}

func (s *sheet) draftTables() {
	for _, t := range s.tables {
		for _, layout := range layouts {
			if d := layout(s, t); d != nil {
				s.drafts = append(s.drafts, d)
				break
			}
		}
	}
	slices.SortStableFunc(s.drafts, func(a, b *draft) int {
		p, q := a.extents[0], b.extents[0]
		if p.First.Row <= q.Last.Row && q.First.Row <= p.Last.Row {
			return cmp.Compare(p.First.Col, q.First.Col)
		}
		return cmp.Compare(p.First.Row, q.First.Row)
	})
}

func (s *sheet) asList(t *table.Table) *draft {
	m := listOf(t, table.None)
	if m == nil {
		return nil
	}
	d := s.newDraft(t, m)
	d.weight = plain
	headed := heading(t, m.list.keys[0]).Has(vocab.Side) && heading(t, m.list.keys[1]).Has(vocab.Side)
	if !m.list.cost.Says.Has(vocab.Measure) && (!headed || m.list.cost.Label != "" && caption(t, vocab.Plan).Has(vocab.Plan)) {
		d.weight = slight
	}
	return d
}

func (s *sheet) asMatrix(t *table.Table) *draft {
	d := s.newDraft(t, matrixOf(t))
	if d.weight = d.weigh(); d.weight == none {
		return nil
	}
	return d
}

// siftBare drops the tables that are too slight to stand beside the others on their sheet.
func (s *sheet) siftBare() {
	rank := func(d *draft) int {
		height, width := d.costs.size()
		_, labelled := d.table.Corner()
		switch {
		case d.weight == slight:
			return 0
		case d.weight == sure || d.costs.list != nil:
			return 3
		case height == 1 || width == 1:
			return 1
		case !labelled:
			return 2
		}
		return 3
	}
	best := 0
	for _, d := range s.drafts {
		if d.costs != nil {
			best = max(best, rank(d))
		}
	}
	s.drafts = slices.DeleteFunc(s.drafts, func(d *draft) bool { return d.costs != nil && rank(d) < best })
	if best == 2 && len(s.drafts) > 1 {
		for _, d := range s.drafts {
			d.warn("The sheet has %d blocks of numbers without names, and each was solved on its own. If they belong together, add a line such as %s.",
				len(s.drafts), table.SettlingLine("Costs", "B4:F9"))
		}
	}
}
