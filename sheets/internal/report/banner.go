package report

import (
	"math"
	"strconv"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
)

// How the banners begin. Pasted copies of earlier results are known by them.
const (
	provenText   = tick + " Proven optimal"
	stillText    = tick + " Still proven optimal"
	unprovenText = cross + " Changed, so no longer proven: save to solve again"
	checkText    = caution + " Check the reading"

	thisReadingOnly = checkText + ": the plan is best for this reading of your sheet only"
	partialText     = cross + " This plan is only partial: no complete plan is possible"
)

// banner is the line under the headline, in each state of the live check.
type banner struct {
	asSolved, stillBest, unproven string
	style                         canvas.Style
}

// doubtful reports whether something was guessed or left out in reading the sheet.
func (s *study) doubtful() bool { return s.Reading != layout.Sure }

// banner is green only for a sure reading. The check proves the mathematics,
// which says nothing of the reading, so no state of it turns the amber green.
func (b *builder) banner() banner {
	const refresh = ". Numbers have changed: save to refresh the other plans"
	var stale string
	if b.live && b.manual {
		stale = ". " + manualText
	}
	if b.doubtful() {
		return banner{
			asSolved: thisReadingOnly + stale, stillBest: thisReadingOnly + refresh + stale,
			unproven: checkText + ". The sheet has also changed, so the plan is no longer proven: save to solve again",
			style:    doubtStyle,
		}
	}
	proven := provenText
	if !b.live {
		proven += " for the numbers as saved"
	} else if b.manual {
		proven += " when last calculated"
	}
	if len(b.warnings()) > 0 {
		proven += ". Please read the warning below"
	}
	return banner{proven + stale, stillText + refresh + stale, unprovenText, goodStyle}
}

const manualText = "This workbook calculates manually, so press F9 after every change"

// sayWarnings writes the doubts, which hold the lines that settle them, as the
// rest of the amber banner. The other warnings follow.
func (s *study) sayWarnings(p *page) {
	var others []string
	for _, d := range s.Diagnostics {
		if d.Severity == diagnostic.Doubt {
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
func (s *study) caveat() (string, canvas.Style) {
	switch {
	case s.result == nil:
		return partialText, badStyle
	case s.doubtful():
		return thisReadingOnly, doubtStyle
	}
	return "", canvas.Style{}
}

// pageHeader names a sheet on each printed page, which may be handed out alone.
func (s *study) pageHeader(ending string) string {
	switch {
	case s.result == nil:
		return "Only partial. " + s.title + ending
	case s.doubtful():
		return "Check the reading. " + s.title + ending
	}
	return s.title + ending
}

// tabColour is that of the sheets that hold the plan.
func (s *study) tabColour() canvas.Colour {
	switch {
	case s.result == nil:
		return red
	case s.doubtful():
		return brightAmber
	}
	return green
}

// keepHeadLive makes the headline and the banner follow the check.
func (b *builder) keepHeadLive(headline, verdict grid.Ref) {
	p, says := b.main, b.banner()
	proven := quote(says.asSolved)
	if same, ok := b.sameNumbers(); ok {
		proven = call("IF", same, proven, quote(says.stillBest))
	}
	p.setFormula(verdict, call("IF", b.allTicked(), proven, quote(says.unproven)))
	if !b.doubtful() {
		p.redIfCrossed(grid.Area{First: verdict, Last: verdict})
	}

	total, size := b.total.String(), math.Abs(b.Model.Constant)
	for _, x := range b.plan.Shipments {
		size += math.Abs(x.Amount.Mul(x.Cost).Float64())
	}
	// The remarks may no longer hold once any number has changed, so they go.
	now := quote(b.headlineStem()) + "&" + call("ROUND", total, strconv.Itoa(b.costs.placesFor(b.largestCost)))
	if b.costs.time || b.costs.percent { // the bare number would mislead
		now = quote(b.title + ": the numbers have changed")
	}
	untouched := call("AND", verdict.String()+"="+quote(says.asSolved), roughly(total, b.plan.Total.Float64(), size))
	p.setFormula(headline, call("IF", verdict.String()+"="+quote(says.unproven), quote(b.title+": needs solving again"),
		call("IF", untouched, quote(p.Rows[headline.Row][headline.Col].Text), now)))
}
