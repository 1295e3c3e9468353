package conflict

import (
	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// tally is the arithmetic of a shortage, as a planner could repeat it.
type tally struct {
	*shortage
	needs, has exact.Int // the group's own fixed pairs included
	reached    []int     // every column open to the group
	binding    []int     // those that would lift the conflict if they were larger

	// What else holds the group back.
	byForbidden, byCellLimits, byFixed bool
}

func (s *shortage) conflict() *Conflict {
	t := &tally{shortage: s}
	for _, row := range s.group {
		t.needs = t.needs.Add(s.Row[row].Low)
	}
	columns := make([]access, s.Cols)
	for _, row := range s.group {
		for r := range s.Costs.From(row) {
			c := &columns[r.Col]
			*c = access{c.open + 1, c.capacity.Add(s.capacity(row, r.Col)), c.fixed.Add(s.LimitOf(r).Low)}
		}
	}
	excess := make([]exact.Int, s.Cols)
	for col, c := range columns {
		excess[col] = t.addColumn(col, c)
	}
	for col, capacity := range excess {
		if !capacity.Less(t.lack()) {
			t.binding = append(t.binding, col)
		}
	}

	reason, remedy := t.assignmentReason, t.assignmentRemedy
	if s.Transport {
		reason, remedy = t.transportReason, t.transportRemedy
	}
	c, ways := s.among(s.group, t.reached), remedy()
	if t.lack().Less(s.inAll) {
		ways.Add(catalogue.MoreToMend.With(quantity(s.Instance, s.inAll)))
	}
	c.Reason, c.Remedy = reason(), ways.String()
	return c
}

// access sums up the routes from the group to one column.
type access struct {
	open            int
	capacity, fixed exact.Int
}

// addColumn counts what a column can give the group. It returns by how much
// the group's cells could carry more than the column has room for.
func (t *tally) addColumn(col int, c access) exact.Int {
	open, capacity, fixed, room := c.open, c.capacity, c.fixed, t.room[col]
	t.byForbidden = t.byForbidden || open < len(t.group) && capacity.Less(room)
	if open > 0 {
		t.reached, t.has = append(t.reached, col), t.has.Add(fixed).Add(exact.Min(capacity, room))
		t.byCellLimits = t.byCellLimits || capacity.Less(room)
		t.byFixed = t.byFixed || room.Less(capacity) && room.Add(fixed).Less(t.Col[col].High)
	}
	return capacity.Sub(room)
}

func (t *tally) lack() exact.Int { return t.needs.Sub(t.has) }

func (t *tally) assignmentReason() string {
	group, reached := allOf(t.group, t.RowName), allOf(t.reached, t.ColName)
	switch {
	case len(t.reached) == 0:
		return catalogue.EveryPairForbidden.With(group)
	case model.Filled(t.Row) && t.needs.Cmp(count(t.group)) == 0 && t.has.Cmp(count(t.reached)) == 0 && !t.byFixed:
		return either(t.transposed, catalogue.ColumnsCanOnlyGoTo, catalogue.RowsCanOnlyTake).With(group, reached)
	}
	pairs, _ := t.needs.Int64()
	reason := catalogue.Sentences{either(len(t.group) == 1, catalogue.LineMustHavePairs, catalogue.GroupMustHavePairs).With(catalogue.Count(pairs), group)}
	if choices := catalogue.Plural(len(t.reached)); t.has.IsZero() {
		reason.Add(catalogue.OnlyPartnersFull.With(choices, reached))
	} else {
		reason.Add(catalogue.OnlyPartnersLeft.With(choices, reached, t.has))
	}
	if t.byFixed {
		reason.Add(catalogue.FixedPairsFirst)
	}
	if t.byCellLimits {
		reason.Add(catalogue.EachPairOnlyOnce)
	}
	return reason.String()
}

func (t *tally) assignmentRemedy() (ways remedies) {
	group := oneOf(t.group, t.RowName)
	if t.byForbidden {
		ways.offer(catalogue.AllowAPair, group)
	}
	if t.byFixed {
		ways.offer(catalogue.RemoveAFixedPair)
	}
	if len(t.binding) > 0 {
		ways.offer(catalogue.RaiseAtMost, oneOf(t.binding, t.ColName))
	}
	switch {
	case !model.Filled(t.Row):
		ways.offer(catalogue.LowerAtLeast, group)
	case t.needs.Cmp(count(t.group)) > 0:
		ways.offer(catalogue.LowerAtMost, group)
	default:
		ways.offer(catalogue.LeaveALineOut, group)
	}
	return ways
}

func (t *tally) transportReason() string {
	places, group, needs := catalogue.Plural(len(t.group)), allOf(t.group, t.RowName), quantity(t.Instance, t.needs)
	if len(t.reached) == 0 {
		return either(t.transposed, catalogue.NoRouteIn, catalogue.NoRouteOut).With(places, group, needs)
	}
	reason := catalogue.Sentences{either(t.transposed, catalogue.TooLittleSupply, catalogue.TooLittleDemand).
		With(places, group, needs, allOf(t.reached, t.ColName), quantity(t.Instance, t.has))}
	if t.byCellLimits {
		reason.Add(catalogue.RouteLimitsBind)
	}
	return reason.String()
}

func (t *tally) transportRemedy() (ways remedies) {
	group, lack := oneOf(t.group, t.RowName), quantity(t.Instance, t.lack())
	ofGroup, ofOthers := catalogue.TheSupplyOf, catalogue.TheDemandOf
	if t.transposed {
		ofGroup, ofOthers = ofOthers, ofGroup
	}
	if t.byForbidden {
		ways.offer(either(t.transposed, catalogue.OpenARouteTo, catalogue.OpenARouteFrom), group)
	}
	if t.byCellLimits {
		ways.offer(catalogue.RaiseARouteLimit)
	}
	if len(t.binding) > 0 {
		ways.offer(catalogue.RaiseLimitBy, ofOthers.With(oneOf(t.binding, t.ColName)), lack)
	}
	ways.offer(catalogue.LowerLimitBy, ofGroup.With(group), lack)
	return ways
}

func count(lines []int) exact.Int { return exact.Of(int64(len(lines))) }
