package report

import (
	"fmt"

	"allot/solve"
)

// drawNoPlan explains a conflict and shows the best that can be done despite it.
func (d *drawing) drawNoPlan(s *study, conflict *solve.InfeasibleError) outcome {
	b := d.newBuilder(s)
	p := b.main
	p.say(titleStyle, s.headline(s.title+noPlanTitle))
	p.say(badStyle, cross+" "+conflict.Reason)
	if s.doubtful() {
		p.say(doubtStyle, checkText+": there is no plan for this reading of your sheet, but there may be for another")
	}
	s.sayWarnings(p)
	p.say(questionStyle, s.question())
	p.say(textStyle, joined(conflict.Remedy, s.offerToServeMost()))
	p.say(warningStyle, s.shortfall())
	b.sayReading()
	b.linkSheets()
	b.drawBody()
	return outcome{
		title: s.title, sheet: p.Name, status: text(cross + " No complete plan"), style: badStyle,
		detail: joined(sentence(s.remarks()), conflict.Error(), joined(s.warnings()...)),
	}
}

// unserved names the lines that get less than they should.
func (s *study) unserved() (unserved []string) {
	for _, lines := range []*side{&s.rows, &s.cols} {
		needs := lines.high
		if lines.spare {
			needs = lines.low
		}
		for k, name := range lines.names {
			missing := needs[k].Sub(lines.load[k])
			switch {
			case missing.Sign() <= 0:
			case s.transport() || lines.load[k].Sign() > 0:
				unserved = append(unserved, name+" ("+s.amounts.text(missing)+" short)")
			default:
				unserved = append(unserved, name)
			}
		}
	}
	return unserved
}

// shortfall says that the plan is partial, and whom it leaves out.
func (s *study) shortfall() string {
	unserved := s.unserved()
	partial := fmt.Sprintf("The plan below is only partial. It serves as much as can be served, for a total %s of %s.",
		s.measure(), s.costs.text(s.plan.Total))
	if len(unserved) == 0 {
		return partial
	}
	return partial + " Not served in full: " + listed(unserved, mostNamed) + "."
}
