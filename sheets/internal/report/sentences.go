package report

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"allot/solve"
)

// mostNamed is how many names a sentence lists before "and 12 others".
const mostNamed = 12

func (s *study) warnings() []string {
	var texts []string
	for _, d := range s.Diagnostics {
		texts = append(texts, d.Text)
	}
	if s.result == nil {
		return texts
	}
	return slices.Concat(texts, s.result.Warnings)
}

// rivals says how many plans tie and how far behind the next one is.
func (s *study) rivals() string {
	o := s.outlook
	var ties, next string
	switch {
	case !o.OptimaExact && o.Optima > 1:
		ties = "There are at least " + count(o.Optima, "plan") + " that tie for best."
	case !o.OptimaExact:
		ties = "Other plans may tie with it."
	case o.Optima > 1:
		ties = count(o.Optima, "plan") + " tie for best."
	default:
		ties = "No other plan is as good."
	}
	switch {
	case len(o.NextBest) > 0 && s.pricesChanges():
		next = "The next best totals " + s.withChanges(o.NextBest[0]) + "."
	case len(o.NextBest) > 0 && s.negligible(o.NextBest[0].Total.Sub(s.plan.Total)):
		// Times and thirds are rounded in their cells, which splits true ties.
		ties = "The next plan differs only in the last digits that Excel keeps, so in practice it ties."
	case len(o.NextBest) > 0:
		total := o.NextBest[0].Total
		next = fmt.Sprintf("The next best totals %s (%s).", s.costs.text(total), s.costs.signedText(total.Sub(s.plan.Total)))
	case o.NoMoreWorse && o.OptimaExact && o.Optima == 1:
		return "It is the only possible plan."
	case o.NoMoreWorse:
		next = "There is no worse plan."
	}
	if o.CutShort {
		return joined(ties, next, "Time ran out before all the other plans were listed.")
	}
	return joined(ties, next)
}

func (s *study) negligible(gap solve.Number) bool {
	return math.Abs(gap.Float64()) < min(1e-9, 1e-13*math.Abs(s.plan.Total.Float64()))
}

// reading says what was read, and why it was minimised or maximised.
func (s *study) reading() string {
	rows, cols := s.size()
	shape := count(rows, "row") + ", " + count(cols, "column")
	if s.Network != nil {
		shape = count(len(s.Model.Routes), "open route") + " between " + count(rows, "place") + ", with amounts in " + s.SuppliesRange
	} else if s.transport() {
		shape = fmt.Sprintf("%s (%s in %s), %s (%s in %s)",
			count(rows, s.rows.end), s.rows.quantities, s.SuppliesRange, count(cols, s.cols.end), s.cols.quantities, s.DemandsRange)
	}
	read := fmt.Sprintf("Read from %s!%s: %s. %s, because %s.",
		s.Sheet.Name, s.Range, shape, s.choose("Minimised", "Maximised"), strings.TrimSuffix(s.Why, "."))
	if s.result == nil {
		return read
	}
	return read + " Method: " + string(s.result.Method) + "."
}

// findings are what a planner should know beside the total.
func (s *study) findings() []string {
	return []string{s.mostServed(), s.leftOver(), s.savings(), s.choices(), s.distances(), s.kept(), s.evenness(), s.fairness(), s.priceOfFixing(), s.methodsOwnPlan(), s.lot()}
}

func (s *study) leftOver() string {
	lines, label := &s.rows, "Left over"
	switch {
	case s.cols.spare:
		lines = &s.cols
	case !s.rows.spare:
		return ""
	}
	if s.transport() && lines.role == receiving {
		label = "Supply does not cover demand. Short"
	}
	var items []string
	for k, name := range lines.names {
		switch {
		case lines.full(k):
		case s.transport():
			items = append(items, name+" ("+s.amounts.text(lines.left(k))+")")
		case lines.load[k].Sign() > 0:
			items = append(items, name+" (room for "+lines.left(k).String()+" more)")
		default:
			items = append(items, name)
		}
	}
	return label + ": " + listed(items, mostNamed) + "."
}

// gain returns by how much the best plan beats a total.
func (s *study) gain(total solve.Number) solve.Number {
	if s.maximise() {
		return s.plan.Total.Sub(total)
	}
	return total.Sub(s.plan.Total)
}

func (s *study) savings() string {
	e := s.Existing
	if e == nil {
		return ""
	}
	opening := fmt.Sprintf("The plan already in %s totals %s", e.Range, s.costs.text(e.Total))
	switch gain := s.gainOnExisting(); {
	case e.Flaw != "":
		return opening + ", but " + strings.TrimSuffix(e.Flaw, ".") + "."
	case gain.Sign() == 0:
		return opening + ", so it is as good as this one."
	case gain.Sign() > 0:
		return fmt.Sprintf("%s. This plan %s %s.", opening, s.choose("saves", "gains"), s.costs.text(gain))
	}
	return opening + "."
}

// choices counts who got which preference.
func (s *study) choices() string {
	if !s.Ranks {
		return ""
	}
	got := map[int]int{1: 0, 2: 0, 3: 0}
	for _, x := range s.plan.Shipments {
		got[int(x.Cost.Float64())] += int(x.Amount.Float64())
	}
	var parts []string
	for _, rank := range slices.Sorted(maps.Keys(got)) {
		parts = append(parts, fmt.Sprintf("%d got their %s choice", got[rank], ordinal(rank)))
	}
	return listed(parts, mostNamed) + "."
}

func (s *study) fairness() string {
	f := s.result.Fairness
	if f == nil {
		return ""
	}
	opening := fmt.Sprintf("The worst %s in the plan is %s, and no plan does better.", s.measure(), s.costs.text(f.Worst))
	price := s.gain(f.FreeTotal).Neg()
	if price.Sign() == 0 {
		return opening + " This fairness costs nothing."
	}
	return fmt.Sprintf("%s This fairness costs %s: without it the total would be %s and the worst %s.",
		opening, s.costs.text(price), s.costs.text(f.FreeTotal), s.costs.text(f.FreeWorst))
}

func (s *study) priceOfFixing() string {
	free := s.result.Unfixed
	if free == nil {
		return ""
	}
	switch price := s.gain(*free).Neg(); price.Sign() {
	case 0:
		return "The fixed pairs cost nothing: a free plan would total the same."
	case 1:
		return fmt.Sprintf("The fixed pairs cost %s: a free plan would total %s.", s.costs.text(price), s.costs.text(*free))
	}
	return fmt.Sprintf("Without the fixed pairs the plan would total %s.", s.costs.text(*free))
}

// methodsOwnPlan tells of a success of the ones method. A miss is a warning.
func (s *study) methodsOwnPlan() string {
	if own := s.result.MethodPlan; own != nil && own.Total.Cmp(s.plan.Total) == 0 {
		return "The ones method can miss the best plan. Here it reached the best total."
	}
	return ""
}

func (s *study) lot() string {
	if seed := s.Choices.Solve.Seed; seed != 0 {
		return fmt.Sprintf("Ties are broken by lot, with seed %d. The same seed draws the same plan.", seed)
	}
	return ""
}

// swaps names the groups that can be rearranged at no cost.
func (s *study) swaps() []string {
	const mostGroups = 4
	var sentences []string
	for _, g := range s.outlook.Groups[:min(len(s.outlook.Groups), mostGroups)] {
		if s.Network != nil {
			sentences = append(sentences, s.swapsInNetwork(g))
			continue
		}
		sentences = append(sentences, fmt.Sprintf("The tied plans share out %s differently among %s.",
			listed(pick(s.cols.names, g.Columns), mostNamed), listed(pick(s.rows.names, g.Rows), mostNamed)))
	}
	if more := len(s.outlook.Groups) - mostGroups; more > 0 {
		sentences = append(sentences, count(more, "more group")+" can swap too.")
	}
	return sentences
}
