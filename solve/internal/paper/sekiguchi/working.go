package sekiguchi

import (
	"fmt"
	"slices"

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
	text := m.Layout() + fmt.Sprintf("Every column must be used once, so no plan can total %s than the sum of the columns' %s entries. "+
		"That sum, %s, is the first bound.", m.Say("less", "more"), m.Say("least", "greatest"), m.Sum(m.bound).Text)
	step := m.drawCosts("The first bound", text, false)
	least := tableau.Each(m.Cols, func(col int) model.Entry { return m.Value(m.onCol[col].Neg()) })
	step.Lines = append(step.Lines, model.Line{Label: m.Say("Least", "Greatest"), Entries: least})
	return step
}

func (m *matrix) firstCircles(circles int) model.Step {
	return m.draw("The reduced matrix", fmt.Sprintf(
		"%s. Row by row, mark each zero that has no marked zero in its row or column. That serves %d of %s.",
		m.Say("Take each column's least entry from the whole column", "Take each entry from the greatest in its column"),
		circles, tableau.Count(m.Cols, "column")))
}

// coveringLines shows the matrix before it is shifted by delta.
func (m *matrix) coveringLines(delta, bound exact.Int) model.Step {
	var covered []int
	for col := range m.width {
		if !slices.Contains(m.cols, col) {
			covered = append(covered, col)
		}
	}
	var lines []string
	for _, row := range slices.Sorted(slices.Values(m.rows)) {
		lines = append(lines, m.RowName(row))
	}
	for _, col := range covered {
		lines = append(lines, m.ColName(col))
	}
	step := m.draw(
		fmt.Sprintf("Cover the zeros: δ = %s, bound %s", m.Gap(delta).Text, m.Sum(bound).Text),
		fmt.Sprintf("Every zero can be covered with %s (%s), fewer than the %d columns. The least uncovered entry is δ. "+
			"Take it from every uncovered entry and add it where two lines cross. The bound %s by %d × δ, from %s to %s.",
			tableau.Count(len(lines), "line"), tableau.Join(lines), m.width,
			m.Say("rises", "falls"), m.width-len(lines), m.Sum(m.bound).Text, m.Sum(bound).Text))
	for row, line := range step.Lines {
		for col := range line.Entries {
			entry := &line.Entries[col]
			if slices.Contains(m.rows, row) {
				entry.Covers++
			}
			if slices.Contains(covered, col) {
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
	pair := func(row int) string { return m.RowName(row) + " to " + m.ColName(m.colOf[row]) }
	text := fmt.Sprintf("%s has no marked zero yet. Mark its zero under %s", m.RowName(moved[0]), m.ColName(m.colOf[moved[0]]))
	if len(moved) > 1 {
		text += ", and move the mark of " + tableau.List(moved[1:], pair)
	}
	return m.draw("Mark one more zero", text+".")
}

func (m *matrix) costs() model.Step {
	return m.drawCosts("The table", m.Layout()+"The columns are taken in one at a time. "+
		"When each has a marked zero, the marks are a best plan for the columns so far, and the bound is its total.", false)
}

func (m *matrix) newColumn() model.Step {
	col := m.width - 1
	least := m.Value(m.onCol[col].Neg()).Text
	step := m.draw(
		fmt.Sprintf("Take in %s: bound %s", m.ColName(col), m.Sum(m.bound).Text),
		m.Say("Add each row's sum of δ to the new column. Its least entry is then "+least+": take that from the whole column",
			"Take each row's sum of δ from the new column. Its greatest entry is then "+least+": take each entry from that")+
			", and add "+least+" to the bound.")
	step.Columns = append(step.Columns, "Sum of δ")
	for row := range step.Lines {
		step.Lines[row].Entries = append(step.Lines[row].Entries, m.Gap(m.onRow[row]))
	}
	return step
}

func (m *matrix) plan() model.Step {
	return m.drawCosts("The plan", fmt.Sprintf(
		"Every column has a marked zero. In the original table the marked cells come to %s, which meets the bound, so no plan is better.",
		m.Sum(m.Total(m.colOf)).Text), true)
}
