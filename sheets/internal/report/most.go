package report

import (
	"slices"

	"allot/solve"
)

// Where not all can be served, only the plans that serve the most count. They are
// those that keep the result's MostCheck tight: the lines with a number in it stay
// full, and the pairs with a gap in it keep their amounts. The live check holds
// those fixed, and proves the total best among the rest.

// servesMost reports whether the plan is the best of those that serve the most,
// because none serves the smaller side in full.
func (s *study) servesMost() bool { return s.result != nil && s.result.MostCheck != nil }

// freeLines marks the lines whose loads may differ between the plans that count.
func (s *study) freeLines() {
	for _, lines := range []*side{&s.rows, &s.cols} {
		lines.free = slices.Repeat([]bool{lines.spare}, len(lines.names))
	}
	if !s.servesMost() {
		return
	}
	for i, number := range s.result.MostCheck.Rows {
		s.rows.free[i] = number.Sign() == 0
	}
	for j, number := range s.result.MostCheck.Columns {
		s.cols.free[j] = number.Sign() == 0
	}
}

// decidesMost reports whether a change on a pair would serve less.
func (s *study) decidesMost(p solve.Pair) bool {
	return s.servesMost() && s.result.MostCheck.Rows[p.Row].Add(s.result.MostCheck.Columns[p.Column]).Cmp(one) != 0
}

// mostServed says who goes without, although no plan serves more.
func (s *study) mostServed() string {
	if !s.servesMost() {
		return ""
	}
	return "No plan can serve more. Not served in full: " + listed(s.unserved(), mostNamed) + "."
}

// offerToServeMost gives the line that makes a partial plan the answer, unless a
// minimum or a fixed pair may be what stands in the way.
func (s *study) offerToServeMost() string {
	isPositive := func(n solve.Number) bool { return n.Sign() > 0 }
	if s.Model.ServeMost || len(s.fixed) > 0 || slices.ContainsFunc(s.Model.Routes, func(r solve.Route) bool { return r.AtLeast > 0 }) || slices.ContainsFunc(slices.Concat(s.rows.low, s.cols.low), isPositive) {
		return ""
	}
	return `To take the plan below as the answer, add the line "Serve | most".`
}
