package layout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
)

// bookOf builds a workbook from a picture of it. Cells are parted by "|". A
// line "== Name" starts a sheet, and "@name = formula" defines a name for it.
// "=formula→value" is a formula, "'text" is text whatever it looks like, and
// "date:n" and "time:n" are numbers shown as such.
func bookOf(picture string) *grid.Book {
	book := &grid.Book{}
	if !strings.HasPrefix(picture, "\n== ") {
		picture = "\n== Sheet1" + picture
	}
	for _, part := range strings.Split(picture, "\n== ")[1:] {
		name, body, _ := strings.Cut(part, "\n")
		sheet := &grid.Sheet{Name: name}
		book.Sheets = append(book.Sheets, sheet)
		builder, formulas := grid.NewBuilder(sheet), map[grid.Ref]string{}
		sheet.Formulas = func(ref grid.Ref) string { return formulas[ref] }
		for row, line := range strings.Split(body, "\n") {
			if definition, ok := strings.CutPrefix(strings.TrimSpace(line), "@"); ok {
				name, formula, _ := strings.Cut(definition, " = ")
				book.Names = append(book.Names, grid.Name{Name: name, Scope: sheet, Formula: formula})
				continue
			}
			for col, text := range strings.Split(line, "|") {
				at := grid.Ref{Row: row, Col: col}
				text = strings.Trim(text, " \t")
				if formula, value, ok := strings.Cut(text, "→"); ok {
					formulas[at], text = strings.TrimPrefix(formula, "="), value
				}
				if text != "" && col < grid.MaxCols {
					cell := cellOf(builder, text)
					cell.HasFormula = formulas[at] != ""
					builder.Add(at, cell)
				}
			}
		}
		builder.Finish()
	}
	return book
}

func cellOf(b *grid.Builder, text string) grid.Cell {
	for prefix, kind := range map[string]grid.Kind{"": grid.Number, "date:": grid.Date, "time:": grid.Duration} {
		digits, has := strings.CutPrefix(text, prefix)
		if v, err := strconv.ParseFloat(digits, 64); has && err == nil && strings.Trim(digits, "0123456789.-e") == "" {
			return grid.Cell{Kind: kind, Value: v}
		}
	}
	switch {
	case text == "TRUE" || text == "FALSE":
		return b.Text(grid.Bool, text)
	case text == "unsaved":
		return grid.Cell{Kind: grid.Uncomputed}
	case strings.HasPrefix(text, "#") && len(text) > 1:
		return b.Text(grid.Error, text)
	}
	return b.Text(grid.Text, strings.TrimPrefix(text, "'"))
}

func mustFind(tb testing.TB, book *grid.Book, o Options) Findings {
	tb.Helper()
	found, err := Find(tb.Context(), book, o)
	if err != nil {
		tb.Fatal(err)
	}
	return found
}

func warnings(p *Problem) (texts []string) {
	for _, d := range p.Diagnostics {
		texts = append(texts, d.Text)
	}
	return texts
}

// reading sums up a problem in a line.
func reading(p *Problem) string {
	if p.Fault != nil {
		return "fault at " + p.Fault.At.Ref.String()
	}
	text := string(p.Model.Objective) + " " + p.Range
	if p.Sheet.Name != "Sheet1" {
		text = string(p.Model.Objective) + " " + p.Sheet.Name + "!" + p.Range
	}
	if p.Network != nil {
		text += " network with " + p.SuppliesRange
	}
	if p.Model.IsTransport() {
		text += " from " + p.SuppliesRange + " to " + p.DemandsRange
	}
	for _, rule := range []struct {
		name  string
		value any
	}{
		{"rows", p.Model.RowLoads}, {"columns", p.Model.ColumnLoads},
		{"fixed", p.Model.Fixed}, {"banned", p.Banned}, {"limits", p.Model.RouteLimits},
	} {
		if value := fmt.Sprint(rule.value); value != "[]" {
			text += " " + rule.name + " " + value
		}
	}
	if p.Existing != nil {
		text += " plan " + p.Existing.Total.String()
	}
	return text
}

// fixture is a workbook and how it must be read.
type fixture struct {
	name    string
	want    string   // the readings, parted by "; "
	says    []string // each is in a fault or a warning, and every warning holds one
	picture string
}

func saying(parts ...string) []string { return parts }

func runFixtures(t *testing.T, fixtures []fixture) {
	t.Helper()
	for _, f := range fixtures {
		t.Run(f.name, func(t *testing.T) {
			var readings, messages []string
			for _, p := range mustFind(t, bookOf(f.picture), Options{}).Problems {
				checkSentences(t, p)
				readings = append(readings, reading(p))
				if p.Fault != nil {
					messages = append(messages, p.Fault.Message)
					continue
				}
				messages = append(messages, warnings(p)...)
				for _, w := range warnings(p) {
					if !slices.ContainsFunc(f.says, func(part string) bool { return strings.Contains(w, part) }) {
						t.Errorf("needless warning: %s", w)
					}
				}
			}
			if got := strings.Join(readings, "; "); got != f.want {
				t.Errorf("read as %q, want %q; said %q", got, f.want, messages)
			}
			checkRemedies(t, f.picture)
			for _, part := range f.says {
				if !strings.Contains(strings.Join(messages, "\n"), part) {
					t.Errorf("nothing says %q in %q", part, messages)
				}
			}
		})
	}
}
