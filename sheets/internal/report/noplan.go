package report

import (
	"slices"

	"allot/internal/catalogue"
	"allot/solve"
)

// drawNoPlan explains a conflict and shows the best that can be done despite it.
func (d *drawing) drawNoPlan(s *solution, conflict *solve.InfeasibleError) outcome {
	b := d.newBuilder(s)
	p := b.main
	p.title(catalogue.Remarks(catalogue.HeadlineNoPlan.With(s.title), s.remarks()))
	p.say(badStyle, catalogue.Crossed.With(conflict.Reason))
	if s.doubtful() {
		p.say(doubtStyle, catalogue.BannerDoubtfulNoPlan)
	}
	s.sayWarnings(p)
	p.say(questionStyle, s.question())
	p.say(textStyle, joined(conflict.Remedy, s.offerToServeMost()))
	cells := b.drawConflict(conflict.Rules)
	p.say(warningStyle, s.partial())
	b.sayReading()
	b.linkSheets()
	b.drawBody()
	return b.withoutPlan(catalogue.Sentence(s.remarks()), conflict.Error(), cells)
}

// unserved names the lines that get less than they should.
func (s *solution) unserved() (unserved []string) {
	for _, lines := range s.sides() {
		needs := lines.high
		if lines.hasSpare && !lines.placed {
			needs = lines.low
		}
		for k, name := range lines.names {
			missing := needs[k].Sub(lines.load[k])
			switch {
			case missing.Sign() <= 0:
			case lines.hasQuantities || lines.load[k].Sign() > 0:
				unserved = append(unserved, catalogue.ShortBy.With(name, s.amounts.text(missing)))
			default:
				unserved = append(unserved, name)
			}
		}
	}
	return unserved
}

// lacksPartial reports whether a search found no partial plan, perhaps for want of time.
func (s *solution) lacksPartial() bool {
	return s.result == nil && s.Model.Rules != nil && len(s.plan.Shipments) == 0
}

func (s *solution) hasGroupMinimum() bool {
	return slices.ContainsFunc(s.rules.Groups, func(g solve.Groups) bool {
		return slices.ContainsFunc(slices.Concat(g.Limits, g.Mix), func(l solve.GroupLimit) bool { return l.AtLeast > 0 })
	})
}

// partial says that the plan is partial, and in what.
func (s *solution) partial() string {
	if s.lacksPartial() {
		return catalogue.NoPartialPlan
	}
	return joined(catalogue.OnlyPartial.With(s.totalMeasure(), s.costs.text(s.plan.Total)), when(s.hasGroupMinimum(), catalogue.PartialMissesGroup), s.shortfall())
}

// shortfall says whom the plan leaves out.
func (s *solution) shortfall() string {
	unserved := s.unserved()
	return when(len(unserved) > 0, catalogue.NotServed.With(listed(unserved)))
}

// offerToServeMost gives the line that makes a partial plan the answer, unless a
// minimum or a fixed pair may be what stands in the way.
func (s *solution) offerToServeMost() string {
	hasMinimum := slices.ContainsFunc(s.Model.Routes, func(r solve.Route) bool { return r.AtLeast > 0 }) || s.hasGroupMinimum() ||
		slices.ContainsFunc(slices.Concat(s.Model.RowLoads, s.Model.ColumnLoads), func(l solve.Load) bool { return l.AtLeast > 0 })
	return when(!s.Model.ServeMost && len(s.fixed) == 0 && !hasMinimum && !s.lacksPartial(), catalogue.OfferToServeMost)
}
