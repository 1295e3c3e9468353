package report

// Each rule has a line with what the plan comes to, the rule's limits and a tick.
// The plan is fixed and the numbers are the planner's own cells, so after a change the
// ticks tell which rules the plan still keeps. The proof does not rest on them: every
// cell of a rule is watched as well.

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// ruleLine is the line of a rule, while it is being written.
type ruleLine struct {
	*page
	col        int
	conditions []string
}

// add writes the next cell, and returns its place.
func (l *ruleLine) add(c canvas.Cell, style canvas.Style) string {
	l.col++
	l.put(l.col, c, style)
	return l.at(l.col).String()
}

func (l *ruleLine) number(c canvas.Cell, n notation) string {
	return l.add(c, formatted(cellStyle, n.code))
}

func (l *ruleLine) require(conditions ...string) { l.conditions = append(l.conditions, conditions...) }

// drawRuleTable draws some lines under headings, of which the first is for their names.
// The function writes a line's other cells and returns its name.
func (b *builder) drawRuleTable(headings []string, lines int, write func(k int, l *ruleLine) string) {
	const mostLines = 50_000
	if lines == 0 {
		return
	}
	p, shown := b.rulesPage, min(lines, mostLines)
	p.row++
	top := p.row
	p.heading(headings[0], headings[1:], nonEmpty([]string{when(b.result != nil, catalogue.HeadCheck)})...)
	for k := range shown {
		l := &ruleLine{page: p}
		p.put(0, text(write(k, l)), nameStyle)
		if b.result != nil {
			l.add(b.formula(text(tick), func() string { return tickIf(l.conditions...) }), b.tickStyle())
		}
		p.row++
	}
	b.ticks = append(b.ticks, cellsOn{p, area(top+1, len(headings), p.row-1, len(headings))})
	p.say(noteStyle, when(shown < lines, catalogue.LinesNotShown.With(catalogue.Count(lines-shown))))
}

// drawRules shows that the plan keeps each yes-or-no rule.
func (b *builder) drawRules() {
	p := b.rulesPage
	if p == nil {
		return
	}
	top := p.row
	if p == b.main {
		p.section(catalogue.HeadRules)
	}
	p.say(noteStyle, when(b.live, catalogue.RulesAreLive), when(!b.live && b.result != nil, catalogue.RulesAsSaved))
	b.drawLoads()
	b.drawOpenings()
	b.drawUnsplit()
	b.drawCouples(catalogue.HeadTogether, b.rules.Together, b.RuleCells.Together, true)
	b.drawCouples(catalogue.HeadApart, b.rules.Apart, b.RuleCells.Apart, false)
	for list := range b.rules.Times {
		b.drawTimes(list)
	}
	for list := range b.rules.Groups {
		b.drawGroups(list)
	}
	if p == b.main {
		p.keepOnOnePage(top)
	} else {
		b.close(p, 1)
	}
}

// sumOfCells returns a cell with a sum, whose formula adds those of some cells.
func (b *builder) sumOfCells(sum solve.Number, terms []canvas.Cell) canvas.Cell {
	return b.formula(number(sum.Float64()), func() string {
		formulas := make([]string, len(terms))
		for k, term := range terms {
			formulas[k] = cmp.Or(term.Formula, literal(term.Number))
		}
		return when(len(terms) > 0, orChanged(strings.Join(formulas, "+")))
	})
}

// usage returns cells with the amount on a line's routes, and how many of them are used.
func (b *builder) usage(which solve.Side, k int) (amount, routes canvas.Cell) {
	own, _ := b.lines(which)
	amount, routes = number(own.moved[k].Float64()), number(float64(len(own.shipments[k])))
	if b.live {
		amount.Formula, routes.Formula = b.kind.usage(b, which, k)
	}
	return amount, routes
}

func (b *builder) drawUnsplit() {
	if b.rules.Unsplit == nil {
		return
	}
	which := b.rules.Unsplit.Side
	own, _ := b.lines(which)
	var lines []int
	for k, quantity := range own.high {
		if quantity.Sign() > 0 {
			lines = append(lines, k)
		}
	}
	b.drawRuleTable([]string{catalogue.HeadUnsplit, catalogue.HeadServedBy, catalogue.HeadRoutesUsed}, len(lines), func(n int, l *ruleLine) string {
		_, routes := b.usage(which, lines[n])
		l.add(text(cmp.Or(listed(b.partnersOf(which, lines[n])), noValue)), wrapped(strongStyle))
		l.require(l.add(routes, cellStyle) + "<=1")
		return own.names[lines[n]]
	})
}

func (b *builder) drawCouples(title string, couples []solve.Couple, cells []layout.CoupleCells, together bool) {
	b.drawRuleTable([]string{title, catalogue.HeadFirstGets, catalogue.HeadSecondGets}, len(couples), func(k int, l *ruleLine) string {
		c, sources := couples[k], orZero(cells, k)
		gets := func(line int, name layout.Source) string {
			at := l.add(b.whileUnchanged(name, cmp.Or(listed(b.partnersOf(c.Side, line)), noValue)), wrapped(cellStyle))
			l.require(at + "<>" + quote(changedMark))
			return at
		}
		first := gets(c.First, sources.First)
		if same := call("EXACT", first, gets(c.Second, sources.Second)); together {
			l.require(same)
		} else {
			l.require(either(call("NOT", same), first+"="+quote(noValue)))
		}
		own, _ := b.lines(c.Side)
		return listed([]string{own.names[c.First], own.names[c.Second]})
	})
}

// drawTimes puts the lines of each partner in order, and has each end before the next starts.
func (b *builder) drawTimes(list int) {
	const slack = 1e-9 // of a day or an hour, and so far below a second
	t, cells := b.rules.Times[list], orZero(b.RuleCells.Times, list)
	own, other := b.lines(t.Side)
	type succession struct{ partner, first, next int }
	var successions []succession
	for partner, shipments := range other.shipments {
		var timed []int
		for _, x := range shipments {
			if k := lineOf(t.Side, x.Pair); !math.IsNaN(t.Starts[k]) {
				timed = append(timed, k)
			}
		}
		slices.SortFunc(timed, func(j, k int) int {
			return cmp.Or(cmp.Compare(t.Starts[j], t.Starts[k]), cmp.Compare(t.Ends[j], t.Ends[k]))
		})
		for n := 1; n < len(timed); n++ {
			successions = append(successions, succession{partner, timed[n-1], timed[n]})
		}
	}
	b.drawRuleTable([]string{catalogue.HeadNoOverlap, catalogue.HeadFirstEnds.With(own.noun.One), catalogue.HeadNextStarts.With(own.noun.One)}, len(successions), func(n int, l *ruleLine) string {
		first, next := successions[n].first, successions[n].next
		ends, starts := orZero(cells.Ends, first), orZero(cells.Starts, next)
		follow := func(source layout.Source) string {
			cell, format := plainValue(source.Sheet, source.Ref)
			l.widen(l.col+1, textWidth(format)+2*padding)
			return l.add(b.formula(cell, func() string { return liveNumber(source) }), formatted(cellStyle, format))
		}
		if holdsNumber(ends, t.Ends[first]) && holdsNumber(starts, t.Starts[next]) {
			end := follow(ends)
			l.require(precision{slack: slack}.atMost(end, follow(starts)))
		} else { // The times were worked out from their cells, so no formula can follow them.
			l.add(b.whileUnchanged(ends, orZero(cells.Labels, first)), wrapped(cellStyle))
			l.add(b.whileUnchanged(starts, orZero(cells.Labels, next)), wrapped(cellStyle))
			l.require(allUnchanged(ends, starts)...)
		}
		return catalogue.CellInTurn.With(other.names[successions[n].partner], own.names[first], own.names[next])
	})
}

// holdsNumber reports whether a planner's cell holds a number, time or date as it stands.
func holdsNumber(source layout.Source, v float64) bool {
	if source.Sheet == nil {
		return false
	}
	c := source.Sheet.At(source.Ref)
	return (c.Kind == grid.Number || c.Kind == grid.Duration || c.Kind == grid.Date) && sameDecimal(c.Value, v)
}

func (b *builder) drawGroups(list int) {
	g, cells := b.rules.Groups[list], orZero(b.RuleCells.Groups, list)
	_, other := b.lines(g.Side)
	bound := func(l *ruleLine, limit solve.GroupLimit, sources layout.LimitCells, pairs []solve.Shipment) {
		count := l.add(b.countInGroup(g, cells.Of, limit.Group, pairs), strongStyle)
		l.require(precision{}.atMost(l.add(b.copyOf(sources.AtLeast, float64(limit.AtLeast)), cellStyle), count))
		if l.require(allUnchanged(sources.Group)...); limit.AtMost == nil {
			l.add(text(noValue), cellStyle)
		} else {
			l.require(precision{}.atMost(count, l.add(b.copyOf(sources.AtMost, float64(*limit.AtMost)), cellStyle)))
		}
	}
	columns := []string{catalogue.HeadCount, catalogue.HeadAtLeast, catalogue.HeadAtMost}
	b.drawRuleTable(append([]string{catalogue.HeadGroupLimits}, columns...), len(g.Limits), func(k int, l *ruleLine) string {
		bound(l, g.Limits[k], orZero(cells.Limits, k), b.plan.Shipments)
		return g.Names[g.Limits[k].Group]
	})
	b.drawRuleTable(append([]string{catalogue.HeadMixLimits}, columns...), len(g.Mix)*len(other.names), func(n int, l *ruleLine) string {
		partner, k := n/len(g.Mix), n%len(g.Mix)
		bound(l, g.Mix[k], orZero(cells.Mix, k), other.shipments[partner])
		return catalogue.CellGroupOf.With(other.names[partner], g.Names[g.Mix[k].Group])
	})
}

// countInGroup counts the pairs whose lines are in a group. The formula compares the
// planner's cells with the group's name, except where the reader matched another spelling.
func (b *builder) countInGroup(g solve.Groups, names []layout.Source, group int, pairs []solve.Shipment) canvas.Cell {
	count, taken := 0, 0 // the members in all, and those that the formula takes on trust
	var ranges []grid.Range
	for _, x := range pairs {
		k := lineOf(g.Side, x.Pair)
		isMember, source := g.Of[k] == group, orZero(names, k)
		compares := b.live && source.Sheet != nil && isMember == (spelling(source) == g.Names[group])
		if isMember {
			if count++; !compares {
				taken++
			}
		}
		if !compares {
			continue
		}
		if last := len(ranges) - 1; last >= 0 && ranges[last].Sheet == source.Sheet && ranges[last].Enclosing(source.Ref).Size() == ranges[last].Size()+1 {
			ranges[last].Area = ranges[last].Enclosing(source.Ref)
		} else {
			ranges = append(ranges, source.Range())
		}
	}
	var terms []canvas.Cell
	for _, r := range ranges {
		terms = append(terms, canvas.Cell{Formula: "SUMPRODUCT(--" + call("EXACT", rangeRef(r), quote(g.Names[group])) + ")"})
	}
	if taken > 0 {
		terms = append(terms, number(float64(taken)))
	}
	return b.sumOfCells(solve.NumberOf(float64(count)), terms)
}

// spelling returns a cell as Excel's EXACT sees it.
func spelling(source layout.Source) string {
	cell, _ := plainValue(source.Sheet, source.Ref)
	if cell.Kind == canvas.Number || cell.Kind == canvas.Date {
		return literal(cell.Number)
	}
	return cell.Text
}
