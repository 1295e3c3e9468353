package choices

import (
	"slices"
	"strings"

	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// latestResponses returns the rows that count, which are each person's last, and
// says which were replaced. An address or an id surely tells who is who, whereas two
// people may share a name.
func latestResponses(people records.Side) (rows []int, said []diagnostic.Diagnostic) {
	const mostSaid = 8
	id, hasID := identifier(people)
	latest := map[string]int{}
	replaced := map[int]bool{}
	for _, row := range people.Rows {
		name := people.Name(people.Names, row)
		who, message := "name "+vocab.Key(name), diagnostic.SameNameReplaced
		if hasID && people.Label(id.In(row)) != "" {
			who, message = "id "+strings.ToLower(people.Label(id.In(row))), diagnostic.ResponseReplaced
		} else if name == "" {
			continue
		}
		earlier, again := latest[who]
		if again && sentAt(people.List, earlier) > sentAt(people.List, row) {
			earlier, row = row, earlier
		}
		if latest[who] = row; !again {
			continue
		}
		if replaced[earlier] = true; len(said) < mostSaid {
			said = append(said, message.At(people.Place(people.Names[0].In(row)), diagnostic.Quoted(name), row+1, earlier+1))
		}
	}
	if len(replaced) > mostSaid {
		said = append(said, diagnostic.MoreReplaced.With(len(replaced)))
	}
	return slices.DeleteFunc(slices.Clone(people.Rows), func(row int) bool { return replaced[row] }), said
}

// identifier returns a column that tells people apart. The id by which a form counts
// its responses does not.
func identifier(people records.Side) (records.Column, bool) {
	columns := people.Where(func(c records.Column) bool {
		// A parent's or a teacher's address may stand beside several names.
		return (people.HoldsAddresses(c) || c.Says.Is(vocab.ID|vocab.Party) && c.Says.Has(vocab.ID) && c.Says.Has(vocab.Party)) && goesWithOneName(people, c)
	})
	if len(columns) == 0 {
		return records.Column{}, false
	}
	return columns[0], true
}

// goesWithOneName reports whether each value of a column stands beside one name,
// however that is spelt.
func goesWithOneName(people records.Side, c records.Column) bool {
	names := map[string]string{}
	for _, row := range people.Rows {
		value, name := strings.ToLower(people.Label(c.In(row))), people.Name(people.Names, row)
		if other, again := names[value]; again && value != "" && vocab.Key(other) != vocab.Key(name) {
			return false
		}
		names[value] = name
	}
	return true
}

// sentAt returns the timestamp of a response, or 0. A list may have been sorted since.
func sentAt(l *records.List, row int) float64 {
	for _, c := range l.Columns[:min(len(l.Columns), region.Edge)] {
		if cell := l.At(c.In(row)); cell.Kind == grid.Date {
			return cell.Value
		}
	}
	return 0
}
