package report

import (
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// placesByRole returns the places that supply, those that are supplied and the others.
func (s *solution) placesByRole() (from, to, between *side) {
	from, to, between = &side{total: s.rows.total, hasSpare: s.rows.hasSpare}, &side{total: s.cols.total, hasSpare: s.cols.hasSpare}, &side{}
	for k, name := range s.rows.names {
		group := between
		if s.rows.high[k].Sign() > 0 {
			group = from
		} else if s.cols.high[k].Sign() > 0 {
			group = to
		}
		group.names = append(group.names, name)
	}
	for _, group := range []*side{from, to, between} {
		group.noun, group.named = catalogue.NounFor("", group.names)
		group.defaultNoun(catalogue.PlaceNoun)
	}
	return from, to, between
}

// drawPlaces lists what each place takes in and sends on.
func (b *builder) drawPlaces() {
	const ownColumn, remarkColumn = 1, 4
	p := b.main
	p.row++
	top := p.row
	p.heading(catalogue.HeadPlace, []string{catalogue.HeadOwnAmount, catalogue.HeadTakesIn, catalogue.HeadSendsOn, catalogue.HeadRemark})
	name, plain, remark := p.book.Style(nameStyle), p.book.Style(cellStyle), p.book.Style(wrapped(asideStyle))
	amount := p.book.Style(formatted(strongStyle, b.amounts.code))
	first, shown := p.list(len(b.Model.Places), 1+remarkColumn, func(k int, cells []canvas.Cell) {
		asSaved := func(words string) canvas.Cell {
			return b.formula(text(words), func() string {
				return when(words != "", call("IF", b.sameAmounts(k), quote(words), quote(catalogue.CellChanged)))
			})
		}
		cells[0], cells[ownColumn], cells[remarkColumn] = styled(text(b.rows.names[k]), name), styled(asSaved(b.ownAmount(k)), plain), styled(asSaved(b.remarkOn(k)), remark)
		for n, moved := range []solve.Number{b.cols.moved[k], b.rows.moved[k]} {
			cells[2+n] = styled(b.formula(number(moved.Float64()), func() string { return b.tables.from(p) + ref(b.placeRow+k, takesInColumn+n) }), amount)
		}
	})
	p.fitNames(first, b.rows.names[:shown])
	for k := range shown {
		p.fit(first+k, remarkColumn, b.remarkOn(k))
	}
	if shown <= maxOnePage {
		p.keepOnOnePage(top)
	}
}

// sameAmounts is a condition, for the result sheet, that a place's numbers are as saved.
func (b *builder) sameAmounts(k int) string {
	place, sheet := b.Model.Places[k], b.tables.from(b.main)
	same := func(col int, v float64) string { return b.amount.equal(sheet+ref(b.placeRow+k, col), literal(v)) }
	conditions := []string{same(supplyColumn, place.Supply), same(demandColumn, place.Demand)}
	if place.Capacity != nil {
		conditions = append(conditions, same(capacityColumn, *place.Capacity))
	}
	return call("IFERROR", call("AND", conditions...), never)
}

func (s *solution) ownAmount(k int) string {
	place := s.Model.Places[k]
	return strings.Join(nonEmpty([]string{
		when(place.Supply > 0, catalogue.CellHas.With(s.amounts.text(solve.NumberOf(place.Supply)))),
		when(place.Demand > 0, catalogue.CellNeeds.With(s.amounts.text(solve.NumberOf(place.Demand)))),
	}), catalogue.NameSeparator)
}

// remarkOn says what a place keeps or lacks, and how near it is to its capacity.
func (s *solution) remarkOn(k int) string {
	var own, room string
	if !s.rows.full(k) {
		own = catalogue.CellKeeps.With(s.amounts.text(s.rows.left(k)))
	} else if !s.cols.full(k) {
		own = catalogue.CellShort.With(s.amounts.text(s.cols.left(k)))
	}
	if capacity := s.Model.Places[k].Capacity; capacity != nil {
		room = catalogue.CellFull
		if spare := solve.NumberOf(*capacity).Sub(s.rows.moved[k].Sub(s.rows.load[k])); spare.Sign() > 0 {
			room = catalogue.CellRoomFor.With(s.amounts.text(spare))
		}
	}
	return catalogue.Remarks(own, room)
}
