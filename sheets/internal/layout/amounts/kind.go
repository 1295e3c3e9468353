package amounts

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// settleKind decides whether the amounts are goods to be moved or count pairs.
func (r *reader) settleKind() {
	switch rows, cols := r.Amounts[grid.Rows], r.Amounts[grid.Cols]; {
	case rows != nil && cols != nil:
		r.settleBoth(rows, cols)
	case rows != nil:
		r.settleOne(grid.Rows)
	case cols != nil:
		r.settleOne(grid.Cols)
	}
}

func (r *reader) settleBoth(supplies, demands *Amounts) {
	if !supplies.sure && !demands.sure {
		first, second := supplies.Place(r.Scope), demands.Place(r.Scope)
		r.trail.Say(diagnostic.At(catalogue.GuessedTransport, supplies.At(r.Scope, 0), first, second, region.AmountsLines(first, second)))
	}
	whole := Whole(supplies.Values...) && Whole(demands.Values...)
	about := vocab.About(supplies.Label) | vocab.About(demands.Label)
	typed := !supplies.Unlimited && !demands.Unlimited && !supplies.FromModel && !demands.FromModel
	// Workers available and workers needed are one thing moved, but shifts
	// available and staff needed are two limits on the same pairs.
	mayCount := whole && typed && (r.fitsPairs(grid.Rows) || r.fitsPairs(grid.Cols)) && !shareNoun(supplies.Label, demands.Label, r.Sheet.Words)
	switch {
	case all(supplies.Values, 1) && all(demands.Values, 1), r.Model != nil && r.Model.Binary && whole:
	case mayCount && r.scored && (!r.Costs.IsGrid() || about.Has(vocab.Seats|vocab.Need|vocab.Countable)):
		for a, am := range r.Amounts {
			r.trail.Say(diagnostic.Of(catalogue.ReadAsLimits, grid.Axis(a), am.Place(r.Scope)))
		}
	default:
		headedAsCounts := r.scored && supplies.means&(demands.means|vocab.Supply) == 0 || about.Has(vocab.Seats|vocab.Countable)
		if mayCount && headedAsCounts && r.fitsPairs(grid.Rows) && r.fitsPairs(grid.Cols) {
			r.trail.Say(diagnostic.At(catalogue.LimitsAsAmounts, supplies.At(r.Scope, 0), catalogue.List{supplies.Place(r.Scope), demands.Place(r.Scope)}))
		}
		r.settleTransport(supplies, demands)
		return
	}
	r.countPairs(grid.Rows)
	r.countPairs(grid.Cols)
}

func (r *reader) settleTransport(supplies, demands *Amounts) {
	const sends = vocab.Supply | vocab.Capacity
	columnsSend := demands.means&sends != 0 && demands.means&vocab.Demand == 0 && supplies.means&sends == 0
	r.Transport, r.Limited = true, [2]bool{true, true}
	if r.RowsReceive = columnsSend || supplies.means&vocab.Stock == vocab.Demand; r.RowsReceive {
		r.trail.Say(diagnostic.Of(catalogue.ColumnsSend))
	}
}

// shareNoun reports whether two labels have a word in common that is not just a word for amounts.
func shareNoun(a, b string, words *vocab.Vocabulary) bool {
	others := strings.Fields(vocab.Key(b))
	return slices.ContainsFunc(strings.Fields(vocab.Key(a)), func(word string) bool {
		return slices.Contains(others, word) && !words.Read(word).Is(vocab.Stock|vocab.Filler|vocab.Extreme)
	})
}

// fitsPairs reports whether no amount of a side is more than the other side has lines.
func (r *reader) fitsPairs(a grid.Axis) bool {
	return slices.Max(r.Amounts[a].Values) <= float64(len(r.Costs.Lines[a.Other()]))
}

// settleOne reads amounts that have nothing opposite them as limits on pairs if they could
// be that, and otherwise reports that the other side's amounts are missing.
func (r *reader) settleOne(a grid.Axis) {
	am, about := r.Amounts[a], vocab.About(r.Amounts[a].Label)
	place := am.Place(r.Scope)
	limitOpposite := slices.ContainsFunc(r.Candidates[a.Other()], func(f Fit) bool { return f.IsLimit() && f.closeness < byLength })
	roomForMany := am.means&vocab.Capacity != 0 && (len(r.Costs.Lines[a.Other()]) > 2*len(am.Values) || about.Has(vocab.Seats) || r.scored || r.rules.Many[a])
	counts := Whole(am.Values...) && (r.fitsPairs(a) || roomForMany) && (am.means&vocab.Supply == 0 || limitOpposite || about.Has(vocab.Seats|vocab.Countable))
	switch {
	case all(am.Values, 1), counts && am.FromModel && r.Model.Binary:
	case counts && (about.Has(vocab.Seats|vocab.Need) || limitOpposite || (r.scored || r.rules.Many[a]) && am.means&vocab.Capacity != 0):
		r.trail.Say(diagnostic.Of(catalogue.ReadAsLimits, a, place))
	case counts:
		r.trail.Say(diagnostic.At(catalogue.AmountsAsLimits, am.At(r.Scope, 0), a, place))
	case am.means&vocab.Demand != 0 || a == grid.Cols && am.means&vocab.Stock == 0:
		r.trail.Say(diagnostic.At(catalogue.SuppliesMissing, am.At(r.Scope, 0), a, place))
		return
	default:
		r.trail.Say(diagnostic.At(catalogue.DemandsMissing, am.At(r.Scope, 0), a, place))
		return
	}
	r.countPairs(a)
}

// countPairs reads a side's amounts as how many pairs each line takes.
func (r *reader) countPairs(a grid.Axis) {
	am, other := r.Amounts[a], r.Amounts[a.Other()]
	r.trail.Watch(am.Cells...)
	r.Limited[a] = true
	// "Each at least so many" is a workload if the other side is served exactly.
	open := other != nil && all(am.Relations, region.NoLess) && all(other.Relations, region.Exactly) && Sum(am.Values).Cmp(Sum(other.Values)) < 0
	if all(am.Values, 1) && !open {
		return
	}
	r.Loads[a] = make([]solve.Load, len(am.Values))
	for k, v := range am.Values {
		r.Loads[a][k].AtMost = int(v)
		if open {
			r.Loads[a][k], am.Relations[k] = solve.Load{AtLeast: int(v), AtMost: max(int(v), len(other.Values))}, region.Unstated
		}
	}
}

// Sum adds numbers up exactly.
func Sum(values []float64) (total solve.Number) {
	for _, v := range values {
		total = total.Add(solve.NumberOf(v))
	}
	return total
}
