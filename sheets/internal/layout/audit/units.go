package audit

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// headedCells is some numbers that the reading takes to be of the same goods as all others.
type headedCells struct {
	first   grid.Place
	heading string
	// compared are the families of units that must agree. A cost's period or scale is
	// that of the money.
	compared vocab.Units
}

const unitsOfAmounts = vocab.Goods | vocab.Periods | vocab.Scales

// checkUnits doubts amounts, limits and costs whose headings state different units, and
// amounts whose headings name different goods.
func (a auditor) checkUnits() {
	const most = 32 // headings, which bounds the time
	all := a.headedNumbers()
	all = all[:min(len(all), most)]
	units, goods := make([]vocab.Units, len(all)), make([][]string, len(all))
	for k, h := range all {
		typed, _ := numeral.Parse(h.first.Sheet.Text(h.first.Cell()))
		units[k] = vocab.UnitsIn(h.heading + " " + typed.Unit)
		if h.compared == unitsOfAmounts {
			goods[k] = a.goodsIn(h)
		}
		for n, earlier := range all[:k] {
			message := catalogue.UnitsDiffer
			compared := h.compared & earlier.compared
			scalesDiffer := (units[k]^units[n])&compared&vocab.Scales != 0 && a.isLopsided()
			if !units[k].Differ(units[n], compared) && !scalesDiffer {
				if len(goods[k]) == 0 || len(goods[n]) == 0 || slices.ContainsFunc(goods[k], func(word string) bool { return hasStem(goods[n], word) }) {
					continue
				}
				message = catalogue.GoodsDiffer
			}
			name := func(h headedCells) string { return catalogue.Labelled(a.place(h.first.Range()), h.heading) }
			a.say(diagnostic.At(message, h.first, name(earlier), name(h)))
			return
		}
	}
	a.checkCostsPerLoad(all, units)
}

// isLopsided reports whether one side's amounts dwarf the other's, as they do when the
// "thousands" in one heading does not hold for both.
func (a auditor) isLopsided() bool {
	const factor = 30 // about midway, as a ratio, between alike and a thousand times
	if len(a.Read.Supplies) == 0 || len(a.Read.Demands) == 0 {
		return false
	}
	supply, demand := slices.Max(a.Read.Supplies), slices.Max(a.Read.Demands)
	return max(supply, demand) > factor*min(supply, demand)
}

// checkCostsPerLoad doubts costs for a truck or another load unless some amounts are counted in
// those, since every cost is multiplied by an amount. A Solver model does the same, and so
// confirms it.
func (a auditor) checkCostsPerLoad(all []headedCells, units []vocab.Units) {
	var counted vocab.Units
	for k, h := range all {
		if h.compared == unitsOfAmounts {
			counted |= units[k] | vocab.UnitsIn(h.first.Sheet.Format(h.first.Cell()))
		}
	}
	for _, h := range all {
		if load := vocab.PerLoad(h.heading); h.compared != unitsOfAmounts && load != 0 && load&counted == 0 && a.Sheet.Model == nil {
			a.say(diagnostic.At(catalogue.CostsPerLoad, h.first, catalogue.Quoted(h.heading)))
			return
		}
	}
}

func (a auditor) headedNumbers() (all []headedCells) {
	costs := func(t *table.Table, m *candidate.Matrix) {
		first := m.Whole().Cell(0)
		heading, says := t.Caption(vocab.Cost | vocab.Profit)
		if !m.IsGrid() {
			heading = t.HeadingCell(first.Ref.Col)
		}
		if !m.IsGrid() || says.Words > 0 {
			all = append(all, headedCells{first, t.Label(heading), vocab.Goods})
		}
	}
	if a.Network == nil {
		if !a.Sides.Transport {
			return all
		}
		for _, am := range a.Sides.Amounts {
			if am.Cells[0].Sheet != nil {
				all = append(all, headedCells{am.Cells[0], am.Label, unitsOfAmounts})
			}
		}
		if a.Derived == nil {
			costs(a.Table, a.Costs)
		}
		return all
	}
	for _, list := range a.Network.Lists {
		all = append(all, headedCells{list.Cell(0), list.Heading, unitsOfAmounts})
	}
	for _, leg := range a.Network.Legs {
		costs(leg.Table, leg.Costs)
		for _, bound := range []*candidate.Overlay{leg.AtLeast, leg.AtMost} {
			if bound != nil && !leg.Costs.IsGrid() {
				heading := leg.Table.HeadingCell(bound.Area.First.Col)
				all = append(all, headedCells{bound.Whole().Cell(0), bound.Label(heading), unitsOfAmounts})
			}
		}
	}
	return all
}

// goodsIn returns the words of a heading that may name goods. Those that also name its
// table's lines, as in "Dairy supply" beside "Dairy 1", say whose the amounts are.
func (a auditor) goodsIn(h headedCells) []string {
	words := a.Sheet.Words.Unknown(h.heading)
	if len(words) == 0 || !a.Sheet.Words.Read(h.heading).Has(vocab.Amount) { // as in a language that is not known
		return nil
	}
	names := a.SideNames[:]
	for _, lines := range a.Costs.Lines {
		names = append(slices.Clip(names), lines[0].Label)
	}
	if t := a.Book.Sheet(h.first.Sheet).TableAt(h.first.Ref.Area()); t != nil && t.Head[grid.Rows] != region.None {
		names = append(names, t.Lines[grid.Rows][0].Label, t.Label(t.HeadingCell(t.Head[grid.Rows])))
	}
	whose := strings.Fields(vocab.Key(strings.Join(slices.DeleteFunc(names, func(name string) bool { return name == h.heading }), " ")))
	return slices.DeleteFunc(words, func(word string) bool { return hasStem(whose, word) })
}

// hasStem reports whether one of some words starts as another does, as its plural would.
func hasStem(words []string, word string) bool {
	const stem = 4 // bytes
	return slices.ContainsFunc(words, func(other string) bool { return strings.HasPrefix(other, word[:min(len(word), stem)]) })
}
