package report

import (
	"cmp"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/solve"
)

// side is the rows or the columns, with what each may take and does take.
type side struct {
	role
	names   []string
	heading string // the planner's, or ""
	noun    catalogue.Noun
	named   bool // the noun is the planner's word, and not "row" or the like

	low, high, load []solve.Number
	moved           []solve.Number // on a line's routes: its load, and whatever passes through
	held            []hold
	total           solve.Number // of high
	spare           bool         // the other side takes less, so this one is not filled
	single          bool         // each line takes one whole partner or none
	goods           bool         // the limits are quantities, and no count of partners

	// With yes-or-no rules only.
	placed    bool               // they place every line
	unlimited bool               // each line may take all of the other side
	shipments [][]solve.Shipment // by line
}

// role is what is said of a side that has quantities.
type role struct {
	plainNoun                    catalogue.Noun
	quantity, movedHeading, rest string
	extent, oneMore              catalogue.Phrase
}

var (
	sending = role{
		catalogue.OriginNoun, catalogue.HeadSupply, catalogue.HeadShipped, catalogue.HeadLeftOver,
		catalogue.ExtentOfSupplies, catalogue.HeadMoreSupply,
	}
	receiving = role{
		catalogue.DestinationNoun, catalogue.HeadDemand, catalogue.HeadReceived, catalogue.HeadShort,
		catalogue.ExtentOfDemands, catalogue.HeadMoreDemand,
	}
)

var one = solve.NumberOf(1)

func newSide(heading string, names []string, quantities []float64, loads []solve.Load) side {
	n := len(names)
	s := side{
		names: names, heading: strings.TrimSpace(heading), single: true,
		low: make([]solve.Number, n), high: make([]solve.Number, n), load: make([]solve.Number, n),
	}
	s.moved = s.load
	s.noun, s.named = catalogue.NounFor(heading, names)
	for k := range names {
		switch {
		case quantities != nil:
			s.high[k] = solve.NumberOf(quantities[k])
		case loads != nil:
			s.low[k], s.high[k] = solve.NumberOf(float64(loads[k].AtLeast)), solve.NumberOf(float64(loads[k].AtMost))
		default:
			s.high[k] = one
		}
		s.total = s.total.Add(s.high[k])
		s.single = s.single && (s.high[k].Sign() == 0 || s.high[k].Cmp(one) == 0)
	}
	return s
}

// callLines gives the lines a plain word, unless the sheet has one for them.
func (s *side) callLines(plain catalogue.Noun) {
	if !s.named {
		s.noun = plain
	}
}

// title heads a column of the side's names.
func (s *side) title(otherwise string) string {
	if s.named {
		otherwise = capitalised(s.noun.One)
	}
	return cmp.Or(capitalised(s.heading), otherwise)
}

func (s *side) full(k int) bool { return s.load[k].Cmp(s.high[k]) == 0 }

func (s *side) left(k int) solve.Number { return s.high[k].Sub(s.load[k]) }

func (s *side) hasMinimum() bool {
	return slices.ContainsFunc(s.low, func(n solve.Number) bool { return n.Sign() > 0 })
}

// isIdle reports whether a line gets nothing, although it could take something.
func (s *side) isIdle(k int) bool { return s.load[k].Sign() == 0 && s.high[k].Sign() > 0 }

func (s *side) idle() (names []string) {
	for k, name := range s.names {
		if s.isIdle(k) {
			names = append(names, name)
		}
	}
	return names
}

func allWhole(quantities []float64) bool {
	return !slices.ContainsFunc(quantities, func(q float64) bool { return q != float64(int64(q)) })
}

// howMany writes "6 pupils", or "6" where the sheet has no word for the lines.
func (s *side) howMany(lines int) string {
	if s.named {
		return s.noun.Count(lines)
	}
	return catalogue.Count(lines).String()
}
