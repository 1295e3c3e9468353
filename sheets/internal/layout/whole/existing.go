package whole

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/layout/audit"
	"allot/sheets/internal/layout/solver"
	"allot/solve"
)

// Existing returns what the numbers now in the changing cells come to, or nil if they are
// no plan or the model has no total to compare.
func (m *Model) Existing(ranges string) *audit.ExistingPlan {
	values, objective := make([]float64, len(m.Variables)), Side{Constant: m.Constant}
	for k, at := range m.Variables {
		if at.Sheet.Text(at.Cell()) != "" {
			return nil
		}
		values[k], objective.Terms = at.Cell().Value, append(objective.Terms, solve.Term{Variable: k, Coefficient: m.Linear.Variables[k].Cost})
	}
	total, _ := objective.At(values)
	seeksBest := m.Goal == solver.Minimise || m.Goal == solver.Maximise
	if !seeksBest || !slices.ContainsFunc(values, func(v float64) bool { return v != 0 }) || math.IsInf(total, 0) || math.IsNaN(total) {
		return nil
	}
	return &audit.ExistingPlan{Range: ranges, Total: solve.NumberOf(total), Flaw: m.flawIn(values)}
}

// flawIn allows for the noise that Solver leaves in its answers.
func (m *Model) flawIn(values []float64) string {
	for k, v := range m.Linear.Variables {
		x := values[k]
		if v.AtLeast != nil && x < *v.AtLeast-solver.Noise || v.AtMost != nil && x > *v.AtMost+solver.Noise || v.Integer && math.Abs(x-math.Round(x)) > solver.Noise {
			return catalogue.InItOutside.With(v.Name)
		}
	}
	for i, c := range m.Constraints {
		slack, size := c.Slack(values)
		if noise := max(solver.Noise, precision*size); slack < -noise || c.Kind == solver.Equal && slack > noise {
			return catalogue.InItBroken.With(m.Linear.Constraints[i].Name)
		}
	}
	return ""
}
