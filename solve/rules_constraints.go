package solve

import (
	"cmp"
	"math"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/formulation"
	"allot/solve/internal/mip"
	"allot/solve/internal/model"
)

// program is an instance with its rules as linear constraints.
type program struct {
	*formulation.Formulation
	search *search
	rules  *Rules
	in     *model.Instance

	keeps  func(Rule) bool // whether a rule is to be stated
	opened map[int]int     // by line of Rules.Opening: the decision whether it is used
}

func everyRule(Rule) bool { return true }

// formulate states those of the rules that it is told to keep, and the aims that
// have been settled.
func (s *search) formulate(in *model.Instance, keeps func(Rule) bool) *program {
	p := &program{search: s, rules: s.problem.Rules, in: in, keeps: keeps, opened: map[int]int{}}
	var minimums exact.Int
	for line := 0; p.rules.Opening != nil && line < s.lines(p.rules.Opening.Side); line++ {
		minimums = minimums.Add(p.leastAmount(line))
	}
	p.Formulation = formulation.New(in, p.unsplitLines(), minimums, s.bestAmounts)
	p.stateOpening(p.rules.Opening)
	p.stateSizes(p.rules.Sizes)
	for k, c := range p.rules.Together {
		if keeps(Rule{Kind: TogetherRule, Index: k}) {
			p.stateTogether(c)
		}
	}
	for k, c := range p.rules.Apart {
		if keeps(Rule{Kind: ApartRule, Index: k}) {
			p.stateApart(c.Side, c.First, c.Second)
		}
	}
	for list, t := range p.rules.Times {
		for _, o := range overlaps(t) {
			if keeps(Rule{TimesRule, list, o.last}) {
				p.stateApart(t.Side, o.lines...)
			}
		}
	}
	for list, g := range p.rules.Groups {
		p.stateGroups(list, g)
	}
	for _, settled := range s.settled {
		p.AtMost(settled.aim(p), settled.least)
	}
	return p
}

func (p *program) along(side Side, line int) []*formulation.Route {
	return p.Along(p.search.line(side, line))
}

// byPartner returns the routes of some lines of a table, by their other end.
func (p *program) byPartner(side Side, lines ...int) [][]*formulation.Route {
	routes := make([][]*formulation.Route, p.search.lines(side.other()))
	for _, line := range lines {
		for _, r := range p.along(side, line) {
			partner := side.other().of(pairOf(r))
			routes[partner] = append(routes[partner], r)
		}
	}
	return routes
}

func pairOf(r *formulation.Route) Pair { return Pair{r.Row, r.Col} }

// isUnsplit reports whether Rules.Unsplit, if there is one, holds for a line of its side.
func (p *Problem) isUnsplit(line int) bool {
	return len(p.Places) == 0 || NumberOf(p.Places[line].Demand).Cmp(NumberOf(p.Places[line].Supply)) > 0
}

func (p *program) unsplitLines() (lines []formulation.Line) {
	u := p.rules.Unsplit
	for line := 0; u != nil && line < p.search.lines(u.Side); line++ {
		if p.search.problem.isUnsplit(line) && p.keeps(Rule{Kind: UnsplitRule, Index: line}) {
			lines = append(lines, p.search.line(u.Side, line))
		}
	}
	return lines
}

// opensBySize reports whether the lines that are opened are those with capacities.
func (r *Rules) opensBySize() bool {
	return r.Opening != nil && r.Sizes != nil && r.Opening.Side != r.Sizes.Side
}

func (p *program) keepsMinimum(line int) bool {
	return at(p.rules.Opening.Minimums, line) > 0 && p.keeps(Rule{Kind: MinimumRule, Index: line})
}

// leastAmount returns the least amount that a line takes if it is opened.
func (p *program) leastAmount(line int) exact.Int {
	if p.rules.opensBySize() || !p.keepsMinimum(line) {
		return exact.Int{}
	}
	places := max(p.search.sizePlaces, p.in.AmountPlaces)
	return NumberOf(p.rules.Opening.Minimums[line]).units(places).QuoUp(exact.Pow10(places - p.in.AmountPlaces))
}

func (p *program) stateOpening(o *Opening) {
	if o == nil {
		return
	}
	var open []mip.Term
	for line := range p.search.lines(o.Side) {
		if o.concerns(line, p.in.Network) {
			p.opened[line] = p.Open(p.search.line(o.Side, line), p.leastAmount(line))
		}
		if o.counts(line, p.in.Network) {
			open = append(open, mip.Term{Variable: p.opened[line], Coefficient: integer(1)})
		}
	}
	if o.AtMost != nil && p.keeps(Rule{Kind: OpenAtMostRule}) {
		p.AtMost(open, integer(*o.AtMost))
	}
}

// sizeOf returns the sum of the sizes that a line takes.
func (p *program) sizeOf(line int) []mip.Term {
	z := p.rules.Sizes
	return formulation.Weigh(p.along(z.Side.other(), line), func(r *formulation.Route) exact.Int {
		return p.search.sizeUnits(z.of(pairOf(r)))
	})
}

func (p *program) stateSizes(z *Sizes) {
	if z == nil {
		return
	}
	for line, capacity := range z.Capacities {
		size := p.sizeOf(line)
		// Where the line must be opened, a limit on its size is a multiple of that decision.
		against := func(limit float64) ([]mip.Term, exact.Int) {
			if opened, ok := p.opened[line]; ok && p.rules.opensBySize() {
				return formulation.Minus(size, opened, p.search.sizeUnits(limit)), exact.Int{}
			}
			return size, p.search.sizeUnits(limit)
		}
		if isFinite(capacity) && p.keeps(Rule{Kind: CapacityRule, Index: line}) {
			p.AtMost(against(capacity))
		}
		if p.rules.opensBySize() && p.keepsMinimum(line) {
			p.AtLeast(against(p.rules.Opening.Minimums[line]))
		}
	}
}

func (p *program) stateTogether(c Couple) {
	for _, routes := range p.byPartner(c.Side, c.First, c.Second) {
		difference := p.Count(routes)
		if len(difference) == 2 {
			difference[1].Coefficient = integer(-1)
		}
		p.Between(difference, exact.Int{}, exact.Int{})
	}
}

// stateApart lets each partner take at most one of some lines.
func (p *program) stateApart(side Side, lines ...int) {
	for _, routes := range p.byPartner(side, lines...) {
		if len(routes) > 1 {
			p.AtMost(p.Count(routes), integer(1))
		}
	}
}

// overlap is the lines that are under way as the last of them starts.
type overlap struct {
	lines []int
	last  int
}

// overlaps returns the largest sets of lines that all overlap. One constraint for
// each says as much as one for each two lines, and gives better bounds.
func overlaps(t Times) (all []overlap) {
	type span struct {
		line       int
		start, end Number
	}
	var spans, running []span
	for line, start := range t.Starts {
		if !math.IsNaN(start) {
			spans = append(spans, span{line, NumberOf(start), NumberOf(t.Ends[line])})
		}
	}
	slices.SortStableFunc(spans, func(a, b span) int { return cmp.Or(a.start.Cmp(b.start), a.end.Cmp(b.end)) })
	for k, s := range spans {
		running = append(running, s)
		hasEnded := func(r span) bool { return k+1 == len(spans) || r.end.Cmp(spans[k+1].start) <= 0 }
		if len(running) > 1 && slices.ContainsFunc(running, hasEnded) {
			o := overlap{last: s.line}
			for _, r := range running {
				o.lines = append(o.lines, r.line)
			}
			all = append(all, o)
		}
		running = slices.DeleteFunc(running, hasEnded)
	}
	return all
}

func (p *program) stateGroups(list int, g Groups) {
	members := make([][]int, len(g.Names))
	for line, group := range g.Of {
		if group >= 0 {
			members[group] = append(members[group], line)
		}
	}
	state := func(l GroupLimit, routes []*formulation.Route) {
		least, most := l.AtLeast, len(routes)
		if l.AtMost != nil {
			most = *l.AtMost
		}
		if p.search.isPartial {
			least = 0
		}
		if least > 0 || most < len(routes) {
			p.Between(p.Count(routes), integer(least), integer(most))
		}
	}
	for k, l := range g.Limits {
		if p.keeps(Rule{GroupRule, list, k}) {
			state(l, slices.Concat(p.byPartner(g.Side, members[l.Group]...)...))
		}
	}
	for k, l := range g.Mix {
		if p.keeps(Rule{MixRule, list, k}) {
			for _, routes := range p.byPartner(g.Side, members[l.Group]...) {
				state(l, routes)
			}
		}
	}
}
