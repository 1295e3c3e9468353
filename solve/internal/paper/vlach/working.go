package vlach

import (
	"slices"
	"strconv"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

func (p *problem) originName(row int) string {
	if row == p.Rows {
		return catalogue.VlachUnused
	}
	return p.RowName(row)
}

// amountOrBlank writes an amount, or nothing for zero.
func (p *problem) amountOrBlank(amount exact.Int, chosen bool) model.Entry {
	if amount.IsZero() {
		return model.Entry{}
	}
	entry := p.Amount(amount)
	entry.Chosen = chosen
	return entry
}

// record writes the opening steps and returns the function that writes r's rounds.
func (p *problem) record(r *reduction, working *tableau.Working) func(rule) {
	if p.left != nil {
		working.Record(p.priceSearch)
	}
	working.Steps = append(working.Steps, p.opening(), p.orders(r), model.Step{Title: catalogue.VlachForcingTitle, Text: catalogue.VlachForcing})
	before, number := make([]triple, len(r.shipped)), 0
	return func(used rule) {
		number++
		working.Steps = append(working.Steps, p.round(r, used, before, number)...)
		copy(before, r.shipped)
	}
}

func (p *problem) priceSearch() model.Step {
	third := p.ColName(shared)
	step := model.Step{
		Title:   catalogue.VlachSpareTitle,
		Text:    tableau.Paragraph(p.Layout(), catalogue.VlachSpare.With(p.Amount(p.spare).Text, third, p.Amount(p.demand[shared]).Text)),
		Columns: []string{catalogue.VlachPrice, catalogue.VlachGets.With(third)},
	}
	for k, t := range p.search {
		step.Lines = append(step.Lines, model.Line{
			Label:   catalogue.VlachTrial.With(k + 1),
			Entries: []model.Entry{p.Half(t.twicePrice), p.Amount(t.received)},
		})
	}
	return step
}

func (p *problem) opening() model.Step {
	ofRows, ofCols := p.ofSides(catalogue.HeadSupply, catalogue.HeadDemand)
	step := model.Step{Title: catalogue.WorkingTable, Columns: append(tableau.Each(3, p.ColName), ofRows)}
	switch p.spare.Sign() {
	case +1: // The search for a price came first, and has explained the layout.
		step.Columns, step.Text = append(step.Columns, catalogue.HeadLeftOver), catalogue.VlachIdea
	case 0:
		step.Text = tableau.Paragraph(p.Layout(), catalogue.VlachIdea)
	case -1:
		step.Text = tableau.Paragraph(p.Layout(), catalogue.VlachShortage, catalogue.VlachIdea)
	}
	if slices.ContainsFunc(p.cost[:p.Rows], func(costs triple) bool { return costs.max().Cmp(p.closed) == 0 }) {
		step.Text = tableau.Paragraph(step.Text, catalogue.VlachClosedRoute.With(p.Value(p.closed).Text))
	}
	for row, costs := range p.cost {
		entries := append(tableau.Map(costs[:], p.Value), p.Amount(p.supply[row]))
		if p.left != nil {
			entries = append(entries, p.amountOrBlank(p.left[row], false))
		}
		step.Lines = append(step.Lines, model.Line{Label: p.originName(row), Entries: entries})
	}
	step.Lines = append(step.Lines, model.Line{Label: ofCols, Entries: tableau.Map(p.demand[:], p.Amount)})
	return step
}

// ofSides says which of two headings goes with the rows, and which with the columns.
func (p *problem) ofSides(supply, demand string) (ofRows, ofCols string) {
	if p.Turned {
		return demand, supply
	}
	return supply, demand
}

func (p *problem) orders(r *reduction) model.Step {
	step := model.Step{Title: catalogue.VlachOrdersTitle, Text: catalogue.VlachOrders}
	for k := range r.order {
		step.Columns = append(step.Columns, catalogue.VlachGain.With(p.ColName(k), p.ColName(next(k))), catalogue.VlachRank)
	}
	for _, row := range slices.Sorted(slices.Values(r.order[0])) {
		line := model.Line{Label: p.originName(row)}
		for k, order := range r.order {
			rank := model.Entry{Text: strconv.Itoa(slices.Index(order, row) + 1), Numeric: true}
			line.Entries = append(line.Entries, p.Gap(r.difference(row, k)), rank)
		}
		step.Lines = append(step.Lines, line)
	}
	return step
}

// round shows the round that r has just made. Before is what r had shipped until then.
func (p *problem) round(r *reduction, used rule, before []triple, number int) []model.Step {
	ofRows, ofCols := p.ofSides(catalogue.VlachSupplyLeft, catalogue.VlachDemandLeft)
	pours := model.Step{Title: catalogue.VlachPourTitle.With(number), Text: catalogue.VlachPour, Columns: []string{ofRows}}
	for k := range r.order {
		first, second := p.ColName(k), p.ColName(next(k))
		pours.Columns = append(pours.Columns, catalogue.VlachPoured.With(second, first), catalogue.VlachPoured.With(first, second))
	}
	title, text := p.reason(r, used)
	shipments := model.Step{Title: title.With(number), Text: text, Columns: append(tableau.Each(3, p.ColName), ofRows)}
	for _, row := range slices.Sorted(slices.Values(r.order[0])) {
		var shipped, poured []model.Entry
		supply := r.supply[row]
		for k := range r.order {
			amount := r.shipped[row][k].Sub(before[row][k])
			supply, shipped = supply.Add(amount), append(shipped, p.amountOrBlank(amount, true))
			poured = append(poured, p.amountOrBlank(r.z[row][k][next(k)], false), p.amountOrBlank(r.z[row][next(k)][k], false))
		}
		pours.Lines = append(pours.Lines, model.Line{Label: p.originName(row), Entries: slices.Insert(poured, 0, p.Amount(supply))})
		shipments.Lines = append(shipments.Lines, model.Line{Label: p.originName(row), Entries: append(shipped, p.Amount(r.supply[row]))})
	}
	shipments.Lines = append(shipments.Lines, model.Line{Label: ofCols, Entries: tableau.Map(r.demand[:], p.Amount)})
	if used == lastOrigin || used == lastDestinations || used == byBatch {
		return []model.Step{shipments}
	}
	return []model.Step{pours, shipments}
}

func (p *problem) reason(r *reduction, used rule) (title catalogue.Phrase, text string) {
	byRule := func(conclusion catalogue.Phrase) string {
		rows, delta := r.rows(r.firstPivots())
		names := catalogue.List(tableau.Map(rows[:], p.originName))
		return tableau.Paragraph(catalogue.VlachNothingForced.With(names), conclusion.With(p.Gap(delta).Text))
	}
	switch used {
	case byBounds:
		return catalogue.VlachBoundsTitle, catalogue.VlachBounds
	case lastOrigin:
		return catalogue.VlachLastRowTitle, catalogue.VlachLastRow
	case lastDestinations:
		return catalogue.VlachTwoColumnsTitle, catalogue.VlachTwoColumns
	case byBatch:
		return catalogue.VlachBatchTitle, catalogue.VlachBatch
	case byRuleA:
		return catalogue.VlachRuleATitle, byRule(catalogue.VlachRuleA)
	case byRuleB:
		return catalogue.VlachRuleBTitle, byRule(catalogue.VlachRuleB)
	}
	return catalogue.VlachRuleCTitle, byRule(catalogue.VlachRuleC)
}

func (p *problem) plan(shipped []triple) model.Step {
	var total exact.Int
	step := p.Draw(catalogue.WorkingPlan, "", 3, func(row, k int) model.Entry {
		total = total.Add(shipped[row][k].Mul(p.cost[row][k]))
		return p.amountOrBlank(shipped[row][k], true)
	})
	step.Text = catalogue.VlachPlan.With(p.Sum(total).Text)
	return step
}
