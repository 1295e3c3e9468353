package report

import (
	"cmp"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/solve"
)

// Keeping a pair of the current plan spares the cost of a change. The check gives
// each such pair that much credit, while every total shown is without it.

// pricesChanges reports whether plans are ranked by more than their totals.
func (s *study) pricesChanges() bool { return s.Model.ChangeCost > 0 && len(s.current) > 0 }

// credit returns what is added to a pair's cost, or return, when plans are ranked.
func (s *study) credit(p solve.Pair) solve.Number {
	switch {
	case !s.pricesChanges() || !s.current[p]:
		return solve.Number{}
	case bool(s.maximise()):
		return solve.NumberOf(s.Model.ChangeCost)
	}
	return solve.NumberOf(-s.Model.ChangeCost)
}

// creditedRef returns a formula for a pair's cost with its credit.
func (b *builder) creditedRef(p solve.Pair) string {
	if credit := plus(b.credit(p)); credit != "" {
		return "(" + b.costRef(p) + credit + ")"
	}
	return b.costRef(p)
}

// apartFromCredited splits runs of a row so that each credited pair is one by itself.
func (s *study) apartFromCredited(row int, runs []run) (parts []run) {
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
func (s *study) explainAims() string {
	return joined(when(s.servesMost, catalogue.ProofAmongMost), when(s.pricesChanges(), catalogue.ProofCredits.With(s.changeCost())))
}

func (s *study) changeCost() string { return s.costs.text(solve.NumberOf(s.Model.ChangeCost)) }

// withChanges follows a plan's total with its changes, if they have a price.
func (s *study) withChanges(plan solve.Plan) string {
	if !s.pricesChanges() {
		return s.costs.text(plan.Total)
	}
	return catalogue.TotalWithChanges.With(s.costs.text(plan.Total), catalogue.Count(plan.Changes))
}

// kept says how much of the current plan is left.
func (s *study) kept() string {
	if len(s.current) == 0 {
		return ""
	}
	kept := catalogue.KeepsPairs.With(len(s.current)-s.plan.Changes, catalogue.Count(len(s.current)))
	switch {
	case s.pricesChanges():
		return joined(kept, catalogue.ChangesArePriced.With(s.changeCost()))
	case s.plan.Changes == 0 || !s.aimsProven():
		return kept
	case s.Model.Even:
		return joined(kept, catalogue.NoneAsEvenKeepsMore)
	}
	return joined(kept, catalogue.NoneKeepsMore)
}

// evenness gives the range of the loads, where they were to be even.
func (s *study) evenness() string {
	lines := &s.rows
	if !slices.Contains(lines.held, free) || lines.single && slices.Contains(s.cols.held, free) {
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
			was := strings.Join(pick(b.cols.names, columns), nameSeparator)
			lines = append(lines, [3]string{b.rows.names[i], cmp.Or(was, none), b.partners(b.plan, i)})
		}
	}
	if len(lines) == 0 {
		return
	}
	p := b.main
	p.row++
	top := p.row
	p.heading(catalogue.HeadWhatChanges, []string{catalogue.HeadWas, catalogue.HeadNow})
	for _, line := range lines[:min(len(lines), spareRows/2)] {
		p.put(0, text(line[0]), nameStyle)
		p.put(1, text(line[1]), wrapped(cellStyle))
		p.put(2, text(line[2]), wrapped(strongStyle))
		for col, name := range line {
			p.fit(p.row, col, name)
		}
		p.row++
	}
	if more := len(lines) - spareRows/2; more > 0 {
		p.say(warningStyle, catalogue.NoRoomFor.With(catalogue.Count(more)))
	}
	p.keepWhole(top)
}

// drawChangeCounts draws, under the plans' totals, how many current pairs each gives up.
func (b *builder) drawChangeCounts(rivals []rival) {
	p := b.main
	p.put(0, text(catalogue.HeadChanges), asideNameStyle)
	p.putTexts(1, cellStyle, "")
	p.put(2, number(float64(b.plan.Changes)), asideStyle)
	for k, r := range rivals {
		p.put(3+k, number(float64(r.Changes)), asideStyle)
	}
	p.row++
}
