package region

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
)

// Series describes the numbers on a line.
type Series struct {
	Numbers, Words, Blanks int
	Sum, Least, Most       float64
	Start                  float64
	Whole, Rising, Counts  bool // Counts: each is one more than the last
	Repeats                bool
	Timed                  bool
}

// Placed is a line of a sheet, with whatever else is known of it.
type Placed interface{ Position() int }

func (r *Region) series(a grid.Axis, line int, across []Line) Series {
	return SeriesOf(r.Page, a, line, across)
}

// SeriesOf describes a line of a page where it crosses the given lines.
func SeriesOf[L Placed](p *Page, a grid.Axis, line int, across []L) Series {
	s := Series{Whole: true, Rising: true, Counts: true}
	values := make([]float64, 0, len(across))
	for _, l := range across {
		ref := a.Ref(line, l.Position())
		v, ok := p.Value(ref)
		switch {
		case ok:
			if len(values) > 0 {
				last := values[len(values)-1]
				s.Rising, s.Counts = s.Rising && v > last, s.Counts && v == last+1
			}
			s.Whole = s.Whole && v >= 0 && v == float64(int64(v))
			s.Sum += v
			s.Timed = p.At(ref).Kind == grid.Duration
			values = append(values, v)
		case p.Class(ref) == Empty:
			s.Blanks++
		default:
			s.Words++
		}
	}
	if s.Numbers = len(values); s.Numbers > 0 {
		s.Start = values[0]
		slices.Sort(values)
		s.Least, s.Most = values[0], values[len(values)-1]
		s.Repeats = len(slices.Compact(values)) < s.Numbers
	}
	return s
}

// Serial reports whether the numbers run 1, 2, 3… or 0, 1, 2…
func (s Series) Serial() bool { return s.Numbers > 0 && s.Counts && (s.Start == 0 || s.Start == 1) }

// Overlaps reports whether the ranges of two series have a number in common.
func (s Series) Overlaps(other Series) bool { return s.Least <= other.Most && s.Most >= other.Least }

// Full reports whether every cell holds a number.
func (s Series) Full() bool { return s.Blanks+s.Words == 0 }

// BlockOf describes a sample of some lines. It fills in only Numbers, Blanks, Least and Most.
func BlockOf[L Placed](p *Page, a grid.Axis, lines, across []L) Series {
	var all Series
	for _, l := range Sampled(lines) {
		s := SeriesOf(p, a, l.Position(), Sampled(across))
		if s.Numbers > 0 && all.Numbers == 0 {
			all.Least, all.Most = s.Least, s.Most
		} else if s.Numbers > 0 {
			all.Least, all.Most = min(all.Least, s.Least), max(all.Most, s.Most)
		}
		all.Numbers += s.Numbers
		all.Blanks += s.Blanks
	}
	return all
}

// Sum adds numbers up, with rounding. It serves to recognise totals, and not to report them.
func Sum(numbers []float64) (total float64) {
	for _, v := range numbers {
		total += v
	}
	return total
}

// Near reports whether two numbers agree to about six digits.
func Near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*max(math.Abs(a), math.Abs(b)) }
