package report

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"allot/solve"
)

func (s *study) headlineStem() string {
	if s.result.Fairness != nil {
		return fmt.Sprintf("%s: fairest plan, total %s ", s.title, s.measure())
	}
	if s.CountsPairs && !s.pricesChanges() {
		return s.title + ": the most pairs that can be made is "
	}
	if s.pricesChanges() {
		return fmt.Sprintf("%s: best plan with %s, total %s ", s.title, count(s.plan.Changes, "change"), s.measure())
	}
	return fmt.Sprintf("%s: %s total %s ", s.title, s.choose("lowest", "highest"), s.measure())
}

// headline follows its opening words with the remarks.
func (s *study) headline(opening string) string {
	return clauses(opening, s.remarks())
}

// remarks are what nobody may miss beside the total, wherever it is shown.
func (s *study) remarks() string { return clauses(s.unmetDemand(), s.whoGetsNothing(), s.saving()) }

func (s *study) unmetDemand() string {
	to := s.destinations()
	if !s.transport() || to.single {
		return ""
	}
	unmet := to.total
	for _, load := range to.load {
		unmet = unmet.Sub(load)
	}
	if unmet.Sign() == 0 {
		return ""
	}
	return "demand of " + s.amounts.text(unmet) + " goes unmet"
}

// whoGetsNothing names the people or jobs that are left out, or counts them if
// they are many. An origin that ships nothing is no news of that kind.
func (s *study) whoGetsNothing() string {
	const mostNames, mostLength = 3, 50
	var names, counts []string
	for _, lines := range []*side{&s.rows, &s.cols} {
		idle := lines.idle()
		if len(idle) == 0 || s.transport() && !lines.single {
			continue
		}
		names = append(names, idle...)
		if lines.named {
			counts = append(counts, lines.noun.count(len(idle)))
		} else {
			counts = append(counts, grouped(literal(float64(len(idle))))+" of "+grouped(literal(float64(len(lines.names)))))
		}
	}
	if len(names) == 0 {
		return ""
	}
	if who := listed(names, mostNames); len(names) <= mostNames && len(who) <= mostLength {
		return getNothing(who, len(names))
	}
	return getNothing(strings.Join(counts, " and "), len(names))
}

// gainOnExisting returns by how much the best plan beats the one on the sheet,
// and 0 where they differ only by the noise that Solver leaves.
func (s *study) gainOnExisting() solve.Number {
	gain := s.gain(s.Existing.Total)
	if math.Abs(gain.Float64()) <= min(1e-3, 1e-9*math.Abs(s.plan.Total.Float64())) {
		return solve.Number{}
	}
	return gain
}

func (s *study) saving() string {
	switch {
	case s.Existing == nil || s.result == nil:
		return ""
	case s.Existing.Flaw != "":
		return "the current plan breaks a rule"
	}
	switch gain := s.gainOnExisting(); gain.Sign() {
	case 1:
		return s.choose("saves ", "gains ") + s.costs.text(gain) + " on the current plan"
	case -1:
		return s.costs.text(gain.Neg()) + " worse than the current plan"
	}
	return "the current plan is as good"
}

// Brief is an answer in a few words, for a line of text. Its numbers have only
// the digits that mean something, and no unit.
type Brief struct {
	Question string // a sentence that says what was asked
	Total    string // of the best plan; "" if there is none
	NextBest string // the total of the next plan; "" if none is known
	Remarks  string // clauses on unmet demand, who gets nothing and the saving

	// PricesChanges is set if plans were ranked by their changes as well as their totals.
	PricesChanges bool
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
	s := newStudy("", a, plan)
	s.costs, s.amounts = s.costs.bare(), s.amounts.bare()
	b := Brief{Question: s.question(), Remarks: s.remarks(), PricesChanges: s.pricesChanges()}
	if a.Result == nil {
		return b
	}
	b.Total = s.withChanges(plan)
	if worse := s.outlook.NextBest; len(worse) > 0 {
		b.NextBest = s.withChanges(worse[0])
		switch gap := worse[0].Total.Sub(plan.Total); {
		case s.pricesChanges():
		case s.negligible(gap):
			b.NextBest += ", in practice a tie"
		case b.NextBest == b.Total:
			b.NextBest += " (" + s.costs.signedText(gap) + ")"
		}
	}
	return b
}
