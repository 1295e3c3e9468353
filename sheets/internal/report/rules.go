package report

import (
	"slices"

	"allot/internal/catalogue"
	"allot/solve"
)

// yesOrNoRules are a problem's rules, with what they mean for its kind.
type yesOrNoRules struct {
	solve.Rules
	onlyPricedCount bool // "Open at most" leaves out the lines that cost nothing to open
	askUnsplit      catalogue.Phrase
}

// placedSide returns the side whose every line is placed, if sizes or fair loads make one so.
func (s *solution) placedSide() (which solve.Side, ok bool) {
	switch rows, cols := s.size(); {
	case s.rules.Sizes != nil:
		return s.rules.Sizes.Side, true
	case cols >= rows:
		which = solve.ColumnSide
	}
	return which, s.rules.FairLoad
}

// applyRules gives the sides the limits that the yes-or-no rules imply.
func (s *solution) applyRules() {
	if s.Model.Rules == nil {
		return
	}
	s.rules = s.kind.rules(*s.Model.Rules)
	if which, ok := s.placedSide(); ok {
		placed, loaded := s.lines(which)
		if placed.placed = true; !s.Model.ServeMost {
			placed.low = placed.high
		}
		if len([...][]solve.Load{s.Model.RowLoads, s.Model.ColumnLoads}[loaded.which]) == 0 {
			*loaded = newSide(loaded.which, loaded.heading, loaded.names, nil, slices.Repeat([]solve.Load{{AtMost: len(placed.names)}}, len(loaded.names)))
		}
	}
	for _, which := range []solve.Side{solve.RowSide, solve.ColumnSide} {
		own, other := s.lines(which)
		all := solve.NumberOf(float64(len(other.names)))
		own.unlimited = !own.hasQuantities && !own.takesOne && !other.hasQuantities && slices.MinFunc(own.high, solve.Number.Cmp).Cmp(all) >= 0 && !own.hasMinimum()
		own.unlimited = own.unlimited || s.RuleCells.Unlimited[which]
		own.shipments = make([][]solve.Shipment, len(own.names))
		for _, x := range s.plan.Shipments {
			k := lineOf(which, x.Pair)
			own.shipments[k] = append(own.shipments[k], x)
		}
	}
}

// partnersOf names the partners of a line.
func (s *solution) partnersOf(which solve.Side, k int) []string {
	own, other := s.lines(which)
	names := make([]string, len(own.shipments[k]))
	for n, x := range own.shipments[k] {
		names[n] = other.nameIn(x.Pair)
	}
	return names
}

// question says what was asked, rules included.
func (s *solution) question() string {
	sentences := []string{s.kind.question(s), s.askSizes(), s.askFairLoad(), s.askUnsplit(), s.askOpening(),
		s.askCouples(s.rules.Together, catalogue.AskTogether, catalogue.CoupleTogether), s.askCouples(s.rules.Apart, catalogue.AskApart, catalogue.CoupleApart)}
	for _, t := range s.rules.Times {
		own, other := s.lines(t.Side)
		sentences = append(sentences, catalogue.AskTimes.With(other.noun.One, own.noun.Many))
	}
	for _, g := range s.rules.Groups {
		_, other := s.lines(g.Side)
		sentences = append(sentences, when(len(g.Limits) > 0, catalogue.AskGroups.With(groupShares(g, g.Limits))),
			when(len(g.Mix) > 0, catalogue.AskMix.With(other.noun.One, groupShares(g, g.Mix))))
	}
	return joined(slices.Compact(sentences)...)
}

// mostRulesNamed is how many rules of a list the question names.
const mostRulesNamed = 4

func (s *solution) askUnsplit() string {
	if s.rules.Unsplit == nil {
		return ""
	}
	own, other := s.lines(s.rules.Unsplit.Side)
	return s.rules.askUnsplit.With(own.noun.One, other.noun.Many)
}

func (s *solution) nameCouple(c solve.Couple, phrase catalogue.Phrase) string {
	own, _ := s.lines(c.Side)
	return phrase.With(own.names[c.First], own.names[c.Second])
}

func (s *solution) askCouples(couples []solve.Couple, ask, each catalogue.Phrase) string {
	var all catalogue.List
	for _, c := range couples {
		all = append(all, s.nameCouple(c, each))
	}
	return when(len(all) > 0, ask.With(all.UpTo(mostRulesNamed)))
}

func groupShares(g solve.Groups, limits []solve.GroupLimit) string {
	var all catalogue.List
	for _, l := range limits {
		switch group, least := g.Names[l.Group], catalogue.Count(l.AtLeast); {
		case l.AtMost == nil:
			all = append(all, catalogue.AtLeastOfGroup.With(least, group))
		case least == 0:
			all = append(all, catalogue.AtMostOfGroup.With(catalogue.Count(*l.AtMost), group))
		default:
			all = append(all, catalogue.OfGroup.With(notation{}.span(numbersOf([]float64{float64(least), float64(*l.AtMost)})), group))
		}
	}
	return all.UpTo(mostRulesNamed)
}

// priceOfRules compares the plan with the best that ignores the yes-or-no rules.
func (s *solution) priceOfRules() string {
	unruled := s.result.Unruled
	if unruled == nil {
		return ""
	}
	switch price, total := s.gain(*unruled).Neg(), s.costs.text(*unruled); {
	case price.Sign() < 0 || s.outOfTime() || s.servesMost || s.pricesChanges(): // The difference may then have other causes than the rules.
		return catalogue.WithoutRules.With(total)
	case price.Sign() == 0:
		return catalogue.RulesAreFree
	case s.plan.Opening.Sign() != 0:
		return catalogue.RulesAndOpening.With(s.costs.text(price), total)
	default:
		return catalogue.RulesCost.With(s.costs.text(price), total)
	}
}
