package report

import (
	"cmp"
	"slices"
	"strings"

	"allot/solve"
)

// side is the rows or the columns, with what each may take and does take.
type side struct {
	role
	names   []string
	heading string // the planner's, or ""
	noun    noun
	named   bool // the noun is the planner's word, and not "row" or the like

	low, high, load []solve.Number
	total           solve.Number // of high
	spare           bool         // the other side takes less, so this one is not filled
	free            []bool       // the line's load may differ between the plans that count
	single          bool         // each line takes one whole partner or none
}

// role is what is said of a side of a transport problem.
type role struct{ end, quantities, quantity, moved, rest string }

var (
	sending   = role{"origin", "supplies", "Supply", "Shipped", "Left over"}
	receiving = role{"destination", "demands", "Demand", "Received", "Short"}
)

var one = solve.NumberOf(1)

func newSide(heading string, names []string, quantities []float64, loads []solve.Load) side {
	n := len(names)
	s := side{
		names: names, heading: strings.TrimSpace(heading), single: true,
		low: make([]solve.Number, n), high: make([]solve.Number, n), load: make([]solve.Number, n),
	}
	s.noun, s.named = nounFor(heading, names)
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
func (s *side) callLines(word string) {
	if !s.named {
		s.noun = noun{word, word + "s"}
	}
}

// title heads a column of the side's names.
func (s *side) title(otherwise string) string {
	if s.named {
		otherwise = capitalised(s.noun.one)
	}
	return cmp.Or(capitalised(s.heading), otherwise)
}

func (s *side) full(k int) bool     { return s.load[k].Cmp(s.high[k]) == 0 }
func (s *side) aboveLow(k int) bool { return s.load[k].Cmp(s.low[k]) > 0 }

func (s *side) left(k int) solve.Number { return s.high[k].Sub(s.load[k]) }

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
