package layout

import (
	"fmt"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// The axes, by their short names.
const (
	rows = table.Rows
	cols = table.Cols
)

// draft is a problem being read.
type draft struct {
	*Problem
	sheet *sheet
	table *table.Table // holds the costs
	costs *matrix

	weight  weight
	pin     pin
	model   *model
	extents []grid.Area // of the table, and of its parts on the same sheet
	plan    *plan
	twins   []twin // other tables on the same names, whose margins may hold its amounts

	restrictions []twin // those that say which pairs are allowed, or how much each may carry

	minByDefault bool // nothing said which way to go

	settings Settings // as typed on the sheet
	amounts  [2]*amounts
	loadFits [2][]fit
	banned   map[solve.Pair]bool
	limited  map[solve.Pair]int // index into Model.RouteLimits
	filled   [2]bool            // see filledSides
}

// pin is what, if anything, stated where the costs are.
type pin uint8

const (
	unpinned pin = iota
	byModel
	byPlanner
)

func (s *sheet) newDraft(t *table.Table, costs *matrix) *draft {
	return &draft{Problem: &Problem{Sheet: s.Sheet}, sheet: s, table: t, costs: costs, extents: []grid.Area{t.Extent()}}
}

func (d *draft) covers(ref grid.Ref) bool {
	return slices.ContainsFunc(d.extents, func(e grid.Area) bool { return e.Contains(ref) })
}

// read fills in the problem, stopping at the first fault.
func (d *draft) read() {
	d.Model.Objective = solve.Min
	if d.costs != nil {
		d.setCosts(d.costs)
	}
	for _, step := range []func(){
		d.readSettings,
		d.readObjective,
		d.readAmounts,
		d.readCosts,
		d.readLoads,
		d.applyModel,
		d.applyLists,
		d.limitsFromList,
		d.limitsFromTables,
		d.checkDirection,
		d.priceExistingPlan,
		d.settleChoices,
	} {
		if d.Fault == nil {
			step()
		}
	}
	if d.Fault != nil && d.Model.Costs == nil && (d.amounts != [2]*amounts{} || len(d.table.With(cols, table.Amount)) > 0) {
		d.Model.Supplies = []float64{} // transport, though it could not be read
	}
}

func (d *draft) setCosts(m *matrix) {
	d.costs, d.Area, d.Range, d.CostAt = m, m.area(), m.String(), m.at
}

// fail records a fault, unless there is one already. The message follows the
// cell's full name.
func (d *draft) fail(at Source, format string, args ...any) {
	if d.Fault == nil {
		d.Fault = &Fault{at, at.Sheet.Name + "!" + at.Ref.String() + " " + fmt.Sprintf(format, args...)}
	}
}

func (d *draft) warn(format string, args ...any) {
	d.Warnings = appendNew(d.Warnings, fmt.Sprintf(format, args...))
}

func (d *draft) note(format string, args ...any) {
	d.Notes = appendNew(d.Notes, fmt.Sprintf(format, args...))
}

func appendNew(texts []string, text string) []string {
	if slices.Contains(texts, text) {
		return texts
	}
	return append(texts, text)
}

func (d *draft) here(ref grid.Ref) Source { return Source{d.Sheet, ref} }

// place names an area as seen from the problem's sheet.
func (d *draft) place(s *grid.Sheet, a grid.Area) string {
	if s == d.Sheet {
		return a.String()
	}
	return s.Name + "!" + a.String()
}

// places names some cells, in as few ranges as their order allows.
func (d *draft) places(cells []Source) string {
	const most = 12
	cells = slices.DeleteFunc(slices.Clone(cells), func(c Source) bool { return c.Sheet == nil })
	if len(cells) == 0 {
		return "the Solver model"
	}
	all := cellArea(cells[0].Ref)
	runs := []grid.Area{all}
	for _, c := range cells[1:] {
		all = table.Enclose(all, c.Ref)
		last := &runs[len(runs)-1]
		if grown := table.Enclose(*last, c.Ref); grown.Rows()*grown.Cols() <= last.Rows()*last.Cols()+1 {
			*last = grown
		} else {
			runs = append(runs, cellArea(c.Ref))
		}
	}
	if len(runs) > most || all.Rows()*all.Cols() == len(cells) {
		runs = []grid.Area{all}
	}
	parts := []string{d.place(cells[0].Sheet, runs[0])}
	for _, run := range runs[1:] {
		parts = append(parts, run.String())
	}
	return strings.Join(parts, ",")
}

// caption returns what the nearest of a table's captions with one of the
// given meanings says.
func caption(t *table.Table, among vocab.Meaning) vocab.Phrase {
	for _, ref := range t.Captions {
		if says := t.Says(ref); says.Has(among) && !instructs(says) {
			return says
		}
	}
	return vocab.Phrase{}
}

// listed joins the first few items as in a sentence.
func listed(items []string) string {
	const most = 6
	if len(items) > most {
		items = append(slices.Clone(items[:most-1]), fmt.Sprintf("%d more", len(items)-most+1))
	}
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}

// plural chooses the wording for a count.
func plural(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}
