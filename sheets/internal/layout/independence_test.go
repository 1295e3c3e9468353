package layout

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// meaning sums up all that a planner gets from a sheet, apart from where the cells
// are and what they are called.
func meaning(found Findings, sheets ...string) string {
	var parts []string
	for _, p := range found.Problems {
		if !slices.Contains(sheets, p.Sheet.Name) {
			continue
		}
		var codes []string
		for _, o := range offersOf(p) {
			codes = append(codes, string(o.code))
		}
		m := p.Model
		parts = append(parts, fmt.Sprint(p.Sheet.Name, p.Reading, codes, m.Objective, m.Costs, m.Supplies, m.Demands, m.RowLoads, m.ColumnLoads, m.Fixed, m.RouteLimits))
	}
	slices.Sort(parts)
	return strings.Join(parts, "\n")
}

// sheetsOf splits a picture into its sheets, each starting with its "== " line.
func sheetsOf(picture string) (sheets, names []string) {
	if !strings.HasPrefix(picture, "\n== ") {
		picture = "\n== Sheet1" + picture
	}
	for _, s := range strings.Split(picture, "\n== ")[1:] {
		name, _, _ := strings.Cut(s, "\n")
		sheets, names = append(sheets, "\n== "+s), append(names, name)
	}
	return sheets, names
}

// anyPicture returns a generated workbook, or one of the cases.
func anyPicture(r *rand.Rand) string {
	if r.IntN(3) == 0 {
		return cases[r.IntN(len(cases))].picture
	}
	return newGenerator(r.Uint64()).picture()
}

// properName matches the names that the generator and the cases give to rows and columns.
var properName = regexp.MustCompile(`\b(?:Ann|Bob|Chloé|Dev|Elena|Finn|North|Old Town|Harbour|East|Leeds|Riverside|South|Hull|York|Cy|` +
	`Ayr|Bude|Crewe|Deal|Ely|Frome|Goole|Ivo|Jun|Kit|Lou|Noa|Abi|Ben|Cara|Elin|Paint|Plumb|Wire|Tile|Ana|Luis|Eva|Norte|Sur|Este)\b`)

// renamed gives each proper name a new one, the same wherever it stands.
func renamed(picture string, r *rand.Rand) string {
	names := map[string]string{}
	return properName.ReplaceAllStringFunc(picture, func(name string) string {
		if names[name] == "" {
			names[name] = "Z" + []string{"ar", "olb", "ugn", "ekt"}[r.IntN(4)] + string(rune('a'+len(names)%26)) + string(rune('a'+len(names)/26)) + "sk"
		}
		return names[name]
	})
}

var countedName = regexp.MustCompile(`\b(Van|Job|Paper) (\d)`)

// unrelated returns a workbook that shares no name with any other, and has no sheet
// that could be taken for another's amounts.
func unrelated(r *rand.Rand, tag int) []string {
	for {
		picture := ordinaryPictures[r.IntN(len(ordinaryPictures))].picture
		if r.IntN(2) == 0 {
			g := newGenerator(r.Uint64())
			if picture = g.picture(); len(g.names[0][0]) < len("Ann") {
				continue // letters and numbers are everybody's names
			}
		}
		picture = countedName.ReplaceAllString(properName.ReplaceAllString(picture, fmt.Sprintf("${0}son%c", 'a'+tag)), fmt.Sprintf("${1}ette%c $2", 'a'+tag))
		sheets, names := sheetsOf(picture)
		for k := range sheets {
			sheets[k] = strings.Replace(sheets[k], names[k], fmt.Sprintf("%s %c", names[k], 'a'+tag), 1)
		}
		return sheets
	}
}

func requireSame(t *testing.T, seeds int, change func(picture string, r *rand.Rand) (before, after string)) {
	t.Helper()
	failures := 0
	for seed := range seedCount(seeds) {
		r := rand.New(rand.NewPCG(seed, 4))
		before, after := change(anyPicture(r), r)
		_, names := sheetsOf(before)
		want, got := meaning(mustFind(t, bookOf(before), Options{}), names...), meaning(mustFind(t, bookOf(after), Options{}), names...)
		if got != want {
			t.Errorf("seed %d: read\n%s\nbut before it was\n%s%s", seed, got, want, after)
			if failures++; failures == 3 {
				t.FailNow()
			}
		}
	}
}

// Adding sheets and removing them are the same test, read in either direction.
func TestUnrelatedSheetsChangeNothing(t *testing.T) {
	requireSame(t, 1500, func(picture string, r *rand.Rand) (string, string) {
		sheets, _ := sheetsOf(picture)
		for tag := range 1 + r.IntN(3) {
			sheets = append(sheets, unrelated(r, tag)...)
		}
		r.Shuffle(len(sheets), func(i, j int) { sheets[i], sheets[j] = sheets[j], sheets[i] })
		return picture, strings.Join(sheets, "")
	})
}

var reference = regexp.MustCompile(`\$?\b([A-Z])\$?(\d+)\b`)

// moved puts everything on every sheet further down and to the right, and makes the
// formulas and names follow.
func moved(picture string, down, right int) string {
	shift := func(text string) string {
		return reference.ReplaceAllStringFunc(text, func(ref string) string {
			m := reference.FindStringSubmatch(ref)
			var row int
			_, _ = fmt.Sscan(m[2], &row)
			return fmt.Sprintf("%c%d", m[1][0]+byte(right), row+down)
		})
	}
	sheets, _ := sheetsOf(picture)
	for k, sheet := range sheets {
		lines := strings.Split(sheet, "\n")[1:]
		for n, line := range lines[1:] {
			if strings.HasPrefix(strings.TrimSpace(line), "@") {
				lines[n+1] = shift(line)
				continue
			}
			cells := strings.Split(line, "|")
			for i, cell := range cells {
				if strings.Contains(cell, "→") || strings.Contains(cell, ":") && reference.MatchString(cell) {
					cells[i] = shift(cell)
				}
			}
			lines[n+1] = strings.Repeat("|", right) + strings.Join(cells, "|")
		}
		sheets[k] = "\n" + lines[0] + strings.Repeat("\n", down+1) + strings.Join(lines[1:], "\n")
	}
	return strings.Join(sheets, "")
}

func TestMovingATableChangesNothing(t *testing.T) {
	requireSame(t, 1500, func(picture string, r *rand.Rand) (string, string) {
		return picture, moved(picture, r.IntN(40), r.IntN(8))
	})
}

func TestRenamingLabelsChangesNothing(t *testing.T) {
	requireSame(t, 1500, func(picture string, r *rand.Rand) (string, string) { return picture, renamed(picture, r) })
}
