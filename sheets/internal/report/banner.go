package report

import (
	"math"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// banner is the line under the headline, in each state of the live check.
type banner struct {
	asSolved, stillBest, unproven string
	style                         canvas.Style
}

// doubtful reports whether something was guessed or left out in reading the sheet.
func (s *study) doubtful() bool { return s.Reading != layout.Sure }

// banner is green only for a proven plan and a sure reading. The check proves the
// mathematics, which says nothing of the reading, so no state of it turns the amber green.
func (b *builder) banner() banner {
	stale, grounds := when(b.live && b.manual, catalogue.BannerManual), b.grounds()
	say := func(sentences ...string) string { return strings.Join(nonEmpty(append(sentences, stale)), ". ") }
	switch {
	case b.outOfTime():
		return banner{asSolved: say(b.caveat().text), unproven: catalogue.BannerOutOfTimeChanged, style: doubtStyle}
	case b.doubtful():
		return banner{
			say(catalogue.BannerThisReading, grounds), say(catalogue.BannerThisReading, catalogue.BannerRefresh),
			catalogue.BannerDoubtfulChanged, doubtStyle,
		}
	}
	proven := catalogue.BannerProven
	if !b.live {
		proven = catalogue.BannerProvenAsSaved
	} else if b.manual {
		proven = catalogue.BannerProvenAsCalculated
	}
	return banner{
		say(proven, grounds, when(len(b.warnings()) > 0, catalogue.BannerWarned)), say(catalogue.BannerStillProven, catalogue.BannerRefresh),
		catalogue.BannerChanged, goodStyle,
	}
}

// grounds says on what the proof rests, unless that is the check of a problem with no rules.
func (s *study) grounds() string {
	switch {
	case s.outOfTime():
		return ""
	case s.anyPlanWillDo():
		return catalogue.BannerAnyPlan
	case s.Stored != nil && s.result.Proof == solve.ByCheck:
		return catalogue.BannerModelByCheck
	case s.result.Proof == solve.ByCBC:
		return catalogue.BannerByCBC
	case s.result.Proof == solve.BySearch:
		return catalogue.BannerBySearch
	}
	return when(s.Model.Rules != nil, catalogue.BannerByCheck)
}

// shortOfBound returns the most by which a plan that is not proven may be worse than the
// best. It is 0 if the bound is on the total and the changes together.
func (s *study) shortOfBound() solve.Number {
	if !s.outOfTime() || s.pricesChanges() {
		return solve.Number{}
	}
	return s.gain(*s.result.Bound).Neg()
}

// howFarOff says what is known of the best total, if time ran out.
func (s *study) howFarOff() string {
	if !s.outOfTime() {
		return ""
	}
	bound := catalogue.BoundOnTotal.With(s.maximise(), s.costs.text(*s.result.Bound), s.costs.text(s.shortOfBound()))
	switch {
	case s.pricesChanges():
		return joined(catalogue.BoundWithChanges, catalogue.AllowMoreTime)
	case s.servesMost || s.Model.Fair || s.rules.FairLoad:
		bound = catalogue.BoundOnTotalSoFar.With(s.maximise(), s.costs.text(*s.result.Bound))
	}
	return joined(bound, when(s.result.Proof == solve.ByCBC, catalogue.BoundIsCBCs), catalogue.AllowMoreTime)
}

// sayWarnings writes how far off the plan may be, and the doubts with the lines that
// settle them, as the rest of the amber banner. The other warnings follow.
func (s *study) sayWarnings(p *page) {
	p.say(doubtDetailStyle, s.howFarOff())
	var others []string
	for _, d := range s.Diagnostics {
		if d.Severity == catalogue.Doubt {
			p.say(doubtDetailStyle, d.Text)
		} else {
			others = append(others, d.Text)
		}
	}
	if s.result != nil {
		others = append(others, s.result.Warnings...)
	}
	p.say(warningStyle, others...)
}

// caveat is what a sheet that shows the plan without its proof must say of it.
type caveat struct {
	text   string // "" for a plan that is proven best
	style  canvas.Style
	header catalogue.Phrase // around the title on each printed page
	tab    canvas.Colour
}

func (s *study) caveat() caveat {
	switch {
	case s.result == nil && s.Stored != nil:
		return caveat{style: badStyle, header: catalogue.PrintedNoPlan, tab: red}
	case s.result == nil:
		return caveat{catalogue.BannerPartial, badStyle, catalogue.PrintedPartial, red}
	case s.outOfTime() && s.doubtful():
		return caveat{catalogue.BannerOutOfTime + ". " + catalogue.BannerAlsoCheckReading, doubtStyle, catalogue.PrintedOutOfTime, brightAmber}
	case s.outOfTime():
		return caveat{catalogue.BannerOutOfTime, doubtStyle, catalogue.PrintedOutOfTime, brightAmber}
	case s.doubtful():
		return caveat{catalogue.BannerThisReading, doubtStyle, catalogue.PrintedDoubtful, brightAmber}
	}
	return caveat{header: catalogue.PrintedProven, tab: green}
}

// keepHeadLive makes the headline and the banner follow the check.
func (b *builder) keepHeadLive(headline, verdict grid.Ref) {
	p, says := b.main, b.banner()
	proven := quote(says.asSolved)
	if same, ok := b.sameNumbers(); ok && b.certified() {
		proven = call("IF", same, proven, quote(says.stillBest))
	}
	p.setFormula(verdict, call("IF", b.allTicked(), proven, quote(says.unproven)))
	if !b.doubtful() || b.outOfTime() {
		p.redIfCrossed(grid.Area{First: verdict, Last: verdict})
	}

	total, size := b.total.String(), math.Abs(b.Model.Constant)+math.Abs(b.plan.Opening.Float64())
	for _, x := range b.plan.Shipments {
		size += math.Abs(x.Amount.Mul(x.Cost).Float64())
	}
	// The remarks may no longer hold once any number has changed, so they go.
	now := withValue(b.headline, call("ROUND", total, strconv.Itoa(b.costs.placesFor(b.largestCost))))
	if b.costs.time || b.costs.percent { // the bare number would mislead
		now = quote(catalogue.HeadlineChanged.With(b.title))
	}
	untouched := call("AND", verdict.String()+"="+quote(says.asSolved), roughly(total, b.plan.Total.Float64(), size))
	p.setFormula(headline, call("IF", verdict.String()+"="+quote(says.unproven), quote(catalogue.HeadlineSolveAgain.With(b.title)+signature),
		call("IF", untouched, quote(p.Rows[headline.Row][headline.Col].Text), now+"&"+quote(signature))))
}
