package report

import (
	"errors"
	"math"

	"allot/internal/catalogue"
	"allot/solve"
)

// headline says what the plan's total is.
func (s *solution) headline(total string) string {
	switch {
	case s.Stored != nil:
		return s.modelHeadline(total)
	case s.outOfTime():
		return catalogue.HeadlineSoFar.With(s.title, s.totalMeasure(), total)
	case s.result.Heaviest != nil:
		return catalogue.HeadlineHeaviest.With(s.title, s.loadNotation().text(*s.result.Heaviest), s.totalMeasure(), total)
	case s.result.Fairness != nil:
		return catalogue.HeadlineFairest.With(s.title, s.totalMeasure(), total)
	case s.pricesChanges():
		return catalogue.HeadlineWithChanges.With(s.title, catalogue.Count(s.plan.Changes), s.totalMeasure(), total)
	case s.CountsPairs:
		return catalogue.HeadlineMostPairs.With(s.title, total)
	}
	return catalogue.HeadlineTotal.With(s.maximise(), s.title, s.totalMeasure(), total)
}

// remarks are the few facts that follow the total wherever it is shown.
func (s *solution) remarks() string {
	if s.lacksPartial() {
		return ""
	}
	gap := s.shortOfBound()
	return catalogue.Remarks(when(gap.Sign() > 0, catalogue.RemarkMayBeOff.With(s.maximise(), s.costs.text(gap))), s.unmetDemand(), s.whoGetsNothing(), s.remarkOnExisting())
}

func (s *solution) unmetDemand() string {
	to := s.destinations()
	if !to.hasQuantities {
		return ""
	}
	unmet := to.total
	for _, load := range to.load {
		unmet = unmet.Sub(load)
	}
	if unmet.Sign() == 0 {
		return ""
	}
	return catalogue.RemarkUnmet.With(s.amounts.text(unmet))
}

// whoGetsNothing names the people or jobs that are left out, or counts them if
// they are many. An origin that ships nothing, or a site that stays closed, is
// usual, and is not mentioned.
func (s *solution) whoGetsNothing() string {
	const mostNames, mostLength = 3, 50
	var names, counts catalogue.List
	var opened *side
	if o := s.rules.Opening; o != nil {
		opened, _ = s.lines(o.Side)
	}
	for _, lines := range s.sides() {
		idle := lines.idle()
		if len(idle) == 0 || lines.hasQuantities || lines == opened && lines.hasSpare {
			continue
		}
		names = append(names, idle...)
		if lines.named {
			counts = append(counts, lines.noun.Count(len(idle)))
		} else {
			counts = append(counts, catalogue.SoManyOf.With(catalogue.Count(len(idle)), catalogue.Count(len(lines.names))))
		}
	}
	if len(names) == 0 {
		return ""
	}
	if who := names.UpTo(mostNames); len(names) <= mostNames && len(who) <= mostLength {
		return getNothing(who, len(names))
	}
	return getNothing(counts.String(), len(names))
}

// gainOnExisting returns by how much the best plan beats the one on the sheet,
// and 0 where they differ only by the noise that Solver leaves.
func (s *solution) gainOnExisting() solve.Number {
	const largestNoise = 1e-3 // Beside a huge total, a larger gain may still be a real one.
	gain := s.gain(s.Existing.Total)
	if math.Abs(gain.Float64()) <= min(largestNoise, roundingShare*math.Abs(s.plan.Total.Float64())) {
		return solve.Number{}
	}
	return gain
}

func (s *solution) remarkOnExisting() string {
	switch {
	case s.Existing == nil || s.result == nil:
		return ""
	case s.Existing.Flaw != "":
		return catalogue.RemarkBreaksRule
	}
	switch gain := s.gainOnExisting(); gain.Sign() {
	case 1:
		return catalogue.RemarkSaves.With(s.maximise(), s.costs.text(gain))
	case -1:
		return catalogue.RemarkWorse.With(s.costs.text(gain.Neg()))
	}
	return catalogue.RemarkAsGood
}

// Brief is an answer in a few words, for a line of text. Its numbers have only
// the digits that mean something, and no unit.
type Brief struct {
	Question string // a sentence that says what was asked
	Total    string // of the plan; "" if there is none
	NextBest string // the total of the next plan; "" if none is known
	Ties     string // a clause that counts the best plans; "" if only one is known
	Remarks  string // clauses on how far off the total may be, unmet demand, who gets nothing and the saving

	// PricesChanges is set if plans were ranked by their changes as well as their totals.
	PricesChanges bool
	// AnyPlan is set for a model that seeks no lowest or highest total.
	AnyPlan bool
}

// Briefly words an answer. It is zero for a problem in error.
func Briefly(a Answer) Brief {
	var plan solve.Plan
	if noPlan, ok := errors.AsType[*solve.InfeasibleError](a.Err); ok {
		plan = noPlan.Partial
	} else if a.Result != nil {
		plan = a.Result.Best
	} else {
		return Brief{}
	}
	s := newSolution("", a, plan)
	s.costs, s.amounts = s.costs.bare(), s.amounts.bare()
	b := Brief{Question: s.question(), Remarks: s.remarks(), PricesChanges: s.pricesChanges(), AnyPlan: s.anyPlanWillDo()}
	if a.Result == nil {
		return b
	}
	b.Total = s.withChanges(plan)
	if o := s.outlook; o.Optima > 1 && o.OptimaExact {
		b.Ties = catalogue.RemarkTies.With(catalogue.Count(o.Optima))
	} else if o.Optima > 1 {
		b.Ties = catalogue.RemarkTiesAtLeast.With(catalogue.Count(o.Optima))
	}
	if worse := s.outlook.NextBest; len(worse) > 0 {
		b.NextBest = s.withChanges(worse[0])
		switch gap := worse[0].Total.Sub(plan.Total); {
		case s.pricesChanges():
		case s.negligible(gap):
			b.NextBest = catalogue.TotalInPracticeTies.With(b.NextBest)
		case b.NextBest == b.Total:
			b.NextBest = catalogue.Beside.With(b.NextBest, s.costs.signedText(gap))
		}
	}
	return b
}
