package report

import "allot/solve"

// wFormulas returns a formula for each number of the check row, "" for one
// that stays as it is.
//
// W is derived from the chosen costs along the plan's own forest, so that the
// proof adapts when one of them changes, and the tick lasts about as long as
// the plan is best. Lines with something left over anchor their trees at 0.
// Every other tree is anchored at the solver's number for its first row.
func (b *builder) wFormulas() []string {
	rows, cols := b.size()
	f := forest{
		builder: b, formulas: make([]string, cols),
		inColumn: make([][]solve.Pair, cols), rowSeen: make([]bool, rows), colSeen: make([]bool, cols),
	}
	for _, x := range b.plan.Shipments {
		if f.joins(x) {
			f.inColumn[x.Column] = append(f.inColumn[x.Column], x.Pair)
		}
	}
	for j := range cols {
		f.colSeen[j] = b.cols.free[j] && !b.cols.full(j)
	}
	for j := range cols {
		if b.cols.free[j] && !b.cols.full(j) {
			f.fromColumn(j)
		}
	}
	for _, anchoredAtZero := range []bool{true, false} {
		for i := range rows {
			if !f.rowSeen[i] && anchoredAtZero == (b.rows.free[i] && !b.rows.full(i)) {
				f.fromRow(i, literal(b.result.Check.Rows[i].Float64()))
			}
		}
	}
	return f.formulas
}

// forest is a walk over the chosen cells that equal their row's number.
type forest struct {
	*builder
	formulas         []string
	inColumn         [][]solve.Pair
	rowSeen, colSeen []bool
}

func (f *forest) joins(x solve.Shipment) bool {
	return !f.fixed[x.Pair] && !f.decidesMost(x.Pair) && f.tight(x)
}

// fromRow derives W for the columns that a row uses, given the row's number.
func (f *forest) fromRow(i int, rowNumber string) {
	f.rowSeen[i] = true
	for _, x := range shipmentsOf(f.plan, i) {
		if !f.colSeen[x.Column] && f.joins(x) {
			f.colSeen[x.Column] = true
			f.formulas[x.Column] = orChanged(f.cost.rounded(rowNumber + "-" + f.creditedRef(x.Pair)))
			f.fromColumn(x.Column)
		}
	}
}

func (f *forest) fromColumn(j int) {
	for _, pair := range f.inColumn[j] {
		if !f.rowSeen[pair.Row] {
			f.fromRow(pair.Row, ref(f.wRow(), 1+j)+"+"+f.creditedRef(pair))
		}
	}
}
