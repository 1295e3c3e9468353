package mip

import (
	"cmp"
	"math"
	"slices"
)

// brancher picks the decision on which to branch by reliability branching
// (Achterberg, Koch and Martin, 2005): by how much each answer has raised the bound
// so far or, until that has been seen often enough, by trying both for a few pivots.
type brancher struct {
	gains      [][2]average // by variable and answer: the rise in the bound for each unit moved
	overall    average
	candidates []candidate
}

type average struct {
	sum   float64
	count int
}

func (a *average) add(v float64) { a.sum, a.count = a.sum+v, a.count+1 }

func (a average) or(otherwise float64) float64 {
	if a.count == 0 {
		return otherwise
	}
	return a.sum / float64(a.count)
}

// candidate is a decision at a fraction, with the expected rise for no and for yes.
type candidate struct {
	variable int
	value    float64
	rise     [2]float64
	score    float64
}

const (
	// wholeWithin is how near to 0 or 1 a decision must be to count as taken.
	wholeWithin = 1e-6

	reliableAfter      = 4  // observations of each answer
	probePivots        = 12 // for each answer
	maxFruitlessProbes = 4  // in a row that find no better candidate

	// negligibleRise is the share of a small cost that stands in for a rise of zero.
	negligibleRise = 1e-6
)

// distance returns how far an answer moves a decision from its value.
func distance(value float64, answer int) float64 { return math.Abs(float64(answer) - value) }

// rate scores a candidate by the product of its rises, which favours those whose
// answers both raise the bound.
func (c *candidate) rate(small float64) {
	least := negligibleRise * small
	c.score = max(c.rise[0], least) * max(c.rise[1], least)
}

// observe records the rise that followed an answer, from the decision's value.
func (b *brancher) observe(l literal, value, rise float64) {
	if moved := distance(value, l.answer()); moved > wholeWithin && !math.IsInf(rise, 0) {
		b.gains[l.variable()][l.answer()].add(max(rise, 0) / moved)
		b.overall.add(max(rise, 0) / moved)
	}
}

// findCandidates reports whether any open decision is at a fraction.
func (s *search) findCandidates() bool {
	b, values := &s.brancher, s.relaxation.Values()
	b.candidates = b.candidates[:0]
	for _, j := range s.live {
		if v := values[j]; v > wholeWithin && v < 1-wholeWithin && s.domain.isOpen(j) {
			c := candidate{variable: j, value: v}
			for answer := range c.rise {
				c.rise[answer] = b.gains[j][answer].or(b.overall.or(s.relaxation.small)) * distance(v, answer)
			}
			c.rate(s.relaxation.small)
			b.candidates = append(b.candidates, c)
		}
	}
	return len(b.candidates) > 0
}

// bestCandidate returns the answer to try first. That is yes where it can be,
// since a yes forces many other decisions and a no forces few.
func (s *search) bestCandidate(limit float64) literal {
	b, r := &s.brancher, s.relaxation
	slices.SortStableFunc(b.candidates, func(x, y candidate) int { return cmp.Compare(y.score, x.score) })
	best, objective, fruitless := candidate{score: -1}, r.Objective(), 0
	for _, c := range b.candidates {
		if gains := b.gains[c.variable]; min(gains[0].count, gains[1].count) < reliableAfter && fruitless < maxFruitlessProbes {
			for answer := range c.rise {
				c.rise[answer] = r.Probe(c.variable, float64(answer), limit, probePivots) - objective
				b.observe(literalOf(c.variable, answer == 1), c.value, c.rise[answer])
			}
			c.rate(r.small)
			fruitless++
		}
		if !(c.score <= best.score) { // A score of NaN must not leave best unset.
			best, fruitless = c, 0
		}
		if math.IsInf(best.score, 1) {
			break
		}
	}
	return literalOf(best.variable, !math.IsInf(best.rise[1], 1))
}

// isYes rounds a decision's value in the relaxation, unless it has been taken.
func (s *search) isYes(variable int) bool {
	if s.domain.isOpen(variable) {
		return s.relaxation.Values()[variable] > 0.5
	}
	return !s.domain.variables[variable].High.IsZero()
}
