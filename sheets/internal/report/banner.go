package report

import (
	"math"
	"strconv"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// banner is the line under the headline, in each state of the live check.
type banner struct {
	asSolved, stillBest, unproven string
	style                         canvas.Style
}

// doubtful reports whether something was guessed or left out in reading the sheet.
func (s *solution) doubtful() bool { return s.Reading != layout.Sure }

// banner is green only for a proven plan and a sure reading. The check proves the
// mathematics, which says nothing of the reading, so no state of it turns the amber green.
func (b *builder) banner() banner {
	basisOfProof := b.basisOfProof()
	say := func(verdict string, more ...string) string {
		if rest := joined(append(more, b.reminderOfF9())...); rest != "" {
			return catalogue.BannerExplained.With(verdict, rest)
		}
		return verdict
	}
	switch {
	case b.outOfTime():
		return banner{asSolved: say(catalogue.BannerOutOfTime, when(b.doubtful(), catalogue.BannerAlsoCheckReading)), unproven: catalogue.BannerOutOfTimeChanged, style: doubtStyle}
	case b.doubtful():
		return banner{
			say(catalogue.BannerThisReading, basisOfProof), say(catalogue.BannerThisReading, catalogue.BannerRefresh),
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
		say(proven, basisOfProof, when(len(b.warnings()) > 0, catalogue.BannerWarned)), say(catalogue.BannerStillProven, catalogue.BannerRefresh),
		catalogue.BannerChanged, goodStyle,
	}
}

func (b *builder) reminderOfF9() string { return when(b.live && b.manual, catalogue.BannerManual) }

// basisOfProof says on what the proof rests, unless that is the check of a problem with no rules.
func (s *solution) basisOfProof() string {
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
func (s *solution) shortOfBound() solve.Number {
	if !s.outOfTime() || s.pricesChanges() {
		return solve.Number{}
	}
	return s.gain(*s.result.Bound).Neg()
}

// howFarOff says what is known of the best total, if time ran out.
func (s *solution) howFarOff() string {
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
func (s *solution) sayWarnings(p *page) {
	p.say(doubtDetailStyle, s.howFarOff())
	others := s.warnings()
	for k, d := range s.Diagnostics {
		if d.Severity == catalogue.Doubt {
			p.say(doubtDetailStyle, d.Text)
			others[k] = ""
		}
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

func (s *solution) caveat() caveat {
	switch {
	case s.result == nil && s.Stored != nil:
		return caveat{style: badStyle, header: catalogue.PrintedNoPlan, tab: red}
	case s.result == nil:
		return caveat{catalogue.BannerPartial, badStyle, catalogue.PrintedPartial, red}
	case s.outOfTime() && s.doubtful():
		return caveat{catalogue.BannerExplained.With(catalogue.BannerOutOfTime, catalogue.BannerAlsoCheckReading), doubtStyle, catalogue.PrintedOutOfTime, brightAmber}
	case s.outOfTime():
		return caveat{catalogue.BannerOutOfTime, doubtStyle, catalogue.PrintedOutOfTime, brightAmber}
	case s.doubtful():
		return caveat{catalogue.BannerThisReading, doubtStyle, catalogue.PrintedDoubtful, brightAmber}
	}
	return caveat{header: catalogue.PrintedProven, tab: green}
}

// isUnproven is the condition, for a formula on some page, that the check has failed.
func (b *builder) isUnproven(from *page) string {
	return b.main.from(from) + b.bannerAt.String() + "=" + quote(b.banner().unproven)
}

// followCheck makes the headline, the banner and the colours of the ticks follow a live check.
func (b *builder) followCheck() {
	if !b.live {
		return
	}
	for _, t := range b.ticks {
		t.redIfCrossed(t.area)
	}
	p, says := b.main, b.banner()
	proven := quote(says.asSolved)
	if same, ok := b.sameNumbers(); ok && b.certified() {
		proven = call("IF", same, proven, quote(says.stillBest))
	}
	p.setFormula(b.bannerAt, call("IF", b.allTicked(), proven, quote(says.unproven)))
	if !b.doubtful() || b.outOfTime() {
		p.redIfCrossed(b.bannerAt.Area())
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
	untouched := call("AND", b.bannerAt.String()+"="+quote(says.asSolved), roughly(total, b.plan.Total.Float64(), size))
	p.setFormula(b.headlineAt, call("IF", b.isUnproven(p), quote(catalogue.HeadlineSolveAgain.With(b.title)+signature),
		call("IF", untouched, quote(p.Rows[b.headlineAt.Row][b.headlineAt.Col].Text), now+"&"+quote(signature))))
}
