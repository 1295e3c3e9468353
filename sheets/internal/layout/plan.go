package layout

import (
	"fmt"
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// plan says where a sheet keeps the amount on each pair.
type plan struct {
	sheet *grid.Sheet
	area  grid.Area
	at    func(i, j int) (grid.Ref, bool)
	empty bool
}

// takePlan notes a twin as the sheet's plan, unless it has a better claim to one.
func (d *draft) takePlan(t twin) {
	if d.plan == nil || d.plan.empty {
		d.plan = &plan{t.Sheet, t.costs.area(), t.at, t.look().used == 0}
	}
}

// planInList returns the column of a list that holds its plan, or nil.
func (d *draft) planInList() *plan {
	l := d.costs.list
	if l == nil {
		return nil
	}
	k := slices.IndexFunc(d.table.Lines[cols], func(c table.Line) bool { return c.Says.Has(vocab.Plan) && !c.Says.Has(vocab.Measure) })
	if k < 0 {
		return nil
	}
	col := d.table.Lines[cols][k].At
	return &plan{sheet: d.Sheet, area: l.column(col), at: func(i, j int) (grid.Ref, bool) {
		ref, ok := l.at(i, j)
		return grid.Ref{Row: ref.Row, Col: col}, ok
	}}
}

// priceExistingPlan says what the plan on the sheet comes to.
func (d *draft) priceExistingPlan() {
	if d.plan == nil {
		if d.plan = d.planInList(); d.plan == nil {
			return
		}
	}
	page, m := d.sheet.book.page(d.plan.sheet), &d.Model
	existing := ExistingPlan{Range: d.place(d.plan.sheet, d.plan.area)}
	sums := [2][]float64{make([]float64, len(m.RowNames)), make([]float64, len(m.ColumnNames))}
	carried := map[solve.Pair]float64{}
	for i, costs := range m.Costs {
		for j, cost := range costs {
			ref, ok := d.plan.at(i, j)
			if !ok {
				continue
			}
			page.Explain(cellArea(ref))
			amount, _ := page.Value(ref)
			if amount = withoutNoise(amount); amount == 0 {
				continue
			}
			sums[rows][i] += amount
			sums[cols][j] += amount
			carried[solve.Pair{Row: i, Column: j}] = amount
			if math.IsNaN(cost) {
				existing.Flaw = fmt.Sprintf("it uses %s, which is not allowed", d.pairName(solve.Pair{Row: i, Column: j}))
			} else {
				existing.Total = existing.Total.Add(solve.NumberOf(amount).Mul(solve.NumberOf(cost)))
			}
		}
	}
	if len(carried) == 0 {
		return
	}
	if existing.Flaw == "" {
		existing.Flaw = d.flawIn(sums, carried)
	}
	d.Existing = &existing
	if d.minByDefault && existing.Flaw == "" && d.picksHigh(existing.Total.Float64(), sums[rows]) {
		d.warn("The plan in %s picks the high numbers, but the sheet does not say that high is better, and the lowest total was sought. %s", existing.Range, settleObjective)
	}
}

// picksHigh reports whether the total of a plan that sends so much from each
// row is nearer to the rows' highest numbers than to their means.
func (d *draft) picksHigh(total float64, sent []float64) bool {
	const fewest = 3 // in a row, below which any plan could
	midway := 0.0
	for i, costs := range d.Model.Costs {
		costs = slices.DeleteFunc(slices.Clone(costs), math.IsNaN)
		if len(costs) < fewest {
			return false
		}
		midway += sent[i] * (slices.Max(costs) + sum(costs).Float64()/float64(len(costs))) / 2
	}
	return total > midway+1e-9*math.Abs(midway)
}

// withoutNoise turns Solver's 54.999999 into 55.
func withoutNoise(v float64) float64 {
	if round := math.Round(v*100) / 100; math.Abs(v-round) <= 1e-5+1e-7*math.Abs(v) && math.Abs(v) < 1e12 {
		return round
	}
	return v
}

func (d *draft) pairName(p solve.Pair) string {
	return d.Model.RowNames[p.Row] + " with " + d.Model.ColumnNames[p.Column]
}

// flawIn returns the first rule that a plan breaks, or "".
func (d *draft) flawIn(sums [2][]float64, carried map[solve.Pair]float64) string {
	const slack = 1e-3
	filled := d.filledSides()
	for _, a := range table.Axes {
		for k, sum := range sums[a] {
			least, most := d.bounds(a, k)
			if filled[a] {
				least = most
			}
			if want := min(max(sum, least), most); math.Abs(sum-want) > slack {
				name := [2][]string{d.Model.RowNames, d.Model.ColumnNames}[a][k]
				return fmt.Sprintf("in it %s has %s instead of %s", name, solve.NumberOf(sum), solve.NumberOf(want))
			}
		}
	}
	for _, p := range d.Model.Fixed {
		if carried[p] == 0 {
			return "it leaves out the fixed pair " + d.pairName(p)
		}
	}
	for _, limit := range d.Model.RouteLimits {
		if carried[limit.Pair] > limit.AtMost+slack {
			return "it goes over the limit on " + d.pairName(limit.Pair)
		}
	}
	return ""
}

// dropFilledPlans drops the "costs" that add up to the supplies or demands of
// another problem on the same names. They are its plan, which nothing but the
// amounts could give away.
func (w *book) dropFilledPlans() {
	for _, d := range slices.Clone(w.drafts) {
		if !d.addsUp() || !slices.ContainsFunc(w.drafts, func(other *draft) bool {
			t, ok := other.twinOf(d)
			sameAmounts := slices.Equal(other.Model.Supplies, d.Model.Supplies) && slices.Equal(other.Model.Demands, d.Model.Demands)
			return ok && t.named && sameAmounts && !other.addsUp()
		}) {
			continue
		}
		isIt := func(other *draft) bool { return other == d }
		w.drafts, d.sheet.drafts = slices.DeleteFunc(w.drafts, isIt), slices.DeleteFunc(d.sheet.drafts, isIt)
		d.sheet.parts[d.table], d.sheet.skip = d, planElsewhere
	}
}

const planElsewhere = "a plan or working for another sheet"

func (d *draft) addsUp() bool {
	height, width := len(d.Model.Supplies), len(d.Model.Demands)
	if d.Fault != nil || d.pin != unpinned || min(height, width) < 2 || height*width > mostPairsByHand || d.says().Has(vocab.Measure) {
		return false
	}
	l := d.asTwin().look()
	equal := func(a, b float64) bool { return math.Abs(a-b) < 1e-3 }
	meets := slices.EqualFunc(l.sums[rows], d.Model.Supplies, equal) || slices.EqualFunc(l.sums[cols], d.Model.Demands, equal)
	return meets && !l.negative && l.used > 0
}
