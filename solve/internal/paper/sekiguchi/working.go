package sekiguchi

import (
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// draw shows the reduced matrix. Its entries say how much worse a cell is than
// a zero, so they are never negative, whatever the objective.
func (m *matrix) draw(title, text string) model.Step {
	return m.Draw(title, text, m.width, func(row, col int) model.Entry {
		value, allowed := m.reduced(row, col)
		if !allowed {
			return tableau.Forbidden
		}
		entry := m.Gap(value)
		entry.Chosen = m.colOf[row] == col
		return entry
	})
}

// drawCosts shows the planner's own numbers, with the circles if wanted.
func (m *matrix) drawCosts(title, text string, circles bool) model.Step {
	return m.Draw(title, text, m.Cols, func(row, col int) model.Entry {
		entry := m.Shifted(row, col, exact.Int{})
		entry.Chosen = circles && m.colOf[row] == col
		return entry
	})
}

func (m *matrix) columnMinima() model.Step {
	text := tableau.Paragraph(m.Layout(), catalogue.HungarianBound.With(m.Objective(), m.Sum(m.bound).Text))
	step := m.drawCosts(catalogue.HungarianBoundTitle, text, false)
	least := tableau.Map(m.onCol, func(added exact.Int) model.Entry { return m.Value(added.Neg()) })
	step.Lines = append(step.Lines, model.Line{Label: catalogue.WorkingBest.With(m.Objective()), Entries: least})
	return step
}

func (m *matrix) firstCircles(circles int) model.Step {
	return m.draw(catalogue.HungarianReducedTitle, tableau.Paragraph(
		catalogue.HungarianReduce.With(m.Objective()), catalogue.HungarianFirstMarks.With(circles, catalogue.Count(m.Cols))))
}

// coveringLines shows the matrix before it is shifted by delta. The lines go
// through the labelled rows and the columns that are not labelled.
func (m *matrix) coveringLines(delta, bound exact.Int) model.Step {
	lines := catalogue.List(tableau.Map(slices.Sorted(slices.Values(m.rows)), m.RowName))
	for col := range m.width {
		if !slices.Contains(m.cols, col) {
			lines = append(lines, m.ColName(col))
		}
	}
	step := m.draw(catalogue.HungarianCoverTitle.With(m.Gap(delta).Text, m.Sum(bound).Text), tableau.Paragraph(
		catalogue.HungarianCover.With(catalogue.Count(len(lines)), lines.UpTo(tableau.MostListed), m.width),
		catalogue.HungarianShift.With(m.Objective(), m.width-len(lines), m.Sum(m.bound).Text, m.Sum(bound).Text)))
	for row, line := range step.Lines {
		for col := range line.Entries {
			entry := &line.Entries[col]
			if slices.Contains(m.rows, row) {
				entry.Covers++
			}
			if !slices.Contains(m.cols, col) {
				entry.Covers++
			}
			value, allowed := m.reduced(row, col)
			entry.Candidate = entry.Covers == 0 && allowed && value.Cmp(delta) == 0
		}
	}
	return step
}

// newCircle shows the matrix after the given rows have taken new columns.
func (m *matrix) newCircle(moved []int) model.Step {
	var sentences []string
	phrase := catalogue.HungarianMark
	for _, row := range moved {
		sentences = append(sentences, phrase.With(m.RowName(row), m.ColName(m.colOf[row])))
		phrase = catalogue.HungarianMoveMark
	}
	return m.draw(catalogue.HungarianMarkTitle, tableau.Paragraph(sentences...))
}

func (m *matrix) costs() model.Step {
	return m.drawCosts(catalogue.WorkingTable, tableau.Paragraph(m.Layout(), catalogue.ImbeddingIdea), false)
}

func (m *matrix) newColumn() model.Step {
	col := m.width - 1
	step := m.draw(
		catalogue.ImbeddingColumnTitle.With(m.ColName(col), m.Sum(m.bound).Text),
		catalogue.ImbeddingColumn.With(m.Objective(), m.Value(m.onCol[col].Neg()).Text))
	step.Columns = append(step.Columns, catalogue.ImbeddingSumOfShifts)
	for row := range step.Lines {
		step.Lines[row].Entries = append(step.Lines[row].Entries, m.Gap(m.onRow[row]))
	}
	return step
}

func (m *matrix) plan() model.Step {
	return m.drawCosts(catalogue.WorkingPlan, catalogue.HungarianPlan.With(m.Sum(m.Total(m.colOf)).Text), true)
}
