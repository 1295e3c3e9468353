package table

import (
	"slices"

	"allot/sheets/internal/grid"
)

// series describes the numbers on a line.
type series struct {
	numbers, words, blanks int
	sum, least, most       float64
	start                  float64
	whole, rising, counts  bool // counts: each is one more than the last
	repeats                bool
	timed                  bool
}

// series describes the line at a place, where it crosses the given lines.
func (t *Table) series(a Axis, line int, across []Line) series {
	s := series{whole: true, rising: true, counts: true}
	values := make([]float64, 0, len(across))
	for _, l := range across {
		ref := a.Ref(line, l.At)
		v, ok := t.Value(ref)
		switch {
		case ok:
			if len(values) > 0 {
				last := values[len(values)-1]
				s.rising, s.counts = s.rising && v > last, s.counts && v == last+1
			}
			s.whole = s.whole && v >= 0 && v == float64(int64(v))
			s.sum += v
			s.timed = t.At(ref).Kind == grid.Duration
			values = append(values, v)
		case t.Class(ref) == Empty:
			s.blanks++
		default:
			s.words++
		}
	}
	if s.numbers = len(values); s.numbers > 0 {
		s.start = values[0]
		slices.Sort(values)
		s.least, s.most = values[0], values[len(values)-1]
		s.repeats = len(slices.Compact(values)) < s.numbers
	}
	return s
}

// serial reports whether the numbers run 1, 2, 3… or 0, 1, 2…
func (s series) serial() bool { return s.numbers > 0 && s.counts && (s.start == 0 || s.start == 1) }

// block gives the range, and counts the blanks, of a sample of some lines.
func (t *Table) block(a Axis, lines, across []Line) series {
	var all series
	for _, l := range lines[:min(sample, len(lines))] {
		s := t.series(a, l.At, across[:min(sample, len(across))])
		if s.numbers > 0 && all.numbers == 0 {
			all.least, all.most = s.least, s.most
		} else if s.numbers > 0 {
			all.least, all.most = min(all.least, s.least), max(all.most, s.most)
		}
		all.numbers += s.numbers
		all.blanks += s.blanks
	}
	return all
}
