package solver

import (
	"maps"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
)

// Product is two ranges that a formula multiplies cell by cell and adds up.
type Product [2]grid.Range

// Products returns the products in a cell's formula, and whether the formula is
// one product and nothing else.
func (b Book) Products(at grid.Place) (products []Product, alone bool) {
	text := at.Sheet.Formula(at.Ref)
	if upper := strings.ToUpper(text); !strings.Contains(upper, "SUMPRODUCT(") && (!strings.Contains(upper, "SUM(") || !strings.Contains(text, "*")) {
		return nil, false
	}
	root, ok := b.parse(at.Sheet, text)
	if !ok {
		return nil, false
	}
	root.visit(func(n *node) {
		args := n.args
		if multiplied := len(args) == 1 && args[0].op == "*"; multiplied && (n.op == "SUMPRODUCT" || n.op == "SUM") {
			args = args[0].args
		} else if n.op != "SUMPRODUCT" {
			return
		}
		if len(args) == 2 && args[0].op == opRange && args[1].op == opRange && args[0].cells.Size() == args[1].cells.Size() && args[0].cells.Size() <= mostChanging {
			products, alone = append(products, Product{args[0].cells, args[1].cells}), n == root
		}
	})
	return products, alone
}

// Signed is a formula, a sign and a bound that stand side by side on a sheet.
type Signed struct {
	Sum      grid.Ref
	Relation region.Relation
	Bound    grid.Ref
}

// Implied returns the model whose objective is the formula in a cell, if the given
// cells are the ones that change and any constraints are on the objective's sheet.
func (b Book) Implied(at grid.Place, changing []grid.Range, constraints ...Signed) *Model {
	m, e := &Model{Scale: 1, Changing: changing}, b.newEvaluator(changing)
	m.readObjective(e, at)
	for _, c := range constraints {
		m.readConstraint(e, at.Sheet, c.Sum.String(), codeOf[c.Relation], c.Bound.String())
	}
	m.Reads = slices.Collect(maps.Keys(e.read))
	return m
}

// codeOf gives the number by which Solver stores a relation.
var codeOf = map[region.Relation]string{region.NoMore: "1", region.Exactly: "2", region.NoLess: "3"}

// OfProducts returns the model whose objective adds up some products, each of
// costs and then changing cells. The first of them is in the given cell.
func OfProducts(at grid.Place, products []Product) *Model {
	m := &Model{Scale: 1, Objective: at}
	for _, p := range products {
		m.Changing = append(m.Changing, p[1])
		for k := range p[0].Size() {
			m.Pairs = append(m.Pairs, Pair{Changing: p[1].Cell(k), Cost: p[0].Cell(k)})
		}
	}
	return m
}
