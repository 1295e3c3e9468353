// Package working recognises the tables that belong to another table's problem:
// its plan, copies of it, steps towards its solution and the inputs of its costs.
package working

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
)

// How many other tables each is compared with, which keeps the time linear.
const mostBefore, mostAfter = 8, 4

// Recognise proposes the tables of a sheet that are parts of a problem.
func Recognise(b *survey.Book, s *survey.Sheet, earlier *candidate.Set) []*candidate.Candidate {
	r := recogniser{b, earlier}
	var tables []*candidate.Candidate
	for _, c := range earlier.Strongest(s.Sheet) {
		if !r.outranked(c) {
			tables = append(tables, c)
		}
	}
	var found, problems []*candidate.Candidate
	for k, c := range tables {
		if c.Problem.Origin != candidate.Found {
			problems = append(problems, c)
			continue
		}
		if part := r.partOfAny(c, preceding(problems, c), r.following(tables[k+1:])); part != nil {
			found = append(found, propose(c.Table, part))
		} else if r.mayBeProblem(c) {
			problems = append(problems, c)
		}
	}
	return append(found, r.inputs(problems)...)
}

type recogniser struct {
	book    *survey.Book
	earlier *candidate.Set
}

// outranked reports whether a formula or the planner has put the costs of a
// problem in a table's cells, so that the table as found is of no interest.
func (r recogniser) outranked(c *candidate.Candidate) bool {
	return slices.ContainsFunc(r.earlier.Rivals(c), func(other *candidate.Candidate) bool {
		return other.Problem != nil && other.Score() > c.Score() && other.Subject().Meets(c.Subject()) && r.earlier.Lead(other) >= evidence.Threshold
	})
}

// mayBeProblem reports whether a table would be a problem if it had a plan beside it,
// with the amounts.
func (r recogniser) mayBeProblem(c *candidate.Candidate) bool {
	lead := r.earlier.Lead(c)
	if c.Problem.Costs.Shorter() > 1 {
		lead += evidence.SolvedByHand.Weight + evidence.BothAmounts.Weight
	}
	return lead >= evidence.Threshold
}

// preceding returns the last few problems, since a plan follows its costs: first those
// that a table is in line with, and the nearest first.
func preceding(problems []*candidate.Candidate, c *candidate.Candidate) []*candidate.Candidate {
	before := slices.Clone(problems[max(0, len(problems)-mostBefore):])
	slices.Reverse(before)
	offLine := func(problem *candidate.Candidate) int {
		if p, q := problem.Problem.Costs.Area.First, c.Problem.Costs.Area.First; p.Row == q.Row || p.Col == q.Col {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(before, func(a, b *candidate.Candidate) int { return offLine(a) - offLine(b) })
	return before
}

// following returns the next few of some tables that may be problems.
func (r recogniser) following(tables []*candidate.Candidate) (next []*candidate.Candidate) {
	for _, c := range tables[:min(len(tables), mostAfter*mostBefore)] {
		if len(next) < mostAfter && r.mayBeProblem(c) {
			next = append(next, c)
		}
	}
	return next
}

// partOfAny returns what a table is to a problem before or after it on its sheet,
// or on another sheet with the same names, or nil.
func (r recogniser) partOfAny(c *candidate.Candidate, before, after []*candidate.Candidate) *candidate.Part {
	for _, of := range r.earlier.Claiming(c.Subject()) {
		if of.Problem != nil && of.Problem.Model != nil && of.Problem.Plan.Whole().Meets(c.Subject()) && !r.outranked(of) && r.earlier.Lead(of) >= evidence.Threshold {
			twin, _ := of.Problem.Costs.TwinOf(c)
			return &candidate.Part{Of: of, Kind: candidate.ItsPlan, Twin: twin}
		}
	}
	for n, of := range slices.Concat(before, after) {
		leads := n < len(before) || of.Problem.Origin != candidate.Found
		if part := r.compare(of, c).onSameSheet(leads); r.holds(part) {
			return part
		}
	}
	for _, of := range r.earlier.Namesakes(c) {
		if of.Table.Sheet != c.Table.Sheet && !r.outranked(of) {
			if part := r.compare(of, c).onOtherSheet(); r.holds(part) {
				return part
			}
		}
	}
	return nil
}

// holds reports whether a part was found and its owner scores enough to be a problem.
func (r recogniser) holds(part *candidate.Part) bool {
	return part != nil && r.earlier.Lead(part.Of)+evidence.Score(part.Support) >= evidence.Threshold
}

// inputs proposes the tables of another shape, on any sheet, that the formulas of
// some problems' costs read.
func (r recogniser) inputs(problems []*candidate.Candidate) (found []*candidate.Candidate) {
	for _, of := range problems {
		costs := of.Problem.Costs
		// A formula that only links to a cell copies a cost, and does not work it out.
		if r.earlier.Lead(of) < evidence.Margin || formula.IsLink(costs.Formula(costs.Area.First)) {
			continue
		}
		for _, read := range of.Table.Mentions(costs.Area.First) {
			t := r.book.Sheet(read.Sheet).TableAt(read.Area)
			if t != nil && !t.Range(t.Body()).Meets(of.Subject()) && (t.Sheet != costs.Sheet || read.Size() > 1) && !r.stronger(t, of) {
				found = append(found, propose(t, &candidate.Part{Of: of, Kind: candidate.Input}))
			}
		}
	}
	return found
}

// stronger reports whether a table has more to show for being a problem than another.
func (r recogniser) stronger(t *table.Table, than *candidate.Candidate) bool {
	return slices.ContainsFunc(r.earlier.Claiming(t.Range(t.Body())), func(c *candidate.Candidate) bool {
		return c.Problem != nil && c.Score() > than.Score()
	})
}

var forms = map[candidate.PartKind]catalogue.Phrase{
	candidate.ItsPlan:     catalogue.FormPlan,
	candidate.Working:     catalogue.FormWorking,
	candidate.Input:       catalogue.FormInput,
	candidate.Restriction: catalogue.FormRestriction,
	candidate.Unexplained: catalogue.FormSameNames,
}

func propose(t *table.Table, part *candidate.Part) *candidate.Candidate {
	return &candidate.Candidate{
		Form: forms[part.Kind].With(), Table: t, Claims: candidate.Whole(t), Part: part,
		Evidence: []evidence.Piece{evidence.PartOfProblem.At(part.Of.Problem.Costs.Whole().Cell(0))},
	}
}
