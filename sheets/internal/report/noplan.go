package report

import (
	"fmt"

	"allot/solve"
)

// drawNoPlan explains a conflict and shows the best that can be done despite it.
func (d *drawing) drawNoPlan(s *study, conflict *solve.InfeasibleError) outcome {
	b := d.newBoard(s)
	p := b.main
	p.Tab = red
	p.say(titleStyle, s.title+noPlanTitle)
	p.say(badStyle, cross+" "+conflict.Reason)
	p.say(textStyle, conflict.Remedy)
	p.say(warningStyle, s.warnings()...)
	p.say(warningStyle, s.shortfall())
	p.say(noteStyle, s.reading(), joined(s.Notes...))
	b.linkSheets()
	b.drawBody()
	return outcome{
		title: s.title, sheet: p.Name, status: text(cross + " No complete plan"), style: badStyle,
		detail: conflict.Error(),
	}
}

// shortfall says that the plan is partial, and whom it leaves out.
func (s *study) shortfall() string {
	var unserved []string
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
	sentence := fmt.Sprintf("The plan below is only partial. It serves as much as can be served, for a total %s of %s.",
		s.measure(), s.costs.text(s.plan.Total))
	if len(unserved) == 0 {
		return sentence
	}
	return sentence + " Not served in full: " + listed(unserved, mostNamed) + "."
}
