// Package choices recognises people's ranked choices as a form exports them. A pair
// costs its rank, and a pair that nobody listed is forbidden.
package choices

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Recognise proposes a problem for each question of a list that ranks options.
func Recognise(b *survey.Book, s *survey.Sheet, earlier *candidate.Set) (found []*candidate.Candidate) {
	for _, l := range records.On(s, mayRank) {
		questions := questionsIn(l)
		var asked []records.Column
		for _, q := range questions {
			asked = append(asked, q.columns...)
		}
		for _, q := range questions {
			if c := propose(b, earlier, l, q, asked); c != nil {
				found = append(found, c)
			}
		}
	}
	return found
}

// propose returns the problem of one question, or nil. Asked are the columns of all the
// list's questions.
func propose(b *survey.Book, earlier *candidate.Set, l *records.List, q question, asked []records.Column) *candidate.Candidate {
	people := records.Side{List: l, Names: l.NameColumns(asked...), Data: q.columns}
	if people.Names == nil {
		return nil
	}
	var said []diagnostic.Diagnostic
	people.Kept, said = latestResponses(people)
	picks, faults := q.picks(l, people.Kept)
	if len(picks) == 0 {
		return nil
	}
	offered := optionsFor(b, earlier, l, picks)
	if offered.listed == nil && len(l.Settings) == 0 && isSurvey(people, len(offered.lines), asked) {
		return nil
	}
	if c, ok := optionsAmong(people, offered.timesChosen); ok && offered.listed == nil {
		faults = append(faults, diagnostic.At(catalogue.ListsTouch, l.Place(c.In(l.Head))))
	}
	ranks, chosen := map[solve.Pair]float64{}, make([][]int, len(people.Kept))
	for _, p := range picks {
		if option, ok := offered.lineOf(p); ok {
			pair := solve.Pair{Row: p.person, Column: option}
			old, again := ranks[pair]
			if !again {
				chosen[p.person] = append(chosen[p.person], option)
			}
			if !again || float64(p.rank) < old {
				ranks[pair] = float64(p.rank)
			}
		}
	}
	c := people.Propose(b, catalogue.FormChoices.With(), &candidate.Derived{
		Objective: solve.Min, Why: catalogue.FirstChoiceIsBest.With(), Measure: vocab.Rank,
		Cost: func(row, col int) float64 {
			if rank, ok := ranks[solve.Pair{Row: row, Column: col}]; ok {
				return rank
			}
			return solve.Forbidden()
		},
		Partners: func(float64) func(int) []int { return func(row int) []int { return chosen[row] } },
	})
	people.AddTo(b, c, grid.Rows)
	c.Evidence = []evidence.Piece{evidence.RankedChoices.At(l.Place(q.columns[0].In(l.Head)))}
	if offered.listed != nil {
		offered.listed.AddTo(b, c, grid.Cols)
		records.DoubtMatch(c.Problem, people, *offered.listed)
	} else {
		c.Problem.Costs.Lines[grid.Cols] = offered.lines
		offered.doubtOtherLimits(b, earlier, c.Problem, l, picks)
	}
	offered.doubtOtherChoices(c.Problem, people, asked)
	doubtFriends(c.Problem, people)
	if first := q.columns[0]; putsWorstFirst(first.Label) {
		said = append(said, diagnostic.At(catalogue.RankedBackwards, l.Place(first.In(l.Head))))
	}
	if c.Problem.SideNames[grid.Cols] == "" {
		c.Problem.SideNames[grid.Cols] = catalogue.Option.With()
	}
	c.Problem.Diagnostics = slices.Concat(faults, offered.diagnostics, said, c.Problem.Diagnostics,
		[]diagnostic.Diagnostic{diagnostic.Of(catalogue.CostsAreRanks)})
	return c
}

// optionsAmong returns a column of the responses that seems to start a list of options
// and their limits, with no gap to set it apart.
func optionsAmong(people records.Side, timesChosen map[string]int) (records.Column, bool) {
	people.CountsPairs = true
	c, n := keyColumn(people, timesChosen)
	return c, 2*n > len(timesChosen) && !c.About.Has(vocab.Choice) && slices.ContainsFunc(people.Bounds(), func(bound records.Column) bool { return bound.At > c.At }) && c.At > people.Data[0].At
}

// isSurvey reports whether a list gathers opinions and asks for no plan: there are more people
// than options, and they are anonymous or are asked much else.
func isSurvey(people records.Side, options int, asked []records.Column) bool {
	const fewest = 3       // other questions
	const longestLabel = 2 // words, as in "Class" or "Year group", which are no questions
	others := slices.DeleteFunc(people.Others(), func(c records.Column) bool {
		return slices.Contains(asked, c) || c.Says.Words <= longestLabel || people.HoldsAddresses(c) || c.Says.Has(vocab.Time)
	})
	anonymous := people.HoldsNumbers(people.Names[0]) && !people.Names[0].Says.Has(vocab.Side)
	return len(people.Kept) > options && (anonymous || len(others) >= fewest)
}
