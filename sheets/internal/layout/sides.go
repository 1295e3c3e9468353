package layout

import (
	"cmp"
	"slices"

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
	if all(supplies.values, 1) && all(demands.values, 1) || d.model != nil && d.model.Binary && whole(supplies.values) && whole(demands.values) {
		d.countPairs(rows)
		d.countPairs(cols)
		return
	}
	d.Model.Supplies, d.Model.Demands = supplies.values, demands.values
	d.Supplies, d.Demands = supplies.cells, demands.cells
	d.SuppliesRange, d.DemandsRange = d.places(supplies.cells), d.places(demands.cells)
	d.AmountFormat = cmp.Or(supplies.format, demands.format)
	const sends = vocab.Supply | vocab.Capacity
	columnsSend := demands.says&sends != 0 && demands.says&vocab.Demand == 0 && supplies.says&sends == 0
	if columnsSend || supplies.says&vocab.Stock == vocab.Demand {
		d.RowsReceive = true
		d.note("Here the columns send and the rows receive.")
	}
}

// countPairs reads a side's amounts as how many pairs each line takes.
func (d *draft) countPairs(a table.Axis) {
	am := d.amounts[a]
	d.watch(am.cells...)
	// "Each at least so many" is a workload if the other side is served exactly.
	other := d.amounts[a.Other()]
	open := other != nil && all(am.relations, table.NoLess) && all(other.relations, table.Exactly) && sum(am.values).Cmp(sum(other.values)) < 0
	if all(am.values, 1) && !open {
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
	opposite := len(d.costs.lines[others])
	seats := am.says&vocab.Capacity != 0 && opposite > 2*len(am.values) // many people, few activities
	fewEnough := whole(am.values) && (slices.Max(am.values) <= float64(opposite) || seats)
	switch {
	case all(am.values, 1):
	case fewEnough && am.says&vocab.Supply == 0:
		if !am.fromModel || !d.model.Binary {
			d.warn("The numbers in %s were read as how many pairs each %s takes, since the %ss have no amounts. Head them At most to confirm it, or add the missing amounts.", place, a, others)
		}
	default:
		have, lack := "supplies", "Demand"
		if am.says&vocab.Demand != 0 || a == cols && am.says&vocab.Stock == 0 {
			have, lack = "demands", "Supply"
		}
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
