package report

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// weight returns what a pair adds to a load: its size or, without sizes, its cost when
// minimising and otherwise 1.
func (s *solution) weight(x solve.Shipment) solve.Number {
	switch sizes := s.rules.Sizes; {
	case sizes == nil && bool(s.maximise()):
		return one
	case sizes == nil:
		return x.Cost
	case sizes.OfPairs != nil:
		return solve.NumberOf(sizes.OfPairs[x.Row][x.Column])
	default:
		return solve.NumberOf(sizes.OfLines[lineOf(sizes.Side, x.Pair)])
	}
}

// loadNotation is the notation of loads.
func (s *solution) loadNotation() notation {
	if s.rules.Sizes == nil && !s.maximise() {
		return s.costs
	}
	return newNotation(s.RuleCells.SizeFormat)
}

func (s *solution) askSizes() string {
	sizes := s.rules.Sizes
	if sizes == nil {
		return ""
	}
	placed, loaded := s.lines(sizes.Side)
	switch n := s.loadNotation(); {
	case !slices.ContainsFunc(sizes.Capacities, allowed): // With no capacities, the sizes only measure the fair loads.
		return ""
	case sizes.OfPairs != nil:
		return catalogue.AskPairSizes.With(placed.noun.One, loaded.noun.One, loaded.noun.Many)
	case slices.Contains(sizes.Capacities, math.Inf(1)):
		return catalogue.AskSizes.With(placed.noun.Many, n.text(sum(sizes.OfLines, solve.NumberOf)), loaded.noun.Many)
	default:
		return catalogue.AskSizesWithin.With(placed.noun.Many, n.text(sum(sizes.OfLines, solve.NumberOf)), loaded.noun.Many, n.text(sum(sizes.Capacities, solve.NumberOf)))
	}
}

func (s *solution) askFairLoad() string {
	which, _ := s.placedSide()
	switch placed, loaded := s.lines(which); {
	case !s.rules.FairLoad:
		return ""
	case s.rules.Sizes != nil:
		return catalogue.AskFairSizes.With(loaded.noun.One)
	case bool(s.maximise()):
		return catalogue.AskFairCount.With(placed.noun.Many, loaded.noun.One)
	default:
		return catalogue.AskFairCosts.With(s.measure(), loaded.noun.One)
	}
}

// heaviest says what the heaviest load is, and who has it.
func (s *solution) heaviest() string {
	most := s.result.Heaviest
	if most == nil {
		return ""
	}
	which, _ := s.placedSide()
	_, loaded := s.lines(which)
	var names []string
	for k, name := range loaded.names {
		if sum(loaded.shipments[k], s.weight).Cmp(*most) == 0 {
			names = append(names, name)
		}
	}
	return joined(catalogue.HeaviestLoad.With(s.loadNotation().text(*most), listed(names)), when(!s.outOfTime(), catalogue.NoneIsLighter))
}

// loadCell returns the load that some pairs make, and how closely Excel can add it up.
func (b *builder) loadCell(shipments []solve.Shipment) (canvas.Cell, precision) {
	var weights magnitudes
	terms := make([]canvas.Cell, len(shipments))
	for k, x := range shipments {
		weight := b.weight(x).Float64()
		weights.include(weight)
		switch sizes := b.rules.Sizes; {
		case sizes == nil:
			terms[k] = b.formula(number(weight), func() string { return when(!bool(b.maximise()), b.tables.from(b.rulesPage)+b.costRef(x.Pair)) })
		case sizes.OfPairs != nil:
			terms[k] = b.copyOf(orZero(orZero(b.RuleCells.SizeOfPairs, x.Row), x.Column), weight)
		default:
			terms[k] = b.copyOf(orZero(b.RuleCells.SizeOfLines, lineOf(sizes.Side, x.Pair)), weight)
		}
	}
	load := sum(shipments, b.weight)
	weights.includeSum(load)
	precise, _ := weights.precision()
	return b.sumOfCells(load, terms), precise
}

func (b *builder) drawLoads() {
	which, ok := b.placedSide()
	if !ok {
		return
	}
	_, loaded := b.lines(which)
	headings, n := []string{catalogue.HeadLoads, catalogue.HeadLoad}, b.loadNotation()
	hasCapacities := b.rules.Sizes != nil && slices.ContainsFunc(b.rules.Sizes.Capacities, allowed)
	if hasCapacities {
		headings = append(headings, catalogue.HeadCapacity, catalogue.HeadRoomLeft)
	}
	hasHeaviest := b.result != nil && b.result.Heaviest != nil
	if hasHeaviest {
		headings = append(headings, catalogue.HeadHeaviest)
	}
	b.drawRuleTable(headings, len(loaded.names), func(k int, l *ruleLine) string {
		cell, precise := b.loadCell(loaded.shipments[k])
		load := l.add(cell, formatted(strongStyle, n.code))
		l.require(call("ISNUMBER", load))
		if hasCapacities && allowed(b.rules.Sizes.Capacities[k]) {
			most := b.rules.Sizes.Capacities[k]
			capacity := l.number(b.copyOf(orZero(b.RuleCells.Capacities, k), most), n)
			room := number(solve.NumberOf(most).Sub(sum(loaded.shipments[k], b.weight)).Float64())
			l.add(b.formula(room, func() string { return orChanged(precise.rounded(capacity + "-" + load)) }), formatted(asideStyle, n.anySignCode()))
			l.require(precise.atMost(load, capacity))
		} else if hasCapacities {
			l.add(text(noValue), cellStyle)
			l.add(text(noValue), asideStyle)
		}
		if hasHeaviest {
			l.require(precise.atMost(load, l.number(number(b.result.Heaviest.Float64()), n)))
		}
		return loaded.names[k]
	})
}
