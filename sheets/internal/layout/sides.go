package layout

import (
	"cmp"
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// useBothSides makes the problem transport, unless the amounts count pairs.
func (d *draft) useBothSides() {
	supplies, demands := d.amounts[rows], d.amounts[cols]
	if !supplies.firm && !demands.firm {
		d.warn("This was solved as transport, with the amounts in %s and %s. Head them Supply and Demand to confirm it.", d.places(supplies.cells), d.places(demands.cells))
	}
	if allOnes(supplies.values) && allOnes(demands.values) || d.model != nil && d.model.Binary && whole(supplies.values) && whole(demands.values) {
		d.countPairs(rows)
		d.countPairs(cols)
		return
	}
	d.Model.Supplies, d.Model.Demands = supplies.values, demands.values
	d.Supplies, d.Demands = d.sources(supplies), d.sources(demands)
	d.SuppliesRange, d.DemandsRange = d.places(supplies.cells), d.places(demands.cells)
	d.AmountFormat = cmp.Or(supplies.format, demands.format)
	if supplies.says&vocab.Stock == vocab.Demand || demands.says&(vocab.Supply|vocab.Capacity) != 0 && demands.says&vocab.Demand == 0 && supplies.says&(vocab.Supply|vocab.Capacity) == 0 {
		d.RowsReceive = true
		d.note("Here the columns send and the rows receive.")
	}
}

func (d *draft) sources(am *amounts) []Source {
	sources := make([]Source, len(am.cells))
	for k, at := range am.cells {
		sources[k] = cmp.Or(at, d.here(grid.Ref{Row: grid.MaxRows - 1, Col: grid.MaxCols - 1}))
	}
	return sources
}

// countPairs reads a side's amounts as how many pairs each line takes.
func (d *draft) countPairs(a table.Axis) {
	am := d.amounts[a]
	d.watch(am.cells...)
	// "Each at least so many" is a workload if the other side is served exactly.
	other := d.amounts[a.Other()]
	open := other != nil && all(am.relations, table.NoLess) && all(other.relations, table.Exactly) && sum(am.values).Cmp(sum(other.values)) < 0
	if allOnes(am.values) && !open {
		return
	}
	for k, v := range am.values {
		d.loads(a)[k] = solve.Load{AtMost: int(v)}
		if open {
			d.loads(a)[k] = solve.Load{AtLeast: int(v), AtMost: max(int(v), len(other.values))}
			am.relations[k] = table.Unstated
		}
	}
}

func all[T comparable](values []T, want T) bool {
	return !slices.ContainsFunc(values, func(v T) bool { return v != want })
}

// useOneSide deals with amounts that have nothing opposite them.
func (d *draft) useOneSide(a table.Axis) {
	am := d.amounts[a]
	place, others := d.places(am.cells), a.Other()
	fewEnough := whole(am.values) && (slices.Max(am.values) <= float64(len(d.costs.lines[others])) || am.says&vocab.Capacity != 0 && len(d.costs.lines[others]) > 2*len(am.values))
	switch {
	case allOnes(am.values):
	case fewEnough && am.says&vocab.Supply == 0:
		if !am.fromModel || !d.model.Binary {
			d.warn("The numbers in %s were read as how many pairs each %s takes, since the %ss have no amounts. Head them At most to confirm it, or add the missing amounts.", place, a, others)
		}
	default:
		have, lack := "supplies", "Demand"
		if am.says&vocab.Demand != 0 || a == cols && am.says&vocab.Stock == 0 {
			have, lack = "demands", "Supply"
		}
		d.Model.Supplies = []float64{} // transport, though it cannot be read
		d.fail(cmp.Or(am.cells[0], d.here(d.Area.First)), "starts the %s (%s), but the %ss have no amounts. Add a %s headed %s, or a line such as %s. If these numbers say how many pairs each %s takes, head them At most.",
			have, place, others, a, lack, table.SettlingLine(map[string]string{"Demand": "Demands", "Supply": "Supplies"}[lack], "B9:F9"), a)
		return
	}
	d.countPairs(a)
	d.promoteUnsure()
}

// useNoSide leaves the problem an assignment, unless its corner suggests otherwise.
func (d *draft) useNoSide() {
	if !d.table.CornerInDoubt || d.costs.list != nil {
		d.promoteUnsure()
		return
	}
	down, along := d.costs.lines[rows], d.costs.lines[cols]
	r, c := len(down)-1, len(along)-1
	inner := table.AreaOf(down[:r], along[:c])
	d.fail(d.here(d.Area.Last), "leaves two readings open: an assignment with the costs %s, or transport with the costs %s, supplies %s and demands %s. "+
		"For the first add the line %s; for the second add the lines %s, %s and %s.",
		d.Area, inner, table.AreaOf(down[:r], along[c:]), table.AreaOf(down[r:], along[:c]), table.SettlingLine("Costs", d.Area.String()),
		table.SettlingLine("Costs", inner.String()), table.SettlingLine("Supplies", table.AreaOf(down[:r], along[c:]).String()),
		table.SettlingLine("Demands", table.AreaOf(down[r:], along[:c]).String()))
}

// promoteUnsure counts as costs the lines that turned out not to be amounts.
func (d *draft) promoteUnsure() {
	if d.costs.list != nil {
		return
	}
	for _, a := range table.Axes {
		if d.amounts[a] != nil {
			continue
		}
		for k := range d.table.Lines[a] {
			l := &d.table.Lines[a][k]
			if l.Role != table.Unsure || l.Says.Has(vocab.Total) || d.amounts[a.Other()] != nil && a.Of(d.amounts[a.Other()].cells[0].Ref) == l.At {
				continue
			}
			if l.Role = table.Aside; d.plan == nil && d.touches(a, l.At) {
				d.warn("The numbers in %s were read as costs. If they are not, add the line %s.", l.Describe(a), table.SettlingLine("Costs", d.Range))
				l.Role = table.Data
				d.setCosts(matrixOf(d.table))
				d.loadFits = [2][]fit{d.fits(rows), d.fits(cols)}
			}
		}
	}
}

func (d *draft) touches(a table.Axis, line int) bool {
	return line == a.Of(d.Area.First)-1 || line == a.Of(d.Area.Last)+1
}

// loads returns the workloads of an axis, filling in the default if there were none.
func (d *draft) loads(a table.Axis) []solve.Load {
	loads := [2]*[]solve.Load{&d.Model.RowLoads, &d.Model.ColumnLoads}[a]
	if *loads == nil {
		*loads = slices.Repeat([]solve.Load{{AtMost: 1}}, len(d.costs.lines[a]))
	}
	return *loads
}

// bounds returns the least and the most that a line may take.
func (d *draft) bounds(a table.Axis, k int) (least, most float64) {
	m := &d.Model
	if m.IsTransport() {
		return 0, [2][]float64{m.Supplies, m.Demands}[a][k]
	}
	if loads := [2][]solve.Load{m.RowLoads, m.ColumnLoads}[a]; loads != nil {
		return float64(loads[k].AtLeast), float64(loads[k].AtMost)
	}
	return 0, 1
}

func sum(values []float64) (total solve.Number) {
	for _, v := range values {
		total = total.Add(solve.NumberOf(v))
	}
	return total
}

// totals returns the most that each side can take.
func (d *draft) totals() (totals [2]solve.Number) {
	for _, a := range table.Axes {
		for k := range d.costs.lines[a] {
			_, most := d.bounds(a, k)
			totals[a] = totals[a].Add(solve.NumberOf(most))
		}
	}
	return totals
}

// filledSides says which sides are served in full: the smaller, or both.
func (d *draft) filledSides() [2]bool {
	if d.filled == [2]bool{} {
		totals := d.totals()
		order := totals[rows].Cmp(totals[cols])
		d.filled = [2]bool{order <= 0, order >= 0}
	}
	return d.filled
}

// checkDirection compares the sheet's own signs with the rule that the smaller
// side is served in full and the larger keeps what is left.
func (d *draft) checkDirection() {
	var stated [2][]table.Relation
	for a, am := range d.amounts {
		if am != nil && !all(am.relations, table.Unstated) {
			stated[a] = am.relations
		}
	}
	if stated[rows] == nil && stated[cols] == nil {
		return
	}
	filled, totals := d.filledSides(), d.totals()
	gains, losses := d.incentives()
	for _, a := range table.Axes {
		if stated[a] == nil {
			continue
		}
		b, place := a.Other(), d.places(d.amounts[a].cells)
		forced := stated[b] != nil && !slices.Contains(stated[b], table.NoMore)
		capped := filled[b] && !slices.Contains(stated[b], table.NoLess)
		switch {
		case !filled[a] && d.mustBeMet(a):
			d.warn("The signs say that the amounts in %s must be met in full, but they add up to %s and the other side has only %s. This plan serves the smaller side and leaves the rest.",
				place, totals[a], totals[b])
		case filled[a] && slices.Contains(stated[a], table.NoMore) && !forced && losses && (stated[b] != nil || !filled[b]):
			d.warn("The signs say that the amounts in %s need not be reached, but this plan reaches them all. Doing less may give a better total.", place)
		case filled[a] && slices.Contains(stated[a], table.NoLess) && !capped && (gains || filled[b]):
			d.warn("The signs say that the amounts in %s may be exceeded, but this plan meets them exactly. Doing more may give a better total.", place)
		}
	}
	if m := d.model; m != nil && m.Stored {
		for _, a := range table.Axes {
			if (d.amounts[a] == nil || !d.amounts[a].fromModel) && !slices.ContainsFunc(m.Constraints, func(c solver.Constraint) bool { _, ok := m.lineOf(c, a); return ok || c.Sum == nil }) {
				d.warn("The Solver model sets no limit on the %ss. They were limited here as the table suggests, so the total may differ from Solver's.", a)
			}
		}
	}
}

// mustBeMet reports whether the signs demand more of a side than the model does.
func (d *draft) mustBeMet(a table.Axis) bool {
	for k, r := range d.amounts[a].relations {
		if least, _ := d.bounds(a, k); (r == table.Exactly || r == table.NoLess) && d.amounts[a].values[k] > least {
			return true
		}
	}
	return false
}

// incentives reports whether sending more could improve the total, and whether
// sending less could.
func (d *draft) incentives() (gains, losses bool) {
	for _, costs := range d.Model.Costs {
		for _, cost := range costs {
			if d.Model.Objective == solve.Max {
				cost = -cost
			}
			gains, losses = gains || cost < 0, losses || cost > 0 || math.IsNaN(cost)
		}
	}
	return gains, losses
}
