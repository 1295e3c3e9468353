package report

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/solve"
)

// side is the rows or the columns, with what each may take and does take.
type side struct {
	role
	which   solve.Side
	names   []string
	heading string // the planner's, or ""
	noun    catalogue.Noun
	named   bool // the noun is the planner's word, and not "row" or the like

	low, high, load []solve.Number
	moved           []solve.Number // on a line's routes: its load, and whatever passes through
	held            []hold
	total           solve.Number // of high
	hasSpare        bool         // the other side takes less, so this one is not served in full
	takesOne        bool         // each line takes one whole partner or none
	hasQuantities   bool         // the limits are quantities, and no count of partners

	// With yes-or-no rules only.
	placed    bool               // the rules demand that every line be placed
	unlimited bool               // each line may take all of the other side
	shipments [][]solve.Shipment // by line
}

// role has the words for a side that sends quantities, or for one that receives them.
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

func newSide(which solve.Side, heading string, names []string, quantities []float64, loads []solve.Load) side {
	n := len(names)
	s := side{
		which: which, names: names, heading: strings.TrimSpace(heading), takesOne: true,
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
		s.takesOne = s.takesOne && (s.high[k].Sign() == 0 || s.high[k].Cmp(one) == 0)
	}
	return s
}

// defaultNoun gives the lines a plain word, unless the sheet has one for them.
func (s *side) defaultNoun(plain catalogue.Noun) {
	if !s.named {
		s.noun = plain
	}
}

// title heads a column of the side's names.
func (s *side) title(otherwise string) string {
	if s.named {
		otherwise = catalogue.Capitalised(s.noun.One)
	}
	return cmp.Or(catalogue.Capitalised(s.heading), otherwise)
}

// lineOf returns the end of a pair that is on this side.
func (s *side) lineOf(p solve.Pair) int { return lineOf(s.which, p) }

func (s *side) nameIn(p solve.Pair) string { return s.names[s.lineOf(p)] }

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
	return !slices.ContainsFunc(quantities, func(q float64) bool { return q != math.Trunc(q) })
}

// howMany writes "6 pupils", or "6" where the sheet has no word for the lines.
func (s *side) howMany(lines int) string {
	if s.named {
		return s.noun.Count(lines)
	}
	return catalogue.Count(lines).String()
}

// lines returns one side, and the other.
func (s *solution) lines(which solve.Side) (own, other *side) {
	return s.sides()[which], s.sides()[opposite(which)]
}

func opposite(which solve.Side) solve.Side { return solve.RowSide + solve.ColumnSide - which }

func lineOf(which solve.Side, p solve.Pair) int { return [...]int{p.Row, p.Column}[which] }

func (s *solution) sides() [2]*side { return [...]*side{&s.rows, &s.cols} }
