package solve

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
)

// name returns the name of a row, column or place.
func (s *statement) name(side Side, line int) string {
	return [...]func(int) string{s.RowName, s.ColName}[side](line)
}

// checkRules says what is wrong with the rules of a problem that is otherwise sound.
func (s *statement) checkRules(r *Rules) error {
	switch hasTableRules := len(r.Together)+len(r.Apart)+len(r.Times)+len(r.Groups) > 0; {
	case slices.ContainsFunc(r.sides(), func(side Side) bool { return side != RowSide && side != ColumnSide }):
		return invalidf("The side of a rule must be RowSide or ColumnSide.")
	case s.Network && hasTableRules:
		return invalid(catalogue.RefusedYesOrNoInNetwork)
	case s.Transport && (r.Sizes != nil || r.FairLoad):
		return invalid(catalogue.RefusedSizesAmounts)
	case !s.Transport && r.Unsplit != nil:
		return invalid(catalogue.RefusedUnsplitPairs)
	}
	errs := []error{s.checkSizes(r.Sizes), s.checkOpening(r.Opening)}
	for _, c := range slices.Concat(r.Together, r.Apart) {
		errs = append(errs, s.checkCouple(c))
	}
	for _, t := range r.Times {
		errs = append(errs, s.checkTimes(t))
	}
	for _, g := range r.Groups {
		errs = append(errs, s.checkGroups(g))
	}
	return cmp.Or(errs...)
}

// sides returns the side of each rule.
func (r *Rules) sides() (sides []Side) {
	if r.Sizes != nil {
		sides = append(sides, r.Sizes.Side)
	}
	if r.Unsplit != nil {
		sides = append(sides, r.Unsplit.Side)
	}
	if r.Opening != nil {
		sides = append(sides, r.Opening.Side)
	}
	for _, c := range slices.Concat(r.Together, r.Apart) {
		sides = append(sides, c.Side)
	}
	for _, t := range r.Times {
		sides = append(sides, t.Side)
	}
	for _, g := range r.Groups {
		sides = append(sides, g.Side)
	}
	return sides
}

func (s *statement) checkCount(things string, count int, side Side) error {
	if count == s.lines(side) {
		return nil
	}
	lines := [...]string{"rows", "columns"}[side]
	if s.Network {
		lines = "places"
	}
	return countMismatch(things, count, lines, s.lines(side))
}

func (s *statement) checkSizes(z *Sizes) error {
	if z == nil {
		return nil
	}
	errs := []error{s.checkCount("capacities", len(z.Capacities), z.Side.other())}
	if z.OfPairs == nil {
		errs = append(errs, s.checkCount("sizes", len(z.OfLines), z.Side))
	} else {
		errs = append(errs, s.checkCount("rows of sizes", len(z.OfPairs), RowSide))
	}
	for _, sizes := range z.OfPairs {
		errs = append(errs, s.checkCount("sizes in a row", len(sizes), ColumnSide))
	}
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	for line, capacity := range z.Capacities {
		if !(capacity >= 0) {
			return invalidf("The capacity of %s is %v. Give a number of 0 or more.", s.name(z.Side.other(), line), capacity)
		}
	}
	for r := range s.Costs.Routes() {
		if pair := (Pair{r.Row, r.Col}); !isFinite(z.of(pair)) || z.of(pair) < 0 {
			return invalidf("The size of %s is %v. Give a number of 0 or more.", s.name(z.Side, z.Side.of(pair)), z.of(pair))
		}
	}
	return nil
}

func (s *statement) checkOpening(o *Opening) error {
	switch {
	case o == nil:
		return nil
	case o.Costs != nil && len(o.Costs) != s.lines(o.Side):
		return s.checkCount("opening costs", len(o.Costs), o.Side)
	case o.Minimums != nil && len(o.Minimums) != s.lines(o.Side):
		return s.checkCount("minimums", len(o.Minimums), o.Side)
	case o.AtMost != nil && *o.AtMost < 0:
		return invalidf("At most %d are to be open. Give a number of 0 or more.", *o.AtMost)
	}
	for line := range s.lines(o.Side) {
		if cost := at(o.Costs, line); !isFinite(cost) {
			return invalidf("The opening cost of %s is %v. Give a number.", s.name(o.Side, line), cost)
		}
		if least := at(o.Minimums, line); !isFinite(least) || least < 0 {
			return invalidf("The minimum of %s is %v. Give a number of 0 or more.", s.name(o.Side, line), least)
		}
	}
	return nil
}

func (s *statement) checkCouple(c Couple) error {
	switch {
	case min(c.First, c.Second) < 0 || max(c.First, c.Second) >= s.lines(c.Side):
		return invalidf("A couple has the lines %d and %d, but its side has %d, which count from 0.", c.First, c.Second, s.lines(c.Side))
	case c.First == c.Second:
		return invalid(catalogue.RefusedSameCouple.With(s.name(c.Side, c.First)))
	}
	return nil
}

func (s *statement) checkTimes(t Times) error {
	if err := cmp.Or(s.checkCount("starts", len(t.Starts), t.Side), s.checkCount("ends", len(t.Ends), t.Side)); err != nil {
		return err
	}
	for line, start := range t.Starts {
		switch end := t.Ends[line]; {
		case math.IsNaN(start) && math.IsNaN(end):
		case !isFinite(start) || !isFinite(end):
			return invalidf("%s starts at %v and ends at %v. Give both times, or neither.", s.name(t.Side, line), start, end)
		case NumberOf(end).Cmp(NumberOf(start)) < 0:
			return invalid(catalogue.RefusedTimes.With(s.name(t.Side, line)))
		}
	}
	return nil
}

func (s *statement) checkGroups(g Groups) error {
	if err := s.checkCount("lines with a group", len(g.Of), g.Side); err != nil {
		return err
	}
	for line, group := range g.Of {
		if group < -1 || group >= len(g.Names) {
			return invalidf("%s is in group %d, but there are %d, which count from 0.", s.name(g.Side, line), group, len(g.Names))
		}
	}
	for _, l := range slices.Concat(g.Limits, g.Mix) {
		switch {
		case l.Group < 0 || l.Group >= len(g.Names):
			return invalidf("A limit is for group %d, but there are %d, which count from 0.", l.Group, len(g.Names))
		case l.AtLeast < 0:
			return invalidf("The group %s cannot have a negative number of pairs. Use 0 or more.", g.Names[l.Group])
		case l.AtMost != nil && *l.AtMost < l.AtLeast:
			return invalid(catalogue.RefusedGroupRange.With(g.Names[l.Group], l.AtLeast, *l.AtMost))
		}
	}
	return nil
}
