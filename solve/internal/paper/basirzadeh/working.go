package basirzadeh

import (
	"fmt"
	"math/big"
	"slices"

	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

func (m *matrix) rowName(row int) string {
	if row >= m.table.Rows {
		return fmt.Sprintf("Extra row %d", row-m.table.Rows+1)
	}
	return m.table.RowName(row)
}

func (m *matrix) colName(col int) string {
	if col >= m.table.Cols {
		return fmt.Sprintf("Extra column %d", col-m.table.Cols+1)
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
	step.Columns = append(step.Columns, m.table.Say("Least", "Greatest"))
	for row, best := range m.side {
		step.Lines[row].Entries = append(step.Lines[row].Entries, decimal(best))
	}
	return step
}

func (m *matrix) extreme() string { return m.table.Say("least", "greatest") }

func (m *matrix) opening() model.Step {
	text := fmt.Sprintf("Write the %s entry of each row beside it.", m.extreme())
	if m.table.Rows != m.table.Cols {
		text = "Make the table square with extra lines of ones. " + text
	}
	return m.withSide(m.draw("The table", text, func(row, col int) model.Entry { return decimal(m.cells[row][col]) }))
}

func (m *matrix) rowsDivided() model.Step {
	return m.draw("Divide the rows", fmt.Sprintf("Divide each row by its %s entry. Every row now has a one.", m.extreme()), m.withOneMarked)
}

func (m *matrix) columnsDivided(divisors []*big.Rat) model.Step {
	step := m.draw("Divide the columns", fmt.Sprintf(
		"The rows cannot all take ones in different columns yet. Divide each column by its %s entry.", m.extreme()), m.withOneMarked)
	entries := tableau.Each(m.n, func(col int) model.Entry { return fraction(divisors[col]) })
	step.Lines = append(step.Lines, model.Line{Label: "Divided by", Entries: entries})
	return step
}

// coveringLines shows the matrix before a line through d is divided by it.
func (m *matrix) coveringLines(freeRows, freeCols []int, d model.Cell, round int) model.Step {
	line := "row"
	if dividesColumn(round) {
		line = "column"
	}
	text := fmt.Sprintf("All the ones can be covered with %s, fewer than %d. The %s uncovered entry is %s, for %s under %s. "+
		"Divide that %s by it.", tableau.Count(2*m.n-len(freeRows)-len(freeCols), "line"), m.n,
		m.extreme(), m.cells[d.Row][d.Col].RatString(), m.rowName(d.Row), m.colName(d.Col), line)
	return m.draw(fmt.Sprintf("Cover the ones: round %d", round), text, func(row, col int) model.Entry {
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
	return m.draw("The method does not finish", fmt.Sprintf(
		"After %d rounds the rows still cannot all take ones in different columns.", m.maxRounds), m.withOneMarked)
}

func (m *matrix) assignment(order, colOf []int) model.Step {
	text := fmt.Sprintf("Every row can now take a one in a column of its own. The rows choose in the order of the numbers beside them, %s first: %s.",
		m.extreme(), tableau.List(order, m.rowName))
	return m.withSide(m.draw("Assign the ones", text, func(row, col int) model.Entry {
		entry := m.withOneMarked(row, col)
		if colOf[row] == col {
			entry.Chosen, entry.Candidate = true, false
		}
		return entry
	}))
}
