// Package network recognises the layouts in which goods pass through places: a list
// of routes, a table with the same places on both sides, and a chain of tables.
//
// None of them is a network by its shape. It takes a place that both receives and
// sends, and amounts for places at either end.
package network

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Recognise proposes the networks whose first table of routes is on a sheet. It
// builds on the lists and grids that have been proposed as problems.
func Recognise(b *survey.Book, s *survey.Sheet, earlier *candidate.Set) []*candidate.Candidate {
	r := recogniser{b, s, earlier, b.Ignored(s)}
	var found []*candidate.Candidate
	taken := map[*table.Table]bool{}
	for _, t := range s.Tables {
		first, ok := r.legIn(t)
		if !ok || taken[t] {
			continue
		}
		c := r.recogniseFrom(first)
		if c == nil {
			continue
		}
		if found = append(found, c); c.Problem == nil {
			continue
		}
		n := c.Problem.Network
		for _, l := range n.Legs {
			taken[l.Table] = true
		}
		for _, other := range n.Related { // more about the same routes, and no second network
			taken[other] = taken[other] || len(n.Legs) > 1
		}
	}
	return found
}

type recogniser struct {
	book    *survey.Book
	sheet   *survey.Sheet
	earlier *candidate.Set
	ignored []grid.Range
}

// recogniseFrom returns the network that starts with a leg. If a list passes through
// places but has nothing to move, it proposes that as no problem.
func (r recogniser) recogniseFrom(first leg) *candidate.Candidate {
	for _, legs := range r.chainsFrom(first) {
		n := &candidate.Network{Places: placesOf(legs)}
		switch r.findLists(n, legs); {
		case slices.ContainsFunc(legs, r.solvedAlone) || first.isLog():
		case movesGoods(n, legs):
			return r.propose(n, legs)
		case len(legs) == 1 && len(n.Lists) == 0 && first.isRouteList(n):
			return &candidate.Candidate{
				Form: catalogue.FormRoutes.With(), Table: first.Table, Claims: candidate.Whole(first.Table),
				Evidence: []evidence.Piece{evidence.NothingToMove.At(first.Costs.Whole().Cell(0))},
			}
		}
	}
	return nil
}

// isRouteList reports whether a list is headed as routes, between places that are not just
// two sides numbered alike.
func (l leg) isRouteList(n *candidate.Network) bool {
	from, to := l.Table.Words.Read(l.alone.SideNames[grid.Rows]), l.Table.Words.Read(l.alone.SideNames[grid.Cols])
	return !l.Costs.IsGrid() && from.Is(vocab.From) && to.Is(vocab.To) && !l.pairsPlaceWithItself(n) && len(l.alone.Margins[grid.Rows])+len(l.alone.Margins[grid.Cols]) == 0
}

func (r recogniser) propose(n *candidate.Network, legs []leg) *candidate.Candidate {
	first := legs[0]
	p := &candidate.Problem{
		Costs: first.Costs, Origin: first.alone.Origin, Network: n, Heading: first.alone.Heading, HasHeading: first.alone.HasHeading,
		Description: catalogue.AsNetwork.With(first.Costs), Lines: first.alone.Lines, Watched: first.alone.Watched,
	}
	c := &candidate.Candidate{Form: catalogue.FormNetwork.With(), Table: first.Table, Problem: p}
	for k, l := range legs {
		l = r.withLimits(l, n)
		n.Legs, c.Claims = append(n.Legs, l.Leg), append(c.Claims, candidate.Whole(l.Table)...)
		p.Diagnostics = append(p.Diagnostics, l.doubts(k == 0)...)
		if l.Plan != nil {
			p.Explained = append(p.Explained, l.Plan.Whole())
		}
	}
	p.Diagnostics = append(p.Diagnostics, r.mixedMeasures(legs)...)
	for _, list := range n.Lists {
		c.Claims = append(c.Claims, list.Range)
	}
	c.Evidence = r.evidenceFor(legs)
	return c
}

// mixedMeasures doubts a leg whose numbers are another thing than the first's.
func (r recogniser) mixedMeasures(legs []leg) []diagnostic.Diagnostic {
	measure := func(l leg) vocab.Meaning {
		if l.Costs.IsGrid() {
			return titleOf(l.Table).Measure
		}
		return l.Table.Says(l.alone.Heading).Measure
	}
	first := legs[0]
	for _, l := range legs[1:] {
		if ours, theirs := cmp.Or(measure(first), vocab.Cost), measure(l); theirs != 0 && theirs != ours {
			cells := l.Costs.Whole()
			return []diagnostic.Diagnostic{diagnostic.At(catalogue.MeasuresDiffer, cells.Cell(0), cells.From(r.sheet.Sheet), theirs.Name(), first.Costs, region.CostsLine(first.Costs.Area))}
		}
	}
	return nil
}

// evidenceFor adds to all that speaks for the likeliest leg, so that the network
// outweighs each of its legs taken alone.
func (r recogniser) evidenceFor(legs []leg) []evidence.Piece {
	at := legs[0].Costs.Whole().Cell(0)
	likeliest := slices.MaxFunc(legs, func(a, b leg) int { return cmp.Compare(evidence.Score(a.evidence), evidence.Score(b.evidence)) })
	pieces := append(slices.Clone(likeliest.evidence), evidence.PassesThrough.At(at))
	stored := slices.ContainsFunc(pieces, func(p evidence.Piece) bool { return p.Rule == evidence.StoredModel })
	if m := r.sheet.Model; m != nil && !stored && slices.ContainsFunc(m.Reads, legs[0].Costs.Whole().Meets) {
		pieces = append(pieces, evidence.StoredModel.At(at))
	}
	return pieces
}

// solvedAlone reports whether Solver's model is a whole transport problem on one leg.
func (r recogniser) solvedAlone(l leg) bool {
	return slices.ContainsFunc(r.earlier.Claiming(l.Costs.Whole()), func(c *candidate.Candidate) bool {
		if c.Problem == nil || c.Problem.Model == nil {
			return false
		}
		m := c.Problem.Model
		return m.Stored && len(m.LeftOut) == 0 && m.Bounds(grid.Rows) && m.Bounds(grid.Cols) && len(m.PairOf) == len(m.Pairs)
	})
}

// movesGoods reports whether some place has goods and another wants them, and the
// amounts are not those of one or two plain transport problems.
func movesGoods(n *candidate.Network, legs []leg) bool {
	has := amountsOf(n)
	sends, receives := directions(n.Places, legs)
	var supplied, wanted, signed bool
	between, twoSided := 0, 0
	for place, h := range has {
		signed = signed || h.signed
		supplied = supplied || sends[place] && (h.supply || h.capacity && !receives[place])
		wanted = wanted || receives[place] && h.demand
		if sends[place] && receives[place] {
			between++
			if h.demand && (h.supply || h.capacity) {
				twoSided++
			}
		}
	}
	switch first := legs[0]; {
	case between == 0 || !signed && (!supplied || !wanted):
		return false
	case len(legs) > 1:
		return twoSided < between && !slices.ContainsFunc(n.Places.Of, func(sides [2][]int) bool { return !endsHaveAmounts(sides, has, sends, receives) })
	case signed:
		return true
	case first.Costs.IsGrid():
		return twoSided == 0 && !first.hasAmountsOnEdges(n)
	default:
		// Two sides that are each numbered from the same start only seem to share names.
		_, counted := vocab.Stem(first.Costs.Lines[grid.Rows][0].Label)
		return !first.pairsPlaceWithItself(n) && (twoSided < between || !counted)
	}
}

// endsHaveAmounts reports whether, on each side of a leg where nothing passes through,
// at least half of the places have the amounts that the chain needs there.
func endsHaveAmounts(sides [2][]int, has []amounts, sends, receives []bool) bool {
	return !slices.ContainsFunc(sides[:], func(side []int) bool {
		given := 0
		for _, place := range side {
			switch h := has[place]; {
			case sends[place] && receives[place]:
				return false
			case h.signed || sends[place] && (h.supply || h.capacity) || receives[place] && h.demand:
				given++
			}
		}
		return 2*given < len(side)
	})
}

// amounts says which numbers a place has, other than zero.
type amounts struct{ supply, demand, capacity, signed bool }

func amountsOf(n *candidate.Network) []amounts {
	has := make([]amounts, len(n.Places.At))
	for _, list := range n.Lists {
		signed := bothSigns(list)
		for _, item := range list.Items {
			place := n.Places.Index(item.Name)
			if v, isNumber := list.Table.Value(item.At); place < 0 || isNumber && v == 0 || list.Table.Class(item.At) == region.Empty {
				continue
			}
			switch h := &has[place]; {
			case list.Kind == candidate.Capacities:
				h.capacity = true
			case signed:
				h.signed = true
			case list.Kind == candidate.Demands:
				h.demand = true
			default:
				h.supply = true
			}
		}
	}
	return has
}

func bothSigns(list candidate.PlaceList) bool {
	least, most, _ := extremes(list)
	return least < 0 && most > 0
}

func extremes(list candidate.PlaceList) (least, most, sum float64) {
	for _, item := range list.Items {
		v, _ := list.Table.Value(item.At)
		least, most, sum = min(least, v), max(most, v), sum+v
	}
	return least, most, sum
}
