package report

import (
	"maps"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/solve"
)

// warnings returns the text of each of the Diagnostics, and then the solver's warnings.
func (s *solution) warnings() (texts []string) {
	for _, d := range s.Diagnostics {
		texts = append(texts, d.Text)
	}
	if s.result != nil {
		texts = append(texts, s.result.Warnings...)
	}
	return texts
}

// tiesAndNextBest says how many plans tie and how far behind the next one is.
func (s *solution) tiesAndNextBest() string {
	if s.outOfTime() {
		return ""
	}
	o := s.outlook
	var ties, next string
	switch {
	case !o.OptimaExact && o.Optima > 1:
		ties = catalogue.TiesAtLeast.With(catalogue.Count(o.Optima))
	case !o.OptimaExact:
		ties = catalogue.TiesUnknown
	case o.Optima > 1:
		ties = catalogue.TiesCounted.With(catalogue.Count(o.Optima))
	default:
		ties = catalogue.TiesNone
	}
	switch {
	case len(o.NextBest) > 0 && s.pricesChanges():
		next = catalogue.NextBestTotals.With(s.withChanges(o.NextBest[0]))
	case len(o.NextBest) > 0 && s.negligible(o.NextBest[0].Total.Sub(s.plan.Total)):
		// Times and thirds are rounded in their cells, which splits true ties.
		ties = catalogue.TiesInPractice
	case len(o.NextBest) > 0:
		total := o.NextBest[0].Total
		next = catalogue.NextBestTotals.With(catalogue.Beside.With(s.costs.text(total), s.costs.signedText(total.Sub(s.plan.Total))))
	case o.NoMoreWorse && o.OptimaExact && o.Optima == 1:
		return catalogue.OnlyPossiblePlan
	case o.NoMoreWorse:
		next = catalogue.NoWorsePlan
	}
	return joined(ties, next, when(o.CutShort, catalogue.OthersCutShort))
}

// negligible reports whether a gap to the plan's total comes only of the rounding of numbers in their cells.
func (s *solution) negligible(gap solve.Number) bool {
	const largestGap = 1e-9 // Beside a huge total, a larger gap may still be a real one.
	return math.Abs(gap.Float64()) < min(largestGap, lastDigits*math.Abs(s.plan.Total.Float64()))
}

// reading says what was read, and why it was minimised or maximised.
func (s *solution) reading() string {
	read := joined(catalogue.ReadFrom.With(s.Sheet.Name, s.Range, s.kind.extent(s)), s.Why)
	if s.result == nil {
		return read
	}
	return joined(read, catalogue.MethodUsed.With(s.result.Method))
}

// findings are what a planner should know beside the total.
func (s *solution) findings() []string {
	return []string{
		s.tiesAndNextBest(), s.mostServed(), s.opened(), s.heaviest(), s.leftOver(), s.existingPlan(), s.choices(), s.distances(), s.keptPairs(), s.evenness(),
		s.fairness(), s.priceOfRules(), s.priceOfFixing(), s.methodsOwnPlan(), s.tiesByLot(),
	}
}

// mostServed says who goes without, although no plan serves more.
func (s *solution) mostServed() string {
	if !s.servesMost {
		return ""
	}
	return joined(when(!s.outOfTime(), catalogue.NoneServesMore), s.shortfall())
}

func (s *solution) leftOver() string {
	lines := &s.rows
	switch {
	case s.cols.hasSpare:
		lines = &s.cols
	case !s.rows.hasSpare:
		return ""
	}
	var items []string
	for k, name := range lines.names {
		switch {
		case lines.full(k) || lines.unlimited:
		case lines.hasQuantities:
			items = append(items, catalogue.Beside.With(name, s.amounts.text(lines.left(k))))
		case lines.load[k].Sign() > 0:
			items = append(items, catalogue.WithRoomFor.With(name, lines.left(k)))
		default:
			items = append(items, name)
		}
	}
	if len(items) == 0 {
		return ""
	}
	if lines.hasQuantities && lines.role == receiving {
		return catalogue.SupplyFallsShort.With(listed(items))
	}
	return catalogue.AreLeftOver.With(listed(items))
}

func (s *solution) existingPlan() string {
	e := s.Existing
	if e == nil {
		return ""
	}
	total := s.costs.text(e.Total)
	switch gain := s.gainOnExisting(); {
	case e.Flaw != "":
		return catalogue.ExistingIsFlawed.With(e.Range, total, e.Flaw)
	case gain.Sign() == 0:
		return catalogue.ExistingIsAsGood.With(e.Range, total)
	case gain.Sign() > 0:
		return joined(catalogue.ExistingTotals.With(e.Range, total), catalogue.ThisPlanSaves.With(s.maximise(), s.costs.text(gain)))
	}
	return catalogue.ExistingTotals.With(e.Range, total)
}

// choices counts who got which preference.
func (s *solution) choices() string {
	if !s.Ranks {
		return ""
	}
	got := map[int]int{1: 0, 2: 0, 3: 0} // The first three ranks are told even if nobody got them.
	for _, x := range s.plan.Shipments {
		got[int(x.Cost.Float64())] += int(x.Amount.Float64())
	}
	var counts []string
	for _, rank := range slices.Sorted(maps.Keys(got)) {
		counts = append(counts, catalogue.ChoicesOfRank.With(catalogue.Count(got[rank]), catalogue.Ordinal(rank)))
	}
	return catalogue.GivesChoices.With(listed(counts))
}

func (s *solution) fairness() string {
	f := s.result.Fairness
	if f == nil {
		return ""
	}
	if !s.aimsProven() {
		return catalogue.WorstSoFar.With(s.measure(), s.costs.text(f.Worst))
	}
	worst := catalogue.WorstInPlan.With(s.measure(), s.costs.text(f.Worst))
	price := s.gain(f.FreeTotal).Neg()
	if price.Sign() == 0 {
		return joined(worst, catalogue.FairnessIsFree)
	}
	return joined(worst, catalogue.FairnessCosts.With(s.costs.text(price), s.costs.text(f.FreeTotal), s.costs.text(f.FreeWorst)))
}

func (s *solution) priceOfFixing() string {
	unfixed := s.result.Unfixed
	if unfixed == nil || s.outOfTime() {
		return ""
	}
	switch price := s.gain(*unfixed).Neg(); price.Sign() {
	case 0:
		return catalogue.FixingIsFree
	case 1:
		return catalogue.FixingCosts.With(s.costs.text(price), s.costs.text(*unfixed))
	}
	return catalogue.WithoutFixing.With(s.costs.text(*unfixed))
}

// methodsOwnPlan tells of a success of the ones method. A miss is a warning.
func (s *solution) methodsOwnPlan() string {
	if own := s.result.MethodPlan; own != nil && own.Total.Cmp(s.plan.Total) == 0 {
		return catalogue.OnesSucceeded
	}
	return ""
}

func (s *solution) tiesByLot() string {
	if seed := s.Choices.Solve.Seed; seed != 0 && s.aimsProven() {
		return catalogue.TiesByLot.With(seed)
	}
	return ""
}

// swaps names the groups that can be rearranged at no cost.
func (s *solution) swaps() []string {
	const mostGroups = 4
	var sentences []string
	for _, g := range s.outlook.Groups[:min(len(s.outlook.Groups), mostGroups)] {
		if rows := listed(pick(s.rows.names, g.Rows)); len(g.Columns) == 0 {
			sentences = append(sentences, catalogue.TiesAmongPlaces.With(rows))
		} else {
			sentences = append(sentences, catalogue.TiesShareOut.With(listed(pick(s.cols.names, g.Columns)), rows))
		}
	}
	if more := len(s.outlook.Groups) - mostGroups; more > 0 {
		sentences = append(sentences, catalogue.MoreGroupsSwap.With(catalogue.Count(more)))
	}
	return sentences
}
