package audit

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/region"
)

// account records the cells whose purpose a reading knows.
func (w *workbook) account(r *Reading) {
	for _, cells := range slices.Concat(r.Trail.Used, r.Explained) {
		w.use(cells)
	}
	if plan := r.ExistingPlan(); plan != nil && (!r.Costs.IsGrid() || plan.Area.Size() == r.Costs.Area.Size()) {
		w.use(plan.Whole())
	} else if plan != nil {
		for i, j := range r.Costs.Pairs {
			if ref, ok := plan.CellOf(i, j); ok {
				w.use(plan.Place(ref).Range())
			}
		}
	}
	if r.Model != nil && (len(r.Model.LeftOut) > 0 || r.Model.Constant != 0 || r.Derived != nil) {
		for _, cells := range r.Model.Reads { // another message already names them as the rest of the objective
			w.use(cells)
		}
	}
	if r.Trail.Failed() {
		return
	}
	w.usePrecedents(r)
	w.useRepeats(r)
}

func (w *workbook) use(cells grid.Range) {
	set, ok := w.used[cells.Sheet]
	if !ok {
		set = region.NewSet(w.book.Sheet(cells.Sheet).Page)
		w.used[cells.Sheet] = set
	}
	set.Add(cells.Area)
}

func (w *workbook) isUsed(cell grid.Place) bool {
	set, ok := w.used[cell.Sheet]
	return ok && set.Has(cell.Ref)
}

// usePrecedents accounts for what the formulas of the costs and amounts read, and
// for what those cells read in turn. In a large table the first row and column
// show what all the formulas read.
func (w *workbook) usePrecedents(r *Reading) {
	const mostFormulas, smallTable = 20_000, 2500 // cells, which bound the time
	var waiting []grid.Place
	wait := func(cell grid.Place) {
		if cell.Sheet != nil && len(waiting) < mostFormulas && cell.Cell().HasFormula {
			waiting = append(waiting, cell)
		}
	}
	height, width := r.Costs.Size()
	for i := range height {
		for j := 0; j < width && (i == 0 || j == 0 || height*width <= smallTable); j++ {
			if ref, ok := r.Costs.CellOf(i, j); ok {
				wait(r.Sheet.Place(ref))
			}
		}
	}
	for _, am := range r.Sides.Amounts {
		for k := 0; am != nil && k < len(am.Cells); k++ {
			wait(am.Cells[k])
		}
	}
	for _, cells := range r.Trail.Used {
		for k := 0; r.Network != nil && k < min(cells.Size(), smallTable); k++ {
			wait(cells.Cell(k))
		}
	}
	seen := map[grid.Range]bool{}
	for k := 0; k < len(waiting); k++ { //nolint:intrange // The queue grows.
		for _, read := range w.book.Formulas.Mentions(waiting[k]) {
			if seen[read] {
				continue
			}
			seen[read] = true
			w.use(read)
			for n := range min(read.Size(), region.Sample) {
				wait(read.Cell(n))
			}
		}
	}
}

// useRepeats accounts for lines that only say again what was read elsewhere.
func (w *workbook) useRepeats(r *Reading) {
	for _, a := range grid.Axes {
		for _, f := range r.Sides.Candidates[a] {
			am := r.Sides.Amounts[a]
			same := f.Fault == nil
			for k := 0; same && k < len(f.Cells) && (am == nil || am.Cells[0] != f.Table.Place(f.Cells[0])); k++ {
				v, _ := f.Table.Value(f.Cells[k])
				_, most := amounts.Bounds(r.Read, a, k)
				same = v == most
			}
			switch {
			case same && f.Table == r.Table && !r.Costs.IsGrid(): // on every line of a list
				w.use(f.Range())
			case same:
				for _, ref := range f.Cells {
					w.use(f.Table.Place(ref).Range())
				}
			}
		}
	}
}

// unused returns the area around the numbers in a range that nothing has used, and
// how many they are. It passes over zeros, and over formulas unless asked.
func (a auditor) unused(cells grid.Range, formulas bool) (around grid.Range, count int) {
	page := a.Book.Sheet(cells.Sheet)
	around.Sheet = cells.Sheet
	for ref, class := range page.Cells(cells.Area) {
		c := page.At(ref)
		if class != region.Number && c.Kind != grid.Uncomputed || c.HasFormula && !formulas || c.Kind == grid.Number && c.Value == 0 ||
			a.all.isUsed(page.Place(ref)) || a.Ignores(page.Place(ref).Range()) {
			continue
		}
		if count++; count == 1 {
			around.Area = ref.Area()
		}
		around.Area = around.Enclosing(ref)
	}
	return around, count
}

// isResult reports whether a cell's formula works on the costs or the plan.
func (a auditor) isResult(cell grid.Place) bool {
	if !cell.Cell().HasFormula {
		return false
	}
	plan := a.ExistingPlan()
	return slices.ContainsFunc(a.Book.Formulas.Mentions(cell), func(read grid.Range) bool {
		return read.Meets(a.Costs.Whole()) || plan != nil && read.Meets(plan.Whole())
	})
}
