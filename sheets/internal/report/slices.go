package report

import "allot/solve"

// run is a stretch of consecutive indices, both ends included.
type run struct{ first, last int }

// runsOf returns the stretches of 0..n-1 on which in is true.
func runsOf(n int, in func(int) bool) []run {
	var runs []run
	for k := range n {
		switch {
		case !in(k):
		case len(runs) > 0 && runs[len(runs)-1].last == k-1:
			runs[len(runs)-1].last = k
		default:
			runs = append(runs, run{k, k})
		}
	}
	return runs
}

// across returns the cells of a run of a table's columns in one row of the
// sheet. Tables keep their names in column A, so they start in B.
func (r run) across(row int) string { return area(row, 1+r.first, row, 1+r.last).String() }

func acrossAll(prefix string, runs []run, row int) []string {
	ranges := make([]string, len(runs))
	for k, r := range runs {
		ranges[k] = prefix + r.across(row)
	}
	return ranges
}

func pick[T any](all []T, indices []int) []T {
	picked := make([]T, len(indices))
	for k, i := range indices {
		picked[k] = all[i]
	}
	return picked
}

// sum adds up a number for each of some items.
func sum[T any](items []T, number func(T) solve.Number) (total solve.Number) {
	for _, item := range items {
		total = total.Add(number(item))
	}
	return total
}

// orZero returns an element of a slice in the rules, for which nil means all zeros.
func orZero[T any](values []T, k int) (value T) {
	if values != nil {
		value = values[k]
	}
	return value
}

func numbersOf(values []float64) []solve.Number {
	numbers := make([]solve.Number, len(values))
	for k, v := range values {
		numbers[k] = solve.NumberOf(v)
	}
	return numbers
}
