package report

import (
	"cmp"
	"math/big"
	"slices"

	"allot/internal/catalogue"
	"allot/solve"
)

// change is a difference in the amount on one route.
type change struct {
	solve.Pair
	by solve.Number
}

// move is another transport plan, told as changes to the best one.
type move struct {
	otherPlan
	changes []change
	repeats []string // the listed plans that make this move several times
}

// changesTo returns what turns one plan into another, by row and column.
func changesTo(from, to solve.Plan) []change {
	var changes []change
	a, b := from.Shipments, to.Shipments
	for len(a)+len(b) > 0 {
		order := len(b) - len(a) // when one has run out
		if len(a) > 0 && len(b) > 0 {
			order = cmp.Or(a[0].Row-b[0].Row, a[0].Column-b[0].Column, a[0].Route-b[0].Route)
		}
		switch {
		case order < 0:
			changes = append(changes, change{a[0].Pair, a[0].Amount.Neg()})
			a = a[1:]
		case order > 0:
			changes = append(changes, change{b[0].Pair, b[0].Amount})
			b = b[1:]
		default:
			if a[0].Amount != b[0].Amount && a[0].Amount.Cmp(b[0].Amount) != 0 {
				changes = append(changes, change{a[0].Pair, b[0].Amount.Sub(a[0].Amount)})
			}
			a, b = a[1:], b[1:]
		}
	}
	return changes
}

// moves folds the plans that only repeat an earlier one's move into its line.
func (s *solution) moves(others []otherPlan) []move {
	var moves []move
	for _, r := range others {
		changes := changesTo(s.plan, r.Plan)
		if k := slices.IndexFunc(moves, func(m move) bool { return isMultiple(changes, m.changes) }); k >= 0 {
			moves[k].repeats = append(moves[k].repeats, r.name)
		} else {
			moves = append(moves, move{otherPlan: r, changes: changes})
		}
	}
	return moves
}

func ratio(a, b solve.Number) *big.Rat {
	x, _ := new(big.Rat).SetString(a.String()) // a Number always prints as a plain decimal
	y, _ := new(big.Rat).SetString(b.String())
	return x.Quo(x, y)
}

// isMultiple reports whether changes are base made a whole number of times.
func isMultiple(changes, base []change) bool {
	if len(changes) != len(base) || len(base) == 0 {
		return false
	}
	for k, c := range changes {
		if c.Pair != base[k].Pair || c.by.Mul(base[0].by).Cmp(base[k].by.Mul(changes[0].by)) != 0 {
			return false
		}
	}
	times := ratio(changes[0].by, base[0].by)
	return times.IsInt() && times.Sign() > 0
}

// timesPossible returns how often a move can be made before a route runs empty
// or a route, origin or destination runs out of room.
func (s *solution) timesPossible(changes []change) *big.Int {
	var times *big.Int
	within := func(room, step solve.Number) {
		r := ratio(room, step)
		if n := new(big.Int).Quo(r.Num(), r.Denom()); times == nil || n.Cmp(times) < 0 {
			times = n
		}
	}
	rows, cols := map[int]solve.Number{}, map[int]solve.Number{}
	for _, c := range changes {
		rows[c.Row], cols[c.Column] = rows[c.Row].Add(c.by), cols[c.Column].Add(c.by)
		carried := amountOn(s.plan, c.Pair)
		if c.by.Sign() < 0 {
			within(carried, c.by.Neg())
		} else if limit, ok := s.limits[c.Pair]; ok {
			within(solve.NumberOf(limit).Sub(carried), c.by)
		}
	}
	for lines, net := range map[*side]map[int]solve.Number{&s.rows: rows, &s.cols: cols} {
		for k, by := range net {
			if by.Sign() > 0 {
				within(lines.left(k), by)
			}
		}
	}
	return times
}

// transfer writes a move in a table as instructions.
func (s *solution) transfer(m move) (steps, often string) {
	steps = catalogue.MoveAmounts.With(s.steps(m.changes).Stacked())
	times := s.timesPossible(m.changes) // It knows nothing of yes-or-no rules.
	if s.Model.Rules != nil || times == nil || times.Cmp(big.NewInt(1)) <= 0 {
		return steps, ""
	}
	if gap := m.Total.Sub(s.plan.Total); gap.Sign() != 0 {
		return steps, catalogue.MoveOftenAtPrice.With(catalogue.Grouped(times.String()), s.costs.signedText(gap))
	}
	return steps, catalogue.MoveOften.With(catalogue.Grouped(times.String()))
}

// reroute writes a move as instructions where goods pass through places, so that
// what comes off some routes need not match what goes on others.
func (s *solution) reroute(m move) (steps, often string) {
	var more, less catalogue.List
	for _, c := range m.changes {
		if c.by.Sign() > 0 {
			more = append(more, catalogue.StepMore.With(s.amounts.text(c.by), s.route(c.Pair)))
		} else {
			less = append(less, catalogue.StepLess.With(s.amounts.text(c.by.Neg()), s.route(c.Pair)))
		}
	}
	return catalogue.SendAmounts.With(slices.Concat(more, less).Stacked()), ""
}

// steps pairs what comes off routes with what goes on others. Every plan ships
// the same in all, so they pair up fully. Routes from one origin are paired
// first, then those to one destination.
func (s *solution) steps(changes []change) catalogue.List {
	rest := slices.Clone(changes)
	var steps []string
	for _, related := range []func(a, b solve.Pair) bool{
		func(a, b solve.Pair) bool { return a.Row == b.Row },
		func(a, b solve.Pair) bool { return a.Column == b.Column },
		func(_, _ solve.Pair) bool { return true },
	} {
		for k := range rest {
			for l := 0; l < len(rest) && rest[k].by.Sign() < 0; l++ {
				off, on := &rest[k], &rest[l]
				if on.by.Sign() <= 0 || !related(off.Pair, on.Pair) {
					continue
				}
				amount := on.by
				if off.by.Add(amount).Sign() > 0 {
					amount = off.by.Neg()
				}
				off.by, on.by = off.by.Add(amount), on.by.Sub(amount)
				steps = append(steps, catalogue.StepAcross.With(s.amounts.text(amount), s.route(off.Pair), s.route(on.Pair)))
			}
		}
	}
	return steps
}
