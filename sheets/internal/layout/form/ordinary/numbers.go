package ordinary

import (
	"maps"
	"math"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/region"
)

// scales looks for lines whose numbers are of different sizes. Costs are all in
// one unit, so their lines overlap.
func scales(s *subject) (found []evidence.Piece) {
	const farApart, apart = 20, 3 // factors between the sizes of two lines
	huge := s.bigM()
	for _, a := range grid.Axes {
		low, high, ok := extremeLines(s.numbers[a], huge)
		if !ok {
			continue
		}
		// The fewer the numbers, the wider a gap may open by chance, so the cases ask for
		// less of a gap as n grows.
		gap, n := high.least/low.most, min(low.n, high.n)
		at := s.labelOf(a, s.sample[a][high.index])
		switch {
		case n > 2 && gap >= apart && high.median >= farApart*low.median || n > 5 && gap >= apart:
			return s.shows(evidence.ScalesFarApart, at)
		case gap >= farApart || n == 3 && gap >= 2*apart || n > 3 && gap >= apart || n > 7 && gap > 1:
			found = s.shows(evidence.ScalesDiffer, at)
		}
	}
	return found
}

// bigM returns the number that stands for a pair that is ruled out, or infinity.
func (s *subject) bigM() float64 {
	const times = 10 // a big M is at least so many times any cost
	all := slices.Concat(s.numbers[grid.Rows]...)
	if n := len(all); n > 2 {
		greatest := slices.Max(all)
		if rest := slices.DeleteFunc(all, func(v float64) bool { return v == greatest }); len(rest) > 0 && len(rest) < n-1 && greatest >= times*slices.Max(rest) {
			return greatest
		}
	}
	return math.Inf(1)
}

// magnitudes is the range of the sizes of the numbers on a line.
type magnitudes struct {
	index, n            int
	least, median, most float64
}

// extremeLines returns the line with the smallest numbers and that with the
// greatest. It passes over zeros, a big M and lines of one number, such as a dummy's.
func extremeLines(lines [][]float64, bigM float64) (low, high magnitudes, ok bool) {
	var sizes []float64
	for k, line := range lines {
		sizes = sizes[:0]
		for _, v := range line {
			if v != 0 && v != bigM {
				sizes = append(sizes, math.Abs(v))
			}
		}
		slices.Sort(sizes)
		if len(sizes) < 2 || sizes[0] == sizes[len(sizes)-1] {
			continue
		}
		this := magnitudes{k, len(sizes), sizes[0], sizes[len(sizes)/2], sizes[len(sizes)-1]}
		if !ok || this.most < low.most {
			low = this
		}
		if !ok || this.least > high.least {
			high = this
		}
		ok = true
	}
	return low, high, ok
}

// formats looks for lines that are shown, or rounded, in different ways.
func formats(s *subject) []evidence.Piece {
	kinds := map[string]int{}
	for ref := range s.cells {
		if s.table.Class(ref) == region.Number {
			kinds[kindOf(s.table.Page, ref)]++
		}
	}
	// One odd cell is a slip, which is reported if the table is a problem.
	maps.DeleteFunc(kinds, func(_ string, n int) bool { return n == 1 })
	if len(kinds) > 1 {
		return s.shows(evidence.FormatsDiffer, s.first())
	}
	const fewest = 4 // numbers on a line
	for _, lines := range s.numbers {
		has := func(whole bool) bool {
			return slices.ContainsFunc(lines, func(line []float64) bool {
				return len(line) >= fewest && !slices.ContainsFunc(line, func(v float64) bool { return v == math.Trunc(v) != whole })
			})
		}
		if has(true) && has(false) {
			return s.shows(evidence.DecimalsDiffer, s.first())
		}
	}
	return nil
}

func kindOf(p *region.Page, ref grid.Ref) string {
	c := p.At(ref)
	switch shown := p.Format(c) + p.Text(c); {
	case c.Kind == grid.Duration:
		return numeral.Clock
	case strings.Contains(shown, "%"):
		return numeral.Percent
	case strings.ContainsAny(strings.ReplaceAll(shown, "[$-", ""), "$€£¥₽"):
		return "money"
	}
	return ""
}

// shares looks for lines that each divide up a whole.
func shares(s *subject) []evidence.Piece {
	const rounding = 0.015 // shares that were rounded may miss their whole by so much
	for _, lines := range s.numbers {
		for _, whole := range []float64{1, 100} {
			divides := func(line []float64) bool { return len(line) > 1 && math.Abs(region.Sum(line)-whole) <= rounding*whole }
			split := slices.ContainsFunc(lines, func(line []float64) bool { return divides(line) && slices.Max(line) < whole })
			if len(lines) >= region.FewestInPattern && split && !slices.ContainsFunc(lines, func(line []float64) bool { return !divides(line) }) {
				return s.shows(evidence.Shares, s.first())
			}
		}
	}
	return nil
}

// fill looks at what the cells hold besides positive numbers.
func fill(s *subject) (found []evidence.Piece) {
	var positive, negative, blank int
	for ref := range s.cells {
		switch v, isNumber := s.table.Value(ref); {
		case v > 0:
			positive++
		case v < -1:
			negative++
		case !isNumber && s.table.Class(ref) == region.Empty:
			blank++
		}
	}
	if positive > 0 && negative > 1 {
		found = append(found, s.shows(evidence.Negatives, s.first())...)
	}
	switch {
	case s.table.Bare() && 4*blank > s.sampled():
		found = append(found, s.shows(evidence.Ragged, s.first())...)
	case 3*(positive+negative) < 2*s.sampled():
		found = append(found, s.shows(evidence.MostlyEmpty, s.first())...)
	}
	return found
}

// words looks for text among the numbers. A word or two is a slip.
func words(s *subject) []evidence.Piece {
	const slips = 3 // so many words are no longer a slip
	texts, n := map[string]bool{}, 0
	var first grid.Ref
	for ref := range s.cells {
		if class := s.table.Class(ref); class == region.Word || class == region.Sign || s.table.At(ref).Kind == grid.Bool {
			if texts[s.table.Label(ref)], n = true, n+1; n == 1 {
				first = ref
			}
		}
	}
	column, _ := region.Search(s.sample[grid.Cols], first.Col)
	switch {
	case len(texts) > slips || len(texts) > 1 && (n > 2*slips || len(s.numbers[grid.Cols][column]) == 0):
		return s.shows(evidence.LinesOfWords, first)
	case n >= slips:
		return s.shows(evidence.SomeWords, first)
	}
	return nil
}

// ledger looks for sums of money that were counted, not estimated.
func ledger(s *subject) []evidence.Piece {
	const thousands, cents, rounding = 1000, 100, 1e-4
	all, toTheCent := slices.Concat(s.numbers[grid.Rows]...), 0
	for _, v := range all {
		if math.Abs(v) >= thousands && v != math.Trunc(v) && math.Abs(v*cents-math.Round(v*cents)) < rounding {
			toTheCent++
		}
	}
	if 2*toTheCent > len(all) && !s.table.Bare() {
		return s.shows(evidence.Ledger, s.first())
	}
	return nil
}
