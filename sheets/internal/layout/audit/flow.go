package audit

import (
	"cmp"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/layout/routes"
	"allot/solve"
)

// PriceFlow is [PricePlan] for a network.
func PriceFlow(r *Reading, plan []routes.Planned) *ExistingPlan {
	m, existing, sent := r.Read, &ExistingPlan{}, false
	carried := make([]float64, len(m.Routes))
	for _, p := range plan {
		amount := withoutNoise(p.Amount)
		switch sent = sent || amount != 0; {
		case p.Route != routes.Closed:
			carried[p.Route] = amount
			existing.Total = existing.Total.Add(solve.NumberOf(amount).Mul(solve.NumberOf(m.Routes[p.Route].Cost)))
		case amount != 0:
			existing.Flaw = catalogue.PlanUsesBanned.With(routes.Name(m.Places, p.Pair))
		}
	}
	if !sent {
		return nil
	}
	var ranges []string
	for _, leg := range r.Network.Legs {
		ranges = append(ranges, r.place(leg.Plan.Whole()))
	}
	existing.Range, existing.Flaw = strings.Join(ranges, ","), cmp.Or(existing.Flaw, flawInFlow(m, carried))
	used := map[solve.Pair]float64{}
	for k, amount := range carried {
		if amount != 0 {
			used[m.Routes[k].Pair] += amount
		}
	}
	if !existing.holdToRules(m, used) {
		return nil
	}
	return existing
}

// flawInFlow returns the first rule of a network that some amounts on its routes break, or "".
func flawInFlow(m *solve.Problem, carried []float64) string {
	in, out := make([]float64, len(m.Places)), make([]float64, len(m.Places))
	for k, route := range m.Routes {
		switch {
		case carried[k] < route.AtLeast-tolerance:
			return catalogue.PlanUnderMinimum.With(routes.Name(m.Places, route.Pair))
		case route.AtMost != nil && carried[k] > *route.AtMost+tolerance:
			return catalogue.PlanOverLimit.With(routes.Name(m.Places, route.Pair))
		}
		out[route.Row] += carried[k]
		in[route.Column] += carried[k]
	}
	totals := m.Totals()
	for k, place := range m.Places {
		// A place sends out its supply less its demand. On the side that is not served in full,
		// it may keep some of its supply, or go without some of its demand.
		least, most := place.Supply-place.Demand, place.Supply-place.Demand
		if !totals.Filled(solve.RowSide) {
			least = -place.Demand
		} else if !totals.Filled(solve.ColumnSide) {
			most = place.Supply
		}
		passing := out[k]
		if place.Supply > 0 {
			passing = in[k]
		}
		switch net := out[k] - in[k]; {
		case net < least-tolerance || net > most+tolerance:
			return catalogue.PlanUnbalanced.With(place.Name, solve.NumberOf(in[k]), solve.NumberOf(out[k]))
		case place.Capacity != nil && passing > *place.Capacity+tolerance:
			return catalogue.PlanOverCapacity.With(place.Name)
		}
	}
	return ""
}
