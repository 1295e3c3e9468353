package model

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
)

// implied proposes what the sheet's products say without Solver: that a table is
// multiplied by a plan, in one formula or line by line, or else that its lines are
// weighed as coefficients.
func (r recogniser) implied() []*candidate.Candidate {
	var found []*candidate.Candidate
	byLine := lineUses{byTable: map[*table.Table]*lineUse{}}
	var sums []weightedSum
	for _, ref := range r.sheet.LoneFormulas {
		at := r.sheet.Place(ref)
		products, alone := r.book.Formulas.Products(at)
		if len(products) == 0 {
			continue
		}
		if changing := planAmong(products); changing != nil {
			if c := r.byObjective(r.book.Formulas.Implied(at, changing), evidence.ObjectiveCell); c != nil {
				found = append(found, c)
				continue
			}
		}
		for _, p := range products {
			byLine.add(r, at, p, alone)
		}
		if alone {
			sums = append(sums, weightedSum{at, products[0]})
		}
	}
	if r.sheet.Model == nil {
		found = append(found, r.bySigns(sums)...)
	}
	for _, use := range byLine.all {
		if c := use.candidate(r); c != nil {
			found = append(found, c)
		}
	}
	return found
}

// planAmong returns those factors of some products that look more like a plan
// than the others do, or nil.
func planAmong(products []solver.Product) []grid.Range {
	var factors [2][]grid.Range
	for _, p := range products {
		factors[0], factors[1] = append(factors[0], p[0]), append(factors[1], p[1])
	}
	switch first, second := planShare(factors[0]), planShare(factors[1]); {
	case first > second:
		return factors[0]
	case second > first:
		return factors[1]
	}
	return nil
}

// planShare returns the share of the cells that are empty or zero, or 0 if
// they cannot be a plan.
func planShare(ranges []grid.Range) float64 {
	const leastShare = 0.25 // a best plan for two rows and two columns leaves one cell empty
	zeros, size := 0, 0
	for _, r := range ranges {
		for k := range r.Size() {
			switch c := r.Cell(k).Cell(); {
			case c.Kind == grid.Blank || c.Kind == grid.Number && math.Abs(c.Value) < solver.Noise:
				zeros++
			case c.Kind != grid.Number || c.Value < 0:
				return 0
			}
			size++
		}
	}
	if share := float64(zeros) / float64(max(1, size)); share >= leastShare {
		return share
	}
	return 0
}

// lineUse is how the lines of one table are multiplied.
type lineUse struct {
	table    *table.Table
	at       grid.Place       // the first formula
	products []solver.Product // with the table's line first
	mixed    bool             // some formula holds more than its product
}

// lineUses has the use of each table whose lines are multiplied, in the order of the formulas.
type lineUses struct {
	all     []*lineUse
	byTable map[*table.Table]*lineUse
}

func (l *lineUses) add(r recogniser, at grid.Place, p solver.Product, alone bool) {
	if min(p[0].Rows(), p[0].Cols()) > 1 || p[0].Size() < 2 {
		return
	}
	for _, p := range []solver.Product{p, {p[1], p[0]}} {
		t := r.book.Sheet(p[0].Sheet).TableAt(p[0].Area)
		if t == nil {
			continue
		}
		use := l.byTable[t]
		if use == nil {
			use = &lineUse{table: t, at: at}
			l.byTable[t], l.all = use, append(l.all, use)
		}
		use.products, use.mixed = append(use.products, p), use.mixed || !alone
	}
}

// candidate returns the reading that a table's products point to, or nil.
func (u *lineUse) candidate(r recogniser) *candidate.Candidate {
	// Where a table is added up both ways, its rows are enough.
	products := slices.DeleteFunc(slices.Clone(u.products), func(p solver.Product) bool { return p[0].Rows() != u.products[0][0].Rows() })
	lines, partners := map[grid.Range]int{}, map[grid.Range]int{}
	aligned, sharedPartner := true, false
	for _, p := range products {
		lines[p[0]]++
		partners[p[1]]++
		sharedPartner = sharedPartner || partners[p[1]] > 1 && lines[p[0]] == 1
		aligned = aligned && offset(p) == offset(products[0])
	}
	switch {
	case len(lines) < 2:
		return nil
	case sharedPartner || u.mixed && len(products) > len(lines):
		return otherModel(u.table, evidence.Coefficients.At(u.at))
	case !aligned || u.mixed || len(products) > len(lines) || 2*len(lines) < u.dataLines(products[0][0]):
		return nil
	}
	if changing := planAmong(products); changing == nil || changing[0] != products[0][1] {
		return nil
	}
	return r.byObjective(solver.OfProducts(u.at, products), evidence.ObjectiveCell)
}

// dataLines counts the table's lines of data that run the same way as one of them.
func (u *lineUse) dataLines(line grid.Range) int {
	if line.Rows() == 1 {
		return len(u.table.With(grid.Rows, table.Data))
	}
	return len(u.table.With(grid.Cols, table.Data))
}

func offset(p solver.Product) grid.Ref { return p[1].First.Step(-p[0].First.Row, -p[0].First.Col) }
