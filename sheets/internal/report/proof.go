package report

// The check gives each line a number. A route's margin is its cost less the numbers
// at its two ends. Every amount in a plan, on a route or at a line, lies between
// limits and has such a price, and the plan is best if, when minimising:
//
//   - every amount keeps its limits;
//   - one that could be more has a price of at least 0;
//   - one that could be less has a price of at most 0.
//
// The bound of linear programming duality then equals the total, so the check is
// sound for any numbers at all. A change on the planner's sheet can make a tick
// turn needlessly, never stay wrongly.
//
// Only the plans that serve the most count, and they hold some amounts at a limit.
// Usually those are the loads of the smaller side. Where that cannot be filled,
// they are the amounts with a price in the result's MostCheck, which by the same
// argument proves that no plan serves more. A held amount needs no test of its price.
//
// A plan that a search found has no such numbers. Its check tests only the limits, and
// watches every one of the planner's numbers, since any change takes the proof away.

import (
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/solve"
)

// noValue stands where there is no number to show.
const noValue = "–"

// hold says at which limit the plans that serve the most keep an amount.
type hold int8

const (
	atLow hold = iota - 1
	free
	atHigh
)

// bounded is an amount in the check. Its texts are formulas.
type bounded struct {
	amount, low string
	high        string // "" if there is no limit
	held        hold

	// The prices of one more unit and of the last one that is there; "" if there can be no such change.
	next, last string
}

// pricedAt gives an amount the same price in both directions.
func (l bounded) pricedAt(price string) bounded {
	l.next, l.last = price, price
	return l
}

// boundedLoad returns a line's load between limits that are not on the sheet.
func (s *side) boundedLoad(k int, load string) bounded {
	return bounded{amount: load, low: s.low[k].String(), high: s.high[k].String(), held: s.held[k]}
}

// optimal returns the conditions that an amount keeps its limits, and that no
// change to it would help.
func (b *builder) optimal(l bounded) []string {
	conditions, isLeast, isMost := []string{b.amount.atMost(l.low, l.amount)}, b.amount.atMost(l.amount, l.low), never
	if l.high != "" {
		conditions, isMost = append(conditions, b.amount.atMost(l.amount, l.high)), b.amount.atMost(l.high, l.amount)
	}
	switch {
	case l.held == atLow:
		return append(conditions, isLeast)
	case l.held == atHigh:
		return append(conditions, isMost)
	case !b.certified():
		return conditions
	}
	if l.next != "" {
		conditions = append(conditions, either(isMost, b.noWorse("0", l.next)))
	}
	if l.last != "" {
		conditions = append(conditions, either(isLeast, b.noWorse(l.last, "0")))
	}
	return conditions
}

// noWorse is the condition that cost a is at least as good as cost c.
func (b *builder) noWorse(a, c string) string {
	if b.maximise() {
		return b.cost.atMost(c, a)
	}
	return b.cost.atMost(a, c)
}

func (s *solution) margin(p solve.Pair, cost solve.Number) solve.Number {
	return cost.Add(s.credit(p)).Sub(s.result.Check.Rows[p.Row]).Sub(s.result.Check.Columns[p.Column])
}

// mostCheck returns the proof that no plan serves more, if one was needed.
func (s *solution) mostCheck() *solve.Certificate {
	if s.result == nil {
		return nil
	}
	return s.result.MostCheck
}

// holdLines finds the lines whose loads are the same in all the plans that count.
func (s *solution) holdLines() {
	for _, lines := range s.sides() {
		lines.held = make([]hold, len(lines.names))
		for k := range lines.held {
			if most := s.mostCheck(); most != nil {
				lines.held[k] = hold([][]solve.Number{most.Rows, most.Columns}[lines.which][k].Sign())
			} else if !lines.hasSpare && lines.full(k) {
				lines.held[k] = atHigh
			}
		}
	}
}

func (s *solution) holdOn(p solve.Pair) hold {
	most := s.mostCheck()
	if most == nil {
		return free
	}
	return hold(s.kind.serves(s, p).Cmp(most.Rows[p.Row].Add(most.Columns[p.Column])))
}

// isHeld reports whether all the plans that count have the same amount on a route.
func (s *solution) isHeld(p solve.Pair) bool { return s.fixed[p] || s.holdOn(p) != free }

// walkPlan visits a spanning forest of the routes in use whose margins are 0, each
// from the end that was reached first: forward if that is its row. Column j counts
// as line firstColumn + j.
//
// The lines' numbers are derived from the costs in that order, so that the proof
// adapts when one of them changes, and the tick lasts about as long as the plan is
// best. The roots keep the solver's numbers. Lines with something left over are
// the first roots, because their numbers must stay 0.
func (s *solution) walkPlan(firstColumn int, visit func(x solve.Shipment, forward bool)) {
	lines := firstColumn + len(s.cols.names)
	meeting, seen := make([][]solve.Shipment, lines), make([]bool, lines)
	for _, x := range s.plan.Shipments {
		if column := firstColumn + x.Column; !s.isHeld(x.Pair) && s.margin(x.Pair, x.Cost).Sign() == 0 {
			meeting[x.Row], meeting[column] = append(meeting[x.Row], x), append(meeting[column], x)
		}
	}
	var queue []int
	reach := func(line int) (isNew bool) {
		if isNew = !seen[line]; isNew {
			seen[line], queue = true, append(queue, line)
		}
		return isNew
	}
	for a, side := range s.sides() {
		for k, held := range side.held {
			if held == free && !side.full(k) {
				reach(a*firstColumn + k)
			}
		}
	}
	for root := 0; root < lines || len(queue) > 0; {
		if len(queue) == 0 {
			reach(root)
			root++
			continue
		}
		for _, x := range meeting[queue[0]] {
			if forward := reach(firstColumn + x.Column); forward || reach(x.Row) {
				visit(x, forward)
			}
		}
		queue = queue[1:]
	}
}

// allTicked is the condition, for the result sheet, that every check passes.
func (b *builder) allTicked() string {
	counts, all := make([]string, len(b.ticks)), 0
	for k, cells := range b.ticks {
		counts[k], all = call("COUNTIF", cells.seenFrom(b.main), quote(tick)), all+cells.area.Size()
	}
	return strings.Join(counts, "+") + "=" + strconv.Itoa(all)
}

// explainCheck says how the check proves the plan, and when it is worked out again.
func (b *builder) explainCheck(how ...string) {
	if b.result == nil {
		return
	}
	if !b.certified() {
		b.tables.say(noteStyle, when(b.live, catalogue.TicksWithoutProof), b.whyNot)
		return
	}
	again := catalogue.ProofFollowsSheet.With(b.Sheet.Name)
	if b.manual {
		again = catalogue.ProofFollowsF9
	}
	b.tables.say(noteStyle, joined(joined(how...), b.explainAims(), when(b.live, again)), b.whyNot)
}
