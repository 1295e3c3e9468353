package report

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/solve"
)

// askForPairs words a question of who gets whom.
func (s *solution) askForPairs() string {
	// The subject is the side that is served in full. If both are, it is the one whose lines take one each.
	filled, other := &s.rows, &s.cols
	if other.placed || !filled.placed && (filled.hasSpare || !other.hasSpare && other.takesOne && !filled.takesOne) {
		filled, other = other, filled
	}
	ask, who, lines := catalogue.AskEach, filled.description(), catalogue.Plural(len(filled.names))
	if lines == 1 {
		who = filled.names[0]
	}
	if s.result == nil {
		ask = catalogue.AskEachInVain
	} else if s.servesMost {
		ask = catalogue.AskMost
	}
	idle := len(other.idle())
	return joined(ask.With(lines, who, filled.eachTakes(), other.description()), other.askLimits(),
		when(idle > 0 && s.result != nil && !s.servesMost, catalogue.AskLeavesIdle.With(other.noun.Count(idle))))
}

// askForShipments words a question of how much goes where.
func (s *solution) askForShipments(from, to *side) string {
	ask, rest := catalogue.AskSupply, ""
	switch {
	case s.result == nil:
		ask = catalogue.AskSupplyInVain
	case s.servesMost:
		ask = catalogue.AskSupplyMost
	case from.unlimited:
		ask = catalogue.AskAnySupply
	case to.unlimited:
	case from.hasSpare:
		rest = catalogue.AskLeftOver.With(s.amounts.text(from.total.Sub(to.total)))
	case to.hasSpare:
		rest = catalogue.AskUnmet.With(s.amounts.text(to.total.Sub(from.total)))
	}
	return joined(ask.With(catalogue.Plural(len(from.names)), from.description(), s.amounts.text(from.total), to.description(), s.amounts.text(to.total)), rest)
}

// description counts a side's lines. Where the sheet has no word for them, the
// first names show what they are.
func (s *side) description() string {
	const examples, longest = 2, 24
	counted := s.noun.Count(len(s.names))
	if s.named {
		return counted
	}
	names := slices.Clone(s.names[:min(len(s.names), examples)])
	for k, name := range names {
		if short := grid.Truncate(name, longest); short != name {
			names[k] = short + "…"
		}
	}
	if len(s.names) > examples {
		names = append(names, "…")
	}
	return catalogue.Beside.With(counted, strings.Join(names, catalogue.NameSeparator))
}

// eachTakes says how many each line of a filled side takes: "one", "3" or "2 to 5".
func (s *side) eachTakes() string {
	least, most := slices.MinFunc(s.high, solve.Number.Cmp), slices.MaxFunc(s.high, solve.Number.Cmp)
	switch {
	case s.takesOne && least.Sign() > 0:
		return catalogue.ShareOfOne
	case least.Add(one).Cmp(most) == 0:
		return catalogue.OneOrOther.With(least, most)
	}
	return notation{}.span(s.high)
}

// askLimits says how many the lines of a side may take, unless that is one each.
func (s *side) askLimits() string {
	differ := func(limits []solve.Number) bool {
		return slices.ContainsFunc(limits, func(n solve.Number) bool { return n.Cmp(limits[0]) != 0 })
	}
	switch least, most := s.low[0], s.high[0]; {
	case s.takesOne || s.unlimited:
		return ""
	case differ(s.high) || s.hasSpare && differ(s.low):
		return catalogue.AskOwnLimits.With(s.noun.One, notation{}.text(s.total))
	case !s.hasSpare:
		return catalogue.AskEachTakes.With(s.noun.One, most)
	case least.Sign() > 0:
		return catalogue.AskEachTakes.With(s.noun.One, notation{}.span([]solve.Number{least, most}))
	}
	return catalogue.AskEachTakesAtMost.With(s.noun.One, s.high[0])
}

func getNothing(who string, lines int) string {
	return catalogue.RemarkGetNothing.With(catalogue.Plural(lines), who)
}
