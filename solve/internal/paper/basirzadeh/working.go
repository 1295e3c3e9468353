package basirzadeh

import (
	"math/big"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

func (m *matrix) rowName(row int) string {
	if row >= m.table.Rows {
		return catalogue.OnesExtraRow.With(row - m.table.Rows + 1)
	}
	return m.table.RowName(row)
}

func (m *matrix) colName(col int) string {
	if col >= m.table.Cols {
		return catalogue.OnesExtraColumn.With(col - m.table.Cols + 1)
	}
	return m.table.ColName(col)
}

func fraction(r *big.Rat) model.Entry {
	if r == nil {
		return tableau.Forbidden
	}
	return model.Entry{Text: r.RatString(), Numeric: r.IsInt()}
}

// decimal writes one of the planner's own numbers.
func decimal(r *big.Rat) model.Entry {
	if r == nil {
		return tableau.Forbidden
	}
	places, _ := r.FloatPrec()
	return model.Entry{Text: r.FloatString(places), Numeric: true}
}

func (m *matrix) draw(title, text string, entry func(row, col int) model.Entry) model.Step {
	step := model.Step{Title: title, Text: text, Columns: tableau.Each(m.n, m.colName)}
	for row := range m.n {
		entries := tableau.Each(m.n, func(col int) model.Entry { return entry(row, col) })
		step.Lines = append(step.Lines, model.Line{Label: m.rowName(row), Entries: entries})
	}
	return step
}

// withOneMarked writes a cell as a fraction, and marks it if it is a one.
func (m *matrix) withOneMarked(row, col int) model.Entry {
	entry := fraction(m.cells[row][col])
	entry.Candidate = m.isOne(row, col)
	return entry
}

// withSide writes aᵢ beside each row.
func (m *matrix) withSide(step model.Step) model.Step {
	step.Columns = append(step.Columns, catalogue.WorkingBest.With(m.table.Objective()))
	for row, best := range m.side {
		step.Lines[row].Entries = append(step.Lines[row].Entries, decimal(best))
	}
	return step
}

func (m *matrix) opening() model.Step {
	text := catalogue.OnesWriteBeside.With(m.table.Objective())
	if m.table.Rows != m.table.Cols {
		text = tableau.Paragraph(catalogue.OnesMakeSquare, text)
	}
	return m.withSide(m.draw(catalogue.WorkingTable, text, func(row, col int) model.Entry { return decimal(m.cells[row][col]) }))
}

func (m *matrix) rowsDivided() model.Step {
	return m.draw(catalogue.OnesRowsTitle, catalogue.OnesRows.With(m.table.Objective()), m.withOneMarked)
}

func (m *matrix) columnsDivided(divisors []*big.Rat) model.Step {
	step := m.draw(catalogue.OnesColumnsTitle, catalogue.OnesColumns.With(m.table.Objective()), m.withOneMarked)
	step.Lines = append(step.Lines, model.Line{Label: catalogue.OnesDividedBy, Entries: tableau.Map(divisors, fraction)})
	return step
}

// coveringLines shows the matrix before a line through d is divided by it.
func (m *matrix) coveringLines(freeRows, freeCols []int, d model.Cell, round int) model.Step {
	divide := catalogue.OnesDivideRow
	if dividesColumn(round) {
		divide = catalogue.OnesDivideColumn
	}
	text := tableau.Paragraph(
		catalogue.OnesCover.With(catalogue.Count(2*m.n-len(freeRows)-len(freeCols)), m.n),
		catalogue.OnesUncovered.With(m.table.Objective(), m.cells[d.Row][d.Col].RatString(), m.rowName(d.Row), m.colName(d.Col)),
		divide)
	return m.draw(catalogue.OnesCoverTitle.With(round), text, func(row, col int) model.Entry {
		entry := fraction(m.cells[row][col])
		entry.Candidate = d == model.Cell{Row: row, Col: col}
		if !slices.Contains(freeRows, row) {
			entry.Covers++
		}
		if !slices.Contains(freeCols, col) {
			entry.Covers++
		}
		return entry
	})
}

func (m *matrix) givingUp() model.Step {
	return m.draw(catalogue.OnesGiveUpTitle, catalogue.OnesGiveUp.With(catalogue.Count(m.maxRounds)), m.withOneMarked)
}

func (m *matrix) assignment(order, colOf []int) model.Step {
	text := catalogue.OnesAssign.With(m.table.Objective(), catalogue.List(tableau.Map(order, m.rowName)).UpTo(tableau.MostListed))
	return m.withSide(m.draw(catalogue.OnesAssignTitle, text, func(row, col int) model.Entry {
		entry := m.withOneMarked(row, col)
		if colOf[row] == col {
			entry.Chosen, entry.Candidate = true, false
		}
		return entry
	}))
}
