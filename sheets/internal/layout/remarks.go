package layout

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Nothing but the objective is read from a title or a note. If one seems to
// change the problem, the planner is told that it did not.

// remarks yields the problem's corner, and the free texts that concern it.
func (d *draft) remarks(yield func(grid.Ref) bool) {
	const most = 500
	corner, _ := d.table.Corner()
	seen := 0
	for _, ref := range d.sheet.TextCells {
		if ref != corner && d.extents[0].Contains(ref) || d.sheet.Taken(ref) {
			continue
		}
		if seen++; seen > most {
			return
		}
		if concerns, _ := d.concerns(ref); concerns && !yield(ref) {
			return
		}
	}
}

var numberInText = regexp.MustCompile(`\b\d+\b`)

// checkRemarks warns of amounts and rules that are only given in words.
func (d *draft) checkRemarks() {
	const sentence = 5 // words
	for ref := range d.remarks {
		says, text := d.sheet.Says(ref), d.sheet.Label(ref)
		numbers := numberInText.FindAllString(text, -1)
		quantifies := says.Has(vocab.Stock) && len(numbers) > 1 || says.Has(vocab.Amount) && says.Has(vocab.From) && len(numbers) > 0 && !says.Has(vocab.Measure)
		switch {
		case says.Has(vocab.Ban):
			d.checkBan(ref, numbers)
		case d.Model.IsTransport() || says.Has(vocab.Step):
		case quantifies && says.Words >= sentence:
			d.warn("%s speaks of amounts, which are not read from a sentence. If they matter, put them in a column headed Supply and a row headed Demand.", ref)
			return
		case says.Has(vocab.Transport) && says.Words < 2*sentence && d.amounts == [2]*amounts{} && d.Model.RowLoads == nil && d.Model.ColumnLoads == nil:
			d.warn("%s speaks of transport, but no supplies or demands were found, so each row was given one column. If there are some, put them in a column headed Supply and a row headed Demand.", ref)
			return
		}
	}
}

// checkBan warns of "Ann cannot do Tax" if she still can, and of "0 = no route"
// if that number would attract the plan.
func (d *draft) checkBan(ref grid.Ref, numbers []string) {
	text := " " + vocab.Key(d.sheet.Label(ref)) + " "
	named := func(name string) bool { return len(name) > 1 && strings.Contains(text, " "+vocab.Key(name)+" ") }
	i, j := slices.IndexFunc(d.Model.RowNames, named), slices.IndexFunc(d.Model.ColumnNames, named)
	if i >= 0 && j >= 0 {
		if !math.IsNaN(d.Model.Costs[i][j]) {
			d.warn("%s seems to rule out %s, but rules are not read from a sentence. If it holds, put x in that pair's cell.", ref, d.pairName(solve.Pair{Row: i, Column: j}))
		}
		return
	}
	if len(numbers) != 1 || d.sheet.Says(ref).Has(vocab.Instruction) && d.sheet.Says(ref).Words > longestTitle {
		return
	}
	code, _ := strconv.ParseFloat(numbers[0], 64)
	used, worst := false, true
	for _, cost := range d.allowed {
		used = used || cost == code
		worst = worst && (cost == code || cost < code == (d.Model.Objective == solve.Min))
	}
	if used && !worst {
		d.warn("%s seems to say that %s marks a pair that is not allowed, but it was read as a number like any other. Put x in those cells instead.", ref, numbers[0])
	}
}
