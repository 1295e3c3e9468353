package model

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/partition"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
)

// implied proposes what the sheet's products say without Solver: that a table is
// multiplied by a plan, in one formula or line by line, or else that its lines are
// weighed as coefficients.
func (r recogniser) implied() []*candidate.Candidate {
	var found []*candidate.Candidate
	var byLine []lineProduct
	var factors []factorUse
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
			byLine = append(byLine, r.lineProducts(at, p, alone)...)
		}
		if alone {
			factors = append(factors, factorUse{products[0][0], at}, factorUse{products[0][1], at})
		}
	}
	if r.sheet.Model == nil {
		found = append(found, r.bySigns(factors)...)
	}
	for _, ofTable := range partition.By(byLine, func(p lineProduct) *table.Table { return p.table }) {
		if c := r.byLineProducts(ofTable); c != nil {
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

// lineProduct is a product in a formula whose first factor is a line of a table.
type lineProduct struct {
	solver.Product
	table *table.Table
	at    grid.Place
	alone bool // the formula holds nothing else
}

// lineProducts returns a product once for each of its factors that is a line of a table.
func (r recogniser) lineProducts(at grid.Place, p solver.Product, alone bool) (found []lineProduct) {
	if min(p[0].Rows(), p[0].Cols()) > 1 || p[0].Size() < 2 {
		return nil
	}
	for _, p := range []solver.Product{p, {p[1], p[0]}} {
		if t := r.book.Sheet(p[0].Sheet).TableAt(p[0].Area); t != nil {
			found = append(found, lineProduct{p, t, at, alone})
		}
	}
	return found
}

// byLineProducts returns the reading that the products of one table's lines point to, or nil.
func (r recogniser) byLineProducts(all []lineProduct) *candidate.Candidate {
	first, along := all[0], grid.Cols
	if first.Product[0].Rows() == 1 {
		along = grid.Rows
	}
	var products []solver.Product
	lines, partners := map[grid.Range]int{}, map[grid.Range]int{}
	aligned, sharedPartner := true, false
	for _, use := range all {
		// Where a table is added up both ways, one way is enough.
		if p := use.Product; p[0].Rows() == first.Product[0].Rows() {
			lines[p[0]]++
			partners[p[1]]++
			sharedPartner = sharedPartner || partners[p[1]] > 1 && lines[p[0]] == 1
			products, aligned = append(products, p), aligned && offset(p) == offset(first.Product)
		}
	}
	mixed := slices.ContainsFunc(all, func(use lineProduct) bool { return !use.alone })
	switch {
	case len(lines) < 2:
		return nil
	case sharedPartner || mixed && len(products) > len(lines):
		return otherModel(first.table, evidence.Coefficients.At(first.at))
	case !aligned || mixed || len(products) > len(lines) || 2*len(lines) < len(first.table.With(along, table.Data)):
		return nil
	}
	if changing := planAmong(products); changing == nil || changing[0] != products[0][1] {
		return nil
	}
	return r.byObjective(solver.OfProducts(first.at, products), evidence.ObjectiveCell)
}

// offset returns how far a product's second factor lies from its first.
func offset(p solver.Product) grid.Ref { return p[1].First.Step(-p[0].First.Row, -p[0].First.Col) }
