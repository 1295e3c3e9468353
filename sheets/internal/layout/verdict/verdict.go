// Package verdict chooses among the candidates. Only those whose claims overlap
// are compared, so a table that has nothing to do with a problem cannot change
// how it is read.
package verdict

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
)

// Outcome is what became of a candidate for a problem.
type Outcome uint8

// The outcomes.
const (
	Rejected Outcome = iota // a rival explains its cells at least as well
	Narrow                  // it leads, but by less than the margin
	Clear
)

// Decision is how a candidate for a problem fared.
type Decision struct {
	*candidate.Candidate
	// Added is the evidence from outside it: from its parts, and from the directives beside it.
	Added   []evidence.Piece
	Outcome Outcome
	// Rival is the strongest other reading of its cells, or nil.
	Rival *candidate.Candidate
	// Tie is another problem in the same table that is just as likely, or nil.
	Tie *candidate.Candidate
}

// Total returns the weight of all the evidence for the problem.
func (d *Decision) Total() int { return d.Score() + evidence.Score(d.Added) }

// Verdicts are the decisions on a workbook's candidates.
type Verdicts struct {
	Candidates *candidate.Set
	// Accepted are the problems in tab order, then reading order.
	Accepted []*Decision

	decisions map[*candidate.Candidate]*Decision
}

// On returns the decision on a candidate, or nil if it is not for a problem.
func (v *Verdicts) On(c *candidate.Candidate) *Decision { return v.decisions[c] }

// ProblemIn returns the accepted problem whose subject meets a range, or nil.
func (v *Verdicts) ProblemIn(r grid.Range) *Decision {
	for _, c := range v.Candidates.Claiming(r) {
		if d := v.decisions[c]; d != nil && d.Outcome != Rejected && c.Subject().Meets(r) {
			return d
		}
	}
	return nil
}

// Choose decides which candidates are problems.
func Choose(b *survey.Book, set *candidate.Set) *Verdicts {
	v := &Verdicts{Candidates: set, decisions: map[*candidate.Candidate]*Decision{}}
	var all []*Decision
	for _, s := range b.Sheets {
		for _, c := range set.On(s.Sheet) {
			if c.Problem != nil {
				v.decisions[c] = &Decision{Candidate: c}
				all = append(all, v.decisions[c])
			}
		}
	}
	ignored := map[*grid.Sheet]*region.Index[grid.Area]{}
	for _, s := range b.Open() {
		v.creditParts(s)
		v.creditDirectives(s)
		ignored[s.Sheet] = s.IndexOf(b.Ignored(s))
	}
	slices.SortStableFunc(all, func(a, b *Decision) int { return b.Total() - a.Total() })
	bySheet := map[*grid.Sheet][]*Decision{}
	for _, d := range all {
		costs := d.Problem.Costs
		v.decide(d)
		if slices.ContainsFunc(ignored[costs.Sheet].Overlapping(costs.Area), func(a grid.Area) bool { return region.Encloses(a, costs.Area) }) {
			d.Outcome = Rejected
		}
		if d.Outcome != Rejected {
			bySheet[costs.Sheet] = append(bySheet[costs.Sheet], d)
		}
	}
	for _, s := range b.Sheets {
		candidate.InReadingOrder(bySheet[s.Sheet], func(d *Decision) grid.Area { return d.Table.Extent() })
		v.Accepted = append(v.Accepted, bySheet[s.Sheet]...)
	}
	return v
}

// decide holds a problem against its rivals. Any problem with a higher score has
// been decided already.
func (v *Verdicts) decide(d *Decision) {
	against := 0
	for _, rival := range v.Candidates.Rivals(d.Candidate) {
		switch other := v.decisions[rival]; {
		case other == nil && rival.Score() > against:
			d.Rival, against = rival, rival.Score()
		case other != nil && other.Outcome != Rejected:
			if other.Total() == d.Total() && other.Table == d.Table && d.Problem.Origin == candidate.Found {
				other.Tie = d.Candidate
			}
			d.Rival = rival
			return
		}
	}
	switch lead := d.Total() - against; {
	case lead >= evidence.Margin:
		d.Outcome = Clear
	case lead >= evidence.Threshold:
		d.Outcome = Narrow
	}
}
