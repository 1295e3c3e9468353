package choices

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"allot/internal/catalogue"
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
	const mostSaid = 8 // replacements that are named one by one
	id, hasID, said := idColumn(people)
	latest := map[string]int{}
	replaced := map[int]bool{}
	for _, row := range people.Rows {
		name := people.Name(people.Names, row)
		who, message := "name "+vocab.Key(name), catalogue.SameNameReplaced
		if hasID && people.Label(id.In(row)) != "" {
			who, message = "id "+strings.ToLower(people.Label(id.In(row))), catalogue.ResponseReplaced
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
			said = append(said, diagnostic.At(message, people.Place(people.Names[0].In(row)), catalogue.Quoted(name), row+1, earlier+1))
		}
	}
	if len(replaced) > mostSaid {
		said = append(said, diagnostic.Of(catalogue.MoreReplaced, len(replaced)))
	}
	return slices.DeleteFunc(slices.Clone(people.Rows), func(row int) bool { return replaced[row] }), said
}

// idColumn returns a column that tells people apart. The id by which a form counts its
// responses does not, and nor do addresses that stand beside several names, as a parent's
// may. If that is rare it raises a doubt, since it may be one name spelt in two ways.
func idColumn(people records.Side) (id records.Column, ok bool, said []diagnostic.Diagnostic) {
	const responsesPerShared = 4 // at the least, for shared addresses to be rare
	for _, c := range people.Columns {
		if !people.HoldsAddresses(c) && (!c.Says.Is(vocab.ID) || !c.Says.Has(vocab.Party)) {
			continue
		}
		shared := sharedValues(people, c)
		if len(shared) == 0 {
			return c, true, nil
		}
		if responsesPerShared*(len(shared)-1) < len(people.Rows) && said == nil {
			said = append(said, diagnostic.At(catalogue.SharedAddress, people.Place(c.In(shared[0][1])), shared[0][0]+1, catalogue.IgnoreLine(people.Under(c).From(people.Sheet.Sheet))))
		}
	}
	return id, false, said
}

// sharedValues returns the pairs of rows that have the same value in a column, and names
// that differ by more than case and spacing.
func sharedValues(people records.Side, c records.Column) (shared [][2]int) {
	last := map[string]int{}
	for _, row := range people.Rows {
		value := strings.ToLower(people.Label(c.In(row)))
		if earlier, again := last[value]; again && value != "" && vocab.Key(people.Name(people.Names, earlier)) != vocab.Key(people.Name(people.Names, row)) {
			shared = append(shared, [2]int{earlier, row})
		}
		last[value] = row
	}
	return shared
}

// timestamp matches the time that Google Forms writes in a CSV file, and the ISO form.
var timestamp = regexp.MustCompile(`^(\d{4})[-/](\d\d)[-/](\d\d)[ T](\d\d?:\d\d:\d\d)( [AP]M)?`)

// sentAt returns the time of a response in days, or 0. A list may have been sorted since.
func sentAt(l *records.List, row int) float64 {
	for _, c := range l.Columns[:min(len(l.Columns), region.Edge)] {
		if cell := l.At(c.In(row)); cell.Kind == grid.Date {
			return cell.Value
		}
		typed := timestamp.ReplaceAllString(timestamp.FindString(l.Label(c.In(row))), "$1-$2-$3 $4$5")
		for _, layout := range []string{time.DateTime, time.DateOnly + " 3:04:05 PM"} {
			if at, err := time.Parse(layout, typed); err == nil {
				return grid.Serial(at)
			}
		}
	}
	return 0
}
