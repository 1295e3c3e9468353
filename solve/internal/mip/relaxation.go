package mip

import (
	"math"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/lp"
)

// relaxation is the program of a domain with fractions allowed. A constraint joins
// the simplex method's rows only once it is broken, since most never are.
type relaxation struct {
	*lp.Simplex
	*scaling
	domain *domain

	unloaded []*relaxedRow
	loaded   []*relaxedRow // the simplex method's rows
	rowLimit int           // how many rows there may be before the loose ones are dropped

	knapsacks []knapsack
	lifter    lifter
}

// relaxedRow is a constraint or a cut, in both kinds of number.
type relaxedRow struct {
	*Constraint
	scaled    lp.Row
	exponent  int
	tolerance float64
	isCut     bool
}

// brokenBy is the share of a row's largest coefficient by which it counts as broken.
const brokenBy = 1e-7

func newRelaxation(d *domain, cost []exact.Int) *relaxation {
	r := &relaxation{scaling: newScaling(d.variables, cost), domain: d}
	columns := make([]lp.Column, len(cost))
	for j := range columns {
		columns[j] = r.column(j, d.variables[j], cost[j])
	}
	r.Simplex = lp.NewSimplex(columns, r.small)
	for k := range d.constraints {
		r.unloaded = append(r.unloaded, r.relaxed(&d.constraints[k].Constraint))
	}
	return r
}

func (r *relaxation) relaxed(c *Constraint) *relaxedRow {
	row, exponent, bits := r.row(*c)
	return &relaxedRow{Constraint: c, scaled: row, exponent: exponent, tolerance: math.Ldexp(brokenBy, bits-exponent)}
}

// follow takes over a variable's bounds from the domain.
func (r *relaxation) follow(variable int) {
	v := &r.domain.variables[variable]
	r.SetBounds(variable, r.value(variable, v.Low), r.value(variable, v.High))
}

func (r *relaxation) load(row *relaxedRow) {
	r.AddRow(row.scaled)
	r.loaded = append(r.loaded, row)
}

// loadBroken reports whether the present values break any constraint that was left out.
func (r *relaxation) loadBroken() bool {
	values, before := r.Values(), len(r.loaded)
	r.unloaded = slices.DeleteFunc(r.unloaded, func(row *relaxedRow) bool {
		sum := 0.0
		for _, t := range row.scaled.Terms {
			sum += float64(t.Coefficient * values[t.Column])
		}
		r.Work += int64(len(row.scaled.Terms))
		isBroken := sum < row.scaled.Low-row.tolerance || sum > row.scaled.High+row.tolerance
		if isBroken {
			r.load(row)
		}
		return isBroken
	})
	return len(r.loaded) > before
}

// loadCuts reports whether it found any cut that the present values break.
func (r *relaxation) loadCuts() bool {
	values, before := r.Values(), len(r.loaded)
	for k := range r.knapsacks {
		if c, ok := r.knapsacks[k].cut(values, &r.lifter); ok {
			row := r.relaxed(&c)
			row.isCut = true
			r.load(row)
		}
		r.Work += 8 * int64(len(r.knapsacks[k].items))
	}
	r.Work, r.lifter.work = r.Work+r.lifter.work, 0
	return len(r.loaded) > before
}

// dropLooseRows drops the rows that do not bind, once there are a quarter more
// than were kept last time. A cut is forgotten, since it can be found again.
func (r *relaxation) dropLooseRows() {
	const alwaysKept = 20 // So few rows are not worth the new inversion that dropping them needs.
	if len(r.loaded) <= r.rowLimit+alwaysKept {
		return
	}
	rows, kept := r.loaded, r.DropLooseRows()
	r.loaded, r.rowLimit = nil, len(kept)+len(kept)/4
	for k, row := range rows {
		if len(r.loaded) < len(kept) && kept[len(r.loaded)] == k {
			r.loaded = append(r.loaded, row)
		} else if !row.isCut {
			r.unloaded = append(r.unloaded, row)
		}
	}
}

// dropZeros forgets the variables that are 0 in every branch to come.
func (r *relaxation) dropZeros() {
	isZero := r.domain.isZero
	r.DropColumns(isZero)
	for _, row := range slices.Concat(r.loaded, r.unloaded) {
		row.Terms = slices.DeleteFunc(row.Terms, func(t Term) bool { return isZero(t.Variable) })
		row.scaled.Terms = slices.DeleteFunc(row.scaled.Terms, func(t lp.Term) bool { return isZero(t.Column) })
	}
	r.knapsacks = r.domain.knapsacks()
}
