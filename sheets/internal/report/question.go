package report

import (
	"fmt"
	"slices"

	"allot/solve"
)

// question says what was asked, in a sentence that a wrong reading would make
// absurd: "Each of 4 events gets one of 9 swimmers; 5 get nothing."
func (s *study) question() string {
	if !s.counted() {
		return s.shipmentQuestion()
	}
	filled, other := &s.rows, &s.cols
	if filled.spare || !other.spare && other.single && !filled.single {
		filled, other = other, filled
	}
	subject, verb := "Each of "+filled.introduced(), "gets"
	if len(filled.names) == 1 {
		subject = filled.names[0]
	}
	if s.result == nil {
		verb = "should get"
	} else if s.servesMost() && len(filled.names) > 1 {
		subject, verb = "As many as possible of "+filled.introduced(), "get"
	}
	said := fmt.Sprintf("%s %s %s of %s%s", subject, verb, filled.share(), other.introduced(), other.limitClause())
	switch idle := len(other.idle()); {
	case idle == 0 || s.result == nil || s.servesMost():
		return said + "."
	case other.single:
		return said + "; " + getNothing(grouped(literal(float64(idle))), idle) + "."
	default:
		return said + "; " + getNothing(other.noun.count(idle), idle) + "."
	}
}

func (s *study) shipmentQuestion() string {
	from, to, via := s.origins(), s.destinations(), ""
	if s.Network != nil {
		from, to, via = s.networkEnds()
	}
	verb := "supply"
	switch {
	case s.result == nil:
		verb = "should supply"
	case len(from.names) == 1:
		verb = "supplies"
	}
	said := fmt.Sprintf("%s with %s in all %s %s with a demand of %s%s",
		from.introduced(), s.amounts.text(from.total), verb, to.introduced(), s.amounts.text(to.total), via)
	switch {
	case s.result == nil:
	case s.servesMost():
		said += ", as far as the routes allow"
	case from.spare:
		said += "; " + s.amounts.text(from.total.Sub(to.total)) + " is left over"
	case to.spare:
		said += "; " + s.amounts.text(to.total.Sub(from.total)) + " goes unmet"
	}
	return said + "."
}

// introduced counts a side's lines. Where the sheet has no word for them, the
// first names show what they are.
func (s *side) introduced() string {
	const examples, longest = 2, 24
	counted := s.noun.count(len(s.names))
	if s.named {
		return counted
	}
	counted += " ("
	for k, name := range s.names {
		if k > 0 {
			counted += ", "
		}
		if k == examples {
			return counted + "…)"
		}
		if short := shorten(name, longest); short != name {
			name = short + "…"
		}
		counted += name
	}
	return counted + ")"
}

// share says how many each line of a filled side takes: "one", "3" or "2 to 5".
func (s *side) share() string {
	least, most := slices.MinFunc(s.high, solve.Number.Cmp), slices.MaxFunc(s.high, solve.Number.Cmp)
	switch {
	case s.single && least.Sign() > 0:
		return "one"
	case least.Cmp(most) == 0:
		return most.String()
	case least.Add(one).Cmp(most) == 0:
		return least.String() + " or " + most.String()
	}
	return least.String() + " to " + most.String()
}

// limitClause says how many the lines of a side may take, unless that is one each.
func (s *side) limitClause() string {
	differ := func(limits []solve.Number) bool {
		return slices.ContainsFunc(limits, func(n solve.Number) bool { return n.Cmp(limits[0]) != 0 })
	}
	least, most, each := s.low[0], s.high[0].String(), " for each "+s.noun.one
	switch {
	case s.single:
		return ""
	case differ(s.high) || s.spare && differ(s.low):
		return ", within each " + s.noun.one + "'s own limits (" + grouped(s.total.String()) + " places in all)"
	case !s.spare:
		return ", with " + most + each
	case least.Sign() > 0:
		return ", with " + least.String() + " to " + most + each
	}
	return ", with at most " + most + each
}

func getNothing(who string, lines int) string {
	if lines == 1 {
		return who + " gets nothing"
	}
	return who + " get nothing"
}
