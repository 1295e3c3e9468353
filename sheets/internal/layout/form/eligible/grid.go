package eligible

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/form/ordinary"
	"allot/sheets/internal/layout/form/support"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// yesOrNo is a grid of yes and no, read as a problem by itself.
type yesOrNo struct {
	*candidate.Candidate
	side records.Side

	titled     bool // its title speaks of who can do what
	negative   bool // a yes rules the pair out, as under "On leave"
	mayBePlan  bool // a yes may mean that the pair was chosen
	plainlyCan bool // its title is like "Can do". Under "Availability", an x may mean yes or no.
	inMarks    bool // it holds 1 and 0, or only x, which are answers only under such a title
	// besideCosts are the doubts that it raises as a part of another problem.
	besideCosts []diagnostic.Diagnostic
}

func gridsOn(b *survey.Book, s *survey.Sheet) (grids []*yesOrNo) {
	for _, l := range records.On(s, headsAnswers) {
		answerAt := answersOf(l, slices.ContainsFunc(l.Columns[1:min(len(l.Columns), region.Edge)], func(c records.Column) bool { return saysWhoCan(s, c.In(l.Head)) }))
		columns := l.Where(func(c records.Column) bool {
			return c.Label != "" && !l.Mostly(c, func(ref grid.Ref) bool { return !isAnswer(answerAt(ref)) }) && !c.Says.Has(vocab.Remark) &&
				(!l.HoldsNumbers(c) || !c.Says.Has(vocab.Amount|vocab.Load|vocab.Extreme|vocab.Total))
		})
		if len(columns) < 2 || len(l.Rows) < 2 {
			continue
		}
		l.BridgeGaps(func(row int) bool {
			return slices.ContainsFunc(columns, func(c records.Column) bool { return isAnswer(answerAt(c.In(row))) })
		})
		if g := readGrid(b, l, columns, answerAt); g != nil {
			grids = append(grids, g)
		}
	}
	return grids
}

func readGrid(b *survey.Book, l *records.List, columns []records.Column, answerAt func(grid.Ref) answer) *yesOrNo {
	side := records.Side{List: l, Data: columns, Names: l.NameColumns(columns...)}
	if side.Names == nil {
		return nil
	}
	limits := limitsUnder(side)
	if side.Kept = l.Rows; len(side.Kept) == 0 {
		return nil
	}
	read := tallyOf(side, answerAt)
	if read.areNumbers() {
		return nil
	}
	count, first := read.count, read.first
	g := &yesOrNo{side: side, inMarks: read.numbers > 0 || read.ticked()}
	g.Candidate = side.Propose(b, catalogue.FormYesOrNo.With(), countOfPairs(func(row, col int) bool {
		return read.saysYes(row*len(columns)+col) != g.negative
	}))
	side.AddTo(b, g.Candidate, grid.Rows)
	p := g.Problem
	for _, c := range columns {
		p.Costs.Lines[grid.Cols] = append(p.Costs.Lines[grid.Cols], table.Line{Line: c.Line})
	}
	if len(limits) > 0 {
		p.Margins[grid.Cols] = marginsIn(b, side, limits)
	}
	g.readTitles(count[yes] > 0 && count[yes] <= max(len(side.Kept), len(columns)))
	if g.inMarks && !g.titled && !g.negative {
		return nil
	}
	cells := g.Subject()
	if at := l.Place(first[unclear]); count[unclear] > 0 {
		p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.NeitherYesNorNo, at, catalogue.Quoted(l.Label(at.Ref))))
	}
	if at := l.Place(first[blank]); count[blank] > 0 && count[yes] > 0 && count[no] > 0 {
		p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.BlanksAsNo, at, catalogue.Count(count[blank])))
	}
	if read.ticked() && !g.negative && !g.plainlyCan {
		p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.CrossIsYes, cells.Cell(0), cells.From(nil)))
	}
	how := catalogue.YesOrNoRead
	if g.negative {
		how = catalogue.NoAllows
	}
	p.Diagnostics = append(p.Diagnostics, diagnostic.Of(how, cells.From(nil)))
	return g
}

// limitsUnder takes the rows of limits at the foot of a grid out of its records.
func limitsUnder(side records.Side) (rows []int) {
	for _, row := range slices.Backward(side.Rows) {
		if !side.Says(side.Names[0].In(row)).Has(vocab.Stock|vocab.Load|vocab.Extreme) || side.Class(side.Data[0].In(row)) != region.Number {
			break
		}
		rows = append(rows, row)
	}
	side.Rows = side.Rows[:len(side.Rows)-len(rows)]
	slices.Reverse(rows)
	return rows
}

// marginsIn returns some rows under a grid as limits on its columns.
func marginsIn(b *survey.Book, side records.Side, rows []int) (margins []candidate.Margin) {
	t := side.TableOf(b, rows, side.Data)
	for k, row := range rows {
		st := t.Strip(grid.Rows, k)
		if st.Role, st.Means = table.AtMost, st.Means&^vocab.Stock; st.Says.Has(vocab.AtLeast | vocab.Min) {
			st.Role = table.AtLeast
		}
		m := candidate.Margin{Strip: st}
		for _, c := range side.Data {
			m.Cells = append(m.Cells, c.In(row))
		}
		margins = append(margins, m)
	}
	return margins
}

// readTitles finds out what a yes means. Sparse is set if a plan could have as many yeses.
func (g *yesOrNo) readTitles(sparse bool) {
	s := g.side.Sheet
	shared := len(s.Tables) > len(s.TablesIn(g.Subject().Area))
	own := slices.DeleteFunc(support.Titles(s, g.Table, g.Problem), func(t support.Title) bool {
		return shared && !slices.Contains(g.Table.Captions, t.At.Ref)
	})
	has := func(says func(support.Title) bool) bool { return slices.ContainsFunc(own, says) }
	g.negative = has(func(t support.Title) bool {
		return (t.Says.Has(vocab.Ban) || t.About.Has(vocab.Unable)) && !strings.Contains(t.Text, "=")
	})
	g.titled = has(func(t support.Title) bool { return t.About.Has(vocab.Able | vocab.Skill) })
	g.plainlyCan = has(func(t support.Title) bool { return t.About.Has(vocab.Able) && !t.Says.Has(vocab.Supply) })
	g.mayBePlan = !g.titled && !g.negative && (sparse || has(func(t support.Title) bool { return t.Says.Has(vocab.Plan) || t.About.Has(vocab.Allocation) }))
	cells := g.Subject()
	switch {
	case g.negative && !has(func(t support.Title) bool { return t.Says.Has(vocab.Ban) }):
		g.besideCosts = append(g.besideCosts, diagnostic.At(catalogue.YesForbids, cells.Cell(0), cells.From(nil)))
	case !g.negative && !g.titled && has(func(t support.Title) bool { return !t.IsName && !t.Says.Is(vocab.Side) }):
		g.besideCosts = append(g.besideCosts, diagnostic.At(catalogue.YesAllows, cells.Cell(0), cells.From(nil)))
	}
}

// alone returns the grid as a problem, and as the checklist that it more often is.
func (g *yesOrNo) alone(b *survey.Book) []*candidate.Candidate {
	s, at := g.side.Sheet, g.Subject().Cell(0)
	g.Evidence = append(support.For(b, s, g.Table, g.Problem), evidence.YesOrNoGrid.At(at))
	if g.titled {
		g.Evidence = append(g.Evidence, evidence.AbleTitle.At(at))
	}
	if g.inMarks {
		g.Evidence = append(g.Evidence, evidence.TitledMarks.At(at))
	}
	rival := ordinary.ByLabels(s, g.Candidate, g.titled)
	if len(g.side.Others()) > 0 {
		rival.Evidence = append(rival.Evidence, evidence.OtherFields.At(at))
	}
	if 2*len(slices.DeleteFunc(slices.Clone(g.side.Data), isItemToTick)) < len(g.side.Data) {
		rival.Evidence = append(rival.Evidence, evidence.Checklist.At(at))
	}
	if len(rival.Evidence) == 0 {
		return []*candidate.Candidate{g.Candidate}
	}
	return []*candidate.Candidate{g.Candidate, rival}
}

// isItemToTick reports whether a heading is one such as "Contract signed" or "Insured?".
func isItemToTick(c records.Column) bool {
	const shortest = len("signed") // so that Wed and Fred are not
	words := strings.Fields(vocab.Key(c.Label))
	return strings.HasSuffix(c.Label, "?") || slices.ContainsFunc(words, func(word string) bool {
		return len(word) >= shortest && strings.HasSuffix(word, "ed") || slices.Contains([]string{"done", "paid", "sent"}, word)
	})
}
