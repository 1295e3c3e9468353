package report

import (
	"cmp"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// Keeping a pair of the current plan spares the cost of a change. The check gives
// each such pair that much credit, while every total shown is without it.

// pricesChanges reports whether plans are ranked by more than their totals.
func (s *solution) pricesChanges() bool { return s.Model.ChangeCost > 0 && len(s.current) > 0 }

// credit returns what is added to a pair's cost, or return, when plans are ranked.
func (s *solution) credit(p solve.Pair) solve.Number {
	if !s.pricesChanges() || !s.current[p] {
		return solve.Number{}
	}
	return s.asCost(solve.NumberOf(-s.Model.ChangeCost))
}

// creditedRef returns a formula for a pair's cost with its credit.
func (b *builder) creditedRef(p solve.Pair) string {
	if credit := plus(b.credit(p)); credit != "" {
		return "(" + b.costRef(p) + credit + ")"
	}
	return b.costRef(p)
}

// apartFromCredited splits runs of a row so that each credited pair is one by itself.
func (s *solution) apartFromCredited(row int, runs []run) (parts []run) {
	if !s.pricesChanges() {
		return runs
	}
	credited := func(j int) bool { return s.credit(solve.Pair{Row: row, Column: j}).Sign() != 0 }
	for _, r := range runs {
		for j := r.first; j <= r.last; j++ {
			if j == r.first || credited(j) || credited(j-1) {
				parts = append(parts, run{j, j})
			}
			parts[len(parts)-1].last = j
		}
	}
	return parts
}

// explainAims says how the further aims bear on the proof.
func (s *solution) explainAims() string {
	return joined(when(s.servesMost, catalogue.ProofAmongMost), when(s.pricesChanges(), catalogue.ProofCredits.With(s.changeCost())))
}

func (s *solution) changeCost() string { return s.costs.text(solve.NumberOf(s.Model.ChangeCost)) }

// withChanges follows a plan's total with its changes, if they have a price.
func (s *solution) withChanges(plan solve.Plan) string {
	if !s.pricesChanges() {
		return s.costs.text(plan.Total)
	}
	return catalogue.TotalWithChanges.With(s.costs.text(plan.Total), catalogue.Count(plan.Changes))
}

// keptPairs says how much of the current plan is left.
func (s *solution) keptPairs() string {
	if len(s.current) == 0 {
		return ""
	}
	keptPairs := catalogue.KeepsPairs.With(len(s.current)-s.plan.Changes, catalogue.Count(len(s.current)))
	switch {
	case s.pricesChanges():
		return joined(keptPairs, catalogue.ChangesArePriced.With(s.changeCost()))
	case s.plan.Changes == 0 || !s.aimsProven():
		return keptPairs
	case s.Model.Even:
		return joined(keptPairs, catalogue.NoneAsEvenKeepsMore)
	}
	return joined(keptPairs, catalogue.NoneKeepsMore)
}

// evenness gives the range of the loads, where they were to be even.
func (s *solution) evenness() string {
	lines := &s.rows
	if !slices.Contains(lines.held, free) || lines.takesOne && slices.Contains(s.cols.held, free) {
		lines = &s.cols
	}
	if !s.Model.Even || !s.aimsProven() || !slices.Contains(lines.held, free) {
		return ""
	}
	var loads []solve.Number
	for k, load := range lines.load {
		if lines.high[k].Sign() > 0 {
			loads = append(loads, load)
		}
	}
	return when(loads != nil, catalogue.LoadsAreEven.With(s.amounts.span(loads), lines.noun.One))
}

// drawChanges lists the rows whose partners differ from the current plan's.
func (b *builder) drawChanges() {
	if len(b.current) == 0 {
		return
	}
	before := make([][]int, len(b.rows.names))
	for pair := range b.current {
		before[pair.Row] = append(before[pair.Row], pair.Column)
	}
	var lines [][3]string
	for i, columns := range before {
		slices.Sort(columns)
		if now := shipmentsOf(b.plan, i); !slices.EqualFunc(columns, now, func(j int, x solve.Shipment) bool { return j == x.Column }) {
			was := strings.Join(pick(b.cols.names, columns), catalogue.NameSeparator)
			lines = append(lines, [3]string{b.rows.names[i], cmp.Or(was, noValue), b.partners(b.plan, i)})
		}
	}
	if len(lines) == 0 {
		return
	}
	const mostLines = spareRows / 2 // The rest is left for what follows.
	p := b.main
	p.row++
	top := p.row
	p.heading(catalogue.HeadWhatChanges, []string{catalogue.HeadWas, catalogue.HeadNow})
	for _, line := range lines[:min(len(lines), mostLines)] {
		for col, style := range []canvas.Style{nameStyle, wrapped(cellStyle), wrapped(strongStyle)} {
			p.put(col, text(line[col]), style)
		}
		p.row++
	}
	if more := len(lines) - mostLines; more > 0 {
		p.say(warningStyle, catalogue.NoRoomFor.With(catalogue.Count(more)))
	}
	p.keepOnOnePage(top)
}
