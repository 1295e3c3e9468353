package report

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/solve"
)

// askForPairs words a question of who gets whom.
func (s *study) askForPairs() string {
	filled, other := &s.rows, &s.cols
	if other.placed || !filled.placed && (filled.spare || !other.spare && other.single && !filled.single) {
		filled, other = other, filled
	}
	ask, who, lines := catalogue.AskEach, filled.introduced(), catalogue.Count(len(filled.names))
	if lines == 1 {
		who = filled.names[0]
	}
	if s.result == nil {
		ask = catalogue.AskEachInVain
	} else if s.servesMost {
		ask = catalogue.AskMost
	}
	var idle string
	switch n := len(other.idle()); {
	case n == 0 || s.result == nil || s.servesMost:
	case other.single:
		idle = getNothing(catalogue.Count(n).String(), n)
	default:
		idle = getNothing(other.noun.Count(n), n)
	}
	return clauses(ask.With(lines, who, filled.share(), other.introduced()), other.limitClause(), idle) + "."
}

// askForShipments words a question of how much goes where.
func (s *study) askForShipments(from, to *side) string {
	ask, rest := catalogue.AskSupply, ""
	switch {
	case s.result == nil:
		ask = catalogue.AskSupplyInVain
	case s.servesMost:
		ask = catalogue.AskSupplyMost
	case from.unlimited:
		ask = catalogue.AskAnySupply
	case to.unlimited:
	case from.spare:
		rest = catalogue.AskLeftOver.With(s.amounts.text(from.total.Sub(to.total)))
	case to.spare:
		rest = catalogue.AskUnmet.With(s.amounts.text(to.total.Sub(from.total)))
	}
	return clauses(ask.With(catalogue.Count(len(from.names)), from.introduced(), s.amounts.text(from.total), to.introduced(), s.amounts.text(to.total)), rest) + "."
}

// introduced counts a side's lines. Where the sheet has no word for them, the
// first names show what they are.
func (s *side) introduced() string {
	const examples, longest = 2, 24
	counted := s.noun.Count(len(s.names))
	if s.named {
		return counted
	}
	names := slices.Clone(s.names[:min(len(s.names), examples)])
	for k, name := range names {
		if short := shorten(name, longest); short != name {
			names[k] = short + "…"
		}
	}
	if len(s.names) > examples {
		names = append(names, "…")
	}
	return catalogue.Beside.With(counted, strings.Join(names, nameSeparator))
}

// share says how many each line of a filled side takes: "one", "3" or "2 to 5".
func (s *side) share() string {
	least, most := slices.MinFunc(s.high, solve.Number.Cmp), slices.MaxFunc(s.high, solve.Number.Cmp)
	switch {
	case s.single && least.Sign() > 0:
		return catalogue.ShareOfOne
	case least.Add(one).Cmp(most) == 0:
		return catalogue.OneOrOther.With(least, most)
	}
	return notation{}.span(s.high)
}

// limitClause says how many the lines of a side may take, unless that is one each.
func (s *side) limitClause() string {
	differ := func(limits []solve.Number) bool {
		return slices.ContainsFunc(limits, func(n solve.Number) bool { return n.Cmp(limits[0]) != 0 })
	}
	switch least, most := s.low[0], s.high[0]; {
	case s.single || s.unlimited:
		return ""
	case differ(s.high) || s.spare && differ(s.low):
		return catalogue.AskOwnLimits.With(s.noun.One, notation{}.text(s.total))
	case !s.spare:
		return catalogue.AskEachTakes.With(s.noun.One, most)
	case least.Sign() > 0:
		return catalogue.AskEachTakes.With(s.noun.One, notation{}.span([]solve.Number{least, most}))
	}
	return catalogue.AskEachTakesAtMost.With(s.noun.One, s.high[0])
}

func getNothing(who string, lines int) string {
	return catalogue.RemarkGetNothing.With(catalogue.Count(lines), who)
}
