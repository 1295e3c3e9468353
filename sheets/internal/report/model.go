package report

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/whole"
	"allot/solve"
)

// storedModel is a Solver model that was solved whole. Its plan has values and no routes,
// so to the rest of the package it is an assignment between two sides with no lines.
type storedModel struct{ assignment }

func (storedModel) name() string { return "model" }

func (storedModel) question(s *solution) string {
	m, constraints := s.Stored, len(s.Stored.Constraints)
	if m.Goal == solver.ReachValue && s.objectiveIsHeld() {
		constraints--
	}
	cells := catalogue.ChangingCells.With(catalogue.Count(len(m.Variables)), s.Range)
	keeping := catalogue.ConstraintsKept.With(catalogue.Count(constraints))
	if m.Goal == solver.NoGoal {
		return joined(catalogue.AskModelAny.With(cells, keeping), s.kindsOfCells())
	}
	objective := catalogue.Labelled(m.Objective.Range().From(s.Sheet), m.ObjectiveLabel)
	if m.Goal == solver.ReachValue {
		return joined(catalogue.AskModelTarget.With(cells, objective, s.costs.text(solve.NumberOf(s.Model.Constant)), keeping), s.kindsOfCells())
	}
	return joined(catalogue.AskModelBest.With(s.maximise(), cells, objective, keeping), s.kindsOfCells())
}

func (s *solution) objectiveIsHeld() bool {
	return slices.ContainsFunc(s.Stored.Constraints, func(c whole.Constraint) bool { return c.At == s.Stored.Objective })
}

// kindsOfCells counts the changing cells that are anything but an amount of 0 or more.
func (s *solution) kindsOfCells() string {
	var binary, integer, signed catalogue.Count
	for _, v := range s.Model.Linear.Variables {
		switch {
		case v.Integer && v.AtMost != nil:
			binary++
		case v.Integer:
			integer++
		}
		if v.AtLeast == nil {
			signed++
		}
	}
	return joined(
		when(binary > 0, catalogue.YesOrNoCells.With(binary)), when(integer > 0, catalogue.WholeNumbers.With(integer)),
		when(signed > 0, catalogue.MayBeNegative.With(signed)),
	)
}

// anyPlanWillDo reports whether the problem is a model that seeks no lowest or highest total.
func (s *solution) anyPlanWillDo() bool {
	return s.Stored != nil && (s.Stored.Goal == solver.NoGoal || s.Stored.Goal == solver.ReachValue)
}

func (s *solution) modelHeadline(total string) string {
	objective := cmp.Or(s.Stored.ObjectiveLabel, catalogue.TheObjective)
	if s.outOfTime() {
		return catalogue.HeadlineModelSoFar.With(s.title, objective, total)
	}
	switch s.Stored.Goal {
	case solver.NoGoal:
		return catalogue.HeadlineAnyPlan.With(s.title)
	case solver.ReachValue:
		return catalogue.HeadlineTarget.With(s.title, objective, total)
	}
	return catalogue.HeadlineObjective.With(s.maximise(), s.title, objective, total)
}

// modelBuilder draws a stored model's result sheet and its check.
type modelBuilder struct {
	*builder
	values  []float64  // by variable
	cells   []grid.Ref // on main: where each variable's value is shown
	priced  bool       // the sheets prove the plan best by the constraints' prices
	margins []float64  // by variable, if priced

	constraintRow int   // on main
	variableRow   int   // on tables
	termRow       int   // on tables
	termStarts    []int // where the terms of each left and right side begin, and the last ends
}

func (d *drawing) drawModel(s *solution) outcome {
	m := &modelBuilder{cells: make([]grid.Ref, len(s.plan.Values))}
	for _, v := range s.plan.Values {
		m.values = append(m.values, v.Float64())
	}
	s.fitNotation()
	names, cells := s.modelWidths(m.values)
	m.builder = d.startResult(s, names, cells)
	m.placeCheck(d, names, cells)

	m.drawHead()
	m.main.say(textStyle, s.tiesAndNextBest(), s.existingPlan())
	m.main.say(noteStyle, joined(catalogue.ReadFromSolver.With(s.Sheet.Name), joined(s.Notes...)), when(m.live, catalogue.FormulasNotWatched), m.whyNot)
	m.linkSheets()
	if m.live {
		m.drawCheck()
	}
	m.drawBlocks()
	m.drawConstraints()
	m.drawOtherPlans()
	m.followCheck()
	m.close(m.main, headRows)
	return m.withPlan()
}

// widestModelLabels is more than for a table, since a model's labels are often whole phrases.
const widestModelLabels = 44

// drawModelNoPlan lists the constraints in conflict. A model has no partial plan to show.
func (d *drawing) drawModelNoPlan(s *solution, conflict *solve.InfeasibleError) outcome {
	b := d.startResult(s, widestModelLabels, narrowestInList)
	p, reason := b.main, conflict.Reason
	if len(conflict.Rules) > 0 {
		reason = catalogue.ConstraintsClash.With(catalogue.Count(len(conflict.Rules)))
	}
	p.title(catalogue.HeadlineModelNoPlan.With(s.title))
	p.say(badStyle, catalogue.Crossed.With(reason))
	s.sayWarnings(p)
	p.say(questionStyle, s.question())
	b.drawConflict(conflict.Rules)
	p.say(textStyle, conflict.Remedy)
	b.close(p, headRows)
	return b.withoutPlan(conflict.Error())
}

// modelWidths returns the widths of the column of labels and of each of the rest.
func (s *solution) modelWidths(values []float64) (names, cells float64) {
	const narrowestModelLabels = 22
	names, cells = narrowestModelLabels, max(narrowestInList, s.costs.width(s.largestCost))
	for _, b := range s.Stored.Blocks {
		names, cells = fitWidth(names, widestModelLabels, b.Labels[grid.Rows]...), fitWidth(cells, widestCells, b.Labels[grid.Cols]...)
	}
	for _, c := range s.Stored.Constraints {
		left, size := c.Left.At(values)
		names = fitWidth(names, widestModelLabels, c.Label)
		cells = max(cells, newNotation(formatFor(c.At, left)).width(max(size, math.Abs(c.Right.Constant))))
	}
	return names, cells
}

// formatFor returns the format of a planner's cell, unless it would hide the fraction of a value.
func formatFor(at grid.Place, v float64) string {
	n := newNotation("")
	if at.Sheet != nil {
		n = newNotation(at.Sheet.Format(at.Cell())).upTo(math.Abs(v))
	}
	const noise = 1e-6
	fits := func(places int) bool {
		scaled := v * math.Pow10(places)
		return math.Abs(scaled-math.Round(scaled)) < noise
	}
	switch {
	case n.time, n.percent, n.places > 0, fits(0):
		return n.code
	case fits(usualPlaces):
		return ""
	}
	return "#,##0.0000"
}

// drawBlocks shows each rectangle of changing cells in its own shape. Those that are one
// column wide are lists, and share a heading.
func (m *modelBuilder) drawBlocks() {
	p, inList := m.main, false
	p.section(catalogue.HeadChangingCells)
	for k, b := range m.Stored.Blocks {
		isList, first := b.Cols() == 1, p.row
		if k > 0 && (!isList || !inList) {
			p.row++
		}
		switch {
		case !isList:
			p.heading(catalogue.Labelled(b.From(m.Sheet), b.Title), labelsOr(b, grid.Cols))
		case !inList:
			p.heading(catalogue.HeadChangingCell, []string{catalogue.HeadValue}, catalogue.HeadCell)
		}
		inList = isList
		for i, label := range labelsOr(b, grid.Rows) {
			if isList {
				label = cmp.Or(b.Label(b.Cell(i).Ref), label)
				p.put(2, text(b.Cell(i).Range().From(m.Sheet)), asideStyle)
			}
			p.put(0, text(label), nameStyle)
			for j, variable := range b.Variables[i*b.Cols():][:b.Cols()] {
				m.putValue(1+j, variable)
			}
			p.row++
		}
		p.keepOnOnePage(first)
	}
	p.row++
	m.drawTotal()
}

// labelsOr returns a block's labels along an axis, with Excel's names for the lines that have none.
func labelsOr(b whole.Block, a grid.Axis) []string {
	labels := slices.Clone(b.Labels[a])
	for k := range labels {
		labels[k] = cmp.Or(labels[k], catalogue.Capitalised(diagnostic.SheetLine(a, a.Of(b.First)+k, "")))
	}
	return labels
}

func (m *modelBuilder) putValue(col, variable int) {
	p, v, style := m.main, m.values[variable], markStyles[inBest]
	if v == 0 {
		style = asideStyle
	}
	cell := number(v)
	if shown := m.cells[variable]; shown != (grid.Ref{}) { // It is in two blocks.
		cell.Formula = shown.String()
	} else {
		m.cells[variable] = p.at(col)
	}
	p.put(col, cell, formatted(style, formatFor(m.Stored.Variables[variable], v)))
}

func (m *modelBuilder) drawTotal() {
	p, total := m.main, number(m.plan.Total.Float64())
	if m.total = p.at(1); m.live {
		last := m.variableRow + len(m.values) - 1
		total.Formula = m.sumOf(area(m.variableRow, variableCost, last, variableCost), area(m.variableRow, variableValue, last, variableValue)) + m.plusConstant()
	}
	p.put(0, text(cmp.Or(m.Stored.ObjectiveLabel, catalogue.HeadTotal)), nameStyle)
	p.put(1, total, formatted(strongStyle, cmp.Or(m.costs.code, formatFor(grid.Place{}, total.Number))))
	if at := m.Stored.Objective; at.Sheet != nil {
		p.put(2, text(at.Range().From(m.Sheet)), asideStyle)
	}
	p.row++
}

// The columns of the list of constraints.
const (
	constraintLeft = 1 + iota
	constraintSign
	constraintRight
	constraintSlack
	constraintBinds
	constraintPlace
	constraintKept
	constraintPrice
)

var signs = map[solver.Kind]string{solver.AtMost: "≤", solver.Equal: "=", solver.AtLeast: "≥"}

func (m *modelBuilder) drawConstraints() {
	p, constraints := m.main, m.Stored.Constraints
	if len(constraints) == 0 {
		return
	}
	p.section(catalogue.HeadConstraints)
	p.say(noteStyle, joined(catalogue.BindingExplained, when(m.priced, catalogue.PriceExplained)))
	p.heading(catalogue.HeadConstraint, []string{catalogue.HeadValue, "", catalogue.HeadLimit, catalogue.HeadSlack, ""},
		nonEmpty([]string{catalogue.HeadCell, catalogue.HeadCheck, when(m.priced, catalogue.HeadPrice)})...)
	m.constraintRow = p.row
	for i, c := range constraints {
		m.drawConstraint(i, c)
	}
	m.ticks = append(m.ticks, cellsOn{p, area(m.constraintRow, constraintKept, p.row-1, constraintKept)})
}

func (m *modelBuilder) drawConstraint(i int, c whole.Constraint) {
	p := m.main
	left, _ := c.Left.At(m.values)
	right, _ := c.Right.At(m.values)
	slack, tolerance := m.slack(c)
	binds, style := math.Abs(slack) <= tolerance, cellStyle
	if binds {
		slack, style = 0, strongStyle
	}
	cells := map[int]canvas.Cell{constraintLeft: number(left), constraintRight: number(right), constraintSlack: number(slack), constraintKept: text(tick)}
	if m.live {
		at := func(col int) string { return p.at(col).String() }
		difference := at(constraintRight) + "-" + at(constraintLeft)
		if c.Kind == solver.AtLeast {
			difference = at(constraintLeft) + "-" + at(constraintRight)
		}
		for col, formula := range map[int]string{
			constraintLeft: m.sideFormula(2*i, c.Left), constraintRight: m.sideFormula(2*i+1, c.Right),
			constraintSlack: call("IF", call("ABS", difference)+"<="+literal(tolerance), "0", difference),
			constraintKept:  tickIf(m.conditionsOn(c.Kind, at(constraintSlack), at(constraintPrice))...),
		} {
			cells[col] = withFormula(cells[col], formula)
		}
	}
	p.put(0, text(cmp.Or(c.Label, c.Text)), nameStyle)
	for _, col := range []int{constraintLeft, constraintRight, constraintSlack} {
		p.put(col, cells[col], formatted(style, formatFor(c.At, cells[col].Number)))
	}
	p.put(constraintSign, text(signs[c.Kind]), cellStyle)
	if p.put(constraintBinds, canvas.Cell{}, cellStyle); binds {
		p.put(constraintBinds, text(catalogue.CellBinds), markStyles[inNext])
	}
	if p.put(constraintPlace, canvas.Cell{}, asideStyle); c.At.Sheet != nil {
		p.put(constraintPlace, text(c.At.Range().From(m.Sheet)), wrapped(asideStyle))
	}
	if p.put(constraintKept, cells[constraintKept], tickStyle); m.priced {
		p.put(constraintPrice, number(m.result.Check.Rows[i].Float64()), asideStyle)
	}
	p.row++
}

// drawOtherPlans lists the ties and the next-best plans by how they differ from the best.
func (m *modelBuilder) drawOtherPlans() {
	p, others := m.main, m.otherPlans()
	if len(others) == 0 {
		return
	}
	const changesWidth = 80
	p.section(catalogue.HeadOtherPlans)
	p.putAcross(2, changesWidth, text(catalogue.HeadWhatChanges), cornerStyle)
	p.heading(catalogue.HeadPlan, []string{catalogue.HeadTotal})
	for _, plan := range others {
		var changes catalogue.List
		for j, v := range plan.Values {
			if v.Cmp(m.plan.Values[j]) != 0 {
				changes = append(changes, catalogue.CellBecomes.With(m.Model.Linear.Variables[j].Name, m.amounts.text(m.plan.Values[j]), m.amounts.text(v)))
			}
		}
		const mostChanges = 30
		p.put(0, text(plan.name), nameStyle)
		p.put(1, number(plan.Total.Float64()), formatted(cellStyle, m.costs.code))
		p.putAcross(2, changesWidth, text(catalogue.ChangeCells.With(changes.UpTo(mostChanges))), proseStyle)
		p.row++
	}
}
