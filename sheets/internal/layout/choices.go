package layout

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// setting returns the problem's own setting with a key, or else one that it shares.
func (d *draft) setting(key string) (found setting, shared, ok bool) {
	// The only one of its kind holds for the whole sheet, wherever it stands.
	sheetWide := key != keySupplies && key != keyDemands && d.sheet.countSettings(key) == 1
	for _, set := range d.sheet.settings {
		if set.key != key || set.value == "" {
			continue
		}
		concerns, isShared := d.concerns(set.at)
		switch {
		case !concerns && !sheetWide:
		case !ok || shared && concerns && !isShared:
			found, shared, ok = set, isShared || !concerns, true
		case concerns && !shared && !isShared && !strings.EqualFold(set.value, found.value) && !d.sheet.agree(set, found):
			d.fail(d.here(set.valueAt), "says %s, but %s says %s. Delete one of the two.", table.Quote(set.value), found.valueAt, table.Quote(found.value))
		}
	}
	return found, shared, ok
}

func (s *sheet) countSettings(key string) (n int) {
	for _, set := range s.settings {
		if set.key == key {
			n++
		}
	}
	return n
}

// agree reports whether two settings of the objective say the same in different words.
func (s *sheet) agree(a, b setting) bool {
	var x, y Settings
	return a.key == keyObjective && setObjective(&x, a.value, s.Words) && setObjective(&y, b.value, s.Words) && x == y
}

// readSettings reads the choices typed on the sheet.
func (d *draft) readSettings() {
	for _, key := range slices.Sorted(maps.Keys(options)) {
		set, _, ok := d.setting(key)
		if !ok {
			continue
		}
		o := options[key]
		if set.key == keyObjective || set.key == keyFair || set.key == keyBlanks {
			d.watch(d.here(set.valueAt))
		}
		switch {
		case o.set(&d.settings, set.value, d.sheet.Words):
		case set.key == "method":
			d.settings.Method = ""
			d.warnOfMethod(set)
		default:
			d.fail(d.here(set.valueAt), "holds %s, which is not a choice for %s. Type %s.", table.Quote(set.value), strings.TrimSuffix(d.sheet.Label(set.at), ":"), o.wants)
		}
	}
}

// warnOfMethod lets an unknown method pass, since every method finds a best plan.
func (d *draft) warnOfMethod(set setting) {
	var names []string
	for _, m := range solve.Methods() {
		names = append(names, string(m))
	}
	hint := "The methods are " + strings.Join(names, ", ") + "."
	if nearest, near := vocab.Nearest(set.value, names); near {
		hint = "Did you mean " + nearest + "?"
	}
	d.warn("%s!%s asks for the method %s, which allot does not have, so it was ignored. %s", d.Sheet.Name, set.valueAt, table.Quote(set.value), hint)
}

// watch notes a cell that shaped the model.
func (d *draft) watch(cells ...Source) {
	for _, c := range cells {
		if c.Sheet != nil {
			d.Rules = append(d.Rules, c)
		}
	}
}

// settleChoices takes each remaining setting from the first place that has it.
func (d *draft) settleChoices() {
	const listedPlans, whatIfCells = 5, 100 * 100
	o := d.sheet.book.options
	f, s, r, def := o.Flags, d.settings, o.Rule, o.Defaults
	height, width := d.costs.size()
	d.Model.Fair = *cmp.Or(f.Fair, s.Fair, r.Fair, def.Fair, new(false))
	d.Choices.Solve = solve.Options{
		Method: cmp.Or(f.Method, s.Method, r.Method, def.Method, solve.Auto),
		Steps:  *cmp.Or(f.Steps, s.Steps, r.Steps, def.Steps, new(false)),
		Seed:   *cmp.Or(f.Seed, s.Seed, r.Seed, def.Seed, new(uint64)),
	}
	d.Choices.Wanted = solve.Wanted{
		Alternatives: *cmp.Or(f.Alternatives, s.Alternatives, r.Alternatives, def.Alternatives, new(listedPlans)),
		NextBest:     *cmp.Or(f.NextBest, s.NextBest, r.NextBest, def.NextBest, new(listedPlans)),
		WhatIf:       *cmp.Or(f.WhatIf, s.WhatIf, r.WhatIf, def.WhatIf, new(height*width <= whatIfCells)),
	}
	d.Ranks = d.Measure == "rank" && d.Model.Objective == solve.Min && !d.Model.IsTransport() &&
		!slices.ContainsFunc(d.Model.Costs, func(row []float64) bool {
			return slices.ContainsFunc(row, func(v float64) bool { return v < 1 || v > math.Trunc(v) || v > 1e6 })
		})
}
