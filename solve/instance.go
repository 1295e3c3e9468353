package solve

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// setTable checks a problem that is not a network, and restates it with no side
// filled yet.
func (s *statement) setTable(p *Problem) error {
	in := s.Instance
	s.form = table{s}
	in.RowName, in.ColName = lineNamer(p.RowNames, catalogue.UnnamedRow), lineNamer(p.ColumnNames, catalogue.UnnamedColumn)
	setBounds := setAssignmentBounds
	if in.Transport = p.IsTransport(); in.Transport {
		setBounds = setTransportBounds
	}
	if p.Routes != nil && len(p.Costs) == 0 {
		if err := s.setPairs(p); err != nil {
			return err
		}
		return setBounds(in, p)
	}
	if err := checkTable(p); err != nil {
		return err
	}
	in.Rows, in.Cols = len(p.Costs), len(p.Costs[0])
	var err error
	parallel.Do(in.Rows+in.Cols,
		func() { in.Costs, in.CostPlaces = model.ScaleCosts(p.Costs, in.Maximise) },
		func() { err = setBounds(in, p) })
	return err
}

func checkTable(p *Problem) error {
	if len(p.Costs) == 0 || len(p.Costs[0]) == 0 {
		return invalidf("The table of costs is empty. It needs at least one row and one column.")
	}
	rows, cols := len(p.Costs), len(p.Costs[0])
	if err := checkNames(p, rows, cols); err != nil {
		return err
	}
	for row, costs := range p.Costs {
		if len(costs) != cols {
			name := lineNamer(p.RowNames, catalogue.UnnamedRow)
			return invalidf("The rows of costs must be equally long, but %s has %d and %s has %d.",
				name(0), cols, name(row), len(costs))
		}
	}
	return nil
}

func checkNames(p *Problem, rows, cols int) error {
	if len(p.RowNames) != 0 && len(p.RowNames) != rows {
		return countMismatch("row names", len(p.RowNames), "rows", rows)
	}
	if len(p.ColumnNames) != 0 && len(p.ColumnNames) != cols {
		return countMismatch("column names", len(p.ColumnNames), "columns", cols)
	}
	return nil
}

func countMismatch(things string, got int, lines string, want int) error {
	return invalidf("The number of %s (%d) must match the number of %s (%d).", things, got, lines, want)
}

// lineNamer names a line by its own name or, failing that, by its position.
func lineNamer(names []string, unnamed catalogue.Phrase) func(int) string {
	return func(line int) string {
		if line < len(names) && names[line] != "" {
			return names[line]
		}
		return unnamed.With(line + 1)
	}
}

func setAssignmentBounds(in *model.Instance, p *Problem) (err error) {
	if len(routeLimits(p)) > 0 {
		return invalid(catalogue.RefusedRouteLimits)
	}
	if in.Row, err = loadBounds(p.RowLoads, in.Rows, "rows", in.RowName); err != nil {
		return err
	}
	if in.Col, err = loadBounds(p.ColumnLoads, in.Cols, "columns", in.ColName); err != nil {
		return err
	}
	one := exact.Of(1)
	if anyTakesSeveral(p.RowLoads) && anyTakesSeveral(p.ColumnLoads) {
		in.Each = model.Limit{High: one, Capped: true}
	}
	for _, pair := range p.Fixed {
		cell, err := cellOfPair(in, pair, "fixed pair")
		if err != nil {
			return err
		}
		in.SetLimit(cell, model.Limit{Low: one, High: one, Capped: true})
	}
	return nil
}

func loadBounds(loads []Load, count int, lines string, name func(int) string) ([]model.Bounds, error) {
	if len(loads) != 0 && len(loads) != count {
		return nil, countMismatch("workloads", len(loads), lines, count)
	}
	bounds := make([]model.Bounds, count)
	for line := range bounds {
		load := Load{AtMost: 1}
		if len(loads) != 0 {
			load = loads[line]
		}
		switch {
		case load.AtLeast < 0 || load.AtMost < 0:
			return nil, invalidf("%s cannot take a negative number of pairs. Use 0 or more.", name(line))
		case load.AtLeast > load.AtMost:
			return nil, invalid(catalogue.RefusedLoad.With(name(line), load.AtLeast, load.AtMost))
		}
		bounds[line] = model.Bounds{Low: exact.Of(int64(load.AtLeast)), High: exact.Of(int64(load.AtMost))}
	}
	return bounds, nil
}

func anyTakesSeveral(loads []Load) bool {
	return slices.ContainsFunc(loads, func(l Load) bool { return l.AtMost > 1 })
}

func setTransportBounds(in *model.Instance, p *Problem) error {
	switch {
	case len(p.Fixed) > 0:
		return invalid(catalogue.RefusedFixedAmounts)
	case len(p.RowLoads) > 0 || len(p.ColumnLoads) > 0:
		return invalid(catalogue.RefusedLoadsAmounts)
	case len(p.Current) > 0:
		return invalid(catalogue.RefusedCurrentAmounts)
	case len(p.Supplies) != in.Rows:
		return countMismatch("supplies", len(p.Supplies), "rows", in.Rows)
	case len(p.Demands) != in.Cols:
		return countMismatch("demands", len(p.Demands), "columns", in.Cols)
	}
	in.AmountPlaces = p.placesOfMinimums()
	if err := checkQuantities(in, p.Supplies, func(row int) string { return "supply of " + in.RowName(row) }); err != nil {
		return err
	}
	if err := checkQuantities(in, p.Demands, func(col int) string { return "demand of " + in.ColName(col) }); err != nil {
		return err
	}
	if err := setRouteLimits(in, routeLimits(p)); err != nil {
		return err
	}
	in.Row, in.Col = quantityBounds(in, p.Supplies), quantityBounds(in, p.Demands)
	return nil
}

// checkQuantities checks quantities and raises in.AmountPlaces to hold them.
func checkQuantities(in *model.Instance, quantities []float64, name func(int) string) error {
	for k, quantity := range quantities {
		switch {
		case math.IsNaN(quantity) || math.IsInf(quantity, 0):
			return invalidf("The %s is not a number. Give a quantity of 0 or more.", name(k))
		case quantity < 0:
			return invalidf("The %s is %s. Give a quantity of 0 or more.", name(k), NumberOf(quantity))
		case quantity != math.Trunc(quantity):
			_, places := exact.Digits(quantity)
			in.AmountPlaces = max(in.AmountPlaces, places)
		}
	}
	return nil
}

func amountUnits(in *model.Instance, quantity float64) exact.Int {
	if in.AmountPlaces == 0 && quantity < fifteenDigits {
		return exact.Of(int64(math.RoundToEven(quantity)))
	}
	digits, places := exact.Digits(quantity)
	return exact.Of(digits).Mul(exact.Pow10(in.AmountPlaces - places))
}

func quantityBounds(in *model.Instance, quantities []float64) []model.Bounds {
	bounds := make([]model.Bounds, len(quantities))
	for line, quantity := range quantities {
		bounds[line].High = amountUnits(in, quantity)
	}
	return bounds
}

// setRouteLimits settles in.AmountPlaces, so it comes after the other
// quantities are checked and before they are scaled. Of several limits on one
// route the tightest holds.
func setRouteLimits(in *model.Instance, limits []RouteLimit) error {
	cells, quantities := make([]model.Cell, len(limits)), make([]float64, len(limits))
	for k, limit := range limits {
		cell, err := cellOfPair(in, limit.Pair, "route limit")
		if err != nil {
			return err
		}
		cells[k], quantities[k] = cell, limit.AtMost
	}
	err := checkQuantities(in, quantities, func(k int) string {
		return "limit on the route from " + in.RowName(cells[k].Row) + " to " + in.ColName(cells[k].Col)
	})
	if err != nil {
		return err
	}
	for k, cell := range cells {
		high := amountUnits(in, quantities[k])
		if earlier, ok := in.Limits[cell]; !ok || high.Less(earlier.High) {
			in.SetLimit(cell, model.Limit{High: high, Capped: true})
		}
	}
	return nil
}

func cellOfPair(in *model.Instance, pair Pair, what string) (model.Cell, error) {
	if pair.Row < 0 || pair.Row >= in.Rows || pair.Column < 0 || pair.Column >= in.Cols {
		return model.Cell{}, invalidf("A %s has Row %d and Column %d, outside the %d by %d table, which counts from 0.",
			what, pair.Row, pair.Column, in.Rows, in.Cols)
	}
	return model.Cell{Row: pair.Row, Col: pair.Column}, nil
}

// checkFixed makes sure that each fixed pair has a cost.
func checkFixed(in *model.Instance, fixed []Pair) error {
	for _, pair := range fixed {
		if _, allowed := in.Costs.At(pair.Row, pair.Column); !allowed {
			return invalid(catalogue.RefusedFixedForbidden.With(in.RowName(pair.Row), in.ColName(pair.Column)))
		}
	}
	return nil
}
