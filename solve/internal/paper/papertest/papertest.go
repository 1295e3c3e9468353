// Package papertest builds instances and reads working for the methods' tests.
package papertest

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// X is the cost of a forbidden pair.
const X = math.MaxInt64

// Assignment returns an instance to minimise, with lines named 1, 2, 3 and so on.
func Assignment(costs [][]int64) *model.Instance {
	one := []int64{1}
	in := Transport(costs, slices.Repeat(one, len(costs)), slices.Repeat(one, len(costs[0])))
	in.Transport = false
	return in
}

// Transport is like [Assignment], with quantities.
func Transport(costs [][]int64, supplies, demands []int64) *model.Instance {
	name := func(line int) string { return strconv.Itoa(line + 1) }
	return &model.Instance{
		Rows: len(supplies), Cols: len(demands), Transport: true, RowName: name, ColName: name,
		Row: side(supplies, demands), Col: side(demands, supplies),
		Costs: model.NewMatrix(len(supplies), len(demands), func(row, col int) (exact.Int, bool) {
			return exact.Of(costs[row][col]), costs[row][col] != X
		}),
	}
}

func side(own, opposite []int64) []model.Bounds {
	filled := Sum(own) <= Sum(opposite)
	bounds := make([]model.Bounds, len(own))
	for line, quantity := range own {
		bounds[line].High = exact.Of(quantity)
		if filled {
			bounds[line].Low = bounds[line].High
		}
	}
	return bounds
}

// Sum adds up quantities.
func Sum(quantities []int64) (sum int64) {
	for _, quantity := range quantities {
		sum += quantity
	}
	return sum
}

// Maximised returns in with the opposite objective.
func Maximised(in *model.Instance) *model.Instance {
	opposite := *in
	opposite.Maximise = true
	opposite.Costs = model.NewMatrix(in.Rows, in.Cols, func(row, col int) (exact.Int, bool) {
		cost, allowed := in.Costs.At(row, col)
		return cost.Neg(), allowed
	})
	return &opposite
}

// Grid returns a table of costs.
func Grid(rows, cols int, cost func(row, col int) int64) [][]int64 {
	costs := make([][]int64, rows)
	for row := range costs {
		for col := range cols {
			costs[row] = append(costs[row], cost(row, col))
		}
	}
	return costs
}

// Titles returns the titles of the steps that start with prefix, without it.
func Titles(steps []model.Step, prefix string) (titles []string) {
	for _, step := range steps {
		if rest, ok := strings.CutPrefix(step.Title, prefix); ok {
			titles = append(titles, rest)
		}
	}
	return titles
}

// Lines returns every line with that label, from all the steps.
func Lines(steps []model.Step, label string) (lines []string) {
	for _, step := range steps {
		for _, line := range step.Lines {
			if line.Label == label {
				lines = append(lines, write(line))
			}
		}
	}
	return lines
}

// Table returns the lines of a step.
func Table(step model.Step) (lines []string) {
	for _, line := range step.Lines {
		lines = append(lines, write(line))
	}
	return lines
}

// write gives a line's entries as [chosen], (candidate) or plain, with a slash
// for each covering line, and leaves out the empty ones.
func write(line model.Line) string {
	var words []string
	for _, entry := range line.Entries {
		word := entry.Text
		switch {
		case word == "":
			continue
		case entry.Chosen:
			word = "[" + word + "]"
		case entry.Candidate:
			word = "(" + word + ")"
		}
		words = append(words, word+strings.Repeat("/", entry.Covers))
	}
	return strings.Join(words, " ")
}

// Expect fails the test unless got is want.
func Expect(t *testing.T, what string, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s:\n\t%s\nwant:\n\t%s", what, strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
	}
}
