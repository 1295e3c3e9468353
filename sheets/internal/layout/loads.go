package layout

import (
	"slices"

	"allot/sheets/internal/layout/table"
	"allot/solve"
)

// readLoads reads the lines headed At most and At least.
func (d *draft) readLoads() {
	for _, a := range table.Axes {
		var cells [2][]Source // at most, at least
		for n, role := range []table.Role{table.AtMost, table.AtLeast} {
			k := slices.IndexFunc(d.loadFits[a], func(f fit) bool { return f.Role == role && f.closeness < byLength && !d.uses(f) })
			if k < 0 {
				continue
			}
			f := d.loadFits[a][k]
			d.raise(f)
			cells[n] = f.cells()
			if d.Model.IsTransport() {
				d.fail(cells[n][0], "is under %s, which counts pairs in an assignment, but this table has supplies and demands. Delete it, or list the routes under Route limits.", table.Quote(f.Label))
				return
			}
			d.readLoad(a, cells[n], role)
		}
		for k, at := range cells[1] {
			if load := d.loads(a)[k]; load.AtLeast > load.AtMost {
				d.fail(at, "asks for at least %d pairs, but at most %d %s allowed there. Lower it, or give a higher number under At most.",
					load.AtLeast, load.AtMost, plural(load.AtMost, "is", "are"))
			}
		}
	}
}

func (d *draft) readLoad(a table.Axis, cells []Source, role table.Role) {
	n := numbers{d: d, what: "number of pairs", hint: " such as 2"}
	loads := d.loads(a)
	d.watch(cells...)
	for k, at := range cells {
		page := d.sheet.book.page(at.Sheet)
		if page.Class(at.Ref) == table.Empty {
			continue
		}
		var v float64
		n.read(at, &v)
		page.Explain(cellArea(at.Ref))
		switch {
		case v < 0 || !whole([]float64{v}):
			d.fail(at, "holds %s, but a number of pairs is a whole number, 0 or more.", n.quote(at))
		case role == table.AtMost:
			loads[k].AtMost = int(v)
		default:
			loads[k].AtLeast = int(v)
		}
	}
	n.finish(nil)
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
