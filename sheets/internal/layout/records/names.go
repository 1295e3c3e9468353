package records

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Names are the columns that name the records: one, or a first name and a surname.
type Names []Column

// NameColumns returns the columns that best name the records, leaving out those that
// hold a form's own data. It returns nil if the records have no names, not even numbers.
func (l *List) NameColumns(data ...Column) Names {
	others := l.Where(func(c Column) bool { return !slices.Contains(data, c) })
	parts := slices.DeleteFunc(slices.Clone(others), func(c Column) bool { return !c.About.Has(vocab.NamePart) || !l.HoldsText(c) })
	if len(parts) == 2 {
		return parts
	}
	words := func(c Column) bool {
		return l.HoldsText(c) && l.mostlyDistinct(c) && !l.HoldsAddresses(c) && !l.holdsTimes(c)
	}
	// These tests go from the surest kind of name to the least sure.
	for _, fits := range []func(Column) bool{
		func(c Column) bool { return words(c) && c.Says.Is(vocab.Side) },
		func(c Column) bool { return words(c) && c.Says.Has(vocab.Side) && c.At < data[0].At },
		func(c Column) bool { return words(c) && !c.Says.Has(vocab.Remark) && c.At < data[0].At },
		l.HoldsAddresses,
		func(c Column) bool { return l.HoldsNumbers(c) && l.mostlyDistinct(c) && c.Says.Is(vocab.Side|vocab.ID) },
	} {
		if k := slices.IndexFunc(others, fits); k >= 0 {
			return Names{others[k]}
		}
	}
	return nil
}

func (l *List) mostlyDistinct(c Column) bool {
	seen := map[string]bool{}
	for _, row := range l.Sample() {
		seen[l.Label(c.In(row))] = true
	}
	delete(seen, "")
	return 2*len(seen) > len(l.Sample())
}

// HoldsAddresses reports whether a column is mostly e-mail addresses.
func (l *List) HoldsAddresses(c Column) bool {
	return l.Mostly(c, func(ref grid.Ref) bool { return strings.Index(l.Label(ref), "@") > 0 })
}

// holdsTimes reports whether a column is mostly dates or times, if only typed as text.
func (l *List) holdsTimes(c Column) bool {
	return strings.Contains(vocab.Key(c.Label), "timestamp") || l.Mostly(c, func(ref grid.Ref) bool {
		label := l.Label(ref)
		return l.At(ref).Kind == grid.Date || label != "" && '0' <= label[0] && label[0] <= '9' && strings.ContainsAny(label, ":/")
	})
}

// Name returns the name of the record in a row. A bare number follows its heading, as in "Shop 12".
func (l *List) Name(names Names, row int) string {
	var parts []string
	for _, c := range names {
		if l.Class(c.In(row)) == region.Number && c.Says.Is(vocab.Side) && !c.Says.Has(vocab.ID) {
			parts = append(parts, c.Label)
		}
		parts = append(parts, l.Label(c.In(row)))
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// Lines returns the records in some rows as the lines of a problem.
func (l *List) Lines(names Names, rows []int) []table.Line {
	lines := make([]table.Line, len(rows))
	for k, row := range rows {
		lines[k].Line = region.Line{At: row, Label: l.Name(names, row)}
		if len(names) == 1 && l.Class(names[0].In(row)) == region.Number {
			lines[k].Number = l.Label(names[0].In(row))
		}
	}
	return lines
}

// LongestHeading is the most words in a heading that names a column. A longer one is a
// question of a form.
const LongestHeading = vocab.LongestTitle / 2

// Heading returns what the list calls its records, or "".
func (n Names) Heading() string {
	if len(n) != 1 || n[0].Says.Words > LongestHeading {
		return ""
	}
	return n[0].Label
}
