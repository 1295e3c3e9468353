package table

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// Strip is a line of any table that may hold a number for each row, or each
// column, of some problem: its supplies, demands or limits.
type Strip struct {
	Table *Table
	Axis  grid.Axis
	Index int // among the table's lines
	Line
	Means vocab.Meaning // of its label or, failing that, of its table's title
}

// Strip returns line k of an axis as a strip.
func (t *Table) Strip(a grid.Axis, k int) *Strip {
	l := t.Lines[a][k]
	return &Strip{t, a, k, l, l.Says.Meaning}
}

// Margins returns the lines at the edges of a table that may be amounts or limits.
func (t *Table) Margins() []*Strip {
	var strips []*Strip
	for _, a := range grid.Axes {
		for k, l := range t.Lines[a] {
			if l.Role == Amount || l.Role == Unsure || l.IsLimit() {
				strips = append(strips, t.Strip(a, k))
			}
		}
	}
	return strips
}

// StockTitle returns what the table's caption, or else its sheet's name, says if
// that speaks of supplies or demands.
func (t *Table) StockTitle() vocab.Phrase {
	if says := t.Titled(vocab.Stock); says.Words > 0 {
		return says
	}
	if name := t.Words.Read(t.Name); name.Has(vocab.Stock) {
		return name
	}
	return vocab.Phrase{}
}

// Strips returns the lines that may be the amounts of another table.
func (t *Table) Strips() []*Strip {
	var strips []*Strip
	title := t.StockTitle().Meaning & vocab.Stock
	for _, a := range grid.Axes {
		lines := t.Lines[a]
		alone := len(lines) == 1 || len(t.With(a, Data)) == 1 && !t.HasOn(a, Amount)
		for k, l := range lines {
			otherThing := l.Role != Amount && l.Says.Has(vocab.Measure|vocab.Plan) && !l.Says.Has(vocab.Stock)
			if otherThing || l.Role == Total || l.Role == Signs || l.Role == Ignored || len(strips) == region.Sample {
				continue
			}
			single := alone && (l.Role == Data || len(lines) == 1) && len(t.Lines[a.Other()]) >= len(lines)
			headed := l.Says.Has(vocab.Amount) && (len(lines) == 1 || !Counted(lines))
			if single || headed || l.Role == Amount || l.IsLimit() {
				st := t.Strip(a, k)
				if st.Means&vocab.Stock == 0 {
					st.Means |= title
				}
				strips = append(strips, st)
			}
		}
	}
	return strips
}

// Counted reports whether labels are a series, as Van 1 and Van 2 are.
func Counted(lines []Line) bool {
	first, second := lines[0].Label, lines[min(1, len(lines)-1)].Label
	return vocab.Siblings(first, second) && (len(lines) == 1 || vocab.Key(first) != vocab.Key(second))
}

// IsLimit reports whether the line is headed as a limit on pairs.
func (l Line) IsLimit() bool { return l.Role == AtMost || l.Role == AtLeast }

// IsSurelyAmounts reports whether the strip surely holds supplies or demands.
func (st *Strip) IsSurelyAmounts() bool { return st.Role == Amount || st.Means&vocab.Stock != 0 }

// IsHeaded reports whether the strip is headed as supplies, demands or limits.
func (st *Strip) IsHeaded() bool { return st.Means&vocab.Stock != 0 || st.IsLimit() }

// Range returns the strip's cells.
func (st *Strip) Range() grid.Range {
	return st.Table.Range(Along(st.Axis, st.Line, st.Table.Lines[st.Axis.Other()]))
}

// Item is a cell of a strip, with the name beside it.
type Item struct {
	Name string
	Ref  grid.Ref
}

// Items returns the strip's cells with content, without totals.
func (st *Strip) Items() []Item {
	var items []Item
	for _, l := range st.Table.Lines[st.Axis.Other()] {
		ref := st.Axis.Ref(st.At, l.At)
		total := l.Role == Total || l.Role == Signs || l.Says.Is(vocab.Total) || l.Role == Amount && st.Role == Amount
		// In a list for both sides, a dash stands where the other side's number is.
		class := st.Table.Class(ref)
		dash := class == region.Mark && (l.Role != Data || len(st.Table.Lines[st.Axis]) > 1)
		if !total && !dash && class != region.Empty {
			items = append(items, Item{l.Label, ref})
		}
	}
	return items
}

// Alias returns another name for an item: "Hull" for "Supply Hull", or else the
// label further out.
func (st *Strip) Alias(it Item) string {
	t := st.Table
	words := strings.Fields(it.Name)
	kept := slices.DeleteFunc(slices.Clone(words), func(w string) bool { return t.Words.Read(w).Is(vocab.Amount) })
	if head := t.Head[st.Axis.Other()]; (len(kept) == 0 || len(kept) == len(words)) && head > 0 {
		return t.Label(st.Axis.Ref(head-1, st.Axis.Other().Of(it.Ref)))
	}
	return strings.Join(kept, " ")
}

// NamesFact reports whether a line is headed as a price, a cost or an amount.
func (l Line) NamesFact() bool {
	department := l.Says.Has(vocab.Department) && (l.Says.Words == 1 || l.Says.Unknown > 0)
	isFact := l.Says.Has(vocab.Stock|vocab.Cost|vocab.Profit) || l.Says.Has(vocab.Attribute) && vocab.About(l.Label).Has(vocab.Money)
	return isFact && !l.Says.Has(vocab.Total) && !department
}

// TitledAsAmounts reports whether the table's caption, or else its sheet's name,
// says in a few words that it holds stock or orders, and not costs.
func (t *Table) TitledAsAmounts() bool {
	const longest = 4 // words
	says := t.Titled(vocab.Stock | vocab.Measure)
	if says.Words == 0 {
		says = t.Words.Read(t.Name)
		if says.Has(vocab.Quantity) && vocab.About(t.Name).Has(vocab.Figures) {
			says.Meaning |= vocab.Supply // "Depot stock"
		}
	}
	return says.Has(vocab.Stock) && !says.Has(vocab.Measure) && says.Words <= longest && !t.Has(Amount, AtMost, AtLeast)
}
