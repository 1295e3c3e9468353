package audit

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/objective"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/solver"
	"allot/solve"
)

// ExistingPlan is a plan that the planner, or Solver, left on the sheet.
type ExistingPlan struct {
	Range string
	Total solve.Number
	// Flaw is a sentence that says how the plan breaks the problem's rules, or "".
	Flaw string
}

// PricePlan returns what the plan in the workbook comes to, or nil if there is none.
func PricePlan(r *Reading) *ExistingPlan {
	plan, m := r.ExistingPlan(), r.Read
	if plan == nil {
		return nil
	}
	existing := &ExistingPlan{Range: r.place(plan.Whole()), Total: solve.NumberOf(m.Constant)}
	sums := [2][]float64{make([]float64, len(m.RowNames)), make([]float64, len(m.ColumnNames))}
	carried := map[solve.Pair]float64{}
	for i, j := range r.Costs.Pairs {
		amount, _ := plan.Number(i, j)
		if amount = withoutNoise(amount); amount == 0 {
			continue
		}
		pair := solve.Pair{Row: i, Column: j}
		sums[grid.Rows][i] += amount
		sums[grid.Cols][j] += amount
		cost := *cells.CostOf(m, r.Costs, pair)
		carried[pair] = amount
		if math.IsNaN(cost) {
			existing.Flaw = catalogue.PlanUsesBanned.With(rules.PairName(m, pair))
		} else {
			existing.Total = existing.Total.Add(solve.NumberOf(amount).Mul(solve.NumberOf(cost)))
		}
	}
	if len(carried) == 0 {
		return nil
	}
	if existing.Flaw == "" {
		existing.Flaw = flawIn(m, sums, carried)
	}
	if !existing.holdToRules(m, carried) {
		return nil
	}
	if m.Rules == nil && r.Objective.Basis == objective.Assumed && existing.Flaw == "" && m.Costs != nil && picksHigh(m, existing.Total.Float64(), sums[grid.Rows]) {
		r.Trail.Say(diagnostic.At(catalogue.PlanAimsHigh, plan.Whole().Cell(0), existing.Range, catalogue.ObjectiveMin, catalogue.ObjectiveMax))
	}
	return existing
}

// holdToRules adds the plan's opening costs, and finds whether it breaks a yes-or-no rule.
// It returns false if the problem is not sound enough to tell, which solving will report.
func (e *ExistingPlan) holdToRules(m *solve.Problem, carried map[solve.Pair]float64) bool {
	if m.Rules == nil {
		return true
	}
	var shipments []solve.Shipment
	for pair, amount := range carried {
		shipments = append(shipments, solve.Shipment{Pair: pair, Amount: solve.NumberOf(amount)})
	}
	slices.SortFunc(shipments, func(a, b solve.Shipment) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column) })
	opening, keeps, err := m.VerifyRules(shipments)
	if m.Objective == solve.Max {
		opening = opening.Neg()
	}
	e.Total = e.Total.Add(opening)
	if !keeps {
		e.Flaw = cmp.Or(e.Flaw, catalogue.PlanBreaksRule.With())
	}
	return err == nil
}

// picksHigh reports whether the total of a plan that sends so much from each
// row is nearer to the rows' highest numbers than to their means.
func picksHigh(m *solve.Problem, total float64, sent []float64) bool {
	const rounding = 1e-9 // relative error of the sums
	midway := 0.0
	for i, costs := range m.Costs {
		costs = slices.DeleteFunc(slices.Clone(costs), math.IsNaN)
		if len(costs) < region.FewestInPattern {
			return false
		}
		midway += sent[i] * (slices.Max(costs) + amounts.Sum(costs).Float64()/float64(len(costs))) / 2
	}
	return total > midway+rounding*math.Abs(midway)
}

// withoutNoise turns Solver's 54.999999 into 55.
func withoutNoise(v float64) float64 {
	// Above largest, a float64 no longer holds the cents exactly.
	const cents, relativeNoise, largest = 100, 1e-7, 1e12
	if round := math.Round(v*cents) / cents; math.Abs(v-round) <= solver.Noise+relativeNoise*math.Abs(v) && math.Abs(v) < largest {
		return round
	}
	return v
}

// tolerance is by how much a plan on a sheet may miss a bound, as Solver's do.
const tolerance = 1e-3

// flawIn returns the first rule that a plan breaks, or "".
func flawIn(m *solve.Problem, sums [2][]float64, carried map[solve.Pair]float64) string {
	totals := amounts.TotalsOf(m)
	// Sizes and fair loads change the bounds, and are verified with them.
	placesAll := m.Rules != nil && (m.Rules.Sizes != nil || m.Rules.FairLoad)
	for _, a := range grid.Axes {
		for k, sum := range sums[a] {
			least, most := amounts.Bounds(m, a, k)
			if totals.Filled(a) {
				least = most
			}
			if placesAll {
				least, most = math.Round(sum), math.Round(sum)
			}
			if want := min(max(sum, least), most); math.Abs(sum-want) > tolerance {
				return catalogue.PlanMissesBound.With([2][]string{m.RowNames, m.ColumnNames}[a][k], solve.NumberOf(sum), solve.NumberOf(want))
			}
		}
	}
	for _, p := range m.Fixed {
		if carried[p] == 0 {
			return catalogue.PlanLacksFixed.With(rules.PairName(m, p))
		}
	}
	for _, limit := range m.RouteLimits {
		if carried[limit.Pair] > limit.AtMost+tolerance {
			return catalogue.PlanOverLimit.With(rules.PairName(m, limit.Pair))
		}
	}
	return ""
}
