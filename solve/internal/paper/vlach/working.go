package vlach

import (
	"fmt"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

func (p *problem) originName(row int) string {
	if row == p.Rows {
		return "Unused"
	}
	return p.RowName(row)
}

// some writes an amount, or nothing for none.
func (p *problem) some(amount exact.Int, chosen bool) model.Entry {
	if amount.IsZero() {
		return model.Entry{}
	}
	entry := p.Amount(amount)
	entry.Chosen = chosen
	return entry
}

// record writes the opening steps and returns the watcher that writes r's rounds.
func (p *problem) record(r *reduction, working *tableau.Working) func(rule) {
	if p.left != nil {
		working.Add(p.priceSearch())
	}
	working.Add(p.opening(), p.orders(r), howToBound)
	before, number := make([]triple, len(r.shipped)), 0
	return func(used rule) {
		number++
		working.Add(p.round(r, used, before, number)...)
		copy(before, r.shipped)
	}
}

func (p *problem) priceSearch() model.Step {
	third := p.ColName(shared)
	step := model.Step{
		Title: "What is left over",
		Text: p.Layout() + fmt.Sprintf("The rows have %s more than the columns take, and the method has no fourth column for that. "+
			"So it shares the column of %s: a row's units go there only if that beats a trial price, and are left over if not. "+
			"Each line below is one run of the method. The price is narrowed until %s gets its %s, "+
			"if need be by mixing the last plans on either side. What that plan leaves over is taken off the rows.",
			p.Amount(p.spare).Text, third, third, p.Amount(p.demand[shared]).Text),
		Columns: []string{"Price", third + " gets"},
	}
	for k, t := range p.search {
		step.Lines = append(step.Lines, model.Line{
			Label:   fmt.Sprintf("Trial %d", k+1),
			Entries: []model.Entry{p.Half(t.twicePrice), p.Amount(t.received)},
		})
	}
	return step
}

func (p *problem) opening() model.Step {
	rowSide, _ := p.sides()
	step := model.Step{Title: "The table", Columns: append(tableau.Each(3, p.ColName), rowSide)}
	switch p.spare.Sign() {
	case +1:
		step.Columns = append(step.Columns, "Left over")
	case 0:
		step.Text = p.Layout()
	case -1:
		step.Text = p.Layout() + "The columns could take more than the rows have, so an extra row of zeros takes up what is unused. "
	}
	step.Text += "Each round finds amounts that a best plan must ship, ships them, and leaves a smaller problem."
	if slices.ContainsFunc(p.cost[:p.Rows], func(costs triple) bool { return costs.max().Cmp(p.closed) == 0 }) {
		step.Text += fmt.Sprintf(" A closed route counts as %s, which no plan would choose.", p.Value(p.closed).Text)
	}
	for row, costs := range p.cost {
		entries := append(tableau.Each(3, func(k int) model.Entry { return p.Value(costs[k]) }), p.Amount(p.supply[row]))
		if p.left != nil {
			entries = append(entries, p.some(p.left[row], false))
		}
		step.Lines = append(step.Lines, model.Line{Label: p.originName(row), Entries: entries})
	}
	step.Lines = append(step.Lines, p.demandLine("", p.demand))
	return step
}

// sides returns the planner's words for the quantities of the rows and the columns.
func (p *problem) sides() (rows, cols string) {
	if p.Turned {
		return "Demand", "Supply"
	}
	return "Supply", "Demand"
}

func (p *problem) demandLine(suffix string, demand triple) model.Line {
	_, colSide := p.sides()
	return model.Line{Label: colSide + suffix, Entries: tableau.Each(3, func(k int) model.Entry { return p.Amount(demand[k]) })}
}

func (p *problem) orders(r *reduction) model.Step {
	step := model.Step{
		Title: "The three orders",
		Text: "For each two columns, rank the rows by what a unit gains by going to the second instead of the first. " +
			"To pour a column's amount is to fill the rows with it, starting with the row that gains most by going there. " +
			"No best plan sends what is poured for one column of the two to the other.",
	}
	for k := range r.order {
		step.Columns = append(step.Columns, p.ColName(k)+" → "+p.ColName(next(k)), "Rank")
	}
	for _, row := range slices.Sorted(slices.Values(r.order[0])) {
		line := model.Line{Label: p.originName(row)}
		for k, order := range r.order {
			rank := model.Entry{Text: fmt.Sprint(slices.Index(order, row) + 1), Numeric: true}
			line.Entries = append(line.Entries, p.Gap(r.difference(row, k)), rank)
		}
		step.Lines = append(step.Lines, line)
	}
	return step
}

// round shows a round just made, in which r has gone on from having shipped before.
func (p *problem) round(r *reduction, used rule, before []triple, number int) []model.Step {
	rowSide, _ := p.sides()
	pours := model.Step{
		Title:   fmt.Sprintf("Round %d: pour", number),
		Text:    "Pour what each column has left against each of the other two.",
		Columns: []string{rowSide + " left"},
	}
	for k := range r.order {
		first, second := p.ColName(k), p.ColName(next(k))
		pours.Columns = append(pours.Columns, second+", not "+first, first+", not "+second)
	}
	title, text := p.reason(r, used)
	shipments := model.Step{
		Title: fmt.Sprintf("Round %d: %s", number, title), Text: text,
		Columns: append(tableau.Each(3, p.ColName), rowSide+" left"),
	}
	for _, row := range slices.Sorted(slices.Values(r.order[0])) {
		var shipped, poured []model.Entry
		supply := r.supply[row]
		for k := range r.order {
			amount := r.shipped[row][k].Sub(before[row][k])
			supply, shipped = supply.Add(amount), append(shipped, p.some(amount, true))
			poured = append(poured, p.some(r.z[row][k][next(k)], false), p.some(r.z[row][next(k)][k], false))
		}
		pours.Lines = append(pours.Lines, model.Line{Label: p.originName(row), Entries: slices.Insert(poured, 0, p.Amount(supply))})
		shipments.Lines = append(shipments.Lines, model.Line{Label: p.originName(row), Entries: append(shipped, p.Amount(r.supply[row]))})
	}
	shipments.Lines = append(shipments.Lines, p.demandLine(" left", r.demand))
	if used == lastOrigin || used == lastDestinations || used == byLeap {
		return []model.Step{shipments}
	}
	return []model.Step{pours, shipments}
}

// howToBound puts the bounds that follow theorem 1 into words.
var howToBound = model.Step{
	Title: "How the pours force shipments",
	Text: "In one row, take two pours that keep it from different columns, and that are not the two pours of one order. " +
		"The smaller of them must go to the third column. If they add up to more than the row has, so must the excess and, " +
		"if just one of them is a pour for the third column, all of that one.",
}

func (p *problem) reason(r *reduction, used rule) (title, text string) {
	switch used {
	case byBounds:
		return "bounds", "Units that are kept from two columns must go to the third. Ship the most that any two pours force."
	case lastOrigin:
		return "one row left", "It ships what the columns still need."
	case lastDestinations:
		return "a column is served", "Pour the other two columns' amounts over the rows in their order, and ship that."
	case byLeap:
		return "a leap", "The rounds keep sending small amounts over the same three routes. Ship a large amount on each at once: " +
			"the rounds after it would use all three again, which proves it safe."
	}
	rows, delta := r.rows(r.firstPivots())
	text = fmt.Sprintf("The pours force nothing. In each order take the first row that the second column's pour does not reach: %s. "+
		"Their gains add up to %s, so ", tableau.List(rows[:], p.originName), p.Gap(delta).Text)
	switch used {
	case byRuleA:
		return "rule (a)", text + "each ships to the second column of its order as much as the smallest of them has. " +
			"Repeat with the next row in place of one that is emptied, while the gains add up to more than 0."
	case byRuleB:
		return "rule (b)", text + "each, and the rows ranked after it, ship to the first column of its order until that is served."
	}
	return "rule (c)", text + "each may ship all it has to the first column of its order."
}

func (p *problem) plan(shipped []triple) model.Step {
	var total exact.Int
	step := p.Draw("The plan", "", 3, func(row, k int) model.Entry {
		total = total.Add(shipped[row][k].Mul(p.cost[row][k]))
		return p.some(shipped[row][k], true)
	})
	step.Text = "Add up the rounds. The total is " + p.Sum(total).Text + "."
	return step
}
