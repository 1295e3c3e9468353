package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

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
	case s.maximise():
		return solve.NumberOf(s.Model.ChangeCost)
	}
	return solve.NumberOf(-s.Model.ChangeCost)
}

func (s *study) plusCredit(p solve.Pair) string {
	if s.credit(p).Sign() == 0 {
		return ""
	}
	return s.choose("-", "+") + literal(s.Model.ChangeCost)
}

// creditedRef returns a formula for a pair's cost with its credit.
func (b *builder) creditedRef(p solve.Pair) string {
	if credit := b.plusCredit(p); credit != "" {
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
	var most, credit string
	if s.servesMost() {
		most = "Only changes that serve as many are rivals."
	}
	if s.pricesChanges() {
		credit = "A pair of the current plan counts " + s.costs.text(solve.NumberOf(s.Model.ChangeCost)) + " better."
	}
	return joined(most, credit)
}

// withChanges follows a plan's total with its changes, if they have a price.
func (s *study) withChanges(plan solve.Plan) string {
	if !s.pricesChanges() {
		return s.costs.text(plan.Total)
	}
	return s.costs.text(plan.Total) + " with " + count(plan.Changes, "change")
}

// kept says how much of the current plan is left.
func (s *study) kept() string {
	if len(s.current) == 0 {
		return ""
	}
	opening := fmt.Sprintf("This plan keeps %d of the current plan's %s", len(s.current)-s.plan.Changes, count(len(s.current), "pair"))
	switch {
	case s.pricesChanges():
		return opening + ". Each change counts as " + s.costs.text(solve.NumberOf(s.Model.ChangeCost)) + " when plans are ranked, but is not in any total shown."
	case s.plan.Changes == 0:
		return opening + "."
	case s.Model.Even:
		return opening + ", and no best plan that is as even keeps more."
	}
	return opening + ", and no other best plan keeps more."
}

// evenness gives the range of the loads, where they were to be even.
func (s *study) evenness() string {
	lines := &s.rows
	if !slices.Contains(lines.free, true) || lines.single && slices.Contains(s.cols.free, true) {
		lines = &s.cols
	}
	if !s.Model.Even || !slices.Contains(lines.free, true) {
		return ""
	}
	if s.Network != nil {
		return "No other best plan draws more evenly on the places."
	}
	least, most := slices.MinFunc(lines.load, solve.Number.Cmp), slices.MaxFunc(lines.load, solve.Number.Cmp)
	loads := s.amounts.text(least)
	if least.Cmp(most) != 0 {
		loads += " to " + s.amounts.text(most)
	}
	return fmt.Sprintf("No other best plan has more even loads: %s for each %s.", loads, lines.noun.one)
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
	p.heading("What changes", []string{"Was", "Now"})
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
		p.say(warningStyle, noRoomFor(more))
	}
	p.keepWhole(top)
}

// drawChangeCounts draws, under the plans' totals, how many current pairs each gives up.
func (b *builder) drawChangeCounts(rivals []rival) {
	p := b.main
	p.put(0, text("Changes"), asideNameStyle)
	p.putTexts(1, cellStyle, "")
	p.put(2, number(float64(b.plan.Changes)), asideStyle)
	for k, r := range rivals {
		p.put(3+k, number(float64(r.Changes)), asideStyle)
	}
	p.row++
}
