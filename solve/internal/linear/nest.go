package linear

import (
	"maps"
	"slices"
)

// entry is a coefficient in the equation of a sum's node.
type entry struct{ sum, sign int }

// entries returns the coefficients of each column in the nodes' equations, and then
// those of each sum's own value, which its node takes away from its terms.
//
// With nest set, a sum that another contains stands there as its value, in place of its
// terms. So each of a row of running totals, such as the stock at the end of each month,
// is the one before it plus that month's terms.
func (g *merged) entries(nest bool) [][]entry {
	terms := make([]map[int]int, len(g.sums)) // of each node: the sign of each column
	for k, s := range g.sums {
		terms[k] = make(map[int]int, len(s.terms))
		for at, t := range s.terms {
			terms[k][t.Column] = s.sign(at)
		}
	}
	if nest {
		g.nest(terms)
	}
	entries := make([][]entry, len(g.columns)+len(g.sums))
	for k := range g.sums {
		entries[len(g.columns)+k] = append(entries[len(g.columns)+k], entry{k, -1})
	}
	for k := range g.sums {
		for _, j := range slices.Sorted(maps.Keys(terms[k])) {
			entries[j] = append(entries[j], entry{k, terms[k][j]})
		}
	}
	return entries
}

// nest puts each sum in place of its terms in the shortest other that has them all.
func (g *merged) nest(terms []map[int]int) {
	order := make([]int, len(g.sums))
	for k := range order {
		order[k] = k
	}
	slices.SortStableFunc(order, func(a, b int) int { return len(g.sums[a].terms) - len(g.sums[b].terms) })
	sumsWith := make([][]int, len(g.columns))
	for _, k := range order {
		for _, t := range g.sums[k].terms {
			sumsWith[t.Column] = append(sumsWith[t.Column], k)
		}
	}
	for _, k := range order {
		inner := &g.sums[k]
		first := inner.terms[0].Column
		for _, outer := range sumsWith[first] {
			sign := terms[outer][first]
			if len(g.sums[outer].terms) <= len(inner.terms) || sign == 0 || !inner.isAmong(terms[outer], sign) {
				continue
			}
			for _, t := range inner.terms {
				delete(terms[outer], t.Column)
			}
			terms[outer][len(g.columns)+k] = sign
			break
		}
	}
}

// isAmong reports whether the sum, times a sign, is part of some terms.
func (s *signedSum) isAmong(terms map[int]int, sign int) bool {
	for at, t := range s.terms {
		if terms[t.Column] != sign*s.sign(at) {
			return false
		}
	}
	return true
}
