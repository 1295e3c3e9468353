package solve

import (
	"context"
	"errors"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/conflict"
	"allot/solve/internal/mip"
	"allot/solve/internal/model"
)

// explainConflict names rules that cannot all be kept, in a problem that has plans
// without its rules and none with them.
func (s *search) explainConflict(ctx context.Context) error {
	var all []Rule
	s.formulate(s.in, func(r Rule) bool { all = append(all, r); return true })
	const shareOfATrial = 0.25 // of the time left, so that one hard trial leaves time for others
	trials := s.halfTime()
	rules, err := conflict.Irreducible(distinct(all), func(rules []Rule) (bool, error) {
		if trials.IsOver() {
			return false, nil
		}
		kept := setOf(rules)
		p := s.formulate(s.in, func(r Rule) bool { return kept[r] })
		outcome, err := mip.Minimise(ctx, &p.Program, nil, nil, trials.Part(shareOfATrial))
		return outcome.Finished && outcome.Best == nil, err
	})
	if err != nil {
		return internalError(ctx, err)
	}
	return s.withPartialPlan(ctx, &InfeasibleError{Rules: rules, Reason: s.conflictReason(rules), Remedy: catalogue.RelaxARule.With(catalogue.Plural(len(rules)))})
}

func setOf(rules []Rule) map[Rule]bool {
	set := make(map[Rule]bool, len(rules))
	for _, r := range rules {
		set[r] = true
	}
	return set
}

// distinct keeps the first of each rule.
func distinct(rules []Rule) []Rule {
	unseen := setOf(rules)
	return slices.DeleteFunc(rules, func(r Rule) bool {
		defer delete(unseen, r)
		return !unseen[r]
	})
}

func (s *search) conflictReason(rules []Rule) string {
	reason := catalogue.Sentences{catalogue.RulesConflict.With(catalogue.Plural(len(rules)))}
	for k, r := range rules {
		if rest := len(rules) - k; k == conflict.MostNames && rest > 1 {
			reason.Add(catalogue.MoreRulesInConflict.With(catalogue.Count(rest)))
			break
		}
		reason.Add(s.describeRule(r))
	}
	return reason.String()
}

func (s *search) describeRule(r Rule) string {
	rules := s.problem.Rules
	switch r.Kind {
	case CapacityRule:
		return catalogue.ConflictCapacity.With(s.name(rules.Sizes.Side.other(), r.Index), NumberOf(rules.Sizes.Capacities[r.Index]))
	case UnsplitRule:
		return catalogue.ConflictUnsplit.With(s.name(rules.Unsplit.Side, r.Index))
	case MinimumRule:
		return catalogue.ConflictMinimum.With(s.name(rules.Opening.Side, r.Index), NumberOf(rules.Opening.Minimums[r.Index]))
	case OpenAtMostRule:
		return catalogue.ConflictOpenAtMost.With(*rules.Opening.AtMost)
	case TogetherRule:
		c := rules.Together[r.Index]
		return catalogue.ConflictTogether.With(s.name(c.Side, c.First), s.name(c.Side, c.Second))
	case ApartRule:
		c := rules.Apart[r.Index]
		return catalogue.ConflictApart.With(s.name(c.Side, c.First), s.name(c.Side, c.Second))
	case TimesRule:
		t := rules.Times[r.List]
		all := overlaps(t)
		lines := all[slices.IndexFunc(all, func(o overlap) bool { return o.last == r.Index })].lines
		return catalogue.ConflictTimes.With(conflict.Names(lines, func(line int) string { return s.name(t.Side, line) }).UpTo(conflict.MostNames))
	case GroupRule:
		g := rules.Groups[r.List]
		return describeLimit(g, g.Limits[r.Index], catalogue.ConflictGroupAtLeast, catalogue.ConflictGroupBetween)
	default:
		g := rules.Groups[r.List]
		return describeLimit(g, g.Mix[r.Index], catalogue.ConflictMixAtLeast, catalogue.ConflictMixBetween)
	}
}

func describeLimit(g Groups, l GroupLimit, atLeast, between catalogue.Phrase) string {
	if l.AtMost == nil {
		return atLeast.With(g.Names[l.Group], l.AtLeast)
	}
	return between.With(g.Names[l.Group], l.AtLeast, *l.AtMost)
}

// withPartialPlan gives e the best of the plans that serve most and keep the rules.
func (s *search) withPartialPlan(ctx context.Context, e *InfeasibleError) error {
	var plan Plan
	err := s.relax(func(relaxed *model.Instance) (err error) {
		plan, err = s.partialPlan(ctx, relaxed)
		return err
	})
	if err != nil && !errors.Is(err, ErrOutOfTime) && !errors.Is(err, errTooManyRoutes) {
		return internalError(ctx, err)
	}
	e.Partial = plan
	return e
}

func (s *search) partialPlan(ctx context.Context, relaxed *model.Instance) (Plan, error) {
	partial := *s
	partial.in, partial.isPartial, partial.servesMost = relaxed, true, true
	isProven, err := partial.settle(ctx, mostServed)
	if err != nil {
		return Plan{}, err
	}
	outcome, err := partial.minimise(ctx, relaxed, bestTotal, partial.engine)
	if err != nil {
		return Plan{}, err
	}
	if !isProven || !outcome.Finished {
		return Plan{}, ErrOutOfTime
	}
	return partial.verifiedPlan(partial.best)
}
